"""Which attributes a summary keeps, by the path that leads to a structure.

A structure with a PRED of its own is sealed: another PRED cannot merge with it, so the context can
reach into it only along a stretch of some written path. A sight is the set of places in those
paths at which such a stretch could stand. `always` is what a sealed structure keeps on any path.
"""

from __future__ import annotations

from lfg.model.designators import MEMBER
from lfg.solver.ftable import EVERYTHING, MEMBERS, PREDICATE_NAME, SET_CHOICES
from lfg.solver.packed.footprint import ANY_SET, PICKS, POSITIONS, TREE, Footprint
from lfg.solver.propagation import LICENSED
from lfg.solver.routes import Positions


class Sight:
    """The places that can come next, as a bit mask, and their attributes."""

    def __init__(self, places: int, attributes: frozenset[str]) -> None:
        self.places = places
        self.attributes = attributes
        self.next: dict[str, Sight] = {}


class Sights:
    """The sights of one footprint, and what else it asks summaries to keep."""

    def __init__(self, footprint: Footprint, collections: frozenset[str]) -> None:
        needs = footprint.needs
        self.everything = EVERYTHING in needs
        self.all_members = self.everything or MEMBERS in needs
        self.early_choices = SET_CHOICES not in needs
        self.tree = TREE in needs
        self.positions = POSITIONS in needs
        self.flattens = PICKS not in needs
        self.thins = self.flattens and not self.all_members
        self.all_names = PREDICATE_NAME in needs
        self.names = frozenset(
            need.removeprefix(PREDICATE_NAME) for need in needs if need.startswith(PREDICATE_NAME)
        ) - {""}
        self.paths = footprint.paths
        self.labels = footprint.labels
        self.inward = footprint.inward
        # Nothing can reach a member of an unnamed set under one of these attributes.
        self.closed = frozenset() if ANY_SET in needs else collections - footprint.entered
        self.headless = frozenset(need for need in needs if need[0] != "\0")
        self.always = self.headless | {"PRED"}
        self.places: dict[str, int] = {}
        self.follow: list[int] = []
        for path in footprint.paths:
            offset = len(self.follow)
            if isinstance(path, tuple):
                attributes = list(path)
                self.follow += [1 << (offset + i) for i in range(1, len(path))] + [0] * bool(path)
            else:
                positions = Positions(path)
                attributes = [step.attribute for step in positions.steps]
                self.follow += [sum(1 << (offset + p) for p in f) for f in positions.follow]
            for index, attribute in enumerate(attributes):
                self.places[attribute] = self.places.get(attribute, 0) | 1 << (offset + index)
        self.sights: dict[int, Sight] = {}
        self.none = self.sight(0)
        self.start = self.sight((1 << len(self.follow)) - 1)

    def shows_name(self, name: str) -> bool:
        """Whether a semantic form of this name keeps it."""
        return self.all_names or name in self.names

    def shown_labels(self, labels: frozenset[str]) -> frozenset[str]:
        if not labels:
            return labels
        return frozenset([x for x in labels if x in self.labels or x.startswith(LICENSED)])

    def sight(self, places: int) -> Sight:
        sight = self.sights.get(places)
        if sight is None:
            attributes = {attribute for attribute, mask in self.places.items() if mask & places}
            sight = self.sights[places] = Sight(places, (self.always | attributes) - {MEMBER})
        return sight

    def step(self, sight: Sight, attribute: str) -> Sight:
        """The sight of the attribute's value."""
        following = sight.next.get(attribute)
        if following is None:
            here = sight.places & self.places.get(attribute, 0)
            places = 0
            for place, follow in enumerate(self.follow):
                if here >> place & 1:
                    places |= follow
            following = sight.next[attribute] = self.sight(places)
        return following

    def join(self, one: Sight, other: Sight) -> Sight:
        return one if one is other else self.sight(one.places | other.places)
