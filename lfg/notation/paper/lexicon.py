"""Builds the lexicon. An entry's calls are checked now, and expanded on its first use."""

from __future__ import annotations

from collections import Counter
from collections.abc import Mapping, Sequence
from functools import partial

from lfg.limits import Enforced
from lfg.model.inflection import Fault, InflectionClass, lineage
from lfg.model.joining import Clitics, Contraction, Part, Role
from lfg.model.lexicon import Lemma, Lexicon, Scope
from lfg.model.schemata import Schema
from lfg.model.spelling import normal
from lfg.notation.expansion import suggestion
from lfg.notation.extent import too_deep
from lfg.notation.paper.entries import WrittenEntry
from lfg.notation.paper.tokens import spelling
from lfg.notation.paper.words import WordStatements, WrittenRole
from lfg.notation.survey import Survey

_FORMS = 30  # in a whole lexicon, for each unit of the limit on expansion


def build_lexicon(
    entries: Sequence[WrittenEntry],
    classes: Mapping[str, InflectionClass],
    survey: Survey,
    words: WordStatements,
) -> Lexicon:
    """The lexicon of these entries, all of whose schemata `survey` takes in."""
    error = survey.expander.sources.error

    def expand(entry: WrittenEntry, cell: tuple[Schema, ...]) -> tuple[Schema, ...]:
        return survey.expander.expand(entry.schemata + entry.deferred() + cell, entry.headword)

    for inflection in classes.values():
        for cell in inflection.cells:
            survey.add(cell.schemata, inflection.name)
    lemmas = []
    surveyed = None  # the headwords of one statement share their schemata
    for entry in entries:
        for name, at in entry.classes:
            if name not in classes:
                hint = suggestion(name, classes) or "; a headword of several words needs quotes"
                if name in survey.expander.templates:
                    hint = f"; to call the template, write @{name}"
                raise error(f"the inflection class {name} is not defined{hint}", at)
        if entry.schemata is not surveyed:
            survey.add(surveyed := entry.schemata, entry.headword)
        names = tuple(name for name, _ in entry.classes)
        is_open = entry.scope is not Scope.HEADWORD
        lemmas.append(
            Lemma(
                entry.headword,
                entry.category,
                partial(expand, entry),
                names,
                entry.parts,
                entry.origin,
                entry.analysed,
                entry.scope,
                partial(survey.expander.expand, entry.schemata) if is_open else None,
                entry.pattern,
                entry.schemata if entry.deferred is tuple else None,
            )
        )
    categories = {entry.category for entry in entries}
    categories.update(c.category for each in classes.values() for c in each.cells if c.category)
    role = partial(_role, categories=categories, survey=survey)
    contractions = [
        Contraction(form, tuple(Part(normal(spelling(word)), role(own)) for word, own in parts))
        for form, parts in words.contractions
    ]
    clitics = [
        Clitics(each.before, each.after, role(each.role), role(each.host), each.link, each.rules)
        for each in words.clitics
    ]
    _check_ancestry(classes, survey.expander.limits)
    _check_tables(lemmas, classes, error, survey.expander.limits)
    lexicon = Lexicon(lemmas, classes.values(), error, (), contractions, clitics)
    for form, parts in () if words.analysers else words.contractions:
        for word, own in parts:
            if not lexicon.lists(normal(spelling(word))):
                raise own.source.error(f"{word}, a part of {form}, has no entry", word)
    return lexicon


def _check_ancestry(classes: Mapping[str, InflectionClass], limits: Enforced) -> None:
    heirs = set(classes)  # those with as many generations above them as have been counted
    for _ in range(min(limits.nesting, len(classes)) + 1):
        found = {name for name in heirs if not heirs.isdisjoint(classes[name].parents)}
        if found == heirs:  # none is left, or they inherit from themselves
            return
        heirs = found
    if heirs:
        raise too_deep("inflection classes", classes[min(heirs)].origin, limits)


def _check_tables(
    lemmas: list[Lemma], classes: Mapping[str, InflectionClass], fault: Fault, limits: Enforced
) -> None:
    """Refuses a lexicon with too many forms before they are made."""
    forms = 0
    origins = {lemma.classes: lemma.origin for lemma in reversed(lemmas)}
    for names, count in Counter(lemma.classes for lemma in lemmas).items():
        cells: dict[object, int] = {}
        for each in lineage(names, classes, origins[names], fault):
            cells.update(Counter(cell.label or (each.name,) for cell in each.cells))
        forms += count * sum(cells.values())
        if forms > _FORMS * limits.expansion:
            what = f"the inflection tables hold {forms:,} forms, over {_FORMS} times the limit"
            raise limits.exceeded("expansion", what, origins[names])


def _role(written: WrittenRole, categories: set[str], survey: Survey) -> Role:
    for token in written.categories:
        if spelling(token) not in categories:
            cause = f"no entry has the category {token}{suggestion(spelling(token), categories)}"
            raise written.source.error(cause, token)
    survey.add(written.schemata)
    names = frozenset(map(spelling, written.categories))
    return Role(names, survey.expander.expand(written.schemata))
