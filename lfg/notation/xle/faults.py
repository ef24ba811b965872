"""Gathers the faults that do not stop a load."""

from __future__ import annotations

from lfg.errors import GrammarError
from lfg.files import Sources
from lfg.model.location import Location


class Faults:
    """The warnings of one grammar. Each is kept once, and an undefined name once in all."""

    def __init__(self, sources: Sources) -> None:
        self.sources = sources
        self.warnings: list[GrammarError] = []
        self._seen: set[object] = set()

    def warn(self, cause: str, at: Location) -> None:
        key = cause if " is not defined" in cause else (cause, at.file, at.line)
        if key not in self._seen:
            self._seen.add(key)
            self.warnings.append(self.sources.error(cause, at))

    def skip(self, error: GrammarError, what: str) -> None:
        """Report an error that costs the grammar only `what`."""
        at = Location(error.file, error.line, error.column)
        self.warn(f"{error.cause}; {what} is skipped", at)
