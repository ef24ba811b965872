"""A Lexical Functional Grammar parser and grammar workbench."""

from importlib import import_module
from typing import TYPE_CHECKING

from lfg.errors import GrammarError, LFGError, LimitError
from lfg.export import notebook
from lfg.grammar import Grammar, load
from lfg.limits import Limits
from lfg.solver.result import Result
from lfg.solver.structures import Analysis, CStructure, Failure, FSet, FStructure, Predicate

if TYPE_CHECKING:
    from lfg.evaluation import Interpreter
    from lfg.workbench.check import check
    from lfg.workbench.explain import explain

__all__ = [
    "Analysis",
    "CStructure",
    "FSet",
    "FStructure",
    "Failure",
    "Grammar",
    "GrammarError",
    "Interpreter",
    "LFGError",
    "LimitError",
    "Limits",
    "Predicate",
    "Result",
    "check",
    "explain",
    "load",
]

notebook.install()

_ON_FIRST_USE = {
    "Interpreter": "lfg.evaluation",
    "check": "lfg.workbench.check",
    "explain": "lfg.workbench.explain",
}

if not TYPE_CHECKING:

    def __getattr__(name: str) -> object:
        if name not in _ON_FIRST_USE:
            raise AttributeError(f"module 'lfg' has no attribute {name!r}")
        return getattr(import_module(_ON_FIRST_USE[name]), name)
