"""Faults in a grammar's own code, placed at its lines."""

from __future__ import annotations

import traceback
from collections.abc import Iterator
from contextlib import contextmanager

from lfg.errors import GrammarError, LFGError


@contextmanager
def blaming(file: str | None) -> Iterator[None]:
    """Turn an exception into a GrammarError, if the grammar came from a file."""
    try:
        yield
    except (LFGError, MemoryError):
        raise
    except (Exception, SystemExit) as error:
        if file is None:
            raise
        if isinstance(error, SyntaxError) and error.filename == file:
            place = (error.lineno or 0, error.offset or 0, (error.text or "").rstrip("\n"))
            raise GrammarError(error.msg, file, *place) from error
        frames = traceback.extract_tb(error.__traceback__)
        lines = [0, *(frame.lineno or 0 for frame in frames if frame.filename == file)]
        raise GrammarError(f"{type(error).__name__}: {error}", file, lines[-1]) from error
