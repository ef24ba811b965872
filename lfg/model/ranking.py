"""The optimality order."""

from __future__ import annotations

from lfg.model.record import record


@record
class Rank:
    """Marks of one rank, whose counts add up.

    Analyses with fewer of them win; a mark in `preferred` counts the other way.
    A mark in `ungrammatical` flags the result. The rank's marks fail an analysis until
    attempt number `attempt`; a later attempt is made only when the earlier ones find nothing.
    """

    marks: tuple[str, ...]
    preferred: frozenset[str] = frozenset()
    ungrammatical: frozenset[str] = frozenset()
    attempt: int = 0


@record
class Ranking:
    """Ranks, the most important first. A `nogood` mark fails; an unlisted one has no effect."""

    ranks: tuple[Rank, ...] = ()
    nogood: frozenset[str] = frozenset()
