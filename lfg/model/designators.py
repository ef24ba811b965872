"""Designators: the terms of a schema, which stand for f-structures and values."""

from __future__ import annotations

from enum import Enum
from typing import TYPE_CHECKING

from lfg.model.record import record
from lfg.model.regular import Regular, Sequence

if TYPE_CHECKING:
    from lfg.model.schemata import Schema

MEMBER = "$"
"""The step from a set to any one of its members."""

PROJECTION = "::"
"""Ends the name of a step to a companion structure: `s::^` is the path `(^ s::)`."""

TREE_STEPS = frozenset({"MOTHER", "LEFT_SISTER", "RIGHT_SISTER"})
"""The steps from one c-structure node to another."""


class Meta(Enum):
    """The metavariables. In an entry, UP and DOWN are the word's, and so are both nodes."""

    UP = "↑"
    DOWN = "↓"
    NODE = "*"
    MOTHER_NODE = "M*"
    STEP_VALUE = "→"  # in an off-path constraint
    STEP_OWNER = "←"  # in an off-path constraint
    NULL = "NULL"  # an unfilled argument of a semantic form


@record
class Atom:
    """A symbol. An instantiated one, such as `+_`, is new at each use."""

    name: str
    instantiated: bool = False


@record
class Local:
    """A local name, without its `%`. It holds for one daughter or one entry."""

    name: str


@record
class Variable:
    """A name that all daughters share in one use of a rule."""

    name: str


@record
class Numbered:
    """What instantiation leaves of a metavariable: f-structure `f3`, or node `n3`."""

    number: int
    node: bool = False


@record
class Step(Regular):
    """One step of a path: an attribute or MEMBER, with its off-path constraints."""

    attribute: str
    off_path: tuple[Schema, ...] = ()


@record
class Path:
    """`(base steps)`. Any choice or repetition among the steps is functional uncertainty."""

    base: Designator
    steps: Regular


@record
class InsideOut:
    """`(steps base)`: a structure from which the steps, outermost first, lead to `base`."""

    steps: Regular
    base: Designator


@record
class Restriction:
    """`base` without some attributes."""

    base: Designator
    attributes: tuple[str, ...]


@record
class SemanticForm:
    """`'name<arguments>nonthematic'`. An argument is a plain path from UP, a Local or NULL."""

    name: str
    arguments: tuple[Designator, ...] = ()
    nonthematic: tuple[Designator, ...] = ()


@record
class ClosedSet:
    """`{a b}`: a set of these values, or after membership a choice among them."""

    members: tuple[Designator, ...]


Designator = (
    Meta
    | Atom
    | Local
    | Variable
    | Numbered
    | Path
    | InsideOut
    | Restriction
    | SemanticForm
    | ClosedSet
)


def path(base: Designator, *attributes: str) -> Path:
    """The plain path `(base a b ...)`."""
    return Path(base, Sequence(tuple(Step(attribute) for attribute in attributes)))


def plain_steps(steps: Regular) -> tuple[str, ...] | None:
    """The attributes of a path that has no uncertainty and no off-path constraint, else None."""
    if isinstance(steps, Step):
        return None if steps.off_path or steps.attribute == MEMBER else (steps.attribute,)
    if not isinstance(steps, Sequence):
        return None
    attributes: tuple[str, ...] = ()
    for item in steps.items:
        part = plain_steps(item)
        if part is None:
            return None
        attributes += part
    return attributes
