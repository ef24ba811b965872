"""The part of the forest that covers no word. It is the same at every vertex."""

from __future__ import annotations

from lfg.chart.automata import Automata, State
from lfg.chart.evaluator import BLANK, Evaluator
from lfg.chart.forest import DAUGHTER, PHRASE, PREFIX, UNION, Edge, Packed, count
from lfg.chart.terms import Label
from lfg.limits import Budget
from lfg.model.rules import EMPTY

Item = tuple[State, int, int, Packed]
"""A state, a class, the chain of categories below, and the node."""


class Hollow:
    """Empty constituents by category, and the beginnings of rules that take no word."""

    def __init__(self, automata: Automata, evaluator: Evaluator, budget: Budget) -> None:
        self.automata = automata
        self.evaluator = evaluator
        self.phrases: dict[str, list[tuple[int, Packed]]] = {}
        self.prefixes: dict[tuple[State, int], Packed] = {}
        self.lifted: dict[Label, list[tuple[int, Packed]]] = {}
        self.items: dict[tuple[State, int, int], Packed] = {}
        self.closed: dict[tuple[str, int, int], Packed] = {}
        self.agenda: list[Item] = []
        self.waiting: dict[str, list[tuple[Label, Item]]] = {}
        self.found: dict[str, list[tuple[int, int, Packed | None]]] = {EMPTY: [(BLANK, 0, None)]}
        for start in automata.starts.values():
            self.add(start, BLANK, 0, (None, None, 0, ()))
        for state, kind, chain, node in self.agenda:
            budget.check()
            self.advance(state, kind, chain, node)
        for (state, kind, _), node in self.items.items():
            self.prefixes.setdefault((state, kind), Packed(UNION)).edges.append((node, None, 0, ()))
        for node in [*self.closed.values(), *self.prefixes.values()]:
            count(node)

    def add(self, state: State, kind: int, chain: int, edge: Edge | None) -> None:
        node = self.items.get((state, kind, chain))
        if node is None:
            node = self.items[state, kind, chain] = Packed(PREFIX)
            self.agenda.append((state, kind, chain, node))
        if edge is not None:
            node.edges.append(edge)

    def advance(self, state: State, kind: int, chain: int, node: Packed) -> None:
        automata = self.automata
        automata.expand(state)
        for label, target in state.hollow:
            item = (target, kind, chain, node)
            self.waiting.setdefault(label.category, []).append((label, item))
            for phrase_kind, below, part in self.found.get(label.category, []):
                self.attach(item, label, phrase_kind, below, part)
        category = state.category
        bit = automata.bits[category]
        if not state.final or chain & bit or not automata.empty_constituents:
            return
        chain |= bit & automata.cycles[category]
        for closed, weight, _, counts in self.evaluator.close(category, kind):
            phrase = self.closed.get((category, closed, chain))
            if phrase is None:
                phrase = self.closed[category, closed, chain] = Packed(PHRASE, category)
                self.phrases.setdefault(category, []).append((closed, phrase))
                self.found.setdefault(category, []).append((closed, chain, phrase))
                for label, item in self.waiting.get(category, []):
                    self.attach(item, label, closed, chain, phrase)
            if counts:
                phrase.edges.append((node, None, weight, ()))

    def attach(self, item: Item, label: Label, kind: int, below: int, part: Packed | None) -> None:
        target, before, chain, prefix = item
        chain |= below & self.automata.cycles[target.category]
        for lifted, weight, choices, counts in self.evaluator.lift(label, kind):
            daughter = Packed(DAUGHTER, label)
            if counts:
                daughter.edges.append((part, None, weight, choices))
            for merged, extra, _, holds in self.evaluator.merge(before, lifted):
                self.add(target, merged, chain, (prefix, daughter, extra, ()) if holds else None)

    def daughters(self, label: Label) -> list[tuple[int, Packed]]:
        """The label's daughters that cover no word, one node per class."""
        if label not in self.lifted:
            nodes: dict[int, Packed] = {}
            for kind, _, part in self.found.get(label.category, []):
                for lifted, weight, choices, counts in self.evaluator.lift(label, kind):
                    daughter = nodes.setdefault(lifted, Packed(DAUGHTER, label))
                    if counts:
                        daughter.edges.append((part, None, weight, choices))
            self.lifted[label] = list(nodes.items())
        return self.lifted[label]
