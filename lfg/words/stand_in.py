"""Rough analyses, for a grammar whose analyser could not be read."""

from __future__ import annotations

from collections.abc import Iterator
from itertools import islice, product

from lfg.model.grammar import GrammarModel
from lfg.model.lexicon import Entry, Scope
from lfg.model.regular import Choice, Regular, Repeat, Sequence
from lfg.model.rules import EMPTY, Daughter

Slot = tuple[str, tuple[Entry, ...]]
"""A stem, tag or word as the tree shows it, with its entries."""

_OPEN_TAG = "+?"
_LONGEST_ENDING = 4
_SHORTEST_ROOT = 3
_MOST_SHAPES = 50


class StandIn:
    """Guesses a word's stem, and gives it the fewest tags that the sublexical rules allow.

    A listed stem gets any one tag in each place; an unlisted one gets tags that say nothing.
    """

    def __init__(self, model: GrammarModel) -> None:
        self._lexicon = model.lexicon
        self._tags: dict[str, dict[str, None]] = {}
        self._roots: dict[str, list[str]] = {}
        stems = set()
        for lemma in self._lexicon.lemmas:
            if lemma.analysed and lemma.headword.startswith("+"):
                self._tags.setdefault(lemma.category, {})[lemma.headword] = None
            elif lemma.analysed:
                stems.add(lemma.category)
        for stem in self._lexicon.morphemes:
            for root in {stem, stem[:-1], stem[:-2]}:
                if not stem.startswith("+") and (root == stem or len(root) >= _SHORTEST_ROOT):
                    self._roots.setdefault(root, []).append(stem)
        self._blanks = {category: Entry(_OPEN_TAG, category, ()) for category in self._tags}
        self._shapes: dict[str, dict[tuple[str, ...], None]] = {}
        for rule in model.rules:
            for shape in _shapes(rule.daughters, stems | self._tags.keys()):
                if shape and self._tags.keys() >= set(shape[1:]):
                    self._shapes.setdefault(shape[0], {})[shape[1:]] = None

    def readings(self, word: str) -> Iterator[tuple[Slot, ...]]:
        """The guesses for a word."""
        stems = self.stems(word)
        for stem in stems:
            for entry in self._lexicon.entries(stem, analysed=True):
                for shape in self._shapes.get(entry.category, ()):
                    yield (stem, (entry,)), *((_OPEN_TAG, self._any_tag(tag)) for tag in shape)
        if not self._lexicon.lists(word):
            for entry in self._lexicon.open_entries(Scope.UNKNOWN, word, analysed=True):
                for shape in self._shapes.get(entry.category, ()):
                    yield (word, (entry,)), *((_OPEN_TAG, (self._blanks[tag],)) for tag in shape)

    def stems(self, word: str) -> list[str]:
        """The listed stems that share the longest beginning with the word."""
        if self._lexicon.lists(word):
            return [word] if word in self._lexicon.morphemes else []
        for size in range(len(word), max(len(word) - _LONGEST_ENDING, 2) - 1, -1):
            if stems := self._roots.get(word[:size]):
                shortest = min(map(len, stems))
                return [stem for stem in stems if len(stem) == shortest]
        return []

    def _any_tag(self, category: str) -> tuple[Entry, ...]:
        entries = (e for tag in self._tags[category] for e in self._lexicon.entries(tag, True))
        return tuple(entry for entry in entries if entry.category == category)


def _shapes(daughters: Regular, categories: set[str]) -> list[tuple[str, ...]]:
    """The strings of these categories that match, with each repeat at its least."""
    match daughters:
        case Daughter(category):
            return [()] if category == EMPTY else [(category,)] * (category in categories)
        case Choice(items):
            return [shape for item in items for shape in _shapes(item, categories)]
        case Repeat(item, least):
            return [shape * least for shape in _shapes(item, categories)] if least else [()]
        case Sequence(items):
            rows = product(*(_shapes(item, categories) for item in items))
            return [sum(row, ()) for row in islice(rows, _MOST_SHAPES)]
    return []
