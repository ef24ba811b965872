"""The one way in for files: where they are, includes, and errors that quote a line."""

from __future__ import annotations

import glob
import os
from collections.abc import Iterator
from contextlib import contextmanager
from contextvars import ContextVar
from itertools import islice
from pathlib import Path
from typing import Protocol

from lfg.decoding import decode_text
from lfg.errors import GrammarError
from lfg.limits import limits_in_force
from lfg.model.location import Location

_PACKAGE = Path(__file__).resolve().parent


class FileSystem(Protocol):
    """All that a reader may ask about files. The web workbench has one that is not the disk."""

    def read_bytes(self, path: Path) -> bytes:
        """The content of a file, or an OSError."""

    def is_file(self, path: Path) -> bool: ...

    def is_folder(self, path: Path) -> bool: ...

    def exists(self, path: Path) -> bool: ...

    def glob(self, folder: Path, pattern: str) -> list[Path]:
        """The paths that match, sorted."""

    def join(self, folder: Path, name: str) -> Path:
        """The path for a name that is written in a file of this folder."""

    def identity(self, path: Path) -> str:
        """The same text for all the paths to one file."""

    def bundled_grammars(self) -> Path:
        """The folder of the grammars that come with lfg."""


class Disk:
    """The files of this machine."""

    def read_bytes(self, path: Path) -> bytes:
        with path.open("rb") as file:
            # A megabyte at a time: a device has no size, and may have no end.
            blocks = iter(lambda: file.read(2**20), b"")
            return b"".join(islice(blocks, limits_in_force().file_size + 1))

    def is_file(self, path: Path) -> bool:
        return os.path.isfile(path)

    def is_folder(self, path: Path) -> bool:
        return os.path.isdir(path)

    def exists(self, path: Path) -> bool:
        return os.path.exists(path)

    def glob(self, folder: Path, pattern: str) -> list[Path]:
        return [folder / match for match in sorted(glob.glob(pattern, root_dir=folder))]

    def join(self, folder: Path, name: str) -> Path:
        return folder / name

    def identity(self, path: Path) -> str:
        return os.path.realpath(path)

    def bundled_grammars(self) -> Path:
        """A wheel has the grammars inside the package; a checkout has them beside it."""
        installed = _PACKAGE / "data" / "grammars"
        return installed if installed.is_dir() else _PACKAGE.parent / "grammars"


_confinement: ContextVar[FileSystem | None] = ContextVar("confinement", default=None)


def file_system() -> FileSystem:
    """Where files are now: on the disk, except within `confined_to`."""
    return _confinement.get() or Disk()


@contextmanager
def confined_to(files: FileSystem) -> Iterator[None]:
    """Within the block, this thread's readers see these files and no others."""
    token = _confinement.set(files)
    try:
        yield
    finally:
        _confinement.reset(token)


def beside(file: str | Path, name: str) -> Path:
    """The path for a name that is written in a file, with either kind of slash."""
    return file_system().join(Path(file).parent, name.replace("\\", "/"))


def read_text(path: Path, encoding: str | None = None) -> str:
    """The text of a file in any common encoding, in NFC with plain spaces and line ends.

    `encoding` is the one to try if the file is not in Unicode.
    """
    try:
        data = file_system().read_bytes(path)
    except FileNotFoundError:
        raise GrammarError("there is no such file", str(path)) from None
    except IsADirectoryError:
        raise GrammarError("this is a folder, not a file", str(path)) from None
    except (OSError, ValueError) as error:
        reason = getattr(error, "strerror", None) or error
        raise GrammarError(f"the file cannot be read: {reason}", str(path)) from None
    if len(data) > limits_in_force().file_size * 2**20:
        raise limits_in_force().exceeded("file_size", "the file is too large", path)
    return decode_text(data, str(path), encoding)


class Sources:
    """The files read for one grammar."""

    def __init__(self) -> None:
        self.texts: dict[str, str] = {}
        self.encoding: str | None = None
        """The encoding that the grammar declares."""
        self._seen: set[str] = set()
        self._lines: dict[str, list[str]] = {}

    def read(self, path: Path) -> str | None:
        """The text of a file, or None if it has been read already."""
        identity = file_system().identity(path)
        if identity in self._seen:
            return None
        self._seen.add(identity)
        if len(self._seen) > limits_in_force().includes:
            raise limits_in_force().exceeded("includes", "the grammar has too many files", path)
        text = self.texts[str(path)] = read_text(path, self.encoding)
        return text

    def resolve(self, name: str, at: Location) -> list[Path]:
        """The files that an include names, relative to the file it stands in."""
        files, written = file_system(), beside(at.file, name)
        name = name.replace("\\", "/")
        found = files.glob(Path(at.file).parent, name) if "*" in name else [written]
        found = [_tidy(path) for path in found if files.is_file(path)]
        if not found:
            raise self.error(f'there is no file "{name}" (looked for {_tidy(written)})', at)
        return found

    def error(self, cause: str, at: Location) -> GrammarError:
        """An error that shows the line at this place."""
        if at.file in self.texts and at.file not in self._lines:
            self._lines[at.file] = self.texts[at.file].split("\n")
        lines = self._lines.get(at.file, [])
        text = lines[at.line - 1] if 0 < at.line <= len(lines) else ""
        call = at.caller
        while call and call.caller:
            call = call.caller
        if call:
            cause += f" (called from {call})"
        return GrammarError(cause, at.file, at.line, at.column, text)


def _tidy(path: Path) -> Path:
    """The path without `..`, unless a link makes that another file."""
    short, files = Path(os.path.normpath(path)), file_system()
    return short if files.identity(short) == files.identity(path) else path
