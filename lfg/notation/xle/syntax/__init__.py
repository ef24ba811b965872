"""The syntax inside XLE's statements: rules, templates and schemata, and their expansion."""

from lfg.notation.xle.syntax.compiler import Compiler
from lfg.notation.xle.syntax.statements import (
    Definition,
    parse_rule,
    parse_schemata,
    parse_template,
)
from lfg.notation.xle.syntax.tokens import Span, Warn

__all__ = [
    "Compiler",
    "Definition",
    "Span",
    "Warn",
    "parse_rule",
    "parse_schemata",
    "parse_template",
]
