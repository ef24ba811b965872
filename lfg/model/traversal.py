"""Walking and rewriting the designators of schemata."""

from __future__ import annotations

from collections.abc import Callable, Iterable

from lfg.model import designators as d
from lfg.model import schemata as s
from lfg.model.regular import Choice, Regular, Repeat, Sequence
from lfg.model.rules import EMPTY, Daughter


class Substitution:
    """Rewrites schemata by replacing each metavariable and name."""

    def __init__(self, replace: Callable[[d.Designator], d.Designator]) -> None:
        self.replace = replace

    def schemata(self, schemata: Iterable[s.Schema]) -> tuple[s.Schema, ...]:
        return tuple([self.schema(schema) for schema in schemata])

    def schema(self, schema: s.Schema) -> s.Schema:
        origin = schema.origin
        if isinstance(schema, s.Relation):
            left, right = self.designator(schema.left), self.designator(schema.right)
            return s.Relation(schema.operator, left, right, origin=origin)
        if isinstance(schema, s.Existential):
            return s.Existential(self.designator(schema.designator), origin=origin)
        if isinstance(schema, s.Negation):
            return s.Negation(self.schemata(schema.schemata), origin=origin)
        if isinstance(schema, s.Disjunction):
            return s.Disjunction(tuple(map(self.schemata, schema.alternatives)), origin=origin)
        if isinstance(schema, s.CategoryTest):
            tested = self.designator(schema.designator)
            return s.CategoryTest(tested, schema.categories, origin=origin)
        if isinstance(schema, s.Concatenation):
            parts = self.designators(schema.parts)
            return s.Concatenation(parts, self.designator(schema.result), origin=origin)
        return schema

    def designators(self, items: tuple[d.Designator, ...]) -> tuple[d.Designator, ...]:
        return tuple([self.designator(item) for item in items])

    def designator(self, item: d.Designator) -> d.Designator:
        if isinstance(item, d.Atom):
            return item
        if isinstance(item, d.Path):
            return d.Path(self.designator(item.base), self.steps(item.steps))
        if isinstance(item, d.InsideOut):
            return d.InsideOut(self.steps(item.steps), self.designator(item.base))
        if isinstance(item, d.Restriction):
            return d.Restriction(self.designator(item.base), item.attributes)
        if isinstance(item, d.ClosedSet):
            return d.ClosedSet(self.designators(item.members))
        if isinstance(item, d.SemanticForm):
            thematic = self.designators(item.arguments)
            return d.SemanticForm(item.name, thematic, self.designators(item.nonthematic))
        return self.replace(item)

    def steps(self, steps: Regular) -> Regular:
        if isinstance(steps, d.Step):
            if not steps.off_path:
                return steps
            return d.Step(steps.attribute, self.schemata(steps.off_path))
        if isinstance(steps, Repeat):
            return Repeat(self.steps(steps.item), steps.least, steps.most)
        if isinstance(steps, Sequence):
            return Sequence(tuple([self.steps(item) for item in steps.items]))
        assert isinstance(steps, Choice)
        return Choice(tuple([self.steps(item) for item in steps.items]))


def names(schemata: Iterable[s.Schema]) -> list[d.Designator]:
    """The metavariables and names that the schemata mention, once each."""
    found: dict[d.Designator, d.Designator] = {}
    Substitution(lambda name: found.setdefault(name, name)).schemata(schemata)
    return list(found)


def annotation(daughter: Daughter) -> tuple[s.Schema, ...]:
    """The daughter's schemata, with `up = dn` where it is a head by default."""
    if (
        not daughter.default_head
        or daughter.category == EMPTY
        or d.Meta.DOWN in names(daughter.schemata)
    ):
        return daughter.schemata
    head = s.Relation(s.Operator.EQUALS, d.Meta.UP, d.Meta.DOWN, origin=daughter.origin)
    return (head, *daughter.schemata)


def select(schemata: Iterable[s.Schema], choices: list[int]) -> tuple[s.Schema, ...]:
    """Replace each disjunction by one alternative, using up `choices` from the front."""
    selected: list[s.Schema] = []
    for schema in schemata:
        if isinstance(schema, s.Disjunction) and choices:
            selected += select(schema.alternatives[choices.pop(0)], choices)
        else:
            selected.append(schema)
    return tuple(selected)
