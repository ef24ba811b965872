"""Strings of symbols as numbers, so that extending or comparing one takes constant time."""

from __future__ import annotations


class Strings:
    """Numbers each string once. The empty string is 0."""

    def __init__(self) -> None:
        self._numbers: dict[tuple[int, str], int] = {}
        self.parts = [(0, "")]  # of each string: what it extends, and by which symbol
        self.lengths = [0]

    def extended(self, string: int, symbol: str) -> int:
        number = self._numbers.setdefault((string, symbol), len(self.parts))
        if number == len(self.parts):
            self.parts.append((string, symbol))
            self.lengths.append(self.lengths[string] + 1)
        return number

    def symbols(self, string: int) -> tuple[str, ...]:
        found = []
        while string:
            string, symbol = self.parts[string]
            found.append(symbol)
        return tuple(reversed(found))
