"""The grammars that come with lfg."""

from __future__ import annotations

import os
from pathlib import Path

from lfg.errors import GrammarError

_PACKAGE = Path(__file__).resolve().parent
_MAIN_FILE = "main.gram"


def _directory() -> Path:
    """A wheel has the grammars inside the package; a checkout has them beside it."""
    installed = _PACKAGE / "data" / "grammars"
    return installed if installed.is_dir() else _PACKAGE.parent / "grammars"


def names() -> list[str]:
    """The names of the bundled grammars, sorted."""
    return sorted(main.parent.name for main in _directory().glob(f"*/{_MAIN_FILE}"))


def is_bundled(path: Path) -> bool:
    """Whether the file is the main file of a bundled grammar."""
    return path.name == _MAIN_FILE and path.parent.parent == _directory()


def locate(name_or_path: str | os.PathLike[str]) -> Path:
    """The main file of a grammar. A bundled name wins over a file: write `./english` for that."""
    bundled = names()
    if isinstance(name_or_path, str) and name_or_path in bundled:
        return _directory() / name_or_path / _MAIN_FILE
    given = os.fspath(name_or_path)
    if os.path.isdir(given):
        cause = "this is a directory, not a grammar file"
    elif os.path.exists(given):
        return Path(given)
    else:
        cause = "no such file or bundled grammar"
    raise GrammarError(f"{cause}; the bundled grammars are {', '.join(bundled)}", given)
