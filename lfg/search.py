"""A result whose analyses are found one at a time, as those of the companion formalisms are."""

from __future__ import annotations

import itertools
from collections.abc import Iterator
from typing import Generic, TypeVar

from lfg.errors import LimitError
from lfg.solver.structures import Failure

Found = TypeVar("Found")


class Search(Generic[Found]):
    """`count`, `status` and `failure` are as in `lfg.Result`. Only `count` needs every analysis."""

    def __init__(self, sentence: str, refusal: str = "") -> None:
        self.sentence = sentence
        self._found: list[Found] = []
        self._limit = refusal

    def _next(self) -> Found | None:
        """The next analysis, or None once there are no more."""
        raise NotImplementedError

    def _rejection(self) -> Failure:
        """Why the search has ended with nothing."""
        raise NotImplementedError

    def __iter__(self) -> Iterator[Found]:
        for index in itertools.count():
            if index == len(self._found) and not self._find_one():
                if self._limit:
                    raise LimitError(self._limit)
                return
            yield self._found[index]

    def __bool__(self) -> bool:
        return bool(self._found) or self._find_one()

    @property
    def count(self) -> int | None:
        """The number of analyses, or None if a limit was reached."""
        while self._find_one():
            pass
        return None if self._limit else len(self._found)

    @property
    def status(self) -> str:
        parsed = bool(self)
        return "limit" if self._limit else "parsed" if parsed else "rejected"

    @property
    def failure(self) -> Failure | None:
        if self.status == "parsed":
            return None
        return Failure("limit", self._limit) if self._limit else self._rejection()

    def _find_one(self) -> bool:
        try:
            found = self._next()
        except LimitError as error:
            self._limit, found = str(error), None
        if found is not None:
            self._found.append(found)
        return found is not None
