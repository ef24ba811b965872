"""One deterministic automaton per category, with the tables that filter the chart.

Rules for a category share their prefixes. States are expanded when a sentence first needs them.
Sets of categories are bit masks.
"""

from __future__ import annotations

from lfg.chart.follow import Follow
from lfg.chart.terms import Label, Term, Terms
from lfg.limits import limits_in_force
from lfg.model import regular
from lfg.model.grammar import GrammarModel
from lfg.model.rules import ANY, EMPTY, Daughter


class State:
    """A place in the rules of a category."""

    def __init__(self, category: str, terms: list[Term]) -> None:
        self.category = category
        self.terms = terms
        self.final = any(term.final for term in terms)
        self.expanded = False
        self.arcs: list[tuple[Label, State]] = []  # daughters that take words
        self.hollow: list[tuple[Label, State]] = []  # daughters that take none
        self.ready = False
        self.may_end = False  # with no further word
        self.first = 0  # the categories that the rest can begin with


class Automata:
    """The automata of a grammar."""

    def __init__(self, model: GrammarModel) -> None:
        mentioned = [
            leaf.category
            for rule in model.rules
            for leaf in regular.leaves(rule.daughters)
            if isinstance(leaf, Daughter) and leaf.category not in (ANY, EMPTY)
        ]
        named = {model.start, *model.lexical_categories, *mentioned}
        categories = sorted(named | {rule.category for rule in model.rules})
        self.bits = {category: 1 << index for index, category in enumerate(categories)}
        self.limits = limits_in_force()
        self.empty_constituents = model.empty_constituents
        self.terms = Terms(categories, _nullable(model))
        self.states: dict[tuple[str, frozenset[Term]], State] = {}
        self.origins = {rule.category: rule.origin for rule in reversed(model.rules)}
        sides: dict[str, list[Term]] = {}
        for rule in model.rules:
            sides.setdefault(rule.category, []).append(self.terms.convert(rule.daughters))
        self.starts = {category: self.state(category, terms) for category, terms in sides.items()}

        corners = {category: self.first_daughters(start) for category, start in self.starts.items()}
        self.corners = self.closure({c: [a[0].category for a in corners[c]] for c in corners})
        for category, bit in self.bits.items():
            self.corners[category] |= bit
        self.cycles = dict.fromkeys(categories, 0)
        if not model.repeatable_categories:
            self.find_cycles()
        self.rules = list(model.rules)
        self.followers: dict[str, int] = {}

    def follow(self) -> dict[str, int]:
        """For each category, those that can come straight after it."""
        if not self.followers:
            self.followers = Follow(self.rules, self.corners, self.terms.nullable).masks
        return self.followers

    def state(self, category: str, terms: list[Term]) -> State:
        key = (category, frozenset(terms))
        if key not in self.states:
            self.states[key] = State(category, list(dict.fromkeys(terms)))
        return self.states[key]

    def expand(self, state: State) -> None:
        if state.expanded:
            return
        rests: dict[tuple[Label, bool], list[Term]] = {}
        for term in state.terms:
            for label, hollow, rest in self.terms.moves(term):
                rests.setdefault((label, hollow), []).append(rest)
        keys = sorted(rests, key=lambda key: key[0].order)
        state.arcs = [(k[0], self.state(state.category, rests[k])) for k in keys if not k[1]]
        state.hollow = [(k[0], self.state(state.category, rests[k])) for k in keys if k[1]]
        state.expanded = True

    def without_words(self, state: State) -> list[State]:
        """The state, and those that follow it by daughters that take no word."""
        found = [state]
        seen = {state}
        for current in found:
            self.expand(current)
            for _, target in current.hollow:
                if target not in seen:
                    seen.add(target)
                    found.append(target)
            if len(found) * len(current.hollow) > self.limits.expansion:
                what = f"the empty daughters of {state.category} have too many orders"
                raise self.limits.exceeded("expansion", what, self.origins[state.category])
        return found

    def first_daughters(self, state: State) -> list[tuple[Label, State]]:
        return [arc for current in self.without_words(state) for arc in current.arcs]

    def may_end(self, state: State) -> bool:
        return any(current.final for current in self.without_words(state))

    def prepare(self, state: State) -> None:
        """Fill in the state's arcs and its look-ahead."""
        state.may_end = self.may_end(state)
        for label, _ in self.first_daughters(state):
            state.first |= self.corners[label.category]
        state.ready = True

    def closure(self, successors: dict[str, list[str]]) -> dict[str, int]:
        """For each category, those reached in one step or more."""
        reach = dict.fromkeys(self.bits, 0)
        distinct = {category: set(others) for category, others in successors.items()}
        changed = True
        while changed:
            changed = False
            for category, others in distinct.items():
                mask = reach[category]
                for other in others:
                    mask |= self.bits[other] | reach[other]
                if mask != reach[category]:
                    reach[category] = mask
                    changed = True
        return reach

    def find_cycles(self) -> None:
        """For each category that can dominate itself alone, those on such a chain with it."""
        alone: dict[str, list[str]] = {}
        for category, start in self.starts.items():
            arcs = [arc for s in self.without_words(start) for arc in s.arcs + s.hollow]
            alone[category] = [
                label.category
                for label, target in arcs
                if label.category != EMPTY and self.may_end(target)
            ]
        reach = self.closure(alone)
        cyclic = [category for category, bit in self.bits.items() if reach[category] & bit]
        for category in cyclic:
            for other in cyclic:
                if reach[category] & self.bits[other] and reach[other] & self.bits[category]:
                    self.cycles[category] |= self.bits[other]


def _nullable(model: GrammarModel) -> frozenset[str]:
    """The categories that may cover no word. A few too many do no harm."""
    found: set[str] = set()
    size = -1
    while model.empty_constituents and size != len(found):
        size = len(found)
        for rule in model.rules:
            if rule.category not in found and _may_be_hollow(rule.daughters, found):
                found.add(rule.category)
    return frozenset(found)


def _may_be_hollow(item: regular.Regular, nullable: set[str]) -> bool:
    if isinstance(item, Daughter):
        if item.category == ANY:
            return bool(nullable)
        return item.category == EMPTY or item.category in nullable
    if isinstance(item, regular.Choice):
        return any(_may_be_hollow(part, nullable) for part in item.items)
    if isinstance(item, regular.Sequence | regular.Shuffle | regular.Intersection):
        return all(_may_be_hollow(part, nullable) for part in item.items)
    if isinstance(item, regular.Repeat):
        return item.least == 0 or _may_be_hollow(item.item, nullable)
    if isinstance(item, regular.Ignoring):
        return _may_be_hollow(item.item, nullable)
    return True
