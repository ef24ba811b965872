"""A user's files: which are grammars, and which grammar each of the others belongs to.

This only skims for file names. Loading is left to the workers, which have limits.
"""

from __future__ import annotations

import re
from collections.abc import Mapping
from fnmatch import fnmatchcase
from functools import cached_property
from posixpath import dirname, join, normpath, splitext

from flask import g

from lfg.decoding import decode_text
from lfg.errors import GrammarError
from lfg.web.context import store, user

_GRAMMAR_SUFFIXES = (".gram", ".cfg", ".fcfg", ".pcfg")
_ALL_HEADS = 1_000_000  # bytes that are skimmed, shared among the files
_LEAST_HEAD = 4000
_MAX_NAMES = 200  # that are followed from one file
_MAX_WILDCARDS = 100
_COMMENT = re.compile(rb"^[ \t]*(?:#|//).*", re.M)
_STATEMENT = re.compile(rb'(?:include|lexicon)((?:\s{0,80}"[^"\n]{1,300}"){1,50})')
_CONFIG = re.compile(rb"CONFIG\s{0,9}\(1\.0\)")
_FIELD = re.compile(rb"\b(?:FILES|BASECONFIGFILE)\s((?:[^.]|\.(?=\S)){0,4000})")
_ENCODING = re.compile(rb"CHARACTERENCODING\s{1,9}([\w-]{1,30})")


class Inventory:
    """The files of one user, by name."""

    def __init__(self, files: Mapping[str, bytes]) -> None:
        self.files = files

    @cached_property
    def grammars(self) -> list[str]:
        """The main files: XLE's with a CONFIG, and the grammar files that no other reads."""
        tops = set(self.files).difference(*self._reads.values())
        read = self.parts(*tops) - tops  # files that only read each other stay main files
        return [
            name
            for name in sorted(self.files)
            if _CONFIG.search(self._heads[name])
            or (name.lower().endswith(_GRAMMAR_SUFFIXES) and name not in read)
        ]

    @cached_property
    def lexicons(self) -> list[str]:
        """The lexicons that no grammar reads of its own accord."""
        taken = self.parts(*self.grammars)
        return [name for name in sorted(self.files) if _is_lexicon(name) and name not in taken]

    @cached_property
    def suites(self) -> list[str]:
        """The files that may hold test sentences."""
        return [
            name
            for name in sorted(self.files)
            if name.lower().endswith((".txt", ".tsv")) or "testfile" in name.lower()
        ]

    def parts(self, *names: str) -> set[str]:
        """Some files and all that they read."""
        found, work = set(names), list(names)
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
        declared = _ENCODING.search(self._heads.get(self.owner(name) or name, b""))
        try:
            return decode_text(content, name, declared[1].decode() if declared else None)
        except LookupError:
            return Inventory({}).text(name, content)
        except GrammarError:
            return None

    @cached_property
    def _heads(self) -> dict[str, bytes]:
        """The start of each file. Dropping zero bytes lets the patterns see into UTF-16."""
        size = max(_LEAST_HEAD, _ALL_HEADS // max(1, len(self.files)))
        return {
            name: _COMMENT.sub(b"", content[:size].replace(b"\0", b""))
            for name, content in self.files.items()
        }

    @cached_property
    def _reads(self) -> dict[str, set[str]]:
        """The files that each file names."""
        reads: dict[str, set[str]] = {}
        wildcards = 0
        for name, head in self._heads.items():
            found = set()
            for written in _names_in(head):
                path = normpath(join(dirname(name), written))
                found.add(path)
                if "*" in path and (wildcards := wildcards + 1) <= _MAX_WILDCARDS:
                    level = (each for each in self.files if each.count("/") == path.count("/"))
                    found.update(each for each in level if fnmatchcase(each, path))
            reads[name] = (found & self.files.keys()) - {name}
        return reads


def _names_in(text: bytes) -> list[str]:
    names = [name for quoted in _STATEMENT.findall(text) for name in quoted.split(b'"')[1::2]]
    if _CONFIG.search(text):
        names += [name.lstrip(b"+") for field in _FIELD.findall(text) for name in field.split()]
    return [name.decode(errors="replace").replace("\\", "/") for name in names[:_MAX_NAMES]]


def _is_lexicon(name: str) -> bool:
    return name.lower().endswith(".lex") or name.lower().endswith(("lex.lfg", "lexicon.lfg"))


def inventory() -> Inventory:
    """The files of the user who asks, read once a request."""
    if "inventory" not in g:
        g.inventory = Inventory(store().snapshot(user()))
    found: Inventory = g.inventory
    return found
