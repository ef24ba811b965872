"""The files that a job can see: one user's and the bundled ones. None of them is on a disk."""

from __future__ import annotations

import glob
import hashlib
import posixpath
from collections.abc import Iterable, Mapping
from fnmatch import fnmatchcase
from functools import cache
from pathlib import Path
from types import MappingProxyType
from typing import NamedTuple, Protocol

from lfg.files import Disk

BUNDLED = "bundled/"
_BUNDLED_FOLDERS = ("grammars", "lexicons")
_FROM_THE_TOP = tuple(f"{BUNDLED}{folder}/" for folder in _BUNDLED_FOLDERS)


@cache
def bundled_files() -> Mapping[str, bytes]:
    """The files that come with lfg, by their names `bundled/grammars/...` and so on."""
    root = Disk().bundled_grammars().parent
    paths = sorted(path for folder in _BUNDLED_FOLDERS for path in (root / folder).rglob("*"))
    return MappingProxyType(
        {BUNDLED + p.relative_to(root).as_posix(): p.read_bytes() for p in paths if p.is_file()}
    )


def digest(content: bytes) -> bytes:
    return hashlib.sha256(content).digest()


class Supplier(Protocol):
    """Gives a user's files one by one, so that only those that are needed travel."""

    def content(self, name: str) -> bytes: ...

    def digests(self, names: list[str]) -> list[bytes]: ...


class Footprint(NamedTuple):
    """What a reader learnt about files. With the same answers it would read the same grammar."""

    digests: dict[str, bytes]
    presence: dict[str, bool]
    matches: dict[str, list[str]]


class Snapshot:
    """A `FileSystem` of names in a table. A path that leaves the top is just a name not in it."""

    def __init__(self, names: Iterable[str] = (), supplier: Supplier | None = None) -> None:
        self._own = {name for name in names if _is_ordinary(name)}
        self._names = self._own | bundled_files().keys()
        self._supplier = supplier
        self._fetched: dict[str, bytes] = {}
        self.footprint = Footprint({}, {}, {})

    def agrees_with(self, footprint: Footprint) -> bool:
        """Whether these files would give a reader the answers that it once got."""
        read = list(footprint.digests)
        if not (
            self._own.issuperset(read)
            and all((name in self._names) == was for name, was in footprint.presence.items())
            and all(self._matches(pattern) == was for pattern, was in footprint.matches.items())
        ):
            return False
        now = self._supplier.digests(read) if read and self._supplier else []
        return now == list(footprint.digests.values())

    def read_bytes(self, path: Path) -> bytes:
        name = self.identity(path)
        if not self.is_file(path):
            raise IsADirectoryError if self.is_folder(path) else FileNotFoundError
        if name not in self._own or self._supplier is None:
            return bundled_files()[name]
        if name not in self._fetched:
            self._fetched[name] = self._supplier.content(name)
            self.footprint.digests[name] = digest(self._fetched[name])
        return self._fetched[name]

    def is_file(self, path: Path) -> bool:
        name = self.identity(path)
        return self.footprint.presence.setdefault(name, name in self._names)

    def is_folder(self, path: Path) -> bool:
        prefix = self.identity(path) + "/"
        return any(name.startswith(prefix) for name in self._names)

    def exists(self, path: Path) -> bool:
        return self.is_file(path) or self.is_folder(path)

    def glob(self, folder: Path, pattern: str) -> list[Path]:
        whole = self.identity(self.join(Path(glob.escape(folder.as_posix())), pattern))
        self.footprint.matches[whole] = self._matches(whole)
        return [Path(name) for name in self.footprint.matches[whole]]

    def join(self, folder: Path, name: str) -> Path:
        """A bundled file has the same name in every folder."""
        return Path(name) if name.startswith(_FROM_THE_TOP) else folder / name

    def identity(self, path: Path) -> str:
        return posixpath.normpath(path.as_posix())

    def bundled_grammars(self) -> Path:
        return Path(BUNDLED, "grammars")

    def _matches(self, pattern: str) -> list[str]:
        """As on a disk, a wildcard matches no slash and no leading dot. Nor `bundled` itself."""
        steps = pattern.split("/")
        return sorted(
            name
            for name in (bundled_files() if pattern.startswith(BUNDLED) else self._own)
            if name.count("/") + 1 == len(steps) and all(map(_fits, name.split("/"), steps))
        )


def _fits(part: str, step: str) -> bool:
    return fnmatchcase(part, step) and (step.startswith(".") or not part.startswith("."))


def _is_ordinary(name: str) -> bool:
    """Whether a user's file can have this name. None can pass for a bundled one."""
    return not name.startswith(BUNDLED) and not {"", ".", ".."}.intersection(name.split("/"))
