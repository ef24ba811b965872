"""The default output: a tree and an attribute-value matrix for each analysis."""

from __future__ import annotations

from collections.abc import Iterator
from typing import TYPE_CHECKING

from lfg.export.matrix import draw_matrices
from lfg.export.selection import Selection, digits
from lfg.export.style import Style
from lfg.export.traversal import unattached
from lfg.export.tree import Node, draw_tree
from lfg.solver.structures import Analysis, CStructure

if TYPE_CHECKING:
    from lfg.solver.result import Result


def write_analysis(analysis: Analysis, style: Style) -> str:
    """The tree, then the matrices. A node names its f-structure unless that is its mother's."""
    others = unattached(analysis)
    blank = {other.id for other in others if not other and not other.attributes}
    linked: set[int] = set()
    top = Node("")
    stack: list[tuple[CStructure, Node, int | None]] = [(analysis.cstructure, top, None)]
    while stack:
        item, mother, mother_f = stack.pop()
        label = item.category
        if item.f != mother_f and item.f not in blank:
            linked.add(item.f)
            label += f":f{item.f}"
        node = Node(style.text(label), None if item.word is None else style.text(item.word))
        mother.children.append(node)
        stack += [(child, node, item.f) for child in reversed(item.children)]
    roots = [analysis.fstructure, *(other for other in others if other.id not in blank)]
    return "\n".join([*draw_tree(top.children[0], style), "", *draw_matrices(roots, linked, style)])


def write_result(selection: Selection, style: Style) -> Iterator[str]:
    """The sentence and its verdict, then each analysis as it is built."""
    result = selection.result
    yield f"{style.text(result.sentence)}\n{style.notation(verdict(result))}\n\n"
    total = (result.count or 0) + (result.suboptimal or 0)
    shown = 0
    for shown, analysis in enumerate(selection, 1):
        if heading := heading_of(analysis, shown, total):
            yield f"{style.text(heading)}\n\n"
        yield f"{write_analysis(analysis, style)}\n\n"
    if selection.interruption:
        yield f"{style.notation(str(selection.interruption))}\n\n"
    elif 0 < shown < total:
        yield f"({digits(total - shown)} more not shown)\n\n"


def verdict(result: Result) -> str:
    """The count as XLE writes it, `1+2` for one optimal and two suboptimal, or the failure.

    Any guessed words follow.
    """
    words = ", ".join(f'"{word}"' for word in result.guessed)
    return f"{_outcome(result)} (guessed: {words})" if words else _outcome(result)


def _outcome(result: Result) -> str:
    if result.status == "limit":
        return str(result.failure)
    if result.status == "rejected":
        return f"0 analyses: {result.failure}"
    count = digits(result.count or 0)
    if result.suboptimal:
        count += f"+{digits(result.suboptimal)}"
    noun = "analysis" if count == "1" else "analyses"
    return f"*{count} {noun} (marked ungrammatical)" if result.ungrammatical else f"{count} {noun}"


def heading_of(analysis: Analysis, number: int, total: int) -> str:
    if total == 1 and not analysis.marks:
        return ""
    remarks = [] if analysis.optimal else ["suboptimal"]
    if analysis.marks:
        remarks.append(f"marks: {' '.join(analysis.marks)}")
    heading = f"Analysis {number} of {digits(total)}"
    return f"{heading} ({'; '.join(remarks)})" if remarks else heading
