"""Reads the body of a MORPHOLOGY section."""

from __future__ import annotations

from collections.abc import Callable

from lfg.files import Sources
from lfg.model.location import Location
from lfg.model.morphology import Morphology


def read_morphology(
    text: str, origin: Location, sources: Sources, warn: Callable[[str, Location], None]
) -> Morphology:
    """The transducers that a section names, for `GrammarModel.morphology`.

    `text` is the body as written, comments included, without the header and the `----`.
    `origin` is the place of its first character; file names are relative to that file.
    No fault raises: each goes to `warn(cause, location)`.
    """
    warn("MORPHOLOGY sections are not supported", origin)
    return Morphology()
