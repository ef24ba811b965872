"""The one way in for files: decoding, includes, and errors that quote a line."""

from __future__ import annotations

import codecs
import glob
import os
import re
import unicodedata
from pathlib import Path

from lfg.errors import GrammarError
from lfg.model.location import Location

_ODD_SPACE = re.compile("[\u00a0\u2007\u202f]")
_LINE_END = re.compile("\r\n?|[\u0085\u2028\u2029]")
_INVISIBLE = re.compile("[\ufeff\u200b\u00ad\x1a]")
_CONTROL = re.compile("[\x00-\x08\x0e-\x19]")


def read_text(path: Path, encoding: str | None = None) -> str:
    """The text of a file in any common encoding, in NFC with plain spaces and line ends.

    `encoding` is the one to try if the file is not in Unicode.
    """
    try:
        data = path.read_bytes()
    except FileNotFoundError:
        raise GrammarError("there is no such file", str(path)) from None
    except IsADirectoryError:
        raise GrammarError("this is a folder, not a file", str(path)) from None
    except (OSError, ValueError) as error:
        reason = getattr(error, "strerror", None) or error
        raise GrammarError(f"the file cannot be read: {reason}", str(path)) from None
    text = _decode(data, encoding)
    if text is None or _CONTROL.search(text):
        raise GrammarError("this is not a text file; save it as plain text", str(path))
    text = _INVISIBLE.sub("", _ODD_SPACE.sub(" ", _LINE_END.sub("\n", text)))
    return unicodedata.normalize("NFC", text)


def _decode(data: bytes, declared: str | None) -> str | None:
    if data.startswith((codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE)):
        encodings = ["utf-16"]
    elif data.count(0) * 4 > len(data):  # UTF-16 without its mark
        encodings = ["utf-16-le" if data[1::2].count(0) > data[::2].count(0) else "utf-16-be"]
    else:
        text = _first_decoding(data, ["utf-8", declared or "utf-8"])
        if text is not None:
            return text
        # Line by line, so that one Latin-1 comment does not garble a file in UTF-8.
        lines = data.splitlines(keepends=True)
        return "".join(_first_decoding(x, ["utf-8", "cp1252", "latin-1"]) or "" for x in lines)
    return _first_decoding(data, encodings)


def _first_decoding(data: bytes, encodings: list[str]) -> str | None:
    for encoding in encodings:
        try:
            return data.decode(encoding)
        except UnicodeError:
            continue
    return None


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
        identity = os.path.realpath(path)
        if identity in self._seen:
            return None
        self._seen.add(identity)
        text = self.texts[str(path)] = read_text(path, self.encoding)
        return text

    def resolve(self, name: str, at: Location) -> list[Path]:
        """The files that an include names, relative to the file it stands in."""
        folder = Path(at.file).parent
        name = name.replace("\\", "/")
        found = [folder / name]
        if "*" in name:
            found = [folder / match for match in sorted(glob.glob(name, root_dir=folder))]
        found = [_tidy(path) for path in found if os.path.isfile(path)]
        if not found:
            raise self.error(f'there is no file "{name}" (looked for {_tidy(folder / name)})', at)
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
    short = os.path.normpath(path)
    return Path(short) if os.path.realpath(short) == os.path.realpath(path) else path
