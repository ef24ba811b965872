"""Reads the AT&T format, as foma, HFST and PyFoma write it."""

from __future__ import annotations

from pathlib import Path

from lfg.files import file_system
from lfg.model.location import Location
from lfg.model.morphology import EPSILON, IDENTITY, TOKEN_BOUNDARY, UNKNOWN
from lfg.notation.transducers.network import Network, Warn, as_flag

_EMPTY = ("@0@", "@_EPSILON_SYMBOL_@", "<eps>", "<epsilon>")
_ESCAPES = {"@_SPACE_@": " ", "@_TAB_@": "\t", "@_COLON_@": ":"}


def read_att(text: str, file: str, warn: Warn) -> list[Network]:
    """The networks, which `--` lines separate, turned so that the analysis is the upper side."""
    networks = [Network()]
    for number, line in enumerate(text.split("\n"), 1):
        if line.strip() == "--":
            networks.append(Network())
        elif line.strip() and not line.startswith("#"):
            try:
                # A field of just a space is a symbol; after any other, spaces mean nothing.
                fields = [field.strip(" ") or field[:1] for field in line.rstrip("\t").split("\t")]
                _add(fields if "\t" in line else line.split(), networks[-1])
            except ValueError:
                cause = "this is neither an arc (`0 1 a b`) nor a final state (`1`)"
                warn(cause, Location(file, number))
    for network in networks if _from_pyfoma(file) else ():
        network.arcs = [(s, t, *_undotted(up, low), w) for s, t, up, low, w in network.arcs]
    for network in networks:
        if network.arcs and all(arc[0] for arc in network.arcs):
            network.start = network.arcs[0][0]
    upper = {arc[2] for network in networks for arc in network.arcs}
    lower = {arc[3] for network in networks for arc in network.arcs}
    if _tags(lower - upper) > _tags(upper - lower):
        for network in networks:
            network.arcs = [(s, t, low, up, w) for s, t, up, low, w in network.arcs]
    return networks


def _from_pyfoma(file: str) -> bool:
    """PyFoma alone writes a symbol table that starts with `@0@`."""
    try:
        return file_system().read_bytes(Path(file).with_suffix(".isyms")).startswith(b"@0@")
    except OSError:
        return False


def _undotted(upper: str, lower: str) -> tuple[str, str]:
    """PyFoma's `.` is any symbol, and its full stop has a backslash."""
    meanings = {".": IDENTITY if upper == lower else UNKNOWN, "\\.": "."}
    return meanings.get(upper, upper), meanings.get(lower, lower)


def _add(fields: list[str], network: Network) -> None:
    source = _state(fields[0])
    if len(fields) <= 2:
        network.finals[source] = float(fields[1]) if fields[1:] else 0.0
    elif len(fields) <= 5:
        upper, lower = _symbol(fields[2]), _symbol(fields[3 if fields[3:] else 2])
        weight = float(fields[4]) if fields[4:] else 0.0
        network.arcs.append((source, _state(fields[1]), upper, lower, weight))
    else:
        raise ValueError


def _state(text: str) -> int:
    if not text.strip().isdigit():
        raise ValueError
    return int(text)


def _symbol(text: str) -> str:
    if text in _EMPTY:
        return EPSILON
    if "@_" in text:
        for escape, character in _ESCAPES.items():
            text = text.replace(escape, character)
    return text


def _tags(symbols: set[str]) -> int:
    """How many of the symbols belong on an analysis side."""
    return sum(
        symbol in ("+", "[", "<", TOKEN_BOUNDARY)
        or (len(symbol) > 1 and any(c.isupper() or c in "+[<^" for c in symbol))
        for symbol in symbols - {IDENTITY, UNKNOWN}
        if not as_flag(symbol)
    )
