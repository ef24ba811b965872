"""Splits a file into its sections, and a section into its statements."""

from __future__ import annotations

import re
from bisect import bisect_right
from collections.abc import Iterator
from typing import NamedTuple

from lfg.model.location import Location
from lfg.notation.xle.faults import Faults

KINDS = ("CONFIG", "RULES", "TEMPLATES", "LEXICON", "MORPHOLOGY", "FEATURES")

PERIOD = re.compile(r"\.(?!['<>)\]}|;])(?:(?<!\w\.)|(?!\w))\.*")
"""The end of a statement. A period inside a word, as in `3.5` or `'etc.'`, is none."""

_COMMENT_OR_ESCAPE = re.compile(
    r'"[^"`]*(?:`.[^"`]*)*"|`[ \t]*$|(?P<escape>`.)|"', re.DOTALL | re.MULTILINE
)
_ESCAPE = re.compile("`.")
_VISIBLE = re.compile(r"\S")
_BOUNDARY = re.compile(
    r"^[ \t]*(?:-{4,}[ \t]*)?(?P<name>[^\s-]\S*)[ \t]+(?P<language>\S+)[ \t]+(?P<kind>[A-Za-z]+)"
    r"[ \t]*\([ \t]*\d+\.\d+[ \t]*\)"
    r"|^[ \t]*-{3,}[ \t]*$"
    r"|(?<=\.)[ \t]*-{4,}[ \t]*$",
    re.MULTILINE,
)


class File:
    """A file's text in three forms, all with the same offsets.

    `text` is as written, `code` has spaces for comments, and `mask` also has `__` for each
    escaped character, so that every sign in it is a real one.
    """

    def __init__(self, name: str, text: str, faults: Faults) -> None:
        self.name = name
        self.text = text
        self._faults = faults
        self._lines = [0, *(found.end() for found in re.finditer("\n", text))]
        self.code = _COMMENT_OR_ESCAPE.sub(self._blank, text)
        self.mask = _ESCAPE.sub("__", self.code)

    def _blank(self, found: re.Match[str]) -> str:
        if found[0] == '"':
            self.warn('this comment is never closed; its `"` is skipped', found.start())
        elif found["escape"]:
            return found[0]
        return "\n".join(" " * len(line) for line in found[0].split("\n"))

    def at(self, offset: int) -> Location:
        line = bisect_right(self._lines, offset)
        return Location(self.name, line, offset - self._lines[line - 1] + 1)

    def warn(self, cause: str, offset: int) -> None:
        self._faults.warn(cause, self.at(offset))

    def visible(self, start: int, end: int) -> int:
        """The first offset in the range that is neither space nor comment, else `end`."""
        found = _VISIBLE.search(self.mask, start, end)
        return found.start() if found else end


class Section(NamedTuple):
    """A section, whose body runs from offset `start` to `end`."""

    name: tuple[str, str]
    kind: str
    file: File
    start: int
    end: int


def sections(file: File) -> list[Section]:
    """The sections of a file. One without its `----` ends where the next begins."""
    found = []
    boundaries = list(_BOUNDARY.finditer(file.mask))
    ends = [*(boundary.start() for boundary in boundaries), len(file.mask)]
    if boundaries:
        _outside(file, 0, ends[0])
    for boundary, end in zip(boundaries, ends[1:], strict=True):
        kind = boundary["kind"]
        if kind is None:
            _outside(file, boundary.end(), end)
        elif kind in KINDS:
            name = boundary["name"], boundary["language"]
            found.append(Section(name, kind, file, boundary.end(), end))
        else:
            cause = f"a section of type {kind} is not supported, and is skipped"
            file.warn(f"{cause}; the types are {', '.join(KINDS)}", boundary.start("kind"))
    return found


def _outside(file: File, start: int, end: int) -> None:
    start = file.visible(start, end)
    if start < end:
        file.warn("this text is outside every section, and is skipped", start)


def statements(section: Section) -> Iterator[tuple[int, int]]:
    """The range of each statement, without its period."""
    file, position = section.file, section.start
    while (start := file.visible(position, section.end)) < section.end:
        period = PERIOD.search(file.mask, start, section.end)
        end, position = period.span() if period else (section.end, section.end)
        if not period:
            file.warn("the last statement of this section has no period", start)
        if start < end:
            yield start, end


def unescaped(text: str) -> str:
    """The text with each backquoted character made plain."""
    return re.sub("`(.)", r"\1", text) if "`" in text else text
