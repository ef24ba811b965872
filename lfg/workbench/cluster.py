"""Workers on a Dask cluster."""

from __future__ import annotations

import asyncio
import logging
import threading
import time
import uuid
import warnings
from collections.abc import Callable, Iterator
from concurrent.futures import CancelledError
from contextlib import contextmanager, suppress
from typing import Any

import distributed

from lfg.errors import LFGError
from lfg.grammar import Grammar
from lfg.workbench.backlog import Backlog, Entry
from lfg.workbench.parcel import Parcel
from lfg.workbench.tasks import Source, Task
from lfg.workbench.worker import Worker

_CHUNK_SECONDS = 0.25
_CONNECT_SECONDS = 5
_LANES_PER_WORKER = 2  # one chunk travels while another is worked on
_MOST_KEPT = 3  # batches whose grammars a worker keeps

_dask: Any = distributed  # which is only partly typed
_kept: dict[str, tuple[Worker, threading.Lock]] = {}
_keeping = threading.Lock()


@contextmanager
def cluster(
    source: Source,
    grammar: Grammar,
    task: Task[Any, Any],
    address: str,
    warn: Callable[[str], None],
) -> Iterator[Backlog]:
    """A backlog that the workers of the scheduler at `address` work on."""
    parcel = Parcel.pack(source, grammar)
    backlog = Backlog(_CHUNK_SECONDS)
    with _quiet():
        try:
            asyncio.run(_knock(address))
            client = _dask.Client(address, timeout=_CONNECT_SECONDS, set_as_default=False)
        except Exception as error:
            raise LFGError(
                f"no Dask scheduler answers at {address} ({error.__cause__ or error}); "
                "give the address that `dask scheduler` prints, such as tcp://HOST:8786"
            ) from None
        try:
            backlog.start(_Run(client, address, backlog, parcel, task).watch, warn)
            yield backlog
        finally:
            backlog.close()
            with suppress(OSError):
                client.close(timeout=_CONNECT_SECONDS)


async def _knock(address: str) -> None:
    """Try the address first: a client that fails on a malformed one hangs as it is deleted."""
    security = _dask.Security().get_connection_args("client")
    connection = await _dask.comm.connect(address, timeout=_CONNECT_SECONDS, **security)
    await connection.close()


@contextmanager
def _quiet() -> Iterator[None]:
    """Dask logs, with tracebacks, the faults that are either mended or reported here."""
    level = logging.root.manager.disable
    logging.disable()
    try:
        with warnings.catch_warnings():
            warnings.filterwarnings("ignore", "Sending large graph")
            yield
    finally:
        logging.disable(level)


class _Run:
    """The client's side of one batch."""

    def __init__(
        self, client: Any, address: str, backlog: Backlog, parcel: Parcel, task: Task[Any, Any]
    ) -> None:
        self._client = client
        self._address = address
        self._backlog = backlog
        self._parcel = parcel
        self._task = task
        self._key = uuid.uuid4().hex

    def watch(self, warn: Callable[[str], None]) -> None:
        """Add lanes as workers join the cluster."""
        lanes, idle = 0, 0
        while not self._backlog.closed.is_set():
            with self._explained():
                workers = len(self._client.nthreads())
            while lanes < _LANES_PER_WORKER * workers:
                self._backlog.start(self._lane)
                lanes += 1
            idle = 0 if workers else idle + 1
            if idle == 3:
                warn(f"the scheduler at {self._address} has no workers; waiting for one")
            self._backlog.closed.wait(1)

    def _lane(self) -> None:
        for chunk in self._backlog.chunks():
            with self._explained():
                try:
                    answers, seconds = self._answers(chunk)
                except _dask.KilledWorker:  # Dask has already tried it on other workers
                    for entry in chunk:
                        self._backlog.lose(entry)
                    continue
            for entry, packed in zip(chunk, answers, strict=False):
                self._backlog.answer(entry, packed)
            self._backlog.pace(len(answers), seconds)
            self._backlog.give_back(chunk[len(answers) :])

    def _answers(self, chunk: list[Entry]) -> tuple[list[bytes], float]:
        """The files go only to a worker that asks, so one that joins late is like any other."""
        job = _Job(self._key, [entry.item for entry in chunk], self._task)
        place = {"pure": False, "priority": -chunk[0].place}
        reply: str | tuple[list[bytes], float] = self._client.submit(_work, job, **place).result()
        while isinstance(reply, str):
            job = _Job(job.key, job.items, job.task, self._parcel)
            there = {"workers": [reply], "allow_other_workers": True}
            reply = self._client.submit(_work, job, **place, **there).result()
        return reply

    @contextmanager
    def _explained(self) -> Iterator[None]:
        try:
            yield
        except LFGError:
            raise
        except Exception as error:
            if self._client.status != "running" or isinstance(error, CancelledError):
                raise LFGError(f"the Dask scheduler at {self._address} was lost") from None
            raise LFGError(
                f"the Dask cluster at {self._address} failed ({error!r}); its scheduler and "
                "workers must be running, with the same versions of lfg and Dask as here"
            ) from None


class _Job:
    """Not a tuple or a dataclass, which Dask would search for tasks and keys."""

    def __init__(
        self, key: str, items: list[Any], task: Task[Any, Any], parcel: Parcel | None = None
    ) -> None:
        self.key = key
        self.items = items
        self.task = task
        self.parcel = parcel


def _work(job: _Job) -> str | tuple[list[bytes], float]:
    """On a worker: the answers and their time, or its own address if it lacks the grammar."""
    with _keeping:
        kept = _kept.pop(job.key, None)
        if kept is None:
            if job.parcel is None:
                return str(_dask.get_worker().address)
            grammar, names = job.parcel.load()
            kept = Worker(grammar, job.task, names), threading.Lock()
        _kept[job.key] = kept
        if len(_kept) > _MOST_KEPT:
            del _kept[next(iter(_kept))]
    worker, one_thread = kept
    with one_thread:
        began = time.monotonic()
        return list(worker.answers(job.items, _CHUNK_SECONDS)), time.monotonic() - began
