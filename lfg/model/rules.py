"""Phrase-structure rules with annotated daughters."""

from __future__ import annotations

from dataclasses import field

from lfg.model.location import NOWHERE, Location
from lfg.model.record import record
from lfg.model.regular import Regular
from lfg.model.schemata import Schema

EMPTY = ""
"""The category of the empty string: it takes no word and makes no node, but its schemata hold."""

ANY = "\0any"
"""Matches any one category."""


@record
class Daughter(Regular):
    """A category with its schemata.

    A rule matches each distinct sequence of daughters once. `site` keeps two daughters apart
    that read the same: readers set it on a daughter with written schemata.
    With `default_head`, `up = dn` is added unless the schemata mention `dn`.
    """

    category: str
    schemata: tuple[Schema, ...] = ()
    default_head: bool = False
    site: Location | None = None
    origin: Location = field(default=NOWHERE, compare=False)


@record
class Rule:
    """`category -> daughters`. Several rules for one category are alternatives."""

    category: str
    daughters: Regular
    origin: Location = NOWHERE
