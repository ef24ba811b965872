"""Each stage of the pipeline for one tree of a sentence."""

from __future__ import annotations

from dataclasses import dataclass
from typing import NamedTuple

from lfg.limits import bulk_work
from lfg.model.lattice import Lattice
from lfg.model.schemata import Schema
from lfg.solver import pipeline
from lfg.solver.canonical import DEFER, MARK, as_schema
from lfg.solver.ftable import STRUCTURE, Node, distinct, find
from lfg.solver.pipeline import NumberedTree, Solution
from lfg.solver.reasons import value_text
from lfg.solver.result import Result
from lfg.solver.structures import Analysis, Failure


class Row(NamedTuple):
    """A row of the FTable: the variables that name it, and its attributes with their values."""

    names: tuple[str, ...]
    lines: tuple[tuple[str, str], ...]


@dataclass(frozen=True)
class Trace:
    """The stages for the best tree, or for the nearest miss. With no tree they are None."""

    lattice: Lattice
    result: Result
    failure: Failure | None
    tree: NumberedTree | None = None
    instantiated: NumberedTree | None = None
    description: tuple[Schema, ...] | None = None
    canonical: tuple[Schema, ...] | None = None
    table: tuple[Row, ...] | None = None
    analysis: Analysis | None = None


def trace(result: Result) -> Trace:
    """Run the pipeline again on the result's first tree, keeping what each stage gives."""
    with bulk_work():
        return _trace(result)


def _trace(result: Result) -> Trace:
    if result._solved is not None:
        result._budget.restart()
        tree, solution = next(result._engine.solutions(result._solved, result._budget))
    elif result._diagnosis.tree is not None and result._diagnosis.solution is not None:
        tree, solution = result._diagnosis.tree, result._diagnosis.solution
    else:
        return Trace(result._lattice, result, result.failure)
    description = pipeline.describe(solution.tree)
    equations = [equation for part, _ in pipeline.canonicalise(description) for equation in part]
    equations.sort(key=lambda equation: equation.op in (DEFER, MARK))
    return Trace(
        result._lattice,
        result,
        result.failure,
        pipeline.number(tree),
        solution.tree,
        tuple(schema for statement in description for schema in statement.schemata),
        tuple(map(as_schema, equations)),
        _rows(solution),
        next(iter(result), None),
    )


def _rows(solution: Solution) -> tuple[Row, ...]:
    names: dict[Node, list[str]] = {}
    for name, node in solution.names.items():
        if find(node).kind == STRUCTURE and not find(node).tree:
            names.setdefault(find(node), []).append(name)
    rows = list(names)

    def text(value: Node) -> str:
        if value.kind != STRUCTURE:
            return value_text(value)
        if value not in names:
            names[value] = [f"y{len(rows)}"]
            rows.append(value)
        return names[value][0]

    table: list[Row] = []
    for row in rows:
        lines = [(attribute, text(find(value))) for attribute, value in row.attrs.items()]
        lines += [("∈", text(member)) for member in distinct(row.members or [])]
        table.append(Row(tuple(names[row]), tuple(lines)))
    return tuple(table)
