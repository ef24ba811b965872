"""Looks the segments of a sentence up, and builds the lattice."""

from __future__ import annotations

import unicodedata
from collections.abc import Iterator
from itertools import count
from typing import NamedTuple

from lfg.limits import Budget
from lfg.model.grammar import GrammarModel
from lfg.model.lattice import Lattice, Token, Word
from lfg.model.lexicon import Scope
from lfg.model.regular import leaves
from lfg.model.rules import ANY, Daughter
from lfg.model.spelling import normal
from lfg.words.analyser import Analyser
from lfg.words.punctuation import final_stops, is_stop
from lfg.words.readings import Reading, Readings
from lfg.words.segments import Segment, Segmenter, Vertex, merged
from lfg.words.tokenizer import is_word, lower_first, pieces


class _Match(NamedTuple):
    """A reading of the segments from `first` to `last`, both included."""

    first: Segment
    last: Segment
    text: str
    reading: Reading
    guessed: bool = False


class Lookup:
    """Turns sentences into lattices for one grammar. Each reading is exactly one path."""

    def __init__(self, model: GrammarModel) -> None:
        self._literal = model.literal_tokens
        self._spaced = model.spaced_tokens
        self._analyser = Analyser(model)
        self._readings = Readings(model, self._analyser)
        self._segmenter = Segmenter(model, self._analyser, self._readings)
        self._used = {
            daughter.category
            for rule in model.rules
            for daughter in leaves(rule.daughters)
            if isinstance(daughter, Daughter)
        }
        self._beginnings = {
            form[: piece.end]
            for form in model.lexicon.forms
            if not form.isalnum()
            for piece in pieces(Token(form, 0, len(form)))[:-1]
        }

    def lattice(
        self, sentence: str, *, guess: bool = False, budget: Budget | None = None
    ) -> Lattice:
        """Every way to read the sentence. With `guess`, the lexicon's guesses fill the gaps."""
        budget = budget or Budget()
        tokens = self._segmenter.tokens(sentence)
        rows = self._analyser.tokenizations(normal(sentence)) if tokens else []
        segments = merged(rows, tokens) if rows else list(self._segmenter.segments(tokens))
        matches = self._matches(segments, budget)
        stops = set() if self._literal or rows else final_stops(tokens)
        dropped = stops - self._mentioned(matches)
        if self._spaced:
            stops = dropped
        if guess:
            kept = [segment for segment in segments if segment.place not in dropped]
            matches += self._guesses(kept, matches, budget)
        matches = _without_doubles(matches, tokens, stops)
        arcs = list(_arcs(matches, stops))
        inside = {vertex for segment in segments for vertex in (segment.start, segment.end)}
        number, last = {}, 0
        for vertex in sorted(inside.union(arc[1] for arc in arcs)):
            number[vertex] = last
            last += not (len(vertex) == 1 and vertex[0] in dropped)
        words = []
        for start, end, index, match in arcs:
            morpheme, entries = match.reading[index]
            first, final = match.first.place, match.last.place
            as_typed = not (rows or match.first.role or match.last.role)
            whole = _shown(sentence[tokens[first].start : tokens[final].end])
            text = morpheme or (whole if as_typed else match.text)
            opens = bool(morpheme) and not index
            if number[start] < number[end]:
                span = number[start], number[end]
                words += [Word(*span, text, entry, first, final, opens) for entry in entries]
        steps = [
            (number[s.start], number[s.end], s.text if rows else _shown(tokens[s.place].text))
            for s in segments
            if not s.role and s.place not in dropped
        ]
        guessed = tuple(dict.fromkeys(match.text for match in matches if match.guessed))
        size = max(number.values(), default=0)
        return Lattice(tuple(tokens), tuple(words), size, _unknown(steps, words, size), guessed)

    def _matches(self, segments: list[Segment], budget: Budget) -> list[_Match]:
        leaving: dict[Vertex, list[Segment]] = {}
        for segment in segments:
            if not segment.bound:
                leaving.setdefault(segment.start, []).append(segment)
        matches: list[_Match] = []
        joined = {segment.place for segment in segments if segment.role}
        abbreviated: set[Vertex] = set()  # no sentence starts after `Mr.`
        seen: set[tuple[Vertex, Vertex, str]] = set()
        for first in segments:
            budget.check()
            initial = first.initial and first.start not in abbreviated
            lowered = lower_first(first.text) if initial else first.text
            if first.role:
                found = self._readings.in_role(first.text, first.role)
            else:
                is_joined = first.place in joined and not self._literal  # and so not unknown
                find = self._readings.listed if is_joined else self._readings.of_token
                found = find(first.text, lowered)
                found += self._readings.open(Scope.TOKEN, first.text, lowered)
            matches += [_Match(first, first, first.text, reading) for reading in found]
            seen.add((first.start, first.end, first.text))
            for match in () if self._spaced else self._multiwords(first, initial, leaving, seen):
                matches.append(match)
                if match.last.text == ".":
                    abbreviated.add(match.last.end)
        return matches

    def _multiwords(
        self,
        first: Segment,
        initial: bool,
        leaving: dict[Vertex, list[Segment]],
        seen: set[tuple[Vertex, Vertex, str]],
    ) -> Iterator[_Match]:
        """The readings of several segments that start with this one, shortest first."""
        runs = [] if first.bound else [(first, first.text)]
        for last, text in runs:
            lowered = lower_first(text) if initial else text
            if last is not first:
                for reading in self._readings.listed(text, lowered):
                    yield _Match(first, last, text, reading)
            if any(t in self._beginnings or self._analyser.continues(t) for t in {text, lowered}):
                for following in leaving.get(last.end, ()):
                    longer = text + " " * following.spaced + following.text
                    if (first.start, following.end, longer) not in seen:
                        seen.add((first.start, following.end, longer))
                        runs.append((following, longer))

    def _guesses(
        self, segments: list[Segment], matches: list[_Match], budget: Budget
    ) -> Iterator[_Match]:
        read = {match.first.start for match in matches if match.first.place == match.last.place}
        for segment in segments:
            if not segment.role and segment.start not in read:
                budget.check()
                lowered = lower_first(segment.text) if segment.initial else segment.text
                for reading in self._readings.guesses(segment.text, lowered):
                    yield _Match(segment, segment, segment.text, reading, guessed=True)

    def _mentioned(self, matches: list[_Match]) -> set[int]:
        """The places of the punctuation that has an entry which some rule can use."""
        return {
            place
            for match in matches
            if not is_word(match.text) and (ANY in self._used or self._used & _categories(match))
            for place in range(match.first.place, match.last.place + 1)
        }


def _categories(match: _Match) -> set[str]:
    return {entry.category for entry in match.reading[0][1]}


def _arcs(matches: list[_Match], stops: set[int]) -> Iterator[tuple[Vertex, Vertex, int, _Match]]:
    """The start, end and index of each morpheme. An analysis has its inner vertices to itself."""
    serial = count()
    for match in matches:
        first, last = match.first, match.last
        # The full stop of a final abbreviation also ends the sentence.
        shared = first.place < last.place and last.place in stops and last.text == "."
        inner = [(*first.start, -1, next(serial)) for _ in match.reading[1:]]
        vertices = [first.start, *inner, last.start if shared else last.end]
        for index in range(len(match.reading)):
            yield vertices[index], vertices[index + 1], index, match


def _without_doubles(matches: list[_Match], tokens: list[Token], stops: set[int]) -> list[_Match]:
    """Before a final stop, `etc.` stands for an `etc` of the same category as well."""
    longer: dict[tuple[Vertex, Vertex], set[str]] = {}
    for match in matches:
        last = match.last.place
        if last in stops and is_stop(tokens[last]) and match.first.place not in stops:
            span = match.first.start, match.last.start
            longer.setdefault(span, set()).update(_categories(match))
    kept = []
    for match in matches:
        (text, entries), *rest = match.reading
        doubled = longer.get((match.first.start, match.last.end), ())
        if entries := tuple(entry for entry in entries if entry.category not in doubled):
            kept.append(match._replace(reading=((text, entries), *rest)))
    return kept


def _unknown(steps: list[tuple[int, int, str]], words: list[Word], size: int) -> tuple[str, ...]:
    """The fewest tokens that a path must step over; `steps` has each one's vertices and text."""
    best = {0: (0, 0, "")}  # how many tokens are skipped, and the last step's start and text
    for start, end, text in sorted({*steps, *((word.start, word.end, "") for word in words)}):
        if start in best:
            skipped = best[start][0] + bool(text)
            if end not in best or skipped < best[end][0]:
                best[end] = skipped, start, text
    texts = []
    vertex = size if size in best else 0
    while vertex:
        _, vertex, text = best[vertex]
        texts.append(text)
    return tuple(dict.fromkeys(filter(None, reversed(texts))))


def _shown(text: str) -> str:
    return " ".join(unicodedata.normalize("NFC", text).split())
