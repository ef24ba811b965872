"""Two-sided networks as files give them, and their conversion to a transducer."""

from __future__ import annotations

import re
from collections.abc import Callable, Sequence
from dataclasses import dataclass, field

from lfg.model.location import Location
from lfg.model.morphology import EPSILON, IDENTITY, UNKNOWN, Arc, Flag, Transducer

Warn = Callable[[str, Location], None]
"""Reports a cause at a place. It may raise."""

_FLAG = re.compile(r"@([PNRDCUE])\.([^.@]+)(?:\.([^@]+))?@")


@dataclass
class Network:
    """Arcs `(source, target, upper, lower, weight)`, where the upper side is the analysis."""

    arcs: list[tuple[int, int, str, str, float]] = field(default_factory=list)
    finals: dict[int, float] = field(default_factory=dict)
    symbols: set[str] = field(default_factory=set)
    """Symbols that are in the alphabet even if no arc has them."""
    start: int = 0


def as_flag(symbol: str) -> Flag | None:
    """The flag diacritic that a symbol spells, if any."""
    found = _FLAG.fullmatch(symbol)
    return Flag(found[1], found[2], found[3] or "") if found else None


def union(networks: Sequence[Network], origin: Location) -> Transducer:
    """One transducer that gives the analyses of all the networks."""
    alphabets = [
        (network.symbols | {symbol for arc in network.arcs for symbol in arc[2:4]})
        - {EPSILON, IDENTITY, UNKNOWN}
        for network in networks
    ]
    symbols: set[str] = set().union(*alphabets)
    flags = {symbol: flag for symbol in symbols if (flag := as_flag(symbol))}
    alphabet = frozenset(symbols - flags.keys())
    arcs: dict[int, dict[str, list[Arc]]] = {0: {EPSILON: []}}
    finals: dict[int, float] = {}
    count = len(networks)
    for offset, (network, own) in enumerate(zip(networks, alphabets, strict=True), 1):
        foreign = sorted(alphabet - own)  # this network's wildcards still cover these
        arcs[0][EPSILON].append(Arc(EPSILON, network.start * count + offset))
        finals.update({state * count + offset: w for state, w in network.finals.items()})
        for source, target, upper, lower, weight in network.arcs:
            tests: tuple[Flag, ...] = ()
            if upper in flags or lower in flags:
                tests = tuple(flags[s] for s in dict.fromkeys((lower, upper)) if s in flags)
                upper, lower = (EPSILON if s in flags else s for s in (upper, lower))
            arc = Arc(upper, target * count + offset, tests, weight)
            leaving = arcs.setdefault(source * count + offset, {})
            leaving.setdefault(lower, []).append(arc)
            if lower in (IDENTITY, UNKNOWN):
                for symbol in foreign:
                    leaving.setdefault(symbol, []).append(arc)
    return Transducer(arcs, finals, alphabet, origin)
