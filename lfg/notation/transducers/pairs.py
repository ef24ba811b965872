"""Reads XLE's text transducers, whose lines are like `mice : /mouse/ +N +Pl`."""

from __future__ import annotations

import re

from lfg.model.location import Location
from lfg.model.morphology import BREAK, EPSILON
from lfg.notation.transducers.network import Network, Warn

_SPACED = re.compile(r"((?:`.|[^`])+?)(?:(?<!\s)|(?<=`\s))\s++:\s+(.+)")
_TIGHT = re.compile(r"((?:`.|[^`:])+):(.+)")
_ITEM = re.compile(r"/((?:`.|[^`/])+)/|((?:`.|[^`\s])+)")
_ESCAPE = re.compile("`(.)")


def read_pairs(text: str, file: str, warn: Warn) -> list[Network]:
    """A network with one path for each line; the surface forms share their beginnings."""
    network = Network()
    following: dict[tuple[int, str, str], int] = {}
    for number, written in enumerate(text.split("\n"), 1):
        line = written.strip()
        if not line or line.startswith("#"):
            continue
        found = _SPACED.fullmatch(line) or _TIGHT.fullmatch(line)
        if not found:
            cause = "this line needs a word, `:` and an analysis: mice : /mouse/ +N +Pl"
            warn(cause, Location(file, number))
            continue
        surface = " ".join(_plain(a or b) for a, b in _ITEM.findall(found[1]))
        labels = [(EPSILON, letter) for letter in surface]
        for stem, tag in _ITEM.findall(found[2]):
            symbols = [*_plain(stem)] if stem else [_plain(tag)]
            labels += [(symbol, EPSILON) for symbol in (BREAK, *symbols)]
        state = 0
        for upper, lower in labels:
            if (state, upper, lower) not in following:
                target = following[state, upper, lower] = len(following) + 1
                network.arcs.append((state, target, upper, lower, 0.0))
            state = following[state, upper, lower]
        network.finals[state] = 0.0
    return [network]


def _plain(text: str) -> str:
    return _ESCAPE.sub(r"\1", text) if "`" in text else text
