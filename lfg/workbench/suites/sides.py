"""Which rules, and which alternatives of their right sides, built the phrases of a forest.

The chart's automata merge all that. So each right side is matched again, with a marker after
each alternative: an empty daughter that costs nothing to pass, and is recorded.
"""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import replace

from lfg.chart.forest import DAUGHTER, Packed
from lfg.chart.terms import Label, Term, Terms
from lfg.model import regular
from lfg.model.rules import EMPTY, Daughter, Rule
from lfg.model.schemata import Mark
from lfg.workbench.suites.parts import Described, alternative_part, rule_part

Reach = dict[Term, int]
"""The terms that may remain, each with a bit for every marker on some way to it."""


class Sides:
    """The rules of one category, given with their numbers in the grammar."""

    def __init__(self, rules: list[tuple[int, Rule]], chart_terms: Terms) -> None:
        self._terms = Terms(chart_terms.categories, chart_terms.nullable)
        self._parts: list[Described] = []
        self._inner: list[list[Described]] = []
        self._bits: dict[Label, int] = {}
        self._labels: dict[Label, Label] = {}
        self._closures: dict[Term, Reach] = {}
        self._steps: dict[Term, dict[Label, Reach]] = {}
        sides = [self._marked(r.daughters, rule_part(r, number), r, []) for number, r in rules]
        self._start = self._terms.convert(regular.Choice(tuple(sides)))

    def used(self, phrases: list[Packed]) -> Iterator[tuple[Described, list[Described]]]:
        """Each part that some derivation of the phrases uses, and the parts directly inside it."""
        known: dict[tuple[Packed, Term], Reach] = {}
        bits = 0
        for phrase in phrases:
            for term, before in self._after(phrase, self._start, known).items():
                for end, after in self._closure(term).items():
                    bits |= before | after if end.final else 0
        for index, part in enumerate(self._parts):
            if bits >> index & 1:
                yield part, self._inner[index]

    def _marked(
        self, item: regular.Regular, part: Described, rule: Rule, siblings: list[Described]
    ) -> regular.Regular:
        index = len(self._parts)
        siblings.append(part)
        self._parts.append(part)
        self._inner.append([])
        marker = Daughter(EMPTY, (Mark(f"\0{index}"),))
        self._bits[self._terms.label(marker)] = 1 << index
        return regular.Sequence((self._within(item, rule, self._inner[index]), marker))

    def _within(self, item: regular.Regular, rule: Rule, found: list[Described]) -> regular.Regular:
        def option(inner: regular.Regular) -> regular.Regular:
            return self._marked(inner, alternative_part(inner, item, rule), rule, found)

        match item:
            case regular.Choice(items) if len(items) > 1:
                return regular.Choice(tuple(map(option, items)))
            case regular.Repeat(inner, 0, _):
                return replace(item, item=option(inner))
            case regular.Repeat(inner):
                return replace(item, item=self._within(inner, rule, found))
            case regular.Ignoring(inner, ignored):
                return regular.Ignoring(self._within(inner, rule, found), option(ignored))
            case regular.Sequence() | regular.Choice() | regular.Shuffle() | regular.Intersection():
                return replace(item, items=tuple(self._within(i, rule, found) for i in item.items))
        return item

    def _closure(self, term: Term) -> Reach:
        """Where markers alone lead."""
        if term not in self._closures:
            reach = {term: 0}
            for label, _, rest in self._terms.moves(term):
                if label in self._bits:
                    _merge(reach, self._closure(rest), self._bits[label])
            self._closures[term] = reach
        return self._closures[term]

    def _step(self, term: Term, daughter: Label) -> Reach:
        if term not in self._steps:
            steps: dict[Label, Reach] = {}
            for near, bits in self._closure(term).items():
                for label, _, rest in self._terms.moves(near):
                    _merge(steps.setdefault(label, {}), {rest: 0}, bits)
            self._steps[term] = steps
        if daughter not in self._labels:
            self._labels[daughter] = self._terms.label(daughter.daughter)
        return self._steps[term].get(self._labels[daughter], {})

    def _after(
        self, node: Packed | None, term: Term, known: dict[tuple[Packed, Term], Reach]
    ) -> Reach:
        """Where the sequences of daughters under a node lead."""
        if node is None:
            return {term: 0}
        if node.kind == DAUGHTER:
            return self._step(term, node.subject)
        if (node, term) not in known:
            reach: Reach = {}
            for left, right, _, _ in node.edges:
                for middle, bits in self._after(left, term, known).items():
                    _merge(reach, self._after(right, middle, known), bits)
            known[node, term] = reach
        return known[node, term]


def _merge(reach: Reach, more: Reach, bits: int) -> None:
    for term, own in more.items():
        reach[term] = reach.get(term, 0) | own | bits
