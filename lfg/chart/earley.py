"""An Earley parser over a word lattice.

Prediction is a mask of wanted categories per vertex, and a rule starts only when its first
daughter is found. Items are split by the evaluator's classes, so what fails goes no further.
A phrase that the next word cannot follow is not completed, which keeps right recursion linear.
"""

from __future__ import annotations

from lfg.chart.automata import Automata, State
from lfg.chart.evaluator import Evaluator
from lfg.chart.forest import DAUGHTER, PHRASE, PREFIX, UNION, WORD, Edge, Packed
from lfg.chart.hollow import Hollow
from lfg.chart.terms import Label
from lfg.limits import Budget
from lfg.model.lattice import Lattice, Word

Waiting = tuple[State, int, int, Packed]
"""An item that awaits a daughter: the state it would reach, its origin, class and node."""


Beginning = tuple[State, int, Packed]
"""A rule before its first word: the state it would reach, its class and node."""

Guide = list[set[tuple[State, int]]]
"""For each vertex, the items that end there in some whole tree, by state and origin."""


class Parser:
    """A grammar's automata with one evaluator, and what holds for all of their sentences."""

    def __init__(self, automata: Automata, evaluator: Evaluator, budget: Budget) -> None:
        self.automata = automata
        self.evaluator = evaluator
        self.hollow = Hollow(automata, evaluator, budget)
        # By the category of the first daughter, then by the mother.
        self.beginnings: dict[str, dict[str, list[tuple[Label, Beginning]]]] = {}
        for (state, kind), node in self.hollow.prefixes.items():
            for label, target in state.arcs:
                rules = self.beginnings.setdefault(label.category, {})
                rules.setdefault(state.category, []).append((label, (target, kind, node)))

    def parse(self, lattice: Lattice, start: str, budget: Budget, guide: Guide | None) -> Chart:
        """Fill a chart for the sentence, with only the items in the guide if there is one."""
        chart = Chart(self, lattice, start, budget)
        chart.guide = guide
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
        self.pieces: list[tuple[str, int, int]] = []  # every constituent, if not predicting
        self.guide: Guide | None = None
        self.ending: list[dict[tuple[State, int, int, int], Packed]] = [{}]  # items, by vertex
        # All that follows concerns the current vertex. A chain is the mask of the categories
        # that stand over the same words, kept only where they could recur.
        self.vertex = 0
        self.ahead = 0
        self.follow: dict[str, int] | None = None  # None where every phrase is completed
        self.items: dict[tuple[State, int, int, int], Packed] = {}
        self.daughters: dict[tuple[Label, int, int], Packed] = {}
        self.phrases: dict[tuple[str, int, int, int], Packed] = {}
        self.new_items: list[tuple[State, int, int, int, Packed]] = []
        self.found: list[tuple[str, int, int, int, Packed, bool]] = []

    def fill(self, look_ahead: bool = True, predict: bool = True, since: int = 0) -> None:
        """Without prediction every phrase is kept.

        Without look-ahead every expectation is kept, from the vertex `since` onwards.
        """
        lattice = self.lattice
        ending: list[list[int]] = [[] for _ in self.wanted]
        ahead = [0 if look_ahead or vertex < since else -1 for vertex in range(lattice.end + 1)]
        follow = self.automata.follow() if predict and self.guide is None else None
        if not predict:
            self.wanted = [-1 for _ in self.wanted]
        for number, word in enumerate(lattice.words):
            ending[word.end].append(number)
            ahead[word.start] |= self.automata.bits.get(word.entry.category, 0)
        for vertex in range(1, lattice.end + 1):
            self.vertex, self.ahead = vertex, ahead[vertex]
            self.follow = follow if vertex < lattice.end and self.ahead != -1 else None
            self.items, self.daughters, self.phrases, self.found = {}, {}, {}, []
            self.ending.append(self.items)
            for number in ending[vertex]:
                self.scan(lattice.words[number], number)
            self.complete_all()
            if not predict:
                self.pieces += [(found[0], found[1], vertex) for found in self.found]
        if lattice.end:
            whole = [(f[2], f[4]) for f in self.found if f[0] == self.start and f[1] == 0]
        else:
            whole = self.parser.hollow.phrases.get(self.start, [])
        for kind, node in whole:
            for _, weight, _, counts in self.evaluator.accept(self.start, kind):
                if counts:
                    self.root.edges.append((node, None, weight, ()))

    def scan(self, word: Word, number: int) -> None:
        category = word.entry.category
        bit = self.automata.bits.get(category, 0)
        if not bit & self.wanted[word.start]:
            return
        self.furthest = self.vertex
        chain = bit & self.automata.cycles[category]
        nodes: dict[int, Packed] = {}
        for kind, weight, choices, counts in self.evaluator.word(word):
            if not self.evaluator.promising(kind):
                continue
            if kind not in nodes:
                nodes[kind] = Packed(WORD, word, number)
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
            if not self.evaluator.promising(kind):
                return
            node = self.items[key] = Packed(PREFIX)
            self.new_items.append((state, origin, kind, chain, node))
        if edge is not None:
            node.edges.append(edge)

    def useful(self) -> Guide:
        """The guide for a second parse. Counting the forest has visited just the useful items."""
        return [{(k[0], k[1]) for k, node in items.items() if node.visit} for items in self.ending]

    def viable(self, state: State, origin: int) -> bool:
        if self.guide is not None:
            return (state, origin) in self.guide[self.vertex]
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
            items = [item for item in items if self.viable(item[0], item[1])]
            if not items:
                continue
            for lifted, weight, choices, counts in evaluator.lift(label, kind):
                daughter = self.daughters.get((label, origin, lifted))
                if daughter is None:
                    daughter = self.daughters[label, origin, lifted] = Packed(
                        DAUGHTER, label, origin, self.vertex
                    )
                    for state, start, before, prefix in items:
                        for merged, extra, _, holds in evaluator.merge(before, lifted):
                            edge = (prefix, daughter, extra, ()) if holds else None
                            self.add(state, start, merged, 0, edge)
                if counts:
                    daughter.edges.append((node, None, weight, choices))

    def begin(self, category: str, origin: int, kind: int, chain: int, node: Packed) -> None:
        """Start the wanted rules whose first words are this constituent's."""
        mothers = self.parser.beginnings.get(category)
        if mothers is None:
            return
        wanted = self.wanted[origin]
        for mother, rules in mothers.items():
            if not wanted & self.automata.bits[mother]:
                continue
            for label, (state, before, prefix) in rules:
                if not self.viable(state, origin):
                    continue
                below = chain & self.automata.cycles[mother] if state.may_end else 0
                for lifted, weight, choices, counts in self.evaluator.lift(label, kind):
                    daughter = Packed(DAUGHTER, label, origin, self.vertex)
                    if counts:
                        daughter.edges.append((node, None, weight, choices))
                    for merged, extra, _, holds in self.evaluator.merge(before, lifted):
                        edge = (prefix, daughter, extra, ()) if holds else None
                        self.add(state, origin, merged, below, edge)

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
            if self.viable(target, origin):
                for lifted, daughter in self.parser.hollow.daughters(label):
                    for merged, extra, _, holds in self.evaluator.merge(kind, lifted):
                        edge = (node, daughter, extra, ()) if holds else None
                        self.add(target, origin, merged, chain, edge)
        category = state.category
        if not state.final or chain & automata.bits[category]:
            return
        if self.follow is not None and not self.follow[category] & self.ahead:
            return
        chain |= automata.bits[category] & automata.cycles[category]
        for closed, weight, _, counts in self.evaluator.close(category, kind):
            phrase = self.phrases.get((category, origin, closed, chain))
            if phrase is None:
                phrase = self.phrases[category, origin, closed, chain] = Packed(PHRASE, category)
                self.found.append((category, origin, closed, chain, phrase, False))
            if counts:
                phrase.edges.append((node, None, weight, ()))
