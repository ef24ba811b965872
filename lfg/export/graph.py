"""An analysis as a networkx graph."""

from __future__ import annotations

import networkx as nx

from lfg.export.governors import MEMBER
from lfg.export.surface import descend
from lfg.export.traversal import Structure, attributes
from lfg.solver.structures import Analysis, FSet, Predicate, Value


def build(analysis: Analysis, cstructure: bool) -> nx.MultiDiGraph[str]:
    """Every value is a node and every attribute an edge. All their data are strings."""
    graph: nx.MultiDiGraph[str] = nx.MultiDiGraph(root=f"f{analysis.fstructure.id}")
    pending: list[tuple[str, str, Value]] = []
    for number, structure in analysis.structures.items():
        name = f"f{number}"
        graph.add_node(
            name, kind="set" if isinstance(structure, FSet) else "fstructure", label=name
        )
        pending += [(name, attribute, value) for attribute, value in attributes(structure)]
        if isinstance(structure, FSet):
            pending += [(name, MEMBER, member) for member in structure.members]
    forms: dict[int, str] = {}
    for place, (source, label, value) in enumerate(pending, 1):
        target = f"v{place}"
        if isinstance(value, Structure):
            target = f"f{value.id}"
        elif not isinstance(value, Predicate):
            graph.add_node(target, kind="atom", label=value)
        elif (target := forms.setdefault(id(value), target)) not in graph:
            graph.add_node(target, kind="predicate", label=str(value), name=value.name)
            pending += [(target, slot, argument) for slot, argument in value.embedded]
        graph.add_edge(
            source, target, kind="member" if label == MEMBER else "attribute", label=label
        )
    if cstructure:
        _add_tree(graph, analysis)
    return graph


def _add_tree(graph: nx.MultiDiGraph[str], analysis: Analysis) -> None:
    names = {}
    for number, (node, mother) in enumerate(descend(analysis.cstructure), 1):
        names[node] = name = f"c{number}"
        graph.add_node(name, kind="category", label=node.category)
        if mother is not None:
            graph.add_edge(names[mother], name, kind="daughter", label="")
        if node.word is not None:
            graph.add_node(f"w{number}", kind="word", label=node.word)
            graph.add_edge(name, f"w{number}", kind="daughter", label="")
        graph.add_edge(name, f"f{node.f}", kind="phi", label="φ")
