"""Reads the statements about words: transducers, patterns, contractions and clitics."""

from __future__ import annotations

import re
from collections.abc import Callable
from dataclasses import dataclass, field
from typing import NamedTuple, NoReturn

from lark import Token

from lfg.model.lexicon import Scope
from lfg.model.location import Location
from lfg.model.morphology import Chain, Morphology
from lfg.model.schemata import Schema
from lfg.model.spelling import SpellingRule, normal
from lfg.notation.paper.entries import WrittenEntry, entry_schemata, read_entries
from lfg.notation.paper.schemata import SchemaReader
from lfg.notation.paper.syntax import Item, first_token, is_a, parse, split, text_of
from lfg.notation.paper.tokens import Source, spelling

_ENTRIES = {
    "morpheme": (Scope.HEADWORD, True),
    "unknown": (Scope.UNKNOWN, False),
    "unknown morpheme": (Scope.UNKNOWN, True),
    "guess": (Scope.GUESS, False),
    "guess morpheme": (Scope.GUESS, True),
}
_TRANSDUCERS = ("analyser", "analyzer", "tokenizer", "tokeniser")
_LABELS = (*_ENTRIES, *_TRANSDUCERS, "contraction", "clitics")
_SHAPES: dict[str, Callable[[str], bool]] = {
    "any": lambda word: any(character.isalnum() for character in word),
    "capitalised": lambda word: word[0].isupper() and "'" not in word,
    "capitalized": lambda word: word[0].isupper() and "'" not in word,
    "digits": lambda word: bool(re.fullmatch(r"\d+(?:[.,]\d+)*", word)),
}


class WrittenRole(NamedTuple):
    """The categories and schemata of a part of a token, with templates not yet expanded."""

    categories: tuple[Token, ...]
    schemata: tuple[Schema, ...]
    source: Source


class WrittenClitics(NamedTuple):
    """A `clitics:` statement."""

    before: tuple[str, ...]
    after: tuple[str, ...]
    role: WrittenRole
    host: WrittenRole
    link: str
    rules: tuple[SpellingRule, ...]


@dataclass
class WordStatements:
    """What the statements of the form `label: …` have said so far."""

    tokenizers: list[Chain] = field(default_factory=list)
    analysers: list[Chain] = field(default_factory=list)
    contractions: list[tuple[str, list[tuple[Token, WrittenRole]]]] = field(default_factory=list)
    clitics: list[WrittenClitics] = field(default_factory=list)

    @property
    def morphology(self) -> Morphology:
        return Morphology(tokenizers=tuple(self.tokenizers), use_all=tuple(self.analysers))

    def read(self, label: str, tokens: list[Token], source: Source) -> list[WrittenEntry]:
        """Takes in a statement with this label, and returns its entries."""
        body = tokens[len(label.split()) + 1 :]
        if not body:
            raise source.error(f"nothing follows `{label}:`", tokens[0])
        if label in _ENTRIES:
            return _entries(label, body, source)
        if label in _TRANSDUCERS:
            chains = self.analysers if label.startswith("a") else self.tokenizers
            chains.append(_chain(body, source))
        elif label == "clitics":
            self.clitics.append(_clitics(body, source))
        else:
            body = [token.update("SIGN") if token == "+" else token for token in body]
            self.contractions += [_contraction(run, body[0], source) for run in parse(body, source)]
        return []


def label_of(tokens: list[Token]) -> str | None:
    """The label, if the statement is one about words."""
    for size in (1, 2):
        if len(tokens) > size and tokens[size] == ":" and " ".join(tokens[:size]) in _LABELS:
            return " ".join(tokens[:size])
    return None


def _chain(names: list[Token], source: Source) -> Chain:
    from lfg.notation.transducers.reader import UnreadableError, read_transducer

    def fail(cause: str, at: Location) -> NoReturn:
        raise source.sources.error(cause, at)

    chain = []
    for name in names:
        if name.type not in ("NAME", "STRING"):
            raise source.error("the name of a file, in double quotes, is needed here", name)
        try:
            chain.append(read_transducer(spelling(name), source.at(name), source.sources, fail))
        except UnreadableError as error:
            raise source.error(f"the transducer {error}", name) from None
    return tuple(chain)


def _entries(label: str, body: list[Token], source: Source) -> list[WrittenEntry]:
    scope, analysed = _ENTRIES[label]
    entries = [entry._replace(analysed=analysed) for entry in read_entries(body, source)]
    if scope is Scope.HEADWORD:
        return entries
    if classes := [each for entry in entries for each in entry.classes]:
        cause = "a pattern takes no inflection class; a template needs `@`"
        raise source.sources.error(cause, classes[0][1])
    origins = {entry.origin for entry in entries}
    patterns = [_pattern(token, source) for token in body if source.at(token) in origins]

    def stem(word: str) -> str | None:
        return next(filter(None, (pattern(word) for pattern in patterns)), None)

    first = entries[0].origin
    return [e._replace(scope=scope, pattern=stem) for e in entries if e.origin == first]


def _pattern(token: Token, source: Source) -> Callable[[str], str | None]:
    if token.type == "STRING":
        try:
            pattern = re.compile(normal(spelling(token)))
        except re.error as error:
            raise source.error(f"this is not a regular expression: {error.msg}", token) from None
        except (OverflowError, ValueError):
            raise source.error("a count in this regular expression is too large", token) from None
    elif token.startswith("-"):
        pattern = re.compile(".+" + re.escape(normal(token[1:])))
    elif token.value in _SHAPES:
        return lambda word: word if _SHAPES[token.value](word) else None
    else:
        cause = "a pattern is capitalised, digits, any, an -ending or a quoted regular expression"
        raise source.error(cause, token)

    def stem(word: str) -> str | None:
        found = pattern.fullmatch(word)
        return (found.groupdict().get("stem") or word) if found else None

    return stem


def _role(run: list[Item], previous: Token, source: Source) -> WrittenRole:
    size = next((i for i, item in enumerate(run) if not is_a(item, "NAME", "STRING")), len(run))
    schemata = entry_schemata(run[size:], SchemaReader(source, lexical=True), previous)
    return WrittenRole(tuple(map(first_token, run[:size])), schemata, source)


def _contraction(
    run: list[Item], start: Token, source: Source
) -> tuple[str, list[tuple[Token, WrittenRole]]]:
    parts = split(run[2:], "+")
    named = all(part and is_a(part[0], "NAME", "STRING") for part in (run, *parts))
    if not named or text_of(run[1]) != "=":
        place = first_token(run[0]) if run else start
        raise source.error("a contraction has the form `al = a + el`", place)
    word = first_token(run[0])
    roles = [(first_token(part[0]), _role(part[1:], word, source)) for part in parts]
    return normal(spelling(word)), roles


def _clitics(body: list[Token], source: Source) -> WrittenClitics:
    first, *items = parse(body, source)
    before, after = [], []
    while first and is_a(first[0], "NAME", "STRING", "COMMA"):
        form = normal(spelling(first_token(first[0])))
        if form.startswith("-") and form[1:]:
            after.append(form[1:])
        elif form.endswith("-") and form[:-1]:
            before.append(form[:-1])
        elif form != ",":
            break
        first = first[1:]
    if not before and not after:
        raise source.error('clitics are written -lo after their host, and "l\'-" before', body[0])
    host, link, rules = WrittenRole((), (), source), "", []
    for item in items:
        token = first_token(item[0]) if item else body[0]
        if item and token == "host":
            host = _role(item[1:], token, source)
        elif token == "link" and len(item) == 2 and is_a(item[1], "STRING"):
            link = spelling(first_token(item[1]))
        elif item and all(is_a(each, "STRING") for each in item):
            rules += [_rule(first_token(each), source) for each in item]
        else:
            raise source.error('`host …`, `link "-"` or a spelling rule is needed here', token)
    role = _role(first, body[0], source)
    return WrittenClitics(tuple(before), tuple(after), role, host, link, tuple(rules))


def _rule(token: Token, source: Source) -> SpellingRule:
    try:
        return SpellingRule(spelling(token))
    except (ValueError, OverflowError) as error:
        raise source.error(str(error), token) from None
