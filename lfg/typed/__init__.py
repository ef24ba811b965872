"""Typed multilingual grammars, after Aarne Ranta's functional format for natural language grammars.

One abstract syntax with dependent types has a linear pattern for each language.
"""

from lfg.typed.checking import TypeCheckError
from lfg.typed.grammar import Grammar, load
from lfg.typed.result import Result
from lfg.typed.trees import Tree

__all__ = ["Grammar", "Result", "Tree", "TypeCheckError", "load"]
