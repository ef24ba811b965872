"""F-structures in a terminal, as bracketed attribute-value matrices."""

from __future__ import annotations

from collections import Counter
from collections.abc import Collection, Sequence

from lfg.export.style import Style, columns, pad
from lfg.export.traversal import Structure, attributes
from lfg.solver.structures import FSet, Predicate, Value

_WIDEST = 300  # each level of nesting takes columns, so this also bounds the recursion
_BRACKETS = 4
_GAP = 2

_Row = tuple[str, Value]  # a member of a set has no attribute name


def draw_matrices(roots: Sequence[Structure], linked: Collection[int], style: Style) -> list[str]:
    """The matrices of `roots`, tagging the structures that are shared or have an id in `linked`.

    A shared structure is written out at its shallowest place and pointed to from the others.
    One that is nested too deep for the width is pointed to, and written out below.
    """
    return _Matrices(roots, linked, style).lines()


def rows_of(structure: Structure) -> list[_Row]:
    """Members, then attributes. A structure held by a semantic form gets a row under it."""
    members = [("", member) for member in structure.members] if isinstance(structure, FSet) else []
    rows = []
    for name, value in members + attributes(structure):
        rows.append((name, value))
        held = [(name, value)]
        for owner, form in held:
            if isinstance(form, Predicate):
                held += [(f"{owner} {slot}".strip(), inner) for slot, inner in form.embedded]
        rows += [row for row in held[1:] if not isinstance(row[1], Predicate)]
    return rows


class _Matrices:
    def __init__(self, roots: Sequence[Structure], linked: Collection[int], style: Style) -> None:
        self.style = style
        self.blocks = list(roots)
        self.rows: dict[Structure, list[_Row]] = {}
        self.homes: dict[Structure, tuple[Structure, int]] = {}
        uses = Counter(roots)
        for root in roots:
            queue = [root]
            for structure in queue:
                rows = self.rows[structure] = rows_of(structure)
                for index, (_, value) in enumerate(rows):
                    if isinstance(value, Structure):
                        uses[value] += 1
                        if uses[value] == 1:
                            self.homes[value] = structure, index
                            queue.append(value)
        self.tagged = {item for item, count in uses.items() if count > 1 or item.id in linked}
        self.tagged.update(roots)

    def lines(self) -> list[str]:
        lines: list[str] = []
        for structure in self.blocks:  # drawing one may add others
            lines += "", *self.draw(structure, min(self.style.width, _WIDEST))
        return [line.rstrip() for line in lines[1:]]

    def tag(self, structure: Structure) -> str:
        return f"f{structure.id} " if structure in self.tagged else ""

    def brief(self, value: Value) -> str:
        """A value on one line: an atom, a semantic form, or a pointer to a structure."""
        if not isinstance(value, Structure):
            return self.style.text(str(value))
        predicate = value.attributes.get("PRED")
        gloss = f" '{predicate.name}'" if isinstance(predicate, Predicate) else ""
        return self.style.notation("→") + self.style.text(f" f{value.id}{gloss}")

    def name_width(self, structure: Structure) -> int:
        names = (self.style.text(name) for name, _ in self.rows[structure] if name)
        return max((columns(name) + _GAP for name in names), default=0)

    def margin(self, structure: Structure, name: str, name_width: int) -> int:
        """The columns that a row takes beside its value."""
        inner = name_width if name else _BRACKETS if name_width else 0
        return len(self.tag(structure)) + _BRACKETS + inner

    def least_width(self, structure: Structure) -> int:
        """The width of a matrix with every structure in it moved out."""
        name_width = self.name_width(structure)
        return max(
            (
                self.margin(structure, name, name_width) + columns(self.brief(value))
                for name, value in self.rows[structure]
            ),
            default=0,
        )

    def draw(self, structure: Structure, room: int) -> list[str]:
        name_width = self.name_width(structure)
        members: list[str] = []
        features: list[str] = []
        for index, (name, value) in enumerate(self.rows[structure]):
            cell = [self.brief(value)]
            if isinstance(value, Structure) and self.homes.get(value) == (structure, index):
                left = room - self.margin(structure, name, name_width)
                if self.least_width(value) <= left:
                    cell = self.draw(value, left)
                else:
                    self.tagged.add(value)
                    self.blocks.append(value)
            if name:
                features += _beside(pad(self.style.text(name), name_width), cell)
            else:
                members += cell
        if isinstance(structure, FSet):
            members = self.enclose(members, "{⎧⎪⎨⎩", "}⎫⎪⎬⎭")
            if not features:
                return _beside(self.tag(structure), members)
        return _beside(self.tag(structure), self.enclose(members + features, "[⎡⎢⎢⎣", "]⎤⎥⎥⎦"))

    def enclose(self, lines: list[str], left: str, right: str) -> list[str]:
        """Bracket the lines. Each side gives its shapes: alone, top, plain, middle and bottom."""
        if not lines:
            return [f"{left[0]} {right[0]}"]
        left, right = self.style.draw(left), self.style.draw(right)
        shapes = [2] * len(lines)
        shapes[len(lines) // 2] = 3
        shapes[0], shapes[-1] = (1, 4) if len(lines) > 1 else (0, 0)
        width = max(map(columns, lines))
        return [
            f"{left[shape]} {pad(line, width)} {right[shape]}"
            for shape, line in zip(shapes, lines, strict=True)
        ]


def _beside(label: str, lines: list[str]) -> list[str]:
    indent = " " * columns(label)
    return [label + lines[0], *(indent + line for line in lines[1:])]
