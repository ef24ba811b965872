"""Breaches of a feature declaration."""

from __future__ import annotations

from collections.abc import Iterator

from lfg.model.grammar import GrammarModel
from lfg.solver.declarations import Declarations
from lfg.workbench.check.names import did_you_mean
from lfg.workbench.check.problems import Problem, problem
from lfg.workbench.check.vocabulary import Use, Vocabulary


def check_features(model: GrammarModel, vocabulary: Vocabulary) -> Iterator[Problem]:
    """Where all features must be declared, PRED and the functions are exempt."""
    features, text = model.features, vocabulary.text
    if not features:
        return
    governable = Declarations(model).governable
    known = {"PRED", *features, *model.semantic_functions, *model.nondistributive}
    known.update(name for feature in features.values() for name in feature.attributes or ())
    known.update(filter(governable, vocabulary.attributes))

    def breaches(name: str, uses: list[Use], attribute: bool, message: str) -> Iterator[Problem]:
        for at in {vocabulary.place(name, use, attribute)._replace(caller=None) for use in uses}:
            yield problem("error", "feature-declaration", message, at)

    for name, uses in vocabulary.attributes.items():
        if name not in known and model.all_features_declared:
            hint = did_you_mean(text.nearest(name, known))
            yield from breaches(name, uses, True, f"the attribute {name} is not declared{hint}")
    for name, feature in features.items():
        for value, uses in vocabulary.values.get(name, {}).items():
            if feature.values is not None and value not in feature.values:
                allowed = ", ".join(sorted(feature.values)) or "only a structure"
                hint = did_you_mean(text.nearest(value, feature.values)) or f"; it takes {allowed}"
                message = f"{value} is not a declared value of {name}{hint}"
                yield from breaches(value, uses, False, message)
    for (outer, name), uses in vocabulary.nested.items():
        inside = features[outer].attributes if outer in features else None
        undeclared = name not in known and model.all_features_declared
        if inside is not None and name not in inside and not undeclared:
            hint = did_you_mean(text.nearest(name, inside))
            yield from breaches(name, uses, True, f"{name} is not declared inside {outer}{hint}")
