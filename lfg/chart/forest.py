"""The packed forest: counted without listing its trees, which come lazily, lightest first."""

from __future__ import annotations

import heapq
from collections.abc import Iterator
from typing import Any, Final, NamedTuple

from lfg.chart.terms import Label
from lfg.limits import Budget
from lfg.model.lattice import Word
from lfg.model.rules import Daughter

WORD: Final = 0  # a category over one word
PHRASE: Final = 1  # a category over a whole sequence of daughters
PREFIX: Final = 2  # the daughters so far: an earlier prefix and one more daughter
DAUGHTER: Final = 3  # a constituent under a label
UNION: Final = 4  # any one of its edges

_PRIME: Final = 2**31 - 1

Choices = tuple[int, ...]
"""The alternative taken in each disjunction of a daughter or an entry."""


class Packed:
    """A node of the forest: all derivations of one thing over one span."""

    def __init__(self, kind: int, subject: Any = None, start: int = 0, end: int = 0) -> None:
        self.start = start  # the span of a daughter, or the number of a word in the lattice
        self.end = end
        self.kind = kind
        self.subject = subject  # the Word, the category or the Label
        self.edges: list[Edge] = []
        self.visit = 0  # 1 while it is being counted, then 2
        self.count = 0
        self.best = 0  # the least weight of a derivation
        self.best_count = 0
        self.costs: list[int] = []  # the least cost through each edge, once the node is ranked


Edge = tuple[Packed | None, Packed | None, int, Choices]
"""One way to build a node: up to two parts, a weight of its own, and the choices it made."""


class Tree(NamedTuple):
    """An annotated tree. An empty-string daughter appears as a leaf with no category.

    `choices` belong to the daughter's schemata and `lexical_choices` to the entry's.
    """

    category: str
    children: tuple[Tree, ...] = ()
    word: Word | None = None
    daughter: Daughter | None = None
    choices: Choices = ()
    lexical_choices: Choices = ()


Derivation = list[tuple[Packed, Edge]]
"""The edge taken at each node, mothers first and left to right."""


def count(root: Packed) -> None:
    """Count the derivations under `root`, dropping each edge that has none or closes a cycle."""
    stack = [root]
    while stack:
        node = stack[-1]
        if node.visit == 0:
            node.visit = 1
            for left, right, _, _ in node.edges:
                if left is not None and left.visit == 0:
                    stack.append(left)
                if right is not None and right.visit == 0:
                    stack.append(right)
            continue
        stack.pop()
        if node.visit == 1:
            _add_up(node)
            node.visit = 2


def parts_first(root: Packed) -> list[Packed]:
    """Every node under a counted root, each after its parts."""
    order: dict[Packed, None] = {}
    stack = [(root, False)]
    while stack:
        node, expanded = stack.pop()
        if expanded:
            order[node] = None
        elif node not in order:
            stack.append((node, True))
            for left, right, _, _ in node.edges:
                stack += [(part, False) for part in (left, right) if part and part not in order]
    return list(order)


def _add_up(node: Packed) -> None:
    total = best = best_count = 0
    edges: list[Edge] = []
    for edge in node.edges:
        left, right, weight, _ = edge
        ways = best_ways = 1
        if left is not None:
            ways, best_ways, weight = left.count, left.best_count, weight + left.best
        if right is not None:
            ways *= right.count
            best_ways *= right.best_count
            weight += right.best
        if not ways:
            continue
        if not edges or weight < best:
            best, best_count = weight, best_ways
        elif weight == best:
            best_count += best_ways
        total += ways
        edges.append(edge)
    node.edges, node.count, node.best, node.best_count = edges, total, best, best_count


def _cost(node: Packed, edge: Edge) -> int:
    """The least weight through an edge, with a remainder that orders derivations of one weight.

    Fewer daughters and earlier alternatives come first, and a hash settles the rest. It depends on
    the tree alone, so the order is the same however the solver has split the forest.
    """
    left, right, weight, choices = edge
    cost = weight << 80
    if node.kind == DAUGHTER or node.kind == WORD:
        order: tuple[int, ...] = node.subject.order if node.kind == DAUGHTER else ()
        # Cubed, since the hashes of two tuples and of their mixtures may have the same sum.
        mixed = (hash((order, choices, node.start, node.end)) % _PRIME) ** 3 % _PRIME
        cost += (1 + sum(choices) << 56) + mixed
    return cost + (left.costs[0] if left else 0) + (right.costs[0] if right else 0)


def _rank(root: Packed) -> None:
    """Sort the edges of each node by cost."""
    for node in parts_first(root):
        costs = [_cost(node, edge) for edge in node.edges]
        order = sorted(range(len(costs)), key=costs.__getitem__)
        node.edges, node.costs = [node.edges[i] for i in order], [costs[i] for i in order]


def derivations(root: Packed, budget: Budget) -> Iterator[Derivation]:
    """Every derivation under a counted root, lightest first.

    A heap entry is a derivation cut short where it takes a node's next edge; the rest is
    completed with the best edges. `taken` and `todo` are linked lists that entries share.
    """
    heap: list[tuple[int, int, Packed, int, Any, Any]] = []
    if root.count:
        if not root.costs:
            _rank(root)
        heap.append((0, 0, root, 0, None, None))
    serial = 0
    while heap:
        budget.check()
        weight, _, node, index, taken, todo = heapq.heappop(heap)
        while True:
            edge = node.edges[index]
            if index + 1 < len(node.edges):
                serial -= 1
                worse = weight + node.costs[index + 1] - node.costs[index]
                heapq.heappush(heap, (worse, serial, node, index + 1, taken, todo))
            taken = ((node, edge), taken)
            for part in (edge[1], edge[0]):
                if part is not None:
                    todo = (part, todo)
            if todo is None:
                break
            node, todo = todo
            index = 0
        derivation: Derivation = []
        while taken is not None:
            derivation.append(taken[0])
            taken = taken[1]
        derivation.reverse()
        yield derivation


def build(derivation: Derivation) -> Tree:
    """The tree that a derivation spells out."""
    stack: list[list[Tree]] = []
    for node, (left, right, _, choices) in reversed(derivation):
        trees = stack.pop() if left is not None else []
        if right is not None:
            trees += stack.pop()
        if node.kind == WORD:
            word: Word = node.subject
            trees = [Tree(word.entry.category, word=word, lexical_choices=choices)]
        elif node.kind == PHRASE:
            trees = [Tree(node.subject, tuple(trees))]
        elif node.kind == DAUGHTER:
            label: Label = node.subject
            tree = trees[0] if trees else Tree(label.category)
            trees = [tree._replace(daughter=label.daughter, choices=choices)]
        stack.append(trees)
    return stack[0][0]


def trees(root: Packed, budget: Budget | None = None) -> Iterator[Tree]:
    """Every tree of a counted forest, lazily."""
    for derivation in derivations(root, budget or Budget()):
        yield build(derivation)
