"""Pictures in SVG: the tree and the matrices side by side, with arrows for the mapping φ."""

from __future__ import annotations

from collections.abc import Iterator
from itertools import cycle

from lfg.export.captions import captioned, remark
from lfg.export.nesting import Nesting
from lfg.export.selection import Selection
from lfg.export.style import Style
from lfg.export.svg.elements import (
    COLOURS,
    FAINT,
    Drawing,
    document,
    element,
    line,
    paragraph,
    path,
    stack,
)
from lfg.export.svg.matrix import Matrices
from lfg.export.svg.tree import Tree
from lfg.export.text import verdict
from lfg.export.traversal import Structure
from lfg.solver.structures import Analysis, CStructure

__all__ = ["matrix_svg", "tree_svg", "write_analysis", "write_result"]

_TEXT_WIDTH = 900


def tree_svg(item: Analysis | CStructure) -> str:
    """The tree alone. Each node is a `<g class="node" data-f="ID">` that begins with a `<rect>`."""
    if isinstance(item, CStructure):
        return document(Tree(item).draw({}), "c-structure")
    nesting = Nesting.of(item)
    return document(Tree(item.cstructure, nesting.links).draw(_colours(nesting)), "c-structure")


def matrix_svg(item: Analysis | Structure) -> str:
    """The matrices alone. Each is a `<g class="fs" data-f="ID">` that begins with a `<rect>`.

    The groups are not nested. A pointer to a shared structure is a `<g class="ref" data-f="ID">`.
    """
    nesting = Nesting.of(item) if isinstance(item, Analysis) else Nesting([item])
    return document(Matrices(nesting, _colours(nesting)).drawing, "f-structure")


def write_analysis(analysis: Analysis, style: Style) -> str:
    """The document for one analysis."""
    return encodable(document(_linked(analysis), "c-structure and f-structure"), style)


def write_result(selection: Selection, style: Style) -> Iterator[str]:
    """One document on one line: the sentence, its verdict, and its analyses one below another."""
    result = selection.result
    parts = []
    shown = 0
    for heading, analysis in captioned(selection):
        shown += 1
        if heading:
            parts.append(line(heading, 13, fill=FAINT))
        parts.append(_linked(analysis))
    if last := remark(selection, shown):
        parts.append(paragraph(last, 13, _TEXT_WIDTH, fill=FAINT))
    width = max([_TEXT_WIDTH, *(part.width for part in parts)])
    title = paragraph(result.sentence, 18, width), paragraph(verdict(result), 13, width, fill=FAINT)
    yield encodable(document(stack([stack(title, 2), *parts], 20), result.sentence), style) + "\n"


def _colours(nesting: Nesting) -> dict[int, str]:
    """A colour for each f-structure that a node maps to."""
    return dict(zip(dict.fromkeys(node.f for node in nesting.links), cycle(COLOURS)))


def _linked(analysis: Analysis) -> Drawing:
    """The tree and the matrices, with an arrow to each f-structure from its highest node."""
    nesting = Nesting.of(analysis)
    colours = _colours(nesting)
    sources = {node.f: node for node in reversed(nesting.links)}
    tree = Tree(analysis.cstructure, nesting.links, sources.values())
    matrices = Matrices(nesting, colours)
    ways = {f: tree.way_out(node) for f, node in sources.items()}
    # Arrows run level through both drawings, and change height only in the gutter between them.
    climb = max((abs(matrices.doors[f][1] - y) for f, (_, y) in ways.items()), default=0)
    start = tree.width + 14
    end = start + min(50 + climb / 6, 220)
    middle = (start + end) / 2
    arrows = []
    for f, (steps, y) in ways.items():
        x, door = matrices.doors[f]
        tip, colour = end + x - 1, colours[f]
        steps += "H", start, "C", middle, y, middle, door, end, door, "H", tip - 6
        shaft = path(*steps, stroke=colour, stroke_opacity=0.7, stroke_dasharray="4 2.5")
        head = path("M", tip, door, "l -7 -2.7 v 5.4 z", fill=colour)
        arrows.append(element("g", shaft + head, class_="phi", data_f=f))
    markup = "".join(arrows) + tree.draw(colours).markup + matrices.drawing.at(end, 0)
    return Drawing(markup, end + matrices.drawing.width, max(tree.height, matrices.drawing.height))


def encodable(markup: str, style: Style) -> str:
    """XML with no declaration is read as UTF-8, so in any other encoding it keeps to ASCII."""
    if style.encoding.lower().replace("-", "").replace("_", "") == "utf8":
        return markup
    return markup.encode("ascii", "xmlcharrefreplace").decode("ascii")
