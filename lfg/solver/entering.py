"""Entering canonical equations into an FTable."""

from __future__ import annotations

from lfg.solver import canonical as c
from lfg.solver.canonical import Equation, Link, Uncertainty
from lfg.solver.ftable import ATOM, Fault, FTable, Node, Pending, Source


def enter(table: FTable, equations: list[Equation], names: dict[str, Node], position: int) -> None:
    """Enter the equations, binding new variables in `names`.

    `position` is the place in the sentence of the semantic forms that they make.
    """
    for equation in equations:
        op = equation.op
        if op == c.ATOMIC:
            owner = bound(table, names, equation.left, equation.source)
            value = names[equation.right] = _value(table, equation, position)
            table.add(owner, equation.attribute, value)
        elif op == c.FOLLOW:
            owner = bound(table, names, equation.left, equation.source)
            names[equation.right] = table.ensure(owner, equation.attribute, equation.source)
        elif op == c.SAME or op == c.ASSIGN or op == c.INCLUDE:
            left = bound(table, names, equation.left, equation.source)
            right = bound(table, names, equation.right, equation.source)
            if op == c.SAME:
                table.unify(left, right)
            elif op == c.ASSIGN:
                table.add(left, equation.attribute, right)
                table.name(right)
            else:
                table.include(left, right)
        elif op == c.VALUE:
            names[equation.right] = _value(table, equation, position)
        elif op == c.MARK:
            table.marks.append(equation.attribute)
        elif op == c.DEFER:
            _defer(table, equation, names)
        elif not equation.alternatives:
            table.fail(Fault("constraint", sources=(equation.source,)))
        else:
            choice = table.choose(len(equation.alternatives))
            if op == c.DISJUNCTION:
                table.disjuncts.append(choice)
            enter(table, equation.alternatives[choice], names, position)


def bound(table: FTable, names: dict[str, Node], name: str, source: Source | None) -> Node:
    """The node of a variable, made at its first use."""
    node = names.get(name)
    if node is None:
        node = names[name] = table.new()
        node.source = source
    return node


def _value(table: FTable, equation: Equation, position: int) -> Node:
    written = equation.value
    assert written is not None
    if written.kind == ATOM:
        written.source = equation.source
        return written
    node = table.new(written.kind, written.value)
    node.arguments, node.position, node.source = written.arguments, position, equation.source
    return node


def _defer(table: FTable, equation: Equation, names: dict[str, Node]) -> None:
    deferred = equation.deferred
    assert deferred is not None
    nodes = [bound(table, names, name, equation.source) for name in deferred.variables]
    pending = Pending(deferred, nodes, equation.source)
    if isinstance(deferred, Uncertainty):
        table.uncertainties.append(pending)
    elif isinstance(deferred, Link):
        table.links.append(pending)
    else:
        table.tests.append(pending)
