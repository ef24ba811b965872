"""Relations between nodes, which compose, unite and close."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Iterator

from lfg.dependency.parses import Node

Image = Callable[[Node], Iterable[Node]]


class Relation:
    """A function from a node to its related nodes. `r >> s` is r then s, and `r | s` is either."""

    def __init__(self, image: Image) -> None:
        self._image = image

    def __call__(self, node: Node) -> list[Node]:
        return list(dict.fromkeys(self._image(node)))

    def __rshift__(self, other: Image) -> Relation:
        return Relation(lambda node: (far for near in self(node) for far in other(near)))

    def __or__(self, other: Image) -> Relation:
        return Relation(lambda node: (*self(node), *other(node)))

    def where(self, test: Callable[[Node], object]) -> Relation:
        """The related nodes that pass the test."""
        return Relation(lambda node: filter(test, self(node)))


pure = Relation(lambda node: [node])


def clo(relation: Image) -> Relation:
    """The transitive closure, nearest first."""

    def reach(node: Node) -> Iterator[Node]:
        queue, seen = [node], set()
        for near in queue:
            for far in relation(near):
                if far not in seen:
                    seen.add(far)
                    queue.append(far)
                    yield far

    return Relation(reach)


def rclo(relation: Image) -> Relation:
    """The reflexive transitive closure."""
    return pure | clo(relation)


def mclo(relation: Image) -> Relation:
    """The nodes of the transitive closure from which the relation leads no further."""
    return clo(relation).where(lambda node: not list(relation(node)))


def mrclo(relation: Image) -> Relation:
    """Like `mclo`, but the node itself if the relation leads nowhere."""
    return rclo(relation).where(lambda node: not list(relation(node)))


def lm(relation: Image) -> Relation:
    """The leftmost of the related nodes."""
    return Relation(lambda node: sorted(relation(node))[:1])


def rm(relation: Image) -> Relation:
    """The rightmost of the related nodes."""
    return Relation(lambda node: sorted(relation(node))[-1:])
