"""What is decided at load time in expanded schemata: tests on symbols, marks, and known names."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Mapping
from dataclasses import replace

from lfg.model.designators import Atom, ClosedSet, Designator, Local, Meta, SemanticForm, Step, path
from lfg.model.location import Location
from lfg.model.regular import Regular
from lfg.model.schemata import (
    Concatenation,
    Disjunction,
    Mark,
    Negation,
    Operator,
    Relation,
    Schema,
)
from lfg.model.traversal import Substitution
from lfg.notation.arguments import NamedStep
from lfg.notation.extent import Meter
from lfg.notation.xle.syntax.tokens import Warn

Schemata = tuple[Schema, ...]
Known = Mapping[Designator, str]
"""The symbols that designators stand for."""

_MARKS = [path(base, "o::") for base in (Meta.NODE, Meta.MOTHER_NODE, Meta.UP, Meta.DOWN)]
_EQUATIONS = (Operator.EQUALS, Operator.CONSTRAINS)
_MEMBERSHIPS = (Operator.MEMBER, Operator.CONSTRAINS_MEMBER)


class Settler:
    """Simplifies schemata without changing their solutions."""

    def __init__(self, warn: Warn, functions: Callable[[], Iterable[str]], meter: Meter) -> None:
        self.meter = meter
        self.warn = warn
        self.functions = functions

    def settle(self, schemata: Schemata, known: Known) -> Schemata | None:
        """The schemata that are left for parse time, or None if they can never hold."""
        known = _known_names(schemata, known, self.meter)
        kept: list[Schema] = []
        for schema in schemata:
            settled = self._schema(schema, known)
            if settled is None:
                return None
            kept += settled
        return tuple(kept)

    def _schema(self, schema: Schema, known: Known) -> Schemata | None:
        match schema:
            case Disjunction(alternatives):
                settled = [self.settle(choice, known) for choice in alternatives]
                choices = tuple(choice for choice in settled if choice is not None)
                if len(choices) < 2:
                    return choices[0] if choices else None
                return (replace(schema, alternatives=choices),)
            case Negation(inner):
                if (negated := self.settle(inner, known)) is None:
                    return ()
                return (replace(schema, schemata=negated),) if negated else None
            case Relation(operator, Atom(name) as left, right):
                if operator in _EQUATIONS and isinstance(right, Atom):
                    return () if left == right else None
                members = right.members if isinstance(right, ClosedSet) else (right,)
                symbols = isinstance(right, ClosedSet) and all(type(m) is Atom for m in members)
                if operator in _MEMBERSHIPS and symbols:
                    return () if left in members else None
                if operator is Operator.MEMBER and right in _MARKS:
                    return (Mark(name, origin=schema.origin),)
                if right in _MARKS:
                    self.warn("a test on optimality marks is not supported", schema.origin)
        try:
            return (_Naming(self, known, schema.origin).schema(schema),)
        except UnknownAttribute as unknown:
            if not (functions := list(self.functions())):
                raise
            return self._each_function(schema, unknown.step.name, functions, known)

    def _each_function(
        self, schema: Schema, name: Designator, functions: list[str], known: Known
    ) -> Schemata:
        """`(^ (! PCASE))=!` as a choice among the functions that the value may name."""
        at = schema.origin
        self.warn("a value used as an attribute can only be a governable or semantic function", at)
        self.meter.spend((self.meter.size(schema) + len(known) + 2) * len(functions))
        choices = []
        for function in functions:
            test = Relation(Operator.CONSTRAINS, name, Atom(function), origin=at)
            settled = self.settle((test, schema), {**known, name: function})
            if settled is not None:
                choices.append(settled)
        return (Disjunction(tuple(choices), origin=at),)


class _Naming(Substitution):
    """Fills in the predicates and attributes that a local name stands for."""

    def __init__(self, settler: Settler, known: Known, at: Location) -> None:
        super().__init__(lambda name: name)
        self.settler, self.known, self.at = settler, known, at

    def designator(self, item: Designator) -> Designator:
        if isinstance(item, SemanticForm) and item.name[0] == "%" and item.name[1:].isidentifier():
            name = Local(item.name[1:])
            if name not in self.known:
                cause = "a predicate name that is worked out while parsing is not supported"
                self.settler.warn(f"{cause}; {item.name} stays as written", self.at)
            item = replace(item, name=self.known.get(name, item.name))
        return super().designator(item)

    def steps(self, steps: Regular) -> Regular:
        if isinstance(steps, NamedStep):
            if steps.name in self.known:
                return Step(self.known[steps.name])
            raise UnknownAttribute(steps, self.at)
        if isinstance(steps, Step) and steps.off_path:
            settled = self.settler.settle(steps.off_path, self.known)
            never = (Disjunction((), origin=self.at),)
            return Step(steps.attribute, never if settled is None else settled)
        return super().steps(steps)


class UnknownAttribute(Exception):
    """A path has a step whose attribute is not known at load time."""

    def __init__(self, step: NamedStep, at: Location) -> None:
        self.step, self.at = step, at


def _known_names(schemata: Schemata, outer: Known, meter: Meter) -> Known:
    """The symbols that local names are given by `%X = a` or by CONCAT."""
    known = dict(outer)

    def symbol(item: Designator) -> str | None:
        if isinstance(item, Local):
            return known.get(item)
        return item.name if isinstance(item, Atom) else None

    for schema in schemata:
        match schema:
            case Relation(Operator.EQUALS, Local() as name, Atom(value)):
                known[name] = value
            case Concatenation(parts, Local() as name) if None not in map(symbol, parts):
                known[name] = meter.name("".join(symbol(part) or "" for part in parts))
    return known
