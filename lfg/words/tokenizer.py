"""Splits text into words and punctuation, in any script."""

from __future__ import annotations

import re
import unicodedata

from lfg.model.lattice import Token

# The patterns run over the kinds of the characters, since `\w` leaves out combining marks:
# w letter, d digit, m mark, j joiner, s separator within a number, p other, and `.` and `-`.
_KINDS = {
    **dict.fromkeys("'’ʼ‐‑", "j"),
    **dict.fromkeys(",:/", "s"),
    **dict.fromkeys("\u200b\ufeff", " "),
    **dict.fromkeys("\u200c\u200d\u00ad", "m"),
    "_": "w",
    ".": ".",
    "-": "-",
}
_TOKEN = re.compile(r"[wd](?:[wdm]|[j-](?=[wd])|(?<=d)[.s](?=d))*|\.+|-+|\Sm*")
_PIECE = re.compile(r"[wd][wdm]*|\Sm*")


def tokenize(text: str) -> list[Token]:
    """Words and punctuation marks. Inner hyphens and apostrophes stay, and so does `3.14`."""
    return _matches(_TOKEN, text, 0)


def pieces(token: Token) -> list[Token]:
    """A text cut at every place where a headword might start or end."""
    return _matches(_PIECE, token.text, token.start)


def is_word(text: str) -> bool:
    """Whether a token has a letter or a digit."""
    return any(character.isalnum() for character in text)


def lower_first(text: str) -> str:
    """The text without its first capital, which may follow punctuation as in `'Tis`."""
    for index, letter in enumerate(text):
        if letter.isalnum():
            return text[:index] + letter.lower()[0] + text[index + 1 :]
    return text


def _matches(pattern: re.Pattern[str], text: str, offset: int) -> list[Token]:
    spans = (match.span() for match in pattern.finditer("".join(map(_kind, text))))
    return [Token(text[start:end], offset + start, offset + end) for start, end in spans]


def _kind(character: str) -> str:
    if character in _KINDS:
        return _KINDS[character]
    if character.isspace():
        return " "
    return {"L": "w", "N": "d", "M": "m"}.get(unicodedata.category(character)[0], "p")
