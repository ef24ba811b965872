"""Backtracking over the choices in disjunctions and uncertain paths."""

from __future__ import annotations

from collections.abc import Iterator

from lfg.limits import Budget
from lfg.solver.ftable import FTable


def explore(budget: Budget, tolerant: bool = False) -> Iterator[FTable]:
    """Fresh tables, one for each way to choose.

    The caller does the same work on each. Tables are never copied: each replays the choices of
    the last one up to the latest that has an option left, so a failure prunes all that follows it.
    """
    script: list[int] = []
    while True:
        table = FTable(tolerant)
        table.script = script
        yield table
        widths = table.widths
        script = script + [0] * (len(widths) - len(script))
        while script and script[-1] + 1 >= widths[len(script) - 1]:
            script.pop()
        if not script:
            return
        script[-1] += 1
        budget.check()
