"""What the output device can show: its width and its characters."""

from __future__ import annotations

import unicodedata
from dataclasses import dataclass
from functools import cached_property

DEFAULT_WIDTH = 100

_DRAWING = str.maketrans("─│┌┐┬┴┼├└⎡⎢⎣⎤⎥⎦⎧⎨⎪⎩⎫⎬⎭→", "-|+++++|`[[[]]]{{|{}}}>")
_NOTATION = str.maketrans({"↑": "up", "↓": "dn", "∈": "in", "→": "->", "←": "<-", "¬": "~"})


@dataclass(frozen=True)
class Style:
    """Output for `width` columns, in the characters that `encoding` has."""

    width: int = DEFAULT_WIDTH
    encoding: str = "utf-8"

    @cached_property
    def unicode(self) -> bool:
        """Whether the encoding has every character that drawings use."""
        drawing = "".join(map(chr, _DRAWING))
        return drawing.encode(self.encoding, "replace").decode(self.encoding) == drawing

    def draw(self, strokes: str) -> str:
        """Lines and brackets, or ASCII of the same width."""
        return strokes if self.unicode else strokes.translate(_DRAWING)

    def text(self, text: str) -> str:
        """Text for one line, with escapes for control characters and what the encoding lacks."""
        if not text.isprintable():
            text = "".join(_visible(character) for character in text)
        return text.encode(self.encoding, "backslashreplace").decode(self.encoding)

    def notation(self, text: str) -> str:
        """Like `text`, but spelling out the symbols of schemata where the encoding needs it."""
        return self.text(text if self.unicode else text.translate(_NOTATION))


def _visible(character: str) -> str:
    if character.isspace():
        return " "
    return ascii(character)[1:-1] if unicodedata.category(character) == "Cc" else character


def columns(text: str) -> int:
    """How many terminal columns the text takes."""
    return len(text) if text.isascii() else sum(map(_columns, text))


def _columns(character: str) -> int:
    joins_hangul_syllable = "\u1160" <= character <= "\u11ff"
    if joins_hangul_syllable or unicodedata.category(character) in ("Mn", "Me", "Cf"):
        return 0
    return 2 if unicodedata.east_asian_width(character) in "WF" else 1


def pad(text: str, width: int) -> str:
    """The text, filled with spaces to `width` columns."""
    return text + " " * (width - columns(text))
