"""Just where the analyses of a sentence differ from the best one."""

from __future__ import annotations

from collections import Counter
from itertools import islice
from typing import NamedTuple

from lfg.chart.forest import Tree
from lfg.model.display import show_all
from lfg.model.schemata import Mark
from lfg.solver.pipeline import Solution, number
from lfg.solver.readout import read_out
from lfg.solver.result import Result
from lfg.solver.structures import Analysis, FSet, FStructure, Predicate, Value
from lfg.workbench.explain.findings import Detail, Finding, excerpt, trail

_MOST_COMPARED = 5
_MOST_LINES = 6


class _Reading(NamedTuple):
    facts: list[str]
    steps: list[Detail]  # the rules and entries used
    marks: list[Detail]
    optimal: bool


def differences(result: Result) -> list[Finding]:
    """How each of the next few analyses differs from the first, or repeats an earlier one."""
    assert result._solved is not None
    solutions = islice(result._engine.solutions(result._solved, result._budget), _MOST_COMPARED)
    readings = [_reading(result, tree, solution) for tree, solution in solutions]
    findings = []
    if result.ungrammatical:
        message = "the best analysis has a mark that the grammar declares ungrammatical"
        findings.append(Finding("ungrammatical", message, tuple(readings[0].marks)))
    for index, reading in enumerate(readings[1:], 2):
        same = [
            n for n, r in enumerate(readings[: index - 1], 1) if set(r.facts) == set(reading.facts)
        ]
        other = same[0] if same else 1
        earlier = readings[other - 1]
        if same:
            message = f"analysis {index} has the same f-structure as analysis {other}"
            details = _contrast(other, earlier.steps, index, reading.steps)
            details = details or [Detail("they take different paths of a functional uncertainty")]
        else:
            message = f"analysis {index} against analysis 1"
            details = _contrast(
                1, [*map(Detail, earlier.facts)], index, [*map(Detail, reading.facts)]
            )
        if not reading.optimal:
            message += "; marks rank it lower" if earlier.optimal else "; both are suboptimal"
        details += _contrast(other, earlier.marks, index, reading.marks)
        findings.append(Finding("duplicate" if same else "difference", message, tuple(details)))
    if (result.count or 0) + (result.suboptimal or 0) > len(readings):
        findings.append(Finding("more", f"only the first {len(readings)} analyses are compared"))
    return findings


def _contrast(first: int, one: list[Detail], second: int, other: list[Detail]) -> list[Detail]:
    details: list[Detail] = []
    for index, mine, theirs in ((first, one, other), (second, other, one)):
        only = list((Counter(mine) - Counter(theirs)).elements())
        details += [Detail(f"only {index}: {d.text}", d.places) for d in only[:_MOST_LINES]]
        if len(only) > _MOST_LINES:
            details.append(Detail(f"only {index}: and {len(only) - _MOST_LINES} more"))
    return details


def _reading(result: Result, tree: Tree, solution: Solution) -> _Reading:
    solved = result._solved
    assert solved is not None
    numbered = number(tree)
    nodes, spans = numbered.nodes(), numbered.spans()
    texts = [token.text for token in result.tokens]
    trees, stack = [], [tree]
    while stack:
        trees.append(stack.pop())
        stack += reversed(trees[-1].children)
    steps: list[Detail] = []
    marks: list[Detail] = []
    for node, source in zip(nodes, trees, strict=True):
        result._budget.check()
        words = f'"{excerpt(texts, *spans.get(node.number, (0, 0)))}"'
        if node.leaf is not None:
            written = node.leaf.entry.schemata
            chosen = tuple(schema for schema in node.lexical if schema not in written)
            text = f"{words} is {node.category}" + (f" with {show_all(chosen)}" if chosen else "")
            place = node.leaf.entry.origin
            steps.append(Detail(text, trail(place, *(schema.origin for schema in chosen[:1]))))
        if source.daughter is not None and node.mother:
            mother = nodes[node.mother - 1].category
            text = f"{words} is {node.category or 'e'} in {mother}"
            text += f" with {show_all(node.schemata)}" if source.choices else ""
            origin = source.daughter.origin
            if source.daughter.site is None:
                origin = result._engine.automata.origins.get(mother, origin)
            steps.append(Detail(text, trail(origin)))
        for schema in node.schemata + node.lexical:
            if isinstance(schema, Mark) and schema.name in solved.weights.weights:
                kind = "preferred" if solved.weights.weights[schema.name] < 0 else "dispreferred"
                marks.append(Detail(f"the {kind} mark {schema.name}", trail(schema.origin)))
    optimal = solved.weights.total(solution.table.marks) == solved.root.best
    analysis = read_out(solution, result._engine.declarations)
    return _Reading(_facts(analysis, result), steps, marks, optimal)


def _facts(analysis: Analysis, result: Result) -> list[str]:
    """Each attribute and member. A structure goes by its word, so a move is a single change."""
    texts = [token.text for token in result.tokens]
    names: dict[FStructure | FSet, str] = {}
    order: list[FStructure | FSet] = []
    uses = Counter(texts)
    taken: set[str] = set()

    def name(value: Value, path: str) -> str:
        if isinstance(value, str | Predicate):
            return str(value)
        if value not in names:
            pred = value.attributes.get("PRED")
            if isinstance(pred, Predicate) and pred.token is not None:
                word = texts[pred.token]
                own = f'"{word}"' + (f" (word {pred.token + 1})" if uses[word] > 1 else "")
                path = path if own in taken or pred.name == "pro" != word else own
            names[value] = path
            taken.add(path)
            order.append(value)
        return names[value]

    facts = [f"the root is {name(analysis.fstructure, 'the root')}"]
    for structure in order:
        for attribute, value in structure.attributes.items():
            path = f"{names[structure]} {attribute}"
            if name(value, path) != path:
                facts.append(f"{path} is {name(value, path)}")
        for index, member in enumerate(structure if isinstance(structure, FSet) else (), 1):
            facts.append(f"{names[structure]} has {name(member, f'{names[structure]} {index}')}")
    return facts
