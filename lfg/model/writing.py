"""How a grammar was written. It is for checking a grammar, and changes no analysis."""

from __future__ import annotations

from collections.abc import Callable, Mapping
from dataclasses import field

from lfg.model.location import NOWHERE, Location
from lfg.model.record import unique_record
from lfg.model.schemata import Schema


@unique_record
class Writing:
    """What expansion leaves out of the rules and entries."""

    texts: Mapping[str, str] = field(default_factory=dict)
    """The text of each file."""
    start: Location = NOWHERE
    """Where the start category is declared."""
    macros: Mapping[str, Location] = field(default_factory=dict)
    called: set[str] = field(default_factory=set)
    """The templates and macros called so far. It grows as entries are expanded."""
    expand: Callable[[tuple[Schema, ...], str], tuple[Schema, ...]] = lambda schemata, _: schemata
    """Expands schemata as written, such as a cell's, for a stem."""
    repeats: tuple[tuple[Location, Location], ...] = ()
    """Each production that was dropped as a copy, with the one that it repeats."""
    caseless_attributes: bool = False
