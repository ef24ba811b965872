"""The word lattice: every way to read a sentence as a string of lexical entries."""

from __future__ import annotations

from typing import NamedTuple

from lfg.model.lexicon import Entry
from lfg.model.record import record, unique_record


class Token(NamedTuple):
    """A piece of the sentence, with its offsets in characters; the end is exclusive."""

    text: str
    start: int
    end: int


@unique_record
class Word:
    """An arc from vertex `start` to a greater vertex `end`, with one entry.

    `text` is what the tree shows. The arc comes from `Lattice.tokens[first : last + 1]`.
    `opens_token` marks the first morpheme of an analysed token: it must be a first daughter,
    so that no sublexical rule spans two tokens.
    """

    start: int
    end: int
    text: str
    entry: Entry
    first: int
    last: int
    opens_token: bool = False


@record
class Lattice:
    """Words over the vertices 0 to `end`, where a parse starts and ends.

    `unknown` lists, once each, the tokens that leave no way through; `guessed`, those whose
    entries are guesses.
    """

    tokens: tuple[Token, ...]
    words: tuple[Word, ...]
    end: int
    unknown: tuple[str, ...] = ()
    guessed: tuple[str, ...] = ()
