"""What a worker does with a chunk of items, wherever it runs."""

from __future__ import annotations

import pickle
import time
from collections.abc import Iterator, Mapping, Sequence
from typing import Any, NamedTuple

from lfg.errors import GrammarError
from lfg.grammar import Grammar
from lfg.workbench.tasks import Task


class Answer(NamedTuple):
    """What a task gave for an item, the warnings that arose, and the error that stopped it."""

    parts: list[Any]
    warnings: list[GrammarError]
    error: Exception | None


def unpack(packed: bytes) -> Answer:
    return Answer(*pickle.loads(packed))


class Worker:
    """A grammar at work on a task. `names` gives the user's name for each copied file."""

    def __init__(
        self, grammar: Grammar, task: Task[Any, Any], names: Mapping[str, str] | None = None
    ) -> None:
        self._grammar = grammar
        self._task = task
        self._names = names or {}
        self._known = len(grammar.warnings)

    def answers(self, items: Sequence[Any], seconds: float) -> Iterator[bytes]:
        """The packed answers to a chunk meant to take `seconds`.

        If it proves much slower the rest is left, for other workers to share.
        """
        deadline = time.monotonic() + 2 * seconds
        for item in items:
            yield self._answer(item)
            if time.monotonic() > deadline:
                return

    def _answer(self, item: Any) -> bytes:
        parts: list[Any] = []
        error = None
        try:
            parts.extend(self._task.run(self._grammar, item))
        except Exception as raised:
            error = self._renamed(raised) if isinstance(raised, GrammarError) else raised
        warnings = [self._renamed(warning) for warning in self._grammar.warnings[self._known :]]
        self._known += len(warnings)
        return pickle.dumps((parts, warnings, error))

    def _renamed(self, error: GrammarError) -> GrammarError:
        cause = error.cause
        for copy, name in self._names.items():
            cause = cause.replace(copy, name)
        file = self._names.get(error.file, error.file)
        return GrammarError(cause, file, error.line, error.column, error.text)
