"""What changed between two runs, path by path."""

from __future__ import annotations

from collections import Counter
from collections.abc import Mapping
from dataclasses import dataclass
from typing import NamedTuple

from lfg.workbench.suites.saved import KEPT, Key, Record

_Facts = frozenset[tuple[str, str]]


class Change(NamedTuple):
    """A value before and after, None where there is none, and how many analyses show that.

    The kind is `count`, or that of the analyses: `changed`, `gained` or `lost`. One that was
    gained or lost is set against the nearest analysis of the other run.
    """

    kind: str
    path: str
    before: str | None
    after: str | None
    analyses: int = 0


def compare(old: Record, new: Record) -> list[Change]:
    """The changes to one sentence. Each analysis is paired with the one most like it."""
    changes = [Change("count", "", old.counts, new.counts)] if old.counts != new.counts else []
    kept = min(old.kept, new.kept, key=KEPT.index)
    before, after = _facts(old, kept), _facts(new, kept)
    if not before or not after:
        return changes
    lost = sorted((before - after).elements(), key=sorted)
    gained = sorted((after - before).elements(), key=sorted)
    pairs: list[tuple[str, _Facts, _Facts]] = []
    left, right = dict(enumerate(lost)), dict(enumerate(gained))
    for _, i, j in sorted((len(lost[i] ^ gained[j]), i, j) for i in left for j in right):
        if i in left and j in right:
            pairs.append(("changed", left.pop(i), right.pop(j)))
    pairs += [("lost", each, _nearest(each, after)) for each in left.values()]
    pairs += [("gained", _nearest(each, before), each) for each in right.values()]
    found: Counter[tuple[str, str, str | None, str | None]] = Counter()
    for kind, first, second in pairs:
        was, now = dict(first), dict(second)
        for path in {path for path, _ in first ^ second}:
            found[kind, path, was.get(path), now.get(path)] += 1
    return changes + [Change(*key, found[key]) for key in sorted(found, key=_order)]


def _order(key: tuple[str | None, ...]) -> list[str]:
    return [part or "" for part in key]


def _facts(record: Record, kept: str) -> Counter[_Facts]:
    return Counter(
        frozenset([*each.paths.items(), ("(rank)", "optimal" if each.optimal else "suboptimal")])
        for each in record.analyses
        if kept == "all" or (kept == "optimal" and each.optimal)
    )


def _nearest(facts: _Facts, others: Counter[_Facts]) -> _Facts:
    return min(others, key=lambda other: (len(facts ^ other), sorted(other)))


@dataclass
class Tally:
    """Sentences by how they compare. `partial` ones have too many analyses to compare them all."""

    changed: int = 0
    same: int = 0
    new: int = 0
    absent: int = 0
    partial: int = 0


class Comparison:
    """Sets each sentence of a run against a saved run."""

    def __init__(self, saved: Mapping[Key, Record]) -> None:
        self._saved = saved
        self._met: set[Key] = set()
        self.tally = Tally(absent=len(saved))

    def add(self, key: Key, record: Record) -> list[Change]:
        old = self._saved.get(key)
        if old is None:
            self.tally.new += 1
            return []
        self._met.add(key)
        changes = compare(old, record)
        self.tally.absent = len(self._saved) - len(self._met)
        self.tally.changed += bool(changes)
        self.tally.same += not changes
        self.tally.partial += old.kept != "all" or record.kept != "all"
        return changes
