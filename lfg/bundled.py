"""The grammars that come with lfg."""

from __future__ import annotations

import os
from pathlib import Path

from lfg.errors import GrammarError
from lfg.files import file_system

_MAIN_FILE = "main.gram"


def names() -> list[str]:
    """The names of the bundled grammars, sorted."""
    files = file_system()
    mains = files.glob(files.bundled_grammars(), f"*/{_MAIN_FILE}")
    return sorted(main.parent.name for main in mains)


def is_bundled(path: Path) -> bool:
    """Whether the file is the main file of a bundled grammar."""
    return path.name == _MAIN_FILE and path.parent.parent == file_system().bundled_grammars()


def locate(name_or_path: str | os.PathLike[str]) -> Path:
    """The main file of a grammar. A bundled name wins over a file: write `./english` for that."""
    files, bundled = file_system(), names()
    if isinstance(name_or_path, str) and name_or_path in bundled:
        return files.bundled_grammars() / name_or_path / _MAIN_FILE
    given = os.fspath(name_or_path)
    if given and files.is_folder(Path(given)):
        cause = "this is a directory, not a grammar file"
    elif given and files.exists(Path(given)):
        return Path(given)
    else:
        cause = "no such file or bundled grammar"
    raise GrammarError(f"{cause}; the bundled grammars are {', '.join(bundled)}", given)
