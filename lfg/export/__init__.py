"""Results as text, pictures and data."""

from __future__ import annotations

from typing import TYPE_CHECKING, Any

from lfg.errors import LFGError
from lfg.export import formats
from lfg.export.selection import DEFAULT_LIMIT, Selection
from lfg.export.style import DEFAULT_WIDTH, Style
from lfg.solver.structures import Analysis

if TYPE_CHECKING:
    from collections.abc import Mapping

    import networkx as nx

    from lfg.solver.result import Result

__all__ = [
    "from_json",
    "json_schema",
    "to_conllu",
    "to_dot",
    "to_json",
    "to_latex",
    "to_networkx",
    "to_prolog",
    "to_svg",
    "to_text",
]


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
    return _export("conllu", item, limit, Style()) + "\n\n"  # a blank line ends each sentence


def to_dot(item: Result | Analysis, *, limit: int | None = DEFAULT_LIMIT) -> str:
    """One Graphviz graph an analysis."""
    return _export("dot", item, limit, Style())


def to_networkx(item: Result | Analysis, *, cstructure: bool = False) -> nx.MultiDiGraph[str]:
    """The f-structure of an analysis, or of a result's best one, with the tree if asked for."""
    from lfg.export.graph import build

    analysis = item if isinstance(item, Analysis) else next(iter(item), None)
    if analysis is None:
        raise LFGError("the result has no analysis to make a graph of")
    return build(analysis, cstructure)


def from_json(source: str | bytes | Mapping[str, Any]) -> Result | Analysis:
    """What `to_json` or one line of `-f json` describes, from its text or its decoded object."""
    from lfg.export.reader import read

    return read(source)


def json_schema() -> dict[str, Any]:
    """The JSON Schema of one line of `-f json`."""
    import json
    from importlib.resources import files

    return dict(json.loads((files(__name__) / "schema.json").read_bytes()))


def _export(name: str, item: Result | Analysis, limit: int | None, style: Style) -> str:
    chosen = formats.load(name)
    if isinstance(item, Analysis):
        return chosen.write_analysis(item, style)
    from lfg.export.stored import StoredResult, StoredSelection

    selection = (StoredSelection if isinstance(item, StoredResult) else Selection)(item, limit)
    prologue, epilogue = formats.frame(name)
    return "".join([prologue, *chosen.write_result(selection, style), epilogue]).rstrip("\n")
