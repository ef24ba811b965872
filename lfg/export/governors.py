"""One governor for each f-structure: a spanning tree of the functions between them."""

from __future__ import annotations

import heapq
import re
from collections.abc import Iterator
from typing import NamedTuple

from lfg.export.surface import descend
from lfg.export.traversal import Structure, attributes
from lfg.solver.structures import Analysis, FSet, Predicate

MEMBER = "∈"
DAUGHTER = "dep"

_OVERLAY = re.compile(r"TOP|FOC|PRON-(REL|INT)|ANTECEDENT|UDF$|DIS$", re.IGNORECASE)
_BOOKKEEPING = re.compile(r"CHECK$|_|.*::$", re.IGNORECASE)


class Arc(NamedTuple):
    """`dependent` is the value of the attribute `function` of `governor`, or its member."""

    governor: Structure
    function: str
    dependent: Structure


def arcs(structure: Structure) -> Iterator[Arc]:
    """The arcs that leave a structure. An argument held by its PRED counts as a function."""
    values = attributes(structure)
    if isinstance(structure, FSet):
        values = [(MEMBER, member) for member in structure.members] + values
    for function, value in values:
        if isinstance(value, Predicate):
            values += value.embedded
        elif isinstance(value, Structure):
            yield Arc(structure, function, value)


def is_bookkeeping(function: str) -> bool:
    """Whether an attribute is the grammar's own record, or a projection, and no dependency."""
    return bool(_BOOKKEEPING.match(function))


def governors(analysis: Analysis) -> dict[Structure, Arc | None]:
    """The last arc of the best path from the root to each structure, governors first.

    Short paths through arguments are best. Discourse functions come next, and the mother in
    the tree serves for a structure that no function reaches.
    """
    structures = analysis.structures
    leaving = {structure: list(arcs(structure)) for structure in structures.values()}
    governed = {arc.dependent for each in leaving.values() for arc in each if _is_argument(arc)}

    def cost(arc: Arc) -> int:
        if arc.function == MEMBER:
            return 1
        if _is_argument(arc):
            return 10
        if is_bookkeeping(arc.function):
            return 10**6
        if _OVERLAY.match(arc.function):
            return 10**4
        return 10**3 if arc.dependent in governed else 11

    steps = {start: [(cost(arc), arc) for arc in each] for start, each in leaving.items()}
    for node, mother in descend(analysis.cstructure):
        if mother is not None and mother.f != node.f:
            above = structures[mother.f]
            steps[above].append((10**9, Arc(above, DAUGHTER, structures[node.f])))
    best: dict[Structure, Arc | None] = {}
    queue: list[tuple[int, int, Arc | None]] = [(0, 0, None)]
    serial = 0
    while queue:
        distance, _, last = heapq.heappop(queue)
        structure = last.dependent if last else analysis.fstructure
        if structure not in best:
            best[structure] = last
            for length, arc in steps[structure]:
                serial += 1
                heapq.heappush(queue, (distance + length, serial, arc))
    return best


def _is_argument(arc: Arc) -> bool:
    form = arc.governor.attributes.get("PRED")
    slots = form.arguments + form.nonthematic if isinstance(form, Predicate) else ()
    return any(slot.partition(" ")[0] == arc.function for slot in slots)
