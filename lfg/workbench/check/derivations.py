"""What a rule's right side can match, by categories alone."""

from __future__ import annotations

from collections.abc import Container, Iterable, Sequence

from lfg.model import regular as r
from lfg.model.rules import Daughter, Rule


def matches(item: r.Regular, categories: Container[str]) -> bool:
    """Whether the item can match with daughters of these categories only, or with none."""
    if isinstance(item, Daughter):
        return item.category in categories
    if isinstance(item, r.Choice):
        return any(matches(part, categories) for part in item.items)
    if isinstance(item, r.Sequence | r.Shuffle | r.Intersection):
        return all(matches(part, categories) for part in item.items)
    if isinstance(item, r.Repeat):
        return not item.least or matches(item.item, categories)
    return matches(item.item, categories) if isinstance(item, r.Ignoring) else True


def closure(rules: Sequence[Rule], given: Iterable[str]) -> set[str]:
    """The given categories, and all that the rules can build from them."""
    built, size = set(given), -1
    while size != len(built):
        size = len(built)
        for rule in rules:
            if rule.category not in built and matches(rule.daughters, built):
                built.add(rule.category)
    return built
