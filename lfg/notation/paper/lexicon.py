"""Builds the lexicon. An entry's calls are checked now, and expanded on its first use."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from functools import partial

from lfg.model.inflection import InflectionClass
from lfg.model.lexicon import Lemma, Lexicon
from lfg.model.schemata import Schema
from lfg.notation.expansion import suggestion
from lfg.notation.paper.entries import WrittenEntry
from lfg.notation.survey import Survey


def build_lexicon(
    entries: Sequence[WrittenEntry], classes: Mapping[str, InflectionClass], survey: Survey
) -> Lexicon:
    """The lexicon of these entries, all of whose schemata `survey` takes in."""
    error = survey.expander.sources.error

    def expand(entry: WrittenEntry, cell: tuple[Schema, ...]) -> tuple[Schema, ...]:
        return survey.expander.expand(entry.schemata + cell, entry.headword)

    for inflection in classes.values():
        for cell in inflection.cells:
            survey.add(cell.schemata, inflection.name)
    lemmas = []
    for entry in entries:
        for name, at in entry.classes:
            if name not in classes:
                hint = suggestion(name, classes) or "; a headword of several words needs quotes"
                if name in survey.expander.templates:
                    hint = f"; to call the template, write @{name}"
                raise error(f"the inflection class {name} is not defined{hint}", at)
        survey.add(entry.schemata, entry.headword)
        names = tuple(name for name, _ in entry.classes)
        later = partial(expand, entry)
        lemmas.append(
            Lemma(entry.headword, entry.category, later, names, entry.parts, entry.origin)
        )
    return Lexicon(lemmas, classes.values(), error)
