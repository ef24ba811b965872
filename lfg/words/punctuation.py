"""Where sentences start and stop."""

from __future__ import annotations

from collections.abc import Sequence

from lfg.model.lattice import Token
from lfg.words.tokenizer import is_word

_STOPS = ".!?…。！？؟।"
_OPENERS = {"?": "¿", "!": "¡"}
_QUOTES = frozenset("\"'“”„‘’‚«»‹›")
_CLOSERS = _QUOTES | {")", "]"}


def is_stop(token: Token) -> bool:
    """Whether the token can end a sentence."""
    return not token.text.strip(_STOPS)


def opens_sentence(tokens: Sequence[Token], index: int) -> bool:
    """Whether the token is `¿`, `¡` or an opening quote."""
    token = tokens[index]
    if token.text in ("¿", "¡", "«"):
        return True
    spaced = index + 1 == len(tokens) or tokens[index + 1].start > token.end
    return token.text in _QUOTES and not spaced


def final_stops(tokens: Sequence[Token]) -> set[int]:
    """The places of the stops that end the text, and of the `¿` and `¡` that they close."""
    found: set[int] = set()
    index = len(tokens) - 1
    while index >= 0 and (is_stop(tokens[index]) or tokens[index].text in _CLOSERS):
        if is_stop(tokens[index]):
            found.add(index)
        index -= 1
    wanted = {_OPENERS.get(tokens[stop].text) for stop in found}
    for place in range(index, -1, -1):
        text = tokens[place].text
        if text in wanted:
            found.add(place)
        elif text in _OPENERS:  # an earlier question or exclamation has its own opener
            wanted.discard(_OPENERS[text])
    return found


def may_start_sentence(tokens: Sequence[Token]) -> list[bool]:
    """For each token, whether a capital on it may be due to its place alone."""
    starts, expected = [], True
    for index, token in enumerate(tokens):
        starts.append(expected)
        if is_word(token.text):
            expected = False
        elif is_stop(token) or opens_sentence(tokens, index):
            expected = True
    return starts
