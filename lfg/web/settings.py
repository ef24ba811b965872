"""How a server is set up, and the limits on what an account may hold."""

from __future__ import annotations

from dataclasses import dataclass
from pathlib import Path

MEGABYTE = 1_000_000


@dataclass(frozen=True)
class Quota:
    """What one account may hold. Sizes are in bytes, and earlier revisions count."""

    file_size: int = 8 * MEGABYTE
    account_size: int = 64 * MEGABYTE
    files: int = 500

    @property
    def request_size(self) -> int:
        """Room for the largest file in a form, where a byte may be sent as three."""
        return 3 * self.file_size + MEGABYTE


@dataclass(frozen=True)
class Settings:
    """`seconds` and `megabytes` limit one job. `proxy` is the address of a trusted TLS proxy."""

    data: Path
    multi_user: bool = False
    workers: int | None = None
    seconds: float = 10.0
    megabytes: int = 1024
    proxy: str | None = None
    quota: Quota = Quota()


def readable_size(size: int) -> str:
    """A number of bytes as people write it."""
    for unit, name in ((MEGABYTE, "MB"), (1000, "kB")):
        if size >= unit:
            return f"{round(size / unit, 1):g} {name}"
    return f"{size} byte{'s' * (size != 1)}"
