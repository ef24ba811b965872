"""Checking what a summary leaves out, and finding what must stay pending."""

from __future__ import annotations

from lfg.solver.canonical import SUBSUMPTION, Link
from lfg.solver.conditions import Condition
from lfg.solver.declarations import Declarations
from lfg.solver.ftable import ATOM, STRUCTURE, Fault, FTable, Node, Pending, distinct, find
from lfg.solver.judge import FALSE, UNDECIDED, Judge
from lfg.solver.packed.sight import Sights
from lfg.solver.packed.view import ALL, NOTHING, View
from lfg.solver.pipeline import unjoined
from lfg.solver.propagation import propagate
from lfg.solver.uncertainty import Resolver, route_of, survey
from lfg.solver.wellformed import demands, incoherence, is_settled, member_demands, predicates

Root = tuple[Node, frozenset[str]]
"""A row that the context holds, and the attributes asked of it."""


class Closing:
    """Reduces a table to what is open from its roots. `counts` is false if the rest fails."""

    def __init__(self, table: FTable, declarations: Declarations, sights: Sights) -> None:
        self.table = table
        self.declarations = declarations
        self.sights = sights
        self.view = View(table, declarations, sights)
        self.counts = True
        self.tests: list[Pending] = []
        self.failed: list[tuple[Fault, list[Node]]] = []  # each with the rows that it hangs on
        self.reach: set[Node] | None = None

    def run(self, roots: list[Root]) -> None:
        """Raises Inconsistent when no context could mend the table."""
        table = self.table
        while True:
            propagate(table, self.declarations)
            if table.tolerant:
                self.drop_surplus()
            if self.sights.flattens:
                self.flatten(roots)
            self.view = View(table, self.declarations, self.sights)
            for node, asked in roots:
                self.view.show(node, self.sights.start, asked)
            blocked = self.widen()
            ready = [pending for pending in table.uncertainties if pending not in blocked]
            if not ready:
                break
            table.uncertainties = blocked
            Resolver(table, self.declarations, ready, early=bool(self.view.open)).run()
        live = [link for link in table.links if self.is_live(link)]
        self.failed += [(f, []) for f in unjoined([k for k in table.links if k not in live])]
        table.links, table.tests = live, self.tests
        self.check_coherence()
        for fault, rows in self.failed:
            if table.tolerant or not any(row in self.within_reach() for row in rows):
                table.fail(fault)
            self.counts = False
        self.mark_shadows()

    def within_reach(self) -> set[Node]:
        if self.reach is None:
            self.reach = self.view.within_reach()
        return self.reach

    def widen(self) -> list[Pending]:
        """Open what pending schemata depend on. Returns the uncertainties that must wait."""
        view = self.view
        blocked: list[Pending] = []
        version = -1
        while version != view.version:
            version = view.version
            view.show_owners()
            for link in self.table.links:
                if self.is_live(link):
                    for node in link.nodes:
                        view.show(node, self.sights.start, ALL)
            for pending in self.table.uncertainties:
                if pending not in blocked and self.must_wait(pending):
                    blocked.append(pending)
                    for node in pending.nodes:
                        view.show(node, self.sights.start)
            if version == view.version:
                self.judge()
        return blocked

    def is_live(self, link: Pending) -> bool:
        assert isinstance(link.schema, Link)
        rows = [find(node) for node in link.nodes]
        if link.schema.kind == SUBSUMPTION:
            rows = rows[:1]
            for row in rows:
                values = distinct(list(row.attrs.values()))
                rows += [value for value in values if value.kind == STRUCTURE and value not in rows]
        return any(row in self.view.open for row in rows)

    def must_wait(self, pending: Pending) -> bool:
        """Whether the context could still change which paths there are."""
        passed = [node for node, _ in survey(self.table, self.declarations, pending)]
        if self.sights.early_choices and route_of(pending).finite:
            passed = [node for node in passed if node.members is not None]
        return any(node in self.view.open for node in passed)

    def judge(self) -> None:
        """Sort the tests into passed, failed and pending, and pin what the last have read."""
        view = self.view
        judge = Judge(self.table, self.declarations)
        judge.open, judge.names = view.open, self.sights.names
        judge.foresees = not self.table.tolerant
        self.tests, self.failed = [], []
        pins: list[tuple[Node, str]] = []
        for test in self.table.tests + self.obligations():
            test = self.shortened(test)
            condition = test.schema
            assert isinstance(condition, Condition)
            judge.reads, judge.assumed = [], []
            verdict = judge.verdict(condition, test.bindings())
            if verdict == FALSE:
                self.failed.append((Fault(condition.fault), judge.assumed))
            elif verdict == UNDECIDED:
                self.tests.append(test)
                pins += [(find(node), "") for node in test.nodes] + judge.reads
        for node, attribute in pins:
            view.pin(node, attribute)

    def shortened(self, test: Pending) -> Pending:
        """The test, moved along its path as far as is certain, so that it holds on to less."""
        while True:
            condition = test.schema
            assert isinstance(condition, Condition)
            attribute = condition.first_step()
            if attribute is None or attribute == "PRED":
                return test
            node = find(test.nodes[0])
            value = node.attrs.get(attribute)
            if value is None or node.members is not None:
                return test
            if node in self.view.open and not find(value).named:
                return test
            test = Pending(condition.after_first_step(), [value])

    def obligations(self) -> list[Pending]:
        """The completeness tests of all that is about to be left out."""
        opened = self.view.open
        tests: list[Pending] = []
        for node in self.table.nodes:
            if node.forward is not None or not node.functional or not node.attrs:
                continue
            kept = opened.get(node, NOTHING)
            if kept is not None:
                forms = predicates(node) if node.members is None else []
                tests += demands(node, forms, self.declarations, kept)
            for attribute in self.declarations.semantic:
                if attribute in node.attrs and (kept is None or attribute in kept):
                    members = distinct(find(node.attrs[attribute]).members or [])
                    tests += member_demands([m for m in members if m not in opened])
        return tests

    def check_coherence(self) -> None:
        for node in self.table.nodes:
            if node.forward is None and node.functional and node.members is None and node.attrs:
                forms = predicates(node)
                settled = is_settled(forms)
                if settled or node not in self.view.open:
                    for fault in incoherence(node, forms, self.declarations):
                        self.failed.append((fault, [] if settled else [node]))

    def drop_surplus(self) -> None:
        """Count each ungoverned function once, and leave its value to be judged as it stands."""
        for node in self.table.nodes:
            if node.forward is None and node.functional and node.members is None and node.attrs:
                forms = predicates(node)
                if is_settled(forms):
                    for fault in incoherence(node, forms, self.declarations):
                        self.table.fail(fault)
                        del node.attrs[fault.attribute]

    def mark_shadows(self) -> None:
        opened = self.view.open
        for node in self.table.nodes:
            kept = opened.get(node, NOTHING)
            if kept is None or node.forward is not None:
                continue
            for attribute, value in node.attrs.items():
                if value.kind != ATOM and attribute not in kept:
                    value = find(value)
                    if value in opened and value.kind == STRUCTURE and node in self.within_reach():
                        value.shadowed = True

    def flatten(self, roots: list[Root]) -> None:
        """Replace each set within a set by its members, so that all bracketings are one class."""
        table = self.table
        rows = [node for node in table.nodes if node.forward is None]
        if not any(find(m).members for node in rows for m in node.members or []):
            return
        uses: dict[Node, int] = {}
        pending = table.tests + table.uncertainties + table.links
        held = [root for root, _ in roots] + [node for item in pending for node in item.nodes]
        held += [v for node in rows for v in [*node.attrs.values(), *(node.members or [])]]
        for node in held:
            uses[find(node)] = uses.get(find(node), 0) + 1
        for node in rows:
            members = distinct(node.members or [])
            inner = [m for m in members if m.members and m is not node and uses[m] == 1]
            for member in inner:
                if not member.shadowed and node not in distinct(member.members or []):
                    members.remove(member)
                    members += member.members or []
                    node.members = members
                    node.thinned = node.thinned or member.thinned
