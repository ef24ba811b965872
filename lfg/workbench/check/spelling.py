"""Attributes and values that are written once, and are one letter from another."""

from __future__ import annotations

from collections.abc import Callable, Iterator, Mapping

from lfg.model.grammar import GrammarModel
from lfg.workbench.check.names import did_you_mean, in_series, one_apart
from lfg.workbench.check.problems import Problem, problem
from lfg.workbench.check.vocabulary import Use, Vocabulary

_MANY = 15


def check_spelling(model: GrammarModel, vocabulary: Vocabulary) -> Iterator[Problem]:
    """A declared name is no slip, nor is a word of the lexicon among other words."""
    declared = {*model.features, *model.nondistributive, *model.semantic_functions}
    declared.update(name for name in vocabulary.attributes if name in model.governable)
    yield from _slips(vocabulary, vocabulary.attributes, None, lambda name, _: name in declared)
    for attribute, values in vocabulary.values.items():
        feature = model.features.get(attribute)
        if (not feature or feature.values is None) and not _holds_words(values):
            yield from _slips(
                vocabulary, values, attribute, lambda *names: all(map(model.lexicon.lists, names))
            )


def _holds_words(values: Mapping[str, list[Use]]) -> bool:
    """Whether an attribute has many values that are each used once, as a gloss has."""
    rare = sum(len(uses) == 1 for uses in values.values())
    return rare > _MANY and 2 * rare > len(values)


def _slips(
    vocabulary: Vocabulary,
    names: Mapping[str, list[Use]],
    owner: str | None,
    intended: Callable[[str, str], bool],
) -> Iterator[Problem]:
    text, is_attribute = vocabulary.text, owner is None
    for name, uses in names.items():
        close = [other for other in names if _confusable(name, other) and not intended(name, other)]
        at = vocabulary.only_place(name, uses, is_attribute) if close else None
        if at is None:
            continue
        commoner = [
            other
            for other in close
            if not vocabulary.only_place(other, names[other], is_attribute)
            or text.mentions(other) > text.mentions(name) == 1
            or (set(name) == set(other) and text.rarer(name, other))
        ]
        if meant := text.nearest(name, commoner):
            what = f"the attribute {name}" if is_attribute else f"the value {name} of {owner}"
            yield problem(
                "warning", "spelling", f"{what} is used only here{did_you_mean(meant)}", at
            )


def _confusable(name: str, other: str) -> bool:
    """No name is taken for a single letter, or for another of its series."""
    if not one_apart(name, other) or (len(other) < 2 and name.lower() != other.lower()):
        return False
    return not in_series(name, other)
