"""Consequences that outlast their equation: distribution over sets, restriction, subsumption.

All are monotonic, so running them to a fixed point gives one result in any order.
"""

from __future__ import annotations

from typing import Final

from lfg.errors import LimitError
from lfg.solver.canonical import RESTRICTION, SUBSUMPTION, Link
from lfg.solver.declarations import Declarations
from lfg.solver.ftable import (
    ATOM,
    EVERYTHING,
    FORM,
    MEMBERS,
    PREDICATE_NAME,
    SET_CHOICES,
    STRUCTURE,
    FTable,
    Hidden,
    Node,
    Pending,
    distinct,
    find,
)

LICENSED: Final = "<"
"""Begins the label for a function that an argument such as `OBL OBJ` licenses from above."""

UNNAMED: Final = "\0"
"""Stands in a summary for the name of a semantic form."""

_MOST_ROUNDS: Final = 200


def propagate(table: FTable, declarations: Declarations) -> None:
    """Draw every consequence of the equations entered so far."""
    for _ in range(_MOST_ROUNDS + len(table.nodes)):
        before = table.changes
        faults = len(table.faults)
        for node in table.nodes:
            if node.forward is None:
                if node.members is not None:
                    _distribute(table, node, declarations)
                elif "PRED" in node.attrs:
                    _bind_arguments(table, node)
        if table.links:
            table.links = [link for link in table.links if _follow(table, link)]
        if table.changes == before or len(table.faults) > faults:
            return
        if len(table.nodes) > 1_000_000:
            break
    raise LimitError("the equations describe an infinite f-structure")


def _distribute(table: FTable, node: Node, declarations: Declarations) -> None:
    attributes = [a for a in node.attrs if declarations.distributes(a)]
    if "PRED" in attributes:
        attributes.sort(key=lambda attribute: attribute != "PRED")
        if node.thinned and find(node.attrs["PRED"]).kind == STRUCTURE and not table.tolerant:
            raise Hidden(MEMBERS)
    for attribute in attributes:
        for member in table.members(node):
            _copy(table, node.attrs[attribute], member, attribute)
    if not table.tolerant:
        if node.visible is not None:
            raise Hidden(EVERYTHING)
        if node.singular:
            raise Hidden(SET_CHOICES)
        if node.hides_members and node.named:
            raise Hidden(MEMBERS)
    for label in node.labels:
        if label.startswith(LICENSED):
            for member in table.members(node):
                _label(table, member, label)


def _copy(table: FTable, value: Node, owner: Node, attribute: str) -> None:
    """Say of the owner what its set says. Unnamed values form a tree, so this ends."""
    value = find(value)
    if value.kind != STRUCTURE or value.named:
        table.add(owner, attribute, value)
        return
    target = table.ensure(owner, attribute, value.source)
    if target is not value:
        for inner, part in list(value.attrs.items()):
            _copy(table, part, target, inner)
        _share_members(table, value, find(target))


def _share_members(table: FTable, source: Node, target: Node) -> None:
    if source.members is None:
        return
    for member in distinct(source.members):
        present = target.members or []
        if len(distinct([*present, member])) > len(distinct(present)):
            table.include(member, target)
    if source.hides_members and not target.hides_members and target.kind == STRUCTURE:
        target.hides_members = True
        target.members = target.members or []
        table.changes += 1


def _label(table: FTable, node: Node, label: str) -> None:
    if node.kind == STRUCTURE and label not in node.labels:
        node.labels = node.labels | {label}
        table.changes += 1


def form_name(table: FTable, form: Node) -> str:
    """The name of a semantic form."""
    if form.value == UNNAMED and not table.tolerant:
        raise Hidden(PREDICATE_NAME)
    return form.value


def _bind_arguments(table: FTable, node: Node) -> None:
    """Tie FN and ARGn to the PRED's name and functions, and license the steps of long arguments."""
    form = find(node.attrs["PRED"])
    if form.kind != FORM:
        return
    if "FN" in form.attrs:
        table.add(form, "FN", Node(ATOM, form_name(table, form)))
    for index, argument in enumerate(form.arguments):
        if form.attrs and argument.path and f"ARG{index + 1}" in form.attrs:
            value = node
            for attribute in argument.path:
                value = table.ensure(value, attribute)
            table.unify(value, form.attrs[f"ARG{index + 1}"])
        if len(argument.path) > 1:
            owner = node.attrs.get(argument.path[0])
            for attribute in argument.path[1:]:
                if owner is not None:
                    _label(table, find(owner), LICENSED + attribute)
                    owner = find(owner).attrs.get(attribute)


def _whole(table: FTable, node: Node) -> list[tuple[str, Node]]:
    if node.visible is not None and not table.tolerant:
        raise Hidden(EVERYTHING)
    return list(node.attrs.items())


def _follow(table: FTable, pending: Pending) -> bool:
    """Act on a link, and say whether it may have more to do later."""
    link = pending.schema
    assert isinstance(link, Link)
    nodes = [find(node) for node in pending.nodes]
    if link.kind == RESTRICTION:
        for source, target in ((nodes[0], nodes[1]), (nodes[1], nodes[0])):
            for attribute, value in _whole(table, find(source)):
                if attribute not in link.excluded:
                    table.name(value)
                    table.add(target, attribute, value)
    elif link.kind == SUBSUMPTION:
        _subsume(table, nodes[0], nodes[1])
    elif all(node.kind == ATOM for node in nodes[:-1]):
        joined = Node(ATOM, "".join(node.value for node in nodes[:-1]))
        joined.source = pending.source
        table.unify(nodes[-1], joined)
        return False
    return True


def _subsume(table: FTable, source: Node, target: Node) -> None:
    """Copy all of the source to the target, sharing included."""
    pairs = [(source, target)]
    copies: dict[Node, Node] = {}
    limit = len(table.nodes)
    for source, target in pairs:
        source, target = find(source), find(target)
        if source.kind != STRUCTURE:
            table.unify(target, source)
        elif source in copies:
            table.unify(copies[source], target)
        elif len(copies) <= limit:
            copies[source] = target
            for attribute, value in _whole(table, source):
                pairs.append((value, table.ensure(target, attribute)))
            if source.members is not None:
                table.members(source)
                _share_members(table, source, find(target))
