"""The part of an FTable that stays open to the context."""

from __future__ import annotations

from typing import Final

from lfg.model.designators import MEMBER
from lfg.solver.declarations import Declarations
from lfg.solver.ftable import ATOM, STRUCTURE, FTable, Node, find
from lfg.solver.packed.sight import Sight, Sights
from lfg.solver.wellformed import is_settled, predicates

WHOLE: Final = "\0whole"
"""Among the attributes asked of a row, it asks for all."""

NOTHING: Final[frozenset[str]] = frozenset()
ALL: Final = frozenset((WHOLE,))


class View:
    """Open rows, each with the attributes that it keeps, or None for all. It only grows."""

    def __init__(self, table: FTable, declarations: Declarations, sights: Sights) -> None:
        self.table = table
        self.declarations = declarations
        self.sights = sights
        self.open: dict[Node, frozenset[str] | None] = {}
        self.seen: dict[Node, Sight] = {}
        self.asked: dict[Node, frozenset[str]] = {}
        self.version = 0

    def show(self, node: Node, sight: Sight, asked: frozenset[str] = NOTHING) -> None:
        """Open a row under a sight, with the attributes `asked` besides, and what they lead to."""
        sights = self.sights
        work = [(node, sight, asked)]
        while work:
            node, sight, asked = work.pop()
            node = find(node)
            if node.kind == ATOM:
                continue
            before = self.seen.get(node)
            if before is not None:
                sight = sights.join(before, sight)
                earlier = self.asked.get(node, NOTHING)
                if sight is before and asked <= earlier:
                    continue
                asked = asked | earlier
            self.seen[node] = sight
            if asked:
                self.asked[node] = asked
            kept = node.visible
            sealed = WHOLE not in asked and self.may_seal(node)
            if not sealed and not asked and sight.places == 0 and self.may_seal_headless(node):
                sealed = True
                kept = sights.headless if kept is None else sights.headless & kept
            elif sealed:
                wanted = sight.attributes | asked if asked else sight.attributes
                kept = wanted if kept is None or wanted <= kept else wanted & kept
            if before is None or self.open[node] != kept:
                self.version += 1
            self.open[node] = kept
            outlook = sight if sealed else sights.start
            for attribute, value in node.attrs.items():
                if value.kind != ATOM and (kept is None or attribute in kept):
                    work.append((value, sights.step(outlook, attribute), NOTHING))
            if node.members and self.shows_members(node, sight, asked):
                inner = sights.join(sight, sights.step(sight, MEMBER))
                shared = frozenset(node.attrs)
                work += [(member, inner, shared) for member in node.members]

    def may_seal(self, node: Node) -> bool:
        if node.members is not None or self.sights.everything:
            return False
        return node.tree or (node.named and node.functional and is_settled(predicates(node)))

    def may_seal_headless(self, node: Node) -> bool:
        """A constituent with no PRED is sealed too where no path leads on, if it governs nothing.

        Then its PRED is hidden as well, so gaining one is noticed.
        """
        if not node.constituent or not node.attrs or node.members is not None:
            return False
        if "PRED" in node.attrs or "PRED" in self.sights.headless or self.sights.everything:
            return False
        return not any(self.declarations.governable(attribute) for attribute in node.attrs)

    def shows_members(self, node: Node, sight: Sight, asked: frozenset[str]) -> bool:
        return (
            node.named
            or not node.functional
            or sight.places != 0
            or MEMBER in asked
            or bool(node.attrs)
            or self.sights.all_members
        )

    def pin(self, node: Node, attribute: str = "") -> None:
        """Keep a row, and one attribute of it, for the sake of something pending."""
        kept = self.open.get(node, NOTHING)
        if attribute == MEMBER or (kept is not None and attribute not in kept):
            self.show(node, self.sights.none, frozenset((attribute,)) if attribute else NOTHING)

    def show_owners(self) -> None:
        """Open the rows that an inside-out path could reach from an open one."""
        inward = self.sights.inward
        for node in self.table.nodes if inward else []:
            if node.forward is not None or node.kind != STRUCTURE:
                continue
            if node not in self.open and any(find(m) in self.open for m in node.members or []):
                self.show(node, self.sights.start if node.named else self.sights.none)
            for attribute, value in node.attrs.items():
                if attribute in inward and find(value) in self.open:
                    self.show(node, self.sights.start, frozenset((attribute,)))

    def within_reach(self) -> set[Node]:
        """The rows that the context might reach after all, through what is hidden."""
        found = [*self.open, *(n for n in self.table.nodes if n.shadowed and n.forward is None)]
        closed = {
            find(value)
            for node in self.table.nodes
            for attribute, value in node.attrs.items()
            if attribute in self.sights.closed
        }
        owners: dict[Node, list[Node]] = {}
        for node in self.table.nodes if self.sights.inward else []:
            inner = [value for a, value in node.attrs.items() if a in self.sights.inward]
            for value in inner + (node.members or []):
                owners.setdefault(find(value), []).append(node)
        reached = set(found)
        for node in found:
            members = node.members if node.members and (node.named or node not in closed) else []
            for value in [*node.attrs.values(), *members, *owners.get(node, [])]:
                value = find(value)
                if value.kind == STRUCTURE and value not in reached:
                    reached.add(value)
                    found.append(value)
        return reached
