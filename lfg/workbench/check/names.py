"""Where a name is written, and which other name it may be a slip for."""

from __future__ import annotations

import re
from collections import Counter
from collections.abc import Iterable, Mapping
from functools import cached_property

from lfg.model.location import Location

_LONGEST_CALL = 6  # lines over which a schema or a call is looked through
_SERIAL = re.compile(r"[\d+]|(?<!\w)-|-(?!\w)")
_LONGEST_ENTRY = 40  # lines
_WORD = re.compile(r"\w+(?:-\w+)*")


def frames(origin: Location) -> list[Location]:
    """The place itself, then each call that led to it."""
    chain = [origin]
    while caller := chain[-1].caller:
        chain.append(caller)
    return chain


def one_apart(first: str, second: str) -> bool:
    """Whether two names differ only in case, in one letter, or in the order of two neighbours."""
    if first == second or abs(len(first) - len(second)) > 1:
        return False
    short, long = sorted((first.lower(), second.lower()), key=len)
    at = next((i for i, letter in enumerate(short) if letter != long[i]), len(short))
    if len(short) < len(long):
        return short[at:] == long[at + 1 :]
    swapped = short[at : at + 2] == long[at : at + 2][::-1] and short[at + 2 :] == long[at + 2 :]
    return swapped or short[at + 1 :] == long[at + 1 :]


def in_series(first: str, second: str) -> bool:
    """Whether two names differ only in digits or signs, as OBJ and OBJ2 do, or +Q and -Q."""
    return _SERIAL.sub("", first) == _SERIAL.sub("", second)


def did_you_mean(name: str | None) -> str:
    """The end of a message that suggests the name, if there is one."""
    return f"; did you mean {name}?" if name else ""


def _pattern(name: str, caseless: bool = False) -> re.Pattern[str]:
    flags = re.IGNORECASE if caseless else 0
    return re.compile(rf"(?<!\w)(?<!\w-){re.escape(name)}(?![^\W_]|-\w|_\w)", flags)


class Text:
    """The text of a grammar's files."""

    def __init__(self, texts: Mapping[str, str]) -> None:
        self._texts = texts
        self._lines = {file: text.split("\n") for file, text in texts.items()}

    @cached_property
    def _counts(self) -> Counter[str]:
        return Counter(word for text in self._texts.values() for word in _WORD.findall(text))

    def mentions(self, name: str) -> int:
        """How often a name occurs, comments included: a slip is rarer than what was meant."""
        return sum(self._counts[each] for each in {name, name.lower()})

    def nearest(self, name: str, known: Iterable[str]) -> str | None:
        """The likeliest of the known names that are one letter from this one."""
        close = sorted(x for x in known if one_apart(name, x) and not (name + x).isdigit())
        letters = set(name.lower())

        def likelihood(other: str) -> tuple[bool, bool, int]:
            return set(other.lower()) == letters, len(other) > 1, self.mentions(other)

        return max(close, key=likelihood, default=None)

    def rarer(self, name: str, other: str) -> bool:
        """Whether a name is the likelier slip of two: it occurs less, or its spelling is odder."""
        return self._familiarity(name) < self._familiarity(other)

    def _familiarity(self, name: str) -> tuple[int, list[int]]:
        marked = f" {name} "
        triples = (marked[index : index + 3] for index in range(len(name)))
        return self.mentions(name), sorted(self._words.count(triple) for triple in triples)

    @cached_property
    def _words(self) -> str:
        return f" {' '.join(self._counts)} "

    def next_place(self, name: str, start: Location) -> Location:
        """Where the name is next written, for one that is known to be in the statement there."""
        lines = self._lines.get(start.file, [])[max(start.line - 1, 0) :]
        for ahead, line in enumerate(lines[:_LONGEST_ENTRY]):
            if found := _pattern(name).search(line, 0 if ahead else max(start.column - 1, 0)):
                return Location(start.file, start.line + ahead, found.start() + 1)
        return start

    def place(self, name: str, origin: Location, caseless: bool = False) -> Location:
        """Where the name is written: at `origin`, or in a call that passed it there.

        The result has no caller only if it lies outside every template and macro.
        """
        pattern = _pattern(name, caseless)
        chain = frames(origin)
        for ahead in range(_LONGEST_CALL):
            for at in chain:
                lines = self._lines.get(at.file, [])[max(at.line - 1, 0) : at.line + ahead]
                if len(lines) <= ahead or any(x.rstrip().endswith((";", ".")) for x in lines[:-1]):
                    continue
                if found := pattern.search(lines[-1], 0 if ahead else max(at.column - 1, 0)):
                    return at._replace(line=at.line + ahead, column=found.start() + 1)
        return chain[-1]
