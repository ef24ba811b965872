"""Tests in compiled form, with negation pushed inside."""

from __future__ import annotations

from typing import Final

from lfg.errors import GrammarError
from lfg.model import designators as d
from lfg.model import schemata as s
from lfg.model.display import show
from lfg.model.location import Location
from lfg.solver.ftable import ATOM, FORM, INSTANCE, Argument, Deferred, Node, is_form_part
from lfg.solver.routes import Route

EXISTS: Final = 0
EQUALS: Final = 1
MEMBER_OF: Final = 2
CATEGORY: Final = 3
PRECEDES: Final = 4
SUBSUMES: Final = 5
ALL: Final = 6
ANY: Final = 7

_OPERATORS: Final = {
    s.Operator.EQUALS: EQUALS,
    s.Operator.CONSTRAINS: EQUALS,
    s.Operator.MEMBER: MEMBER_OF,
    s.Operator.CONSTRAINS_MEMBER: MEMBER_OF,
    s.Operator.PRECEDES: PRECEDES,
    s.Operator.SUBSUMES: SUBSUMES,
}

OFF_PATH: Final = (d.Meta.STEP_OWNER.value, d.Meta.STEP_VALUE.value)
SOME_NODE: Final = ""
"""The label of every f-structure that has a tree node."""


class Term:
    """A designator in a test: a variable or a constant, and the moves that lead on from it."""

    def __init__(self, variable: str, moves: tuple[str | Route, ...] = ()) -> None:
        self.variable = variable
        self.moves = moves
        self.constant: Node | None = None
        self.off_path: dict[d.Step, Condition] = {}

    def extended(self, *moves: str | Route) -> Term:
        term = Term(self.variable, self.moves + moves)
        term.constant, term.off_path = self.constant, dict(self.off_path)
        return term


class Condition(Deferred):
    """A test. `fault` is the kind of failure when it does not hold, and `written` its schema."""

    def __init__(
        self, op: int, terms: tuple[Term, ...] = (), parts: tuple[Condition, ...] = ()
    ) -> None:
        names = [term.variable for term in terms if term.constant is None]
        for part in [*parts, *(c for term in terms for c in term.off_path.values())]:
            names += [name for name in part.variables if parts or name not in OFF_PATH]
        super().__init__("", tuple(dict.fromkeys(names)))
        self.op = op
        self.terms = terms
        self.parts = parts
        self.negated = False
        self.category = ""
        self.fault = "constraint"
        self.written: s.Schema | None = None
        self.shorter: Condition | None = None
        self.plain: tuple[str, ...] | None = None  # the path, if it is all that is tested
        if op == EXISTS or (op == EQUALS and terms[1].constant is not None):
            steps = tuple(m for m in terms[0].moves if isinstance(m, str) and not is_form_part(m))
            if terms[0].constant is None and len(steps) == len(terms[0].moves):
                self.plain = steps

    def first_step(self) -> str | None:
        """The first attribute, if the test concerns one plain path alone."""
        if not self.terms or any(term.constant is None for term in self.terms[1:]):
            return None
        term = self.terms[0]
        if term.constant is not None or term.off_path or not term.moves:
            return None
        return term.moves[0] if isinstance(term.moves[0], str) else None

    def after_first_step(self) -> Condition:
        """The same test, said of the value of that attribute."""
        if self.shorter is None:
            term = Term(self.terms[0].variable, self.terms[0].moves[1:])
            shorter = self.shorter = Condition(self.op, (term, *self.terms[1:]))
            shorter.negated, shorter.category = self.negated, self.category
            shorter.fault, shorter.written, shorter.key = self.fault, self.written, self.key + "+"
        return self.shorter


_DEMANDS: Final[dict[tuple[str, ...], Condition]] = {}


def demand(path: tuple[str, ...]) -> Condition:
    """The test, for completeness, that a structure has this path."""
    if path not in _DEMANDS:
        condition = _DEMANDS[path] = Condition(EXISTS, (Term("f", path),))
        condition.fault, condition.key = "incomplete", "\0" + " ".join(path)
    return _DEMANDS[path]


def unsupported(what: str, origin: Location) -> GrammarError:
    return GrammarError(f"{what} is not supported", origin.file, origin.line, origin.column)


def variable_name(item: d.Designator) -> str:
    return show(item)


def arguments(form: d.SemanticForm) -> tuple[Argument, ...]:
    """The arguments of a semantic form, thematic ones first."""
    found: list[Argument] = []
    for index, item in enumerate(form.arguments + form.nonthematic):
        path = _function(item)
        slot = "" if path or item is d.Meta.NULL else f"ARG{index + 1}"
        found.append(Argument(path, slot, index < len(form.arguments)))
    return tuple(found)


def _function(item: d.Designator) -> tuple[str, ...]:
    if not isinstance(item, d.Path):
        return ()
    steps = d.plain_steps(item.steps) or ()
    if isinstance(item.base, d.Meta | d.Numbered):
        return steps
    before = _function(item.base)
    return before + steps if before and steps else ()


def constant(item: d.Atom | d.SemanticForm) -> Node:
    """A node for a written value."""
    if isinstance(item, d.Atom):
        return Node(INSTANCE if item.instantiated else ATOM, show(item))
    node = Node(FORM, item.name)
    node.arguments = arguments(item)
    return node


def compile_test(schema: s.Schema) -> Condition:
    """The schema as a test."""
    condition = _condition(schema, False)
    condition.key, condition.written = show(schema), schema
    return condition


def _all(schemata: tuple[s.Schema, ...], negated: bool) -> Condition:
    parts = tuple(_condition(schema, negated) for schema in schemata)
    return parts[0] if len(parts) == 1 else Condition(ANY if negated else ALL, parts=parts)


def _condition(schema: s.Schema, negated: bool) -> Condition:
    origin = schema.origin
    either = ALL if negated else ANY
    if isinstance(schema, s.Negation):
        return _all(schema.schemata, not negated)
    if isinstance(schema, s.Disjunction):
        return Condition(either, parts=tuple(_all(a, negated) for a in schema.alternatives))
    if isinstance(schema, s.Existential):
        return _atomic(EXISTS, (_term(schema.designator, origin),), negated)
    if isinstance(schema, s.CategoryTest):
        tests = [_category(schema, category, negated) for category in schema.categories]
        return Condition(either, parts=tuple(tests))
    if isinstance(schema, s.Concatenation):
        raise unsupported("concatenation inside a test", origin)
    if not isinstance(schema, s.Relation) or schema.operator is s.Operator.OUTSCOPES:
        return Condition(ANY if negated else ALL)  # marks and scope never fail
    op, left = _OPERATORS[schema.operator], _term(schema.left, origin)
    if op == MEMBER_OF and isinstance(schema.right, d.ClosedSet):
        tests = [_atomic(EQUALS, (left, _term(m, origin)), negated) for m in schema.right.members]
        return Condition(either, parts=tuple(tests))
    if op == EQUALS and isinstance(schema.right, d.ClosedSet):
        tests = [
            _atomic(MEMBER_OF, (_term(m, origin), left), negated) for m in schema.right.members
        ]
        return Condition(ANY if negated else ALL, parts=tuple(tests))
    right = _term(schema.right, origin)
    if op == PRECEDES:
        left, right = left.extended("PRED"), right.extended("PRED")
    if op == EQUALS and left.constant is not None:
        left, right = right, left
    value = right.constant
    if op == EQUALS and left.moves[-2:] == ("PRED", "FN") and value and value.kind == ATOM:
        left.moves, right.constant = left.moves[:-1], Node(FORM, value.value)
    return _atomic(op, (left, right), negated)


def _atomic(op: int, terms: tuple[Term, ...], negated: bool) -> Condition:
    condition = Condition(op, terms)
    condition.negated = negated
    return condition


def _category(schema: s.CategoryTest, category: str | None, negated: bool) -> Condition:
    term = _term(schema.designator, schema.origin)
    if category is None and term.moves[-1:] == ("PRED",):
        term.moves = term.moves[:-1]
    condition = _atomic(CATEGORY, (term,), negated != (category is None))
    condition.category = SOME_NODE if category is None else category
    return condition


def _term(item: d.Designator, origin: Location) -> Term:
    if isinstance(item, d.Atom | d.SemanticForm):
        term = Term("")
        term.constant = constant(item)
        return term
    if isinstance(item, d.Variable):
        return Term(d.Meta.MOTHER_NODE.value, (variable_name(item),))
    if isinstance(item, d.Restriction | d.ClosedSet):
        raise unsupported(f"{show(item)} in this place of a test", origin)
    if not isinstance(item, d.Path | d.InsideOut):
        return Term(variable_name(item))
    base = _term(item.base, origin)
    plain = d.plain_steps(item.steps) if isinstance(item, d.Path) else None
    if plain is not None:
        return base.extended(*plain)
    route = Route(item.steps, isinstance(item, d.InsideOut))
    term = base.extended(route)
    term.off_path |= {step: _all(step.off_path, False) for step in route.steps if step.off_path}
    return term
