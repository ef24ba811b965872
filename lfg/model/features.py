"""Feature declarations. They are for checking a grammar, and change no analysis."""

from __future__ import annotations

from lfg.model.location import NOWHERE, Location
from lfg.model.record import record


@record
class Feature:
    """A declared attribute. Its value is one of `values`, or a structure with only `attributes`.

    With both None, any value is legal. With both empty, none is.
    """

    name: str
    values: frozenset[str] | None = None
    attributes: frozenset[str] | None = None
    origin: Location = NOWHERE
