"""Pictures in notebooks, which show any object that has a `_repr_svg_` method."""

from __future__ import annotations

from lfg.solver.result import Result
from lfg.solver.structures import Analysis, CStructure, FSet, FStructure


def install() -> None:
    """Give results, analyses and their structures a picture."""
    for kind in Result, Analysis, CStructure, FStructure, FSet:
        kind._repr_svg_ = _picture  # type: ignore[union-attr]


def _picture(item: Result | Analysis | CStructure | FStructure | FSet) -> str:
    from lfg.export import svg
    from lfg.export.selection import DEFAULT_LIMIT, Selection
    from lfg.export.style import Style

    if isinstance(item, Result):
        return "".join(svg.write_result(Selection(item, DEFAULT_LIMIT), Style()))
    if isinstance(item, Analysis):
        return svg.write_analysis(item, Style())
    return svg.tree_svg(item) if isinstance(item, CStructure) else svg.matrix_svg(item)
