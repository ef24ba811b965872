"""Loading a grammar and parsing with it."""

from __future__ import annotations

import os
from collections.abc import Iterable
from pathlib import Path
from typing import TYPE_CHECKING

from lfg.bundled import locate
from lfg.errors import GrammarError, LFGError, LimitError
from lfg.export import notebook
from lfg.limits import DEFAULT_MEMORY, Budget, Limits, bulk_work, limited_by, limits_in_force
from lfg.model.grammar import GrammarModel
from lfg.model.lattice import Lattice
from lfg.notation import read_grammar
from lfg.solver.engine import Engine
from lfg.solver.result import Result
from lfg.words.lookup import Lookup

if TYPE_CHECKING:
    from lfg.solver.trace import Trace

notebook.install()


class Grammar:
    """A loaded grammar with its lexicon. Get one from `lfg.load`; one thread at a time."""

    def __init__(self, model: GrammarModel) -> None:
        self._model = model
        self._limits = limits_in_force()
        self._lookup = Lookup(model)
        self._engine = Engine(model)

    @property
    def warnings(self) -> list[GrammarError]:
        """Faults that did not stop the load. An entry's may come when it is first used."""
        return list(self._model.warnings)

    def parse(
        self,
        sentence: str,
        *,
        start: str | None = None,
        timeout: float | None = None,
        max_memory: float | None = DEFAULT_MEMORY,
        guess: bool = False,
    ) -> Result:
        """Parse a sentence as the category `start`.

        The status is "limit" after `timeout` seconds, or `max_memory` more megabytes. Making
        each analysis, and finding the reason for a failure, get the same limits afresh.
        With `guess`, unknown words get the readings of the lexicon's `guess:` entries.
        """
        if start is not None and start not in self._engine.automata.bits:
            raise LFGError(f"the grammar has no category {start}")
        budget = Budget(timeout, max_memory)
        try:
            if refusal := self._limits.refusal(sentence):
                raise refusal
            with limited_by(self._limits), bulk_work():
                lattice = self._lookup.lattice(sentence, guess=guess, budget=budget)
                guessable = bool(
                    lattice.unknown
                    and not guess
                    and self._lookup.lattice(sentence, guess=True, budget=budget).guessed
                )
        except LimitError as error:
            return Result(sentence, self._engine, Lattice((), (), 0), start, budget, refusal=error)
        return Result(sentence, self._engine, lattice, start, budget, guessable=guessable)

    def trace(
        self,
        sentence: str,
        *,
        start: str | None = None,
        timeout: float | None = None,
        guess: bool = False,
    ) -> Trace:
        """Each stage of the pipeline, for the sentence's best tree or its nearest miss."""
        from lfg.solver.trace import trace

        return trace(self.parse(sentence, start=start, timeout=timeout, guess=guess))


def load(
    grammar: str | os.PathLike[str],
    lexicons: Iterable[str | os.PathLike[str]] = (),
    *,
    limits: Limits | None = None,
) -> Grammar:
    """Load a bundled grammar by name, or a grammar file, with any further lexicon files."""
    if isinstance(lexicons, str | os.PathLike):
        lexicons = [lexicons]
    with limited_by(limits), bulk_work():
        return Grammar(read_grammar(locate(grammar), [Path(lexicon) for lexicon in lexicons]))
