"""Applies transducers to text."""

from __future__ import annotations

from collections.abc import Callable, Iterator, Sequence

from lfg.model.location import Location
from lfg.model.morphology import BREAK, EPSILON, IDENTITY, UNKNOWN, Flag, Transducer
from lfg.words.strings import Strings

Symbols = tuple[str, ...]
_Settings = frozenset[tuple[str, tuple[bool, str]]]
"""For each flag feature, whether it is set positively, and to what."""
_Place = tuple[int, int, _Settings]
"""The number of symbols read, the state and the flags."""
_Moves = dict[_Place, list[tuple[str, float, _Place]]]

_START: _Place = (0, 0, frozenset())
_MOST_RESULTS = 1000
_MOST_STEPS = 200_000


class Cascade:
    """A chain of transducers, ready to apply. `warn` hears when results had to be left out."""

    def __init__(self, chain: Sequence[Transducer], warn: Callable[[str, Location], None]) -> None:
        self._stages = [_Stage(transducer, warn) for transducer in chain]

    def apply(self, text: str) -> list[Symbols]:
        """Each distinct output once, the lightest first."""
        results: dict[Symbols, float] = {tuple(text): 0.0}
        for stage in self._stages:
            inputs, results = results, {}
            for symbols, before in inputs.items():
                for output, weight in stage.apply(symbols).items():
                    total = before + weight
                    results[output] = min(total, results.get(output, total))
        return sorted(results, key=lambda output: (results[output], output))

    def continues(self, text: str) -> bool:
        """Whether a listed word starts with the text and goes on with a space or punctuation."""
        return self._stages[0].continues(text)


class _Stage:
    def __init__(self, transducer: Transducer, warn: Callable[[str, Location], None]) -> None:
        self._transducer = transducer
        self._warn = warn
        read = {symbol for leaving in transducer.arcs.values() for symbol in leaving}
        self._has_wildcard = IDENTITY in read or UNKNOWN in read
        self._long = {symbol for symbol in read - {IDENTITY, UNKNOWN} if len(symbol) > 1}

    def apply(self, given: Symbols) -> dict[Symbols, float]:
        symbols = self._segmented(given)
        moves = self._explore(symbols)
        finals = self._transducer.finals
        ends = {p: finals[p[1]] for p in moves if p[0] == len(symbols) and p[1] in finals}
        return self._outputs(_trimmed(moves, ends), ends) if ends else {}

    def continues(self, text: str) -> bool:
        if self._has_wildcard:  # a guesser would swallow the rest of the sentence
            return False
        symbols = self._segmented(tuple(text))
        return any(
            symbol and (not symbol[0].isalnum() or not text[-1].isalnum())
            for position, state, _ in self._explore(symbols)
            if position == len(symbols)
            for symbol in self._transducer.arcs.get(state, ())
        )

    def _segmented(self, given: Symbols) -> list[str]:
        """The input in this transducer's symbols, taking the longest each time."""
        text = "".join(given).replace(BREAK, "")
        long = self._long
        if self._has_wildcard:
            long = long | {symbol for symbol in given if len(symbol) > 1}
        sizes = sorted({len(symbol) for symbol in long}, reverse=True)
        symbols, start = [], 0
        while start < len(text):
            size = next((size for size in sizes if text[start : start + size] in long), 1)
            symbols.append(text[start : start + size])
            start += len(symbols[-1])
        return symbols

    def _explore(self, symbols: list[str]) -> _Moves:
        moves: _Moves = {}
        waiting = [_START]
        while waiting:
            place = waiting.pop()
            if place not in moves:
                moves[place] = list(self._moves(place, symbols))
                waiting += [target for _, _, target in moves[place]]
        return moves

    def _moves(self, place: _Place, symbols: list[str]) -> Iterator[tuple[str, float, _Place]]:
        position, state, settings = place
        leaving = self._transducer.arcs.get(state, {})
        symbol = symbols[position] if position < len(symbols) else EPSILON
        labels = [EPSILON]
        if symbol:
            labels += [symbol] if symbol in self._transducer.alphabet else [IDENTITY, UNKNOWN]
        for label in labels:
            for arc in leaving.get(label, ()):
                after = _flagged(settings, arc.flags) if arc.flags else settings
                if after is not None:
                    output = {IDENTITY: symbol, UNKNOWN: "?"}.get(arc.output, arc.output)
                    yield output, arc.weight, (position + bool(label), arc.target, after)

    def _outputs(self, moves: _Moves, ends: dict[_Place, float]) -> dict[Symbols, float]:
        """What the paths write. No path goes round a loop that reads nothing."""
        strings = Strings()
        results: dict[int, float] = {}
        seen: dict[tuple[_Place, int], float] = {}
        # The last item has the places met since the last symbol read, with the output there.
        waiting: list[tuple[_Place, int, float, dict[_Place, int]]] = [(_START, 0, 0.0, {})]
        for _ in range(_MOST_STEPS):
            if not waiting or len(results) >= _MOST_RESULTS:
                break
            place, output, weight, trail = waiting.pop()
            if place in trail:
                if trail[place] != output:
                    cause = "this transducer has a loop that writes without reading"
                    self._warn(f"{cause}; results that use it are left out", self._origin)
                continue
            if seen.get((place, output), float("inf")) <= weight:
                continue
            seen[place, output] = weight
            if place in ends:
                total = weight + ends[place]
                results[output] = min(total, results.get(output, total))
            trail = {**trail, place: output}
            for symbol, cost, target in moves[place]:
                longer = strings.extended(output, symbol) if symbol else output
                waiting.append(
                    (target, longer, weight + cost, {} if target[0] > place[0] else trail)
                )
        if waiting:
            cause = f"this transducer gives too many results; at most {_MOST_RESULTS} are used"
            self._warn(cause, self._origin)
        return {strings.symbols(output): weight for output, weight in results.items()}

    @property
    def _origin(self) -> Location:
        return self._transducer.origin


def _trimmed(moves: _Moves, ends: dict[_Place, float]) -> _Moves:
    """The moves from which an end can be reached."""
    sources: dict[_Place, list[_Place]] = {}
    for place, leaving in moves.items():
        for _, _, target in leaving:
            sources.setdefault(target, []).append(place)
    live, waiting = set(ends), list(ends)
    while waiting:
        new = set(sources.get(waiting.pop(), ())) - live
        live |= new
        waiting += new
    return {place: [move for move in moves[place] if move[2] in live] for place in live}


def _flagged(settings: _Settings, flags: tuple[Flag, ...]) -> _Settings | None:
    """The settings after these flag diacritics, or None if one of them blocks the path."""
    values = dict(settings)
    for operator, feature, value in flags:
        current = values.get(feature)
        is_set = current == (True, value) if value else current is not None
        if operator in "PN":
            values[feature] = (operator == "P", value)
        elif operator == "C":
            values.pop(feature, None)
        elif operator == "U":
            if current and current[0] != (current[1] == value):
                return None
            values[feature] = (True, value)
        elif operator == "E":
            if current != values.get(value):
                return None
        elif is_set != (operator == "R"):
            return None
    return frozenset(values.items())
