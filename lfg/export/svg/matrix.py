"""F-structures as a drawing of attribute-value matrices."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass, field

from lfg.export.nesting import Nesting, gloss
from lfg.export.svg.elements import FAINT, INK, Drawing, backdrop, element, path, text, text_width
from lfg.export.traversal import Structure
from lfg.solver.structures import FSet, Value

_SIZE = 13
_NAME_SIZE = 11.5
_TAG_SIZE = 10
_ROW = 19
_PAD = 3  # above and below the rows of a matrix
_SPACE = 2  # above and below a matrix in a row
_SIDE = 9  # from a bracket to the rows
_BRACE = 13
_GAP = 8
_BETWEEN = 20  # between outermost matrices


@dataclass
class _Box:
    """A measured matrix. Its tag stands to the left of the brackets, and counts in `width`."""

    structure: Structure
    tag: float
    members: list[_Box | Value] = field(default_factory=list)
    features: list[tuple[str, _Box | Value]] = field(default_factory=list)
    names: float = 0
    width: float = 0
    height: float = 0

    @property
    def braced(self) -> bool:
        return isinstance(self.structure, FSet)

    @property
    def bracketed(self) -> bool:
        return bool(self.features) or not self.braced

    @property
    def drop(self) -> float:
        """How far the first row lies below the top."""
        if self.braced:
            inner = _drop(self.members[0]) if self.members else 0
        else:
            inner = _drop(self.features[0][1]) if self.features else 0
        return inner + _PAD * self.bracketed


class Matrices:
    """Laid-out matrices. `doors` has for each id a point on the left bracket, where an arrow ends.

    Names stand level with the first row of their value, so the way to a door is clear of text.
    """

    def __init__(self, nesting: Nesting, colours: Mapping[int, str]) -> None:
        self.doors: dict[int, tuple[float, float]] = {}
        self._nesting = nesting
        self._colours = colours
        self._groups: list[str] = []
        width = y = 0.0
        for block in nesting.blocks:
            box = self._measure(block)
            self._draw(box, 0, y)
            width, y = max(width, box.width), y + box.height + _BETWEEN
        # Outer matrices come first, so that their backdrops lie under the inner ones.
        markup = element("g", "".join(reversed(self._groups)), class_="matrix")
        self.drawing = Drawing(markup, width, y - _BETWEEN)

    def _measure(self, structure: Structure) -> _Box:
        tagged = structure.id in self._nesting.tagged
        box = _Box(structure, _tag_width(structure) + 4 if tagged else 0)
        for index, (name, value) in enumerate(self._nesting.rows[structure]):
            cell: _Box | Value = value
            if isinstance(value, Structure) and self._nesting.is_home(value, structure, index):
                cell = self._measure(value)
            if name:
                box.features.append((name, cell))
                box.names = max(box.names, text_width(name, _NAME_SIZE) + _GAP)
            else:
                box.members.append(cell)
        if box.braced:
            box.width, box.height = _set_size(box.members)
        for _, cell in box.features:
            box.width = max(box.width, box.names + _width(cell))
            box.height += _height(cell)
        box.width += box.tag + 2 * _SIDE * box.bracketed
        box.height = max(box.height, _ROW) + 2 * _PAD * box.bracketed
        return box

    def _draw(self, box: _Box, x: float, y: float) -> None:
        f = box.structure.id
        colour = self._colours.get(f, INK)
        left, right = x + box.tag, x + box.width
        # A matrix that begins with another shares its first row, so its door is above that row.
        nested = box.drop > _PAD
        self.doors[f] = left, y + (3 if nested else box.drop + _ROW + 1)
        parts = [backdrop(left, y, right - left, box.height)]
        if box.tag:
            parts.append(self._tag(box.structure, x, y + box.drop + _ROW / 2))
        if box.bracketed:
            sides = _bracket(left, y, box.height, 1) + _bracket(right, y, box.height, -1)
            parts.append(path(*sides, stroke=colour))
            left, y = left + _SIDE, y + _PAD
        if box.braced:
            width, height = _set_size(box.members)
            sides = _brace(left, y, height, 1) + _brace(left + width, y, height, -1)
            parts.append(path(*sides, stroke=colour))
            top, y = y, y + height
            for cell in box.members:
                parts.append(self._cell(cell, left + _BRACE, top))
                top += _height(cell)
        for name, cell in box.features:
            parts.append(text(name, left, y + _drop(cell) + _ROW / 2, _NAME_SIZE))
            parts.append(self._cell(cell, left + box.names, y))
            y += _height(cell)
        self._groups.append(element("g", "".join(parts), class_="fs", data_f=f))

    def _cell(self, cell: _Box | Value, x: float, y: float) -> str:
        if isinstance(cell, _Box):
            self._draw(cell, x, y + _SPACE)
            return ""
        middle = y + _ROW / 2
        if not isinstance(cell, Structure):
            return text(str(cell), x, middle, _SIZE)
        markup = self._tag(cell, x, middle)
        if name := gloss(cell):
            markup += text(name, x + _tag_width(cell) + 4, middle, _SIZE, fill=FAINT)
        return element("g", markup, class_="ref", data_f=cell.id)

    def _tag(self, structure: Structure, x: float, middle: float) -> str:
        colour, width = self._colours.get(structure.id, INK), _tag_width(structure)
        frame = path("M", x, middle - 6.5, "h", width, "v", 13, "h", -width, "z", stroke=colour)
        label = str(structure.id)
        return frame + text(
            label, x + width / 2, middle, _TAG_SIZE, text_anchor="middle", fill=colour
        )


def _tag_width(structure: Structure) -> float:
    return text_width(str(structure.id), _TAG_SIZE) + 6


def _width(cell: _Box | Value) -> float:
    if isinstance(cell, _Box):
        return cell.width
    if isinstance(cell, Structure):
        return _tag_width(cell) + 4 + text_width(gloss(cell), _SIZE)
    return text_width(str(cell), _SIZE)


def _height(cell: _Box | Value) -> float:
    return cell.height + 2 * _SPACE if isinstance(cell, _Box) else _ROW


def _drop(cell: _Box | Value) -> float:
    return cell.drop + _SPACE if isinstance(cell, _Box) else 0


def _set_size(members: list[_Box | Value]) -> tuple[float, float]:
    return max(map(_width, members), default=0) + 2 * _BRACE, sum(map(_height, members)) or _ROW


def _bracket(x: float, y: float, height: float, way: int) -> list[str | float]:
    return ["M", x + 5 * way, y, "H", x, "v", height, "h", 5 * way]


def _brace(x: float, y: float, height: float, way: int) -> list[str | float]:
    """A brace with its point at `x`, opening to the right if `way` is 1."""
    curl, bend = 4 * way, min(6, (height - 2) / 4)
    straight = (height - 2) / 2 - 2 * bend
    return [
        *("M", x + 2 * curl, y + 1, "q", -curl, 0, -curl, bend, "v", straight),
        *("q", 0, bend, -curl, bend, "q", curl, 0, curl, bend, "v", straight),
        *("q", 0, bend, curl, bend),
    ]
