"""A user's files: which are grammars, and which grammar each of the others belongs to.

This only skims for file names. Loading is left to the workers, which have limits.
"""

from __future__ import annotations

import re
from collections.abc import Iterator, Mapping
from fnmatch import fnmatchcase
from functools import cached_property
from pathlib import Path
from posixpath import dirname, join, normpath, splitext

from flask import g

from lfg.errors import GrammarError
from lfg.files import Disk, confined_to, read_text
from lfg.web.context import store, user

_GRAMMAR_SUFFIXES = (".gram", ".cfg", ".fcfg", ".pcfg")
_MAX_NAMES = 200  # that are followed from one file
_COMMENT = re.compile(rb"^[ \t]*(?:#|//).*", re.M)
_STATEMENT = re.compile(rb'\b(?:include|lexicon)((?:\s{0,80}"[^"\n]{1,300}"){1,50})')
_CONFIG = re.compile(rb"\bCONFIG\s{0,9}\(1\.0\)")
_FIELD = re.compile(rb"\b(?:FILES|BASECONFIGFILE)\s((?:[^.]|\.(?=\S)){0,4000})")
_ENCODING = re.compile(rb"\bCHARACTERENCODING\s{1,9}([\w-]{1,30})")


class _OneFile(Disk):
    """Hands `read_text` some bytes that are on no disk."""

    def __init__(self, content: bytes) -> None:
        self._content = content

    def read_bytes(self, path: Path) -> bytes:
        return self._content


class Inventory:
    """The files of one user, by name."""

    def __init__(self, files: Mapping[str, bytes]) -> None:
        self.files = files

    @cached_property
    def grammars(self) -> list[str]:
        """The main files: XLE's with a CONFIG, and the grammar files that no other reads."""
        read = {name for names in self._reads.values() for name in names}
        return [
            name
            for name in sorted(self.files)
            if _CONFIG.search(self._skimmed[name])
            or (name.lower().endswith(_GRAMMAR_SUFFIXES) and not self._is_part(name, read))
        ]

    @cached_property
    def lexicons(self) -> list[str]:
        """The lexicons that no grammar reads of its own accord."""
        taken = {name for grammar in self.grammars for name in self.parts(grammar)}
        return [name for name in sorted(self.files) if _is_lexicon(name) and name not in taken]

    @cached_property
    def suites(self) -> list[str]:
        """The files that may hold test sentences."""
        return [
            name
            for name in sorted(self.files)
            if name.lower().endswith((".txt", ".tsv")) or "testfile" in name.lower()
        ]

    def parts(self, grammar: str) -> set[str]:
        """A file and all that it reads."""
        found, work = {grammar}, [grammar]
        for name in work:
            work += self._reads.get(name, set()) - found
            found.update(self._reads.get(name, ()))
        return found

    def owner(self, name: str) -> str | None:
        """The grammar that reads a file, or else the one of its stem, or the one beside it."""
        if name in self.grammars:
            return name
        readers = [each for each in self.grammars if name in self.parts(each)]
        namesakes = [each for each in self.grammars if splitext(each)[0] == splitext(name)[0]]
        beside = [each for each in self.grammars if dirname(each) == dirname(name)]
        return next(iter(readers or namesakes or beside[: len(beside) == 1]), None)

    def extras(self, grammar: str, name: str = "") -> tuple[str, ...]:
        """The lexicons to add to a grammar: its namesake, and the file `name` if that is one."""
        wanted = (splitext(grammar)[0] + ".lex", name)
        parts = self.parts(grammar)
        chosen = (each for each in wanted if each in self.files and _is_lexicon(each))
        return tuple(dict.fromkeys(each for each in chosen if each not in parts))

    def text(self, name: str, content: bytes) -> str | None:
        """The text as its grammar reads it, or None if it is not text."""
        declared = _ENCODING.search(self._skimmed.get(self.owner(name) or name, b""))
        try:
            with confined_to(_OneFile(content)):
                return read_text(Path(name), declared[1].decode() if declared else None)
        except LookupError:
            return Inventory({}).text(name, content)
        except GrammarError:
            return None

    def _is_part(self, name: str, read: set[str]) -> bool:
        """Files that only read each other have no main file, so each of them counts as one."""
        if name not in read:
            return False
        parts = self.parts(name)
        return any(name in names and by not in parts for by, names in self._reads.items())

    @cached_property
    def _skimmed(self) -> dict[str, bytes]:
        """Dropping zero bytes lets the patterns see into UTF-16."""
        return {
            name: _COMMENT.sub(b"", content.replace(b"\0", b""))
            for name, content in self.files.items()
        }

    @cached_property
    def _reads(self) -> dict[str, set[str]]:
        return {name: set(self._named_in(name)) - {name} for name in self.files}

    def _named_in(self, name: str) -> Iterator[str]:
        text = self._skimmed[name]
        names = [n for quoted in _STATEMENT.findall(text) for n in quoted.split(b'"')[1::2]]
        if _CONFIG.search(text):
            names += [n.lstrip(b"+") for field in _FIELD.findall(text) for n in field.split()]
        for written in names[:_MAX_NAMES]:
            path = written.decode(errors="replace").replace("\\", "/")
            path = normpath(join(dirname(name), path))
            if "*" in path:
                level = (each for each in self.files if each.count("/") == path.count("/"))
                yield from (each for each in level if fnmatchcase(each, path))
            elif path in self.files:
                yield path


def _is_lexicon(name: str) -> bool:
    return name.lower().endswith(".lex") or name.lower().endswith(("lex.lfg", "lexicon.lfg"))


def inventory() -> Inventory:
    """The files of the user who asks, read once a request."""
    if "inventory" not in g:
        g.inventory = Inventory(store().snapshot(user()))
    found: Inventory = g.inventory
    return found
