"""The readings of one word: listed, analysed, or served by an entry for unknown words."""

from __future__ import annotations

from functools import lru_cache

from lfg.model.grammar import GrammarModel
from lfg.model.joining import Role
from lfg.model.lexicon import Entry, Scope
from lfg.words.analyser import Analyser, Analysis
from lfg.words.stand_in import Slot, StandIn
from lfg.words.tokenizer import is_word

Reading = tuple[Slot, ...]
"""A row of morphemes. A word that is not analysed has one slot, whose text is empty."""


class Readings:
    """Finds readings. `lowered` is the word without a capital that its place may explain."""

    def __init__(self, model: GrammarModel, analyser: Analyser) -> None:
        self._lexicon = model.lexicon
        self._literal = model.literal_tokens
        self._analyser = analyser
        self._stand_in = StandIn(model) if model.morphology.lacks_analyser else None
        self._joined = lru_cache(4096)(_joined)

    def listed(self, written: str, lowered: str, guess: bool = False) -> list[Reading]:
        """From the lexicon and the analyser. A reading found in both cases counts once."""
        entries = list(self._lexicon.entries(written))
        analyses = self._analyses(written)
        if lowered != written and not (self._literal and (entries or analyses)):
            seen = [(entry.category, entry.schemata) for entry in entries]
            others = self._lexicon.entries(lowered)
            entries += [entry for entry in others if (entry.category, entry.schemata) not in seen]
            analyses = tuple(dict.fromkeys(analyses + self._analyses(lowered)))
        rows = [tuple(self._slot(text, guess) for text in analysis) for analysis in analyses]
        return _whole(tuple(entries)) + [row for row in rows if all(found for _, found in row)]

    def of_token(self, written: str, lowered: str) -> list[Reading]:
        """The listed readings of a whole token, and those for words with no entry."""
        readings = self.listed(written, lowered)
        if self._analyser.wants_lower_case and not (readings or self._lexicon.lists(written)):
            readings = [row for row in self.listed(written.lower(), written.lower()) if row[0][0]]
        if self._stand_in and is_word(written) and not self._analyses(written):
            lower = not self._lexicon.lists(written) and (readings or self._stand_in.stems(lowered))
            word = lowered if lower else written
            if not self._analyses(word):
                readings += self._stand_in.readings(word)
        if not (self._lexicon.lists(written) if self._literal else readings):
            readings += self.open(Scope.UNKNOWN, written, lowered)
        return readings

    def guesses(self, written: str, lowered: str) -> list[Reading]:
        """For a token with no reading: guesses at its stem or, failing that, at the whole."""
        return self.listed(written, lowered, guess=True) or self.open(Scope.GUESS, written, lowered)

    def open(self, scope: Scope, written: str, lowered: str) -> list[Reading]:
        """From the lemmas that serve words by their scope."""
        return _whole(self._lexicon.open_entries(scope, written, lowered=lowered))

    def in_role(self, form: str, role: Role) -> list[Reading]:
        """The readings of a part of a token. The role bears on a word, or on its first morpheme."""
        found = []
        for (text, entries), *rest in self.of_token(form, form):
            fit = [e for e in entries if e.category in role.categories or not role.categories]
            if fit:
                found.append(((text, tuple(self._joined(entry, role) for entry in fit)), *rest))
        return found

    def _analyses(self, word: str) -> tuple[Analysis, ...]:
        if self._stand_in and "+" in word[1:-1]:  # typed as stem+Tag+Tag
            return (self._analyser.morphemes(tuple(word)),)
        return self._analyser.analyses(word)

    def _slot(self, morpheme: str, guess: bool) -> Slot:
        lexicon = self._lexicon
        entries = lexicon.entries(morpheme, analysed=True)
        if not (lexicon.lists(morpheme) if self._literal else entries):
            entries = lexicon.open_entries(Scope.UNKNOWN, morpheme, analysed=True)
        if guess and not entries:
            entries = lexicon.open_entries(Scope.GUESS, morpheme, analysed=True)
        return morpheme, entries


def _whole(entries: tuple[Entry, ...]) -> list[Reading]:
    return [(("", entries),)] if entries else []


def _joined(entry: Entry, role: Role) -> Entry:
    if not role.schemata:
        return entry
    return Entry(entry.headword, entry.category, entry.schemata + role.schemata, entry.origin)
