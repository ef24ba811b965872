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
_ROUNDS: Final = ((1, 60, 12), (1, 200, 150), (2, 20, 8), (2, 60, 80), (4, 10, 20), (10**6, 2, 2))
"""For each search: the most faults, and how many sound and faulty classes a node keeps."""

_MOST_STEPS: Final = 25_000  # of a search that is wider than the first; steps keep it repeatable


def nearest_miss(forest: Packed, start: str, solver: PackedSolver) -> Tree | None:
    """The best tree of a counted context-free forest, by faults and then by marks."""
    order = parts_first(forest)
    exhausted = 0  # there is no tree with so few faults
    for most, sound, faulty in _ROUNDS:
        if most <= exhausted:
            continue
        search = _Search(solver, start, most, sound, faulty)
        for node in order:
            solver.budget.check()
            search.visit(node, node is forest)
            if faulty > _ROUNDS[0][2] and search.steps > _MOST_STEPS:
                break
        if forest in search.candidates and not search.dropped:
            exhausted = most
        for _, _, _, best in search.candidates.get(forest, [])[:1]:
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
        self.steps = 0
        self.dropped = False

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
                    self.steps += 1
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
        # A class that wants what the sentence cannot supply has one more fault to come.
        foreseen = {
            result: found[0] + (0 if self.solver.promising(result) else unit)
            for result, found in best.items()
        }
        for result in sorted(best, key=foreseen.__getitem__):
            total, first, second, choices = best[result]
            faults = (total + unit // 2) // unit
            expected = (foreseen[result] + unit // 2) // unit
            if expected > self.most:
                break
            if not room[expected > 0]:
                self.dropped = True
            else:
                room[expected > 0] -= 1
                copy = Packed(UNION if is_root else node.kind, node.subject)
                copy.edges.append((first, second, 0, choices))
                kept.append((total, faults, result, copy))
        self.candidates[node] = sorted(kept, key=lambda candidate: candidate[0])
