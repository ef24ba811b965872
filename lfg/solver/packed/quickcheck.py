"""A quick check that spares most unifications that would fail."""

from __future__ import annotations

from typing import Final

from lfg.solver.canonical import ATOMIC, FOLLOW, Equation
from lfg.solver.ftable import ATOM, STRUCTURE
from lfg.solver.packed.summary import Summary

_DEPTH: Final = 3


class Place:
    """A path from a root, with a bit for itself and one for each atom seen there."""

    def __init__(self) -> None:
        self.bit = 0
        self.values: dict[str, int] = {}
        self.next: dict[str, Place] = {}

    def step(self, attribute: str) -> Place:
        place = self.next.get(attribute)
        if place is None:
            place = self.next[attribute] = Place()
        return place


class QuickCheck:
    """Gives out the bits. Two things clash if they share more paths than values."""

    def __init__(self) -> None:
        self.roots = [Place(), Place()]
        self.paths = 0
        self.values = 0

    def path_bit(self, place: Place) -> int:
        if not place.bit:
            place.bit = 1 << self.paths
            self.paths += 1
        return place.bit

    def value_bit(self, place: Place, value: str) -> int:
        bit = place.values.get(value)
        if bit is None:
            bit = place.values[value] = 1 << self.values
            self.values += 1
        return bit

    def mark(self, summary: Summary) -> None:
        """Set a summary's masks. A semantic form has no value bit, as no other can equal it."""
        work = [(self.roots[index], root, 1) for index, root in enumerate(summary.roots[:2])]
        for place, number, depth in work:
            row = summary.rows[number]
            for attribute, value in row[6]:
                inner = place.step(attribute)
                summary.paths |= self.path_bit(inner)
                summary.values |= self.value_bit(inner, value)
            for attribute, target in row[7]:
                if summary.rows[target][0] & 3 != STRUCTURE:
                    summary.paths |= self.path_bit(place.step(attribute))
                elif depth < _DEPTH:
                    work.append((place.step(attribute), target, depth + 1))

    def demands(self, equations: list[Equation], root: str) -> tuple[int, int]:
        """The masks of what the equations say outright of the variable `root`."""
        places = {root: self.roots[0]}
        seen: set[Place] = set()
        paths = values = 0
        for equation in equations:
            if equation.left in places and equation.op in (FOLLOW, ATOMIC):
                place = places[equation.right] = places[equation.left].step(equation.attribute)
                if equation.value is not None and equation.value.kind == ATOM and place not in seen:
                    seen.add(place)
                    paths |= self.path_bit(place)
                    values |= self.value_bit(place, equation.value.value)
        return paths, values


def clashes(summary: Summary, paths: int, values: int) -> bool:
    """Whether the summary is sure not to unify with something that has these masks."""
    return (summary.paths & paths).bit_count() != (summary.values & values).bit_count()
