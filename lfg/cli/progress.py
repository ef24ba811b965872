"""The progress bar of a batch, on standard error."""

from __future__ import annotations

import sys
import threading
from collections.abc import Iterator
from contextlib import contextmanager
from typing import TYPE_CHECKING

from lfg.cli.terminal import complain, emit

if TYPE_CHECKING:
    import rich.progress

_REFRESH_SECONDS = 0.2


class Progress:
    """Counts sentences, and prints results and warnings so that they never mix with the bar."""

    def __init__(self) -> None:
        self._done = 0
        self._bar: rich.progress.Progress | None = None
        self._lock = threading.Lock()
        self._shares_screen = False

    def advance(self) -> None:
        self._done += 1

    def emit(self, text: str) -> None:
        """Print whole lines on standard output."""
        if self._shares_screen:
            with self._lock:
                self._erase()
                emit([text])
        else:
            emit([text])

    def warn(self, message: str) -> None:
        with self._lock:
            self._erase()
            complain("warning", message)

    @contextmanager
    def shown(self, total: int | None) -> Iterator[None]:
        """Show the bar during this block. Standard error must be a terminal."""
        bar = _bar(total)
        if not bar.console.is_interactive:
            yield
            return
        self._bar, self._shares_screen = bar, sys.stdout.isatty()
        ended = threading.Event()

        def keep_drawing() -> None:
            while not ended.wait(_REFRESH_SECONDS):
                self._draw(bar)

        drawer = threading.Thread(target=keep_drawing, daemon=True)
        drawer.start()
        try:
            self._draw(bar)
            yield
        finally:
            ended.set()
            drawer.join()
            self._erase()

    def _draw(self, bar: rich.progress.Progress) -> None:
        with self._lock:
            bar.update(bar.task_ids[0], completed=self._done)
            if bar.live.is_started:
                bar.refresh()
            else:
                bar.start()
                bar.console.show_cursor()  # a killed process could not bring it back

    def _erase(self) -> None:
        if self._bar is not None and self._bar.live.is_started:
            self._bar.stop()


def _bar(total: int | None) -> rich.progress.Progress:
    from rich import progress
    from rich.console import Console

    done = "{task.completed:,}" if total is None else "{task.completed:,}/{task.total:,}"
    columns = [progress.BarColumn(), progress.TextColumn(f"{done} sentences")]
    columns.append(progress.TimeElapsedColumn())
    if total is not None:
        columns += progress.TextColumn("left:"), progress.TimeRemainingColumn()
    bar = progress.Progress(
        *columns,
        console=Console(stderr=True),
        auto_refresh=False,
        transient=True,
        redirect_stdout=False,
        redirect_stderr=False,
    )
    bar.add_task("", total=total)
    return bar
