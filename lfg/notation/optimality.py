"""Builds the ranking from an optimality order, for every notation."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace

from lfg.model.ranking import Rank, Ranking

_KEYWORDS = ("NOGOOD", "STOPPOINT", "UNGRAMMATICAL")


def extended(ranking: Ranking, group: Sequence[str]) -> Ranking:
    """The ranking with one more item on its right: a word, or the words in a pair of brackets.

    A word is a keyword, or a mark with its prefixes `+` and `*`.
    """
    ranks, nogood = ranking.ranks, ranking.nogood
    marks = {word.lstrip("+*"): word[:2] for word in group if word not in _KEYWORDS}
    if marks and "NEUTRAL" not in marks:
        preferred = frozenset(mark for mark, start in marks.items() if "+" in start)
        starred = frozenset(mark for mark, start in marks.items() if "*" in start)
        ranks += (Rank(tuple(marks), preferred, starred),)
    if "NOGOOD" in group:
        nogood = nogood.union(mark for rank in ranks for mark in rank.marks)
        ranks = ()
    if "STOPPOINT" in group:
        ranks = tuple(replace(rank, attempt=rank.attempt + 1) for rank in ranks)
    if "UNGRAMMATICAL" in group:
        ranks = tuple(replace(rank, ungrammatical=frozenset(rank.marks)) for rank in ranks)
    return Ranking(ranks, nogood)
