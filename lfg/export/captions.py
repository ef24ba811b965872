"""The words that stand round the analyses of a sentence in a picture."""

from __future__ import annotations

from collections.abc import Iterator

from lfg.export.selection import Selection, digits
from lfg.export.text import heading_of
from lfg.solver.structures import Analysis


def captioned(selection: Selection) -> Iterator[tuple[str, Analysis]]:
    """Each analysis with its heading, which is empty if there is nothing to tell."""
    for number, analysis in enumerate(selection, 1):
        yield heading_of(analysis, number, _total(selection)), analysis


def remark(selection: Selection, shown: int) -> str:
    """What to say after `shown` analyses about the rest, if anything."""
    if selection.interruption:
        return str(selection.interruption)
    rest = _total(selection) - shown
    return f"({digits(rest)} more not shown)" if shown and rest > 0 else ""


def _total(selection: Selection) -> int:
    return (selection.result.count or 0) + (selection.result.suboptimal or 0)
