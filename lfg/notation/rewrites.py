"""Lexical rules: rewrites of grammatical functions, done when a template is expanded."""

from __future__ import annotations

from dataclasses import replace
from itertools import chain, product
from math import prod

from lfg.model.designators import (
    ClosedSet,
    Designator,
    InsideOut,
    Meta,
    Path,
    Restriction,
    SemanticForm,
    plain_steps,
)
from lfg.model.regular import Choice, Regular, Sequence
from lfg.model.schemata import (
    CategoryTest,
    Concatenation,
    Disjunction,
    Existential,
    Negation,
    Relation,
    Schema,
)
from lfg.model.templates import Rewrite
from lfg.notation.extent import Meter

Schemata = tuple[Schema, ...]


def apply_rewrites(schemata: Schemata, meter: Meter) -> Schemata:
    """The schemata with their rewrites carried out. A rewrite reaches out of a disjunction."""
    first = next((schema for schema in schemata if has_rewrite(schema)), None)
    if first is None:
        return schemata
    results = []
    for alternative in _alternatives(schemata, meter):
        rewriter = _Rewriter([s for s in alternative if isinstance(s, Rewrite)])
        results.append(rewriter.schemata(alternative))
    return results[0] if len(results) == 1 else (Disjunction(tuple(results), origin=first.origin),)


def has_rewrite(schema: Schema) -> bool:
    """Whether the schema is a rewrite, or a choice with one in it."""
    if isinstance(schema, Disjunction):
        return any(has_rewrite(inner) for choice in schema.alternatives for inner in choice)
    return isinstance(schema, Rewrite)


def _alternatives(schemata: Schemata, meter: Meter) -> list[Schemata]:
    """Multiplies out the disjunctions that hold rewrites."""
    factors = []
    for schema in schemata:
        options: list[Schemata] = [(schema,)]
        if isinstance(schema, Disjunction) and has_rewrite(schema):
            options = [
                flat for choice in schema.alternatives for flat in _alternatives(choice, meter)
            ]
        factors.append(options)
    count = prod(map(len, factors))
    for options in factors if count > 1 else ():
        meter.copy(tuple(options), count // len(options) - 1)
    return [tuple(chain.from_iterable(parts)) for parts in product(*factors)]


def _items(steps: Regular) -> tuple[Regular, ...]:
    if isinstance(steps, Sequence):
        return tuple(item for part in steps.items for item in _items(part))
    return (steps,)


class _Removed(Exception):
    """The schema speaks of a function that was rewritten to NULL."""


class _Rewriter:
    def __init__(self, rewrites: list[Rewrite]) -> None:
        rules = [(r.source, r.target) for r in rewrites if isinstance(r.source, Path)]
        self.rules = sorted(rules, key=lambda rule: -len(_items(rule[0].steps)))

    def schemata(self, schemata: Schemata) -> Schemata:
        results = []
        for schema in schemata:
            try:
                if not isinstance(schema, Rewrite):
                    results.append(self.schema(schema))
            except _Removed:
                continue
        return tuple(results)

    def schema(self, schema: Schema) -> Schema:
        match schema:
            case Relation(_, left, right):
                return replace(schema, left=self.designator(left), right=self.designator(right))
            case Existential(designator) | CategoryTest(designator):
                return replace(schema, designator=self.designator(designator))
            case Negation(inner):
                if not (kept := self.schemata(inner)):
                    raise _Removed
                return replace(schema, schemata=kept)
            case Disjunction(alternatives):
                choices = tuple(map(self.schemata, alternatives))
                if choices and not any(choices):
                    raise _Removed
                return replace(schema, alternatives=choices)
            case Concatenation(parts, result):
                parts = tuple(map(self.designator, parts))
                return replace(schema, parts=parts, result=self.designator(result))
        return schema

    def designator(self, designator: Designator) -> Designator:
        match designator:
            case Path():
                return self.path(designator)
            case InsideOut(_, base) | Restriction(base):
                return replace(designator, base=self.designator(base))
            case ClosedSet(members):
                return ClosedSet(tuple(map(self.designator, members)))
            case SemanticForm(name, arguments, nonthematic):
                others = (a for a in map(self.argument, nonthematic) if a is not Meta.NULL)
                return SemanticForm(name, tuple(map(self.argument, arguments)), tuple(others))
        return designator

    def argument(self, argument: Designator) -> Designator:
        try:
            return self.designator(argument)
        except _Removed:
            return Meta.NULL

    def path(self, path: Path) -> Designator:
        items = _items(path.steps)
        for source, target in self.rules:
            start = _items(source.steps)
            if source.base == path.base and items[: len(start)] == start:
                if target is Meta.NULL:
                    raise _Removed
                rest = items[len(start) :]
                if isinstance(target, Path):
                    return Path(target.base, Sequence(_items(target.steps) + rest))
                return Path(target, Sequence(rest)) if rest else target
        if items and isinstance(items[0], Choice):
            return self.choice(path, items[0], items[1:])
        return Path(self.designator(path.base), path.steps)

    def choice(self, path: Path, first: Choice, rest: tuple[Regular, ...]) -> Designator:
        """Rewrites each way of starting a path such as `(up {subj | obj} num)`."""
        options = []
        for option in first.items:
            new = self.argument(Path(path.base, option)) if plain_steps(option) else None
            if new is not Meta.NULL:
                options.append(new.steps if isinstance(new, Path) else option)
        if not options:
            raise _Removed
        return Path(path.base, Sequence((Choice(tuple(options)), *rest)))
