"""The tokens of the paper's notation, and their division into statements."""

from __future__ import annotations

import re
from collections.abc import Iterator
from itertools import takewhile

from lark import Token

from lfg.errors import GrammarError
from lfg.files import Sources
from lfg.limits import limits_in_force
from lfg.model.location import Location
from lfg.notation.extent import too_deep

# Anything but spaces, ASCII punctuation and the notation's own signs, so that every script works.
_LETTER = r"[^\s!-/:-@\[-^`{-~↑↓∈∉≠¬→←⟶‘’“”⟨⟩〈〉′∨]"
_TIGHT = r"(?<![\s(\[{|,;:=~<>&])(?<!=c)"  # directly after an item
_KINDS = {
    "NAME": rf"{_LETTER}+(?:[-'’.]{_LETTER}+)*['’′]*(?:::)?",
    "SEMICOLON": ";",
    "COMMA": ",",
    "POSTFIX": rf"{_TIGHT}(?:[*+]|\{{\d+(?:, ?\d*)?\}}|\#\d+(?:\#\d+)?)|\?",
    "OPEN": r"[(\[{]",
    "CLOSE": r"[)\]}]",
    "COMMENT": r"(?:\#|//|--(?!>)|%(?=\s)).*|/\*[\s\S]*?\*/",
    "CALL": rf"@(?:{_LETTER}+(?:[-'’.]{_LETTER}+)*)?",
    "FORM": r"['‘’](?:[^'‘’\n]|(?<=\w)['’](?=\w))*['’]",
    "STRING": r'["“](?:[^"”\\\n]|\\.)*["”]',
    "LOCAL": rf"%%?{_LETTER}+(?:-{_LETTER}+)*",
    "ARROW": "-->|->|→|⟶",
    "OPERATOR": r"(?:~?=|[∈$])_?c(?![-'’.]\w)(?=\s+[^\s,;)\]}|#/]|[(↑↓^%'\"+-])"
    rf"|[~!]=|~[$∈]|<<|>>|[<>][hs](?!{_LETTER})|[=∈∉≠$]",
    "SIGNED": rf"[-+]{_LETTER}+(?:[-'’.]{_LETTER}+)*",
    "BAR": r"[|∨]",
    "SIGN": r"<-|[-+*↑↓←^!~¬&:\\<>]|/(?!\*)",
    "STRAY": r"\S",
}
_TOKEN = re.compile(r"\s*(?:" + "|".join(f"(?P<{k}>{v})" for k, v in _KINDS.items()) + ")")
_PARTNER = {"(": ")", "[": "]", "{": "}"}


class Source:
    """A file being read, which can place its tokens."""

    def __init__(self, file: str, sources: Sources) -> None:
        self.file = file
        self.sources = sources
        self.limits = limits_in_force()

    def at(self, token: Token) -> Location:
        return Location(self.file, token.line or 0, token.column or 0)

    def error(self, cause: str, token: Token) -> GrammarError:
        return self.sources.error(cause, self.at(token))

    def unended(self, what: str, token: Token) -> GrammarError:
        """The error for a missing `;`, placed where it belongs: after the token before this."""
        end = at = self.at(token)
        tokens = self.tokens(self.sources.texts.get(self.file, ""))
        for last in takewhile(lambda other: self.at(other)[1:3] < at[1:3], tokens):
            end = self.at(last)._replace(column=(last.column or 0) + len(last))
        return self.sources.error(f"a `;` is missing before {what}", end)

    def tokens(self, text: str, line: int = 1, column: int = 1) -> Iterator[Token]:
        """The tokens of a text that starts at this line and column."""
        line_start, done = 1 - column, 0
        for match in _TOKEN.finditer(text.rstrip()):
            kind = match.lastgroup or ""
            if kind == "COMMENT":
                continue
            start = match.start(kind)
            if breaks := text.count("\n", done, start):
                line += breaks
                line_start = text.rfind("\n", done, start) + 1
            done = start
            name = "NAME" if kind == "SIGNED" else kind
            token = Token(name, match[kind], start, line, start - line_start + 1)
            if kind == "STRAY":
                raise self.error(_stray(text[start : start + 2]), token)
            yield token

    def statements(self, text: str) -> Iterator[list[Token]]:
        """The tokens of each statement, without its `;`. Their brackets match."""
        statement: list[Token] = []
        opened: list[Token] = []
        for token in self.tokens(text):
            kind = token.type
            if kind == "SEMICOLON" and not opened:
                if statement:
                    yield statement
                statement = []
                continue
            if kind == "OPEN":
                opened.append(token)
                if len(opened) > self.limits.nesting:
                    what = "this bracket is never closed, or the brackets in it"
                    raise too_deep(what, self.at(opened[0]), self.limits)
            elif kind == "CLOSE":
                if not opened:
                    raise self.error(f"this `{token}` closes no bracket", token)
                last = opened.pop()
                if _PARTNER[last] != token.value:
                    cause = f"this bracket is never closed: line {token.line} has `{token}` "
                    raise self.error(f"{cause}where `{_PARTNER[last]}` is needed", last)
            statement.append(token)
        if opened:
            raise self.error("this bracket is never closed", opened[0])
        if statement:
            yield statement


def _stray(text: str) -> str:
    if text[0] in "'‘’":
        return "this semantic form has no closing quote"
    if text[0] in '"“”':
        return "this quotation is never closed"
    if text == "/*":
        return "this comment is never closed"
    if text[0] == ".":
        return 'a statement ends with `;`, not `.`; as a word, write it in quotes: "."'
    return f'`{text[0]}` has no meaning here; as a word or a value, write it in quotes: "{text[0]}"'


def touches(left: Token, right: Token) -> bool:
    """Whether no space stands between two tokens."""
    return (left.start_pos or 0) + len(left) == right.start_pos


def spelling(token: Token) -> str:
    """A name as it is, or a quoted text without its quotes."""
    if token.type == "STRING":
        return re.sub(r'\\(["”\\])', r"\1", token[1:-1])
    return str(token)
