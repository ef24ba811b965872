"""Builds the lexicon. An entry's schemata are read and expanded on its first use."""

from __future__ import annotations

import re
import sys
from collections.abc import Sequence
from functools import partial

from lfg.errors import GrammarError, LimitError
from lfg.limits import limited_by, limits_in_force
from lfg.model.lexicon import Lemma, Scope
from lfg.model.schemata import Disjunction, Schema
from lfg.model.spelling import normal
from lfg.notation.extent import cause_of
from lfg.notation.xle.entries import Subentry, WrittenEntry, read_entries
from lfg.notation.xle.faults import Faults
from lfg.notation.xle.sections import Section
from lfg.notation.xle.shapes import Shapes
from lfg.notation.xle.syntax import Compiler, Span, parse_schemata

_UNKNOWN = "-unknown"
_SCOPES = {_UNKNOWN: Scope.UNKNOWN, "-token": Scope.TOKEN}
_LISTED_REPLACEMENTS = 10
_Reading = tuple[WrittenEntry, Subentry]


def read_lemmas(
    sections: Sequence[Section], compiler: Compiler, faults: Faults, shapes: Shapes | None = None
) -> tuple[list[Lemma], list[str]]:
    """The lemmas that are left once later entries have had their say, and the headwords
    that have none left. `shapes` is given for a thorough reading.
    """
    entries = _by_headword(sections, sys.maxsize if shapes else _LISTED_REPLACEMENTS)
    unknown = _readings(entries.get(_UNKNOWN, []), [])
    expansion = _Expansion(compiler, faults)
    lemmas = [
        Lemma(
            headword,
            _base(subentry.category) if subentry.analysed else subentry.category,
            origin=subentry.file.at(entry.offset),
            analysed=subentry.analysed,
            scope=_SCOPES.get(headword, Scope.HEADWORD),
            expand_for=partial(expansion.schemata, entry, subentry),
            body=shapes and _text(subentry),
            shape=shapes and shapes.shape(_text(subentry)),
        )
        for headword, written in entries.items()
        for entry, subentry in _readings(written, [] if headword in _SCOPES else unknown)
    ]
    served = {*_SCOPES, *(lemma.headword for lemma in lemmas)}
    return lemmas, [headword for headword in entries if headword not in served]


def _text(subentry: Subentry) -> str:
    return subentry.file.code[subentry.start : subentry.end].strip()


def _base(category: str) -> str:
    """The category of a stem or tag: `V_BASE`, or `V_BASE[fin]` for a complex one."""
    return re.sub(r"(?=\[)|\Z", "_BASE", category, count=1)


def _by_headword(sections: Sequence[Section], listed: int) -> dict[str, list[WrittenEntry]]:
    entries: dict[str, list[WrittenEntry]] = {}
    for section in sections:
        replaced: list[tuple[WrittenEntry, WrittenEntry]] = []
        for entry in read_entries(section):
            headword = _UNKNOWN if entry.headword == "-Lunknown" else normal(entry.headword)
            earlier = entries.setdefault(headword, [])
            if earlier and earlier[-1].section.name == section.name and not _edits(entry):
                replaced.append((earlier[-1], entry))
            earlier.append(entry)
        for number, (old, new) in enumerate(replaced[:listed], 1):
            cause = f"this entry for {new.headword} replaces the one at "
            cause += str(old.section.file.at(old.offset))
            if number == listed < len(replaced):
                cause += f"; {len(replaced) - number} more in this section replace an entry too"
            section.file.warn(cause, new.offset)
    return entries


def _edits(entry: WrittenEntry) -> bool:
    return bool(entry.ending) or any(subentry.prefix for subentry in entry.subentries)


def _readings(entries: list[WrittenEntry], readings: list[_Reading]) -> list[_Reading]:
    """What is left of `readings` after each entry has replaced or edited them."""
    for entry in entries:
        kept = []
        if readings and _edits(entry):
            named = {s.category for s in entry.subentries if s.prefix in ("+", "=")}
            dropped = {s.category for s in entry.subentries if s.prefix in ("!", "-")}
            kept = [
                (earlier, subentry)
                for earlier, subentry in readings
                if subentry.category not in dropped
                if entry.ending != "ONLY" or subentry.category in named
            ]
        readings = kept + [(entry, s) for s in entry.subentries if s.prefix not in ("-", "=")]
    return readings


class _Expansion:
    def __init__(self, compiler: Compiler, faults: Faults) -> None:
        self._compiler = compiler
        self._faults = faults
        self._limits = limits_in_force()

    def schemata(self, entry: WrittenEntry, subentry: Subentry, stem: str) -> tuple[Schema, ...]:
        """A subentry's schemata. If any part of its entry is malformed, they never hold."""
        at = subentry.file.at(entry.offset)
        try:
            with limited_by(self._limits):
                written = {each: self._parse(each) for each in entry.subentries}
            return self._compiler.entry(written[subentry], stem)
        except GrammarError as error:
            self._faults.skip(error, f"the entry for {entry.headword}")
        except (LimitError, RecursionError) as error:
            cause = cause_of(error, at, self._limits)
            self._faults.warn(f"{cause}; the entry for {entry.headword} is skipped", at)
        return (Disjunction((), origin=at),)

    def _parse(self, subentry: Subentry) -> tuple[Schema, ...]:
        file = subentry.file
        span = Span(file.code[subentry.start : subentry.end], file.at(subentry.start))
        return parse_schemata(span, self._faults.warn)
