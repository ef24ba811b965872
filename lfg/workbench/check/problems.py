"""What a check finds, and the order in which it is told."""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import asdict, dataclass
from typing import Any, Literal

from lfg.model.location import Location

Severity = Literal["error", "warning"]

KINDS = (
    "unreadable",
    "syntax",
    "misspelt-definition",
    "undefined-template",
    "argument-count",
    "template-cycle",
    "undefined-category",
    "feature-declaration",
    "clash",
    "spelling",
    "unsatisfiable-constraint",
    "slip",
    "duplicate",
    "unproductive-category",
    "unreachable-category",
    "cycle",
    "load",
    "unused-template",
)
"""The kinds of problem. One that can cause another comes before it."""

_VERSION = 1
_ABOUT_NAMES = ("feature-declaration", "unsatisfiable-constraint", "spelling")


@dataclass(frozen=True)
class Problem:
    """A fault at a place. `line` and `column` count from 1, and are 0 for a whole file."""

    severity: Severity
    kind: str
    message: str
    file: str
    line: int
    column: int

    def __str__(self) -> str:
        place = f"{self.file}:{self.line}" if self.line else self.file
        return f"{place}: {'warning: ' * (self.severity == 'warning')}{self.message}"


def problem(severity: Severity, kind: str, message: str, at: Location) -> Problem:
    """A problem at a place in the model."""
    return Problem(severity, kind, message, at.file, at.line, at.column)


def in_order(problems: Iterable[Problem]) -> list[Problem]:
    """Errors first, then by kind and place. A message, or a faulty name, is told once a place."""
    told: dict[object, Problem] = {}
    for each in sorted(
        problems, key=lambda p: (p.severity, KINDS.index(p.kind), p.file, p.line, p.column)
    ):
        subject = each.column if each.kind in _ABOUT_NAMES else each.message
        told.setdefault((each.file, each.line, subject), each)
    return list(told.values())


def report(problems: list[Problem]) -> dict[str, Any]:
    """The object that `lfg check -f json` and the API give."""
    errors = sum(each.severity == "error" for each in problems)
    return {
        "version": _VERSION,
        "errors": errors,
        "warnings": len(problems) - errors,
        "findings": [asdict(each) for each in problems],
    }
