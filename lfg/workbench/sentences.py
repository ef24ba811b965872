"""Sentences from files and streams: one to each non-blank line, read as they are asked for."""

from __future__ import annotations

import codecs
import io
import os
import unicodedata
from collections.abc import Iterable, Iterator
from pathlib import Path

from lfg.errors import GrammarError
from lfg.files import _CONTROL, _INVISIBLE, _LINE_END, _ODD_SPACE, _first_decoding, read_text

_NOT_TEXT = "this is not a text file; save it as plain text"


def read_sentences(file: str) -> Iterator[str]:
    """The sentences of a text file, in the encodings and the normal form of `read_text`."""
    return _sentences(_lines(file))


def count_sentences(file: str) -> int | None:
    """How many sentences a file has. None for a pipe, or for a file too big to count at once."""
    if not os.path.isfile(file) or os.path.getsize(file) > 2**27:
        return None
    with _open(file) as stream, _text(stream) as text:
        try:
            return sum(map(bool, map(str.strip, text)))
        except UnicodeError:
            return None


def stream_sentences(stream: Iterable[bytes], name: str) -> Iterator[str]:
    """The sentences of a stream in UTF-8 or a Western code page, each as its line arrives."""
    return _sentences(_decode(line, name, number) for number, line in enumerate(stream, 1))


def _open(file: str) -> io.BufferedReader:
    try:
        return open(file, "rb")
    except (OSError, ValueError):
        read_text(Path(file))  # raises the error that any other file would get
        raise


def _text(stream: io.BufferedReader) -> io.TextIOWrapper:
    head = stream.peek()
    if head.startswith((codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE)):
        return io.TextIOWrapper(stream, "utf-16")
    if head.count(0) * 4 > len(head):
        little = head[1::2].count(0) > head[::2].count(0)
        return io.TextIOWrapper(stream, "utf-16-le" if little else "utf-16-be")
    return io.TextIOWrapper(stream, "utf-8", "surrogateescape")


def _lines(file: str) -> Iterator[str]:
    with _open(file) as stream, _text(stream) as text:
        try:
            for number, line in enumerate(text, 1):
                if _CONTROL.search(line):
                    raise GrammarError(_NOT_TEXT, file, number)
                data = line.encode("utf-8", "surrogateescape")
                line = _first_decoding(data, ["utf-8", "cp1252", "latin-1"]) or ""
                line = _INVISIBLE.sub("", _ODD_SPACE.sub(" ", _LINE_END.sub("\n", line)))
                yield from unicodedata.normalize("NFC", line).split("\n")
        except UnicodeError:
            raise GrammarError(_NOT_TEXT, file) from None


def _decode(line: bytes, name: str, number: int) -> str:
    if b"\0" in line:
        raise GrammarError("this is not UTF-8 text; give a UTF-16 file with -i", name, number)
    try:
        return line.decode("utf-8-sig")
    except UnicodeDecodeError:
        return line.decode("cp1252", "replace")


def _sentences(lines: Iterable[str]) -> Iterator[str]:
    return filter(None, map(str.strip, lines))
