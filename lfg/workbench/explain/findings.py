"""An explanation, and its text and JSON."""

from __future__ import annotations

import os
from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass
from textwrap import shorten
from typing import Any

from lfg.export.jsonl import VERSION
from lfg.export.selection import digits
from lfg.model.location import Location

_MOST_QUOTED = 40


@dataclass(frozen=True)
class Detail:
    """A line of evidence, with the places in the grammar that it rests on, most telling first."""

    text: str
    places: tuple[Location, ...] = ()


@dataclass(frozen=True)
class Finding:
    """One thing to know. The kind is that of a failure, or `difference`, `duplicate`,
    `ungrammatical` or `more`."""

    kind: str
    message: str
    details: tuple[Detail, ...] = ()


@dataclass(frozen=True)
class Explanation:
    """What there is to say of a sentence, the most important first. `str` gives it as text."""

    sentence: str
    status: str
    count: int | None
    suboptimal: int | None
    findings: tuple[Finding, ...]
    tree: str | None = None
    """The nearest miss, in brackets."""

    @property
    def headline(self) -> str:
        if self.count is None or not self.count:
            return "no analysis" if self.status == "rejected" else "a limit was reached"
        rest = f"+{digits(self.suboptimal)}" if self.suboptimal else ""
        return f"{digits(self.count)}{rest} {'analyses' if self.count > 1 or rest else 'analysis'}"

    def __str__(self) -> str:
        lines = [self.sentence, self.headline]
        files = {p.file for f in self.findings for d in f.details for p in d.places}
        folder = _folder(files)
        names = Counter(map(os.path.basename, files))
        for finding in self.findings:
            lines += ["", f"{finding.kind}: {finding.message}"]
            for detail in finding.details:
                places = [str(place).removeprefix(folder) for place in detail.places]
                for index, place in enumerate(detail.places[1:], 1):
                    if names[os.path.basename(place.file)] == 1:
                        places[index] = os.path.basename(places[index])
                via = f" (via {', '.join(places[1:])})" if places[1:] else ""
                lines.append(f"  {detail.text}" + (f": {places[0]}{via}" if places else ""))
        if self.tree:
            lines += ["", f"nearest miss: {shorten(self.tree, 300, placeholder=' ...')}"]
        if folder not in ("", _here()):
            lines += [""] * (not self.tree) + [f"files are in {folder}"]
        return "\n".join(lines)

    def as_dict(self) -> dict[str, Any]:
        """The object that `lfg explain -f json` prints."""
        return {
            "version": VERSION,
            "sentence": self.sentence,
            "status": self.status,
            "count": self.count,
            "suboptimal": self.suboptimal,
            "findings": [
                {"kind": f.kind, "message": f.message, "details": list(map(_detail, f.details))}
                for f in self.findings
            ],
            "tree": self.tree,
        }


def _detail(detail: Detail) -> dict[str, Any]:
    places = [{"file": p.file, "line": p.line, "column": p.column} for p in detail.places]
    return {"text": detail.text, "places": places}


def _folder(files: set[str]) -> str:
    """The working folder if it holds the files, or else one that is too long to repeat."""
    prefix = os.path.commonprefix(sorted(files))
    if prefix.startswith(_here()) and len(_here()) > 1:
        return _here()
    folder = prefix[: prefix.rfind(os.sep) + 1]
    return folder if len(folder) > 20 else ""


def _here() -> str:
    return os.path.join(os.getcwd(), "")


def excerpt(words: Sequence[str], start: int, end: int) -> str:
    """The words from `start` up to `end`. Of very many, just the ends and how many lie between."""
    if end - start <= _MOST_QUOTED:
        return " ".join(words[start:end])
    between = f"... {end - start - 10} words ..."
    return " ".join([*words[start : start + 5], between, *words[end - 5 : end]])


def trail(*origins: Location) -> tuple[Location, ...]:
    """Each place with the calls that led to it, outermost first, and each line once."""
    lines: dict[tuple[str, int], Location] = {}
    for origin in origins:
        calls = [origin]
        while calls[-1].caller is not None:
            calls.append(calls[-1].caller)
        for place in reversed(calls):
            if place.line:
                lines.setdefault((place.file, place.line), place._replace(caller=None))
    return tuple(lines.values())
