"""Worker processes for the web workbench, shared fairly between its users.

The standard library's pools can neither stop one job nor choose the worker that holds a grammar.
"""

from __future__ import annotations

import multiprocessing
import os
import threading
import time
from collections.abc import Mapping
from dataclasses import dataclass
from typing import TypeVar, cast

from lfg.errors import LFGError
from lfg.limits import DEFAULT_MEMORY
from lfg.web.jobs import Job
from lfg.web.lane import STOPPING, Lane
from lfg.web.shelf import Label
from lfg.web.worker import Request

T = TypeVar("T")

MOST_WAITING = 7
"""An owner's jobs that may wait behind the one that runs. Each holds a thread of the server."""

_OWN_JOB = "your last request is still running; try again when it has finished"
_NO_WORKER = "the server is busy; try again in a moment"


class Busy(LFGError):  # noqa: N818
    """A job was not started, and may be tried again."""


@dataclass(eq=False)
class _Ticket:
    owner: str


class Pool:
    """Runs jobs, each within `seconds` and `megabytes`, and one at a time for an owner.

    A job waits at most `patience` seconds for its turn. There are more workers than cores, so
    that long jobs, whose priority drops, leave workers for short ones. Each starts when needed.
    """

    def __init__(
        self,
        workers: int | None = None,
        seconds: float = 10.0,
        megabytes: float = DEFAULT_MEMORY,
        *,
        patience: float = 5.0,
        fork: bool = True,
    ) -> None:
        forking = fork and "forkserver" in multiprocessing.get_all_start_methods()
        context = multiprocessing.get_context("forkserver" if forking else "spawn")
        if forking:
            from multiprocessing import forkserver

            context.set_forkserver_preload(["lfg.web.preload"])
            forkserver.ensure_running()
        count = workers or max(8, (os.cpu_count() or 1) + 2)
        self._lanes = [Lane(context, seconds, megabytes) for _ in range(count)]
        self._idle = list(self._lanes)
        self._patience = patience
        self._running: dict[str, float] = {}  # since when
        self._waiting: list[_Ticket] = []
        self._closed = False
        self._changed = threading.Condition()

    def run(self, owner: str, files: Mapping[str, bytes], job: Job[T]) -> T:
        """The job's answer, from these files and the bundled ones.

        Raises what loading does, LimitError for time, memory, size or a dead worker, and Busy.
        """
        label = Label(owner, job.grammar, tuple(job.lexicons))
        lane = self._take(label)
        try:
            return cast(T, lane.run(Request(label, list(files), job), files))
        finally:
            with self._changed:
                del self._running[owner]
                self._idle.append(lane)
                self._changed.notify_all()
                if self._closed:
                    lane.stop()

    def close(self) -> None:
        """End every worker. Jobs under way fail."""
        with self._changed:
            self._closed = True
            self._changed.notify_all()
            for lane in self._lanes:
                lane.close()
            for lane in self._idle:
                lane.stop()

    def _take(self, label: Label) -> Lane:
        """Wait for a lane. First come is first served, among owners with no job running."""
        owner, ticket, arrived = label.owner, _Ticket(label.owner), time.monotonic()
        with self._changed:
            if sum(other.owner == owner for other in self._waiting) >= MOST_WAITING:
                raise Busy(_OWN_JOB)
            self._waiting.append(ticket)
            try:
                while not self._closed:
                    ready = (each for each in self._waiting if each.owner not in self._running)
                    if self._idle and next(ready, None) is ticket:
                        lane = min(self._idle, key=lambda lane: self._cost(lane, label))
                        self._idle.remove(lane)
                        self._running[owner] = time.monotonic()
                        return lane
                    # There is no point in waiting behind a job that has already run long.
                    since = min(arrived, self._running.get(owner, arrived))
                    left = since + self._patience - time.monotonic()
                    if left <= 0:
                        raise Busy(_OWN_JOB if owner in self._running else _NO_WORKER)
                    self._changed.wait(left)
                raise Busy(STOPPING)
            finally:
                self._waiting.remove(ticket)
                self._changed.notify_all()

    def _cost(self, lane: Lane, label: Label) -> tuple[int, ...]:
        """Best is a worker that holds the grammar; for a new grammar, one with room for it.

        A grammar gets quicker with use, so the bundled ones keep to the first workers. Users' own
        avoid these, since a runaway takes its worker with it.
        """
        place, labels = self._lanes.index(lane), lane.state.labels
        if label.shared:
            return (place,)
        return label not in labels, place < len(self._lanes) // 4, len(labels), -place
