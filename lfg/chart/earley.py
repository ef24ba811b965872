"""An Earley parser over a word lattice.

Prediction is a mask of wanted categories per vertex, and a rule starts only when its first
daughter is found. Items are split by the evaluator's classes, so what fails goes no further.
"""

from __future__ import annotations

from lfg.chart.automata import Automata, State
from lfg.chart.evaluator import Evaluator
from lfg.chart.forest import DAUGHTER, PHRASE, PREFIX, UNION, WORD, Choices, Edge, Packed
from lfg.chart.hollow import Hollow
from lfg.chart.terms import Label
from lfg.limits import Budget
from lfg.model.lattice import Lattice, Word

Opening = tuple[Label, int, Choices, bool, Packed, State, int, int, bool]
"""A rule begun by a first daughter: its label, the outcome of lifting it, the prefix before
it that takes no word, the state reached, and the class, weight and counting of the merge."""

Waiting = tuple[State, int, int, Packed]
"""An item that awaits a daughter: the state it would reach, its origin, class and node."""


class Parser:
    """A grammar's automata with one evaluator, and what holds for all of their sentences."""

    def __init__(self, automata: Automata, evaluator: Evaluator, budget: Budget) -> None:
        self.automata = automata
        self.evaluator = evaluator
        self.hollow = Hollow(automata, evaluator, budget)
        self.beginners: dict[str, dict[str, list[tuple[Label, State, int, Packed]]]] = {}
        for (state, kind), node in self.hollow.prefixes.items():
            for label, target in state.arcs:
                rules = self.beginners.setdefault(label.category, {})
                rules.setdefault(state.category, []).append((label, target, kind, node))
        self.known: dict[tuple[str, int], dict[str, list[Opening]]] = {}

    def openings(self, category: str, kind: int, mother: str) -> list[Opening]:
        """The rules for `mother` that a constituent of this category and class can begin."""
        found: list[Opening] = []
        for label, target, before, node in self.beginners[category][mother]:
            for lifted, weight, choices, counts in self.evaluator.lift(label, kind):
                for merged, extra, _, holds in self.evaluator.merge(before, lifted):
                    if not target.ready:
                        self.automata.prepare(target)
                    found.append(
                        (label, weight, choices, counts, node, target, merged, extra, holds)
                    )
        return found

    def parse(self, lattice: Lattice, start: str, budget: Budget) -> Chart:
        """Fill a chart for the sentence."""
        chart = Chart(self, lattice, start, budget)
        chart.fill()
        return chart


class Chart:
    """The parse of one sentence. `root` is its forest, not yet counted."""

    def __init__(self, parser: Parser, lattice: Lattice, start: str, budget: Budget) -> None:
        self.parser = parser
        self.automata = parser.automata
        self.evaluator = parser.evaluator
        self.lattice = lattice
        self.start = start
        self.budget = budget
        self.root = Packed(UNION)
        vertices = range(lattice.end + 1)
        self.waiting: list[dict[str, dict[Label, list[Waiting]]]] = [{} for _ in vertices]
        self.wanted = [0 for _ in vertices]
        self.wanted[0] = self.automata.corners.get(start, 0)
        self.furthest = 0  # the last vertex that some rule was ready to reach
        # All that follows concerns the current vertex. A chain is the mask of the categories
        # that stand over the same words, kept only where they could recur.
        self.vertex = 0
        self.ahead = 0
        self.items: dict[tuple[State, int, int, int], Packed] = {}
        self.daughters: dict[tuple[Label, int, int], Packed] = {}
        self.phrases: dict[tuple[str, int, int, int], Packed] = {}
        self.new_items: list[tuple[State, int, int, int, Packed]] = []
        self.found: list[tuple[str, int, int, int, Packed, bool]] = []

    def fill(self) -> None:
        lattice = self.lattice
        ending: list[list[Word]] = [[] for _ in self.wanted]
        ahead = [0 for _ in self.wanted]
        for word in lattice.words:
            ending[word.end].append(word)
            ahead[word.start] |= self.automata.bits.get(word.entry.category, 0)
        for vertex in range(1, lattice.end + 1):
            self.vertex, self.ahead = vertex, ahead[vertex]
            self.items, self.daughters, self.phrases, self.found = {}, {}, {}, []
            for word in ending[vertex]:
                self.scan(word)
            self.complete_all()
        if lattice.end:
            whole = [(f[2], f[4]) for f in self.found if f[0] == self.start and f[1] == 0]
        else:
            whole = self.parser.hollow.phrases.get(self.start, [])
        for kind, node in whole:
            for _, weight, _, counts in self.evaluator.accept(self.start, kind):
                if counts:
                    self.root.edges.append((node, None, weight, ()))

    def scan(self, word: Word) -> None:
        category = word.entry.category
        bit = self.automata.bits.get(category, 0)
        if not bit & self.wanted[word.start]:
            return
        self.furthest = self.vertex
        chain = bit & self.automata.cycles[category]
        nodes: dict[int, Packed] = {}
        for kind, weight, choices, counts in self.evaluator.word(word):
            if kind not in nodes:
                nodes[kind] = Packed(WORD, word)
                self.found.append(
                    (category, word.start, kind, chain, nodes[kind], word.opens_token)
                )
            if counts:
                nodes[kind].edges.append((None, None, weight, choices))

    def complete_all(self) -> None:
        done = 0
        while done < len(self.found) or self.new_items:
            self.budget.check()
            while self.new_items:
                state, origin, kind, chain, node = self.new_items.pop()
                self.advance(state, origin, kind, chain, node)
            if done < len(self.found):
                category, origin, kind, chain, node, first_only = self.found[done]
                done += 1
                if not first_only:
                    self.complete(category, origin, kind, node)
                self.begin(category, origin, kind, chain, node)

    def add(self, state: State, origin: int, kind: int, chain: int, edge: Edge | None) -> None:
        key = (state, origin, kind, chain)
        node = self.items.get(key)
        if node is None:
            node = self.items[key] = Packed(PREFIX)
            self.new_items.append((state, origin, kind, chain, node))
        if edge is not None:
            node.edges.append(edge)

    def viable(self, state: State) -> bool:
        if not state.ready:
            self.automata.prepare(state)
        return state.may_end or state.first & self.ahead != 0

    def complete(self, category: str, origin: int, kind: int, node: Packed) -> None:
        """Give a constituent to the items that await it."""
        labels = self.waiting[origin].get(category)
        if labels is None:
            return
        evaluator = self.evaluator
        for label, items in labels.items():
            if not any(self.viable(item[0]) for item in items):
                continue
            for lifted, weight, choices, counts in evaluator.lift(label, kind):
                daughter = self.daughters.get((label, origin, lifted))
                if daughter is None:
                    daughter = self.daughters[label, origin, lifted] = Packed(DAUGHTER, label)
                    for state, start, before, prefix in items:
                        if self.viable(state):
                            for merged, extra, _, holds in evaluator.merge(before, lifted):
                                edge = (prefix, daughter, extra, ()) if holds else None
                                self.add(state, start, merged, 0, edge)
                if counts:
                    daughter.edges.append((node, None, weight, choices))

    def begin(self, category: str, origin: int, kind: int, chain: int, node: Packed) -> None:
        """Start the wanted rules whose first words are this constituent's."""
        parser = self.parser
        mothers = parser.beginners.get(category)
        if mothers is None:
            return
        known = parser.known.get((category, kind))
        if known is None:
            known = parser.known[category, kind] = {}
        wanted = self.wanted[origin]
        for mother in mothers:
            if not wanted & self.automata.bits[mother]:
                continue
            openings = known.get(mother)
            if openings is None:
                openings = known[mother] = parser.openings(category, kind, mother)
            below = chain & self.automata.cycles[mother]
            for label, weight, choices, counts, prefix, state, merged, extra, holds in openings:
                if state.may_end or state.first & self.ahead:
                    edge: Edge | None = None
                    if counts and holds:
                        daughter = Packed(DAUGHTER, label)
                        daughter.edges.append((node, None, weight, choices))
                        edge = (prefix, daughter, extra, ())
                    self.add(state, origin, merged, below if state.may_end else 0, edge)

    def advance(self, state: State, origin: int, kind: int, chain: int, node: Packed) -> None:
        """Let a new item predict, take daughters that cover no word, and finish."""
        automata = self.automata
        if state.first & self.ahead:
            waiting = self.waiting[self.vertex]
            for label, target in state.arcs:
                corners = automata.corners[label.category]
                if corners & self.ahead:
                    self.wanted[self.vertex] |= corners
                    labels = waiting.setdefault(label.category, {})
                    labels.setdefault(label, []).append((target, origin, kind, node))
        for label, target in state.hollow:
            if self.viable(target):
                for lifted, daughter in self.parser.hollow.daughters(label):
                    for merged, extra, _, holds in self.evaluator.merge(kind, lifted):
                        edge = (node, daughter, extra, ()) if holds else None
                        self.add(target, origin, merged, chain, edge)
        category = state.category
        if not state.final or chain & automata.bits[category]:
            return
        chain |= automata.bits[category] & automata.cycles[category]
        for closed, weight, _, counts in self.evaluator.close(category, kind):
            phrase = self.phrases.get((category, origin, closed, chain))
            if phrase is None:
                phrase = self.phrases[category, origin, closed, chain] = Packed(PHRASE, category)
                self.found.append((category, origin, closed, chain, phrase, False))
            if counts:
                phrase.edges.append((node, None, weight, ()))
