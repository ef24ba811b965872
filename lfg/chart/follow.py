"""FOLLOW sets: the categories that can come straight after each category.

They are read off the rules, since the automata are built lazily. A few too many do no harm.
"""

from __future__ import annotations

from typing import Final

from lfg.model import regular
from lfg.model.rules import ANY, EMPTY, Daughter, Rule

_ANYTHING: Final = regular.Repeat(Daughter(ANY), 0, None)


class Follow:
    """`masks` has each category's set. `corners` has what each category can begin with."""

    def __init__(
        self, rules: list[Rule], corners: dict[str, int], nullable: frozenset[str]
    ) -> None:
        self.corners = corners
        self.nullable = nullable
        self.end = 1 << len(corners)  # the bit for the end of a right-hand side
        self.masks = dict.fromkeys(corners, 0)
        self.last: dict[str, set[str]] = {category: set() for category in corners}
        for rule in rules:
            self.record(rule.category, rule.daughters, self.end)
        changed = list(corners)
        while changed:
            mother = changed.pop()
            for daughter in self.last[mother]:
                if self.masks[mother] & ~self.masks[daughter]:
                    self.masks[daughter] |= self.masks[mother]
                    changed.append(daughter)

    def first(self, item: regular.Regular, after: int) -> int:
        """What the item can begin with, when one of `after` comes next."""
        if isinstance(item, Daughter):
            if item.category == ANY:
                return self.end - 1 | (after if self.nullable else 0)
            hollow = item.category == EMPTY or item.category in self.nullable
            return self.corners.get(item.category, 0) | (after if hollow else 0)
        if isinstance(item, regular.Repeat):
            return self.first(item.item, after) | (0 if item.least else after)
        if isinstance(item, regular.Sequence):
            for part in reversed(item.items):
                after = self.first(part, after)
            return after
        if isinstance(item, regular.Choice):
            mask = 0
            for part in item.items:
                mask |= self.first(part, after)
            return mask
        return self.first(_widened(item), after)

    def record(self, mother: str, item: regular.Regular, after: int) -> None:
        """Note what follows each daughter in the item, when one of `after` comes next."""
        if isinstance(item, Daughter):
            for category in list(self.masks) if item.category == ANY else [item.category]:
                if category != EMPTY:
                    self.masks[category] |= after & ~self.end
                    if after & self.end:
                        self.last[mother].add(category)
        elif isinstance(item, regular.Repeat):
            again = 0 if item.most == 1 else self.first(item.item, 0)
            self.record(mother, item.item, after | again)
        elif isinstance(item, regular.Sequence):
            for part in reversed(item.items):
                self.record(mother, part, after)
                after = self.first(part, after)
        elif isinstance(item, regular.Choice):
            for part in item.items:
                self.record(mother, part, after)
        else:
            self.record(mother, _widened(item), after)


def _widened(item: regular.Regular) -> regular.Regular:
    """A simpler expression that matches all that this one does."""
    if isinstance(item, regular.Intersection):
        plain = [part for part in item.items if not isinstance(part, regular.Complement)]
        return plain[0] if plain else _ANYTHING
    if isinstance(item, regular.Shuffle | regular.Ignoring):
        return regular.Repeat(regular.Choice(tuple(_daughters(item))), 0, None)
    return _ANYTHING


def _daughters(item: regular.Regular) -> list[regular.Regular]:
    """Each daughter that a match may have."""
    if isinstance(item, Daughter):
        return [item]
    if isinstance(item, regular.Repeat):
        return _daughters(item.item)
    if isinstance(item, regular.Ignoring):
        return _daughters(item.item) + _daughters(item.ignored)
    if isinstance(item, regular.Sequence | regular.Choice | regular.Shuffle):
        return [daughter for part in item.items for daughter in _daughters(part)]
    return _daughters(_widened(item))
