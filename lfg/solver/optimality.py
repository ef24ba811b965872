"""Optimality marks as weights, so that the lightest analyses are the optimal ones."""

from __future__ import annotations

from typing import Final

from lfg.model.ranking import Ranking

_RANK: Final = 1 << 20  # no number of lesser marks in a sentence outweighs a greater one


class Weights:
    """The weight of each mark, and the marks that fail an analysis, at one attempt."""

    def __init__(self, ranking: Ranking, attempt: int = 0) -> None:
        self.attempt = attempt
        self.weights: dict[str, int] = {}
        self.disabled = set(ranking.nogood)
        self.ungrammatical: set[str] = set()
        self.ceiling: int = _RANK ** (len(ranking.ranks) + 1)
        for index, rank in enumerate(reversed(ranking.ranks)):
            for mark in rank.marks:
                self.weights[mark] = _RANK**index * (-1 if mark in rank.preferred else 1)
            self.ungrammatical |= rank.ungrammatical
            if rank.attempt > attempt:
                self.disabled.update(rank.marks)

    def total(self, marks: list[str]) -> int:
        return sum(self.weights.get(mark, 0) for mark in marks)

    def forbidden(self, marks: list[str]) -> list[str]:
        return [mark for mark in marks if mark in self.disabled]


def attempts(ranking: Ranking) -> list[Weights]:
    """The weights for each attempt, in order."""
    numbers = sorted({0, *(rank.attempt for rank in ranking.ranks)})
    return [Weights(ranking, number) for number in numbers]
