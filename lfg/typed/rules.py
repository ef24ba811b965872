"""What a typed grammar is: functions with their types, linear patterns and inherent features."""

from __future__ import annotations

from dataclasses import dataclass, field
from typing import NamedTuple

from lfg.errors import GrammarError
from lfg.typed.trees import Tree

Features = dict[str, str]
"""A value for each of some parameter types."""


class Variant(NamedTuple):
    """A form that stands before certain words, before a vowel, or else anywhere."""

    text: str
    before: tuple[str, ...] = ()
    before_vowel: bool = False


Form = tuple[Variant, ...]
"""The variants of one form. The last has no condition."""


class Value(NamedTuple):
    """A value of the parameter type `kind`.

    It is a constant, or an inherent feature of the argument `owner`, or else the rule's parameter.
    """

    kind: str
    constant: str | None = None
    owner: int | None = None


class Operation(NamedTuple):
    """A table with a form for each combination of values."""

    kinds: tuple[str, ...]
    forms: dict[tuple[str, ...], Form]


class Lookup(NamedTuple):
    """An operation applied to values. A plain word is a table with one form."""

    operation: Operation
    values: tuple[Value, ...] = ()


class Text(NamedTuple):
    """Pieces that are written together."""

    pieces: tuple[Lookup, ...]


class Slot(NamedTuple):
    """An argument in a pattern, with the values of its parameters."""

    argument: int
    values: tuple[Value, ...]


class Binder(NamedTuple):
    """The name of a variable that an argument binds."""

    argument: int
    variable: int


class Argument(NamedTuple):
    """An argument's name and type, and the variables that are bound in it."""

    name: str
    type: Tree
    bound: tuple[Argument, ...] = ()


class Function(NamedTuple):
    """A rule: a function's declaration, its linear pattern and its inherent features."""

    name: str
    arguments: tuple[Argument, ...]
    type: Tree
    pattern: tuple[Text | Slot | Binder, ...]
    features: tuple[Value, ...]


@dataclass
class Rules:
    """A whole grammar. The first category is the start, and a type's first value its default."""

    categories: list[str] = field(default_factory=list)
    parameters: dict[str, tuple[str, ...]] = field(default_factory=dict)
    functions: dict[str, Function] = field(default_factory=dict)
    contractions: dict[tuple[str, ...], str] = field(default_factory=dict)
    varies: dict[str, set[str]] = field(default_factory=dict)
    """The parameter types of each category."""
    warnings: list[GrammarError] = field(default_factory=list)
