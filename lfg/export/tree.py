"""Trees in a terminal: top-down where they fit, and as an outline where they do not."""

from __future__ import annotations

from collections import defaultdict
from dataclasses import dataclass, field

from lfg.export.style import Style, columns

_GAP = 2
_LABEL_ROOM = 30  # the columns of an outline that indentation leaves free
_LEAST_INDENT = 24


@dataclass(eq=False, slots=True)
class Node:
    """A node to draw. `notes` go under its label, in an outline only."""

    label: str
    word: str | None = None
    children: list[Node] = field(default_factory=list)
    notes: list[str] = field(default_factory=list)


def draw_tree(root: Node, style: Style) -> list[str]:
    """The lines of the layout that suits the tree's width."""
    return _top_down(root, style) or draw_outline(root, style)


def draw_outline(root: Node, style: Style) -> list[str]:
    """One node a line. A branch too deep for the width goes on below, under a number."""
    deepest = max(style.width - _LABEL_ROOM, _LEAST_INDENT)
    lines: list[str] = []
    parts = [root]
    for number, part in enumerate(parts):
        if number:
            lines += "", f"({number})"
        stack = [(part, "", "")]
        while stack:
            node, branch, indent = stack.pop()
            line = style.draw(branch) + node.label
            if node.children and len(indent) >= deepest:
                lines.append(f"{line}  continued at ({len(parts)})")
                parts.append(node)
                continue
            lines.append(line if node.word is None else f"{line}  {node.word}")
            margin = style.draw(indent + ("│   " if node.children else "    "))
            lines += [margin + note for note in node.notes]
            for index, child in enumerate(reversed(node.children)):
                fork, below = ("├─ ", "│  ") if index else ("└─ ", "   ")
                stack.append((child, indent + fork, indent + below))
    return lines


@dataclass(slots=True)
class _Extent:
    """The columns a subtree takes on each side of its stem, and where its daughters' stems are."""

    left: int
    right: int
    offsets: list[int]


def _measure(root: Node) -> dict[Node, _Extent]:
    nodes = [root]
    for node in nodes:
        nodes += node.children
    extents: dict[Node, _Extent] = {}
    for node in reversed(nodes):
        stems, end = [], -_GAP
        for child in node.children:
            stems.append(end + _GAP + extents[child].left)
            end = stems[-1] + extents[child].right
        middle = (stems[0] + stems[-1]) // 2 if stems else 0
        middle = next((stem for stem in stems if abs(stem - middle) <= 1), middle)
        width = max(columns(node.label), columns(node.word or ""), 1)
        left = (width - 1) // 2
        extents[node] = _Extent(
            max(left, middle), max(width - left, end - middle), [stem - middle for stem in stems]
        )
    return extents


def _top_down(root: Node, style: Style) -> list[str] | None:
    extents = _measure(root)
    if extents[root].left + extents[root].right > style.width:
        return None
    rows: defaultdict[int, str] = defaultdict(str)

    def put(row: int, column: int, text: str) -> None:
        rows[row] += " " * (column - columns(rows[row])) + text

    def centre(row: int, stem: int, text: str) -> None:
        put(row, stem - (max(columns(text), 1) - 1) // 2, text)

    stack = [(root, 0, extents[root].left)]
    while stack:
        node, row, stem = stack.pop()
        centre(row, stem, node.label)
        if offsets := extents[node].offsets:
            put(row + 1, stem + offsets[0], style.draw(_branches(offsets)))
            for child, offset in zip(reversed(node.children), reversed(offsets), strict=True):
                stack.append((child, row + 2, stem + offset))
        elif node.word is not None:
            put(row + 1, stem, style.draw("│"))
            centre(row + 2, stem, node.word)
    return [rows[row] for row in range(len(rows))]


def _branches(offsets: list[int]) -> str:
    """The line that joins a mother, at offset 0, to her daughters."""
    if len(offsets) == 1:
        return "│"
    strokes = dict.fromkeys(offsets, "┬") | {offsets[0]: "┌", offsets[-1]: "┐"}
    strokes[0] = "┼" if 0 in strokes else "┴"
    return "".join(strokes.get(column, "─") for column in range(offsets[0], offsets[-1] + 1))
