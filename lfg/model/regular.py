"""Regular expressions: over daughters in a rule, and over steps in a path."""

from __future__ import annotations

from collections.abc import Iterator

from lfg.model.record import record


class Regular:
    """A regular expression. Its leaves are `rules.Daughter` or `designators.Step`."""

    __slots__ = ()


@record
class Sequence(Regular):
    """The items in order. With no items, the empty string."""

    items: tuple[Regular, ...]


@record
class Choice(Regular):
    """Any one of the items. With no items, nothing matches."""

    items: tuple[Regular, ...]


@record
class Repeat(Regular):
    """From `least` to `most` copies of the item; `most` is None for any number."""

    item: Regular
    least: int
    most: int | None


@record
class Shuffle(Regular):
    """Every interleaving of the items that keeps each one's own order. In rules only."""

    items: tuple[Regular, ...]


@record
class Intersection(Regular):
    """What every item matches; a daughter gets the schemata of them all. In rules only."""

    items: tuple[Regular, ...]


@record
class Complement(Regular):
    """Any string of categories that the item does not match. In rules only."""

    item: Regular


@record
class Ignoring(Regular):
    """The item with any number of `ignored` put in anywhere, ends included. In rules only."""

    item: Regular
    ignored: Regular


def leaves(expression: Regular) -> Iterator[Regular]:
    """The daughters or steps of an expression, left to right."""
    stack = [expression]
    while stack:
        item = stack.pop()
        if isinstance(item, Sequence | Choice | Shuffle | Intersection):
            stack.extend(reversed(item.items))
        elif isinstance(item, Repeat | Complement):
            stack.append(item.item)
        elif isinstance(item, Ignoring):
            stack += (item.ignored, item.item)
        else:
            yield item
