"""Schemata: what a rule or an entry says about f-structures.

Schemata in a tuple must all hold. A test builds nothing and is judged on the finished structure.
"""

from __future__ import annotations

from dataclasses import field
from enum import Enum

from lfg.model.designators import Designator
from lfg.model.location import NOWHERE, Location
from lfg.model.record import record


@record
class Schema:
    """The base of all schemata. Where one was written plays no part in equality."""

    origin: Location = field(default=NOWHERE, compare=False, kw_only=True)


class Operator(Enum):
    """How a relation joins its two sides. `x ~= y` is the negation of EQUALS."""

    EQUALS = "="
    CONSTRAINS = "=c"
    MEMBER = "∈"
    CONSTRAINS_MEMBER = "∈c"
    SUBSUMES = "<<"
    PRECEDES = "<h"
    OUTSCOPES = "<s"


@record
class Relation(Schema):
    """An equation, a membership or another relation between two designators."""

    operator: Operator
    left: Designator
    right: Designator


@record
class Existential(Schema):
    """A test that the designator has a value."""

    designator: Designator


@record
class Negation(Schema):
    """A test that the schemata do not all hold."""

    schemata: tuple[Schema, ...]


@record
class Disjunction(Schema):
    """A choice. Each alternative that holds is a solution; with none it never holds."""

    alternatives: tuple[tuple[Schema, ...], ...]


@record
class Mark(Schema):
    """An optimality mark."""

    name: str


@record
class CategoryTest(Schema):
    """A test that a node with this f-structure has one of the categories.

    The category None holds when no node has the f-structure.
    """

    designator: Designator
    categories: tuple[str | None, ...]


@record
class Concatenation(Schema):
    """Defines `result` as the atoms of `parts` joined into one."""

    parts: tuple[Designator, ...]
    result: Designator
