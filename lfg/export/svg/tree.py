"""A c-structure as a drawing."""

from __future__ import annotations

from collections.abc import Collection, Mapping
from dataclasses import dataclass, field
from itertools import accumulate

from lfg.export.svg.elements import (
    FAINT,
    INK,
    Drawing,
    backdrop,
    element,
    escaped,
    path,
    text,
    text_width,
)
from lfg.solver.structures import CStructure

_SIZE = 14
_WORD_SIZE = 15
_INDEX_SIZE = 10
_HALF = 11  # half the height of a label
_LEVEL = 46
_GAP = 10
_TRACK = 6  # between arrows that run side by side

Point = tuple[float, float]


@dataclass(eq=False)
class _Label:
    """A category, or with no `node` a word. `x` is relative to the mother until it is placed."""

    text: str
    node: CStructure | None
    depth: int
    index: str = ""
    x: float = 0
    track: int = 0  # how far its arrow rises to clear the labels on its right
    daughters: list[_Label] = field(default_factory=list)

    @property
    def half(self) -> float:
        size = _SIZE if self.node else _WORD_SIZE
        return (text_width(self.text, size) + text_width(self.index, _INDEX_SIZE)) / 2 + 2


class Tree:
    """A laid-out tree. `links` show their f-structure's id; arrows will leave from `sources`."""

    def __init__(
        self,
        root: CStructure,
        links: Collection[CStructure] = (),
        sources: Collection[CStructure] = (),
    ) -> None:
        self._labels = _labels(root, set(links))
        self.width = _place(self._labels)
        leaving = set(sources)
        self._sources: dict[CStructure, _Label] = {}
        tracks = [0] * (self._labels[-1].depth + 1)
        depth = -1
        for label in reversed(self._labels):
            if label.node and label.node in leaving:
                self._sources[label.node] = label
                if label.depth == depth:
                    label.track = tracks[depth] = tracks[depth] + 1
            depth = label.depth
        steps = (_LEVEL + _TRACK * count for count in tracks[1:])
        self._levels = list(accumulate(steps, initial=_HALF))
        self.height = self._levels[-1] + _HALF

    def way_out(self, node: CStructure) -> tuple[list[str | float], float]:
        """The start of a path from a source to the right, clear of all labels, and its last y."""
        label = self._sources[node]
        x, y = label.x + label.half, self._levels[label.depth]
        if not label.track:
            return ["M", x, y], y
        top = y - _HALF - _TRACK * label.track
        return ["M", x - 2, y - 3, "Q", x + 2, top, x + 14, top], top

    def draw(self, colours: Mapping[int, str]) -> Drawing:
        """The tree, with each category in the colour of its f-structure."""
        branches: list[str | float] = []
        parts = []
        for label in self._labels:
            y = self._levels[label.depth]
            for daughter in label.daughters:
                below = self._levels[daughter.depth] - _HALF
                branches += "M", label.x, y + _HALF, "L", daughter.x, below
            if label.node:
                parts.append(_category(label, label.node.f, y, colours.get(label.node.f, INK)))
            else:
                word = text(label.text, label.x, y, _WORD_SIZE, class_="word", font_style="italic")
                parts.append(word)
        lines = path(*branches, stroke=FAINT, stroke_linecap="round") if branches else ""
        markup = element("g", lines + "".join(parts), class_="tree", text_anchor="middle")
        return Drawing(markup, self.width, self.height)


def _category(label: _Label, f: int, y: float, colour: str) -> str:
    content = escaped(label.text)
    if label.index:
        content += element("tspan", label.index, dx=1, dy=3, font_size=_INDEX_SIZE)
    markup = backdrop(label.x - label.half, y - _HALF, 2 * label.half, 2 * _HALF)
    markup += element("text", content, x=label.x, y=y + 4.5, font_size=_SIZE, fill=colour)
    return element("g", markup, class_="node", data_f=f)


def _labels(root: CStructure, links: set[CStructure]) -> list[_Label]:
    """The labels level by level, each level from the left."""
    labels = [_Label(root.category, root, 0)]
    for label in labels:
        if node := label.node:
            depth = label.depth + 1
            label.index = str(node.f) if node in links else ""
            label.daughters = [_Label(child.category, child, depth) for child in node.children]
            if not label.daughters:
                label.daughters = [_Label(node.word or "ε", None, depth)]
            labels += label.daughters
    return labels


def _place(labels: list[_Label]) -> float:
    """Set each x, and give the width. Sisters pack closely, but words stay in their order."""
    # The outline of a subtree: its left and right edge on each level, and those of its words.
    outlines: dict[_Label, tuple[list[Point], Point]] = {}
    for label in reversed(labels):
        own = -label.half, label.half
        if not label.daughters:
            outlines[label] = [own], own
            continue
        edges, (first, last) = outlines.pop(label.daughters[0])
        for daughter in label.daughters[1:]:
            others, (start, end) = outlines.pop(daughter)
            overlaps = (mine[1] - other[0] for mine, other in zip(edges, others, strict=False))
            x = daughter.x = max(max(overlaps) + _GAP, last - start)
            last = end + x
            for level, (left, right) in enumerate(others):
                if level < len(edges):
                    edges[level] = edges[level][0], right + x
                else:
                    edges.append((left + x, right + x))
        if middle := label.daughters[-1].x / 2:
            for daughter in label.daughters:
                daughter.x -= middle
            edges = [(left - middle, right - middle) for left, right in edges]
        outlines[label] = [own, *edges], (first - middle, last - middle)
    edges, _ = outlines[labels[0]]
    labels[0].x = -min(left for left, _ in edges)
    for label in labels:
        for daughter in label.daughters:
            daughter.x += label.x
    return labels[0].x + max(right for _, right in edges)
