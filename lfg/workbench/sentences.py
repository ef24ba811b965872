"""Sentences from files and streams: one to each non-blank line."""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from pathlib import Path

from lfg.errors import GrammarError
from lfg.files import read_text


def read_sentences(file: str) -> Iterator[str]:
    """The sentences of a text file."""
    return _sentences(read_text(Path(file)).split("\n"))


def stream_sentences(stream: Iterable[bytes], name: str) -> Iterator[str]:
    """The sentences of a stream in UTF-8 or a Western code page, each as its line arrives."""
    return _sentences(_decode(line, name, number) for number, line in enumerate(stream, 1))


def _decode(line: bytes, name: str, number: int) -> str:
    if b"\0" in line:
        raise GrammarError("this is not UTF-8 text; give a UTF-16 file with -i", name, number)
    try:
        return line.decode("utf-8-sig")
    except UnicodeDecodeError:
        return line.decode("cp1252", "replace")


def _sentences(lines: Iterable[str]) -> Iterator[str]:
    return filter(None, map(str.strip, lines))
