"""An explanation, and its text and JSON."""

from __future__ import annotations

import os
from dataclasses import dataclass
from typing import Any

from lfg.export.jsonl import VERSION
from lfg.export.selection import digits
from lfg.model.location import Location


@dataclass(frozen=True)
class Detail:
    """A line of evidence, with the places in the grammar that it rests on, most telling first."""

    text: str
    places: tuple[Location, ...] = ()


@dataclass(frozen=True)
class Finding:
    """One thing to know. The kind is that of a failure, or `difference` or `duplicate`."""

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
        for finding in self.findings:
            lines += ["", f"{finding.kind}: {finding.message}"]
            for detail in finding.details:
                places = ", via ".join(str(p).removeprefix(folder) for p in detail.places)
                lines.append(f"  {detail.text}" + (f": {places}" if places else ""))
        if self.tree:
            lines += ["", f"nearest miss: {self.tree}"]
        if folder:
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
    """The folder that the files share, if it is too long to repeat."""
    prefix = os.path.commonprefix(sorted(files))
    folder = prefix[: prefix.rfind(os.sep) + 1]
    return folder if len(folder) > 20 else ""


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
