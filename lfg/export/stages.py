"""A trace as text: each stage of the pipeline under its own heading."""

from __future__ import annotations

from collections.abc import Iterator
from typing import TYPE_CHECKING

from lfg.export.style import Style, columns, pad
from lfg.export.text import verdict, write_analysis
from lfg.export.tree import Node, draw_outline, draw_tree
from lfg.model.display import show
from lfg.model.lattice import Lattice

if TYPE_CHECKING:
    from lfg.solver.pipeline import NumberedTree
    from lfg.solver.trace import Trace


def write_trace(trace: Trace, style: Style) -> Iterator[str]:
    """The stages that the sentence reached, then its verdict."""
    yield f"{style.text(trace.result.sentence)}\n\n"
    for number, (title, lines) in enumerate(_stages(trace, style), 1):
        heading = f"{number}. {title}"
        body = "\n".join(line.rstrip() for line in lines) or "(none)"
        yield f"{heading}\n{style.draw('─' * len(heading))}\n{body}\n\n"
    yield f"{style.notation(verdict(trace.result))}\n"


def _stages(trace: Trace, style: Style) -> Iterator[tuple[str, list[str]]]:
    yield "Words", _words(trace.lattice, style)
    if trace.tree is None:
        return
    title = "Numbered tree (the nearest miss)" if trace.failure else "Numbered tree"
    yield title, draw_tree(_nodes(trace.tree, style, annotated=False), style)
    for title, tree in ("Annotated tree", trace.tree), ("Instantiated tree", trace.instantiated):
        if tree is not None:
            yield title, draw_outline(_nodes(tree, style, annotated=True), style)
    for title, schemata in (
        ("F-description", trace.description),
        ("Canonical form", trace.canonical),
    ):
        if schemata is not None:
            yield title, [style.notation(show(schema)) for schema in schemata]
    if trace.table is not None:
        yield "FTable", _table(trace, style)
    if trace.failure is not None:
        yield "Validation", [style.notation(str(trace.failure))]
    elif trace.analysis is not None:
        yield "Validation", ["consistent, complete and coherent; every constraint holds"]
    if trace.analysis is not None:
        yield "Analysis", [write_analysis(trace.analysis, style)]


def _words(lattice: Lattice, style: Style) -> list[str]:
    categories: dict[tuple[int, int, str], list[str]] = {}
    for word in sorted(lattice.words, key=lambda word: (word.start, word.end)):
        categories.setdefault((word.start, word.end, word.text), []).append(word.entry.category)
    rows = [
        (f"{start}-{end}", text, ", ".join(found))
        for (start, end, text), found in categories.items()
    ]
    return _align(rows + [("?", text, "not in the lexicon") for text in lattice.unknown], style)


def _table(trace: Trace, style: Style) -> list[str]:
    """Each row's names on a line of their own, since a long chain of heads has many."""
    lines: list[str] = []
    for row in trace.table or ():
        lines.append(style.text(" = ".join(row.names)))
        lines += [f"    {line}" for line in _align(list(row.lines), style) or ["(empty)"]]
    return lines


def _align(rows: list[tuple[str, str]] | list[tuple[str, str, str]], style: Style) -> list[str]:
    cells = [[style.notation(cell) for cell in row] for row in rows]
    widths = [max(map(columns, column)) for column in zip(*cells, strict=True)]
    return ["  ".join(map(pad, row, widths)) for row in cells]


def _nodes(tree: NumberedTree, style: Style, *, annotated: bool) -> Node:
    top = Node("")
    stack = [(tree, top)]
    while stack:
        item, mother = stack.pop()
        node = Node(style.text(f"{item.category}:{item.number}"))
        word = None if item.word is None else style.text(item.word)
        if not annotated:
            node.word = word
        else:
            node.notes = [style.notation(show(schema)) for schema in item.schemata]
            if word is not None:
                entry = [style.notation(show(schema)) for schema in item.lexical]
                node.children.append(Node(word, notes=entry))
        mother.children.append(node)
        stack += [(child, node) for child in reversed(item.children)]
    return top.children[0]
