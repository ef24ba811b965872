"""A grammar made ready to parse: its automata, and the solvers that its sentences share."""

from __future__ import annotations

from collections.abc import Iterator
from typing import Final, NamedTuple

from lfg.chart.automata import Automata
from lfg.chart.earley import Chart, Guide, Parser
from lfg.chart.evaluator import Evaluator
from lfg.chart.forest import (
    DAUGHTER,
    UNION,
    WORD,
    Packed,
    Tree,
    build,
    count,
    derivations,
    parts_first,
    trees,
)
from lfg.limits import Budget
from lfg.model.grammar import GrammarModel
from lfg.model.lattice import Lattice
from lfg.model.rules import Daughter
from lfg.solver.ftable import Hidden
from lfg.solver.optimality import Weights, attempts
from lfg.solver.packed.compiled import Compiled
from lfg.solver.packed.footprint import Footprint
from lfg.solver.packed.nearest import nearest_miss
from lfg.solver.packed.sight import Sights
from lfg.solver.packed.solver import PackedSolver
from lfg.solver.packed.supply import Feature
from lfg.solver.pipeline import Solution, solutions

_MOST_REMEMBERED: Final = 400_000  # rows and steps, over all solvers
_MOST_SOLVERS: Final = 200


class Solved(NamedTuple):
    """A counted forest whose derivations all succeed, and the weights that it was counted with."""

    root: Packed
    weights: Weights


class Engine:
    """What is remembered between sentences saves time, and changes no result."""

    def __init__(self, model: GrammarModel) -> None:
        self.model = model
        self.automata = Automata(model)
        self.attempts = attempts(model.ranking)
        self.solvers: dict[tuple[Footprint, int, bool], PackedSolver] = {}
        self.parsers: dict[Evaluator, Parser] = {}
        self.plain = Evaluator()
        self.learnt = Footprint()  # the paths and categories of all entries met so far
        # A first, context-free parse spares solving what is in no whole tree. It does not pay
        # with no schemata to solve, or where the categories alone say next to nothing.
        annotated = any(daughter.schemata for daughter in self.automata.terms.labels)
        self.guided = annotated and not model.repeatable_categories
        self.compiled = Compiled(model, self.automata, self.guided)
        self.declarations = self.compiled.declarations

    def solver(
        self, extra: Footprint, weights: Weights, budget: Budget, tolerant: bool = False
    ) -> PackedSolver:
        remembered = sum(solver.size for solver in self.solvers.values())
        if remembered > _MOST_REMEMBERED or len(self.solvers) > _MOST_SOLVERS:
            self.forget()
        key = (extra, weights.attempt, tolerant)
        solver = self.solvers.get(key)
        if solver is None:
            footprint = self.compiled.base.union(extra)
            sights = Sights(
                footprint if tolerant else footprint.union(self.learnt), self.compiled.collections
            )
            solver = self.solvers[key] = PackedSolver(self.compiled, sights, weights, tolerant)
        solver.budget = budget
        return solver

    def discard(self, solver: PackedSolver) -> None:
        self.solvers = {key: other for key, other in self.solvers.items() if other is not solver}
        self.parsers.pop(solver, None)

    def forget(self) -> None:
        self.solvers, self.parsers = {}, {}

    def chart(
        self,
        evaluator: Evaluator,
        lattice: Lattice,
        start: str,
        budget: Budget,
        guide: Guide | None = None,
    ) -> Chart:
        """A filled chart, with its forest counted."""
        if evaluator not in self.parsers:
            self.parsers[evaluator] = Parser(self.automata, evaluator, budget)
        chart = self.parsers[evaluator].parse(lattice, start, budget, guide)
        count(chart.root)
        return chart

    def tries(self, start: str | None) -> list[tuple[str, Weights]]:
        """The start category and the weights of each try. The first to succeed is the answer."""
        starts = [start] if start else [self.model.start, self.model.fallback_start]
        return [(category, weights) for category in starts if category for weights in self.attempts]

    def solve(self, lattice: Lattice, start: str | None, budget: Budget) -> Solved | None:
        """The forest of the sentence's analyses, or None if it has none."""
        for category, weights in self.tries(start):
            plain = self.chart(self.plain, lattice, category, budget) if self.guided else None
            if plain is None or plain.root.count:
                root = self.solve_as(category, lattice, plain, weights, budget)
                if root.count:
                    return Solved(root, weights)
        return None

    def survey(self, lattice: Lattice, plain: Chart | None) -> tuple[Footprint, set[Feature]]:
        """The footprint and the supply of the whole trees in a chart, or of any at all."""
        if plain is None:
            return self.compiled.survey([word.entry for word in lattice.words], [])
        nodes = parts_first(plain.root)
        entries = {node.subject.entry for node in nodes if node.kind == WORD}
        return self.compiled.survey(entries, {n.subject for n in nodes if n.kind == DAUGHTER})

    def solve_as(
        self, start: str, lattice: Lattice, plain: Chart | None, weights: Weights, budget: Budget
    ) -> Packed:
        """Solve one try, again with more kept whenever something hidden is touched."""
        own, supply = self.survey(lattice, plain)
        guide = plain.useful() if plain else None
        paths = frozenset([path for path in own.paths if isinstance(path, tuple)])
        self.learnt = self.learnt.union(Footprint(paths, labels=own.labels))
        extra = own._replace(paths=own.paths - paths, labels=frozenset())
        while True:
            solver = self.solver(extra, weights, budget)
            if not own.labels <= solver.sights.labels:
                self.discard(solver)
                continue
            solver.supply = supply if plain else None
            try:
                return self.chart(solver, lattice, start, budget, guide).root
            except Hidden as hidden:
                # Paths are only a guess at what to keep, so a solver that lacks some of the
                # sentence's serves until it is caught out.
                if paths <= solver.sights.paths:
                    assert not hidden.needs <= extra.needs
                    extra = extra._replace(needs=extra.needs | hidden.needs)
                else:
                    self.discard(solver)

    def rooted(self, tree: Tree) -> Tree:
        """The tree, with the schemata that the grammar puts on its root."""
        if tree.category != self.model.start or not self.model.start_schemata:
            return tree
        return tree._replace(daughter=Daughter(tree.category, self.model.start_schemata))

    def solutions(self, solved: Solved, budget: Budget) -> Iterator[tuple[Tree, Solution]]:
        """The pipeline's solution for each derivation, best first.

        Derivations that differ only in uncertain paths spell one tree, which is solved once.
        """
        done: set[tuple[object, ...]] = set()
        for derivation in derivations(solved.root, budget):
            key = tuple((node.subject, edge[3]) for node, edge in derivation if node.kind != UNION)
            if key in done:
                continue
            tree = self.rooted(build(derivation))
            for index, solution in enumerate(solutions(tree, self.declarations, budget)):
                if index:
                    done.add(key)
                if not solved.weights.forbidden(solution.table.marks):
                    yield tree, solution

    def every_tree(
        self, lattice: Lattice, start: str | None, budget: Budget
    ) -> list[tuple[int, Solution]]:
        """The reference: the pipeline on every tree. Gives each solution with its weight."""
        for category, weights in self.tries(start):
            found = [
                (weights.total(solution.table.marks), solution)
                for tree in trees(self.chart(self.plain, lattice, category, budget).root, budget)
                for solution in solutions(self.rooted(tree), self.declarations, budget)
                if not weights.forbidden(solution.table.marks)
            ]
            if found:
                return found
        return []

    def nearest_miss(self, chart: Chart, budget: Budget) -> Tree:
        """The tree of a context-free forest that comes closest to an analysis."""
        footprint, supply = self.survey(chart.lattice, chart)
        solver = self.solver(footprint, self.attempts[-1], budget, tolerant=True)
        solver.supply = supply if self.guided else None
        return self.rooted(nearest_miss(chart.root, chart.start, solver) or next(trees(chart.root)))
