"""The parts of a grammar that coverage counts, with their places and short descriptions."""

from __future__ import annotations

from collections.abc import Iterator
from typing import NamedTuple

from lfg.model import regular
from lfg.model.lexicon import Lemma
from lfg.model.location import NOWHERE, Location
from lfg.model.rules import ANY, EMPTY, Daughter, Rule
from lfg.model.schemata import Disjunction

_WIDTH = 60


class Part(NamedTuple):
    """A `rule`, an `alternative` of a right side, a `disjunct` or an `entry`.

    `identity` tells apart those at one place. The copies that macros and templates make are equal.
    """

    file: str
    line: int
    column: int
    kind: str
    identity: str


Described = tuple[Part, str]


def rule_part(rule: Rule, number: int) -> Described:
    text = f"{rule.category} -> {_short(rule.daughters)}"
    return Part(*rule.origin[:3], "rule", str(number)), text


def entry_part(lemma: Lemma) -> Described:
    text = f"{lemma.headword} ({lemma.category})"
    return Part(*lemma.origin[:3], "entry", text), text


def alternative_part(item: regular.Regular, whole: regular.Regular, rule: Rule) -> Described:
    """One item of a choice, or what an optional part holds."""
    own = _places(item)
    at = (own or _places(whole) or [rule.origin])[0]
    identity = " ".join(f"{place.line}:{place.column}" for place in own)
    return Part(*at[:3], "alternative", identity), f"{_short(item)} in {rule.category}"


def disjunct_parts(disjunction: Disjunction) -> Iterator[Described]:
    """Each alternative, placed where it is written and not in a template that it calls."""
    whole = disjunction.origin
    places: list[Location] = []
    for number, alternative in enumerate(disjunction.alternatives, 1):
        at = alternative[0].origin if alternative else None
        while at is not None and at.caller != whole.caller:
            at = at.caller
        at = whole if at is None or at == NOWHERE else at
        places.append(at)
        identity = f"{whole.line}:{whole.column} {places.count(at)}"
        text = f"{number} of {len(disjunction.alternatives)}"
        text += f" at column {at.column}" if alternative else ", which is empty"
        yield Part(*at[:3], "disjunct", identity), text


def _places(item: regular.Regular) -> list[Location]:
    leaves = regular.leaves(item)
    return [leaf.origin for leaf in leaves if isinstance(leaf, Daughter) and leaf.origin.line]


def _short(item: regular.Regular) -> str:
    text = _text(item) or "[]"
    return text if len(text) <= _WIDTH else text[:_WIDTH].rpartition(" ")[0] + " ..."


def _text(item: regular.Regular) -> str:
    """A right side without its schemata."""
    match item:
        case Daughter(category):
            return {ANY: "_", EMPTY: ""}.get(category, category)
        case regular.Sequence(items):
            return " ".join(filter(None, map(_text, items)))
        case regular.Repeat(inner, least, most):
            signs = {(0, 1): "?", (0, None): "*", (1, None): "+"}
            return _grouped(inner) + signs.get((least, most), f"#{least}#{most or '*'}")
        case regular.Complement(inner):
            return f"~{_grouped(inner)}"
        case regular.Ignoring(inner, ignored):
            return f"{_grouped(inner)} / {_grouped(ignored)}"
    assert isinstance(item, regular.Choice | regular.Shuffle | regular.Intersection)
    sign = {regular.Choice: " | ", regular.Shuffle: ", ", regular.Intersection: " & "}[type(item)]
    return f"[{sign.join(_text(each) or '[]' for each in item.items)}]"


def _grouped(item: regular.Regular) -> str:
    text = _text(item)
    return f"[{text}]" if isinstance(item, regular.Sequence) or not text else text
