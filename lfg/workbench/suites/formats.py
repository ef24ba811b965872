"""Reads suite files: plain text, XLE's test files, tables, and NLTK's counted sentences."""

from __future__ import annotations

import os
import re
from collections.abc import Container, Iterator
from contextlib import contextmanager
from itertools import pairwise
from pathlib import Path
from typing import NamedTuple

from lfg.errors import GrammarError
from lfg.files import read_text
from lfg.workbench.suites.cases import Case, Check, Count

_COUNT = r"[*~]?\d+(?:\+[*~]?\d+)?"
_XLE_COUNT = re.compile(
    rf"\(\s*(?:(?P<wanted>{_COUNT})![^()]*"
    rf"|(?P<found>{_COUNT}|-\d+)(?P<statistics>(?:\s+-?[\d.]+){{2,}})?\s*)\)$"
)
_NLTK = re.compile(r"(\d+|[Tt]rue|[Ff]alse)\s*:(?!\d)\s*(.*)")
_PREFIX = re.compile(r"([^\s:]+):\s*(\S.*)")
_CATEGORY = re.compile(r"[A-Z](?:[A-Z'\[_-]\S*)?")


class _Line(NamedTuple):
    """A line that is neither blank nor a comment. `apart` says that one of those precedes it."""

    file: str
    number: int
    raw: str
    apart: bool

    @property
    def text(self) -> str:
        return self.raw.strip()

    @contextmanager
    def blamed(self) -> Iterator[None]:
        try:
            yield
        except ValueError as error:
            raise GrammarError(str(error), self.file, self.number, 1, self.raw) from None

    def case(self, sentence: str, good: bool = True) -> Case:
        if not sentence:
            raise ValueError("the sentence is missing")
        return Case(sentence, good, self.file, self.number)


def read_suite(path: str | os.PathLike[str], categories: Container[str] = ()) -> list[Case]:
    """The cases of a suite file in any format, in order.

    A sentence may begin with one of `categories` and a colon. In an XLE test file, so may any
    name in capitals.
    """
    file = os.fspath(path)
    lines = list(_lines(file, read_text(Path(file))))
    if not lines:
        return []
    if "\t" in lines[0].raw and "sentence" in _cells(lines[0].raw.lower()):
        return _table(lines)
    counted = [line for line in lines if not line.text.startswith(("%", ";"))]
    if 2 * sum(bool(_NLTK.match(line.text)) for line in counted) > len(counted):
        return [_nltk(line) for line in counted]
    return _xle(lines, categories) if _is_xle(lines) else _plain(lines, categories)


def _lines(file: str, text: str) -> Iterator[_Line]:
    apart = True
    for number, raw in enumerate(text.split("\n"), 1):
        if raw.lstrip().startswith("#"):
            apart = True
        elif raw.strip():
            yield _Line(file, number, raw, apart)
            apart = False
        else:
            apart = True


def _is_xle(lines: list[_Line]) -> bool:
    if any(line.raw[0].isspace() and "=" in line.raw for line in lines):
        return False
    return (
        ".lfg" in Path(lines[0].file.lower()).suffixes
        or any(_sure_count(line.text) for line in lines)
        or 2 * sum(bool(_XLE_COUNT.search(line.text)) for line in lines) > len(lines)
    )


def _sure_count(text: str) -> bool:
    """Whether the text ends in a count that is more than a number in brackets."""
    found = _XLE_COUNT.search(text)
    return bool(found and (found["wanted"] or found["statistics"] or "+" in found["found"]))


def _plain(lines: list[_Line], categories: Container[str]) -> list[Case]:
    cases: list[Case] = []
    for line in lines:
        with line.blamed():
            if line.raw[0].isspace():
                check = _check(line.text, line.number)
                if not cases or not cases[-1].good:
                    raise ValueError("a check must follow a good sentence")
                cases[-1].checks.append(check)
            else:
                cases.append(_item(line, line.text, categories, xle=False))
    return cases


def _xle(lines: list[_Line], categories: Container[str]) -> list[Case]:
    """An item runs to its count or a blank line. A file with no blank lines has one a line."""
    spaced = any(line.apart for line in lines[1:])
    items = [[lines[0]]]
    for last, line in pairwise(lines):
        ended = _XLE_COUNT.search(last.text) or line.text.startswith(("*", '"'))
        if line.apart or ended or not (spaced or _sure_count(lines[-1].text)):
            items.append([])
        items[-1].append(line)
    cases = []
    for item in items:
        text = " ".join(line.text for line in item)
        if not re.fullmatch(r'"[^"]*"', text):  # a gloss
            with item[0].blamed():
                cases.append(_item(item[0], text, categories, xle=True))
    return cases


def _item(line: _Line, text: str, categories: Container[str], *, xle: bool) -> Case:
    """A sentence with its star, category and count."""
    counted = _XLE_COUNT.search(text) if xle or _sure_count(text) else None
    if counted:
        text = text[: counted.start()]
    starred, start = text.startswith("*"), None
    text = text.removeprefix("*").strip()
    prefix = _PREFIX.fullmatch(text)
    if prefix and (prefix[1] in categories or (xle and _CATEGORY.fullmatch(prefix[1]))):
        start, text = prefix[1], prefix[2].removeprefix("*").strip()
        starred |= prefix[2].startswith("*")
    case = line.case(text, not starred)
    case.start = start
    if counted and counted["wanted"]:
        _expect(case, counted["wanted"], suboptimal=None)
    elif counted and counted["found"].startswith("-"):  # XLE gave up
        case.advisory = True
    elif counted:
        _expect(case, counted["found"])
    return case


def _expect(case: Case, written: str, suboptimal: int | None = 0) -> None:
    optimal, *rest = map(int, re.findall(r"\d+", written))
    case.count = Count(optimal, rest[0] if rest else suboptimal)
    case.good = optimal > 0


def _nltk(line: _Line) -> Case:
    with line.blamed():
        found = _NLTK.match(line.text)
        if not found:
            return line.case(line.text)
        case = line.case(found[2], found[1].lower() != "false")
        if found[1].isdigit():
            _expect(case, found[1])
        return case


def _cells(raw: str) -> list[str]:
    return [cell.strip() for cell in raw.split("\t")]


def _table(lines: list[_Line]) -> list[Case]:
    columns = _cells(lines[0].raw.lower())
    with lines[0].blamed():
        if "judgement" not in columns and "expected" not in columns:
            raise ValueError("a table needs a column named judgement or expected")
    cases = []
    for line in lines[1:]:
        with line.blamed():
            cases.append(_row(line, dict(zip(columns, _cells(line.raw), strict=False)), columns))
    return cases


def _row(line: _Line, row: dict[str, str], columns: list[str]) -> Case:
    case = line.case(row.get("sentence", ""))
    case.start = row.get("root") or None
    case.advisory = row.get("source") == "author"
    if "expected" not in columns:
        if row.get("judgement") not in ("0", "1"):
            raise ValueError("the judgement must be 1 (grammatical) or 0")
        case.good = row["judgement"] == "1"
    elif re.fullmatch(_COUNT, row.get("expected", "")):
        _expect(case, row["expected"])
    elif row.get("expected") != ">0":
        raise ValueError("the expected count must be written like 2, 1+2 or >0")
    return case


def _check(text: str, line: int) -> Check:
    left, sign, right = text.partition("==" if "==" in text else "=")
    path, right = tuple(left.upper().split()), right.strip()
    if not path or not right or "=" in left + right or left.endswith(("~", "!")):
        raise ValueError("an indented line is a check: write PATH = value or PATH == PATH")
    if sign == "==":
        return Check(path, tuple(right.upper().split()), line)
    quoted = len(right) > 2 and right[0] == right[-1] and right[0] in "'\""
    return Check(path, right[1:-1] if quoted else right, line)
