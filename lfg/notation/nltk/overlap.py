"""Productions that can give the very same local tree, which NLTK counts once.

`NP[NUM=?n] -> N[NUM=?n]` and `NP[NUM=pl] -> N[NUM=pl]` are one analysis of a plural noun, but two
of a noun with no number. So the later production is ruled out just where the daughters, as they
stand, supply all in which the two differ.
"""

from __future__ import annotations

from collections.abc import Iterator

from lfg.model.designators import Atom, Designator, Variable, path
from lfg.model.schemata import Disjunction, Negation, Operator, Relation, Schema
from lfg.notation.nltk.syntax import Name, Production, Value

Place = tuple[int, tuple[str, ...]]
"""A path in the mother (0) or in a daughter (from 1)."""


def original(daughter: int) -> Variable:
    """Holds a daughter's own structure, apart from what the production says of it."""
    return Variable(f"daughter {daughter}")


def _places(production: Production) -> dict[Place, Value]:
    parts = enumerate((production.mother, *production.daughters))
    return {(index, steps): value for index, part in parts for steps, value in part.features}


def unless_repeated(production: Production, earlier: list[Production]) -> tuple[Schema, ...]:
    """Tests that the production does not repeat an earlier one with the same categories."""
    mine = _places(production)
    tests: list[Schema] = []
    for other in earlier:
        theirs = _places(other)
        if _may_match(mine, theirs) and _may_match(theirs, mine):
            supplied = (*_supplied(mine, theirs), *_supplied(theirs, mine))
            if all(not isinstance(s, Disjunction) or s.alternatives for s in supplied):
                tests.append(Negation(supplied, origin=production.origin))
    return tuple(tests)


def _may_match(one: dict[Place, Value], other: dict[Place, Value]) -> bool:
    """Whether the other has each place, or a variable above it, and no different atom."""
    bound: dict[Name, str] = {}
    for (index, steps), value in one.items():
        counterpart = other.get((index, steps))
        if counterpart is None:
            above = [other.get((index, steps[:n])) for n in range(1, len(steps))]
            below = isinstance(value, Name) and any(_under(p, (index, steps)) for p in other)
            if not below and not any(isinstance(name, Name) for name in above):
                return False
        elif isinstance(counterpart, str):
            atom = value if isinstance(value, str) else bound.setdefault(value, counterpart)
            if atom != counterpart:
                return False
    return True


def _under(place: Place, top: Place) -> bool:
    return place[0] == top[0] and place[1][: len(top[1])] == top[1]


def _supplied(one: dict[Place, Value], other: dict[Place, Value]) -> Iterator[Schema]:
    """Tests that the daughters bind each variable of one to what the other has in its place."""
    uses: dict[Name, list[Place]] = {}
    for place, value in one.items():
        if isinstance(value, Name):
            uses.setdefault(value, []).append(place)

    def bindings(name: Name, rest: tuple[str, ...] = ()) -> list[Designator]:
        return [path(original(index), *steps, *rest) for index, steps in uses[name] if index]

    def any_equal(left: list[Designator], right: list[Designator]) -> Schema:
        pairs = [(Relation(Operator.CONSTRAINS, a, b),) for a in left for b in right]
        return Disjunction(tuple(pairs))

    partners: dict[Name, Name] = {}
    for name, places in uses.items():
        for top in places:
            for place, value in other.items():
                if not _under(place, top):
                    continue
                if isinstance(value, str):
                    yield any_equal(bindings(name, place[1][len(top[1]) :]), [Atom(value)])
                elif place == top and partners.setdefault(value, name) != name:
                    yield any_equal(bindings(name), bindings(partners[value]))
