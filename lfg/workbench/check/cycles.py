"""Categories that can rewrite as themselves, over the same words."""

from __future__ import annotations

from collections.abc import Iterator

import networkx as nx

from lfg.model import regular as r
from lfg.model.grammar import GrammarModel
from lfg.model.rules import EMPTY, Daughter
from lfg.workbench.check.derivations import closure, matches
from lfg.workbench.check.names import frames
from lfg.workbench.check.problems import Problem, problem


def check_cycles(model: GrammarModel) -> Iterator[Problem]:
    """One cycle for each group of categories that lead to one another."""
    empty = closure(model.rules, {EMPTY}) if model.empty_constituents else {EMPTY}
    graph: nx.DiGraph[str] = nx.DiGraph()
    for rule in model.rules:
        if model.repeatable_categories and any(
            isinstance(leaf, Daughter) and leaf.schemata for leaf in r.leaves(rule.daughters)
        ):
            continue  # its features may tell the mother from the daughter
        for daughter in _sole(rule.daughters, empty):
            graph.add_edge(rule.category, daughter.category, at=frames(daughter.origin)[-1])
    for group in nx.strongly_connected_components(graph):
        inner = graph.subgraph(group)
        if edges := [(data["at"], mother, sole) for mother, sole, data in inner.edges(data=True)]:
            at, mother, sole = max(edges)
            chain = " -> ".join([mother, *nx.shortest_path(inner, sole, mother)])
            message = f"{mother} can rewrite as itself with no other word: {chain}"
            yield problem("warning", "cycle", message, at)


def _sole(item: r.Regular, empty: set[str]) -> list[Daughter]:
    """The daughters that can cover all the words that the item matches."""
    if isinstance(item, Daughter):
        return [item]
    if isinstance(item, r.Choice):
        return [daughter for part in item.items for daughter in _sole(part, empty)]
    if isinstance(item, r.Sequence | r.Shuffle):
        needed = [part for part in item.items if not matches(part, empty)]
        parts = (needed or item.items) if len(needed) < 2 else ()
        return [daughter for part in parts for daughter in _sole(part, empty)]
    if isinstance(item, r.Repeat) and item.most != 0:
        return _sole(item.item, empty) if item.least < 2 or matches(item.item, empty) else []
    return _sole(item.item, empty) if isinstance(item, r.Ignoring) else []
