"""Spelling: the normal form of words, and the rules that change a word as it is inflected."""

from __future__ import annotations

import re
import unicodedata

from lfg.errors import LimitError

BOUNDARY = "\x01"
"""Stands between a stem and its ending while spelling rules apply."""

_RULE = re.compile(r"(.*?)(?:->|→)([^/]*)(?:/([^_]*)_([^_]*))?")
_PIECE = re.compile(r"\\.|\[[^\]]*\]|\S")
_SIGNS = {"+": BOUNDARY, "#": "(?:^|$)", ".": f"[^\n{BOUNDARY}]"}
_NOTHING = ("0", "∅")
_LONGEST = 1000


def normal(text: str) -> str:
    """A word as the lexicon keeps it: composed accents, plain apostrophes, hyphens and spaces."""
    if not text.isascii():
        text = unicodedata.normalize("NFC", text)
        for variant, plain in ("’'", "ʼ'", "‐-", "‑-"):
            text = text.replace(variant, plain)
    return " ".join(text.split())


class SpellingRule:
    """`old -> new / left _ right`, where the context is optional.

    `old`, `left` and `right` are regular expressions in which spaces mean nothing, `+` is the
    boundary before the ending, `#` an edge of the word and `0` nothing. In `new`, `&` is the
    old text. A faulty rule raises ValueError with its cause.
    """

    def __init__(self, text: str) -> None:
        self.text = text
        parts = _RULE.fullmatch(normal(text))
        if not parts or not parts[1].strip():
            raise ValueError('a spelling rule has the form "old -> new / left _ right"')
        old, left, right = (_pattern(parts[group] or "") for group in (1, 3, 4))
        new = parts[2].replace(" ", "")
        self.forbids = new == "!"
        """Whether the rule, one for clitics, rejects the words that it matches."""
        self._new = ("" if new in _NOTHING else new.replace("+", BOUNDARY)).split("&")
        try:
            self._pattern = re.compile(f"(?P<left>{left})(?P<old>{old})(?={right})", re.MULTILINE)
        except re.error as error:
            raise ValueError(f"this spelling rule has a faulty pattern: {error.msg}") from None

    def apply(self, words: str) -> str:
        """Respell words, given one a line."""
        spelt = self._pattern.sub(lambda found: found["left"] + found["old"].join(self._new), words)
        if len(spelt) > max(len(words), _LONGEST * (words.count("\n") + 1)):
            raise LimitError(
                f'the spelling rule "{self.text}" makes words of over {_LONGEST} letters'
            )
        return spelt


def _pattern(text: str) -> str:
    """A part of a rule as a Python pattern that stays within one line and one morpheme."""
    if text.strip() in _NOTHING:
        return ""
    pieces = []
    for piece in _PIECE.findall(text):
        if piece.startswith("[^") or piece in (r"\W", r"\D", r"\S", r"\s"):
            piece = f"(?:(?![\n{BOUNDARY}]){piece})"
        pieces.append(_SIGNS.get(piece, piece))
    return "".join(pieces)
