"""Graphviz: for each analysis a graph with the tree beside the f-structure."""

from __future__ import annotations

from collections.abc import Iterator
from html import escape

from lfg.export.governors import arcs
from lfg.export.selection import Selection
from lfg.export.style import Style
from lfg.export.surface import descend
from lfg.export.text import verdict
from lfg.export.traversal import Structure, attributes
from lfg.solver.structures import Analysis, FSet

_ID = 'color="#1f5fa8"'
_UNICODE = Style()


def write_analysis(analysis: Analysis, style: Style) -> str:
    """One graph."""
    return _graph([], [*_tree(analysis), *_fstructure(analysis)], style)


def write_result(selection: Selection, style: Style) -> Iterator[str]:
    """A graph for each analysis. With none to show, or at a limit, one that has the verdict."""
    result = selection.result
    number = 0
    for number, analysis in enumerate(selection, 1):
        heading = f"Analysis {number}{'' if analysis.optimal else ', suboptimal'}"
        if analysis.marks:
            heading += f" (marks: {' '.join(analysis.marks)})"
        body = [*_tree(analysis), *_fstructure(analysis)]
        yield _graph([result.sentence, heading], body, style) + "\n"
    if selection.failure or not number:
        outcome = str(selection.failure or verdict(result))
        yield _graph([result.sentence, outcome], [], style) + "\n"


def _graph(title: list[str], body: list[str], style: Style) -> str:
    lines = [
        'graph [fontname="Helvetica", labelloc=t, nodesep=0.25, ranksep=0.3];',
        'node [fontname="Helvetica", fontsize=12, shape=plain];',
        'edge [fontname="Helvetica", fontsize=10, arrowsize=0.7];',
    ]
    if title:
        lines.append(f"label=<{'<br/>'.join(map(_text, title))}>;")
    text = "\n".join(["digraph analysis {", *(f"  {line}" for line in lines + body), "}"])
    encoding = "utf-8" if style.encoding.lower().startswith("utf") else "ascii"
    return text.encode(encoding, "xmlcharrefreplace").decode(encoding)


def _tree(analysis: Analysis) -> Iterator[str]:
    """A node shows the id of its f-structure where that differs from its mother's."""
    yield "subgraph cstructure { edge [arrowhead=none];"  # a cluster would lose the word order
    numbers = {}
    for number, (node, mother) in enumerate(descend(analysis.cstructure), 1):
        numbers[node] = number
        label = _text(node.category)
        if mother is None or mother.f != node.f:
            label += f"<font {_ID}>:f{node.f}</font>"
        yield f"  c{number} [label=<{label}>, ordering=out];"
        if mother is not None:
            yield f"  c{numbers[mother]} -> c{number};"
        if node.word is not None:
            yield f"  w{number} [label=<<i>{_text(node.word)}</i>>];"
            yield f"  c{number} -> w{number};"
    yield "}"


def _fstructure(analysis: Analysis) -> Iterator[str]:
    yield "subgraph fstructure {"
    for structure in analysis.structures.values():
        yield f"  f{structure.id} [label=<{_table(structure)}>];"
        for _, function, value in arcs(structure):
            yield f"  f{structure.id} -> f{value.id} [label=< {_text(function)} >];"
    yield "}"


def _table(structure: Structure) -> str:
    values, name, shape = attributes(structure), f"f{structure.id}", ""
    if isinstance(structure, FSet):
        values += [("∈", member) for member in structure.members]
        name, shape = f"{name} {{ }}", ' style="rounded"'
    rows = [f'<tr><td colspan="2"><font {_ID}>{name}</font></td></tr>']
    rows += [
        f'<tr><td align="left">{_text(key)} </td><td align="left">{_text(str(value))}</td></tr>'
        for key, value in values
        if not isinstance(value, Structure)
    ]
    return f'<table cellborder="0" cellspacing="1" cellpadding="1"{shape}>{"".join(rows)}</table>'


def _text(text: str) -> str:
    """Text for an HTML-like label, which may not be empty and where `\\N` is the node's name."""
    shown = escape(_UNICODE.text(text), quote=False)
    return shown.replace("\\", "\\\\").replace("]", "&#93;") or " "
