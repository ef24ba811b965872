"""The order in which exports visit the parts of an analysis."""

from __future__ import annotations

from collections.abc import Iterator

from lfg.solver.structures import Analysis, FSet, FStructure, Predicate, Value

Structure = FStructure | FSet


def attributes(structure: Structure) -> list[tuple[str, Value]]:
    """PRED, its arguments in their order, then atoms and then structures, each by name."""
    first = ["PRED"]
    predicate = structure.attributes.get("PRED")
    if isinstance(predicate, Predicate):
        first += [slot.partition(" ")[0] for slot in predicate.arguments + predicate.nonthematic]

    def rank(item: tuple[str, Value]) -> tuple[int, bool, str]:
        name, value = item
        place = first.index(name) if name in first else len(first)
        return place, isinstance(value, Structure), name

    return sorted(structure.attributes.items(), key=rank)


def substructures(structure: Structure) -> Iterator[Structure]:
    """The structures one step down: members, values and the arguments held by semantic forms."""
    values = list(structure.attributes.values())
    if isinstance(structure, FSet):
        values += structure.members
    while values:
        value = values.pop()
        if isinstance(value, Predicate):
            values += [argument for _, argument in value.embedded]
        elif isinstance(value, Structure):
            yield value


def unattached(analysis: Analysis) -> list[Structure]:
    """Structures that the root does not reach, and which between them reach all the others."""
    reached: set[Structure] = set()

    def reach(start: Structure) -> None:
        stack = [start]
        while stack:
            structure = stack.pop()
            if structure not in reached:
                reached.add(structure)
                stack += substructures(structure)

    reach(analysis.fstructure)
    rest = [structure for structure in analysis.structures.values() if structure not in reached]
    inner = {below for structure in rest for below in substructures(structure)}
    roots = []
    for structure in sorted(rest, key=lambda structure: (structure in inner, structure.id)):
        if structure not in reached:
            roots.append(structure)
            reach(structure)
    return roots
