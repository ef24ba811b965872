"""From NLTK's productions to the grammar model.

A daughter's features are equations on `dn`. The mother's are equations on `up`, held by a last,
empty daughter, so that rules share their prefixes.
"""

from __future__ import annotations

import re
from collections import Counter
from collections.abc import Sequence as Items
from functools import lru_cache, partial
from pathlib import Path

from lfg.errors import GrammarError
from lfg.files import Sources
from lfg.model.designators import Atom, Designator, Local, Meta, Variable, path
from lfg.model.grammar import GrammarModel
from lfg.model.lexicon import Lemma, Lexicon
from lfg.model.location import Location
from lfg.model.regular import Sequence
from lfg.model.rules import EMPTY, Daughter, Rule
from lfg.model.schemata import Operator, Relation, Schema
from lfg.model.writing import Writing
from lfg.notation.nltk.overlap import original, unless_repeated
from lfg.notation.nltk.syntax import SLASH, Feature, Name, Nonterminal, Production, Reader, Value


def read_nltk_grammar(file: Path, lexicons: Items[Path] = ()) -> GrammarModel:
    """The grammar in a `.cfg` or `.fcfg` file, with the productions of further files."""
    sources = Sources()
    warnings: list[GrammarError] = []

    def warn(cause: str, origin: Location) -> None:
        if all(warning.cause != cause for warning in warnings):
            warnings.append(sources.error(cause, origin))

    texts = {str(each): sources.read(each) or "" for each in (file, *lexicons)}
    featured = file.suffix.lower() == ".fcfg" or (
        file.suffix.lower() not in (".cfg", ".pcfg") and "[" in texts[str(file)]
    )
    reader = Reader(sources, featured, warn)
    written = [p for name, text in texts.items() for p in reader.productions(text, name)]
    if not written:
        raise GrammarError("the grammar has no productions", str(file))
    start = _tidy(reader.start or written[0].mother, reader.slashes, {})
    distinct: dict[tuple[object, ...], Production] = {}
    repeats = []
    for production in written:
        names: dict[Name, Name] = {}
        daughters = tuple(_tidy(part, reader.slashes, names) for part in production.daughters)
        mother = _tidy(production.mother, reader.slashes, names)
        if first := distinct.get((mother, daughters)):
            repeats.append((production.origin, first.origin))
        distinct.setdefault((mother, daughters), Production(mother, daughters, production.origin))
    productions = list(distinct.values())
    lexicon = Lexicon(_lemmas(productions))
    return GrammarModel(
        rules=_rules([production for production in productions if not _is_entry(production)]),
        lexicon=lexicon,
        start=start.category,
        start_schemata=_equations(start.features, Meta.DOWN, Location(str(file), 1), True),
        lexical_categories=lexicon.categories,
        repeatable_categories=featured,
        inert=_inert(productions, start),
        spaced_tokens=True,
        writing=Writing(texts, _start_line(str(file), texts), repeats=tuple(repeats)),
        files=tuple(texts),
        warnings=warnings,
    )


def _start_line(file: str, texts: dict[str, str]) -> Location:
    found = re.search(r"^[ \t]*%[ \t]*start\s", texts[file], re.MULTILINE)
    return Location(file, texts[file].count("\n", 0, found.start() if found else 0) + 1)


def _tidy(part: Nonterminal, slashes: bool, names: dict[Name, Name]) -> Nonterminal:
    """The features in order, with variables numbered, and slashes only if the grammar has any."""
    features: list[Feature] = []
    for steps, value in sorted(part.features, key=lambda feature: feature[0]):
        if isinstance(value, Name) and value.text[0] == "?":
            value = names.setdefault(value, Name(f"?{len(names) + 1}"))
        if slashes or steps[-1:] != (SLASH,):
            features.append((steps, value))
    return Nonterminal(part.category, tuple(features), part.word)


def _is_entry(production: Production) -> bool:
    return len(production.daughters) == 1 and production.daughters[0].word is not None


def _equations(
    features: tuple[Feature, ...], base: Designator, origin: Location, alone: bool = False
) -> tuple[Schema, ...]:
    """The features as equations. With `alone`, no other daughter shares their variables."""
    equations: list[Schema] = []
    for steps, value in features:
        left, right = _sides(base, steps, value, alone)
        equations.append(Relation(Operator.EQUALS, left, right, origin=origin))
    return tuple(equations)


@lru_cache(maxsize=10_000)
def _sides(
    base: Designator, steps: tuple[str, ...], value: Value, alone: bool
) -> tuple[Designator, Designator]:
    left = path(base, *steps) if steps else base
    if isinstance(value, str):
        return left, Atom(value)
    return left, Local(value.text) if alone or value.text[0] != "?" else Variable(value.text[1:])


def _entry_schemata(production: Production, _: object) -> tuple[Schema, ...]:
    return _equations(production.mother.features, Meta.UP, production.origin, True)


def _lemmas(productions: list[Production]) -> list[Lemma]:
    """An entry for each word, and one with its own category for a word inside a longer rule."""
    lemmas: list[Lemma] = []
    inside: dict[str, Lemma] = {}
    for production in productions:
        for part in production.daughters:
            if part.word is not None and _is_entry(production):
                expand = partial(_entry_schemata, production)
                category = production.mother.category
                lemmas.append(Lemma(part.word, category, expand, origin=production.origin))
            elif part.word is not None and part.word not in inside:
                inside[part.word] = Lemma(part.word, part.category, origin=production.origin)
    return lemmas + list(inside.values())


def _rules(productions: list[Production]) -> tuple[Rule, ...]:
    rules: list[Rule] = []
    alike: dict[tuple[str, ...], list[Production]] = {}
    for production in productions:
        mother, daughters, origin = production
        earlier = alike.setdefault(tuple(part.category for part in (mother, *daughters)), [])
        tests = unless_repeated(production, earlier)
        earlier.append(production)
        items: list[Daughter] = []
        for index, part in enumerate(daughters, 1):
            schemata = _equations(part.features, Local("copy") if tests else Meta.DOWN, origin)
            if tests:
                schemata += (
                    Relation(Operator.SUBSUMES, Meta.DOWN, Local("copy"), origin=origin),
                    Relation(Operator.EQUALS, original(index), Meta.DOWN, origin=origin),
                )
            items.append(Daughter(part.category, schemata, origin=origin))
        own = _equations(mother.features, Meta.UP, origin) + tests
        items.append(Daughter(EMPTY, own, origin=origin))
        rules.append(Rule(mother.category, Sequence(tuple(items)), origin))
    return tuple(rules)


def _inert(productions: list[Production], start: Nonterminal) -> frozenset[str]:
    """The attributes that only gather a result, as a semantics does, and so can never clash.

    On a daughter each is a variable that no daughter uses again, and that the mother uses only
    within such attributes.
    """
    parts = [production.mother for production in productions]
    inert = {steps[0] for part in parts for steps, _ in part.features if steps}
    inert -= {steps[0] for steps, _ in start.features if steps}
    if any(
        not steps for p in productions for d in (p.mother, *p.daughters) for steps, _ in d.features
    ):
        return frozenset()
    size = -1
    while size != len(inert):
        size = len(inert)
        for mother, daughters, _ in productions:
            said = [feature for part in daughters for feature in part.features]
            uses = Counter(value for _, value in said)
            uses.update(value for steps, value in mother.features if steps[0] not in inert)
            for steps, value in said:
                if len(steps) > 1 or isinstance(value, str) or uses[value] > 1:
                    inert.discard(steps[0])
    return frozenset(inert)
