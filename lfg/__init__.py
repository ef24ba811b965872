"""A Lexical Functional Grammar parser and grammar workbench."""

from lfg.errors import GrammarError, LFGError, LimitError
from lfg.grammar import Grammar, load
from lfg.solver.result import Result
from lfg.solver.structures import Analysis, CStructure, Failure, FSet, FStructure, Predicate

__all__ = [
    "Analysis",
    "CStructure",
    "FSet",
    "FStructure",
    "Failure",
    "Grammar",
    "GrammarError",
    "LFGError",
    "LimitError",
    "Predicate",
    "Result",
    "load",
]
