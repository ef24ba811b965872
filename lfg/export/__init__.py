"""Results as text, pictures and data."""

from __future__ import annotations

from typing import TYPE_CHECKING

from lfg.export import formats
from lfg.export.selection import DEFAULT_LIMIT, Selection
from lfg.export.style import DEFAULT_WIDTH, Style
from lfg.solver.structures import Analysis

if TYPE_CHECKING:
    from lfg.solver.result import Result

__all__ = ["to_conllu", "to_dot", "to_json", "to_latex", "to_prolog", "to_svg", "to_text"]


def to_text(
    item: Result | Analysis,
    *,
    limit: int | None = DEFAULT_LIMIT,
    width: int = DEFAULT_WIDTH,
    ascii_only: bool = False,
) -> str:
    """The trees and matrices of a result or of one analysis, laid out for `width` columns.

    A result shows its first `limit` analyses, or all of them with None.
    """
    return _export("text", item, limit, Style(width, "ascii" if ascii_only else "utf-8"))


def to_json(item: Result | Analysis, *, limit: int | None = DEFAULT_LIMIT) -> str:
    """One line of JSON for a result or for one analysis.

    A result holds its first `limit` analyses, or all of them with None.
    """
    return _export("json", item, limit, Style())


def to_svg(item: Result | Analysis, *, limit: int | None = DEFAULT_LIMIT) -> str:
    """An SVG picture of the tree and the matrix of each analysis."""
    return _export("svg", item, limit, Style())


def to_latex(item: Result | Analysis, *, limit: int | None = DEFAULT_LIMIT) -> str:
    """LaTeX for the tree and the matrix of each analysis."""
    return _export("latex", item, limit, Style())


def to_prolog(item: Result | Analysis, *, limit: int | None = DEFAULT_LIMIT) -> str:
    """One Prolog term an analysis, in XLE's format."""
    return _export("prolog", item, limit, Style())


def to_conllu(item: Result | Analysis, *, limit: int | None = DEFAULT_LIMIT) -> str:
    """The dependencies that the f-structure implies, one CoNLL-U sentence an analysis."""
    return _export("conllu", item, limit, Style())


def to_dot(item: Result | Analysis, *, limit: int | None = DEFAULT_LIMIT) -> str:
    """One Graphviz graph an analysis."""
    return _export("dot", item, limit, Style())


def _export(name: str, item: Result | Analysis, limit: int | None, style: Style) -> str:
    chosen = formats.load(name)
    if isinstance(item, Analysis):
        return chosen.write_analysis(item, style)
    body = "".join(chosen.write_result(Selection(item, limit), style))
    return f"{getattr(chosen, 'prologue', '')}{body}{getattr(chosen, 'epilogue', '')}".rstrip("\n")
