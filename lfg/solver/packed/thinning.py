"""Dropping conjuncts that the context could not tell from others in their set.

What is said of a set is said of each member, so one of a kind is enough. Two are kept of a kind
that has structures of its own, since a shared value would make those two merge.
"""

from __future__ import annotations

from lfg.solver.ftable import ATOM, FORM, Node, distinct, find
from lfg.solver.packed.view import View


def thin(view: View, roots: list[Node]) -> None:
    """Thin each open set, and drop the tests on the members that go."""
    sets = [node for node in view.open if node.named and len(node.members or []) > 1]
    if sets:
        thinner = _Thinner(view, roots)
        for node in sets:
            thinner.thin(node)


class _Thinner:
    def __init__(self, view: View, roots: list[Node]) -> None:
        self.view = view
        table = view.table
        self.tests: dict[Node, set[str]] = {}
        held = roots + [node for item in table.uncertainties + table.links for node in item.nodes]
        for test in table.tests:
            if len(test.nodes) == 1:
                self.tests.setdefault(find(test.nodes[0]), set()).add(test.schema.key)
            else:
                held += test.nodes
        for node in view.open:
            held += [value for _, value in self.edges(node)] + distinct(node.members or [])
        self.uses: dict[Node, int] = {}
        for node in held:
            self.uses[find(node)] = self.uses.get(find(node), 0) + 1

    def edges(self, node: Node) -> list[tuple[str, Node]]:
        kept = self.view.open.get(node)
        return [(a, find(node.attrs[a])) for a in sorted(node.attrs) if kept is None or a in kept]

    def kind(self, node: Node, own: list[Node]) -> object:
        """All that is open of a row. The rows that nothing else holds are added to `own`."""
        if node.kind == ATOM:
            return node.value
        if self.uses[node] > 1 or node.members is not None or len(own) > 50:
            return node
        own.append(node)
        sights = self.view.sights
        return (
            (node.kind, node.named, node.functional, node.singular, node.shadowed, node.tree),
            node.value if node.kind != FORM or sights.shows_name(node.value) else "",
            node.arguments,
            node.position if sights.positions else -1,
            sights.shown_labels(node.labels),
            self.view.open[node],
            frozenset(self.tests.get(node, ())),
            tuple([(attribute, self.kind(value, own)) for attribute, value in self.edges(node)]),
        )

    def thin(self, node: Node) -> None:
        seen: dict[object, int] = {}
        members: list[Node] = []
        dropped: set[Node] = set()
        for member in distinct(node.members or []):
            own: list[Node] = []
            kind = self.kind(member, own) if member in self.view.open else member
            pred = member.attrs.get("PRED")
            simple = all(row is member or (pred is not None and row is find(pred)) for row in own)
            seen[kind] = seen.get(kind, 0) + 1
            if seen[kind] > (1 if simple else 2):
                dropped.update(own)
            else:
                members.append(member)
        if dropped:
            node.members, node.thinned = members, True
            table = self.view.table
            table.tests = [t for t in table.tests if not t.nodes or find(t.nodes[0]) not in dropped]
