"""Reads lexical entries."""

from __future__ import annotations

from collections.abc import Callable
from functools import cache
from typing import NamedTuple

from lark import Token

from lfg.model.lexicon import Scope
from lfg.model.location import Location
from lfg.model.schemata import Schema
from lfg.notation.paper.schemata import SchemaReader
from lfg.notation.paper.syntax import Bracket, Call, Item, first_token, is_a, parse, text_of
from lfg.notation.paper.tokens import Source, spelling


class WrittenEntry(NamedTuple):
    """One reading of a headword, with its templates not yet expanded."""

    headword: str
    category: str
    classes: tuple[tuple[str, Location], ...]
    parts: tuple[str, ...]
    schemata: tuple[Schema, ...]
    origin: Location
    analysed: bool = False
    scope: Scope = Scope.HEADWORD
    pattern: Callable[[str], str | None] | None = None
    deferred: Callable[[], tuple[Schema, ...]] = tuple
    """Reads the schemata that follow `schemata`, if they were put off."""


def read_entries(tokens: list[Token], source: Source, defer: bool = False) -> list[WrittenEntry]:
    """`word, word category class(parts) class (schemata) @calls | category …`

    With `defer`, the frames of an entry are read, and so checked, only when it is first used.
    """
    if defer and (start := _frames_start(tokens)):

        @cache
        def frames() -> tuple[Schema, ...]:
            (run,) = parse(tokens[start:], source)
            return entry_schemata(run, SchemaReader(source, lexical=True), tokens[start - 1])

        return [entry._replace(deferred=frames) for entry in read_entries(tokens[:start], source)]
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
        if len(rest) > 1 and text_of(rest[0]) == ":":
            rest = rest[1:]
        classes = []
        parts: tuple[str, ...] = ()
        while rest and is_a(rest[0], "NAME") and not _ends_classes(rest, tokens[0]):
            name = first_token(rest.pop(0))
            classes.append((str(name), source.at(name)))
            if rest and (listed := names_in(rest[0])):
                parts, rest = parts + listed, rest[1:]
        schemata = entry_schemata(rest, reader, category)
        for word in headwords:
            headword, at = " ".join(spelling(word).split()), source.at(word)
            entries.append(
                WrittenEntry(headword, spelling(category), tuple(classes), parts, schemata, at)
            )
    return entries


def _frames_start(tokens: list[Token]) -> int:
    """Where the first call or choice of an entry with one reading stands, or else 0."""
    depth = start = 0
    for index, token in enumerate(tokens):
        kind = token.type
        if not depth and kind == "BAR":
            return 0
        if not depth and not start and (kind == "CALL" or token.value == "{"):
            start = index
        depth += (kind == "OPEN") - (kind == "CLOSE")
    return start


def names_in(item: Item) -> tuple[str, ...] | None:
    """The principal parts in `(ran, run)`, or None for any other item."""
    if not isinstance(item, Bracket) or item.token != "(" or len(item.runs) > 1:
        return None
    parts = [part for part in item.runs[0] if not is_a(part, "COMMA")]
    if not all(is_a(part, "NAME", "STRING") for part in parts):
        return None
    return tuple(spelling(first_token(part)) for part in parts)


def _ends_classes(run: list[Item], headword: Token) -> bool:
    """Whether the run looks like the next entry, or like an equation."""
    name = first_token(run[0])
    outdented = name.line != headword.line and (name.column or 0) <= (headword.column or 0)
    return len(run) > 1 and (is_a(run[1], "OPERATOR") or (outdented and is_a(run[1], "NAME")))


def entry_schemata(run: list[Item], reader: SchemaReader, previous: Token) -> tuple[Schema, ...]:
    """The brackets and calls that end an entry or a cell."""
    schemata: list[Schema] = []
    for index, item in enumerate(run):
        if isinstance(item, Call):
            schemata.append(reader.call(item))
        elif isinstance(item, Bracket) and item.token == "(" and not _stray_path(run, index):
            schemata += reader.schemata(item.runs)
        elif isinstance(item, Bracket) and item.token == "{":
            schemata += reader.schemata([[item]])
        elif not is_a(item, "COMMA"):
            raise _misplaced(run[index:], previous, index, reader.source)
    return tuple(schemata)


def _stray_path(run: list[Item], index: int) -> bool:
    return index + 1 < len(run) and is_a(run[index + 1], "OPERATOR")


def _misplaced(run: list[Item], previous: Token, index: int, source: Source) -> Exception:
    token = first_token(run[0])
    if any(is_a(item, "OPERATOR") for item in run[:2]):
        return source.error(
            "the schemata of an entry go in round brackets: dog n (num = sg)", token
        )
    if token.type in ("NAME", "STRING"):
        if token.line != previous.line or (index and len(run) > 1):
            return source.unended(f"the entry for {token}", token)
        hint = "a headword of several words needs double quotes, and a template needs `@`"
        return source.error(f"`{token}` is one name too many: {hint}", token)
    cause = f"schemata in round brackets or a template call are needed here, not `{token}`"
    return source.error(cause, token)
