"""LALR parsers whose tables are kept in the user's cache folder between runs."""

from __future__ import annotations

import contextlib
import hashlib
import io
import os
import sys
from functools import cache
from pathlib import Path

import lark


@cache
def lalr_parser(
    grammar: str, start: tuple[str, ...] = ("start",), lexer: str = "basic"
) -> lark.Lark:
    """The parser for a Lark grammar. A damaged or unwritable cache only costs time."""
    key = repr((grammar, start, lexer, lark.__version__, sys.version_info[:2]))
    name = hashlib.sha256(key.encode()).hexdigest()[:32] + ".lalr"
    with contextlib.suppress(Exception):
        return _load(_folder() / name)
    parser = lark.Lark(grammar, parser="lalr", start=list(start), lexer=lexer)
    with contextlib.suppress(OSError, RuntimeError):
        _save(parser, _folder() / name)
    return parser


def _folder() -> Path:
    root = os.environ.get("XDG_CACHE_HOME") or os.environ.get("LOCALAPPDATA") or ""
    return (Path(root) if os.path.isabs(root) else Path.home() / ".cache") / "lfg"


def _load(path: Path) -> lark.Lark:
    with path.open("rb") as file:
        # The tables are a pickle, so only the user's own file is trusted.
        if hasattr(os, "getuid") and os.fstat(file.fileno()).st_uid != os.getuid():
            raise PermissionError(path)
        digest, tables = file.read(32), file.read()
    if hashlib.sha256(tables).digest() != digest:
        raise ValueError(f"{path} is damaged")
    return lark.Lark.load(io.BytesIO(tables))


def _save(parser: lark.Lark, path: Path) -> None:
    import tempfile

    tables = io.BytesIO()
    parser.save(tables)
    path.parent.mkdir(mode=0o700, parents=True, exist_ok=True)
    handle, draft = tempfile.mkstemp(dir=path.parent)
    try:
        with os.fdopen(handle, "wb") as file:
            file.write(hashlib.sha256(tables.getvalue()).digest() + tables.getvalue())
        os.replace(draft, path)
    finally:
        Path(draft).unlink(missing_ok=True)
