"""Where each f-structure is written out in a picture, and which nodes name it."""

from __future__ import annotations

from lfg.export.matrix import rows_of
from lfg.export.traversal import Structure, unattached
from lfg.solver.structures import Analysis, CStructure, Predicate, Value

DEEPEST = 12  # levels in one matrix, which also bounds the recursion of those who draw it


class Nesting:
    """The matrices of some structures. Each structure is written out once, at its shallowest place.

    `blocks` are the outermost matrices: the roots, then any that were nested too deep.
    `links` are the nodes whose f-structure is not their mother's, the highest first.
    `tagged` has the ids of the structures that a link or another matrix points to.
    """

    def __init__(self, roots: list[Structure], tree: CStructure | None = None) -> None:
        self.blocks = list(roots)
        self.rows: dict[Structure, list[tuple[str, Value]]] = {}
        self.tagged: set[int] = set()
        self._homes: dict[Structure, tuple[Structure, int]] = {}
        placed = set(roots)
        for block in self.blocks:
            queue = [(block, 1)]
            for structure, depth in queue:
                self.rows[structure] = rows_of(structure)
                for index, (_, value) in enumerate(self.rows[structure]):
                    if not isinstance(value, Structure):
                        continue
                    if value in placed:
                        self.tagged.add(value.id)
                    elif depth == DEEPEST:
                        self.tagged.add(value.id)
                        self.blocks.append(value)
                    else:
                        self._homes[value] = structure, index
                        queue.append((value, depth + 1))
                    placed.add(value)
        self.links = _links(tree, {structure.id for structure in placed}) if tree else []
        self.tagged.update(node.f for node in self.links)

    @classmethod
    def of(cls, analysis: Analysis) -> Nesting:
        """The root's matrix, then the unattached ones that have anything in them."""
        others = [other for other in unattached(analysis) if other or other.attributes]
        return cls([analysis.fstructure, *others], analysis.cstructure)

    def is_home(self, value: Structure, owner: Structure, row: int) -> bool:
        """Whether `value` is written out in this row of `owner`, and not just pointed to."""
        return self._homes.get(value) == (owner, row)


def gloss(structure: Structure) -> str:
    """What follows a pointer to remind the reader of its target: the predicate's name, if any."""
    predicate = structure.attributes.get("PRED")
    return f"'{predicate.name}'" if isinstance(predicate, Predicate) else ""


def _links(tree: CStructure, shown: set[int]) -> list[CStructure]:
    queue: list[tuple[CStructure, int | None]] = [(tree, None)]
    for node, _ in queue:
        queue += [(child, node.f) for child in node.children]
    return [node for node, mother_f in queue if node.f != mother_f and node.f in shown]
