"""A run as text or as JSON lines. Each method gives whole lines, or nothing."""

from __future__ import annotations

import json
from collections import Counter
from dataclasses import asdict
from itertools import groupby
from typing import Any

from lfg.workbench.suites.changes import Change, Tally
from lfg.workbench.suites.parts import Described
from lfg.workbench.suites.running import Outcome, Summary
from lfg.workbench.suites.saved import MOST_KEPT

_MOST_CHANGES = 20  # for a sentence
_MOST_NAMES = 6  # for a line of a file
_ORDER = {"entry": 0, "disjunct": 1, "alternative": 2, "rule": 2}  # rules stay in sight
_PLURALS = {"entry": "entries", "analysis": "analyses"}


class TextReport:
    """Only what needs attention, and then the totals."""

    def outcome(self, outcome: Outcome, changes: list[Change]) -> str:
        prefix = "note: " if outcome.verdict == "noted" else ""
        lines = [prefix + fault for fault in outcome.faults]
        lines += map(_change, changes[:_MOST_CHANGES])
        if len(changes) > _MOST_CHANGES:
            lines.append(f"and {len(changes) - _MOST_CHANGES} more; -f json lists them all")
        return "\n  ".join([str(outcome.case), *lines]) + "\n" if lines else ""

    def unused(self, parts: list[Described]) -> str:
        lines = []
        ordered = sorted(parts, key=lambda item: _ORDER[item[0].kind])
        for (file, line, kind), group in groupby(ordered, lambda i: (*i[0][:2], i[0].kind)):
            texts = [text for _, text in group]
            shown = (", " if kind == "entry" else "; ").join(texts[:_MOST_NAMES])
            more = f" and {len(texts) - _MOST_NAMES} more" if len(texts) > _MOST_NAMES else ""
            lines.append(f"{file}:{line}: unused {_noun(len(texts), kind)}: {shown}{more}")
        kinds = Counter(part.kind for part, _ in parts)
        totals = [_counted(kinds[k], k) for k in ("rule", "alternative", "disjunct", "entry")]
        return "\n".join([*lines, f"Unused: {', '.join(totals)}.\n"])

    def summary(self, summary: Summary, tally: Tally | None) -> str:
        totals = f"{summary.passed} passed, {summary.failed} failed"
        totals += f", {summary.limit} hit a limit" if summary.limit else ""
        totals += f", {summary.noted} noted for information" if summary.noted else ""
        lines = [f"{_counted(summary.sentences, 'sentence')}: {totals}."]
        if summary.unknown:
            bad = _counted(summary.unknown, "bad sentence")
            lines.append(f"{bad} passed by having an unknown word.")
        if tally:
            totals = f"{tally.changed} changed, {tally.same} the same"
            totals += f", {tally.new} new" if tally.new else ""
            totals += f", {tally.absent} not compared" if tally.absent else ""
            lines.append(f"Against the saved run: {totals}.")
            if tally.partial:
                many = f"{_counted(tally.partial, 'sentence')} with over {MOST_KEPT} analyses"
                lines.append(f"Not every f-structure was compared for {many}.")
        return "\n".join(lines) + "\n"


class JsonReport:
    """An object for every sentence and every unused part, and one for the totals."""

    def outcome(self, outcome: Outcome, changes: list[Change]) -> str:
        case = outcome.case
        return _object(
            "sentence",
            file=case.file,
            line=case.line,
            sentence=case.sentence,
            start=case.start,
            good=case.good,
            expected=None if case.count is None else str(case.count),
            verdict=outcome.verdict,
            faults=outcome.faults,
            count=outcome.optimal,
            suboptimal=outcome.suboptimal,
            unknown=outcome.unknown,
            changes=[change._asdict() for change in changes],
        )

    def unused(self, parts: list[Described]) -> str:
        return "".join(
            _object("unused", file=p.file, line=p.line, column=p.column, kind=p.kind, text=text)
            for p, text in parts
        )

    def summary(self, summary: Summary, tally: Tally | None) -> str:
        return _object("summary", **asdict(summary), against=asdict(tally) if tally else None)


def _object(name: str, **fields: Any) -> str:
    return json.dumps({"version": 1, "type": name, **fields}) + "\n"


def _change(change: Change) -> str:
    before, after = change.before or "absent", change.after or "absent"
    if change.kind == "count":
        return f"the count of analyses was {before}, is now {after}"
    analyses = _counted(change.analyses, "analysis")
    if change.kind == "changed":
        where = f" (in {analyses})" if change.analyses > 1 else ""
        return f"{change.path}: was {before}, is now {after}{where}"
    own, other = (after, before) if change.kind == "gained" else (before, after)
    return f"{change.kind} {analyses} with {change.path}: {own} (otherwise {other})"


def _noun(number: int, noun: str) -> str:
    return noun if number == 1 else _PLURALS.get(noun, f"{noun}s")


def _counted(number: int, noun: str) -> str:
    return f"{number} {_noun(number, noun)}"
