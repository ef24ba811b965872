"""Canonical form: schemata as the simple equations that an FTable takes.

Longer paths are broken up with auxiliary variables, which leaves the three forms of Blanco and
Duboué, `f = g`, `(f A) = value` and `(f A) = g`, with membership and the deferred schemata.
"""

from __future__ import annotations

from collections.abc import Iterable
from typing import Final

from lfg.model import designators as d
from lfg.model import schemata as s
from lfg.model.display import show_steps
from lfg.model.location import NOWHERE, Location
from lfg.model.regular import Regular, Sequence
from lfg.model.traversal import names
from lfg.solver.conditions import OFF_PATH, compile_test, constant, unsupported, variable_name
from lfg.solver.ftable import Deferred, Node, Source
from lfg.solver.routes import Route

SAME: Final = 0  # left = right
FOLLOW: Final = 1  # (left attribute) = right, a new auxiliary variable
ATOMIC: Final = 2  # (left attribute) = value
VALUE: Final = 3  # right, a new auxiliary variable, is the value
INCLUDE: Final = 4  # left ∈ right
DEFER: Final = 5
MARK: Final = 6
DISJUNCTION: Final = 7
ONE_OF: Final = 8  # a choice that was not written as a disjunction
ASSIGN: Final = 9  # (left attribute) = right

RESTRICTION: Final = 0
SUBSUMPTION: Final = 1
CONCATENATION: Final = 2

_TESTS: Final = (s.Operator.CONSTRAINS, s.Operator.CONSTRAINS_MEMBER, s.Operator.PRECEDES)


class Equation:
    """One canonical equation."""

    def __init__(self, op: int, source: Source, left: str, attribute: str, right: str) -> None:
        self.op = op
        self.source = source
        self.left = left
        self.attribute = attribute
        self.right = right
        self.value: Node | None = None
        self.written: d.Designator | s.Schema | None = None
        self.deferred: Deferred | None = None
        self.alternatives: list[list[Equation]] = []


class Uncertainty(Deferred):
    """The route leads from the first variable to the second. The rest serve off-path schemata."""

    def __init__(self, base: str, route: Route, target: str, key: str) -> None:
        self.route = route
        self.off_path: dict[d.Step, list[Equation]] = {}
        others: list[str] = []
        for step in route.steps:
            if step.off_path:
                self.off_path[step] = Canonicaliser("y").schemata(step.off_path)
                others += map(_binder, names(step.off_path))
        super().__init__(
            key, (base, target, *dict.fromkeys(n for n in others if n not in OFF_PATH))
        )


def _binder(name: d.Designator) -> str:
    return variable_name(d.Meta.MOTHER_NODE if isinstance(name, d.Variable) else name)


class Link(Deferred):
    """A lasting relation among its variables: restriction, subsumption or concatenation."""

    def __init__(self, kind: int, variables: list[str], excluded: Iterable[str] = ()) -> None:
        self.kind = kind
        self.excluded = frozenset(excluded)
        super().__init__(f"{kind} {' '.join(sorted(self.excluded))}", tuple(variables))


class Canonicaliser:
    """Turns schemata into equations. Set `node` to the tree node that they belong to."""

    def __init__(self, prefix: str = "x") -> None:
        self.prefix = prefix
        self.auxiliaries = 0
        self.node = 0
        self.lexical = False
        self.origin: Location = NOWHERE
        self.equations: list[Equation] = []

    def schemata(self, schemata: Iterable[s.Schema]) -> list[Equation]:
        outer, self.equations = self.equations, []
        for schema in schemata:
            self.schema(schema)
        equations, self.equations = self.equations, outer
        return equations

    def emit(self, op: int, left: str = "", attribute: str = "", right: str = "") -> Equation:
        equation = Equation(
            op, Source(self.origin, self.node, self.lexical), left, attribute, right
        )
        self.equations.append(equation)
        return equation

    def defer(self, deferred: Deferred, written: s.Schema) -> None:
        equation = self.emit(DEFER)
        equation.deferred, equation.written = deferred, written

    def auxiliary(self) -> str:
        self.auxiliaries += 1
        return f"{self.prefix}{self.auxiliaries}"

    def schema(self, schema: s.Schema) -> None:
        self.origin = schema.origin
        if isinstance(schema, s.Mark):
            self.emit(MARK, attribute=schema.name).written = schema
        elif isinstance(schema, s.Disjunction):
            equation = self.emit(DISJUNCTION)
            equation.alternatives = [self.schemata(part) for part in schema.alternatives]
        elif isinstance(schema, s.Concatenation):
            parts = [self.variable(part) for part in (*schema.parts, schema.result)]
            self.defer(Link(CONCATENATION, parts), schema)
        elif not isinstance(schema, s.Relation) or schema.operator in _TESTS:
            self.defer(compile_test(schema), schema)
        elif schema.operator is s.Operator.EQUALS:
            self.equate(schema)
        elif schema.operator is s.Operator.SUBSUMES:
            sides = [self.variable(schema.left), self.variable(schema.right)]
            self.defer(Link(SUBSUMPTION, sides), schema)
        elif schema.operator is s.Operator.MEMBER and isinstance(schema.right, d.ClosedSet):
            equation = self.emit(ONE_OF)
            for member in schema.right.members:
                option = s.Relation(s.Operator.EQUALS, schema.left, member, origin=schema.origin)
                equation.alternatives.append(self.schemata([option]))
        elif schema.operator is s.Operator.MEMBER:
            self.emit(INCLUDE, self.variable(schema.left), right=self.variable(schema.right))

    def equate(self, schema: s.Relation) -> None:
        left, right = schema.left, schema.right
        if isinstance(left, d.Restriction) or isinstance(right, d.Restriction):
            sides = [_unrestricted(left), _unrestricted(right)]
            link = Link(
                RESTRICTION, [self.variable(b) for b, _ in sides], sides[0][1] + sides[1][1]
            )
            self.defer(link, schema)
            return
        if not isinstance(left, d.Path):
            left, right = right, left
        steps, base = _flattened(left) if isinstance(left, d.Path) else ((), left)
        if isinstance(steps, Regular) or not steps:
            self.emit(SAME, self.variable(schema.left), right=self.variable(schema.right))
            return
        owner = self.follow(self.variable(base), steps[:-1])
        if isinstance(right, d.Atom | d.SemanticForm):
            self.give(self.emit(ATOMIC, owner, steps[-1]), right)
        else:
            self.emit(ASSIGN, owner, steps[-1], self.variable(right))

    def give(self, equation: Equation, value: d.Atom | d.SemanticForm) -> None:
        """Set the value that the equation makes, under the name `equation.right`."""
        equation.value, equation.written = constant(value), value
        if isinstance(value, d.SemanticForm):
            written = value.arguments + value.nonthematic
            for index, argument in enumerate(equation.value.arguments):
                if argument.slot:
                    form = equation.right = equation.right or self.auxiliary()
                    self.emit(ASSIGN, form, argument.slot, self.variable(written[index]))

    def follow(self, name: str, steps: tuple[str, ...]) -> str:
        for attribute in steps:
            name = self.emit(FOLLOW, name, attribute, self.auxiliary()).right
        return name

    def variable(self, item: d.Designator) -> str:
        """The name of a variable that stands for the designator."""
        if isinstance(item, d.Atom | d.SemanticForm):
            equation = self.emit(VALUE, right=self.auxiliary())
            self.give(equation, item)
            return equation.right
        if isinstance(item, d.Variable):
            return self.follow(_binder(item), (variable_name(item),))
        if isinstance(item, d.ClosedSet):
            name = self.auxiliary()
            for member in item.members:
                self.emit(INCLUDE, self.variable(member), right=name)
            return name
        if isinstance(item, d.Restriction):
            name = self.auxiliary()
            base, excluded = _unrestricted(item)
            written = s.Relation(s.Operator.EQUALS, d.Local(name), item)
            self.defer(Link(RESTRICTION, [name, self.variable(base)], excluded), written)
            return name
        if isinstance(item, d.InsideOut):
            return self.uncertain(item, item.base, item.steps)
        if isinstance(item, d.Path):
            steps, base = _flattened(item)
            if isinstance(steps, Regular):
                return self.uncertain(item, base, steps)
            return self.follow(self.variable(base), steps)
        if item is d.Meta.NULL:
            raise unsupported("NULL outside a semantic form", self.origin)
        return variable_name(item)

    def uncertain(self, item: d.Designator, base: d.Designator, steps: Regular) -> str:
        inward = isinstance(item, d.InsideOut)
        start, target = self.variable(base), self.auxiliary()
        key = ("inward " if inward else "") + show_steps(steps)
        written = s.Relation(s.Operator.EQUALS, item, d.Local(target))
        self.defer(Uncertainty(start, Route(steps, inward), target, key), written)
        return target


def _unrestricted(item: d.Designator) -> tuple[d.Designator, tuple[str, ...]]:
    excluded: tuple[str, ...] = ()
    while isinstance(item, d.Restriction):
        excluded += item.attributes
        item = item.base
    return item, excluded


def _flattened(item: d.Path) -> tuple[Regular | tuple[str, ...], d.Designator]:
    """The steps of nested paths as one, as attributes if they are plain, and their base."""
    steps, base = item.steps, item.base
    while isinstance(base, d.Path):
        steps, base = Sequence((base.steps, steps)), base.base
    plain = d.plain_steps(steps)
    return steps if plain is None else plain, base


def as_schema(equation: Equation) -> s.Schema:
    """An equation without alternatives, for display."""
    if isinstance(equation.written, s.Schema):
        return equation.written
    left: d.Designator = d.Atom(equation.left or equation.right)
    if equation.attribute:
        left = d.path(left, equation.attribute)
    if equation.alternatives:
        options = tuple(tuple(map(as_schema, part)) for part in equation.alternatives)
        return s.Disjunction(options)
    operator = s.Operator.MEMBER if equation.op == INCLUDE else s.Operator.EQUALS
    return s.Relation(operator, left, equation.written or d.Atom(equation.right))
