"""The time and memory that one sentence may take."""

from __future__ import annotations

import gc
import mmap
import sys
import time
from collections.abc import Iterator
from contextlib import contextmanager

from lfg.errors import LimitError

DEFAULT_MEMORY = 1024
"""Megabytes by which one sentence may make the process grow."""

_MEMORY_INTERVAL = 0.02  # seconds between looks at the memory in use


class Budget:
    """Limits that long loops consult. Time is in seconds and memory in megabytes."""

    def __init__(self, seconds: float | None = None, memory: float | None = None) -> None:
        self.seconds = seconds
        self.memory = memory
        self.restart()

    def restart(self) -> None:
        now = time.monotonic()
        self.deadline = float("inf") if self.seconds is None else now + self.seconds
        self.next_look = min(self.deadline, now + _MEMORY_INTERVAL)
        self.baseline = _megabytes_in_use() if self.memory is not None else 0.0

    def check(self) -> None:
        """Raise LimitError once a limit is passed."""
        now = time.monotonic()
        if now < self.next_look:
            return
        if now >= self.deadline:
            raise LimitError(f"the time limit of {self.seconds:g} s was reached")
        self.next_look = min(self.deadline, now + _MEMORY_INTERVAL)
        if self.memory is not None and _megabytes_in_use() - self.baseline > self.memory:
            raise LimitError(f"the memory limit of {self.memory:g} MB was reached")


def _megabytes_in_use() -> float:
    """The resident size of the process: its peak where only that is known, and 0 on Windows."""
    try:
        with open("/proc/self/statm", "rb") as file:
            return int(file.read().split()[1]) * mmap.PAGESIZE / 2**20
    except OSError:
        if sys.platform == "win32":
            return 0.0
        import resource

        peak = resource.getrusage(resource.RUSAGE_SELF).ru_maxrss
        return peak / (2**20 if sys.platform == "darwin" else 2**10)


@contextmanager
def bulk_work() -> Iterator[None]:
    """For work that builds many objects and frees few, which the cycle collector would only slow.

    Running out of memory or stack becomes a LimitError.
    """
    collecting = gc.isenabled()
    gc.disable()
    try:
        yield
    except MemoryError:
        raise LimitError("the machine's memory ran out") from None
    except RecursionError:
        raise LimitError("a structure is nested too deeply") from None
    finally:
        if collecting:
            gc.enable()
