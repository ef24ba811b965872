"""The lines of an NLTK grammar as productions over feature structures."""

from __future__ import annotations

import re
from collections.abc import Callable, Iterator
from itertools import accumulate
from typing import NamedTuple

import lark

from lfg.decoding import straighten_quotes
from lfg.files import Sources
from lfg.limits import limits_in_force
from lfg.model.location import Location
from lfg.notation.extent import too_deep
from lfg.notation.tables import lalr_parser

TYPE = "*type*"
SLASH = "*slash*"

_QUOTED = r"""(?:"(?:[^"\\]|\\.)*"|'(?:[^'\\]|\\.)*')"""
_NAME = r"""[^\s()<>"'\-=\[\],+][^\s()<>"'\-=\[\],]*"""
_SIMPLE = rf"[+-]{_NAME}|{_NAME}\s*=\s*(?:{_QUOTED}|[?]?-?\w+(?=\s*[,\]]))"
_TERMINAL = r"""TERMINAL: /"[^"]*"|'[^']*'/
    %ignore /\s+/
"""
_PLAIN = rf"""
    production: plain "->" side ("|" side)*
    side: (plain | TERMINAL)*
    plain: PLAIN
    PLAIN: /[\w\/]((?!->)[\w\/^<>-])*/
    start: plain
    {_TERMINAL}"""
# A run of simple features is one token, since a large grammar is little else.
_FEATURES = rf"""
    production: structure "->" side ("|" side)*
    side: (structure | TERMINAL)*
    structure: [TAG] (CATEGORY [features] | features) ["/" structure]
    features: "[" (feature ("," feature)* ","?)? "]"
    ?feature: SIMPLE | ATTRIBUTE (structure | EXPRESSION) -> pair | POINTER TAG -> pair
    start: structure
    SIMPLE.2: /(?:{_SIMPLE})(?:\s*,\s*(?:{_SIMPLE}))*/
    ATTRIBUTE: /{_NAME}\s*=/
    POINTER: /{_NAME}\s*->/
    TAG.2: /\(\d+\)/
    CATEGORY: /[?]?((?!->)[\w-])+/
    EXPRESSION: /<.*?(?<!-)>|\((?:[^()]|\([^()]*\))*\)|\{{[^{{}}]*\}}/
    {_TERMINAL}"""
_SIMPLE_ITEM = re.compile(_SIMPLE)
_CONSTANTS = {"True": "+", "False": "-"}


class Name(NamedTuple):
    """A variable `?x` of the whole production, or a tag `(1)` of one nonterminal."""

    text: str


Value = str | Name
Feature = tuple[tuple[str, ...], Value]
"""A path and its value. The path of a tagged structure has the tag as its value."""


class Nonterminal(NamedTuple):
    """A category with its features, or a terminal, which has only a `word`."""

    category: str
    features: tuple[Feature, ...] = ()
    word: str | None = None


class Production(NamedTuple):
    mother: Nonterminal
    daughters: tuple[Nonterminal, ...]
    origin: Location


def _lines(text: str, file: str) -> Iterator[tuple[str, Location]]:
    """The lines that say something, with those that end in a backslash joined to the next."""
    begun, first = "", 0
    for number, line in enumerate(straighten_quotes(text).split("\n") + [""], 1):
        first = first if begun else number
        line = begun + line.rstrip()
        begun = line[:-1] + " " if line.endswith("\\") and line.lstrip()[0] != "#" else ""
        if not begun and line.strip() and line.lstrip()[0] != "#":
            yield line, Location(file, first)


class Reader:
    """Reads one file. `featured` says whether its categories may have features."""

    def __init__(self, sources: Sources, featured: bool, warn: Callable[[str, Location], None]):
        self.sources = sources
        self.parser = lalr_parser(
            _FEATURES if featured else _PLAIN, ("production", "start"), "contextual"
        )
        self.warn = warn
        self.deepest = limits_in_force().nesting
        self.origin = Location("", 0)
        self.start: Nonterminal | None = None
        self.slashes = False
        self.simple: dict[str, tuple[str, Value]] = {}

    def productions(self, text: str, file: str) -> Iterator[Production]:
        for line, self.origin in _lines(text, file):
            directive = re.match(r"\s*%\s*(\w*)", line)
            if directive and directive[1] != "start":
                raise self.sources.error("the only directive is %start", self.origin)
            if directive:
                rest = " " * directive.end() + line[directive.end() :]
                self.start = self.nonterminal(self.parse(rest, "start").children[0])
                continue
            mother, *sides = self.parse(line, "production").children
            left = self.nonterminal(mother)
            for side in sides:
                assert isinstance(side, lark.Tree)
                daughters = tuple(map(self.nonterminal, side.children))
                yield Production(left, daughters, self.origin)

    def parse(self, line: str, start: str) -> lark.Tree[lark.Token]:
        if line.count("[") > self.deepest:
            signs = re.findall(rf"{_QUOTED}|([\[\]])", line)
            if max(accumulate((sign == "[") - (sign == "]") for sign in signs)) > self.deepest:
                raise too_deep("brackets", self.origin)
        try:
            return self.parser.parse(line, start)
        except lark.UnexpectedInput as error:
            at_end = isinstance(error, lark.UnexpectedToken) and error.token.type == "$END"
            column = len(line) + 1 if at_end else error.column
            if line.count("[") > line.count("]"):
                cause = "a [ is never closed"
            elif start == "production" and "->" not in line:
                cause = "a production needs an arrow, ->"
            elif re.match(r"\[[\d.]+\]", line[column - 1 :]):
                cause = "probabilities are not supported"
            elif at_end:
                cause = "the line ends too soon"
            else:
                cause = f"{line[column - 1 :].split()[0][:20]} cannot stand here"
            raise self.sources.error(cause, self.origin._replace(column=column)) from None

    def nonterminal(self, item: lark.Tree[lark.Token] | lark.Token) -> Nonterminal:
        if isinstance(item, lark.Token):
            return Nonterminal(str(item[1:-1]).join("''"), (), item[1:-1])
        if item.data == "plain":
            return Nonterminal(str(item.children[0]))
        features = list(self.structure(item, ()))
        category = dict(features).get((TYPE,))
        if not isinstance(category, str):
            cause = "a category that is missing or a variable is not supported"
            raise self.sources.error(cause, self.origin)
        return Nonterminal(category, tuple(f for f in features if f[0] != (TYPE,)))

    def structure(self, tree: lark.Tree[lark.Token], path: tuple[str, ...]) -> Iterator[Feature]:
        if len(path) > self.deepest:
            raise too_deep("feature structures", self.origin)
        tag, *middle, slash = tree.children
        category = middle[0] if len(middle) == 2 else None
        features = middle[-1]
        if tag is not None:
            yield path, Name(str(tag))
        if category is not None:
            value = Name(str(category)) if str(category)[0] == "?" else str(category)
            # After a slash, a variable stands for the category alone.
            if isinstance(value, Name) and path and path[-1] != SLASH and not (features or slash):
                yield path, value
                return
            yield (*path, TYPE), value
        for item in features.children if isinstance(features, lark.Tree) else []:
            if isinstance(item, lark.Token):
                for text in _SIMPLE_ITEM.findall(item + ","):
                    attribute, simple = self.simple.get(text) or self.simple_feature(text)
                    yield (*path, attribute), simple
            else:
                yield from self.pair(item, path)
        if isinstance(slash, lark.Tree):
            self.slashes = True
            yield from self.structure(slash, (*path, SLASH))
        else:
            yield (*path, SLASH), "-"

    def simple_feature(self, text: str) -> tuple[str, Value]:
        attribute, _, written = (part.strip() for part in text.partition("="))
        value: Value = _CONSTANTS.get(written, written)
        if not written:
            attribute, value = text[1:], text[0]
        elif written[0] == "?":
            value = Name(written)
        elif written[0] in "'\"":
            value = re.sub(r"\\(.)", r"\1", written[1:-1])
        self.simple[text] = (attribute, value)
        return attribute, value

    def pair(self, tree: lark.Tree[lark.Token], path: tuple[str, ...]) -> Iterator[Feature]:
        name, value = tree.children
        path = (*path, str(name).rstrip("=->").strip())
        if isinstance(value, lark.Tree):
            yield from self.structure(value, path)
        elif value.type == "TAG":
            yield path, Name(str(value))
        else:
            self.warn(
                "logic expressions, tuples and sets are kept as text, unevaluated", self.origin
            )
            yield path, str(value)
