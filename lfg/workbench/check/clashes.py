"""Entries and rules whose own equations clash."""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from pathlib import Path

from lfg.model import regular as r
from lfg.model.location import Location
from lfg.model.rules import Daughter
from lfg.model.schemata import Disjunction
from lfg.model.traversal import annotation
from lfg.workbench.check.contents import Contents, Schemata, daughters
from lfg.workbench.check.names import Text, frames
from lfg.workbench.check.problems import Problem, Severity, problem
from lfg.workbench.check.solving import Clash, clash_in

_FEW = 3  # places with the same clash that are each told
_Found = tuple[Severity, str, Clash]


def check_clashes(contents: Contents) -> Iterator[Problem]:
    """A clash within a template is told once, there. So is one that many entries repeat."""
    alike: dict[object, dict[object, _Found]] = {}
    told = set()
    for found in sorted([*_in_rules(contents), *_in_entries(contents)], key=lambda each: each[0]):
        severity, _, clash = found
        key = (max(_parting(clash))[:2], clash.attribute)
        if key not in told:
            told.add(key)
            sources = frozenset(origin[:2] for origin in clash.origins)
            values = frozenset(clash.values) if clash.attribute != "PRED" else None
            alike.setdefault((severity, clash.attribute, values, sources), {})[key] = found
    for group in alike.values():
        members = list(group.values())
        for severity, subject, clash in members if len(members) <= _FEW else members[:1]:
            places = _written(clash, contents.text)
            at, more = max(_parting(clash)), ""
            if len(members) > _FEW:
                others = [{p[:2] for p in _written(each[2], contents.text)} for each in members]
                common = [p for p in places if all(p[:2] in other for other in others)]
                at = common[0] if len(common) == 1 else at
                more = "; the same clash is in several other places"
            first, second = (
                value if place[:2] == at[:2] else f"{value} ({Path(place.file).name}:{place.line})"
                for value, place in zip(clash.values, places, strict=True)
            )
            what = f"{clash.attribute or 'one value'} is both {first} and {second}{more}"
            yield problem(severity, "clash", f"the equations of {subject} clash: {what}", at)


def _written(clash: Clash, text: Text) -> list[Location]:
    """Where each of the two values is written."""
    pairs = zip(clash.values, clash.origins, strict=True)
    return [text.place(value, origin) if value.isalnum() else origin for value, origin in pairs]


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
