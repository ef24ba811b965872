"""A grammar's files, packed for a machine that does not share this one's disk."""

from __future__ import annotations

import os
import tempfile
import zlib
from pathlib import Path
from typing import NamedTuple

from lfg.bundled import locate
from lfg.errors import GrammarError, LFGError
from lfg.grammar import Grammar, load
from lfg.limits import Limits
from lfg.workbench.tasks import Source

_ADVICE = "a grammar for a cluster must name its own files by relative paths"


class Parcel(NamedTuple):
    """Files go by their absolute paths less the root, which keeps their relative positions."""

    main: str
    lexicons: tuple[str, ...]
    contents: dict[str, bytes]
    names: dict[str, str]
    """The user's name for each file."""
    fingerprint: list[int]
    limits: Limits

    @classmethod
    def pack(cls, source: Source, grammar: Grammar) -> Parcel:
        main = str(locate(source.grammar))
        files = [main, *source.lexicons, *grammar._model.files]
        tables = [str(Path(file).with_suffix(".isyms")) for file in files]  # of transducers
        names = {_place(file): file for file in [*files, *filter(os.path.isfile, tables)]}
        contents = {place: zlib.compress(Path(file).read_bytes()) for place, file in names.items()}
        lexicons = tuple(map(_place, source.lexicons))
        return cls(_place(main), lexicons, contents, names, _fingerprint(grammar), grammar._limits)

    def load(self) -> tuple[Grammar, dict[str, str]]:
        """The grammar, and the user's name for each file that it was read from."""
        with tempfile.TemporaryDirectory(prefix="lfg-") as folder:
            root = Path(folder)
            for place, content in self.contents.items():
                (root / place).parent.mkdir(parents=True, exist_ok=True)
                (root / place).write_bytes(zlib.decompress(content))
            try:
                grammar = load(
                    root / self.main, [root / place for place in self.lexicons], limits=self.limits
                )
            except GrammarError as error:
                fault = str(error).replace(folder, "")
                raise LFGError(f"a worker cannot load the grammar; {_ADVICE}: {fault}") from None
            if _fingerprint(grammar) != self.fingerprint:
                raise LFGError(f"a worker read other files than this machine did; {_ADVICE}")
        return grammar, {str(root / place): name for place, name in self.names.items()}


def _place(file: str) -> str:
    path = Path(os.path.abspath(file))
    return path.relative_to(path.anchor).as_posix()


def _fingerprint(grammar: Grammar) -> list[int]:
    return sorted({zlib.crc32(Path(file).read_bytes()) for file in grammar._model.files})
