"""Constraints on an attribute or a value that nothing defines."""

from __future__ import annotations

from collections.abc import Iterator, Mapping

import networkx as nx

from lfg.workbench.check.names import did_you_mean
from lfg.workbench.check.problems import Problem, Severity, problem
from lfg.workbench.check.vocabulary import Role, Use, Vocabulary

_KIND = "unsatisfiable-constraint"


def check_constraints(vocabulary: Vocabulary) -> Iterator[Problem]:
    """An error, unless the constraint is only one alternative of a disjunction."""
    attributes = _defined(vocabulary.attributes)
    for name, uses in vocabulary.attributes.items():
        if name not in attributes:
            yield from _unmet(vocabulary, name, uses, attributes, None)
    equated: nx.Graph[str] = nx.Graph(list(vocabulary.links))
    equated.add_nodes_from(vocabulary.values)
    for group in nx.connected_components(equated):
        if not vocabulary.open.isdisjoint(group):
            continue
        values: dict[str, list[Use]] = {}
        for attribute in sorted(group):
            for value, uses in _defined(vocabulary.values.get(attribute, {})).items():
                values.setdefault(value, []).extend(uses)
        for attribute in group:
            for stem in vocabulary.stems.get(attribute, ()):
                values[stem] = []
        for attribute in sorted(group.intersection(attributes)):
            for value, uses in vocabulary.values.get(attribute, {}).items():
                if value not in values:
                    yield from _unmet(vocabulary, value, uses, values, attribute)


def _defined(names: Mapping[str, list[Use]]) -> dict[str, list[Use]]:
    return {n: uses for n, uses in names.items() if any(u.role is Role.DEFINES for u in uses)}


def _unmet(
    vocabulary: Vocabulary,
    name: str,
    uses: list[Use],
    defined: Mapping[str, list[Use]],
    owner: str | None,
) -> Iterator[Problem]:
    """The tests that require an attribute, or a value of the attribute `owner`."""
    tests = [use for use in uses if use.role is Role.REQUIRES]
    if not tests:
        return
    text, is_attribute = vocabulary.text, owner is None
    places: dict[tuple[str, int], tuple[Severity, Use]] = {}
    for use in sorted(tests, key=lambda use: use.optional):
        at = vocabulary.place(name, use, is_attribute)
        places.setdefault((at.file, at.line), ("warning" if use.optional else "error", use))
    meant = text.nearest(name, defined) if len(name) > 1 else None
    what = f"defines the attribute {name}" if is_attribute else f"gives {owner} the value {name}"
    if meant and text.rarer(meant, name):
        slip = vocabulary.only_place(meant, defined[meant], is_attribute)
        if slip:
            severity, use = next(iter(places.values()))
            test = vocabulary.place(name, use, is_attribute)
            message = f"{meant} is written only here, and nothing {what}, which {test} requires"
            yield problem(severity, _KIND, message + did_you_mean(name), slip)
            return
    for severity, use in places.values():
        message = f"this constraint can never hold: nothing {what}{did_you_mean(meant)}"
        yield problem(severity, _KIND, message, vocabulary.place(name, use, is_attribute))
