"""Transducers, and how a grammar applies them to its text."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from typing import NamedTuple

from lfg.model.location import NOWHERE, Location
from lfg.model.record import record, unique_record

EPSILON = ""
IDENTITY = "@_IDENTITY_SYMBOL_@"
"""Any character outside the alphabet, copied."""
UNKNOWN = "@_UNKNOWN_SYMBOL_@"
"""Any character outside the alphabet."""
TOKEN_BOUNDARY = "TB"
"""What a tokenizer writes between tokens."""
BREAK = "\x1f"
"""Separates the items of an analysis that a file lists one by one."""


class Flag(NamedTuple):
    """A flag diacritic, `@U.CASE.nom@`. The operator is one of P, N, R, D, C, U and E."""

    operator: str
    feature: str
    value: str = ""


class Arc(NamedTuple):
    """A transition that reads the symbol it is filed under and writes `output`."""

    output: str
    target: int
    flags: tuple[Flag, ...] = ()
    weight: float = 0.0


@unique_record
class Transducer:
    """A network that reads the surface side and writes the analysis side, from state 0."""

    arcs: Mapping[int, Mapping[str, Sequence[Arc]]]
    """By state, then by the surface symbol."""
    finals: Mapping[int, float]
    """The final states, with their weights."""
    alphabet: frozenset[str] = frozenset()
    origin: Location = NOWHERE


Chain = tuple[Transducer, ...]
"""Transducers of which each reads what the one before it wrote."""


@record
class Morphology:
    """A grammar's transducers. The default has none."""

    tokenizers: tuple[Chain, ...] = ()
    """The first that accepts a sentence cuts it into tokens; else the built-in tokenizer does."""
    use_first: tuple[Chain, ...] = ()
    """Analysers, of which the first that knows a token counts."""
    use_all: tuple[Chain, ...] = ()
    """Analysers that all count."""
    lacks_tokenizer: bool = False
    """Whether the grammar names a tokenizer that could not be read, or only lists words."""
    lacks_analyser: bool = False
    """Whether the grammar names an analyser that could not be read."""
