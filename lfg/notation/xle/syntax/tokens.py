"""Splits a statement into tokens, and knows where each one stands."""

from __future__ import annotations

import re
from bisect import bisect_left
from collections.abc import Callable, Iterator
from typing import NamedTuple

from lark import Token

from lfg.decoding import straighten_quotes
from lfg.errors import GrammarError
from lfg.model.location import Location

Warn = Callable[[str, Location], None]


class Span(NamedTuple):
    """A piece of source, comments included, and the place of its first character."""

    text: str
    origin: Location


_LETTER = r"(?:\w|[^\x00-\x7f\s]|`[^\n]|-(?!->))"
_WORD = rf"{_LETTER}(?:{_LETTER}|'|\.(?=\w))*"
_VALUES = rf"\[\s*(?:\+|\+?{_WORD})(?:\s*,\s*(?:\+|\+?{_WORD}))*\s*\](?:_BASE)?"
_ALONE = r"(?![\w`]|-\w|[^\x00-\x7f\s])"
_KINDS = {
    "SPACE": r"\s+",
    "OPERATOR": rf"-->|(?:~\s*)?(?:\$[<>]h[<>]s|[=$](?:[cC]{_ALONE})?|<<|>>|[<>][hs]{_ALONE})",
    "META": r"\^|!|->|<-",
    "PROJECTION": r"\w[\w-]*::",
    "NAME": rf"(?:(?<![\w)\]}}'])\+|(?<==[cC])\+)?{_WORD}(?:{_VALUES})?",
    "LOCAL": rf"%{_WORD}",
    "FORM": r"'(?:`.|[^'`]|'(?=[^\W\d_]+[<']))*'",
    "COUNT": r"#\s*\d+(?:\s*#\s*(?:\d+|\*))?",
    "SIGN": r"[*+?~\\/&<>#]",
    "MARK": r"[()\[\]{}|:;,@]",
    "STRAY": r".",
}
_TOKEN = re.compile("|".join(f"(?P<{kind}>{pattern})" for kind, pattern in _KINDS.items()))
_MARKS = {
    "(": "LPAR",
    ")": "_RPAR",
    "[": "LSQB",
    "]": "_RSQB",
    "{": "LBRACE",
    "}": "_RBRACE",
    "|": "_BAR",
    ":": "COLON",
    ";": "SEMICOLON",
    ",": "COMMA",
    "@": "AT",
}
_COMMENT = re.compile(r'`.|"[^"]*"')
_ESCAPE = re.compile(r"`(.)")
_SPACE = re.compile(r"(`.)|\s+")


class Source:
    """The text of one statement, with its comments blanked."""

    def __init__(self, span: Span, warn: Warn) -> None:
        self.span = span
        self.text = _COMMENT.sub(_blank, span.text) if '"' in span.text else span.text
        self.text = straighten_quotes(self.text)
        self._warn = warn
        self._breaks = [found.start() for found in re.finditer("\n", self.text)]

    def tokens(self, start: int = 0, end: int | None = None) -> Iterator[Token]:
        for match in _TOKEN.finditer(self.text, start, len(self.text) if end is None else end):
            kind, text = match.lastgroup or "", match[0]
            if kind == "SPACE":
                continue
            if kind in ("OPERATOR", "COUNT") or (kind == "NAME" and "[" in text):
                text = _SPACE.sub(r"\1", text)
            if kind == "NAME" and text.endswith("]_BASE"):  # the lexicon's is `V_BASE[fin]`
                text = text.removesuffix("_BASE").replace("[", "_BASE[", 1)
            kind = _MARKS[text] if kind == "MARK" else kind
            token = Token(kind, text, match.start(), end_pos=match.end())
            if kind != "STRAY":
                yield token
            elif text == "'" and self.text[match.end() : match.end() + 1].strip(")]}|; \n\t"):
                raise self.error("this semantic form has no closing quote", token)
            else:
                self.skip(token)

    def at(self, token: Token | int) -> Location:
        """The place of a token, or of an offset in the text."""
        offset = token if isinstance(token, int) else token.start_pos or 0
        file, line, column, _ = self.span.origin
        breaks = bisect_left(self._breaks, offset)
        if not breaks:
            return Location(file, line, column + offset)
        return Location(file, line + breaks, offset - self._breaks[breaks - 1])

    def error(self, cause: str, token: Token | int) -> GrammarError:
        at, origin = self.at(token), self.span.origin
        lines = (" " * (origin.column - 1) + self.span.text).split("\n")
        return GrammarError(cause, at.file, at.line, at.column, lines[at.line - origin.line])

    def warn(self, cause: str, token: Token) -> None:
        self._warn(cause, self.at(token))

    def skip(self, token: Token) -> None:
        self.warn(f"the stray character {token} is skipped", token)


def _blank(match: re.Match[str]) -> str:
    return match[0] if match[0][0] == "`" else re.sub(r"[^\n]", " ", match[0])


def spelling(text: str) -> str:
    """A name without its backquotes."""
    return _ESCAPE.sub(r"\1", text) if "`" in text else str(text)


def touches(left: Token, right: Token) -> bool:
    """Whether no space stands between two tokens."""
    return left.end_pos == right.start_pos
