"""Pieces of statements whose meaning is known only once they are expanded.

An argument such as `{A | B}` is read as attributes, and turned into schemata or daughters
if it is used as such.
"""

from __future__ import annotations

import re
from collections.abc import Callable
from dataclasses import replace

from lfg.model.designators import Atom, Designator, Step
from lfg.model.location import Location
from lfg.model.record import record
from lfg.model.regular import (
    Choice,
    Complement,
    Ignoring,
    Intersection,
    Regular,
    Repeat,
    Sequence,
    Shuffle,
)
from lfg.model.schemata import Disjunction, Existential, Schema
from lfg.model.templates import TemplateCall

_COMPLEX = re.compile(r"([^\[\]]+)\[([^\[\]]+)\]")


@record
class PathCall(Regular):
    """A call among the steps of a path: `(^ @GF)`."""

    call: TemplateCall
    off_path: tuple[Schema, ...] = ()


@record
class NamedStep(Regular):
    """A step whose attribute is the value of a designator: `(^ (! PCASE))`."""

    name: Designator


@record
class Abbreviation(Schema):
    """The body of a template that stands for a piece of a path: `GF = {SUBJ | OBJ}`."""

    steps: Regular


def map_leaves(expression: Regular, change: Callable[[Regular], Regular]) -> Regular:
    """The expression with each of its leaves changed."""
    if isinstance(expression, Sequence | Choice | Shuffle | Intersection):
        return type(expression)(tuple(map_leaves(item, change) for item in expression.items))
    if isinstance(expression, Repeat | Complement):
        return replace(expression, item=map_leaves(expression.item, change))
    if isinstance(expression, Ignoring):
        return Ignoring(map_leaves(expression.item, change), map_leaves(expression.ignored, change))
    return change(expression)


def split_category(name: str) -> tuple[str, tuple[str, ...]]:
    """The base and the values of a complex category such as `VP[fin,+]`; a plain one has none."""
    match = _COMPLEX.fullmatch(name)
    if not match:
        return name, ()
    return match[1], tuple(match[2].split(","))


def as_schemata(steps: Regular, at: Location) -> tuple[Schema, ...]:
    """Reads the names in `[P Q]` or `{P | Q}` as schemata."""
    match steps:
        case Step(name, ()):
            return (Existential(Atom(name), origin=at),)
        case PathCall(call, ()):
            return (call,)
        case Sequence(items):
            return tuple(schema for item in items for schema in as_schemata(item, at))
        case Choice(items):
            return (Disjunction(tuple(as_schemata(item, at) for item in items), origin=at),)
    return (Abbreviation(steps, origin=at),)


def as_steps(schemata: tuple[Schema, ...]) -> Regular | None:
    """Reads the body of a template as a piece of a path, if it can be one."""
    steps: list[Regular | None] = []
    for schema in schemata:
        match schema:
            case Abbreviation(inner):
                steps.append(inner)
            case Existential(Atom(name)):
                steps.append(Step(name))
            case TemplateCall():
                steps.append(PathCall(schema))
            case Disjunction(alternatives):
                options = [option for a in alternatives if (option := as_steps(a)) is not None]
                steps.append(Choice(tuple(options)) if len(options) == len(alternatives) else None)
            case _:
                return None
    return None if None in steps else Sequence(tuple(step for step in steps if step is not None))
