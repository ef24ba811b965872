"""The life of a worker process.

The server sends a `Request`. The worker then sends pairs: `content` and `digests` ask about the
owner's files, `thread` says where the job runs, `allow` starts the clock afresh, and `value` or
`error` ends the job. After that comes its `State`.
"""

from __future__ import annotations

import gc
import mmap
import multiprocessing
import os
import pickle
import signal
import sys
import threading
import traceback
from concurrent.futures import ThreadPoolExecutor
from contextlib import suppress
from multiprocessing.connection import Connection
from pathlib import Path
from typing import Any, NamedTuple

from lfg.errors import LFGError, LimitError
from lfg.files import confined_to
from lfg.grammar import Grammar
from lfg.limits import _megabytes_in_use
from lfg.web.confinement import Snapshot
from lfg.web.jobs import LARGEST_ANSWER, TOO_LARGE, Bench, Job
from lfg.web.shelf import Label, Shelf
from lfg.workbench.processes import _end_with_parent

_HEADROOM = 1.25  # the hard limit on memory over the soft one
_USUAL_SIZE = 512 * 2**20  # of a worker, where the system does not tell


class Request(NamedTuple):
    label: Label
    names: list[str]
    job: Job[Any]


class State(NamedTuple):
    """The grammars that a worker holds, and whether it has grown so much that it should go."""

    labels: list[Label]
    spent: bool = False


def hard_limit(seconds: float) -> float:
    """When to stop work that has not stopped itself after `seconds`."""
    return seconds * 1.25 + 0.5


def serve(pipe: Connection, seconds: float, megabytes: float) -> None:
    """Do jobs until the server ends. Ctrl-C is left to the server, which stops its workers."""
    signal.signal(signal.SIGINT, signal.SIG_IGN)
    sys.set_int_max_str_digits(0)
    gc.set_threshold(50_000)  # as the command does
    _die_with_server()
    worker = _Worker(pipe, seconds, megabytes)
    with suppress(EOFError, OSError):
        pipe.send("ready")
        while True:
            worker.do(pipe.recv())


class _Worker:
    def __init__(self, pipe: Connection, seconds: float, megabytes: float) -> None:
        self._pipe = pipe
        self._seconds = seconds
        self._megabytes = megabytes
        self._shelf = Shelf()
        self._first_size = _megabytes_in_use()
        self._spent = False

    def do(self, request: Request) -> None:
        _set_alarm(self._seconds)
        if sys.platform == "linux":
            # Lost priority cannot be won back, but here it is a thread's, and ends with the job.
            with ThreadPoolExecutor(1) as thread:
                self._pipe.send(("thread", thread.submit(threading.get_native_id).result()))
                answer = thread.submit(self._answer, request).result()
        else:
            answer = self._answer(request)
        _set_alarm(None)
        self._pipe.send_bytes(answer)
        grown = _megabytes_in_use() - self._first_size > self._megabytes / 2
        self._pipe.send(State(self._shelf.labels, self._spent or grown))

    def content(self, name: str) -> bytes:
        self._pipe.send(("content", name))
        return self._pipe.recv_bytes()

    def digests(self, names: list[str]) -> list[bytes]:
        self._pipe.send(("digests", names))
        return list(self._pipe.recv())

    def _answer(self, request: Request) -> bytes:
        _limit_memory(self._megabytes * _HEADROOM)
        files = Snapshot(request.names, self)

        def load() -> Grammar:
            grammar = self._shelf.grammar(request.label, files)
            self._allow(self._seconds)
            return grammar

        failure: LFGError
        try:
            with confined_to(files):
                value = request.job.run(Bench(load, self._allow, self._seconds, self._megabytes))
            answer = pickle.dumps(("value", value))
        except (LimitError, MemoryError, RecursionError) as error:
            self._spent = True  # what it keeps may be half built
            failure = self._limit(error.with_traceback(None))
            answer = pickle.dumps(("error", failure))
        except LFGError as error:
            answer = pickle.dumps(("error", error))
        except Exception as error:
            self._spent = True
            traceback.print_exc()  # for the log: it names the server's files
            failure = LFGError(f"lfg itself failed ({type(error).__name__}); see the server's log")
            answer = pickle.dumps(("error", failure))
        if len(answer) > LARGEST_ANSWER:
            return pickle.dumps(("error", LimitError(TOO_LARGE)))
        return answer

    def _limit(self, error: Exception) -> LimitError:
        if isinstance(error, MemoryError) or isinstance(error.__context__, MemoryError):
            error.__context__ = None  # frees what the job had built
            return LimitError(f"the memory limit of {self._megabytes:g} MB was reached")
        deep = isinstance(error, RecursionError)
        return LimitError("a structure is nested too deeply" if deep else str(error))

    def _allow(self, seconds: float) -> None:
        self._pipe.send(("allow", seconds))
        _set_alarm(seconds)


def _set_alarm(seconds: float | None) -> None:
    """Have the kernel end the process at the hard limit, counted in processor time."""
    if sys.platform != "win32":
        signal.setitimer(signal.ITIMER_PROF, 0 if seconds is None else hard_limit(seconds))


def _limit_memory(megabytes: float) -> None:
    """Let the address space grow by this much and no more, where the system can see to it."""
    if sys.platform == "win32":
        return
    import resource

    size = _USUAL_SIZE
    with suppress(OSError):
        size = int(Path("/proc/self/statm").read_bytes().split()[0]) * mmap.PAGESIZE
    with suppress(OSError, ValueError):
        hard = resource.getrlimit(resource.RLIMIT_AS)[1]
        resource.setrlimit(resource.RLIMIT_AS, (size + int(megabytes * 2**20), hard))


def _die_with_server() -> None:
    """A thread cannot run while a regular expression does, so on Linux the kernel sees to it:
    the closing of the server's pipe sends SIGIO, which is fatal."""
    server = multiprocessing.parent_process()
    if sys.platform == "linux" and server is not None:
        import fcntl

        signal.signal(signal.SIGIO, signal.SIG_DFL)
        fcntl.fcntl(server.sentinel, fcntl.F_SETOWN, os.getpid())
        fcntl.fcntl(server.sentinel, fcntl.F_SETFL, os.O_ASYNC)
    else:
        threading.Thread(target=_end_with_parent, daemon=True).start()
