"""Sentences from files and streams: one to each non-blank line, read as they are asked for."""

from __future__ import annotations

import io
import os
from collections.abc import Iterator
from pathlib import Path

from lfg.decoding import decode_lines
from lfg.errors import LFGError
from lfg.files import read_text
from lfg.limits import Enforced, limits_in_force


def read_sentences(file: str) -> Iterator[str]:
    """The sentences of a text file."""
    return filter(None, map(str.strip, _lines(file, limits_in_force())))


def stream_sentences(stream: io.BufferedReader, name: str) -> Iterator[str]:
    """The sentences of a stream, each as its line arrives."""
    return filter(None, map(str.strip, decode_lines(stream, name, limits_in_force())))


def count_sentences(file: str) -> int | None:
    """How many sentences a file has. None for a pipe, or for a file too big to count at once."""
    if not os.path.isfile(file) or os.path.getsize(file) > 2**24:
        return None
    try:
        return sum(1 for _ in read_sentences(file))
    except LFGError:
        return None


def _lines(file: str, limits: Enforced) -> Iterator[str]:
    try:
        stream = open(file, "rb")  # noqa: SIM115
    except (OSError, ValueError):
        read_text(Path(file))  # raises the error that any other file would get
        raise
    with stream:
        yield from decode_lines(stream, file, limits)
