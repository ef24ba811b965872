"""What commands print, and the statuses they exit with."""

from __future__ import annotations

import os
import sys
from collections.abc import Iterable
from contextlib import suppress
from enum import IntEnum

import click

from lfg.export.style import DEFAULT_WIDTH, Style


class Exit(IntEnum):
    """Exit statuses. Over several sentences the greatest counts."""

    OK = 0
    REJECTED = 1
    ERROR = 2
    LIMIT = 3
    INTERNAL = 70
    INTERRUPTED = 130
    BROKEN_PIPE = 141


EXIT_FOR_STATUS = {"parsed": Exit.OK, "rejected": Exit.REJECTED, "limit": Exit.LIMIT}


def output_style() -> Style:
    """The style of standard output. A file or a pipe gets a fixed width, so that runs compare."""
    width = DEFAULT_WIDTH
    if sys.stdout.isatty():
        with suppress(OSError):
            width = os.get_terminal_size(sys.stdout.fileno()).columns or width
    return Style(width, sys.stdout.encoding or "utf-8")


def emit(pieces: Iterable[str]) -> None:
    """Print each piece as soon as it is ready."""
    for piece in pieces:
        sys.stdout.write(piece)
        sys.stdout.flush()


def complain(severity: str, message: str) -> None:
    """Print a warning or an error on standard error."""
    click.echo(f"{severity}: {message}", err=True)
