"""One-line reasons for the faults of a solution."""

from __future__ import annotations

import re
from collections.abc import Iterator
from typing import NamedTuple

from lfg.model.display import show
from lfg.model.lattice import Token
from lfg.model.schemata import Schema
from lfg.solver.canonical import Link
from lfg.solver.conditions import ANY, Condition
from lfg.solver.ftable import FORM, STRUCTURE, Fault, Node, Pending, Source, distinct, find
from lfg.solver.pipeline import NumberedTree, Solution
from lfg.solver.readout import predicate
from lfg.solver.structures import Failure


class Reasons:
    """Puts faults in a linguist's words. `written` is the tree before instantiation."""

    def __init__(
        self, solution: Solution, written: NumberedTree, tokens: tuple[Token, ...]
    ) -> None:
        self.solution = solution
        self.nodes = written.nodes()
        self.spans = written.spans()
        self.tokens = tokens
        self.constituents: dict[Node, NumberedTree] = {}
        self.paths: dict[Node, tuple[Node | None, str]] = {}
        for node in self.nodes:
            row = find(solution.names[f"f{node.number}"])
            self.find_paths(row)
            if node.category:
                self.constituents.setdefault(row, node)

    def find_paths(self, root: Node) -> None:
        if root in self.paths:
            return
        self.paths[root] = (None, "")
        rows = [root]
        for row in rows:
            edges = sorted((a, find(value)) for a, value in row.attrs.items())
            for attribute, value in edges + [("", m) for m in distinct(row.members or [])]:
                if value.kind == STRUCTURE and value not in self.paths:
                    self.paths[value] = (row, attribute)
                    rows.append(value)

    def path(self, row: Node | None, *attributes: str) -> str:
        """The shortest path to a row from the root, with more attributes after it."""
        steps = list(reversed(attributes))
        row = find(row) if row else None
        while row in self.paths:
            assert row is not None
            row, attribute = self.paths[row]
            steps.append(attribute)
        return " ".join(step for step in reversed(steps) if step)

    def words(self, node: NumberedTree) -> str:
        start, end = self.spans.get(node.number, (0, 0))
        texts = [token.text for token in self.tokens[start:end]]
        return '"' + " ".join(texts if len(texts) < 7 else [*texts[:3], "...", *texts[-2:]]) + '"'

    def giver(self, source: Source | None) -> str:
        """The word or the rule that a schema came from."""
        if source is None or not source.node:
            return "the grammar"
        node = self.nodes[source.node - 1]
        if source.lexical:
            return self.words(node)
        if not node.mother:
            return "the start category"
        return f"the rule for {self.nodes[node.mother - 1].category}"

    def constituent(self, row: Node) -> NumberedTree | None:
        """The largest constituent with this f-structure, if there is one."""
        return self.constituents.get(find(row))

    def phrase(self, row: Node) -> str:
        node = self.constituent(row)
        return self.words(node) if node else ""

    def is_head(self, node: NumberedTree) -> bool:
        """Whether the node has its mother's f-structure."""
        names = self.solution.names
        return find(names[f"f{node.number}"]) is find(names[f"f{node.mother}"])

    def failure(self, fault: Fault) -> Failure:
        describe = {"clash": self.clash, "incomplete": self.incomplete}
        describe |= {"incoherent": self.incoherent, "constraint": self.constraint}
        return Failure(fault.kind, describe[fault.kind](fault))

    def clash(self, fault: Fault) -> str:
        pairs = sorted(zip(fault.values, fault.sources, strict=True), key=lambda p: _place(p[1]))
        sides = [f"{value_text(value)} from {self.giver(source)}" for value, source in pairs]
        where = self.path(fault.node, fault.attribute) or "one value"
        return f"{where} cannot be both {sides[0]} and {sides[1]}"

    def incoherent(self, fault: Fault) -> str:
        assert fault.node is not None
        words = self.phrase(fault.node.attrs[fault.attribute])
        surplus = fault.attribute + (f" ({words})" if words else "")
        if fault.values:
            owner = f"{value_text(fault.values[0])} from {self.giver(fault.sources[1])}"
            return f"{owner} takes no {surplus}"
        return f"{self.path(fault.node) or 'the clause'} has no PRED to govern its {surplus}"

    def incomplete(self, fault: Fault) -> str:
        assert isinstance(fault.detail, Pending) and isinstance(fault.detail.schema, Condition)
        assert fault.node is not None
        steps = [str(move) for move in fault.detail.schema.terms[0].moves]
        function = " ".join(steps[:-1] if steps[-1] == "PRED" else steps)
        value: Node | None = fault.node
        for attribute in function.split():
            value = value and find(value).attrs.get(attribute)
        pred = fault.node.attrs.get("PRED")
        if pred is None or not any(" ".join(a.path) == function for a in find(pred).arguments):
            return f"{self.path(fault.node, function) or 'an argument'} has no PRED"
        owner = f"{value_text(find(pred))} from {self.giver(find(pred).source)}"
        words = self.phrase(value) if value else ""
        if words:
            return f"{owner} needs a PRED in its {function} ({words})"
        if function == "SUBJ" and (governor := self.governor(fault.node)):
            return f"{owner} lacks its SUBJ, and {self.giver(governor.source)} shares none with it"
        return f"{owner} lacks its {function}"

    def governor(self, row: Node) -> Node | None:
        """The semantic form whose open complement the row is."""
        owner, attribute = self.paths.get(find(row), (None, ""))
        if owner is None or not attribute.startswith("X") or "PRED" not in owner.attrs:
            return None
        return find(owner.attrs["PRED"])

    def constraint(self, fault: Fault) -> str:
        giver = self.giver(fault.sources[0] if fault.sources else None)
        if isinstance(fault.detail, str):
            return f"the optimality order rules out the mark {fault.detail}"
        if not isinstance(fault.detail, Pending):
            return f"no alternative of {giver} can hold"
        schema = fault.detail.schema
        if isinstance(schema, Link):
            return f"{giver} concatenates something that is not an atom"
        if not isinstance(schema, Condition) or schema.written is None:
            return f"{giver} needs a path {schema.key}, and there is none"
        text = show(schema.written)
        if fault.sources[0] is not None:
            text = self.as_written(fault.sources[0], schema.written)
        return f"{giver} requires {text}{self.found(fault.detail)}"

    def as_written(self, source: Source, schema: Schema) -> str:
        """A schema with ↑ and ↓ in place of the numbers."""
        node = self.nodes[source.node - 1]
        arrows = {f"f{node.mother}": "↑", f"f{node.number}": "↑" if source.lexical else "↓"}
        arrows |= {f"n{node.mother}": "M*", f"n{node.number}": "*"}
        return re.sub(r"\b[fn]\d+\b", lambda m: arrows.get(m[0], m[0]), show(schema))

    def found(self, test: Pending) -> str:
        """What stands at the paths of a failed test."""
        facts = [self.fact(probe) for probe in probes(test)]
        facts = [fact for fact in dict.fromkeys(facts) if fact][:3]
        return f", but {' and '.join(facts)}" if facts else ""

    def fact(self, probe: Probe) -> str:
        value = probe.row
        if probe.missing:
            where = self.path(value, *probe.missing)
            return "" if value.members is not None else f"there is no {where}"
        where = self.path(probe.start, *probe.path)
        if value.kind == STRUCTURE:
            return f"there is a value for {where}" if probe.forbidden else ""
        return f"{where} is {value_text(value)} from {self.giver(value.source)}"


class Probe(NamedTuple):
    """A plain path that a test looks along, the row where it ends, and the steps not found."""

    start: Node
    path: tuple[str, ...]
    row: Node
    missing: tuple[str, ...]
    forbidden: bool


def probes(test: Pending) -> Iterator[Probe]:
    """The plain paths that made a test fail. Of a failed disjunction, every part has failed."""
    bindings = test.bindings()
    conditions = [test.schema] if isinstance(test.schema, Condition) else []
    for condition in conditions:
        if condition.op == ANY:
            conditions += condition.parts
        for term in condition.terms:
            path = tuple(move for move in term.moves if isinstance(move, str))
            if term.constant is None and path and len(path) == len(term.moves):
                row = start = find(bindings[term.variable])
                rest = path
                while rest and rest[0] in row.attrs:
                    row, rest = find(row.attrs[rest[0]]), rest[1:]
                if not (rest and condition.negated):
                    yield Probe(start, path, row, rest, condition.negated)


def _place(source: Source | None) -> int:
    return source.node if source else 0


def value_text(value: Node) -> str:
    if value.kind == FORM:
        return str(predicate(value))
    if value.kind == STRUCTURE:
        return "an f-structure" if value.members is None else "a set"
    return value.value
