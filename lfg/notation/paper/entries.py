"""Reads lexical entries and inflection classes."""

from __future__ import annotations

from typing import NamedTuple

from lark import Token

from lfg.model.location import Location
from lfg.model.schemata import Schema
from lfg.notation.paper.schemata import SchemaReader
from lfg.notation.paper.syntax import Bracket, Call, Item, first_token, is_a, parse, text_of
from lfg.notation.paper.tokens import Source, spelling


class WrittenEntry(NamedTuple):
    """One reading of a headword, with its templates not yet expanded."""

    headword: str
    category: str
    inflection: tuple[str, Location] | None
    schemata: tuple[Schema, ...]
    origin: Location


class WrittenForm(NamedTuple):
    """One form of an inflection class."""

    ending: str
    schemata: tuple[Schema, ...]
    origin: Location


class WrittenClass(NamedTuple):
    """An inflection class: the ending of its lemmas, and the forms that replace it."""

    name: str
    ending: str
    forms: tuple[WrittenForm, ...]
    origin: Location


def read_entries(tokens: list[Token], source: Source) -> list[WrittenEntry]:
    """`word, word category class (schemata) @calls | category …`"""
    count = 1
    while count + 1 < len(tokens) and tokens[count].type == "COMMA":
        count += 2
    headwords = tokens[:count:2]
    for word in headwords:
        if word.type not in ("NAME", "STRING"):
            hint = f'if it is the word, write it in quotes: "{word}"'
            raise source.error(f"an entry starts with a word, not `{word}`; {hint}", word)
        if not spelling(word).strip():
            raise source.error("this headword is empty", word)
    reader = SchemaReader(source, lexical=True)
    entries = []
    for run in parse(tokens[count:], source):
        if not run or not is_a(run[0], "NAME", "STRING"):
            place = run[0] if run else tokens[-1]
            raise reader.error(f"a category is missing in the entry for {headwords[-1]}", place)
        category, rest = first_token(run[0]), run[1:]
        inflection = None
        if len(rest) > 1 and text_of(rest[0]) == ":":
            rest = rest[1:]
        if rest and is_a(rest[0], "NAME") and not _starts_entry(rest, category):
            inflection = str(rest[0]), source.at(first_token(rest[0]))
            rest = rest[1:]
        schemata = _schemata(rest, reader, category)
        for word in headwords:
            headword = " ".join(spelling(word).split())
            at = source.at(word)
            entries.append(WrittenEntry(headword, spelling(category), inflection, schemata, at))
    return entries


def _starts_entry(run: list[Item], previous: Token) -> bool:
    """Whether the run looks like the next entry."""
    named = len(run) > 1 and is_a(run[0], "NAME", "STRING") and is_a(run[1], "NAME")
    return named and first_token(run[0]).line != previous.line


def _schemata(run: list[Item], reader: SchemaReader, previous: Token) -> tuple[Schema, ...]:
    schemata: list[Schema] = []
    for index, item in enumerate(run):
        if isinstance(item, Call):
            schemata.append(reader.call(item))
        elif isinstance(item, Bracket) and item.token == "(" and not _stray_path(run, index):
            schemata += reader.schemata(item.runs)
        elif isinstance(item, Bracket) and item.token == "{":
            schemata += reader.schemata([[item]])
        elif not is_a(item, "COMMA"):
            raise reader.error(_misplaced(run[index:], previous, index), item)
    return tuple(schemata)


def _stray_path(run: list[Item], index: int) -> bool:
    return index + 1 < len(run) and is_a(run[index + 1], "OPERATOR")


def _misplaced(run: list[Item], previous: Token, index: int) -> str:
    token = first_token(run[0])
    if any(is_a(item, "OPERATOR") for item in run[:2]):
        return "the schemata of an entry go in round brackets: dog n (num = sg)"
    if token.type in ("NAME", "STRING"):
        if token.line != previous.line or (index and len(run) > 1):
            return f"a `;` is missing before the entry for {token}"
        hint = "a headword of several words needs double quotes, and a template needs `@`"
        return f"`{token}` is one name too many: {hint}"
    return f"schemata in round brackets or a template call are needed here, not `{token}`"


def read_class(tokens: list[Token], sign: int, source: Source) -> WrittenClass:
    """`class name -ending = -ending (schemata) @calls | …`, with `=` at `sign`."""
    reader = SchemaReader(source, lexical=True)
    if sign > 3:
        raise source.error("a class has a name, perhaps an ending, and then `=`", tokens[3])
    forms = []
    for run in filter(None, parse(tokens[sign + 1 :], source)):
        token = first_token(run[0])
        schemata = _schemata(run[1:], reader, token)
        forms.append(WrittenForm(_ending(run[0], reader), schemata, source.at(token)))
    if not forms:
        raise source.error("this class has no forms", tokens[1])
    ending = _ending(tokens[2], reader) if sign == 3 else ""
    return WrittenClass(spelling(tokens[1]), ending, tuple(forms), source.at(tokens[0]))


def _ending(item: Item, reader: SchemaReader) -> str:
    if not is_a(item, "NAME", "STRING") and text_of(item) != "-":
        raise reader.error("an ending is needed here, such as -s, or - for none", item)
    token = first_token(item)
    return spelling(token) if token.type == "STRING" else token.removeprefix("-")
