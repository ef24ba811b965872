"""Lexical entries."""

from __future__ import annotations

from dataclasses import dataclass

from lfg.model.location import NOWHERE, Location
from lfg.model.schemata import Schema


@dataclass(frozen=True, slots=True, eq=False)
class Entry:
    """One reading of a word form, with its templates expanded.

    Entries compare by identity, and the solver caches its work on each: a lexicon should
    give the same object for the same reading.
    """

    headword: str
    category: str
    schemata: tuple[Schema, ...]
    origin: Location = NOWHERE


class Lexicon:
    """The entries of a grammar."""
