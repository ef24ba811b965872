"""From a solved FTable to the structures that users see."""

from __future__ import annotations

from lfg.model.rules import EMPTY
from lfg.solver.declarations import Declarations
from lfg.solver.ftable import FORM, STRUCTURE, Node, distinct, find, is_blank
from lfg.solver.pipeline import Solution
from lfg.solver.structures import Analysis, CStructure, FSet, FStructure, Predicate, Value


def read_out(solution: Solution, declarations: Declarations, optimal: bool = True) -> Analysis:
    """The analysis of a solution. Ids go first to the f-structures of tree nodes, in order."""
    reader = _Reader(declarations)
    nodes = [node for node in solution.tree.nodes() if node.category != EMPTY]
    ids = {n.number: reader.structure(find(solution.names[f"f{n.number}"])).id for n in nodes}
    for row in reader.rows:
        reader.fill(row)
    starts: dict[int, int] = {}
    token = 0
    for node in nodes:
        starts[node.number] = token
        token = node.leaf.last + 1 if node.leaf else token
    built: dict[int, CStructure] = {}
    for node in reversed(nodes):
        children = tuple(built.pop(c.number) for c in node.children if c.category != EMPTY)
        spans = [child.span for child in children if child.span[0] < child.span[1]]
        span = (spans[0][0], spans[-1][1]) if spans else (starts[node.number],) * 2
        if node.leaf:
            span = (node.leaf.first, node.leaf.last + 1)
        built[node.number] = CStructure(node.category, ids[node.number], children, node.word, span)
    structures = {structure.id: structure for structure in reader.structures.values()}
    return Analysis(built[1], structures[1], structures, tuple(solution.table.marks), optimal)


class _Reader:
    def __init__(self, declarations: Declarations) -> None:
        self.declarations = declarations
        self.rows: list[Node] = []
        self.structures: dict[Node, FStructure | FSet] = {}
        self.forms: dict[Node, Predicate] = {}
        self.instances = 0

    def structure(self, row: Node) -> FStructure | FSet:
        if row not in self.structures:
            self.rows.append(row)
            self.structures[row] = (FStructure if row.members is None else FSet)(len(self.rows))
        return self.structures[row]

    def value(self, row: Node, within: tuple[Node, ...] = ()) -> Value:
        row = find(row)
        if row.kind == STRUCTURE:
            return self.structure(row)
        if row.kind != FORM or row in within:
            return row.value
        if row not in self.forms:
            self.instances += 1
            self.forms[row] = predicate(row, self.instances, self.embedded(row, within))
        return self.forms[row]

    def embedded(self, form: Node, within: tuple[Node, ...]) -> tuple[tuple[str, Value], ...]:
        slots = [argument.slot for argument in form.arguments if argument.slot in form.attrs]
        filled = [slot for slot in slots if not is_blank(find(form.attrs[slot]))]
        return tuple((slot, self.value(form.attrs[slot], (*within, form))) for slot in filled)

    def fill(self, row: Node) -> None:
        structure = self.structures[row]
        if row.kind != STRUCTURE:
            return
        pred = row.attrs.get("PRED")
        first = ["PRED", *(a.path[0] for a in (find(pred).arguments if pred else ()) if a.path)]

        def order(attribute: str) -> tuple[int, bool, str]:
            place = first.index(attribute) if attribute in first else len(first)
            return place, find(row.attrs[attribute]).kind != STRUCTURE, attribute

        for attribute in sorted(row.attrs, key=order):
            if row.members is None or not self.declarations.distributes(attribute):
                structure.attributes[attribute] = self.value(row.attrs[attribute])
        if isinstance(structure, FSet):
            members = [self.value(member) for member in distinct(row.members or [])]
            structure.members = sorted(members, key=_surface_order)


def _surface_order(value: Value) -> tuple[int, str]:
    return (value.id, "") if isinstance(value, FStructure | FSet) else (0, str(value))


def predicate(
    form: Node, instance: int = 0, embedded: tuple[tuple[str, Value], ...] = ()
) -> Predicate:
    """A semantic form as users see it."""
    names = [(" ".join(a.path) or a.slot or "NULL", a.thematic) for a in form.arguments]
    return Predicate(
        form.value,
        tuple(name for name, thematic in names if thematic),
        tuple(name for name, thematic in names if not thematic),
        instance,
        form.position if form.position >= 0 else None,
        embedded,
    )
