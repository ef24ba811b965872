"""The items of a batch that are read and not yet answered, shared between threads.

One thread fills the backlog, so that waiting for input never holds up an answer. Each lane, a
thread that stands for a worker, takes chunks from it. The caller gets the answers in order.
"""

from __future__ import annotations

import heapq
import threading
from collections.abc import Callable, Iterable, Iterator
from typing import Any, NamedTuple

_LARGEST_CHUNK = 256
_AHEAD = 4 * _LARGEST_CHUNK  # items read and not yet answered, for each lane
_MOST_HELD = 32 * 2**20  # bytes of answers that wait for their turn


class Entry(NamedTuple):
    """An item with its place in the input, and whether a worker has died on it."""

    place: int
    item: Any
    suspect: bool = False


class Backlog:
    """A chunk is about `seconds` of work, going by the pace of the last one."""

    def __init__(self, seconds: float) -> None:
        self.seconds = seconds
        self.closed = threading.Event()
        self._lock = threading.RLock()
        self._room = threading.Condition(self._lock)
        self._work = threading.Condition(self._lock)
        self._turn = threading.Condition(self._lock)
        self._waiting: list[Entry] = []  # a heap
        self._answers: dict[int, tuple[Any, bytes | None]] = {}
        self._lanes = self._read = self._next = self._held = 0
        self._chunk = 1
        self._ended = False
        self._input_error: Exception | None = None
        self._fault: BaseException | None = None

    def start(self, work: Callable[..., None], *arguments: object) -> threading.Thread:
        """Run `work` in a thread. What it raises ends the batch."""

        def run() -> None:
            try:
                work(*arguments)
            except BaseException as error:
                with self._lock:
                    self._fault = self._fault or error
                    self._turn.notify()

        thread = threading.Thread(target=run, daemon=True)
        thread.start()
        return thread

    def fill(self, items: Iterable[Any]) -> None:
        """Read the items as room is made. A fault in them comes after the answers before it."""
        try:
            for item in items:
                with self._lock:
                    heapq.heappush(self._waiting, Entry(self._read, item))
                    self._read += 1
                    self._work.notify()
                    while self._room_left() <= 0 and not self.closed.is_set():
                        self._room.wait()
                if self.closed.is_set():
                    return
        except Exception as error:
            self._input_error = error
        with self._lock:
            self._ended = True
            self._turn.notify()

    def chunks(self) -> Iterator[list[Entry]]:
        """A new lane's chunks. Each entry must go to `answer`, `give_back` or `lose`."""
        with self._lock:
            self._lanes += 1
            self._room.notify()
        while chunk := self._take():
            yield chunk

    def answer(self, entry: Entry, packed: bytes | None) -> None:
        with self._lock:
            self._answers[entry.place] = entry.item, packed
            self._held += len(packed or b"")
            if entry.place == self._next:
                self._turn.notify()

    def give_back(self, entries: Iterable[Entry]) -> None:
        """Return entries that were not begun."""
        with self._lock:
            for entry in entries:
                heapq.heappush(self._waiting, entry)
            self._work.notify_all()

    def lose(self, entry: Entry) -> None:
        """The entry's worker died. It gets one more try, on its own."""
        if entry.suspect:
            self.answer(entry, None)
        else:
            self.give_back([entry._replace(suspect=True)])

    def pace(self, answered: int, seconds: float) -> None:
        """Size the next chunks by the time that one took."""
        fitting = int(answered * self.seconds / max(seconds, 1e-6))
        self._chunk = max(1, min(fitting, 2 * self._chunk, _LARGEST_CHUNK))

    def close(self) -> None:
        with self._lock:
            self.closed.set()
            self._room.notify_all()
            self._work.notify_all()

    def __iter__(self) -> Iterator[tuple[Any, bytes | None]]:
        """Each item in order, with its packed answer or with None if it was lost twice."""
        while True:
            with self._lock:
                while self._next not in self._answers:
                    if self._fault is not None:
                        raise self._fault
                    if self._ended and self._next == self._read:
                        if self._input_error is not None:
                            raise self._input_error
                        return
                    self._turn.wait(0.5)  # Windows hears Ctrl-C only between waits
                item, packed = self._answers.pop(self._next)
                self._next += 1
                if self._held > _MOST_HELD:
                    self._work.notify_all()
                self._held -= len(packed or b"")
                if self._room_left() >= _LARGEST_CHUNK:
                    self._room.notify()
            yield item, packed

    def _room_left(self) -> int:
        return _AHEAD * max(1, self._lanes) - (self._read - self._next)

    def _take(self) -> list[Entry]:
        waiting = self._waiting
        with self._lock:
            while not self.closed.is_set():
                if waiting and (self._held <= _MOST_HELD or waiting[0].place == self._next):
                    size = min(self._chunk, len(waiting) // self._lanes)
                    chunk = [heapq.heappop(waiting)]
                    while len(chunk) < size and not (chunk[0].suspect or waiting[0].suspect):
                        chunk.append(heapq.heappop(waiting))
                    return chunk
                self._work.wait()
        return []
