"""A grammar's schemata in canonical form, compiled once each."""

from __future__ import annotations

from typing import Final, NamedTuple

from lfg.chart.automata import Automata
from lfg.chart.terms import Label
from lfg.model.grammar import GrammarModel
from lfg.model.lattice import Lattice
from lfg.model.lexicon import Entry
from lfg.model.traversal import annotation
from lfg.solver.canonical import Canonicaliser, Equation
from lfg.solver.declarations import Declarations
from lfg.solver.packed.footprint import Footprint, Surveyor

_MOST_ENTRIES: Final = 20_000


class CompiledEntry(NamedTuple):
    """An entry's equations, and what it adds to the footprint of the rules, if anything."""

    equations: list[Equation]
    footprint: Footprint | None


class Compiled:
    """`base` is the footprint of the rules. It takes in the templates' paths too, so that most
    entries add nothing and most sentences share one solver."""

    def __init__(self, model: GrammarModel, automata: Automata) -> None:
        self.declarations = Declarations(model)
        rules, templates = Surveyor(1), Surveyor(2)
        for daughter in automata.terms.labels:
            rules.schemata(daughter.schemata)
        for template in model.templates.values():
            templates.schemata(template.body)
        rules.paths |= {path for path in templates.paths if isinstance(path, tuple)}
        rules.labels |= templates.labels
        rules.schemata(model.start_schemata)
        self.root = {model.start: Canonicaliser().schemata(model.start_schemata)}
        self.inert = model.inert
        self.base = rules.footprint()
        self.collections = frozenset(rules.collections)
        self.labels: dict[Label, list[Equation]] = {}
        self.entries: dict[Entry, CompiledEntry] = {}

    def label(self, label: Label) -> list[Equation]:
        equations = self.labels.get(label)
        if equations is None:
            equations = self.labels[label] = Canonicaliser().schemata(annotation(label.daughter))
        return equations

    def entry(self, entry: Entry) -> CompiledEntry:
        compiled = self.entries.get(entry)
        if compiled is None:
            if len(self.entries) > _MOST_ENTRIES:
                self.entries.clear()
            surveyor = Surveyor(2)
            surveyor.schemata(entry.schemata)
            # Only what a rule attaches can be sealed, so other paths would just split solvers.
            surveyor.paths = {
                path
                for path in surveyor.paths
                if not isinstance(path, tuple) or not self.base.entered.isdisjoint(path[:-1])
            }
            extra = surveyor.footprint().beyond(self.base, self.collections - self.base.entered)
            equations = Canonicaliser().schemata(entry.schemata)
            compiled = self.entries[entry] = CompiledEntry(equations, extra if any(extra) else None)
        return compiled

    def footprint(self, lattice: Lattice) -> Footprint:
        """What the sentence's entries add to the base."""
        footprint = Footprint()
        for word in lattice.words:
            extra = self.entry(word.entry).footprint
            if extra is not None:
                footprint = footprint.union(extra)
        return footprint
