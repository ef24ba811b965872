"""Looks the tokens of a sentence up in the lexicon, and builds the lattice."""

from __future__ import annotations

import unicodedata
from collections.abc import Iterator
from itertools import accumulate
from typing import NamedTuple

from lfg.model.grammar import GrammarModel
from lfg.model.lattice import Lattice, Token, Word
from lfg.model.lexicon import Entry
from lfg.model.regular import leaves
from lfg.model.rules import ANY, Daughter
from lfg.model.spelling import normal
from lfg.words.punctuation import final_stops, is_stop, may_start_sentence
from lfg.words.tokenizer import is_word, pieces, tokenize


class _Match(NamedTuple):
    """An entry for the tokens `first` to `last`, both included."""

    first: int
    last: int
    entry: Entry


class Lookup:
    """Turns sentences into lattices for one grammar. Each reading is exactly one path."""

    def __init__(self, model: GrammarModel) -> None:
        self._lexicon = model.lexicon
        self._used = {
            daughter.category
            for rule in model.rules
            for daughter in leaves(rule.daughters)
            if isinstance(daughter, Daughter)
        }
        self._beginnings = {
            form[: piece.end]
            for form in self._lexicon.forms
            if not form.isalnum()
            for piece in pieces(Token(form, 0, len(form)))[:-1]
        }

    def lattice(self, sentence: str) -> Lattice:
        """Every way to read the sentence as a string of entries."""
        tokens = self._tokens(sentence)
        matches = self._matches(tokens)
        stops = final_stops(tokens)
        dropped = stops - self._mentioned(tokens, matches)
        vertices = [0, *accumulate(int(index not in dropped) for index in range(len(tokens)))]
        words = []
        for first, last, entry in _without_doubles(matches, tokens, stops):
            # The full stop of a final abbreviation also ends the sentence.
            shared = first < last and last in stops and tokens[last].text == "."
            start, end = vertices[first], vertices[last if shared else last + 1]
            if start < end:
                text = _shown(sentence[tokens[first].start : tokens[last].end])
                words.append(Word(start, end, text, entry, first, last))
        kept = [token for index, token in enumerate(tokens) if index not in dropped]
        return Lattice(tuple(tokens), tuple(words), len(kept), _unknown(kept, words))

    def _tokens(self, sentence: str) -> list[Token]:
        """The tokens, with an unknown one such as `John's` split if its parts are known."""
        tokens = tokenize(sentence)
        split: list[Token] = []
        for token, initial in zip(tokens, may_start_sentence(tokens), strict=True):
            plain = token.text.isalnum() or not is_word(token.text)
            split += [token] if plain else self._split(token, initial)
        return split

    def _split(self, token: Token, initial: bool) -> list[Token]:
        """The token as a row of known words, longest first; failing that, the token."""
        parts = pieces(token)
        ends: dict[int, int] = {}  # where a word can end, so that the rest is known too
        for first in reversed(range(len(parts))):
            for match in self._matches_from(parts, first, initial and not first):
                if match.last + 1 in ends or match.last + 1 == len(parts):
                    ends[first] = match.last
        if 0 not in ends:
            return [token]
        words, first = [], 0
        while first < len(parts):
            start, end = parts[first].start, parts[ends[first]].end
            words.append(Token(token.text[start - token.start : end - token.start], start, end))
            first = ends[first] + 1
        return words

    def _matches(self, tokens: list[Token]) -> list[_Match]:
        matches: list[_Match] = []
        abbreviated: set[int] = set()  # no sentence starts after `Mr.`
        for first, initial in enumerate(may_start_sentence(tokens)):
            found = list(self._matches_from(tokens, first, initial and first not in abbreviated))
            abbreviated.update(
                match.last + 1
                for match in found
                if first < match.last and tokens[match.last].text == "."
            )
            matches += found
        return matches

    def _matches_from(self, tokens: list[Token], first: int, initial: bool) -> Iterator[_Match]:
        """The entries that start at a token, shortest first."""
        text = ""
        for last in range(first, len(tokens)):
            spaced = last > first and tokens[last - 1].end < tokens[last].start
            text += " " * spaced + normal(tokens[last].text)
            lowered = _lowered(text) if initial else text
            for entry in self._entries(text, lowered):
                yield _Match(first, last, entry)
            if text not in self._beginnings and lowered not in self._beginnings:
                return

    def _entries(self, written: str, lowered: str) -> list[Entry]:
        """The readings of a form. One that is listed in both cases counts once."""
        entries = list(self._lexicon.entries(written))
        if lowered != written:
            seen = [(entry.category, entry.schemata) for entry in entries]
            others = self._lexicon.entries(lowered)
            entries += [entry for entry in others if (entry.category, entry.schemata) not in seen]
        return entries

    def _mentioned(self, tokens: list[Token], matches: list[_Match]) -> set[int]:
        """The places of the punctuation that has an entry which some rule can use."""
        return {
            index
            for first, last, entry in matches
            if entry.category in self._used or ANY in self._used
            if not any(is_word(token.text) for token in tokens[first : last + 1])
            for index in range(first, last + 1)
        }


def _without_doubles(matches: list[_Match], tokens: list[Token], stops: set[int]) -> list[_Match]:
    """Before a final stop, `etc.` stands for an `etc` of the same category as well."""
    longer = {
        (first, last - 1, entry.category)
        for first, last, entry in matches
        if last in stops and is_stop(tokens[last]) and first not in stops
    }
    return [m for m in matches if (m.first, m.last, m.entry.category) not in longer]


def _unknown(tokens: list[Token], words: list[Word]) -> tuple[str, ...]:
    """The fewest tokens that a path must step over. Token i leads from vertex i to i + 1."""
    arriving: list[set[int]] = [set() for _ in range(len(tokens) + 1)]
    for word in words:
        arriving[word.end].add(word.start)
    best = [(0, 0, False)]  # for each vertex: tokens skipped, the vertex before, and if by a skip
    for vertex in range(1, len(arriving)):
        ways = [(best[start][0], start, False) for start in arriving[vertex]]
        best.append(min([*ways, (best[-1][0] + 1, vertex - 1, True)]))
    skipped, vertex = [], len(tokens)
    while vertex:
        _, vertex, skip = best[vertex]
        if skip:
            skipped.append(_shown(tokens[vertex].text))
    return tuple(dict.fromkeys(reversed(skipped)))


def _lowered(text: str) -> str:
    """The text without its first capital, which may follow punctuation as in `'Tis`."""
    for index, letter in enumerate(text):
        if letter.isalnum():
            return text[:index] + letter.lower()[0] + text[index + 1 :]
    return text


def _shown(text: str) -> str:
    return " ".join(unicodedata.normalize("NFC", text).split())
