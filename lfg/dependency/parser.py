"""The incremental shift-and-connect parser, and its lazy result."""

from __future__ import annotations

import itertools
from collections.abc import Callable, Hashable, Iterable, Iterator, Sequence
from typing import Any, NamedTuple

from lfg.dependency.faults import blaming
from lfg.dependency.navigation import root
from lfg.dependency.parses import Node, Parse
from lfg.dependency.rules import Connection
from lfg.limits import Budget
from lfg.search import Search
from lfg.solver.structures import Failure

Reading = tuple[str, Sequence[Hashable]]
"""A word with its categories."""


class Syntax(NamedTuple):
    """What the parser asks of a grammar, and the file to blame if that fails."""

    heads: Callable[[Node], Iterable[Connection]]
    deps: Callable[[Node], Iterable[Connection]]
    pass_: Callable[[Node], object]
    select: Callable[[Parse], object] | None
    score: Callable[[Parse], Any] | None
    max_forest: int | None
    file: str | None = None


class Result(Search[Parse]):
    """The parses of a sentence, found as they are asked for.

    `pruned` says that the search so far has dropped something that might have become a parse.
    """

    def __init__(
        self,
        sentence: str,
        readings: Sequence[Reading],
        syntax: Syntax,
        budget: Budget,
        refusal: str = "",
    ) -> None:
        super().__init__(sentence, refusal)
        self.pruned = False
        self._readings = readings
        self._syntax = syntax
        self._budget = budget
        self._search = self._steps()

    def first(self) -> Parse | None:
        """The first parse, with no search for others."""
        return next(iter(self), None)

    def best(self) -> Parse | None:
        """The parse with the least score of all, or the first if the grammar has no `score`."""
        if self._syntax.score is None:
            return self.first()
        with blaming(self._syntax.file):
            return min(self, key=self._syntax.score, default=None)

    def _rejection(self) -> Failure:
        if unknown := dict.fromkeys(f'"{word}"' for word, found in self._readings if not found):
            return Failure("unknown-word", f"not in the lexicon: {', '.join(unknown)}")
        return Failure("no-tree", "the grammar allows no tree over all the words")

    def _next(self) -> Parse | None:
        with blaming(self._syntax.file):
            return next(self._search, None)

    def _steps(self) -> Iterator[Parse]:
        """Depth first, with the alternatives for each word read so far on a stack."""
        length = len(self._readings)
        known = length and all(categories for _, categories in self._readings)
        stack = [self._step(Parse())] if known else []
        while stack:
            parse = next(stack[-1], None)
            if parse is None:
                stack.pop()
            elif len(parse) < length:
                stack.append(self._step(parse))
            elif self._syntax.pass_(Node(length, parse)):
                yield parse

    def _step(self, parse: Parse) -> Iterator[Parse]:
        word, categories = self._readings[len(parse)]
        shifted = (parse._shifted(word, category) for category in categories)
        found = filter(self._keeps, itertools.chain.from_iterable(map(self._connect, shifted)))
        return iter(sorted(found, key=self._syntax.score)) if self._syntax.score else found

    def _keeps(self, parse: Parse) -> bool:
        if len(parse) == len(self._readings) and parse.size > 1:
            return False
        most, select = self._syntax.max_forest, self._syntax.select
        keeps = (most is None or parse.size <= most) and (select is None or bool(select(parse)))
        self.pruned |= not keeps
        return keeps

    def _connect(self, shifted: Parse) -> Iterator[Parse]:
        """Each way to connect the last node, once, the most connected first."""
        last = len(shifted)
        seen = {shifted}
        stack = [(shifted, iter(self._syntax.deps(Node(last, shifted))))]
        while stack:
            self._budget.check()
            parse, candidates = stack[-1]
            for role, dependent in candidates:
                if not dependent.head and dependent.id < last:
                    linked = parse._linked(last, role, dependent.id)
                    if linked not in seen:
                        seen.add(linked)
                        stack.append((linked, iter(self._syntax.deps(Node(last, linked)))))
                        break
            else:
                stack.pop()
                node = Node(last, parse)
                for role, head in dict.fromkeys(self._syntax.heads(node)):
                    if root(head) != [node]:
                        yield parse._linked(head.id, role, last)
                yield parse
