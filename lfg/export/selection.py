"""The part of a result that is shown."""

from __future__ import annotations

from collections.abc import Iterator
from decimal import Decimal
from itertools import count
from typing import TYPE_CHECKING

from lfg.errors import LimitError
from lfg.solver.structures import Analysis, Failure

if TYPE_CHECKING:
    from lfg.solver.result import Result

DEFAULT_LIMIT = 10


class Selection:
    """The first `limit` analyses of a result, or all with None.

    A LimitError met while they are built ends the iteration and turns the status to `limit`.
    """

    def __init__(self, result: Result, limit: int | None) -> None:
        if limit is not None and limit < 0:
            raise ValueError(f"limit must be 0 or more, or None, not {limit}")
        self.result = result
        self.limit = limit
        self.interruption: Failure | None = None

    def __iter__(self) -> Iterator[Analysis]:
        if self.result.status != "parsed" or self.limit == 0:
            return
        places = count() if self.limit is None else range(self.limit)
        try:
            for _, analysis in zip(places, self.result, strict=False):
                yield analysis
        except LimitError as error:
            self.interruption = Failure("limit", str(error))

    @property
    def status(self) -> str:
        """`parsed`, `rejected` or `limit`."""
        return "limit" if self.interruption else self.result.status

    @property
    def failure(self) -> Failure | None:
        """Why the status is not `parsed`."""
        return self.interruption or self.result.failure


def digits(number: int) -> str:
    """A count in decimal, of any size: `str` refuses more than 4,300 digits."""
    return f"{Decimal(number):f}"
