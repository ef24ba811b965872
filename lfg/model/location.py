"""Places in grammar files."""

from __future__ import annotations

from typing import NamedTuple


class Location(NamedTuple):
    """A file, with a line and a column counted from 1.

    Inside an expanded template, `caller` is the place of the call.
    """

    file: str
    line: int
    column: int = 1
    caller: Location | None = None

    def __str__(self) -> str:
        return f"{self.file}:{self.line}"


NOWHERE = Location("<built in>", 0, 0)
