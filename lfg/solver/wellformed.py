"""Completeness and coherence."""

from __future__ import annotations

from lfg.solver.conditions import demand
from lfg.solver.declarations import Declarations
from lfg.solver.ftable import FORM, STRUCTURE, Fault, Node, Pending, distinct, find, is_blank
from lfg.solver.propagation import LICENSED


def predicates(node: Node) -> list[Node]:
    """The node's semantic form, and those embedded in it as arguments."""
    pred = node.attrs.get("PRED")
    if pred is None or find(pred).kind != FORM:
        return []
    forms = [find(pred)]
    for form in forms:
        for value in form.attrs.values():
            if find(value).kind == FORM and find(value) not in forms:
                forms.append(find(value))
    return forms


def is_settled(forms: list[Node]) -> bool:
    """Whether there is a PRED, and later equations cannot give it more arguments."""
    return len(forms) == 1 and not any(argument.slot for argument in forms[0].arguments)


def licenses(node: Node, forms: list[Node], attribute: str) -> bool:
    """Whether the governable attribute is an argument of the node's PRED."""
    if not forms:
        return LICENSED + attribute in node.labels
    value = node.attrs.get(attribute)
    for form in forms:
        for argument in form.arguments:
            if argument.path and argument.path[0] == attribute:
                return True
            filler = form.attrs.get(argument.slot)
            if filler is not None and value is not None and find(filler) is find(value):
                return True
    return False


def requires(form: Node, path: tuple[str, ...]) -> bool:
    """Whether a structure with this PRED must have the path to be complete."""
    for argument in form.arguments:
        whole = (*argument.path, "PRED") if argument.thematic else argument.path
        if argument.path and whole[: len(path)] == path:
            return True
    return False


def incoherence(node: Node, forms: list[Node], declarations: Declarations) -> list[Fault]:
    """A fault for each governable function that the node's PRED does not take."""
    faults: list[Fault] = []
    for attribute, value in node.attrs.items():
        if declarations.governable(attribute) and not licenses(node, forms, attribute):
            sources = (find(value).source, forms[0].source if forms else None)
            faults.append(Fault("incoherent", node, attribute, tuple(forms[:1]), sources))
    return faults


def demands(
    node: Node, forms: list[Node], declarations: Declarations, spared: frozenset[str]
) -> list[Pending]:
    """The tests that make the node complete, but for the `spared` attributes.

    Arguments exist and thematic ones have a PRED, as do the values of semantic functions.
    """
    tests: list[Pending] = []
    for form in forms:
        for argument in form.arguments:
            if argument.path:
                first = argument.path[0]
                if first not in spared and (node.visible is None or first in node.visible):
                    path = (*argument.path, "PRED") if argument.thematic else argument.path
                    tests.append(Pending(demand(path), [node], form.source))
            elif argument.slot and argument.thematic:
                filler = find(form.attrs[argument.slot])
                if filler.kind == STRUCTURE and not is_blank(filler):
                    tests.append(Pending(demand(("PRED",)), [filler], form.source))
    for attribute, value in node.attrs.items():
        if attribute in declarations.semantic and attribute not in spared:
            value = find(value)
            if value.hides_members:
                tests += member_demands(distinct(value.members or []))
            elif node.members is None or not declarations.distributes(attribute):
                tests.append(Pending(demand((attribute, "PRED")), [node], value.source))
    return tests


def member_demands(members: list[Node]) -> list[Pending]:
    """The tests that these members of a semantic function each have a PRED."""
    return [Pending(demand(("PRED",)), [member], member.source) for member in members]
