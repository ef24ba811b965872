"""Tells the kinds of statement apart, and gathers what the files define."""

from __future__ import annotations

from collections.abc import Iterator
from pathlib import Path

from lark import Token

from lfg.files import Sources
from lfg.model.inflection import InflectionClass
from lfg.model.rules import Rule
from lfg.model.templates import Template
from lfg.notation.expansion import suggestion
from lfg.notation.extent import out_of_stack
from lfg.notation.macros import Macro
from lfg.notation.paper.classes import read_class
from lfg.notation.paper.declarations import KEYWORDS, Declarations
from lfg.notation.paper.entries import WrittenEntry, read_entries
from lfg.notation.paper.rules import RuleReader
from lfg.notation.paper.schemata import SchemaReader
from lfg.notation.paper.syntax import parse
from lfg.notation.paper.tokens import Source, spelling, touches
from lfg.notation.paper.words import WordStatements, label_of

_Included = Iterator[tuple[Path, bool]]
"""Files to read before going on, and whether each is a lexicon."""


class Statements:
    """Everything in a grammar's files, as written."""

    def __init__(self) -> None:
        self.sources = Sources()
        self.declarations = Declarations()
        self.rules: list[Rule] = []
        self.macros: dict[str, Macro] = {}
        self.templates: dict[str, Template] = {}
        self.classes: dict[str, InflectionClass] = {}
        self.entries: list[WrittenEntry] = []
        self.words = WordStatements()
        self.trusted = False
        """Whether the files now being read are known to be sound, as the bundled ones are."""

    def read(self, path: Path, lexicon: bool) -> None:
        """Reads a file, and each file that it includes at the place where it is named."""
        reading = [self._file(path, lexicon)]
        while reading:
            if included := next(reading[-1], None):
                reading.append(self._file(*included))
            else:
                reading.pop()

    def _file(self, path: Path, lexicon: bool) -> _Included:
        text = self.sources.read(path)
        source = Source(str(path), self.sources)
        for tokens in source.statements(text or ""):
            try:
                yield from self._statement(tokens, source, lexicon)
            except RecursionError:
                raise out_of_stack(source.at(tokens[0])) from None

    def _statement(self, tokens: list[Token], source: Source, lexicon: bool) -> _Included:
        first = tokens[0]
        word = first.lower()
        signs = _outer_signs(tokens)
        named = len(tokens) > 1 and tokens[1].type in ("NAME", "STRING", "CALL")
        arrow = bool(signs) and tokens[signs[0]].type == "ARROW"
        if label := label_of(tokens):
            self.entries += self.words.read(label, tokens, source)
        elif word in ("include", "lexicon") and named and (not lexicon or _names_files(tokens)):
            yield from self._include(tokens, source, lexicon or word == "lexicon", signs)
        elif word == "class" and named and not arrow and (signs or ":" in tokens[2:4]):
            if len(signs) > 1:
                raise source.error("a `;` is missing at the end of this class", first)
            written = read_class(tokens, signs[0] if signs else len(tokens), source)
            self._new("class", written.name, self.classes.get(written.name), tokens[1], source)
            self.classes[written.name] = written
        elif signs and (head := _head(tokens[: signs[0]])) and (arrow or not _declares(tokens)):
            self._definition(tokens, signs, head, source, lexicon)
        elif lexicon:
            # Undeclared governable functions are learnt from the frames.
            defer = self.trusted and self.declarations.governable is not None
            self.entries += read_entries(tokens, source, defer)
        elif word in KEYWORDS:
            if arrow:
                raise _missing_semicolon(tokens, signs[0], source)
            self.declarations.read(tokens, source)
        else:
            raise source.error(_unknown(tokens), first)

    def _include(
        self, tokens: list[Token], source: Source, lexicon: bool, signs: list[int]
    ) -> _Included:
        if signs:
            raise _missing_semicolon(tokens, signs[0], source)
        for token in tokens[1:]:
            if token.type == "NAME" and "." not in token and token is not tokens[1]:
                raise source.unended(f"`{token}`", token)
            if token.type not in ("NAME", "STRING", "COMMA"):
                raise source.error("put the name of the file in double quotes", token)
        for token in tokens[1:]:
            if token.type != "COMMA":
                for path in self.sources.resolve(spelling(token), source.at(token)):
                    suffix = path.suffix.lower()
                    yield path, suffix == ".lex" or (lexicon and suffix != ".gram")

    def _definition(
        self,
        tokens: list[Token],
        signs: list[int],
        head: list[Token],
        source: Source,
        lexicon: bool,
    ) -> None:
        sign, at = tokens[signs[0]], source.at(tokens[0])
        name, *parameters = (spelling(token).removeprefix("@") for token in head)
        if len(set(parameters)) < len(parameters):
            raise source.error(f"two parameters of {name} have the same name", head[0])
        is_template = sign == "=" and not (tokens[0] == "macro" and head[0] is not tokens[0])
        for index in signs[1:]:
            if _starts_definition(tokens, index, is_template):
                raise _missing_semicolon(tokens, index, source)
        body = parse(tokens[signs[0] + 1 :], source)
        if is_template:
            self._new("template", name, self.templates.get(name), head[0], source)
            schemata = SchemaReader(source, tuple(parameters), lexical=True).schemata(body)
            self.templates[name] = Template(name, tuple(parameters), schemata, at)
            return
        if lexicon:
            cause = "this is a rule, but the file is read as a lexicon; rules go in a .gram file"
            raise source.error(cause, tokens[0])
        daughters = RuleReader(source, tuple(parameters)).daughters(body)
        if signs[0] == 1 and tokens[0].type != "CALL":
            self.rules.append(Rule(name, daughters, at))
        else:
            self._new("macro", name, self.macros.get(name), head[0], source)
            self.macros[name] = Macro(name, tuple(parameters), daughters, at)

    @staticmethod
    def _new(
        kind: str,
        name: str,
        earlier: Template | Macro | InflectionClass | None,
        token: Token,
        source: Source,
    ) -> None:
        if earlier:
            raise source.error(f"the {kind} {name} is already defined at {earlier.origin}", token)


def _outer_signs(tokens: list[Token]) -> list[int]:
    """Where `=` and `->` stand outside all brackets."""
    depth, signs = 0, []
    for index, token in enumerate(tokens):
        kind = token.type
        depth += (kind == "OPEN") - (kind == "CLOSE")
        if not depth and (kind == "ARROW" or (kind == "OPERATOR" and token.value == "=")):
            signs.append(index)
    return signs


def _names_files(tokens: list[Token]) -> bool:
    """Tells `include "a.lex"` from an entry for the word."""
    return tokens[1].type == "STRING" or "." in tokens[1]


def _declares(tokens: list[Token]) -> bool:
    """Tells `start = s` from a template."""
    return tokens[0] in KEYWORDS and all(t.type not in ("OPERATOR", "CALL") for t in tokens[2:])


def _head(tokens: list[Token]) -> list[Token]:
    """The name and parameters of a definition, or nothing if these tokens are not its head."""
    if len(tokens) > 1 and tokens[0] in ("template", "macro") and tokens[1].type != "OPEN":
        tokens = tokens[1:]
    if not tokens or tokens[0].type not in ("NAME", "CALL", "STRING"):
        return []
    if len(tokens) > 1 and (tokens[1] != "(" or tokens[-1] != ")"):
        return []
    parameters = [token for token in tokens[2:-1] if token.type != "COMMA"]
    return [tokens[0], *parameters] if all(p.type == "NAME" for p in parameters) else []


def _name_before(tokens: list[Token], sign: int) -> int:
    """Where the name is, if the sign is that of a definition."""
    index = sign - 1
    if tokens[index] == ")":
        while index > 1 and tokens[index] != "(":
            index -= 1
        index -= 1
    return index


def _starts_definition(tokens: list[Token], sign: int, in_template: bool) -> bool:
    """Whether a later `=` or `->` in a definition shows that the next one has begun."""
    index = _name_before(tokens, sign)
    name, before = tokens[index], tokens[index - 1]
    if name.type not in ("NAME", "CALL") or index == 0:
        return False
    if not in_template:
        return tokens[sign].type == "ARROW" or name.line != before.line
    if index < sign - 1:
        return touches(name, tokens[index + 1]) and name.type == "NAME" and name[-1] != ":"
    if before.type in ("COMMA", "BAR") or before == "=":
        return False
    return tokens[sign] in ("->", "→") or (
        name.line != before.line and name.column == tokens[0].column
    )


def _missing_semicolon(tokens: list[Token], sign: int, source: Source) -> Exception:
    index = _name_before(tokens, sign)
    plain = tokens[sign].type == "ARROW" and index == sign - 1
    what = "the rule for" if plain else "the definition of"
    return source.unended(f"{what} {tokens[index]}", tokens[index])


def _unknown(tokens: list[Token]) -> str:
    first = tokens[0]
    if first.type != "NAME":
        return f"a rule, a template or a declaration is needed here, not `{first}`"
    hint = suggestion(first, (*KEYWORDS, "include", "lexicon", "template", "class"))
    if hint and len(first) > 3:
        return f"`{first}` is not a declaration, and no `->` follows it{hint}"
    if any(token.type == "FORM" for token in tokens) and len(tokens) > 2 and tokens[2] == "(":
        return f"`->` is missing after {first}; if this is a lexical entry, it goes in a .lex file"
    return f"`->` is missing after {first}"
