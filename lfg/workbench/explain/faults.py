"""The faults of a nearest miss, each traced to its words and lines."""

from __future__ import annotations

from collections.abc import Iterator
from itertools import islice

from lfg.solver.ftable import STRUCTURE, Fault, Node, Pending, Source, find
from lfg.solver.pipeline import NumberedTree
from lfg.solver.reasons import Reasons, probes, value_text
from lfg.workbench.explain.findings import Detail, Finding, trail

_MOST_FAULTS = 3


def fault_findings(reasons: Reasons, faults: tuple[Fault, ...]) -> list[Finding]:
    """A finding for each of the first distinct faults."""
    findings: dict[str, Finding] = {}
    for fault in faults:
        if len(findings) == _MOST_FAULTS:
            break
        message = reasons.failure(fault).message
        if message not in findings:
            details = tuple(dict.fromkeys(_details(reasons, fault)))
            if fault.kind in ("incomplete", "incoherent"):
                details += tuple(_loose_phrases(reasons))
            findings[message] = Finding(fault.kind, message, details)
    return list(findings.values())


def _details(reasons: Reasons, fault: Fault) -> Iterator[Detail]:
    if fault.kind == "clash":
        pairs = zip(fault.values, fault.sources, strict=True)
        for value, source in sorted(pairs, key=lambda pair: pair[1].node if pair[1] else 0):
            yield _from(reasons, value_text(value), source)
        if fault.attribute == "PRED":
            yield from _heads_joined(reasons, fault)
        yield from _attachment(reasons, fault.node)
    elif fault.kind == "incoherent":
        assert fault.node is not None
        if fault.values:
            yield _from(reasons, value_text(fault.values[0]), fault.sources[1])
        value = find(fault.node.attrs[fault.attribute])
        yield from _attachment(reasons, value) or [_from(reasons, fault.attribute, value.source)]
    elif fault.sources and fault.sources[0] is not None:
        yield _from(reasons, "the requirement", fault.sources[0])
        yield from _at_the_path(reasons, fault)
        if fault.kind == "incomplete" and fault.node and (form := reasons.governor(fault.node)):
            yield _from(reasons, f"its governor {value_text(form)}", form.source)


def _from(reasons: Reasons, what: str, source: Source | None) -> Detail:
    if source is None or not source.node:
        return Detail(f"{what} comes from the grammar")
    leaf = reasons.nodes[source.node - 1].leaf
    entry = [leaf.entry.origin] if leaf and source.lexical else []
    return Detail(f"{what} comes from {reasons.giver(source)}", trail(*entry, source.origin))


def _attachment(reasons: Reasons, row: Node | None) -> list[Detail]:
    """The daughter that makes a constituent's f-structure a part of another."""
    node = reasons.constituent(row) if row else None
    if node is None or not node.mother or not node.schemata:
        return []
    mother = reasons.nodes[node.mother - 1].category
    text = f"{reasons.words(node)} is {reasons.path(row) or 'unattached'} by the rule for {mother}"
    return [Detail(text, trail(node.schemata[0].origin))]


def _loose_phrases(reasons: Reasons) -> Iterator[Detail]:
    """The first constituents with a PRED that no equation puts into their mother's f-structure."""
    rows = ((node, find(reasons.solution.names[f"f{node.number}"])) for node in reasons.nodes[1:])
    loose = (n for n, row in rows if "PRED" in row.attrs and reasons.paths[row][0] is None)
    for node in islice((node for node in loose if not reasons.is_head(node)), 2):
        mother = reasons.nodes[node.mother - 1].category
        text = f"nothing joins the {node.category} {reasons.words(node)} to its {mother}"
        yield Detail(text, trail(*(schema.origin for schema in node.schemata[:1])))


def _heads_joined(reasons: Reasons, fault: Fault) -> Iterator[Detail]:
    """The sisters by which two words came to head one f-structure."""
    lines: list[list[NumberedTree]] = []
    for source in fault.sources:
        lines.append([])
        number = source.node if source else 0
        while number:
            lines[-1].insert(0, reasons.nodes[number - 1])
            number = reasons.nodes[number - 1].mother
    for one, other in zip(*lines, strict=False):
        if one is not other:
            for node in sorted((one, other), key=lambda node: node.number):
                mother = reasons.nodes[node.mother - 1].category
                role = "shares the f-structure of" if reasons.is_head(node) else "is attached in"
                text = f"the {node.category or 'e'} {reasons.words(node)} {role} its {mother}"
                yield Detail(text, trail(*(schema.origin for schema in node.schemata[:1])))
            return


def _at_the_path(reasons: Reasons, fault: Fault) -> Iterator[Detail]:
    """What a test found: a value, or the words that should have given one."""
    for probe in islice(probes(fault.detail), 3) if isinstance(fault.detail, Pending) else ():
        if probe.missing:
            if fault.kind != "incomplete" or probe.row is not probe.start:
                yield from _heads(reasons, probe.row, probe.missing[0])
        elif probe.row.kind != STRUCTURE:
            yield _from(reasons, f"{probe.path[-1]} {value_text(probe.row)}", probe.row.source)
        else:
            yield from _attachment(reasons, probe.row)


def _heads(reasons: Reasons, row: Node, attribute: str) -> Iterator[Detail]:
    nodes = [n for n in reasons.nodes if find(reasons.solution.names[f"f{n.number}"]) is row]
    told: set[int] = set()
    for node in nodes:
        if node.leaf and node.leaf.first not in told and any(map(str.isalnum, node.leaf.text)):
            told.add(node.leaf.first)
            text = f"{reasons.words(node)} gives no {attribute}"
            yield Detail(text, trail(node.leaf.entry.origin))


def bracketed(tree: NumberedTree) -> str:
    """The tree on one line. Of a chain of single daughters only the top and the word are shown."""
    spans = tree.spans()
    pieces: list[str] = []
    stack: list[NumberedTree | str] = [tree]
    while stack:
        node = stack.pop()
        if isinstance(node, str):
            pieces.append(node)
            continue
        pieces.append(f"[{node.category} ")
        while len(children := [c for c in node.children if c.number in spans]) == 1:
            node = children[0]
        stack.append(f"{node.word or ''}]")
        stack += [part for child in reversed(children) for part in (child, " ")][:-1]
    return "".join(pieces)
