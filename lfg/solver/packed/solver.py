"""The chart's evaluator: each step on summaries, worked out once and remembered."""

from __future__ import annotations

from collections.abc import Callable
from typing import Final

from lfg.chart.evaluator import BLANK, Evaluator, Outcome
from lfg.chart.terms import Label
from lfg.limits import Budget
from lfg.model.designators import TREE_STEPS, Meta
from lfg.model.lattice import Word
from lfg.model.lexicon import Entry
from lfg.model.rules import EMPTY
from lfg.solver.choices import explore
from lfg.solver.conditions import SOME_NODE
from lfg.solver.entering import enter
from lfg.solver.ftable import STRUCTURE, Fault, FTable, Inconsistent, Node, find
from lfg.solver.optimality import Weights
from lfg.solver.packed.closing import Closing
from lfg.solver.packed.compiled import Compiled
from lfg.solver.packed.quickcheck import QuickCheck, clashes
from lfg.solver.packed.sight import Sights
from lfg.solver.packed.summary import Freezer, Key, Summary
from lfg.solver.packed.supply import Feature, is_met, wanted
from lfg.solver.packed.thinning import thin
from lfg.solver.packed.view import ALL
from lfg.solver.pipeline import link_sisters

_FAILS: Final[list[Outcome]] = []
_TIES: Final = 16


class PackedSolver(Evaluator):
    """Classes are summaries. A tolerant solver lets faults pass, at `fault_weight` each."""

    def __init__(
        self, compiled: Compiled, sights: Sights, weights: Weights, tolerant: bool = False
    ) -> None:
        self.compiled = compiled
        self.sights = sights
        self.weights = weights
        self.tolerant = tolerant
        self.fault_weight = weights.ceiling * _TIES
        self.budget = Budget()
        self.summaries: list[Summary] = []
        self.classes: dict[Key, int] = {}
        self.atoms: dict[str, Node] = {}
        self.quick = QuickCheck()
        self.words: dict[tuple[Entry, int], list[Outcome]] = {}
        self.lifts: dict[Label, tuple[int, int, dict[int, list[Outcome]]]] = {}
        self.merges: list[dict[int, list[Outcome]]] = []
        self.closes: dict[tuple[str, int], list[Outcome]] = {}
        self.accepts: dict[tuple[str, int], list[Outcome]] = {}
        self.supply: set[Feature] | None = None  # of the sentence in hand, if it is known
        self.wants: dict[int, list[Feature]] = {}
        self.size = 0  # how much is remembered
        self.outcomes(_blank)

    def outcomes(self, work: Callable[[FTable], list[Node]]) -> list[Outcome]:
        """Do the work, which returns the new roots, for each way to choose."""
        found: list[Outcome] = []
        for table in explore(self.budget, self.tolerant):
            closing = Closing(table, self.compiled.declarations, self.sights)
            try:
                roots = work(table)
                closing.run([(r, ALL if i < 2 else TREE_STEPS) for i, r in enumerate(roots)])
                if table.marks and self.weights.forbidden(table.marks):
                    table.fail(Fault("constraint"))
            except Inconsistent:
                continue
            weight = self.weights.total(table.marks)
            if self.tolerant:
                # Other things equal, a frame that fits the sentence is the one that was meant.
                misfits = sum(fault.kind in ("incoherent", "incomplete") for fault in table.faults)
                weight = weight * _TIES + misfits + len(table.faults) * self.fault_weight
            kind = self.classify(closing, roots) if roots else BLANK
            found.append((kind, weight, tuple(table.disjuncts), closing.counts or self.tolerant))
        self.size += 1
        return found or _FAILS

    def classify(self, closing: Closing, roots: list[Node]) -> int:
        if self.sights.thins:
            thin(closing.view, roots)
        freezer = Freezer(closing.view)
        key = freezer.freeze(roots)
        kind = self.classes.get(key)
        if kind is None:
            summary = Summary(key, freezer.deferred, self.atoms)
            self.quick.mark(summary)
            self.summaries.append(summary)
            self.merges.append({})
            kind = self.classes[key] = len(self.summaries) - 1
            self.size += len(summary.rows)
        return kind

    def promising(self, kind: int) -> bool:
        if self.supply is None:
            return True
        wants = self.wants.get(kind)
        if wants is None:
            wants = self.wants[kind] = wanted(self.summaries[kind])
        return is_met(wants, self.supply)

    def word(self, word: Word) -> list[Outcome]:
        position = word.first if self.sights.positions else -1
        found = self.words.get((word.entry, position))
        if found is None:
            equations = self.compiled.entry(word.entry).equations

            def work(table: FTable) -> list[Node]:
                f, node = _blank(table)
                f.labels = frozenset((word.entry.category, SOME_NODE))
                enter(table, equations, _names(f, node, f, node), position)
                self.drop_inert(f)
                return [f, node]

            found = self.words[word.entry, position] = self.outcomes(work)
        return found

    def lift(self, label: Label, constituent: int) -> list[Outcome]:
        known = self.lifts.get(label)
        if known is None:
            paths, values = self.quick.demands(
                self.compiled.label(label).equations, Meta.DOWN.value
            )
            known = self.lifts[label] = (paths, values, {})
        found = known[2].get(constituent)
        if found is None:
            summary = self.summaries[constituent]
            if not self.tolerant and clashes(summary, known[0], known[1]):
                return _FAILS
            found = known[2][constituent] = self.work_out_lift(label, summary)
        return found

    def work_out_lift(self, label: Label, summary: Summary) -> list[Outcome]:
        def work(table: FTable) -> list[Node]:
            up, mother = _blank(table)
            down, node = summary.restore(table)
            if self.sights.tree:
                table.add(node, "MOTHER", mother)
            enter(table, self.compiled.label(label).equations, _names(up, mother, down, node), -1)
            self.drop_inert(up)
            last = self.sights.tree and label.category != EMPTY
            return [up, mother, node] if last else [up, mother]

        return self.outcomes(work)

    def conflict(self, prefix: int, daughter: int) -> bool:
        """Whether the quick check rules out a merge."""
        right = self.summaries[daughter]
        return clashes(self.summaries[prefix], right.paths, right.values)

    def merge(self, prefix: int, daughter: int) -> list[Outcome]:
        found = self.merges[prefix].get(daughter)
        if found is None:
            if prefix == BLANK or daughter == BLANK:
                found = [(prefix + daughter, 0, (), True)]
            elif not self.tolerant and self.conflict(prefix, daughter):
                return _FAILS
            else:
                found = self.work_out_merge(self.summaries[prefix], self.summaries[daughter])
            self.merges[prefix][daughter] = found
        return found

    def work_out_merge(self, prefix: Summary, daughter: Summary) -> list[Outcome]:
        def work(table: FTable) -> list[Node]:
            left, right = prefix.restore(table), daughter.restore(table)
            table.unify(left[0], right[0])
            table.unify(left[1], right[1])
            if len(left) > 2 and len(right) > 2:
                link_sisters(table, left[2], right[2])
            return left[:2] + (right[2:] or left[2:])

        return self.outcomes(work)

    def close(self, category: str, prefix: int) -> list[Outcome]:
        found = self.closes.get((category, prefix))
        if found is None:
            found = self.closes[category, prefix] = self.work_out_close(category, prefix)
        return found

    def work_out_close(self, category: str, prefix: int) -> list[Outcome]:
        summary = self.summaries[prefix]
        labels = self.sights.labels & {category, SOME_NODE}
        place = summary.rows[summary.roots[1]]
        if not labels and len(summary.roots) == 2 and not place[6] and not place[7]:
            return [(prefix, 0, (), True)]

        def work(table: FTable) -> list[Node]:
            f, node = summary.restore(table)[:2]
            if f.kind == STRUCTURE:
                f.labels = f.labels | labels
            node.attrs = {a: value for a, value in find(node).attrs.items() if a[0] != "?"}
            return [f, node]

        return self.outcomes(work)

    def accept(self, category: str, constituent: int) -> list[Outcome]:
        def work(table: FTable) -> list[Node]:
            f, node = self.summaries[constituent].restore(table)
            enter(table, self.compiled.root.get(category, []), _names(f, node, f, node), -1)
            return []

        if (category, constituent) not in self.accepts:
            self.accepts[category, constituent] = self.outcomes(work)
        return self.accepts[category, constituent]

    def drop_inert(self, f: Node) -> None:
        if self.compiled.inert:
            f = find(f)
            f.attrs = {a: value for a, value in f.attrs.items() if a not in self.compiled.inert}


def _blank(table: FTable) -> list[Node]:
    """A new f-structure with its tree node."""
    f, node = table.new(), table.new()
    f.named = f.functional = f.constituent = node.named = node.tree = True
    return [f, node]


def _names(up: Node, mother: Node, down: Node, node: Node) -> dict[str, Node]:
    return {"↑": up, "M*": mother, "↓": down, "*": node}
