"""What a batch does with each of its items, and the grammar that it does it with."""

from __future__ import annotations

import time
from collections.abc import Iterable, Iterator
from typing import NamedTuple, Protocol, TypeVar

from lfg.errors import LimitError
from lfg.export import formats
from lfg.export.selection import DEFAULT_LIMIT, Selection
from lfg.export.style import Style
from lfg.grammar import Grammar, load
from lfg.limits import DEFAULT_MEMORY, Budget, Limits

Item = TypeVar("Item", contravariant=True)
Part = TypeVar("Part", covariant=True)


class Source(NamedTuple):
    """The arguments of `lfg.load`, from which another process gets the same grammar."""

    grammar: str
    lexicons: tuple[str, ...] = ()
    limits: Limits | None = None

    def load(self) -> Grammar:
        return load(self.grammar, self.lexicons, limits=self.limits)


class Task(Protocol[Item, Part]):
    """The work on one item. The task, its items and the parts of its answers must pickle."""

    def run(self, grammar: Grammar, item: Item, /) -> Iterable[Part]:
        """The answer, in parts that can be used as they come. An error ends the batch."""

    def abandon(self, item: Item, cause: str, /) -> Iterable[Part]:
        """The answer for an item that no worker survived."""


class Piece(NamedTuple):
    """Some of a sentence's output. The status of its last piece is the sentence's."""

    text: str
    status: str


class Parsing(NamedTuple):
    """The task of `lfg parse`. The limits hold for the whole of a sentence, output included."""

    format: str = "text"
    style: Style = Style()
    limit: int | None = DEFAULT_LIMIT
    start: str | None = None
    timeout: float | None = None
    max_memory: float | None = DEFAULT_MEMORY
    guess: bool = False

    def run(self, grammar: Grammar, sentence: str) -> Iterator[Piece]:
        write = formats.load(self.format).write_result
        budget = Budget(self.timeout, self.max_memory)
        try:
            result = grammar.parse(
                sentence,
                start=self.start,
                timeout=self.timeout,
                max_memory=self.max_memory,
                guess=self.guess,
            )
            selection = Selection(result, self.limit, budget)
            for text in write(selection, self.style):
                paused = time.monotonic()
                yield Piece(text, selection.status)
                budget.deadline += time.monotonic() - paused  # a slow reader changes no answer
            return
        except (LimitError, MemoryError) as error:
            cause = str(error) or "the machine's memory ran out"
        yield from self.abandon(sentence, cause)

    def abandon(self, sentence: str, cause: str) -> Iterator[Piece]:
        selection = Selection.abandoned(sentence, cause)
        for text in formats.load(self.format).write_result(selection, self.style):
            yield Piece(text, "limit")
