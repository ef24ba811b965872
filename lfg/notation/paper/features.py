"""Reads feature declarations."""

from __future__ import annotations

from lark import Token

from lfg.model.features import Feature
from lfg.notation.paper.tokens import Source, spelling

_USAGE = "a feature is declared as `feature NUM: sg pl;` or `feature SPEC: [DET POSS];`"


def read_features(tokens: list[Token], source: Source) -> list[Feature]:
    """`feature NAMES`, or `feature NAMES: VALUES [ATTRIBUTES]`."""
    keyword, *rest = (token for token in tokens if token.type != "COMMA")
    colon = rest.index(":") if ":" in rest else len(rest)  # type: ignore[arg-type]
    names, allowed = rest[:colon], rest[colon + 1 :]
    if not names or colon == len(rest) - 1:
        raise source.error(_USAGE, keyword)
    for name in names:
        if name.type not in ("NAME", "STRING"):
            raise source.error(_USAGE, name)
    values: set[str] = set()
    attributes: set[str] = set()
    inside = False
    for token in allowed:
        if token == ("]" if inside else "["):
            inside = not inside
        elif token.type not in ("NAME", "STRING") and token not in ("+", "-"):
            raise source.error(_USAGE, token)
        elif inside:
            attributes.add(spelling(token).upper())
        else:
            values.add(spelling(token))
    atoms = frozenset(values) if allowed else None
    parts = frozenset(attributes) if allowed else None
    return [Feature(spelling(name).upper(), atoms, parts, source.at(name)) for name in names]
