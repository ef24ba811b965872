"""Cuts a sentence into segments: a graph of the words that are to be looked up."""

from __future__ import annotations

import re
from collections.abc import Iterator, Sequence
from functools import reduce
from itertools import count
from typing import NamedTuple

from lfg.model.grammar import GrammarModel
from lfg.model.joining import Part, Role
from lfg.model.lattice import Token
from lfg.model.spelling import normal
from lfg.words.analyser import Analyser
from lfg.words.joined import Joined
from lfg.words.punctuation import may_start_sentence
from lfg.words.readings import Readings
from lfg.words.strings import Strings
from lfg.words.tokenizer import is_word, lower_first, pieces, tokenize

Vertex = tuple[int, ...]
"""`(i,)` is the place before token i. Longer ones lie inside a token; all sort left to right."""

_TYPED_ANALYSIS = re.compile(r"\w[\w'-]*(?:\+\w+)+")
_ANY_ROLE = Role()
_MOST_PIECES = 40


class Segment(NamedTuple):
    """A token, or with a role a part of one. `place` is the token's index."""

    start: Vertex
    end: Vertex
    text: str
    place: int
    spaced: bool = True
    """Whether a space parts it from the segment before."""
    initial: bool = False
    """Whether its capital may be due to its place alone."""
    role: Role | None = None
    bound: bool = False
    """Whether it is a clitic or a host, and so no part of a multiword."""


class Segmenter:
    """The built-in tokenizer, with what the lexicon knows of tokens."""

    def __init__(self, model: GrammarModel, analyser: Analyser, readings: Readings) -> None:
        self._model = model
        self._analyser = analyser
        self._readings = readings
        self._joined = Joined(model.lexicon, readings)

    def tokens(self, sentence: str) -> list[Token]:
        """The tokens, with an unknown one such as `John's` split if its parts are known."""
        if self._model.spaced_tokens:
            spaced = [Token(word[0], *word.span()) for word in re.finditer(r"\S+", sentence)]
            if all(self._model.lexicon.entries(token.text) for token in spaced):
                return spaced
        morphology = self._model.morphology
        tokens = tokenize(sentence)
        if morphology.lacks_analyser and "+" in sentence:
            typed = [Token(t[0], *t.span()) for t in _TYPED_ANALYSIS.finditer(sentence)]
            covered = {place for token in typed for place in range(token.start, token.end)}
            tokens = [t for t in tokens if covered.isdisjoint(range(t.start, t.end))]
            tokens = sorted(tokens + typed, key=lambda t: t.start)
        if self._model.literal_tokens and not morphology.lacks_tokenizer:
            return tokens
        split: list[Token] = []
        for token, initial in zip(tokens, self._initials(tokens), strict=True):
            plain = token.text.isalnum() or not is_word(token.text)
            split += [token] if plain else self._split(token, initial)
        return split

    def segments(self, tokens: list[Token]) -> Iterator[Segment]:
        """Each token whole, and each row of words that it stands for."""
        for place, (token, initial) in enumerate(zip(tokens, self._initials(tokens), strict=True)):
            spaced = not place or tokens[place - 1].end < token.start
            whole = Segment((place,), (place + 1,), normal(token.text), place, spaced, initial)
            yield whole
            serial = count()
            for parts, bound in self._rows(whole.text, initial):
                inner = [(place, next(serial)) for _ in parts[1:]]
                starts, ends = [whole.start, *inner], [*inner, whole.end]
                for (form, role), start, end in zip(parts, starts, ends, strict=True):
                    yield Segment(start, end, form, place, role=role, bound=bound)

    def _initials(self, tokens: list[Token]) -> list[bool]:
        if self._model.spaced_tokens:
            entries = self._model.lexicon.entries
            return [not place and not entries(token.text) for place, token in enumerate(tokens)]
        if not self._model.literal_tokens:
            return may_start_sentence(tokens)
        first = next((place for place, token in enumerate(tokens) if is_word(token.text)), 0)
        return [place <= first for place in range(len(tokens))]

    def _rows(self, written: str, initial: bool) -> list[tuple[tuple[Part, ...], bool]]:
        for word in dict.fromkeys((written, lower_first(written) if initial else written)):
            rows = [(parts, False) for parts in self._joined.contractions.get(word, ())]
            rows += [(parts, True) for parts in self._joined.cliticised(word)]
            for forms in self._analyser.tokenizations(word):
                if forms != (written,):
                    rows.append((tuple(Part(form, _ANY_ROLE) for form in forms), False))
            if rows:
                return rows
        return []

    def _split(self, token: Token, initial: bool) -> list[Token]:
        """The token as a row of known words, longest first; failing that, the token."""
        parts = pieces(token)
        if len(parts) > _MOST_PIECES or self._rows(normal(token.text), initial):
            return [token]
        words: dict[int, list[Token]] = {len(parts): []}  # the row from each piece onwards
        for first in reversed(range(len(parts))):
            for after in sorted(words, reverse=True):
                start, end = parts[first].start, parts[after - 1].end
                text = token.text[start - token.start : end - token.start]
                lowered = lower_first(text) if initial and not first else text
                literal = self._model.literal_tokens
                find = self._readings.listed if literal else self._readings.of_token
                if find(normal(text), normal(lowered)):
                    words[first] = [Token(text, start, end), *words[after]]
                    break
        return words.get(0, [token])


def merged(rows: Sequence[tuple[str, ...]], tokens: Sequence[Token]) -> list[Segment]:
    """A tokenizer's rows of words as a graph with one path for each, placed among `tokens`."""
    size = max(map(len, rows))
    strings = Strings()  # the rests of the rows, last word first
    vertices: dict[frozenset[int], Vertex] = {}

    def vertex(rests: frozenset[int]) -> Vertex:
        if rests not in vertices:
            vertices[rests] = (size - max(strings.lengths[rest] for rest in rests), len(vertices))
            waiting.append(rests)
        return vertices[rests]

    waiting: list[frozenset[int]] = []
    places = {vertex(frozenset(reduce(strings.extended, reversed(row), 0) for row in rows)): 0}
    segments = []
    for rests in waiting:
        start = vertices[rests]
        steps = [strings.parts[rest] for rest in rests if rest]
        for word in sorted({first for _, first in steps}):
            following = frozenset(rest for rest, first in steps if first == word)
            place = min(places[start], len(tokens) - 1)
            used = normal(tokens[place].text).lower().endswith(word.lower().split()[-1][-1])
            for part in filter(None, (following & {0}, following - {0})):
                end = vertex(part)
                places.setdefault(end, place + used + word.count(" "))
                segments.append(Segment(start, end, word, place))
    return segments
