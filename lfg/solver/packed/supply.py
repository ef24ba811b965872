"""What a summary still wants, and whether any schema of the sentence could supply it.

A verb's frame with a COMP is hopeless from the start in a sentence where no rule attaches one.
"""

from __future__ import annotations

from typing import Final

from lfg.model.designators import TREE_STEPS
from lfg.solver import canonical as c
from lfg.solver.canonical import Equation, Link, Uncertainty
from lfg.solver.conditions import Condition
from lfg.solver.ftable import FORM, is_form_part
from lfg.solver.packed.summary import Summary, is_functional

Feature = tuple[str, str]
"""An attribute with an atom, or with one of the following."""

_PRESENT: Final = "\0present"
_HEADED: Final = "\0headed"  # a value with a PRED
_ANYTHING: Final = "\0anything"  # the attribute is equated with something
_UNFORESEEABLE: Final = ("", _ANYTHING)


def supplied(equations: list[Equation], under: dict[str, str] | None = None) -> set[Feature]:
    """What the equations could define. `under` maps each auxiliary variable to its attribute."""
    under = {} if under is None else under
    supply: set[Feature] = set()
    for equation in equations:
        op, attribute = equation.op, equation.attribute
        equated: tuple[str, ...] = ()
        if op == c.FOLLOW:
            under[equation.right] = attribute
            supply.add((attribute, _PRESENT))
        elif op == c.ATOMIC:
            assert equation.value is not None
            supply.update(((attribute, _PRESENT), (attribute, equation.value.value)))
        elif op == c.ASSIGN:
            supply.add((attribute, _ANYTHING))
            equated = (equation.right,)
        elif op == c.SAME or op == c.INCLUDE:
            equated = (equation.left, equation.right)
        elif isinstance(equation.deferred, Link):
            equated = equation.deferred.variables
        elif isinstance(equation.deferred, Uncertainty):
            equated = equation.deferred.variables
            route = equation.deferred.route
            supply.update([(step.attribute, _ANYTHING) for step in route.steps])
            if route.inward:
                supply.add(_UNFORESEEABLE)
            for off_path in equation.deferred.off_path.values():
                supply |= supplied(off_path)
        if attribute == "PRED":
            supply.add((under.get(equation.left, ""), _HEADED))
        elif attribute and is_form_part(attribute):
            supply.add(_UNFORESEEABLE)
        supply.update([(under[name], _ANYTHING) for name in equated if name in under])
        for alternative in equation.alternatives:
            supply |= supplied(alternative, under)
    return supply


def wanted(summary: Summary) -> list[Feature]:
    """What the summary's arguments and pending tests need somewhere in the sentence."""
    wants: list[Feature] = []
    for flags, _, _, _, _, _, _, edges, members in summary.rows:
        for attribute, target in edges:
            if attribute == "PRED" and members is None and is_functional(flags):
                for argument in summary.rows[target][2]:
                    if argument.path:
                        wants.append(
                            (argument.path[-1], _HEADED if argument.thematic else _PRESENT)
                        )
    for test in summary.deferred:
        if isinstance(test, Condition) and test.plain and not test.negated:
            value = test.terms[-1].constant
            if value is not None and value.kind != FORM:
                wants.append((test.plain[-1], value.value))
            else:
                wants.append((test.plain[-1], _PRESENT))
    return [want for want in wants if want[0] not in TREE_STEPS]


def is_met(wants: list[Feature], supply: set[Feature]) -> bool:
    for want in wants:
        if want not in supply and (want[0], _ANYTHING) not in supply:
            return _UNFORESEEABLE in supply
    return True
