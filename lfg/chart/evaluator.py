"""What the chart asks of a solver."""

from __future__ import annotations

from typing import Final

from lfg.chart.forest import Choices
from lfg.chart.terms import Label
from lfg.model.lattice import Word

Outcome = tuple[int, int, Choices, bool]
"""A class, a weight, the choices made, and whether the derivation counts.

One that does not count still travels up the chart, so that the solver gets to see it.
"""

BLANK: Final = 0
"""The class of no daughters at all."""

_PASS: Final[list[Outcome]] = [(BLANK, 0, (), True)]


class Evaluator:
    """Sorts derivations into numbered classes that every context treats alike.

    Each method returns one outcome per way to succeed. This base class passes everything in
    one class, which gives the plain context-free forest.
    """

    def promising(self, kind: int) -> bool:
        """Whether anything in the class could be part of an analysis of this sentence."""
        return True

    def word(self, word: Word) -> list[Outcome]:
        """A word as a constituent."""
        return _PASS

    def lift(self, label: Label, constituent: int) -> list[Outcome]:
        """A constituent as a daughter under the label, seen from its mother."""
        return _PASS

    def merge(self, prefix: int, daughter: int) -> list[Outcome]:
        """The daughters so far, with one more."""
        return _PASS

    def close(self, category: str, prefix: int) -> list[Outcome]:
        """All the daughters as a constituent."""
        return _PASS

    def accept(self, category: str, constituent: int) -> list[Outcome]:
        """A constituent as the whole sentence."""
        return _PASS
