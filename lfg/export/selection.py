"""The part of a result that is shown."""

from __future__ import annotations

import time
from collections.abc import Iterator
from decimal import Decimal
from itertools import count
from typing import TYPE_CHECKING, NamedTuple, cast

from lfg.errors import LimitError
from lfg.limits import Budget
from lfg.solver.structures import Analysis, Failure

if TYPE_CHECKING:
    from lfg.solver.result import Result

DEFAULT_LIMIT = 10


class _Unfinished(NamedTuple):
    """What a format reads of a result, for a sentence whose work was cut short."""

    sentence: str
    failure: Failure
    status: str = "limit"
    suboptimal: int | None = None
    count: int | None = None  # type: ignore[assignment]
    ungrammatical: bool = False
    guessed: tuple[str, ...] = ()


class Selection:
    """The first `limit` analyses of a result, or all with None.

    A LimitError met while they are built ends the iteration and turns the status to `limit`.
    A result gives each of its steps the full limits; a `budget` bounds them all together.
    """

    def __init__(self, result: Result, limit: int | None, budget: Budget | None = None) -> None:
        if limit is not None and limit < 0:
            raise ValueError(f"limit must be 0 or more, or None, not {limit}")
        self.result = result
        self.limit = limit
        self.interruption: Failure | None = None
        self._budget = budget
        if budget is not None and result.status != "limit":
            self._settle()

    @classmethod
    def abandoned(cls, sentence: str, cause: str) -> Selection:
        """The status `limit` for a sentence that has no result."""
        return cls(cast("Result", _Unfinished(sentence, Failure("limit", cause))), 0)

    def __iter__(self) -> Iterator[Analysis]:
        if self.result.status != "parsed" or self.limit == 0:
            return
        total = (self.result.count or 0) + (self.result.suboptimal or 0)
        analyses = iter(self.result)
        try:
            for place in count() if self.limit is None else range(self.limit):
                if self._budget is not None:
                    if place == total:
                        return
                    self._budget.check()
                    self._pass_on_time()
                if (analysis := next(analyses, None)) is None:
                    return
                yield analysis
        except LimitError as error:
            self.interruption = self._failure(str(error))

    @property
    def status(self) -> str:
        """`parsed`, `rejected` or `limit`."""
        return "limit" if self.interruption else self.result.status

    @property
    def failure(self) -> Failure | None:
        """Why the status is not `parsed`."""
        return self.interruption or self.result.failure

    def _settle(self) -> None:
        """Work out the lazy parts of the verdict now, in the time that is left."""
        result = self.result
        self._pass_on_time()
        try:
            if result.status == "parsed":
                _ = result.ungrammatical
            elif (failure := result.failure) and failure.kind == "limit":
                failure = self._failure(failure.message)
                self.result = cast(
                    "Result", _Unfinished(result.sentence, failure, "rejected", 0, 0)
                )
        except LimitError as error:
            self.result = cast("Result", _Unfinished(result.sentence, self._failure(str(error))))

    def _pass_on_time(self) -> None:
        """Give the result's next step only the time that is left."""
        if self._budget is not None and self._budget.seconds is not None:
            self.result._budget.seconds = max(0.0, self._budget.deadline - time.monotonic())

    def _failure(self, message: str) -> Failure:
        """A limit that names the time of the whole sentence, not that of its last step."""
        if self._budget is not None and self._budget.seconds is not None:
            step, whole = self.result._budget.seconds, self._budget.seconds
            message = message.replace(f" {step:g} s ", f" {whole:g} s ")
        return Failure("limit", message)


def digits(number: int) -> str:
    """A count in decimal, of any size: `str` refuses more than 4,300 digits."""
    return f"{Decimal(number):f}"
