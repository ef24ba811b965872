"""An f-structure as paths with values, the same whatever its ids and the order of its sets."""

from __future__ import annotations

from typing import Any

from lfg.solver.structures import FSet, FStructure, Predicate, Value

Structure = FStructure | FSet
_MEMBER = "$"


def flatten(root: Structure) -> dict[str, str]:
    """Each path with its value. A structure is spelt out under its shortest path, and any other
    path to it has the value `-> THAT PATH`. A member of a set is `{its predicate}`."""
    homes: dict[Structure, str] = {root: ""}
    paths: dict[str, str] = {}
    queue = [root]

    def enter(owner: Structure, step: str, value: Value) -> None:
        path = f"{homes[owner]} {step}".lstrip()
        if isinstance(value, str | Predicate):
            paths[path] = str(value)
        elif value in homes:
            paths[path] = f"-> {homes[value] or '(root)'}"
        else:
            homes[value] = path
            queue.append(value)
            if not _arcs(value):
                paths[path] = "{}" if isinstance(value, FSet) else "[]"

    for structure in queue:
        namesakes: dict[str, list[Value]] = {}
        for step, value in _arcs(structure):
            if step == _MEMBER:
                namesakes.setdefault(_name(value), []).append(value)
            else:
                enter(structure, step, value)
        for name, members in sorted(namesakes.items()):
            for number in range(1, len(members) + 1):
                member = _least(members, root, homes)
                members.remove(member)
                enter(structure, f"{{{name}}}" if number == 1 else f"{{{name}#{number}}}", member)
    return dict(sorted(paths.items()))


def _arcs(structure: Structure) -> list[tuple[str, Value]]:
    arcs = list(structure.attributes.items())
    for attribute, value in arcs:  # it grows, since an argument may embed others
        if isinstance(value, Predicate):
            arcs += [(f"{attribute} {slot}", inner) for slot, inner in value.embedded]
    arcs.sort(key=lambda arc: arc[0])
    members = structure.members if isinstance(structure, FSet) else []
    return arcs + [(_MEMBER, member) for member in members]


def _name(member: Value) -> str:
    named = member if isinstance(member, str | Predicate) else member.attributes.get("PRED")
    return named.name if isinstance(named, Predicate) else named if isinstance(named, str) else ""


def _least(members: list[Value], root: Structure, homes: dict[Structure, str]) -> Value:
    """The first of some members with one name, by what they hold and what holds them."""
    if len(members) == 1:
        return members[0]
    colours = _colours(root, homes)
    return min(
        members, key=lambda m: (-1, str(m)) if isinstance(m, str | Predicate) else (colours[m], "")
    )


def _colours(root: Structure, homes: dict[Structure, str]) -> dict[Structure, int]:
    """Colour refinement: structures keep one number until their neighbours tell them apart."""
    links: dict[Structure, list[tuple[str, bool, Structure]]] = {root: []}
    signatures: dict[Structure, Any] = {}
    order = [root]
    for structure in order:
        atoms = []
        for step, value in _arcs(structure):
            if isinstance(value, str | Predicate):
                atoms.append((step, str(value)))
                continue
            if value not in links:
                order.append(value)
            links[structure].append((step, False, value))
            links.setdefault(value, []).append((step, True, structure))
        kind = (structure not in homes, homes.get(structure, ""), isinstance(structure, FSet))
        signatures[structure] = (kind, tuple(sorted(atoms)))
    distinct = 0
    while True:
        ranks = {each: rank for rank, each in enumerate(sorted(set(signatures.values())))}
        colours = {structure: ranks[each] for structure, each in signatures.items()}
        if len(ranks) == distinct:
            return colours
        distinct = len(ranks)
        for structure, around in links.items():
            near = sorted((step, inward, colours[other]) for step, inward, other in around)
            signatures[structure] = (colours[structure], tuple(near))
