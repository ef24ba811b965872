"""A result that was read back, and so has no grammar behind it."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass
from itertools import islice

from lfg.export.selection import Selection
from lfg.solver.result import Result
from lfg.solver.structures import Analysis, Failure


@dataclass(eq=False, repr=False)
class StoredResult(Result):
    """It iterates over the analyses that were saved, which may be fewer than `count`."""

    sentence: str
    status: str
    count: int | None
    suboptimal: int | None
    analyses: tuple[Analysis, ...]
    failure: Failure | None = None
    ungrammatical: bool = False
    guessed: tuple[str, ...] = ()
    tokens = ()
    unknown = ()

    def __iter__(self) -> Iterator[Analysis]:
        return iter(self.analyses)

    def __bool__(self) -> bool:
        return self.status == "parsed"


class StoredSelection(Selection):
    """Saved analyses are shown whatever the status: a limit may have come after them."""

    def __iter__(self) -> Iterator[Analysis]:
        return islice(self.result, self.limit)
