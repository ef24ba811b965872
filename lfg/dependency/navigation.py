"""The paper's node functions: `ng` is neighbour, `dp` dependent, `hd` head, `l` and `r` a side."""

from __future__ import annotations

from collections.abc import Callable, Hashable

from lfg.dependency.parses import Node
from lfg.dependency.relations import Relation, clo, lm, mrclo, rclo

lng = Relation(lambda v: [Node(v.id - 1, v.parse)] if v.id > 1 else [])
rng = Relation(lambda v: [Node(v.id + 1, v.parse)] if v.id < len(v.parse) else [])
preds = clo(lng)
succs = clo(rng)

ldp = Relation(lambda v: [Node(i, v.parse) for i in v.parse._dependents[v.id][::-1] if i < v.id])
rdp = Relation(lambda v: [Node(i, v.parse) for i in v.parse._dependents[v.id] if i > v.id])
dp = ldp | rdp
lhd = Relation(lambda v: [Node(v.head, v.parse)] if 0 < v.head < v.id else [])
rhd = Relation(lambda v: [Node(v.head, v.parse)] if v.head > v.id else [])
hd = lhd | rhd

root = mrclo(hd)
subtree = rclo(dp)
visible = mrclo(lm(ldp)) >> lng >> rclo(lhd)
"""The nodes that the last one can connect to and keep the tree projective.

The paper goes down by `lm(dp)`, which can turn right and so loses trees.
"""


def hdless(node: Node) -> bool:
    """Whether the node has no head."""
    return not node.head


def _dependents_by(relation: Relation) -> Callable[[Hashable], Relation]:
    return lambda role: relation.where(lambda dependent: dependent.role == role)


def _head_by(relation: Relation) -> Callable[[Hashable], Relation]:
    return lambda role: Relation(lambda node: relation(node) if node.role == role else [])


def _dependent_roles(relation: Relation) -> Callable[[Node], list[Hashable]]:
    return lambda node: [dependent.role for dependent in relation(node)]


def _head_roles(relation: Relation) -> Callable[[Node], list[Hashable]]:
    return lambda node: [node.role for _ in relation(node)]


ldp_by, rdp_by, dp_by = map(_dependents_by, (ldp, rdp, dp))
lhd_by, rhd_by, hd_by = map(_head_by, (lhd, rhd, hd))
ldpr, rdpr, dpr = map(_dependent_roles, (ldp, rdp, dp))
lhdr, rhdr, hdr = map(_head_roles, (lhd, rhd, hd))
