"""The nearest miss of a rejected sentence: a tree with few faults, found by a beam search."""

from __future__ import annotations

from typing import Final

from lfg.chart.evaluator import BLANK, Outcome
from lfg.chart.forest import (
    DAUGHTER,
    PHRASE,
    PREFIX,
    UNION,
    WORD,
    Packed,
    Tree,
    count,
    parts_first,
    trees,
)
from lfg.solver.packed.solver import PackedSolver

Candidate = tuple[int, int, int, Packed | None]
"""A weight, a number of faults, a class, and the one derivation that has them."""

_NOTHING: Final[list[Candidate]] = [(0, 0, BLANK, None)]
_ROUNDS: Final = ((1, 60, 12), (2, 20, 8), (1_000_000, 2, 2))
"""For each search: the most faults, and how many sound and faulty classes a node keeps."""


def nearest_miss(forest: Packed, start: str, solver: PackedSolver) -> Tree | None:
    """The best tree of a counted context-free forest, by faults and then by marks."""
    order = parts_first(forest)
    for most, sound, faulty in _ROUNDS:
        search = _Search(solver, start, most, sound, faulty)
        for node in order:
            solver.budget.check()
            search.visit(node, node is forest)
        for _, _, _, best in search.candidates[forest][:1]:
            assert best is not None
            count(best)
            return next(trees(best))
    return None


class _Search:
    def __init__(
        self, solver: PackedSolver, start: str, most: int, sound: int, faulty: int
    ) -> None:
        self.start = start
        self.solver = solver
        self.most = most
        self.sound = sound
        self.faulty = faulty
        self.candidates: dict[Packed, list[Candidate]] = {}

    def outcomes(self, node: Packed, left: int, right: int, spare: int) -> list[Outcome]:
        solver = self.solver
        if node.kind == PREFIX:
            return [] if not spare and solver.conflict(left, right) else solver.merge(left, right)
        if node.kind == DAUGHTER:
            return solver.lift(node.subject, left)
        if node.kind == PHRASE:
            return solver.close(node.subject, left)
        return solver.word(node.subject) if node.kind == WORD else [(left, 0, (), True)]

    def visit(self, node: Packed, is_root: bool) -> None:
        unit = self.solver.fault_weight
        best: dict[int, tuple[int, Packed | None, Packed | None, tuple[int, ...]]] = {}
        for left, right, _, _ in node.edges:
            for weight, faults, kind, first in self.candidates[left] if left else _NOTHING:
                for more, others, other, second in self.candidates[right] if right else _NOTHING:
                    spare = self.most - faults - others
                    if spare < 0:
                        break
                    if is_root:
                        outcomes = self.solver.accept(self.start, kind)
                    else:
                        outcomes = self.outcomes(node, kind, other, spare)
                    for result, extra, choices, _ in outcomes:
                        total = weight + more + extra
                        if result not in best or total < best[result][0]:
                            best[result] = (total, first, second, choices)
        kept: list[Candidate] = []
        room = [self.sound, self.faulty]
        for result in sorted(best, key=lambda result: best[result][0]):
            total, first, second, choices = best[result]
            faults = (total + unit // 2) // unit
            if faults <= self.most and room[faults > 0]:
                room[faults > 0] -= 1
                copy = Packed(UNION if is_root else node.kind, node.subject)
                copy.edges.append((first, second, 0, choices))
                kept.append((total, faults, result, copy))
        self.candidates[node] = kept
