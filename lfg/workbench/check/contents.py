"""The schemata of a grammar, with each distinct entry body expanded once."""

from __future__ import annotations

from collections.abc import Callable, Hashable
from functools import partial
from typing import NamedTuple

from lfg.errors import GrammarError
from lfg.model.grammar import GrammarModel
from lfg.model.lexicon import Lemma
from lfg.model.regular import Regular, leaves
from lfg.model.rules import Daughter
from lfg.model.schemata import Schema
from lfg.workbench.check.names import Text

Schemata = tuple[Schema, ...]


class Body(NamedTuple):
    """Expanded schemata, with the lemmas that have them. The stem is the first one's."""

    schemata: Schemata
    lemmas: list[Lemma]


def daughters(expression: Regular) -> list[Daughter]:
    """Every daughter in a right side."""
    return [leaf for leaf in leaves(expression) if isinstance(leaf, Daughter)]


class Contents:
    """Making this reads every entry, and so completes the model's warnings and calls."""

    def __init__(self, model: GrammarModel) -> None:
        self.model = model
        self.text = Text(model.writing.texts)
        self.errors: list[GrammarError] = []
        """Faults that stopped the expansion of an entry."""
        lexicon = model.lexicon
        alike: dict[Hashable, list[Lemma]] = {}
        inflected: dict[tuple[str, ...], list[Lemma]] = {}
        for lemma in lexicon.lemmas:
            key = lemma.shape or lemma.body
            alike.setdefault(lemma if key is None else key, []).append(lemma)
            if lemma.classes:
                inflected.setdefault(lemma.classes, []).append(lemma)
        self.entries = [Body(self._entry(lemmas[0]), lemmas) for lemmas in alike.values()]
        cells: dict[int, Body] = {}
        self.paradigms: dict[tuple[str, ...], list[Schemata]] = {}
        """The schemata of each cell, for each combination of classes."""
        for classes, lemmas in inflected.items():
            for cell in lexicon.cells[classes]:
                identity = id(cell.schemata)  # an inherited cell keeps its schemata
                if identity not in cells:
                    expand = partial(model.writing.expand, cell.schemata, lemmas[0].headword)
                    cells[identity] = Body(self._guarded(expand), [])
                cells[identity].lemmas.extend(lemmas)
                self.paradigms.setdefault(classes, []).append(cells[identity].schemata)
        self.cells = list(cells.values())
        self.roles = [part.role for each in lexicon.contractions for part in each.parts]
        self.roles += [role for each in lexicon.clitics for role in (each.role, each.host)]

    def _entry(self, lemma: Lemma) -> Schemata:
        if lemma.expand_for:
            return self._guarded(partial(lemma.expand_for, lemma.headword))
        return self._guarded(partial(lemma.expand, ()))

    def _guarded(self, expand: Callable[[], Schemata]) -> Schemata:
        try:
            return expand()
        except GrammarError as error:
            cause = f"{error.cause}; the entry is left out"
            self.errors.append(GrammarError(cause, error.file, error.line, error.column))
            return ()
