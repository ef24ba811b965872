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

    If the output for a sentence is a document, the module may also name the `prologue` and the
    `epilogue` that it begins and ends with, and a `Joiner` makes one document of several.
    """

    def write_analysis(self, analysis: Analysis, style: Style, /) -> str:
        """One analysis, with no final line break."""

    def write_result(self, selection: Selection, style: Style, /) -> Iterator[str]:
        """All the output for one sentence, in pieces that can be printed as they come."""


def load(name: str) -> Format:
    """The format of this name."""
    return cast(Format, import_module(FORMATS[name]))


class Joiner:
    """Joins the output for several sentences, so that a prologue and an epilogue stand once."""

    def __init__(self, name: str) -> None:
        chosen = load(name)
        self._prologue: str = getattr(chosen, "prologue", "")
        self._epilogue: str = getattr(chosen, "epilogue", "")
        self._begun = False

    def add(self, piece: str) -> str:
        """What to print for the next piece of `write_result`."""
        opening = "" if self._begun else self._prologue
        self._begun = True
        return opening + piece.removeprefix(self._prologue).removesuffix(self._epilogue)

    def end(self) -> str:
        """What to print after the last piece."""
        return self._epilogue if self._begun else ""
