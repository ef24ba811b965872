"""A Lexical Functional Grammar parser and grammar workbench."""

from importlib import import_module
from typing import TYPE_CHECKING

if TYPE_CHECKING:
    from lfg.errors import GrammarError, LFGError, LimitError
    from lfg.evaluation import Interpreter
    from lfg.grammar import Grammar, load
    from lfg.limits import Limits
    from lfg.solver.result import Result
    from lfg.solver.structures import Analysis, CStructure, Failure, FSet, FStructure, Predicate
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

# Names are imported on first use, so that a command loads only what it needs.
_HOMES = {
    "errors": "GrammarError LFGError LimitError",
    "evaluation": "Interpreter",
    "grammar": "Grammar load",
    "limits": "Limits",
    "solver.result": "Result",
    "solver.structures": "Analysis CStructure Failure FSet FStructure Predicate",
    "workbench.check": "check",
    "workbench.explain": "explain",
}

if not TYPE_CHECKING:

    def __getattr__(name: str) -> object:
        if name in ("dependency", "export", "typed"):
            return import_module(f"lfg.{name}")
        for home, names in _HOMES.items():
            if name in names.split():
                globals()[name] = getattr(import_module(f"lfg.{home}"), name)
                return globals()[name]
        raise AttributeError(f"module 'lfg' has no attribute {name!r}")

    def __dir__() -> list[str]:
        return sorted({*__all__, *globals()})
