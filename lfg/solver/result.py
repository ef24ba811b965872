"""The result of parsing one sentence."""

from __future__ import annotations

from collections.abc import Iterator
from functools import cached_property
from typing import TYPE_CHECKING

from lfg.errors import LimitError
from lfg.limits import Budget, bulk_work
from lfg.model.lattice import Lattice, Token
from lfg.solver.engine import Engine, Solved
from lfg.solver.readout import read_out
from lfg.solver.structures import Analysis, Failure

if TYPE_CHECKING:
    from lfg.solver.diagnosis import Diagnosis


class Result:
    """The analyses of a sentence, counted exactly and made as they are asked for, best first.

    `count` is the number of optimal analyses and `suboptimal` that of the rest. Both are None
    when a limit was reached, and `status` is then "limit" instead of "parsed" or "rejected".
    `guessed` lists the words whose readings are guesses, and `unknown` those that have none.
    """

    def __init__(
        self,
        sentence: str,
        engine: Engine,
        lattice: Lattice,
        start: str | None,
        budget: Budget,
        *,
        guessable: bool = False,
        refusal: LimitError | None = None,
    ) -> None:
        self.sentence = sentence
        self.tokens: tuple[Token, ...] = lattice.tokens
        self.guessed: tuple[str, ...] = lattice.guessed
        self.unknown: tuple[str, ...] = tuple(lattice.unknown)
        self.count: int | None = 0
        self.suboptimal: int | None = 0
        self.status = "rejected"
        self._engine = engine
        self._lattice = lattice
        self._guessable = guessable
        self._start = start
        self._budget = budget
        self._solved: Solved | None = None
        self._limit = "" if refusal is None else str(refusal)
        if not lattice.unknown and refusal is None:
            with bulk_work():  # so that an abandoned chart is freed before the collector wakes
                self._solve()
        if self._limit:
            self.status, self.count, self.suboptimal = "limit", None, None
        if self._solved is not None:
            root = self._solved.root
            self.status = "parsed"
            self.count, self.suboptimal = root.best_count, root.count - root.best_count

    def _solve(self) -> None:
        try:
            with bulk_work():
                self._solved = self._engine.solve(self._lattice, self._start, self._budget)
        except LimitError as error:
            self._engine.forget()
            self._limit = str(error)

    def __iter__(self) -> Iterator[Analysis]:
        solved = self._solved
        if solved is None:
            return
        solutions = self._engine.solutions(solved, self._budget)
        while True:
            self._budget.restart()
            with bulk_work():
                _, solution = next(solutions, (None, None))
                if solution is None:
                    return
                optimal = solved.weights.total(solution.table.marks) == solved.root.best
                analysis = read_out(solution, self._engine.declarations, optimal)
            yield analysis

    def __bool__(self) -> bool:
        return self._solved is not None

    def __repr__(self) -> str:
        return f"<Result {self.sentence!r}: {self.status}, {self.count}+{self.suboptimal}>"

    @property
    def failure(self) -> Failure | None:
        """Why there is no analysis. It is worked out when first asked for."""
        return None if self._solved is not None else self._diagnosis.failure

    @cached_property
    def ungrammatical(self) -> bool:
        """Whether the best analysis carries a mark that flags it as ungrammatical."""
        marks = self._solved.weights.ungrammatical if self._solved else set()
        return bool(marks and marks.intersection(next(iter(self)).marks))

    @cached_property
    def _diagnosis(self) -> Diagnosis:
        from lfg.solver.diagnosis import Diagnosis, diagnose

        if self._limit:
            return Diagnosis(Failure("limit", self._limit))
        try:
            self._budget.restart()
            with bulk_work():
                return diagnose(
                    self._engine,
                    self._lattice,
                    self._start,
                    self._budget,
                    guessable=self._guessable,
                )
        except LimitError as error:
            self._engine.forget()
            message = f"the sentence has no analysis, but in looking for the reason {error}"
            return Diagnosis(Failure("limit", message))
