"""Why a sentence has no analysis."""

from __future__ import annotations

from itertools import islice
from typing import Final, NamedTuple

from lfg.chart.earley import Chart
from lfg.chart.forest import Tree
from lfg.limits import Budget
from lfg.model.lattice import Lattice
from lfg.solver import pipeline
from lfg.solver.engine import Engine
from lfg.solver.ftable import Fault
from lfg.solver.pipeline import Solution
from lfg.solver.reasons import Reasons
from lfg.solver.structures import Failure

_MOST_TRIED: Final = 200  # choices of uncertain paths, in looking for the fewest faults
_CAUSES_FIRST: Final = ("clash", "incoherent", "incomplete", "constraint")


class Diagnosis(NamedTuple):
    """The failure, and the nearest miss with its faults if the sentence has a tree."""

    failure: Failure
    chart: Chart | None = None
    tree: Tree | None = None
    solution: Solution | None = None
    faults: tuple[Fault, ...] = ()
    reasons: Reasons | None = None


def diagnose(
    engine: Engine, lattice: Lattice, start: str | None, budget: Budget, *, guessable: bool = False
) -> Diagnosis:
    """The reason for a sentence that the engine has rejected.

    `guessable` says that guessing would give some unknown word a reading.
    """
    if lattice.unknown:
        words = ", ".join(f'"{word}"' for word in lattice.unknown)
        advice = "; add entries with -l, or try --guess" if guessable else ""
        return Diagnosis(Failure("unknown-word", f"not in the lexicon: {words}{advice}"))
    chart = engine.chart(engine.plain, lattice, start or engine.model.start, budget)
    if not chart.root.count:
        return Diagnosis(Failure("no-tree", _no_tree(chart)), chart)
    tree = engine.nearest_miss(chart, budget)
    written = pipeline.number(tree)
    numbered = pipeline.instantiate(written)
    equations = pipeline.canonicalise(pipeline.describe(numbered))
    solutions = pipeline.solve(numbered, equations, engine.declarations, budget, tolerant=True)
    judged = [(_faults(engine, solution), solution) for solution in islice(solutions, _MOST_TRIED)]
    faults, solution = min(judged, key=lambda pair: len(pair[0]) or float("inf"))
    if not faults:
        return Diagnosis(Failure("constraint", "no tree has a well-formed f-structure"), chart)
    reasons = Reasons(solution, written, lattice.tokens)
    return Diagnosis(reasons.failure(faults[0]), chart, tree, solution, tuple(faults), reasons)


def _faults(engine: Engine, solution: Solution) -> list[Fault]:
    faults = pipeline.validate(solution, engine.declarations)
    forbidden = engine.attempts[-1].forbidden(solution.table.marks)
    faults += [Fault("constraint", detail=mark) for mark in forbidden]
    return sorted(faults, key=_rank)


def _rank(fault: Fault) -> int:
    """Likely causes come before their effects, such as a function with no PRED to govern it."""
    if fault.kind == "incoherent" and not fault.values:
        return len(_CAUSES_FIRST)
    return _CAUSES_FIRST.index(fault.kind)


def _no_tree(chart: Chart) -> str:
    lattice = chart.lattice
    if not lattice.words:
        return "the sentence has no words"
    stuck = [word for word in lattice.words if word.start >= chart.furthest]
    if not stuck:
        return f"the sentence ends before its {chart.start} is complete"
    word = min(stuck, key=lambda word: word.start)
    token = lattice.tokens[word.first].text
    if not word.first:
        return f'no {chart.start} begins with "{token}"'
    return f'no rule lets "{token}" (word {word.first + 1}) follow the words before it'
