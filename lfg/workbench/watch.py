"""Noticing that files have been saved."""

from __future__ import annotations

import os
import time
from collections.abc import Iterable

_INTERVAL = 0.1


class Watch:
    """Some files, as they were when last looked at. They need not exist."""

    def __init__(self, files: Iterable[str]) -> None:
        self._stamps: dict[str, tuple[int, ...] | None] = {}
        self.add(files)

    def add(self, files: Iterable[str]) -> None:
        """Watch these too. A change to a file already watched stays pending."""
        for file in files:
            self._stamps.setdefault(file, _stamp(file))

    def changed(self) -> bool:
        """Whether a file was written, made or removed since the last call."""
        before, self._stamps = self._stamps, {file: _stamp(file) for file in self._stamps}
        return before != self._stamps

    def wait(self) -> None:
        """Block until a file changes, and then until the editor has finished writing."""
        while not self.changed():
            time.sleep(_INTERVAL)
        time.sleep(_INTERVAL)
        while self.changed():
            time.sleep(_INTERVAL)


def _stamp(file: str) -> tuple[int, ...] | None:
    try:
        status = os.stat(file)
    except (OSError, ValueError):
        return None
    return status.st_mtime_ns, status.st_size, status.st_ino
