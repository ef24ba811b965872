"""Resolving the uncertain paths of defining equations.

Each path that works is a solution. A loop follows only attributes that exist, but another
uncertain path may be what makes them, so a walk can wait: the order plays no part.
"""

from __future__ import annotations

from typing import NamedTuple

from lfg.model.designators import MEMBER
from lfg.solver.canonical import Uncertainty
from lfg.solver.conditions import OFF_PATH
from lfg.solver.declarations import Declarations
from lfg.solver.entering import enter
from lfg.solver.ftable import MEMBERS, STRUCTURE, Fault, FTable, Hidden, Node, Pending, find
from lfg.solver.judge import containers, owners
from lfg.solver.propagation import propagate
from lfg.solver.routes import Route, Transition
from lfg.solver.wellformed import is_settled, licenses, predicates


class Walk(NamedTuple):
    """An uncertain path, resolved as far as `node`. `trail` holds where its loops have been."""

    pending: Pending
    node: Node
    state: int
    trail: tuple[Node, ...] = ()
    awaits: Transition | None = None
    spread: bool = False  # it came from a set, which has had its own options


class Option(NamedTuple):
    """A way on: a step to `value` (None to make it, or to wait for it), and whether it is last."""

    transition: Transition | None
    value: Node | None
    last: bool


def route_of(pending: Pending) -> Route:
    assert isinstance(pending.schema, Uncertainty)
    return pending.schema.route


def survey(table: FTable, declarations: Declarations, pending: Pending) -> list[tuple[Node, str]]:
    """Each row that the path could pass as the table stands, with each step it would try there."""
    route = route_of(pending)
    places = [(find(pending.nodes[0]), 0)]
    seen = set(places)
    tried: list[tuple[Node, str]] = []
    for node, state in places:
        onward: list[tuple[Node, int]] = []
        for transition in route.transitions[state]:
            attribute = transition.step.attribute
            tried.append((node, attribute))
            if route.inward:
                values = owners(table, declarations, node, attribute, not route.picks)
                tried += [(collection, attribute) for collection in containers(table, node)]
            elif attribute == MEMBER:
                values = table.members(node)
            else:
                values = [find(node.attrs[attribute])] if attribute in node.attrs else []
                if node.members is not None and declarations.distributes(attribute):
                    onward += [(member, state) for member in table.members(node)]
            onward += [(value, transition.target) for value in values]
        for place in onward:
            if place not in seen:
                seen.add(place)
                places.append(place)
    return tried


class Resolver:
    """Resolves a group of uncertainties, making the table choose among their paths."""

    def __init__(
        self, table: FTable, declarations: Declarations, group: list[Pending], early: bool = False
    ) -> None:
        self.early = early  # the rows passed may yet become sets, which must not go unnoticed
        self.table = table
        self.declarations = declarations
        self.walks = [Walk(pending, pending.nodes[0], 0) for pending in group]
        self.walks.sort(key=_turn, reverse=True)
        self.waiting: list[Walk] = []
        self.looped: list[Walk] = []
        self.makers: dict[Node, list[tuple[Pending, str]]] = {}
        if len(group) > 1 and not all(route_of(pending).finite for pending in group):
            for pending in group:
                self.note_changes(pending)

    def note_changes(self, pending: Pending) -> None:
        """Note which attributes this path may make where: "" for any, by merging its end."""
        merged = [find(pending.nodes[1])]
        for node, attribute in survey(self.table, self.declarations, pending):
            self.makers.setdefault(node, []).append((pending, attribute))
            if route_of(pending).inward:
                merged += owners(self.table, self.declarations, node, attribute, True)
            elif attribute in node.attrs and self.may_end_with(pending, attribute):
                merged.append(find(node.attrs[attribute]))
        seen: set[Node] = set()
        for node in merged:
            if node.kind == STRUCTURE and node not in seen:
                seen.add(node)
                self.makers.setdefault(node, []).append((pending, ""))
                merged += [find(value) for value in node.attrs.values()]

    def may_end_with(self, pending: Pending, attribute: str) -> bool:
        route = route_of(pending)
        steps = [t for transitions in route.transitions for t in transitions]
        return any(t.step.attribute == attribute and route.final[t.target] for t in steps)

    def may_appear(self, node: Node, attribute: str) -> bool:
        """Whether a path that is still to be resolved may give the row this attribute."""
        if not self.makers or not self.may_take(node, attribute):
            return False
        others = {walk.pending for walk in self.walks + self.waiting}
        if others and self.table.links:
            return True
        return any(
            pending in others and made in ("", attribute)
            for place, makers in self.makers.items()
            if find(place) is node
            for pending, made in makers
        )

    def may_take(self, node: Node, attribute: str) -> bool:
        """False where the attribute is sure to be incoherent, which spares trying it."""
        if (
            self.table.tolerant
            or not node.functional
            or not self.declarations.governable(attribute)
        ):
            return True
        forms = predicates(node)
        return not is_settled(forms) or licenses(node, forms, attribute)

    def run(self) -> None:
        while self.walks:
            self.advance(self.walks.pop())
            if not self.walks:
                self.wake()
        for walk in self.waiting:
            self.fail(walk)
        if self.looped:
            propagate(self.table, self.declarations)
        for walk in self.looped:  # judged again after every merge, so that order plays no part
            if any(find(node) is find(walk.node) for node in walk.trail):
                self.fail(walk)

    def fail(self, walk: Walk) -> None:
        pending = walk.pending
        self.table.fail(Fault("constraint", pending.nodes[0], "", (), (pending.source,), pending))

    def wake(self) -> None:
        for walk in self.waiting:
            assert walk.awaits is not None
            value = self.table.get(find(walk.node), walk.awaits.step.attribute)
            if value is not None:
                self.waiting.remove(walk)
                if _goes_round(walk, walk.awaits, value):
                    self.fail(walk)
                self.take(walk, Option(walk.awaits, value, False))
                return

    def options(self, walk: Walk, node: Node) -> list[Option]:
        route = route_of(walk.pending)
        options = [Option(None, node, True)] if walk.state == 0 and route.final[0] else []
        if walk.spread:
            options = []
        among_members = False
        for transition in route.transitions[walk.state]:
            attribute = transition.step.attribute
            plain = not route.inward and attribute != MEMBER
            distributes = plain and self.declarations.distributes(attribute)
            if distributes and node.members is not None:
                among_members = True
                continue
            if walk.spread and not distributes:
                continue
            values: list[Node | None] = []
            if route.inward:
                values += owners(self.table, self.declarations, node, attribute, not route.picks)
            elif not plain:
                values += self.table.members(node)
            elif self.may_take(node, attribute):
                values.append(self.table.get(node, attribute))
            for value in values:
                if route.final[transition.target]:
                    options.append(Option(transition, value, True))
                if value is not None and not _goes_round(walk, transition, value):
                    onward = [transition]
                else:
                    straight = transition.straight if transition.loops else transition
                    onward = [straight] if straight else []
                    if value is None and transition.loops and self.may_appear(node, attribute):
                        onward.append(transition.round)
                options += [Option(t, value, False) for t in onward if route.transitions[t.target]]
        return [*options, Option(None, None, False)] if among_members else options

    def advance(self, walk: Walk) -> None:
        node = find(walk.node)
        options = self.options(walk, node)
        if not options:
            self.fail(walk)
            return
        option = options[self.table.choose(len(options))] if len(options) > 1 else options[0]
        if self.early and node.kind == STRUCTURE and node.members is None:
            node.singular = True
        if option.last:
            self.take(walk, option)
        elif option.transition is None:
            members = [node]
            for inner in members:
                members += [m for m in self.table.members(inner) if m not in members]
            if any(m.thinned for m in members) and not self.table.tolerant:
                raise Hidden(MEMBERS)  # each member makes choices of its own
            self.walks += [walk._replace(node=m, spread=True) for m in members if m.members is None]
        elif option.value is None and option.transition.loops:
            self.waiting.append(walk._replace(awaits=option.transition))
        else:
            self.take(walk, option)

    def take(self, walk: Walk, option: Option) -> None:
        table, pending, transition = self.table, walk.pending, option.transition
        value = option.value
        if transition is not None:
            if value is None:
                value = table.ensure(walk.node, transition.step.attribute, pending.source)
            if transition.step.off_path:
                assert isinstance(pending.schema, Uncertainty)
                ends = (value, walk.node) if route_of(pending).inward else (walk.node, value)
                names = pending.bindings() | {OFF_PATH[0]: ends[0], OFF_PATH[1]: ends[1]}
                enter(table, pending.schema.off_path[transition.step], names, -1)
            if not option.last:
                trail = (*walk.trail, walk.node) if transition.loops else walk.trail
                self.walks.append(Walk(pending, value, transition.target, trail))
                if transition.loops:
                    self.looped.append(self.walks[-1])
        assert value is not None
        if option.last:
            attribute = transition.step.attribute if transition else ""
            table.merge(value, pending.nodes[1], walk.node, attribute)
            table.name(value)
        if self.walks or self.waiting:
            propagate(table, self.declarations)


def _turn(walk: Walk) -> tuple[bool, bool, str]:
    """Finite paths go first, as they never wait. Inside-out paths go last, after their owners."""
    route = route_of(walk.pending)
    return route.inward, not route.finite, walk.pending.schema.key


def _goes_round(walk: Walk, transition: Transition, value: Node) -> bool:
    return transition.loops and any(find(node) is value for node in (*walk.trail, walk.node))
