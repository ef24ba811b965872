"""The sentences of a suite, and what is expected of each."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from decimal import Decimal
from typing import NamedTuple

from lfg.solver.result import Result
from lfg.solver.structures import FSet, FStructure, Predicate, Value

_MEMBER = "$"


class Check(NamedTuple):
    """`PATH = atom`, or `PATH == PATH` for a shared value. `$` in a path is some member."""

    path: tuple[str, ...]
    expected: str | tuple[str, ...]
    line: int

    def __str__(self) -> str:
        if isinstance(self.expected, str):
            return f"{' '.join(self.path)} = {self.expected}"
        return f"{' '.join(self.path)} == {' '.join(self.expected)}"

    def fault(self, root: Value) -> str | None:
        """What the f-structure has instead, or None if the check holds."""
        found = follow(root, self.path)
        if not found:
            return f"there is no {' '.join(self.path)}"
        if isinstance(self.expected, str):
            atoms = [v.name if isinstance(v, Predicate) else v for v in found]
            if self.expected in atoms:
                return None
            return "found " + ", ".join(a if isinstance(a, str) else "a structure" for a in atoms)
        others = follow(root, self.expected)
        if not others:
            return f"there is no {' '.join(self.expected)}"
        return None if any(value in others for value in found) else "they are not shared"


class Count(NamedTuple):
    """A number of analyses. With `suboptimal` None, any number of those will do."""

    optimal: int
    suboptimal: int | None = 0

    def __str__(self) -> str:
        # Decimal, since `str` refuses an int of very many digits.
        rest = f"+{Decimal(self.suboptimal)}" if self.suboptimal else ""
        return f"{Decimal(self.optimal)}{rest}"


@dataclass
class Case:
    """A sentence of a suite.

    `start` is the category to parse it as. An `advisory` case is reported, but never fails.
    """

    sentence: str
    good: bool
    file: str
    line: int
    checks: list[Check] = field(default_factory=list)
    start: str | None = None
    count: Count | None = None
    advisory: bool = False

    def __str__(self) -> str:
        prefix = f"{self.start}: " if self.start else ""
        return f"{self.file}:{self.line}: {prefix}{'' if self.good else '*'}{self.sentence}"

    def faults(self, result: Result) -> Iterator[str]:
        """Each way in which the result is not the expected one."""
        if not result:
            if self.good or result.status == "limit":
                yield str(result.failure)
            return
        found = Count(result.count or 0, result.suboptimal)
        if self.count is not None:
            if self.count not in (found, Count(found.optimal, None)):
                yield f"the count of analyses is {found}, not {self.count}"
        elif result.ungrammatical:
            if self.good:
                yield "its best analysis is marked ungrammatical"
        elif not self.good:
            yield "it should be rejected, but it parses"
        if self.checks:
            best = next(iter(result)).fstructure
            for check in self.checks:
                if fault := check.fault(best):
                    yield f"{check} (line {check.line}): {fault}"


def follow(root: Value, path: Sequence[str]) -> list[Value]:
    """The values at the end of a path."""
    values = [root]
    for step in path:
        if step == _MEMBER:
            values = [member for v in values if isinstance(v, FSet) for member in v.members]
        else:
            owners = [v.attributes for v in values if isinstance(v, FStructure | FSet)]
            values = [owner[step] for owner in owners if step in owner]
    return values
