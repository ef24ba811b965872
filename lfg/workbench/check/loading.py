"""The readers' errors and warnings, as problems."""

from __future__ import annotations

import re
from collections.abc import Iterable, Iterator

from lfg.errors import GrammarError
from lfg.workbench.check.problems import Problem, Severity

_CAUSES: tuple[tuple[str, Severity, str], ...] = (
    (r"(template|macro) \S+ is not defined|not defined as a piece", "error", "undefined-template"),
    (r"takes \d+ arguments?, but", "error", "argument-count"),
    (r"calls itself", "error", "template-cycle"),
    (r"no rule for the start category|no entry has the category", "error", "undefined-category"),
    (r"is already (defined|declared) at", "error", "duplicate"),
    (r"replaces the one at", "warning", "duplicate"),
    (r"equates two values", "error", "clash"),
)
_LOSS = re.compile(r"is skipped|is left out|a schema is needed here|is a template: call it")
_TOLD_BY_CATEGORIES = "has no rule and no word"
_CALLER = re.compile(r" \(called from .*\)$")


def load_failure(error: GrammarError) -> Problem:
    """The error that stopped a load."""
    known = _classified(error)
    return _problem(error, "error", known[1] if known else "unreadable")


def load_warnings(warnings: Iterable[GrammarError]) -> Iterator[Problem]:
    """The faults that a load passed over. One in a template is told once, whoever calls it."""
    seen = set()
    for warning in warnings:
        key = (warning.file, warning.line, _CALLER.sub("", warning.cause))
        if key in seen or _TOLD_BY_CATEGORIES in warning.cause:
            continue
        seen.add(key)
        if known := _classified(warning):
            yield _problem(warning, *known)
        elif _LOSS.search(warning.cause):
            yield _problem(warning, "error", "syntax")
        else:
            yield _problem(warning, "warning", "load")


def _classified(error: GrammarError) -> tuple[Severity, str] | None:
    return next(((s, kind) for cause, s, kind in _CAUSES if re.search(cause, error.cause)), None)


def _problem(error: GrammarError, severity: Severity, kind: str) -> Problem:
    return Problem(severity, kind, error.cause, error.file, error.line, error.column)
