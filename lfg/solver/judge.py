"""Judging tests on an FTable that may still grow."""

from __future__ import annotations

from collections.abc import Callable
from typing import Final

from lfg.model.designators import MEMBER, Step
from lfg.solver import conditions as c
from lfg.solver.conditions import Condition, Term
from lfg.solver.declarations import Declarations
from lfg.solver.ftable import (
    ATOM,
    FORM,
    PREDICATE_NAME,
    STRUCTURE,
    FTable,
    Hidden,
    Node,
    distinct,
    find,
    is_blank,
    is_form_part,
)
from lfg.solver.propagation import UNNAMED, form_name
from lfg.solver.routes import Route
from lfg.solver.wellformed import is_settled, licenses, predicates, requires

FALSE: Final = 0
UNDECIDED: Final = 1
TRUE: Final = 2
_TOO_HARD: Final = 3

Then = Callable[[Node], int]


class Judge:
    """Gives a verdict that no later equation can change, or UNDECIDED.

    `open` maps each row that may still change to the attributes it may gain, or None for any.
    On a finished table it is empty. Of a set, a positive test must hold of every member and a
    negative one must match none.
    """

    def __init__(self, table: FTable, declarations: Declarations) -> None:
        self.table = table
        self.declarations = declarations
        self.open: dict[Node, frozenset[str] | None] = {}
        self.names: frozenset[str] = frozenset()  # of the semantic forms that keep their names
        self.foresees = False  # take completeness and coherence as given, to decide sooner
        self.reads: list[tuple[Node, str]] = []
        self.assumed: list[Node] = []  # rows taken to be finished

    def verdict(self, condition: Condition, names: dict[str, Node]) -> int:
        op = condition.op
        if op == c.ALL or op == c.ANY:
            decisive = FALSE if op == c.ALL else TRUE
            result = TRUE - decisive
            for part in condition.parts:
                verdict = self.verdict(part, names)
                if verdict == decisive:
                    return verdict
                if verdict == UNDECIDED:
                    result = verdict
            return result
        verdict = self.plainly(condition, names) if condition.plain is not None else _TOO_HARD
        if verdict == _TOO_HARD:
            verdict = self.search(condition, names)
        return TRUE - verdict if condition.negated else verdict

    def plainly(self, condition: Condition, names: dict[str, Node]) -> int:
        """A short cut for the commonest test: one plain path that meets no set."""
        node = find(names[condition.terms[0].variable])
        path = condition.plain or ()
        for index, attribute in enumerate(path):
            if node.members is not None:
                return _TOO_HARD
            self.reads.append((node, attribute))
            value = self.table.get(node, attribute)
            if self.foresees and condition.op == c.EXISTS and condition.fault != "incomplete":
                forms = predicates(node) if node.functional else []
                if is_settled(forms) and requires(forms[0], path[index:]):
                    return TRUE
            if value is None:
                return self.lacking(node, attribute)
            node = value
        constant = condition.terms[-1].constant
        return TRUE if constant is None else self.equal(node, constant)

    def search(self, condition: Condition, names: dict[str, Node]) -> int:
        op = condition.op
        search = Search(self, names, not condition.negated)
        terms = condition.terms

        def with_left(left: Node) -> int:
            if op == c.EXISTS:
                return TRUE
            if op == c.CATEGORY:
                return TRUE if condition.category in left.labels else self.lacking(left)
            return search.each(terms[1], lambda right: self.relate(op, left, right))

        return search.each(terms[0], with_left)

    def lacking(self, node: Node, attribute: str = "") -> int:
        """The verdict on something that the row does not have now."""
        if node.kind != STRUCTURE and (node.kind != FORM or not is_form_part(attribute)):
            return FALSE
        if self.foresees and node.functional and self.declarations.governable(attribute):
            forms = predicates(node)
            if is_settled(forms) and not licenses(node, forms, attribute):
                return FALSE
        self.reads.append((node, attribute))
        if node in self.open:
            attributes = self.open[node]
            if attributes is None or not attribute or attribute in attributes:
                return UNDECIDED
        self.assumed.append(node)
        return FALSE

    def relate(self, op: int, left: Node, right: Node) -> int:
        if op == c.EQUALS:
            return self.equal(left, right)
        if op == c.SUBSUMES:
            return self.subsumes(left, right, set())
        if op == c.PRECEDES:
            if left.kind == FORM and right.kind == FORM:
                return TRUE if 0 <= left.position < right.position else FALSE
            return min(UNDECIDED if n.kind == FORM else self.lacking(n) for n in (left, right))
        self.reads.append((right, MEMBER))
        verdicts = [self.equal(left, member) for member in self.table.members(right)]
        return TRUE if TRUE in verdicts else max([self.lacking(right), *verdicts])

    def equal(self, left: Node, right: Node) -> int:
        """Whether two values are the same. The instance of a symbol or a form plays no part."""
        if left is right:
            return TRUE
        if left.kind == STRUCTURE and right.kind == STRUCTURE:
            return min(self.lacking(left), self.lacking(right))
        if left.kind == STRUCTURE or right.kind == STRUCTURE:
            unknown, value = (left, right) if left.kind == STRUCTURE else (right, left)
            return self.lacking(unknown) if is_blank(unknown) or value.kind == FORM else FALSE
        if left.kind != right.kind:
            return FALSE
        if left.kind == FORM:
            if left.arguments and right.arguments and left.arguments != right.arguments:
                return FALSE
            if UNNAMED in (left.value, right.value) and not self.table.tolerant:
                name = (left.value + right.value).replace(UNNAMED, "")
                if name not in self.names:
                    raise Hidden(PREDICATE_NAME + name)
        return TRUE if left.value == right.value else FALSE

    def subsumes(self, left: Node, right: Node, seen: set[tuple[Node, Node]]) -> int:
        if left.kind != STRUCTURE:
            return self.equal(left, right)
        if left is right or (left, right) in seen:
            return TRUE
        seen.add((left, right))
        verdict = TRUE - self.lacking(left)
        for attribute, value in left.attrs.items():
            self.reads += [(left, attribute), (right, attribute)]
            other = self.table.get(right, attribute)
            if other is None:
                verdict = min(verdict, self.lacking(right, attribute))
            else:
                verdict = min(verdict, self.subsumes(find(value), other, seen))
        for member in self.table.members(left):
            self.reads.append((left, MEMBER))
            verdict = min(verdict, self.relate(c.MEMBER_OF, member, right))
        return verdict


class Search:
    """Follows the paths of one test. `every` says whether all members of a set must pass."""

    def __init__(self, judge: Judge, names: dict[str, Node], every: bool) -> None:
        self.judge = judge
        self.table = judge.table
        self.names = names
        self.every = every

    def each(self, term: Term, then: Then) -> int:
        """The verdict of `then` on what the term designates."""
        start = term.constant if term.constant is not None else find(self.names[term.variable])
        return self.walk(term, 0, start, then)

    def walk(self, term: Term, index: int, node: Node, then: Then) -> int:
        if index == len(term.moves):
            return then(node)
        move = term.moves[index]
        if isinstance(move, Route):
            return self.travel(
                term, move, 0, node, [], lambda n: self.walk(term, index + 1, n, then)
            )
        if move == "PRED" and index + 1 < len(term.moves):
            function = _function(node, term.moves[index + 1])
            if function:
                self.judge.reads.append((node, move))
                return self.walk(
                    Term("", function), 0, node, lambda n: self.walk(term, index + 2, n, then)
                )
        if self.is_spread(node, move):
            return self.spread(node, lambda member: self.walk(term, index, member, then))
        value = self.value(node, move)
        if value is None:
            return self.judge.lacking(node, move)
        return self.walk(term, index + 1, value, then)

    def value(self, node: Node, attribute: str) -> Node | None:
        if node.kind == FORM and attribute == "FN":
            return Node(ATOM, form_name(self.table, node))
        self.judge.reads.append((node, attribute))
        return self.table.get(node, attribute)

    def is_spread(self, node: Node, attribute: str) -> bool:
        return node.members is not None and self.judge.declarations.distributes(attribute)

    def spread(self, node: Node, then: Then, seen: tuple[Node, ...] = ()) -> int:
        """The verdict over the members of a set, and of the sets within it."""
        self.judge.reads.append((node, MEMBER))
        verdicts = [
            then(member) if member.members is None else self.spread(member, then, (*seen, node))
            for member in self.table.members(node)
            if member is not node and member not in seen
        ]
        if not self.every:
            return TRUE if TRUE in verdicts else max([self.judge.lacking(node), *verdicts])
        return FALSE if FALSE in verdicts else min([TRUE - self.judge.lacking(node), *verdicts])

    def travel(
        self, term: Term, route: Route, state: int, node: Node, trail: list[Node], then: Then
    ) -> int:
        """The best verdict over the route's paths. A loop visits no structure twice."""
        verdict = then(node) if route.final[state] else FALSE
        transitions = route.transitions[state]
        spread = [] if route.inward else [t for t in transitions if t.step.attribute != MEMBER]
        spread = [t for t in spread if self.is_spread(node, t.step.attribute)]

        def from_here(owner: Node, among_members: bool) -> int:
            best = FALSE
            for transition in transitions:
                if best != TRUE and (transition in spread) == among_members:
                    values, rest = self.neighbours(route, owner, transition.step.attribute)
                    best = max(best, rest)
                    passed = [*trail, owner] if transition.loops else trail
                    for value in values:
                        ends = (value, owner) if route.inward else (owner, value)
                        allowed = self.off_path(term, transition.step, ends[0], ends[1])
                        if allowed == FALSE:
                            continue
                        if transition.loops and value in passed:
                            onward = then(value) if route.final[transition.target] else FALSE
                            if transition.straight is not None:
                                after = transition.straight.target
                                onward = max(
                                    onward, self.travel(term, route, after, value, trail, then)
                                )
                        else:
                            onward = self.travel(
                                term, route, transition.target, value, passed, then
                            )
                        best = max(best, min(allowed, onward))
            return best

        if verdict != TRUE:
            verdict = max(verdict, from_here(node, False))
        if verdict != TRUE and spread:
            verdict = max(verdict, self.spread(node, lambda member: from_here(member, True)))
        return verdict

    def neighbours(self, route: Route, node: Node, attribute: str) -> tuple[list[Node], int]:
        """Where a step leads now, and the verdict on where it may yet lead."""
        judge = self.judge
        if route.inward:
            found = owners(self.table, judge.declarations, node, attribute, not route.picks)
            judge.reads += [(owner, attribute) for owner in found]
            sets = [] if route.picks else containers(self.table, node)
            judge.reads += [(collection, MEMBER) for collection in sets]
            return found, max(judge.lacking(inner) for inner in [node, *sets])
        if attribute == MEMBER:
            judge.reads.append((node, MEMBER))
            return self.table.members(node), judge.lacking(node)
        value = self.value(node, attribute)
        return ([], judge.lacking(node, attribute)) if value is None else ([value], FALSE)

    def off_path(self, term: Term, step: Step, owner: Node, value: Node) -> int:
        if not step.off_path:
            return TRUE
        names = self.names | {c.OFF_PATH[0]: owner, c.OFF_PATH[1]: value}
        return self.judge.verdict(term.off_path[step], names)


def _function(node: Node, slot: str | Route) -> tuple[str, ...]:
    """The function that fills `ARGn` of the node's PRED, if one does."""
    form = node.attrs.get("PRED")
    if form is None or not isinstance(slot, str) or slot == "FN" or not is_form_part(slot):
        return ()
    arguments = find(form).arguments
    return arguments[int(slot[3:]) - 1].path if 0 < int(slot[3:]) <= len(arguments) else ()


def containers(table: FTable, node: Node) -> list[Node]:
    """The sets that hold the node, however deeply."""
    found = [node]
    for inner in found:
        found += [outer for outer in _holders(table, inner) if outer not in found]
    return found[1:]


def _holders(table: FTable, node: Node) -> list[Node]:
    return [
        n for n in table.nodes if n.members and n.forward is None and node in distinct(n.members)
    ]


def owners(
    table: FTable, declarations: Declarations, node: Node, attribute: str, through_sets: bool
) -> list[Node]:
    """The structures whose attribute is the node or, with `through_sets`, a set that holds it."""
    if node.kind != STRUCTURE:
        return []
    if attribute == MEMBER:
        return _holders(table, node)
    values = [node, *containers(table, node)] if through_sets else [node]
    spread = declarations.distributes(attribute)
    return [
        owner
        for owner in table.nodes
        if attribute in owner.attrs
        and owner.forward is None
        and find(owner.attrs[attribute]) in values
        and not (spread and owner.members is not None)
    ]
