"""The output formats. Each is a module, imported on first use."""

from __future__ import annotations

from collections.abc import Iterator
from importlib import import_module
from typing import Protocol, cast

from lfg.export.selection import Selection
from lfg.export.style import Style
from lfg.solver.structures import Analysis

FORMATS = {
    "text": "lfg.export.text",
    "json": "lfg.export.jsonl",
    "svg": "lfg.export.svg",
    "latex": "lfg.export.latex",
    "prolog": "lfg.export.prolog",
    "conllu": "lfg.export.conllu",
    "dot": "lfg.export.dot",
}


class Format(Protocol):
    """What the module of a format defines.

    It may add the strings `prologue` and `epilogue`, which stand once round all the results.
    """

    def write_analysis(self, analysis: Analysis, style: Style, /) -> str:
        """One analysis, with no final line break."""

    def write_result(self, selection: Selection, style: Style, /) -> Iterator[str]:
        """All the output for one sentence, in pieces that can be printed as they come."""


def load(name: str) -> Format:
    """The format of this name."""
    return cast(Format, import_module(FORMATS[name]))


def frame(name: str) -> tuple[str, str]:
    """The prologue and the epilogue of a format. Most have none."""
    chosen = load(name)
    return getattr(chosen, "prologue", ""), getattr(chosen, "epilogue", "")
