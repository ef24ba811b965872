"""Inflection classes. In the lexicon notation:

    class NAME(PARTS) -ENDING : PARENTS = ITEM | ITEM | ... ;     all but NAME is optional
    ITEM:  "spelling rule"                                        for every cell of the class
           stem LABEL: FORM "spelling rule"...                    a stem, which is no word itself
           LABEL: FORM "spelling rule"... CATEGORY SCHEMATA       a cell; all but FORM is optional
           LABEL: !                                               removes an inherited cell
    FORM:  -   -ending   BASE   BASE-ending                       one token; BASE is a label or part

    class verb = base: - @BASE | -s @PRES3SG | past: -ed @PAST | part: -ed vpart (vform = part)
               | "y -> ie / [^aeiou] _ + s" | "e -> 0 / _ + [ei]";
    class double = "[bgmnpt] -> && / _ + [ei]";
    class strong(PAST, PART) : verb = past: PAST | part: PART;
    class er -er = stem strong: - | pres.1sg: strong-o @AGR(1, sg) | pres.1pl: -emos @AGR(1, pl);
    class ie = stem strong: - "e -> ie / _ [^aeiou]* #";
    class tener -tener : er ie = pres.1sg: -tengo;

An entry names any number of classes after its category, and gives their principal parts:

    chase v verb @TRANS;    perder v er ie @TRANS;    run v strong(ran, run) double @INTRANS;

Parents come before their class, and an entry's classes in order. A later cell replaces the
earlier ones with its label, and keeps their category and schemata unless it has its own.
Later spelling rules apply first.
"""

from __future__ import annotations

from collections.abc import Callable, Mapping, Sequence
from dataclasses import replace

from lfg.errors import GrammarError
from lfg.model.location import NOWHERE, Location
from lfg.model.record import record
from lfg.model.schemata import Schema
from lfg.model.spelling import BOUNDARY, SpellingRule, normal

Fault = Callable[[str, Location], GrammarError]
"""Makes the error for a cause at a place."""


@record
class Cell:
    """One form of a paradigm, or a stem that other cells build on."""

    form: str | None
    """As written: `-`, `-ending`, `base` or `base-ending`. None removes the inherited cell."""
    schemata: tuple[Schema, ...] = ()
    """As written, with template calls."""
    label: str | None = None
    category: str | None = None
    rules: tuple[SpellingRule, ...] = ()
    is_stem: bool = False
    origin: Location = NOWHERE


@record
class InflectionClass:
    """A class as written."""

    name: str
    cells: tuple[Cell, ...] = ()
    ending: str | None = None
    """What this class's cells cut from the lemma, without the hyphen. None inherits it."""
    parents: tuple[str, ...] = ()
    parts: tuple[str, ...] = ()
    """The names of the principal parts that an entry lists."""
    rules: tuple[SpellingRule, ...] = ()
    origin: Location = NOWHERE


def lineage(
    names: Sequence[str], classes: Mapping[str, InflectionClass], origin: Location, fault: Fault
) -> list[InflectionClass]:
    """The named classes and their ancestors, once each and parents first."""
    found: dict[str, InflectionClass] = {}

    def visit(name: str, used_at: Location, heirs: tuple[str, ...]) -> None:
        if name not in classes:
            from difflib import get_close_matches

            hint = "".join(f"; did you mean {n}?" for n in get_close_matches(name, classes, 1))
            raise fault(f"there is no inflection class {name}{hint}", used_at)
        if name in heirs:
            raise fault(f"the class {name} inherits from itself", used_at)
        if name not in found:
            for parent in classes[name].parents:
                visit(parent, classes[name].origin, (*heirs, name))
            found[name] = classes[name]

    for name in names:
        visit(name, origin, ())
    return list(found.values())


class Paradigm:
    """The cells that a lineage of classes leaves once inheritance is worked out."""

    def __init__(self, classes: Sequence[InflectionClass], fault: Fault) -> None:
        self.parts = tuple(dict.fromkeys(part for each in classes for part in each.parts))
        parents = {name for each in classes if each.ending is not None for name in each.parents}
        self.endings = {
            normal(each.ending): each.name
            for each in classes
            if each.ending and each.name not in parents
        }
        """What a lemma must end in, with the class that asks for it. An heir's ending wins."""
        self._rules = [rule for each in reversed(classes) for rule in each.rules]
        self._fault = fault
        self._cells: list[tuple[Cell, int]] = []  # with the number of letters cut from the lemma
        cut = 0
        for each in classes:
            cut = cut if each.ending is None else len(normal(each.ending))
            labels = {cell.label for cell in each.cells if cell.label}
            added = [(merged, cut) for cell in each.cells for merged in self._inherit(cell)]
            self._cells = [old for old in self._cells if old[0].label not in labels] + added

    def _inherit(self, cell: Cell) -> list[Cell]:
        earlier = [old for old, _ in self._cells if cell.label and old.label == cell.label]
        if cell.form is None:
            return []
        if not earlier:
            return [cell]
        merged: list[Cell] = []
        for old in earlier:
            new = replace(
                cell,
                schemata=cell.schemata or old.schemata,
                category=cell.category or old.category,
                is_stem=cell.is_stem or (old.is_stem and not cell.schemata),
            )
            if new not in merged:
                merged.append(new)
        return merged

    def inflect(
        self, lemmas: Sequence[str], parts: Sequence[Sequence[str]]
    ) -> list[tuple[Cell, list[str]]]:
        """Each cell that is a word, with its form for each lemma.

        `parts` has each lemma's principal parts. All lemmas are done at once, so that a
        spelling rule costs one search a cell.
        """
        given = {name: [normal(own[i]) for own in parts] for i, name in enumerate(self.parts)}
        labelled = {cell.label: i for i, (cell, _) in reversed(list(enumerate(self._cells)))}
        done: dict[int, list[str]] = {}

        def forms(index: int, waiting: tuple[int, ...]) -> list[str]:
            if index in done:
                return done[index]
            cell, cut = self._cells[index]
            base, _, ending = normal(cell.form or "").partition("-")
            if index in waiting:
                raise self._fault(f"the form of {cell.label} is built on itself", cell.origin)
            if not base:
                stems = [lemma[: -cut or None] for lemma in lemmas]
            elif base in given:
                stems = given[base]
            elif base in labelled:
                stems = forms(labelled[base], (*waiting, index))
            else:
                cause = f"{base} is no stem, cell or principal part; an ending is written -{base}"
                raise self._fault(cause, cell.origin)
            done[index] = self._spell(cell, stems, ending)
            return done[index]

        return [(c, forms(i, ())) for i, (c, _) in enumerate(self._cells) if not c.is_stem]

    def _spell(self, cell: Cell, stems: list[str], ending: str) -> list[str]:
        suffix = BOUNDARY + ending if ending else ""
        words = (suffix + "\n").join(stems) + suffix
        for rule in cell.rules if cell.is_stem else (*cell.rules, *self._rules):
            words = rule.apply(words)
        return words.replace(BOUNDARY, "").split("\n")
