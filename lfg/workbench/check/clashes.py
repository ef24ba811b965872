"""Entries and rules whose own equations clash."""

from __future__ import annotations

from collections.abc import Iterable, Iterator

from lfg.model import regular as r
from lfg.model.location import Location
from lfg.model.rules import Daughter
from lfg.model.schemata import Disjunction
from lfg.model.traversal import annotation
from lfg.workbench.check.contents import Contents, Schemata, daughters
from lfg.workbench.check.names import frames
from lfg.workbench.check.problems import Problem, Severity, problem
from lfg.workbench.check.solving import Clash, clash_in

_Found = tuple[Severity, str, Clash]


def check_clashes(contents: Contents) -> Iterator[Problem]:
    """A clash within a template is told once, there, and not for each of its callers."""
    told = set()
    found = [*_in_rules(contents), *_in_entries(contents)]
    for severity, subject, clash in sorted(found, key=lambda each: each[0]):
        at = max(_parting(clash))
        key = (at[:2], clash.attribute)
        if key not in told:
            told.add(key)
            first, second = (
                value if origin[:2] == at[:2] else f"{value} ({origin})"
                for value, origin in zip(clash.values, clash.origins, strict=True)
            )
            what = f"{clash.attribute or 'one value'} is both {first} and {second}"
            yield problem(severity, "clash", f"the equations of {subject} clash: {what}", at)


def _parting(clash: Clash) -> list[Location]:
    """The two places, within one definition, from which the two demands come."""
    chains = [[at._replace(caller=None) for at in frames(origin)[::-1]] for origin in clash.origins]
    for pair in zip(*chains, strict=False):
        if pair[0] != pair[1]:
            return list(pair)
    return [chains[0][-1]]


def _in_entries(contents: Contents) -> Iterator[_Found]:
    seen: set[object] = set()
    for cell in contents.cells:
        yield from _own(cell.schemata, "a form in an inflection class", seen)
    for schemata, lemmas in contents.entries:
        own = list(_own(schemata, f"the entry for {lemmas[0].headword}", seen))
        yield from own
        paradigms = {lemma.classes: lemma for lemma in reversed(lemmas) if lemma.classes}
        for classes, lemma in () if own else paradigms.items():
            clash = None
            for cell_schemata in contents.paradigms[classes]:
                if not (clash := clash_in([schemata + cell_schemata], choices=False)):
                    break
            if clash and not clash_in([cell_schemata]):
                origins = (lemma.origin, lemma.origin)
                yield "error", f"every form of {lemma.headword}", clash._replace(origins=origins)


def _in_rules(contents: Contents) -> Iterator[_Found]:
    seen: set[object] = set()
    for rule in contents.model.rules:
        subject = f"the rule for {rule.category}"
        annotated = [each for each in daughters(rule.daughters) if each.schemata]
        own = [found for each in annotated for found in _own(annotation(each), subject, seen)]
        yield from own
        for group in () if own or not annotated else _companions(rule.daughters):
            if len(group) > 1 and (clash := clash_in([annotation(each) for each in group])):
                yield "error", subject, clash


def _own(schemata: Schemata, subject: str, seen: set[object]) -> Iterator[_Found]:
    if clash := clash_in([schemata]):
        yield "error", subject, clash
    else:
        for clash in _dead_alternatives(schemata, seen):
            yield "warning", f"an alternative in {subject}", clash


def _dead_alternatives(schemata: Schemata, seen: set[object]) -> Iterator[Clash]:
    """Alternatives that contradict themselves.

    One that clashes with its surroundings is how a template selects, and is no fault.
    """
    for schema in schemata:
        for option in schema.alternatives if isinstance(schema, Disjunction) else ():
            key = tuple(each.origin[:3] for each in option)
            if len(option) > 1 and key not in seen:
                seen.add(key)
                clash = clash_in([option], choices=False)
                if clash and _side_by_side(_parting(clash)):
                    yield clash
            yield from _dead_alternatives(option, seen)


def _side_by_side(places: list[Location]) -> bool:
    return places[0].file == places[-1].file and abs(places[0].line - places[-1].line) < 2


def _companions(item: r.Regular) -> Iterator[list[Daughter]]:
    """For each sequence, the daughters that it always has."""
    if isinstance(item, r.Sequence | r.Shuffle):
        yield list(_obligatory(item.items))
    if isinstance(item, r.Sequence | r.Shuffle | r.Choice):
        for part in item.items:
            yield from _companions(part)
    elif isinstance(item, r.Repeat | r.Ignoring):
        yield from _companions(item.item)


def _obligatory(items: Iterable[r.Regular]) -> Iterator[Daughter]:
    for item in items:
        if isinstance(item, Daughter):
            yield item
        elif isinstance(item, r.Sequence | r.Shuffle):
            yield from _obligatory(item.items)
        elif isinstance(item, r.Repeat) and item.least:
            yield from _obligatory([item.item])
