"""What schemata can reach, which decides what summaries keep."""

from __future__ import annotations

from collections.abc import Iterable
from typing import Final, NamedTuple

from lfg.model import designators as d
from lfg.model import schemata as s
from lfg.model.regular import Regular, Sequence, leaves
from lfg.solver.conditions import SOME_NODE, arguments
from lfg.solver.ftable import EVERYTHING
from lfg.solver.routes import Positions

TREE: Final = "\0tree"  # some schema steps from one tree node to another
POSITIONS: Final = "\0positions"  # some schema tests head precedence
PICKS: Final = "\0picks"  # some schema can tell a set's members from those of sets within it
ANY_SET: Final = "\0any set"  # an inside-out path may end at any set

WrittenPath = tuple[str, ...] | Regular


class Footprint(NamedTuple):
    """The reach of some schemata.

    `entered` are the attributes whose values are more than a place to add members to.
    `inward` are the steps of inside-out paths, and `labels` the categories that are tested.
    `needs` are attributes to keep everywhere, and names such as TREE.
    """

    paths: frozenset[WrittenPath] = frozenset()
    entered: frozenset[str] = frozenset()
    inward: frozenset[str] = frozenset()
    labels: frozenset[str] = frozenset()
    needs: frozenset[str] = frozenset()

    def union(self, other: Footprint) -> Footprint:
        return Footprint(
            self.paths | other.paths,
            self.entered | other.entered,
            self.inward | other.inward,
            self.labels | other.labels,
            self.needs | other.needs,
        )

    def beyond(self, base: Footprint, closed: frozenset[str]) -> Footprint:
        """What this adds to the base, whose sets under the `closed` attributes are not entered."""
        return Footprint(
            self.paths - base.paths,
            self.entered & closed,
            self.inward - base.inward,
            self.labels - base.labels,
            self.needs - base.needs,
        )


class Surveyor:
    """Gathers a footprint. Paths under `shortest` steps are left out: an entry sets its own
    features before anything is hidden."""

    def __init__(self, shortest: int) -> None:
        self.shortest = shortest
        self.paths: set[WrittenPath] = set()
        self.entered: set[str] = set()
        self.inward: set[str] = set()
        self.labels: set[str] = set()
        self.needs: set[str] = set()
        self.collections: set[str] = set()
        self.off_path = False

    def footprint(self) -> Footprint:
        return Footprint(
            frozenset(self.paths),
            frozenset(self.entered),
            frozenset(self.inward),
            frozenset(self.labels),
            frozenset(self.needs),
        )

    def schemata(self, schemata: Iterable[s.Schema], tested: bool = False) -> None:
        for schema in schemata:
            if isinstance(schema, s.Relation):
                self.relation(schema, tested)
            elif isinstance(schema, s.Existential):
                self.designator(schema.designator, enters=False)
            elif isinstance(schema, s.Negation):
                self.schemata(schema.schemata, True)
            elif isinstance(schema, s.Disjunction):
                for alternative in schema.alternatives:
                    self.schemata(alternative, tested)
            elif isinstance(schema, s.CategoryTest):
                self.labels.update(SOME_NODE if c is None else c for c in schema.categories)
                self.designator(schema.designator)
            elif isinstance(schema, s.Concatenation):
                for item in (*schema.parts, schema.result):
                    self.designator(item)

    def relation(self, schema: s.Relation, tested: bool) -> None:
        operator = schema.operator
        member = operator in (s.Operator.MEMBER, s.Operator.CONSTRAINS_MEMBER)
        adds = operator is s.Operator.MEMBER and not tested and not self.off_path
        self.designator(schema.left)
        self.designator(schema.right, enters=not adds, collects=adds)
        if member != isinstance(schema.right, d.ClosedSet) and not adds:
            self.needs.add(PICKS)
        elif operator is s.Operator.PRECEDES:
            self.needs.add(POSITIONS)
        elif operator is s.Operator.SUBSUMES:
            self.needs.update((EVERYTHING, PICKS))

    def designator(self, item: d.Designator, enters: bool = True, collects: bool = False) -> None:
        if isinstance(item, d.Path):
            steps, base = item.steps, item.base
            while isinstance(base, d.Path):
                steps, base = Sequence((base.steps, steps)), base.base
            self.path(steps, enters, collects)
            self.designator(base)
        elif isinstance(item, d.InsideOut):
            attributes = self.steps(item.steps)
            self.inward.update(attributes, (d.MEMBER,))
            self.needs.add(PICKS)
            if d.MEMBER in attributes and _may_begin_with_member(item.steps):
                self.needs.add(ANY_SET)
            self.designator(item.base)
        elif isinstance(item, d.Restriction):
            self.designator(item.base)
        elif isinstance(item, d.ClosedSet):
            for member in item.members:
                self.designator(member)
        elif isinstance(item, d.SemanticForm):
            self.paths.update(a.path for a in arguments(item) if len(a.path) > 1)

    def path(self, steps: Regular, enters: bool, collects: bool) -> None:
        plain = d.plain_steps(steps)
        attributes = self.steps(steps)
        if plain is None:
            self.paths.add(steps)
        elif len(plain) >= self.shortest:
            self.paths.add(plain)
        if plain and collects:
            self.collections.add(plain[-1])
        self.entered.update(attributes if enters or plain is None else attributes[:-1])
        if self.off_path:
            self.needs.update(attributes)

    def steps(self, steps: Regular) -> list[str]:
        attributes: list[str] = []
        for step in leaves(steps):
            if not isinstance(step, d.Step):  # a call in the body of a template
                continue
            attributes.append(step.attribute)
            if step.attribute in d.TREE_STEPS:
                self.needs.add(TREE)
            if step.attribute == d.MEMBER:
                self.needs.add(PICKS)
            outer, self.off_path = self.off_path, True
            self.schemata(step.off_path)
            self.off_path = outer
        return attributes


def _may_begin_with_member(steps: Regular) -> bool:
    if not all(isinstance(step, d.Step) for step in leaves(steps)):
        return True
    positions = Positions(steps)
    return any(positions.steps[first].attribute == d.MEMBER for first in positions.first)
