"""Whether schemata can hold together, by the solver's own unification."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from itertools import islice
from typing import NamedTuple

from lfg.errors import LFGError
from lfg.limits import Budget
from lfg.model import designators as d
from lfg.model import schemata as s
from lfg.model.location import Location
from lfg.solver.canonical import Canonicaliser
from lfg.solver.choices import explore
from lfg.solver.entering import enter
from lfg.solver.ftable import ATOM, FORM, STRUCTURE, Fault, FTable, Inconsistent, Node, find

_MOST_TRIED = 200  # ways to choose among disjunctions; past that, one is taken to succeed
_SHARED = (d.Meta.UP.value, d.Meta.MOTHER_NODE.value)
_EQUATIONS = (s.Operator.EQUALS, s.Operator.CONSTRAINS)


class Clash(NamedTuple):
    """Two demands on an attribute that cannot both be met, and where each is made."""

    attribute: str
    values: tuple[str, ...]
    origins: tuple[Location, ...]


def clash_in(parts: Sequence[Iterable[s.Schema]], choices: bool = True) -> Clash | None:
    """A clash, if the parts have no solution. Each has its own ↓ and local names; all share ↑.

    Without `choices`, disjunctions are passed over.
    """
    kept = [_definite(part, choices) for part in parts]
    try:
        equations = [Canonicaliser().schemata(part) for part in kept]
    except LFGError:
        return None
    denials = [[x for x in part if isinstance(x, s.Negation)] for part in parts]
    first = None
    for tried, table in enumerate(islice(explore(Budget()), _MOST_TRIED), 1):
        shared = {name: table.new() for name in _SHARED}
        scopes = [dict(shared) for _ in parts]
        try:
            for part, names in zip(equations, scopes, strict=True):
                enter(table, part, names, 0)
        except Inconsistent:
            clash = _described(table.faults[0])
        else:
            pairs = zip(denials, scopes, strict=True)
            denied = (_denied(table, each, names) for own, names in pairs for each in own)
            clash = next(filter(None, denied), None)
        if clash is None or tried == _MOST_TRIED:
            return None
        first = first or clash
    return first


def _definite(schemata: Iterable[s.Schema], choices: bool) -> tuple[s.Schema, ...]:
    """What a solution must make true of plain paths: `=c` with a value counts as `=`.

    A relation between two values is left out: it is how a template tests its arguments.
    """
    plain: list[s.Schema] = []
    disjunctions: list[s.Schema] = []
    for schema in schemata:
        if isinstance(schema, s.Relation) and not isinstance(schema.left, d.Atom):
            if schema.operator in (s.Operator.EQUALS, s.Operator.MEMBER):
                plain.append(schema)
            elif schema.operator is s.Operator.CONSTRAINS and _valued_path(schema):
                left, right = schema.left, schema.right
                plain.append(s.Relation(s.Operator.EQUALS, left, right, origin=schema.origin))
        elif choices and isinstance(schema, s.Disjunction) and schema.alternatives:
            options = tuple(_definite(option, choices) for option in schema.alternatives)
            if all(options):
                disjunctions.append(s.Disjunction(options, origin=schema.origin))
    return (*plain, *disjunctions)


def _valued_path(schema: s.Relation) -> bool:
    value = schema.right
    return isinstance(schema.left, d.Path) and isinstance(value, d.Atom) and not value.instantiated


def _denied(table: FTable, denial: s.Negation, names: dict[str, Node]) -> Clash | None:
    """The clash of `(↑ A) ≠ v` or `¬(↑ A)` with a value in the table."""
    match denial.schemata:
        case (s.Relation(operator, d.Path(d.Meta() as base, steps), d.Atom(name, False)),):
            if operator not in _EQUATIONS:
                return None
            denied: str | None = name
        case (s.Existential(d.Path(d.Meta() as base, steps)),):
            denied = None
        case _:
            return None
    attributes = d.plain_steps(steps)
    node = names.get(base.value)
    for attribute in attributes or ():
        node = node and table.get(find(node), attribute)
    if not attributes or node is None or node.source is None or node.kind == STRUCTURE:
        return None
    if denied is not None and (node.kind != ATOM or node.value != denied):
        return None
    values = (_shown(node), f"not {denied}" if denied else "absent")
    return Clash(attributes[-1], values, (node.source.origin, denial.origin))


def _described(fault: Fault) -> Clash | None:
    origins = [source.origin for source in fault.sources if source]
    if fault.kind != "clash" or not origins:
        return None
    return Clash(fault.attribute, tuple(map(_shown, fault.values)), (origins[0], origins[-1]))


def _shown(node: Node) -> str:
    if node.kind == STRUCTURE:
        return "a structure" if node.members is None else "a set"
    return f"'{node.value}'" if node.kind == FORM else node.value + "_" * (node.kind != ATOM)
