"""Worker processes on this machine.

The standard library's pools lose or break all their work when one process dies, and cannot say
which item it died on. Here each worker has a pipe of its own, and answers item by item.
"""

from __future__ import annotations

import gc
import multiprocessing
import os
import pickle
import signal
import sys
import threading
import time
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from multiprocessing.connection import Connection
from typing import Any

from lfg.errors import LFGError
from lfg.grammar import Grammar
from lfg.workbench.backlog import Backlog, Entry
from lfg.workbench.tasks import Source, Task
from lfg.workbench.worker import Worker

_CHUNK_SECONDS = 0.05
_END_OF_CHUNK = b""


@contextmanager
def processes(
    source: Source, grammar: Grammar, task: Task[Any, Any], jobs: int
) -> Iterator[Backlog]:
    """A backlog that `jobs` processes work on."""
    backlog = Backlog(_CHUNK_SECONDS)
    lanes: list[_Lane] = []
    try:
        for _ in range(jobs):
            lanes.append(_Lane(backlog, source, task, grammar if _can_fork() else None))
        for lane in lanes:
            backlog.start(lane.run)
        yield backlog
    finally:
        backlog.close()
        for lane in lanes:
            lane.stop()


def _can_fork() -> bool:
    """Forking saves loading the grammar again, but is safe only on Linux with no other thread."""
    return sys.platform == "linux" and threading.active_count() == 1


class _Lane:
    """Keeps one process at work, and replaces it if it dies."""

    def __init__(
        self, backlog: Backlog, source: Source, task: Task[Any, Any], inherited: Grammar | None
    ) -> None:
        self._backlog = backlog
        self._source = source
        self._task = task
        self._lock = threading.Lock()
        self._start(inherited)

    def run(self) -> None:
        for chunk in self._backlog.chunks():
            with self._lock:
                if self._backlog.closed.is_set():
                    break
                if not self._process.is_alive():
                    self._pipe.close()
                    self._start(None)
            self._work(chunk)
        self._pipe.close()

    def stop(self) -> None:
        with self._lock:
            self._process.kill()
            self._process.join()

    def _start(self, inherited: Grammar | None) -> None:
        context: Any = multiprocessing.get_context("spawn" if inherited is None else "fork")
        self._pipe, far_end = context.Pipe()
        arguments = (far_end, self._source, self._task, inherited)
        self._process = context.Process(target=_serve, args=arguments, daemon=True)
        with far_end, _interrupts_held(spawning=inherited is None):
            self._process.start()

    def _work(self, chunk: list[Entry]) -> None:
        began, done = time.monotonic(), 0
        try:
            self._pipe.send([entry.item for entry in chunk])
            while (packed := self._pipe.recv_bytes()) != _END_OF_CHUNK:
                self._backlog.answer(chunk[done], packed)
                done += 1
            self._backlog.pace(done, time.monotonic() - began)
        except (EOFError, OSError):
            self.stop()
            if done < len(chunk):
                self._backlog.lose(chunk[done])
                done += 1
        self._backlog.give_back(chunk[done:])


@contextmanager
def _interrupts_held(spawning: bool) -> Iterator[None]:
    """A process started in this block cannot hear Ctrl-C before it gets to ignore it."""
    if sys.platform == "win32":
        yield
        return
    if spawning:
        from multiprocessing import resource_tracker

        resource_tracker.ensure_running()  # its first start would unblock the signal
    before = signal.pthread_sigmask(signal.SIG_BLOCK, {signal.SIGINT})
    try:
        yield
    finally:
        signal.pthread_sigmask(signal.SIG_SETMASK, before)


def _serve(pipe: Connection, source: Source, task: Task[Any, Any], grammar: Grammar | None) -> None:
    """The life of a worker. Ctrl-C is left to the parent, which stops its workers."""
    signal.signal(signal.SIGINT, signal.SIG_IGN)
    threading.Thread(target=_end_with_parent, daemon=True).start()
    with suppress(EOFError, OSError):
        try:
            worker = Worker(grammar or source.load(), task)
        except LFGError as error:  # the files have changed since the parent read them
            while pipe.recv():
                pipe.send_bytes(pickle.dumps(([], [], error)))
                pipe.send_bytes(_END_OF_CHUNK)
            return
        gc.freeze()  # or the collector would copy every page shared with the parent
        while True:
            for packed in worker.answers(pipe.recv(), _CHUNK_SECONDS):
                pipe.send_bytes(packed)
            pipe.send_bytes(_END_OF_CHUNK)


def _end_with_parent() -> None:
    if parent := multiprocessing.parent_process():
        parent.join()
        os._exit(1)
