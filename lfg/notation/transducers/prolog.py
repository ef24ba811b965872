"""Reads the networks that `write prolog` makes in xfst and foma."""

from __future__ import annotations

import re

from lfg.model.location import Location
from lfg.model.morphology import EPSILON, IDENTITY, UNKNOWN
from lfg.notation.transducers.network import Network, Warn

_SYMBOL = r'"((?:[^"\\]|\\.)*|["\\])"'
_STATE = r"(\d{1,18})"
_WEIGHT = r"(?:,\s*(-?\d+(?:\.\d*)?(?:[eE][-+]?\d+)?)\s*)?\)\s*\."
_ARC = re.compile(
    rf"arc\(([^,]*),\s*{_STATE}\s*,\s*{_STATE}\s*,\s*{_SYMBOL}(?:\s*:\s*{_SYMBOL})?\s*{_WEIGHT}"
)
_FINAL = re.compile(rf"final\(([^,]*),\s*{_STATE}\s*{_WEIGHT}")
_DECLARED = re.compile(rf"symbol\(([^,]*),\s*{_SYMBOL}\s*\)\s*\.")
_ESCAPE = re.compile(r"\\(u[0-9a-fA-F]{4}|.)")
_SPECIAL = {"0": EPSILON, "?": UNKNOWN, "%0": "0", "%?": "?", "%%": "%"}


def read_prolog(text: str, file: str, warn: Warn) -> list[Network]:
    """The networks of a file. The first symbol of a pair is on the analysis side."""
    networks = [Network()]
    for number, written in enumerate(text.split("\n"), 1):
        line, network = written.strip(), networks[-1]
        if found := _ARC.fullmatch(line):
            upper = _symbol(found[4])
            if found[5] is not None:
                lower = _symbol(found[5])
            else:
                upper = lower = IDENTITY if upper == UNKNOWN else upper
            network.arcs.append((int(found[2]), int(found[3]), upper, lower, float(found[6] or 0)))
        elif found := _FINAL.fullmatch(line):
            network.finals[int(found[2])] = float(found[3] or 0)
        elif found := _DECLARED.fullmatch(line):
            network.symbols.add(_symbol(found[2]))
        elif line.startswith("network("):
            networks.append(Network())
        elif line and not line.startswith(("#", "%", "property(")):
            warn("this is no arc, final, symbol or network clause", Location(file, number))
    return networks


def _symbol(text: str) -> str:
    if "\\" not in text:
        return _SPECIAL.get(text, text)
    # Two escapes may be the halves of one character; a half alone is no character.
    units = _ESCAPE.sub(_unescaped, text).encode("utf-16", "surrogatepass")
    return units.decode("utf-16", "replace")


def _unescaped(found: re.Match[str]) -> str:
    code = found[1]
    return chr(int(code[1:], 16)) if code[1:] else {"n": "\n", "t": "\t"}.get(code, code)
