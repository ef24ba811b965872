"""The pipeline of Blanco and Duboué, one function a stage. It defines what an analysis is.

number → instantiate → describe → canonicalise → solve → validate
"""

from __future__ import annotations

from collections.abc import Iterator
from typing import NamedTuple

from lfg.chart.forest import Tree
from lfg.limits import Budget
from lfg.model import designators as d
from lfg.model.lattice import Word
from lfg.model.rules import EMPTY
from lfg.model.schemata import Schema
from lfg.model.traversal import Substitution, annotation, select
from lfg.solver.canonical import CONCATENATION, Canonicaliser, Equation, Link
from lfg.solver.choices import explore
from lfg.solver.conditions import SOME_NODE, Condition
from lfg.solver.declarations import Declarations
from lfg.solver.entering import enter
from lfg.solver.ftable import STRUCTURE, Fault, FTable, Inconsistent, Node, Pending, find
from lfg.solver.judge import FALSE, Judge
from lfg.solver.propagation import propagate
from lfg.solver.uncertainty import Resolver
from lfg.solver.wellformed import demands, incoherence, predicates


class NumberedTree:
    """A tree node with its number.

    `schemata` are those on the daughter, and `lexical` those of its entry. An empty-string
    daughter has the category EMPTY.
    """

    def __init__(self, category: str, number: int, mother: int, leaf: Word | None) -> None:
        self.category = category
        self.number = number
        self.mother = mother  # 0 for the root
        self.leaf = leaf
        self.word = leaf.text if leaf else None
        self.children: list[NumberedTree] = []
        self.schemata: tuple[Schema, ...] = ()
        self.lexical: tuple[Schema, ...] = ()

    def nodes(self) -> list[NumberedTree]:
        """This node and all below it, mothers first. From the root, that is by number."""
        found: list[NumberedTree] = []
        stack = [self]
        while stack:
            found.append(stack.pop())
            stack += reversed(found[-1].children)
        return found

    def spans(self) -> dict[int, tuple[int, int]]:
        """For each node that covers words, by number: its first token and the one past its last."""
        spans: dict[int, tuple[int, int]] = {}
        for node in reversed(self.nodes()):
            below = [spans[child.number] for child in node.children if child.number in spans]
            if node.leaf is not None:
                spans[node.number] = (node.leaf.first, node.leaf.last + 1)
            elif below:
                spans[node.number] = (below[0][0], below[-1][1])
        return spans


class Statement(NamedTuple):
    """Instantiated schemata, with their tree node and the token they come from, else -1."""

    schemata: tuple[Schema, ...]
    node: int
    position: int


class Solution(NamedTuple):
    """A solved table, with the row of each variable: `f3` is the f-structure of node 3."""

    tree: NumberedTree
    table: FTable
    names: dict[str, Node]


def number(tree: Tree) -> NumberedTree:
    """Number the nodes from 1, mothers first, keeping the disjuncts that the tree has chosen."""
    nodes: list[NumberedTree] = []
    stack = [(tree, 0)]
    while stack:
        tree, mother = stack.pop()
        node = NumberedTree(tree.category, len(nodes) + 1, mother, tree.word)
        if tree.daughter is not None:
            node.schemata = select(annotation(tree.daughter), list(tree.choices))
        if tree.word is not None:
            node.lexical = select(tree.word.entry.schemata, list(tree.lexical_choices))
        if mother:
            nodes[mother - 1].children.append(node)
        nodes.append(node)
        stack += [(child, node.number) for child in reversed(tree.children)]
    return nodes[0]


def instantiate(tree: NumberedTree) -> NumberedTree:
    """Replace ↑ by the mother's number and ↓ by the node's own, and make local names unique."""
    nodes: list[NumberedTree] = []
    for old in tree.nodes():
        node = NumberedTree(old.category, old.number, old.mother, old.leaf)
        node.schemata = _instantiated(old.schemata, old.mother, old.number)
        node.lexical = _instantiated(old.lexical, old.number, old.number)
        if old.mother:
            nodes[old.mother - 1].children.append(node)
        nodes.append(node)
    return nodes[0]


def _instantiated(schemata: tuple[Schema, ...], up: int, down: int) -> tuple[Schema, ...]:
    def replace(name: d.Designator) -> d.Designator:
        if name is d.Meta.UP or name is d.Meta.MOTHER_NODE:
            return d.Numbered(up, name is d.Meta.MOTHER_NODE)
        if name is d.Meta.DOWN or name is d.Meta.NODE:
            return d.Numbered(down, name is d.Meta.NODE)
        if isinstance(name, d.Local):
            return d.Local(f"{name.name}.{down}" + ("w" if up == down else ""))
        if isinstance(name, d.Variable):
            return d.Local(f"{name.name}.{up}r")
        return name

    return Substitution(replace).schemata(schemata)


def describe(tree: NumberedTree) -> list[Statement]:
    """Collect the f-description of an instantiated tree."""
    description: list[Statement] = []
    for node in tree.nodes():
        if node.schemata:
            description.append(Statement(node.schemata, node.number, -1))
        if node.leaf is not None:
            description.append(Statement(node.lexical, node.number, node.leaf.first))
    return description


def canonicalise(description: list[Statement]) -> list[tuple[list[Equation], int]]:
    """Put each statement in canonical form, keeping its position."""
    canonicaliser = Canonicaliser()
    equations: list[tuple[list[Equation], int]] = []
    for statement in description:
        canonicaliser.node, canonicaliser.lexical = statement.node, statement.position >= 0
        equations.append((canonicaliser.schemata(statement.schemata), statement.position))
    return equations


def solve(
    tree: NumberedTree,
    equations: list[tuple[list[Equation], int]],
    declarations: Declarations,
    budget: Budget,
    tolerant: bool = False,
) -> Iterator[Solution]:
    """The minimal solution for each choice of disjuncts and paths that has one.

    With `tolerant`, each choice gives a solution, whose table lists its faults.
    """
    for table in explore(budget, tolerant):
        names = _rows(table, tree)
        try:
            for part, position in equations:
                enter(table, part, names, position)
            propagate(table, declarations)
            while table.uncertainties:
                group, table.uncertainties = table.uncertainties, []
                Resolver(table, declarations, group).run()
                propagate(table, declarations)
        except Inconsistent:
            continue
        yield Solution(tree, table, names)


def _rows(table: FTable, tree: NumberedTree) -> dict[str, Node]:
    """A row for each node's f-structure, and one for the node itself."""
    names: dict[str, Node] = {}
    latest: dict[int, Node] = {}
    for node in tree.nodes():
        f = names[f"f{node.number}"] = table.new()
        f.named = f.functional = True
        place = names[f"n{node.number}"] = table.new()
        place.named = place.tree = True
        if node.mother:
            place.attrs["MOTHER"] = names[f"n{node.mother}"]
        if node.category != EMPTY:
            f.labels = frozenset((node.category, SOME_NODE))
            if node.mother in latest:
                link_sisters(table, latest[node.mother], place)
            latest[node.mother] = place
    return names


def link_sisters(table: FTable, left: Node, right: Node) -> None:
    table.add(left, "RIGHT_SISTER", right)
    table.add(right, "LEFT_SISTER", left)


def validate(solution: Solution, declarations: Declarations) -> list[Fault]:
    """What is wrong with a solution: its tests, then coherence and completeness everywhere."""
    table = solution.table
    judge = Judge(table, declarations)
    faults = table.faults + unjoined(table.links) + _failed(judge, table.tests)
    for node in table.nodes:
        if node.forward is None and node.kind == STRUCTURE and node.functional:
            forms = predicates(node) if node.members is None else []
            if node.members is None:
                faults += incoherence(node, forms, declarations)
            faults += _failed(judge, demands(node, forms, declarations, frozenset()))
    return faults


def unjoined(links: list[Pending]) -> list[Fault]:
    """A fault for each concatenation whose parts never became atoms."""
    return [
        Fault("constraint", sources=(link.source,), detail=link)
        for link in links
        if isinstance(link.schema, Link) and link.schema.kind == CONCATENATION
    ]


def _failed(judge: Judge, tests: list[Pending]) -> list[Fault]:
    faults: list[Fault] = []
    for test in tests:
        condition = test.schema
        assert isinstance(condition, Condition)
        if judge.verdict(condition, test.bindings()) == FALSE:
            node = find(test.nodes[0]) if test.nodes else None
            faults.append(Fault(condition.fault, node, sources=(test.source,), detail=test))
    return faults


def solutions(tree: Tree, declarations: Declarations, budget: Budget) -> Iterator[Solution]:
    """All the stages: each well-formed solution of one tree."""
    numbered = instantiate(number(tree))
    for solution in solve(numbered, canonicalise(describe(numbered)), declarations, budget):
        if not validate(solution, declarations):
            yield solution
