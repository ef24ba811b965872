"""Limits: on the size of what is read, and on the time and memory that one sentence may take."""

from __future__ import annotations

import gc
import mmap
import re
import sys
import time
from collections.abc import Iterator
from contextlib import contextmanager
from contextvars import ContextVar
from dataclasses import dataclass
from itertools import islice

from lfg.errors import LimitError

_ROUGH_TOKEN = re.compile(r"\w[\w\u0300-\u0dff]{0,99}|\S")


@dataclass(frozen=True)
class Limits:
    """Limits on the size of grammars and sentences. Past one, the work ends with a LimitError."""

    file_size: int = 100
    """Megabytes in a file that is read whole."""
    nesting: int = 50
    """Levels of brackets, and of templates or macros that call one another."""
    expansion: int = 100_000
    """Schemata and daughters that the calls of one entry or rule expand to."""
    includes: int = 1000
    """Files in one grammar."""
    sentence_length: int = 2000
    """Tokens in a sentence."""

    def __post_init__(self) -> None:
        for name, value in vars(self).items():
            if not isinstance(value, int) or value < 1:
                raise ValueError(f"{name} must be a whole number above 0, not {value!r}")


class Enforced(Limits):
    """Limits, with the errors that enforce them."""

    def refusal(self, sentence: str) -> LimitError | None:
        """The error for a sentence that is too long. A very long word counts as several."""
        if any(islice(_ROUGH_TOKEN.finditer(sentence), self.sentence_length, None)):
            return self.exceeded("sentence_length", "the sentence has too many tokens")
        return None

    def exceeded(self, name: str, what: str, place: object = "") -> LimitError:
        """The error that says `what` is over the limit of this name, and how to raise that."""
        unit = " MB" if name == "file_size" else ""
        cause = f"{what}: the limit is {getattr(self, name):,}{unit}"
        advice = f"raise it with --limit {name.replace('_', '-')}=N"
        return LimitError(f"{place}{': ' if place else ''}{cause}; {advice}")


_DEFAULTS = Enforced()
_limits = ContextVar("limits", default=_DEFAULTS)


def limits_in_force() -> Enforced:
    """The default limits, except within `limited_by`. Keep them for work that is put off."""
    return _limits.get()


@contextmanager
def limited_by(limits: Limits | None) -> Iterator[None]:
    """Within the block, this thread reads under these limits. None changes nothing."""
    token = _limits.set(Enforced(**vars(limits)) if limits else _limits.get())
    try:
        yield
    finally:
        _limits.reset(token)


DEFAULT_TIMEOUT = 120
"""Seconds that the command line gives one sentence."""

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
