"""Test suites: good and starred sentences, with checks on the best f-structure.

# agreement
The dogs seem to bark.
  SUBJ NUM = pl
  XCOMP SUBJ == SUBJ
*The dogs barks.
"""

from __future__ import annotations

import os
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from pathlib import Path
from typing import NamedTuple

from lfg.errors import GrammarError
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


@dataclass
class Case:
    """A sentence of a suite. `construction` is the last comment above it."""

    sentence: str
    good: bool
    file: str
    line: int
    construction: str = ""
    checks: list[Check] = field(default_factory=list)

    def __str__(self) -> str:
        return f"{self.file}:{self.line}: {'' if self.good else '*'}{self.sentence}"

    def faults(self, result: Result) -> Iterator[str]:
        """Each way in which the result is not the expected one.

        A starred sentence must fail on its grammar, not on an unknown word or a limit.
        """
        if not result:
            if self.good or result.unknown or result.status == "limit":
                yield str(result.failure)
        elif result.ungrammatical:
            if self.good:
                yield "its best analysis is marked ungrammatical"
        elif not self.good:
            yield "it is starred, but it parses"
        elif self.checks:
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


def read_suite(path: str | os.PathLike[str]) -> list[Case]:
    """The cases of a suite file, in order."""
    file = os.fspath(path)
    try:
        data = Path(file).read_bytes()
    except OSError as error:
        raise GrammarError(f"cannot read the suite: {error.strerror}", file) from None
    cases: list[Case] = []
    construction = ""
    for number, raw in enumerate(data.splitlines(), 1):
        try:
            line = raw.decode("utf-8-sig")
            text = line.strip()
            if not text:
                continue
            if text.startswith("#"):
                construction = text.lstrip("# ")
            elif line[0].isspace():
                check = _check(text, number)
                if not cases or not cases[-1].good:
                    raise ValueError("a check must follow a good sentence")
                cases[-1].checks.append(check)
            elif sentence := text.removeprefix("*").strip():
                cases.append(Case(sentence, text[0] != "*", file, number, construction))
            else:
                raise ValueError("a sentence must follow the star")
        except ValueError as error:
            cause = "this line is not UTF-8" if isinstance(error, UnicodeError) else str(error)
            raise GrammarError(cause, file, number, 1, raw.decode(errors="replace")) from None
    return cases


def _check(text: str, line: int) -> Check:
    left, sign, right = text.partition("==" if "==" in text else "=")
    path, right = tuple(left.upper().split()), right.strip()
    if not path or not right or "=" in left + right or left.endswith(("~", "!")):
        raise ValueError("an indented line is a check: write PATH = value or PATH == PATH")
    if sign == "==":
        return Check(path, tuple(right.upper().split()), line)
    quoted = len(right) > 2 and right[0] == right[-1] and right[0] in "'\""
    return Check(path, right[1:-1] if quoted else right, line)
