"""Holds what a grammar says to the limits on nesting and expansion."""

from __future__ import annotations

import re
import sys
from collections.abc import Callable, Iterable
from operator import attrgetter
from typing import Any

from lfg.errors import LimitError
from lfg.limits import Enforced, limits_in_force
from lfg.model import designators as d
from lfg.model import regular as r
from lfg.model import schemata as s
from lfg.model.location import Location
from lfg.model.rules import EMPTY, Daughter

_LEVELS = 3  # in the model for one bracket, which may be a repeat of a choice of sequences
_FRAMES = 40  # of Python's stack for one bracket
_MOST_FRAMES = 12_000  # more could overflow the machine's own stack


def make_room(limits: Enforced) -> None:
    """Lets Python recurse as deep as a raised limit on nesting needs. Parsing needs that too."""
    if limits.nesting > Enforced.nesting:
        wanted = min(limits.nesting * _FRAMES, _MOST_FRAMES)
        sys.setrecursionlimit(max(wanted, sys.getrecursionlimit()))


def too_deep(what: str, place: object, limits: Enforced | None = None) -> LimitError:
    """The error for `what`, in the plural, past the limit on nesting."""
    return (limits or limits_in_force()).exceeded("nesting", f"{what} nest too deep", place)


def out_of_stack(place: object, limits: Enforced | None = None) -> LimitError:
    """The error that stands for a RecursionError."""
    limits, what = limits or limits_in_force(), "brackets, operators or calls"
    if limits.nesting * _FRAMES > _MOST_FRAMES:
        return LimitError(f"{place}: {what} nest too deep for Python, whatever the limit")
    return too_deep(what, place, limits)


def cause_of(error: LimitError | RecursionError, at: Location, limits: Enforced) -> str:
    """The message without its place, for a notation that makes a warning of it."""
    refusal = error if isinstance(error, LimitError) else out_of_stack(at, limits)
    return re.sub(r"^.*?:\d+: ", "", str(refusal), count=1)


class Meter:
    """Counts the schemata, daughters and steps that one entry or rule, at `origin`, expands to."""

    def __init__(self, limits: Enforced, origin: Location) -> None:
        self.limits = limits
        self.origin = origin
        self.spent = 0

    def spend(self, amount: int = 1) -> None:
        self.spent += amount
        if self.spent > self.limits.expansion:
            raise self._too_large()

    def copy(self, item: object, times: int = 1) -> None:
        """Counts further copies of something that is expanded already."""
        self.spend(self.size(item) * times)

    def check(self, result: object) -> None:
        """Refuses a finished expansion that is too large or too deep."""
        if self.spent > self.limits.nesting:
            self.size(result)

    def orders(self, daughters: r.Regular) -> None:
        """Refuses a shuffle with too many states that need no word, since all are made at load."""
        stack: list[Any] = [daughters]
        while stack:
            item = stack.pop()
            if isinstance(item, r.Shuffle):
                empty = {
                    x for x in r.leaves(item) if isinstance(x, Daughter) and x.category == EMPTY
                }
                if len(empty) * 2 ** len(empty) > self.limits.expansion:
                    what = "the empty daughters of this shuffle have too many orders"
                    raise self.limits.exceeded("expansion", what, self.origin)
            elif not isinstance(item, Daughter):
                stack += _PARTS[type(item)](item)

    def name(self, name: str) -> str:
        """A name that was put together from others, unless it has grown too long."""
        if len(name) > self.limits.expansion:
            raise self.limits.exceeded("expansion", "a name grows too long here", self.origin)
        return name

    def call(self, active: tuple[str, ...], name: str) -> tuple[str, ...]:
        """The calls under way once this one has begun."""
        if len(active) >= self.limits.nesting:
            raise too_deep("calls of templates or macros", self.origin, self.limits)
        return (*active, name)

    def size(self, item: object) -> int:
        """The size of a piece of the model with its counted repeats written out."""
        size, deepest = 0, self.limits.nesting * _LEVELS
        stack: list[tuple[Iterable[Any], int, int]] = [((item,), 1, 0)]
        while stack:
            items, copies, depth = stack.pop()
            if depth > deepest:
                raise too_deep("brackets, operators or calls", self.origin, self.limits)
            for part in items:
                kind = type(part)
                inner = _PARTS[kind](part) if kind in _PARTS else ()
                if kind in _COUNTED or (not inner and isinstance(part, r.Regular)):
                    size += copies
                if kind is r.Repeat:
                    stack.append((inner, copies * max(part.most or part.least, 1), depth + 1))
                elif kind is r.Shuffle or kind is r.Intersection:  # the chart takes them in pairs
                    stack.append((inner, copies, depth + len(part.items) - 1))
                elif inner:
                    size += copies * len(part.members) if kind is d.ClosedSet else 0
                    stack.append((inner, copies, depth + (kind is not tuple)))
            if size > self.limits.expansion:
                raise self._too_large()
        return size

    def _too_large(self) -> LimitError:
        what = "this expands to too many schemata, daughters and steps"
        return self.limits.exceeded("expansion", what, self.origin)


_COUNTED = {Daughter, d.Step, *s.Schema.__subclasses__()}
_PARTS: dict[type, Callable[[Any], Iterable[object]]] = {
    tuple: tuple,
    Daughter: attrgetter("schemata"),
    d.Step: attrgetter("off_path"),
    d.Path: attrgetter("base", "steps"),
    d.InsideOut: attrgetter("base", "steps"),
    d.Restriction: lambda item: (item.base,),
    d.ClosedSet: attrgetter("members"),
    d.SemanticForm: attrgetter("arguments", "nonthematic"),
    s.Relation: attrgetter("left", "right"),
    s.Negation: attrgetter("schemata"),
    s.Disjunction: attrgetter("alternatives"),
    s.Concatenation: attrgetter("parts", "result"),
    r.Ignoring: attrgetter("item", "ignored"),
    **dict.fromkeys((s.Existential, s.CategoryTest), lambda item: (item.designator,)),
    **dict.fromkeys((r.Repeat, r.Complement), lambda item: (item.item,)),
    **dict.fromkeys((r.Sequence, r.Choice, r.Shuffle, r.Intersection), attrgetter("items")),
}
