"""The time that one sentence may take."""

from __future__ import annotations

import time

from lfg.errors import LimitError


class Budget:
    """A deadline that long loops consult."""

    def __init__(self, seconds: float | None = None) -> None:
        self.seconds = seconds
        self.deadline = float("inf") if seconds is None else time.monotonic() + seconds

    def check(self) -> None:
        """Raise LimitError once the time is up."""
        if time.monotonic() >= self.deadline:
            raise LimitError(f"the time limit of {self.seconds:g} s was reached")
