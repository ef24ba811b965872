"""A grammar's schemata in canonical form, compiled once each."""

from __future__ import annotations

from collections.abc import Iterable
from typing import Final, NamedTuple

from lfg.chart.automata import Automata
from lfg.chart.terms import Label
from lfg.model.grammar import GrammarModel
from lfg.model.lexicon import Entry
from lfg.model.traversal import annotation
from lfg.solver.canonical import Canonicaliser, Equation
from lfg.solver.declarations import Declarations
from lfg.solver.packed.footprint import Footprint, Surveyor
from lfg.solver.packed.supply import Feature, supplied

_MOST_ENTRIES: Final = 20_000


class Program(NamedTuple):
    """The equations of a daughter or an entry, what they add to the base footprint if anything,
    and what they could define."""

    equations: list[Equation]
    footprint: Footprint | None
    supply: set[Feature]


class Compiled:
    """`base` is the footprint that all sentences have.

    With `guided`, the labels that a sentence uses are known before it is solved. Then the base
    has only the rules' plain paths, so that a costly construct slows only the sentences with it.
    """

    def __init__(self, model: GrammarModel, automata: Automata, guided: bool) -> None:
        self.declarations = Declarations(model)
        self.root = {model.start: Canonicaliser().schemata(model.start_schemata)}
        self.inert = model.inert
        self.guided = guided
        self.labels: dict[Label, Program] = {}
        self.entries: dict[Entry, Program] = {}
        rules, templates = Surveyor(1), Surveyor(2)
        for daughter in automata.terms.labels:
            rules.schemata(daughter.schemata)
        rules.schemata(model.start_schemata)
        for template in model.templates.values():
            templates.schemata(template.body)
        self.collections = frozenset(rules.collections)
        self.attached = frozenset(rules.entered)
        plain = frozenset([p for p in rules.paths | templates.paths if isinstance(p, tuple)])
        self.base = Footprint(plain, labels=frozenset(rules.labels | templates.labels))
        if not guided or model.start_schemata:
            self.base = self.base.union(rules.footprint())

    def program(self, equations: list[Equation], surveyor: Surveyor) -> Program:
        extra = surveyor.footprint().beyond(self.base, self.collections - self.base.entered)
        supply = supplied(equations) if self.guided else set()
        return Program(equations, extra if any(extra) else None, supply)

    def label(self, label: Label) -> Program:
        program = self.labels.get(label)
        if program is None:
            surveyor = Surveyor(1)
            surveyor.schemata(label.daughter.schemata if self.guided else ())
            equations = Canonicaliser().schemata(annotation(label.daughter))
            program = self.labels[label] = self.program(equations, surveyor)
        return program

    def entry(self, entry: Entry) -> Program:
        program = self.entries.get(entry)
        if program is None:
            if len(self.entries) > _MOST_ENTRIES:
                self.entries.clear()
            surveyor = Surveyor(2)
            surveyor.schemata(entry.schemata)
            # Only what a rule attaches can be sealed, so other paths tell nothing.
            surveyor.paths = {
                path
                for path in surveyor.paths
                if not isinstance(path, tuple) or not self.attached.isdisjoint(path[:-1])
            }
            equations = Canonicaliser().schemata(entry.schemata)
            program = self.entries[entry] = self.program(equations, surveyor)
        return program

    def survey(
        self, entries: Iterable[Entry], labels: Iterable[Label]
    ) -> tuple[Footprint, set[Feature]]:
        """What a sentence's entries and labels add to the base, and what they could define."""
        footprint = Footprint()
        supply = supplied([equation for part in self.root.values() for equation in part])
        for program in [*map(self.entry, entries), *map(self.label, labels)]:
            supply |= program.supply
            if program.footprint is not None:
                footprint = footprint.union(program.footprint)
        return footprint, supply
