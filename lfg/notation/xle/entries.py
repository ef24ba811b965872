"""Splits a LEXICON section into entries and subentries, leaving their schemata unread."""

from __future__ import annotations

import re
from collections.abc import Iterator
from typing import NamedTuple

from lfg.notation.xle.sections import PERIOD, File, Section, unescaped

_CATEGORY = r"[^\s*;.()\[\]{}|@^=]+(?:\[[^\]\n]*\])?"
_CODE = r"(?:\s*(\*)|\s+(XLE)(?![\w-]))"
_HEADWORD = re.compile(r"\S+")
_SUBENTRY = re.compile(rf"\s*([+!]?)({_CATEGORY}){_CODE}")
_BARE = re.compile(rf"\s*(?:(ETC|ONLY)|([-=])({_CATEGORY}){_CODE}?)\s*(?=;|\.|\Z)")
_NEXT_ENTRY = re.compile(rf"\n[ \t]*[^\s;(){{}}|@]+[ \t]+[+!]?{_CATEGORY}[ \t]+(?:\*|XLE)[\s.;(@]")
_SIGN = re.compile(r"[()\[\]{};]")
_PLAIN = r"[^()\[\]{};]*+"
_FLAT = re.compile(rf"{_PLAIN}(?:\({_PLAIN}\){_PLAIN})*+")
_CLOSER = {"(": ")", "[": "]", "{": "}"}


class Subentry(NamedTuple):
    """A category with its prefix. Its schemata run from offset `start` to `end` of the file."""

    prefix: str
    category: str
    analysed: bool
    file: File
    start: int
    end: int


class WrittenEntry(NamedTuple):
    """An entry, which begins at `offset`. `ending` is ETC, ONLY or nothing."""

    headword: str
    subentries: tuple[Subentry, ...]
    ending: str
    section: Section
    offset: int


class _MalformedError(Exception):
    def __init__(self, cause: str, offset: int) -> None:
        self.cause = cause
        self.offset = offset


def starts_with_entry(file: File) -> bool:
    """Whether the file begins as an XLE lexicon does."""
    headword = _HEADWORD.search(file.mask)
    return bool(headword and _first_subentry(file.mask, headword.end(), len(file.mask)))


def read_entries(section: Section) -> Iterator[WrittenEntry]:
    """The entries of a section. A malformed one gets a warning and is left out."""
    file, position = section.file, section.start
    mask = file.mask
    while found := _HEADWORD.search(mask, position, section.end):
        offset, start = found.span()
        headword = unescaped(file.code[offset:start])
        first = _first_subentry(mask, start, section.end)
        if not first and _is_stray(found, section):
            file.warn(f"`{headword}` starts no entry, and is skipped", offset)
            position = start
            continue
        period = PERIOD.search(mask, start, section.end)
        end, position = period.span() if period else (section.end, section.end)
        following = _NEXT_ENTRY.search(mask, first.end() if first else start, end + 1)
        if following:
            end = position = following.start()
        try:
            subentries, ending = _subentries(file, start, end)
        except _MalformedError as fault:
            file.warn(f"{fault.cause}; the entry for {headword} is skipped", fault.offset)
            continue
        if following or not period:
            file.warn(f"a period is missing at the end of the entry for {headword}", offset)
        yield WrittenEntry(headword, subentries, ending, section, offset)


def _first_subentry(mask: str, start: int, end: int) -> re.Match[str] | None:
    return _SUBENTRY.match(mask, start, end) or _BARE.match(mask, start, end)


def _is_stray(word: re.Match[str], section: Section) -> bool:
    """Whether a whole entry follows the word, on a later line unless the word is a mere sign."""
    mask = section.file.mask
    after = _HEADWORD.search(mask, word.end(), section.end)
    if not after or not _first_subentry(mask, after.end(), section.end):
        return False
    return "\n" in mask[word.end() : after.start()] or not any(map(str.isalnum, word[0]))


def _subentries(file: File, start: int, end: int) -> tuple[tuple[Subentry, ...], str]:
    subentries, ending = [], ""
    for first, last in _parts(file.mask, start, end):
        bare = _BARE.match(file.mask, first, last)
        if bare and bare[1]:
            ending = bare[1]
        elif bare:
            subentries.append(Subentry(bare[2], _category(file, bare, 3), False, file, last, last))
        elif head := _SUBENTRY.match(file.mask, first, last):
            category = _category(file, head, 2)
            subentries.append(Subentry(head[1], category, not head[3], file, head.end(), last))
        elif (offset := file.visible(first, last)) < last:
            raise _MalformedError("a category and then `*` or `XLE` are needed here", offset)
    if not subentries and not ending:
        raise _MalformedError("a category is needed here", start)
    return tuple(subentries), ending


def _category(file: File, found: re.Match[str], group: int) -> str:
    written = file.code[found.start(group) : found.end(group)]
    return unescaped("".join(written.split()) if "[" in written else written)


def _parts(mask: str, start: int, end: int) -> Iterator[tuple[int, int]]:
    """The ranges between the semicolons that stand outside all brackets, which must match."""
    if _FLAT.fullmatch(mask, start, end):  # most entries, found fast
        yield start, end
        return
    opened: list[re.Match[str]] = []
    for found in _SIGN.finditer(mask, start, end):
        sign = found[0]
        if sign in _CLOSER:
            opened.append(found)
        elif sign == ";":
            if not opened:
                yield start, found.start()
                start = found.end()
        elif not opened:
            raise _MalformedError(f"this `{sign}` closes nothing", found.start())
        elif _CLOSER[opened[-1][0]] == sign:
            opened.pop()
        else:
            break
    if opened:
        raise _MalformedError(f"this `{opened[-1][0]}` is never closed", opened[-1].start())
    yield start, end
