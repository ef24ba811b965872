"""Follows a CONFIG to its files, and picks the sections that it makes active."""

from __future__ import annotations

from itertools import pairwise
from pathlib import Path

from lfg.errors import GrammarError
from lfg.files import Sources, beside, file_system, read_text
from lfg.notation.xle.config import Config, Word
from lfg.notation.xle.faults import Faults
from lfg.notation.xle.sections import File, Section, sections


class Library:
    """The CONFIG of a grammar, and the sections of all its files in the order read."""

    def __init__(self, path: Path) -> None:
        self.sources = Sources()
        self.sources.encoding = _declared_encoding(path)
        self.faults = Faults(self.sources)
        self._sections: list[Section] = []
        self._added: list[Section] = []
        self.config = self._configure(path)
        encoding = self.config.single("CHARACTERENCODING")
        if encoding:
            self.sources.encoding = _codec(encoding.text)
            if not self.sources.encoding:
                cause = f"the encoding {encoding.text} is not supported; reading UTF-8 or Latin-1"
                self.faults.warn(cause, encoding.at)
        for word in self._files():
            try:
                for found in self.sources.resolve(word.text, word.at):
                    self._sections += self._read(found)
            except GrammarError as error:
                self._unreadable(error, word)

    def _read(self, path: Path) -> list[Section]:
        text = self.sources.read(path)
        if text is None:
            return []
        file = File(str(path), text, self.faults)
        found = sections(file)
        if not found and (start := file.visible(0, len(text))) < len(text):
            file.warn("this file has no header such as `MY ENGLISH RULES (1.0)`", start)
        return found

    def _unreadable(self, error: GrammarError, word: Word) -> None:
        self.faults.warn(error.cause if error.line else f"{word.text}: {error.cause}", word.at)

    def _configure(self, path: Path) -> Config:
        """The file's CONFIG, with what it inherits along its chain of base files."""
        chain = [self._own_config(path)]
        while base := chain[-1][0].single("BASECONFIGFILE"):
            try:
                chain.append(self._own_config(self.sources.resolve(base.text, base.at)[0]))
            except GrammarError as error:
                self._unreadable(error, base)
                break
        for (inherited, _), (heir, _) in pairwise(reversed(chain)):
            heir.inherit(inherited)
        self._sections += [section for _, found in reversed(chain) for section in found]
        return chain[0][0]

    def _own_config(self, path: Path) -> tuple[Config, list[Section]]:
        found = self._read(path)
        configs = [section for section in found if section.kind == "CONFIG"]
        if not configs:
            cause = "this XLE file has no CONFIG section; give the grammar's main file"
            raise GrammarError(cause, str(path))
        for other in configs[1:]:
            other.file.warn("only the first CONFIG section of a file is used", other.start)
        return Config(configs[0], self.faults), found

    def _files(self) -> list[Word]:
        """The FILES, once `+f` has added a file and `-f` has dropped one."""
        files: list[Word] = []
        for word in self.config.words("FILES"):
            plain = word._replace(text=word.text[1:]) if word.written[0] in "+-" else word
            if word.written[0] == "-":
                files = [f for f in files if f.text != plain.text and _place(f) != _place(plain)]
            else:
                files.append(plain)
        return files

    def add_lexicon(self, path: Path) -> None:
        """Put a file's sections above all others. With no header, it is one lexicon."""
        text = self.sources.read(path)
        if text is not None:
            file = File(str(path), text, self.faults)
            found = sections(file) or [Section(("", ""), "LEXICON", file, 0, len(text))]
            self._added += [each._replace(name=(file.name, each.name[0])) for each in found]

    def active(self, kind: str) -> list[Section]:
        """The sections of a type that are in use, the lowest priority first."""
        names = self.config.section_names("LEXENTRIES" if kind == "LEXICON" else kind)
        present = [section for section in self._sections if section.kind == kind]
        chosen: list[Section] = []
        for name, at in names.items():
            found = [section for section in present if _matches(name, section.name)]
            if "all" in name:
                found = [s for s in found if s.name not in names and s not in chosen]
            elif not found:
                self.faults.warn(f"there is no section {' '.join(name)} {kind}", at)
            chosen += found
        return chosen + [section for section in self._added if section.kind == kind]


def _matches(listed: tuple[str, str], name: tuple[str, str]) -> bool:
    return all(wanted in ("all", part) for wanted, part in zip(listed, name, strict=True))


def _place(word: Word) -> str:
    return file_system().identity(beside(word.at.file, word.text))


def _declared_encoding(path: Path) -> str | None:
    """The main file's CHARACTERENCODING, which is needed before that file is read in earnest."""
    unheard = Faults(Sources())
    for section in sections(File(str(path), read_text(path), unheard)):
        if section.kind == "CONFIG":
            word = Config(section, unheard).single("CHARACTERENCODING")
            return _codec(word.text) if word else None
    return None


def _codec(name: str) -> str | None:
    try:
        b"text".decode(name, "ignore")
    except (LookupError, ValueError):
        return None
    return name
