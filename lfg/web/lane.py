"""The server's end of one worker process: starting it, talking to it and stopping it."""

from __future__ import annotations

import os
import signal
import sys
import threading
import time
from collections.abc import Mapping
from contextlib import suppress
from typing import Any

from lfg.errors import LFGError, LimitError
from lfg.web.confinement import digest
from lfg.web.worker import Request, State, hard_limit, serve

_START_SECONDS = 60
_DEMOTIONS = ((0.5, 5), (4.0, 10))  # after so many seconds, a job is so much nicer
# A worker ends itself by processor time, so that a busy machine does not fail an honest job.
# The server waits this many times as long by the clock.
_SLACK = 1 if sys.platform == "win32" else 3
STOPPING = "the server is stopping"


class Lane:
    """Runs one job at a time, in a process that is started when needed."""

    def __init__(self, context: Any, seconds: float, megabytes: float) -> None:
        self.state = State([])
        self._context = context
        self._seconds = seconds
        self._megabytes = megabytes
        self._process: Any = None
        self._pipe: Any = None
        self._closed = False
        self._lock = threading.Lock()

    @property
    def started(self) -> bool:
        return self._process is not None

    def run(self, request: Request, files: Mapping[str, bytes]) -> Any:
        if self.started and self._has_died():
            self.stop()
        try:
            if not self.started:
                self._start()
            kind, answer = self._converse(request, files)
        except BaseException as error:
            self.stop()
            if not isinstance(error, EOFError | OSError):
                raise
            died = f"the worker process died, perhaps at the limit of {self._megabytes:g} MB"
            raise LimitError(STOPPING if self._closed else died) from None
        if self.state.spent:
            self.stop()
        if kind == "error":
            raise answer
        return answer

    def stop(self) -> None:
        """End the process. Only the thread that holds the lane may."""
        with self._lock:
            process, self._process, self.state = self._process, None, State([])
        if process is not None:
            process.kill()
            process.join()
            self._pipe.close()

    def close(self) -> None:
        """End the process and start no other. Any thread may."""
        with self._lock:
            self._closed = True
            if self._process is not None:
                self._process.kill()

    def _has_died(self) -> bool:
        """An idle worker says nothing, so anything to read is the end of its pipe."""
        try:
            return bool(self._pipe.poll())
        except OSError:
            return True

    def _ran_out_of_time(self) -> bool:
        self._process.join(1)
        return sys.platform != "win32" and bool(self._process.exitcode == -signal.SIGPROF)

    def _start(self) -> None:
        with self._lock:
            if self._closed:
                raise LFGError(STOPPING)
            self._pipe, far_end = self._context.Pipe()
            arguments = (far_end, self._seconds, self._megabytes)
            process = self._context.Process(target=serve, args=arguments, daemon=True)
            with far_end:
                process.start()
            self._process = process
        if not self._pipe.poll(_START_SECONDS):
            raise LimitError("a worker process did not start in time")
        self._pipe.recv()

    def _converse(self, request: Request, files: Mapping[str, bytes]) -> tuple[str, Any]:
        pipe, seconds, stage = self._pipe, self._seconds, " in reading the grammar"
        pipe.send(request)
        began, thread, demotions = time.monotonic(), None, list(_DEMOTIONS)
        deadline = began + _SLACK * hard_limit(seconds)
        while (now := time.monotonic()) < deadline:
            due = began + demotions[0][0] if thread and demotions else deadline
            if thread and now >= due:
                _demote(thread, demotions.pop(0)[1])
                continue
            if not pipe.poll(min(due, deadline) - now):
                continue
            try:
                kind, body = pipe.recv()
            except (EOFError, OSError):
                if self._ran_out_of_time():
                    break
                raise
            if kind == "thread":
                thread = body
            elif kind == "content":
                pipe.send_bytes(files[body])
            elif kind == "digests":
                pipe.send([digest(files[name]) for name in body])
            elif kind == "allow":
                seconds, stage = body, ""
                deadline = time.monotonic() + _SLACK * hard_limit(seconds)
            else:
                self.state = pipe.recv()
                return kind, body
        raise LimitError(f"the time limit of {seconds:g} s was reached{stage}")


def _demote(thread: int, niceness: int) -> None:
    if sys.platform == "linux":
        with suppress(OSError):
            os.setpriority(os.PRIO_PROCESS, thread, os.getpriority(os.PRIO_PROCESS, 0) + niceness)
