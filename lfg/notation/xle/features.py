"""Reads the declarations of FEATURES sections."""

from __future__ import annotations

import operator
import re
from collections.abc import Iterable
from dataclasses import replace

from lfg.model.features import Feature
from lfg.notation.xle.sections import File, Section, statements, unescaped

_HEAD = re.compile(r"([&+!]?)\s*([^\s:]+(?:::)?)\s*(?::|\Z)")
_RANGE = re.compile(r"->\s*(?:\$\s*\{([^{}]*)\}|<<\s*\[([^\[\]]*)\]|=\s*([^\s|{}]+))")


def read_features(sections: Iterable[Section]) -> dict[str, Feature]:
    """The features by name. `&` narrows an earlier one, `+` widens it, and `!` replaces it."""
    features: dict[str, Feature] = {}
    for section in sections:
        file = section.file
        for start, end in statements(section):
            head = _HEAD.match(file.mask, start, end)
            if not head:
                file.warn("a feature is declared as `NUM: -> $ {sg pl}.`; this is skipped", start)
                continue
            feature = Feature(unescaped(file.code[slice(*head.span(2))]), origin=file.at(start))
            feature = _with_range(feature, file, head.end(), end)
            earlier = features.get(feature.name)
            if earlier and head[1] in ("&", "+"):
                feature = _edited(earlier, feature, narrow=head[1] == "&")
            features[feature.name] = feature
    return features


def _with_range(feature: Feature, file: File, start: int, end: int) -> Feature:
    if re.sub(r"[\s{|}]", "", _RANGE.sub("", file.mask[start:end])):
        cause = f"this form of declaration is not supported; {feature.name} may have any value"
        file.warn(cause, file.visible(start, end))
        return feature
    ranges = list(_RANGE.finditer(file.mask, start, end))

    def names(*groups: int) -> frozenset[str]:
        texts = [file.code[slice(*found.span(group))] for found in ranges for group in groups]
        return frozenset(map(unescaped, re.findall(r"(?:`.|\S)+", " ".join(texts))))

    return replace(feature, values=names(1, 3), attributes=names(2)) if ranges else feature


def _edited(earlier: Feature, edit: Feature, narrow: bool) -> Feature:
    if earlier.values is None or earlier.attributes is None:
        return edit if narrow else earlier
    if edit.values is None or edit.attributes is None:
        return earlier if narrow else edit
    join = operator.and_ if narrow else operator.or_
    values, attributes = (
        join(earlier.values, edit.values),
        join(earlier.attributes, edit.attributes),
    )
    return replace(edit, values=values, attributes=attributes)
