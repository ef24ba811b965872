"""The syntax of grammar files, read with Lark."""

from __future__ import annotations

import re
import unicodedata

import lark

from lfg.errors import GrammarError
from lfg.notation.tables import lalr_parser

_GRAMMAR = r"""
start: (_statement | ";")*
_statement: categories | parameters | operation | contraction | function | HEADING
categories: "Categories" type ("," type)*
parameters: ("Parametres" | "Parameters") type ("," type)*
operation: NAME "(" NAME ("," NAME)* ")" "=" form ("," form)*
contraction: NAME "=" form
form: FORM | STRING
function: NAME ":" argument* type "-" variables STRING features
argument: "(" NAME ":" argument* type ")"
variables: ("(" NAME ("," NAME)* ")")?
features: ("-" type ("," type)*)?
type: NAME ("(" type ("," type)* ")")?

HEADING.2: /(Operations|Contractions)\b/
NAME: /\w+/
FORM: /(?:[^\s,;()"“”#]|\([^()\n]*\))+/
STRING: /["“][^"”\n]*["”]/
%ignore /\s+/
%ignore /(#|--)[^\n]*/
"""
_ACCENTS = dict(zip("`'^\"~", "\u0300\u0301\u0302\u0308\u0303", strict=True))
_NAMES = {"NAME": "a name", "FORM": "a form", "STRING": "a pattern in double quotes"}
_MOST_NESTING = 50

Node = lark.Tree[lark.Token]


class Source:
    """A grammar file, which can place its tokens."""

    def __init__(self, file: str, text: str) -> None:
        self.file = file
        self.text = text

    def error(self, cause: str, token: lark.Token) -> GrammarError:
        return self._error(cause, token.line or 1, token.column or 1)

    def _error(self, cause: str, line: int, column: int) -> GrammarError:
        return GrammarError(cause, self.file, line, column, self.text.split("\n")[line - 1])

    def parse(self) -> list[Node]:
        """The statements of the file."""
        parser = lalr_parser(_GRAMMAR, lexer="contextual")
        try:
            reading = parser.parse_interactive(self.text)
            depth, last = 0, None
            for last in reading.iter_parse():
                depth += (last.type == "LPAR") - (last.type == "RPAR")
                if depth > _MOST_NESTING:
                    raise self.error(f"brackets may nest {_MOST_NESTING} deep at most", last)
            statements = reading.feed_eof(last).children  # type: ignore[no-untyped-call]
        except (lark.UnexpectedToken, lark.UnexpectedCharacters) as error:
            ended = isinstance(error, lark.UnexpectedToken) and error.token.type == "$END"
            kinds = error.expected if isinstance(error, lark.UnexpectedToken) else error.allowed
            signs = {each.name: f"`{each.pattern.value}`" for each in parser.terminals}
            wanted = sorted(
                _NAMES.get(k) or signs[k] for k in kinds if k in signs and k != "HEADING"
            )
            what = "the file ends" if ended else "this is misplaced"
            cause = f"{what}: {' or '.join(wanted)} is needed"
            raise self._error(cause, max(error.line, 1), max(error.column, 1)) from None
        return [node for node in statements if isinstance(node, lark.Tree)]


def unquoted(token: str) -> str:
    """A form or a pattern without its quotes, and with TeX's accents and `\\_` read."""
    text = token[1:-1] if token[0] in '"“' else token
    text = re.sub(r"\\([`'^\"~])(\w)", lambda match: match[2] + _ACCENTS[match[1]], text)
    return unicodedata.normalize("NFC", text.replace("\\_", "_").replace("’", "'"))
