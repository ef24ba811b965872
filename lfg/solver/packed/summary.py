"""Summaries: the open part of a table, in a canonical form that can be compared and restored."""

from __future__ import annotations

from typing import Final

from lfg.solver.canonical import Link, Uncertainty
from lfg.solver.ftable import ATOM, FORM, Argument, Deferred, FTable, Node, Pending, distinct, find
from lfg.solver.packed.view import View
from lfg.solver.propagation import UNNAMED

Row = tuple[
    int,  # the kind and the flags
    str,
    tuple[Argument, ...],
    int,  # the position
    frozenset[str],  # the labels
    frozenset[str] | None,  # the visible attributes
    tuple[tuple[str, str], ...],  # the attributes with atoms
    tuple[tuple[str, int], ...],  # the other attributes, with the numbers of their rows
    tuple[int, ...] | None,  # the members
]
Key = tuple[tuple[int, ...], tuple[Row, ...], tuple[tuple[str, tuple[int, ...]], ...]]
"""The roots, the rows and the pending schemata."""

_KIND: Final = 3
_NAMED: Final = 4
_FUNCTIONAL: Final = 8
_TREE: Final = 16
_HIDES: Final = 32
_SINGULAR: Final = 64
_SHADOWED: Final = 128
_CONSTITUENT: Final = 256
_THINNED: Final = 512


def is_functional(flags: int) -> bool:
    return flags & _FUNCTIONAL != 0


class Freezer:
    """Writes the key of a view. Rows are numbered in an order that ignores how they were made."""

    def __init__(self, view: View) -> None:
        self.view = view
        self.numbers: dict[Node, int] = {}
        self.order: list[Node] = []
        self.rows: list[Row] = []
        self.deferred: list[Deferred] = []

    def freeze(self, roots: list[Node]) -> Key:
        numbered = tuple([self.number(root) for root in roots])
        self.write_rows()
        table = self.view.table
        entries: list[tuple[str, tuple[int, ...]]] = []
        for items in (table.tests, table.uncertainties, table.links):
            for item in sorted(items, key=self.describe) if len(items) > 1 else items:
                entry = (item.schema.key, tuple([self.number(node) for node in item.nodes]))
                self.write_rows()
                if items is not table.tests or entry not in entries:
                    entries.append(entry)
                    self.deferred.append(item.schema)
        if self.view.sights.inward:
            for node in sorted(self.view.open, key=self.sketch):
                self.number(node)
                self.write_rows()
        return numbered, tuple(self.rows), tuple(entries)

    def number(self, node: Node) -> int:
        node = find(node)
        number = self.numbers.get(node)
        if number is None:
            number = self.numbers[node] = len(self.order)
            self.order.append(node)
        return number

    def describe(self, item: Pending) -> list[str]:
        return [item.schema.key, *[self.sketch(node) for node in item.nodes]]

    def sketch(self, node: Node, depth: int = 3) -> str:
        """A rough text for sorting. Rows that it fails to tell apart only cost an extra class."""
        node = find(node)
        if node.kind == ATOM:
            return node.value
        if node in self.numbers:
            return f"#{self.numbers[node]}"
        if not depth or node not in self.view.open:
            return ""
        kept = self.view.open[node]
        parts = [
            f"{attribute}={self.sketch(value, depth - 1)}"
            for attribute, value in node.attrs.items()
            if kept is None or attribute in kept
        ]
        parts += [self.sketch(member, depth - 1) for member in node.members or []]
        parts += [" ".join(argument.path) for argument in node.arguments]
        return f"[{','.join(sorted(parts))}]"

    def write_rows(self) -> None:
        while len(self.rows) < len(self.order):
            self.rows.append(self.row(self.order[len(self.rows)]))

    def row(self, node: Node) -> Row:
        opened, sights = self.view.open, self.view.sights
        kept = opened.get(node)
        atoms: list[tuple[str, str]] = []
        edges: list[tuple[str, int]] = []
        for attribute in sorted(node.attrs):
            if kept is None or attribute in kept:
                value = find(node.attrs[attribute])
                if value.kind == ATOM:
                    atoms.append((attribute, value.value))
                else:
                    edges.append((attribute, self.number(value)))
        hides = node.hides_members
        members: tuple[int, ...] | None = None
        if node.members is not None:
            everyone = distinct(node.members)
            shown = [member for member in everyone if member in opened or member.kind == ATOM]
            hides = hides or len(shown) < len(everyone)
            if len(shown) > 1:
                shown.sort(key=self.sketch)
            members = tuple([self.number(member) for member in shown])
        flags = node.kind | (_NAMED if node.named else 0) | (_TREE if node.tree else 0)
        flags |= (_FUNCTIONAL if node.functional else 0) | (_HIDES if hides else 0)
        flags |= (_SINGULAR if node.singular else 0) | (_SHADOWED if node.shadowed else 0)
        flags |= _CONSTITUENT if node.constituent and "PRED" not in node.attrs else 0
        flags |= _THINNED if node.thinned else 0
        name = node.value if node.kind != FORM or sights.shows_name(node.value) else UNNAMED
        labels = sights.shown_labels(node.labels)
        position = node.position if sights.positions else -1
        return (
            flags, name, node.arguments, position, labels, kept, tuple(atoms), tuple(edges), members
        )  # fmt: skip


class Summary:
    """A frozen view. Its roots are the f-structure, the tree node, and perhaps the last daughter.

    `paths` and `values` are bit masks of the short paths that have a value, and of those values.
    """

    def __init__(self, key: Key, deferred: list[Deferred], atoms: dict[str, Node]) -> None:
        self.roots, self.rows, self.pending = key
        self.deferred = deferred
        self.atoms: list[dict[str, Node]] = []
        for row in self.rows:
            for _, value in row[6]:
                if value not in atoms:
                    atoms[value] = Node(ATOM, value)
            self.atoms.append({attribute: atoms[value] for attribute, value in row[6]})
        self.paths = 0
        self.values = 0

    def restore(self, table: FTable) -> list[Node]:
        """Add a copy to the table, and return its roots."""
        nodes = [Node(row[0] & _KIND, row[1]) for row in self.rows]
        for index, node in enumerate(nodes):
            flags, _, arguments, position, labels, visible, _, edges, members = self.rows[index]
            node.arguments, node.position = arguments, position
            node.labels, node.visible = labels, visible
            node.named, node.functional = flags & _NAMED != 0, flags & _FUNCTIONAL != 0
            node.tree, node.hides_members = flags & _TREE != 0, flags & _HIDES != 0
            node.singular, node.shadowed = flags & _SINGULAR != 0, flags & _SHADOWED != 0
            node.constituent, node.thinned = flags & _CONSTITUENT != 0, flags & _THINNED != 0
            node.attrs = self.atoms[index].copy()
            for attribute, number in edges:
                node.attrs[attribute] = nodes[number]
            if members is not None:
                node.members = [nodes[number] for number in members]
        table.nodes += nodes
        for index, schema in enumerate(self.deferred):
            pending = Pending(schema, [nodes[number] for number in self.pending[index][1]])
            if isinstance(schema, Uncertainty):
                table.uncertainties.append(pending)
            elif isinstance(schema, Link):
                table.links.append(pending)
            else:
                table.tests.append(pending)
        return [nodes[number] for number in self.roots]
