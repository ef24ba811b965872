"""What the shell remembers: the grammar, the settings, the sentence and the analysis shown."""

from __future__ import annotations

from collections.abc import Iterator

import lfg
from lfg.cli.grammars import Warnings
from lfg.cli.terminal import complain
from lfg.errors import GrammarError, LFGError
from lfg.export.selection import digits
from lfg.notation.expansion import suggestion
from lfg.workbench.watch import Watch

_KEPT = 200  # analyses, so that stepping back is free


class Session:
    """The sentence is parsed when its result is needed, and again after a change of settings."""

    def __init__(self, name: str, lexicons: tuple[str, ...], *, guess: bool = False) -> None:
        self.guess = guess
        self.format = "text"
        self.start: str | None = None
        self.sentence: str | None = None
        self.finished = False
        self.position = 0
        """The number of the analysis last shown, or 0."""
        self._result: lfg.Result | None = None
        self._analyses: Iterator[lfg.Analysis] | None = None
        self._recent: dict[int, lfg.Analysis] = {}
        self.load(name, lexicons)

    def load(self, name: str, lexicons: tuple[str, ...]) -> None:
        """Change the grammar. If the new one cannot be read, nothing changes."""
        grammar = lfg.load(name, lexicons)
        self._watch = Watch(grammar._model.files)
        self.name, self.lexicons, self.grammar = name, lexicons, grammar
        self.warnings = Warnings(grammar)
        self._stale = self.broken = False
        self.forget()
        self.warnings.print_new()
        if self.start is not None and self.start not in self.categories:
            complain("warning", f"the grammar has no category {self.start}; using its own start")
            self.start = None

    def refresh(self) -> None:
        """Reload if a file has changed, keeping the last good grammar if that fails."""
        # A broken grammar may be mended in a file that is not watched: a missing include.
        changed = self._watch.changed() or self._stale
        if not changed and not self.broken:
            return
        self._stale = True  # until the load ends, for Ctrl-C may stop it
        try:
            self.load(self.name, self.lexicons)
        except LFGError as error:
            if changed:
                complain("error", str(error))
            if isinstance(error, GrammarError):
                self._watch.add([error.file])
            self._stale, self.broken = False, True
            complain("warning", f"{self.name} is broken; using its last good version")
        else:
            complain("reloaded", self.name)

    def recover(self) -> None:
        """Drop whatever an interrupted parse left half built."""
        self.grammar = lfg.Grammar(self.grammar._model)
        self._result = self._analyses = None

    def forget(self) -> None:
        """Drop the result, but keep the sentence."""
        self._result = self._analyses = None
        self.position = 0

    @property
    def categories(self) -> list[str]:
        """Every category that a sentence can be parsed as."""
        return sorted(self.grammar._engine.automata.bits)

    def set_start(self, category: str | None) -> None:
        """Parse as this category, or as the grammar's own with None."""
        if category is not None and category not in self.categories:
            hint = suggestion(category, self.categories)
            raise LFGError(f"the grammar has no category {category}{hint}")
        self.start = category
        self.forget()

    def set_sentence(self, sentence: str) -> None:
        """Make this the current sentence, unless it is empty."""
        if sentence:
            self.sentence = sentence
            self.forget()

    @property
    def result(self) -> lfg.Result:
        """The result for the current sentence."""
        if self.sentence is None:
            raise LFGError("type a sentence first")
        if self._result is None:
            self._result = self.grammar.parse(self.sentence, start=self.start, guess=self.guess)
        return self._result

    @property
    def total(self) -> int:
        """The number of analyses, optimal or not."""
        return (self.result.count or 0) + (self.result.suboptimal or 0)

    def go_to(self, number: int) -> lfg.Analysis:
        """The analysis of this number, counted from 1. No later one is built."""
        if not self.total:
            raise LFGError("the sentence has no analysis to show; :explain says why")
        if not 1 <= number <= self.total:
            cause = f"there is no analysis {digits(number)}"
            raise LFGError(f"{cause}; the sentence has {digits(self.total)}")
        if self._analyses is None or number < next(iter(self._recent), 0):
            self._analyses, self._recent = iter(self.result), {}
        analyses, self._analyses = self._analyses, None  # an error would end the iterator
        for place in range(max(self._recent, default=0) + 1, number + 1):
            self._recent[place] = next(analyses)
            self._recent.pop(place - _KEPT, None)
        self._analyses, self.position = analyses, number
        return self._recent[number]
