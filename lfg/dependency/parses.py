"""Parses, whole or partial, and their nodes."""

from __future__ import annotations

from collections.abc import Hashable, Iterator
from dataclasses import dataclass, field
from functools import cached_property
from typing import NamedTuple


class _Step(NamedTuple):
    word: str
    category: Hashable
    head: int = 0
    role: Hashable = None


@dataclass(frozen=True, repr=False)
class Parse:
    """A forest over the words read so far. Iterate for its nodes."""

    _steps: tuple[_Step, ...] = ()

    def __len__(self) -> int:
        return len(self._steps)

    def __iter__(self) -> Iterator[Node]:
        return (Node(index, self) for index in range(1, len(self) + 1))

    def __repr__(self) -> str:
        return f"<Parse {' '.join(f'{node.word}:{node.head}' for node in self)}>"

    @property
    def size(self) -> int:
        """The number of trees."""
        return len(self._dependents[0])

    @cached_property
    def _dependents(self) -> list[list[int]]:
        found: list[list[int]] = [[] for _ in range(len(self) + 1)]
        for index, step in enumerate(self._steps, 1):
            found[step.head].append(index)
        return found

    def _shifted(self, word: str, category: Hashable) -> Parse:
        return Parse((*self._steps, _Step(word, category)))

    def _linked(self, head: int, role: Hashable, dependent: int) -> Parse:
        steps = list(self._steps)
        steps[dependent - 1] = steps[dependent - 1]._replace(head=head, role=role)
        return Parse(tuple(steps))


@dataclass(frozen=True, order=True, repr=False)
class Node:
    """A word in a parse. Nodes count from 1, and compare by position."""

    id: int
    parse: Parse = field(compare=False)

    @property
    def word(self) -> str:
        return self.parse._steps[self.id - 1].word

    @property
    def category(self) -> Hashable:
        return self.parse._steps[self.id - 1].category

    @property
    def head(self) -> int:
        """The id of its head, or 0."""
        return self.parse._steps[self.id - 1].head

    @property
    def role(self) -> Hashable:
        """The role in which it depends on its head, or None."""
        return self.parse._steps[self.id - 1].role

    def __repr__(self) -> str:
        return f"<Node {self.id} {self.word}>"
