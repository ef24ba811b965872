"""Reads the fields of a CONFIG section."""

from __future__ import annotations

import re
from typing import NamedTuple

from lfg.model.location import Location
from lfg.model.ranking import Ranking
from lfg.notation.expansion import suggestion
from lfg.notation.optimality import extended
from lfg.notation.xle.faults import Faults
from lfg.notation.xle.sections import Section, unescaped

_FIELDS = (
    *("ROOTCAT", "REPARSECAT", "FILES", "BASECONFIGFILE", "CHARACTERENCODING", "EPSILON"),
    *("RULES", "TEMPLATES", "LEXENTRIES", "MORPHOLOGY", "FEATURES", "OPTIMALITYORDER"),
    *("GOVERNABLERELATIONS", "SEMANTICFUNCTIONS", "NONDISTRIBUTIVES"),
    # These change no analysis.
    *("GENOPTIMALITYORDER", "PARAMETERS", "EXTERNALATTRIBUTES", "GRAMMARVERSION"),
    *("PERFORMANCEVARSFILE", "OTHERFILES", "TESTFILES", "ENCRYPTFILES"),
)
_KEYWORD = rf"(?:{'|'.join(_FIELDS)})(?![^\s.(])"
_FIELD_END = re.compile(rf"\.(?:(?!\S)|(?={_KEYWORD}))|(?P<unended>\n[ \t]*(?={_KEYWORD})|\Z)")
_WORD = re.compile(r"[()]|(?:\[[^\]\n]*\]|[^\s(),])+")


class Word(NamedTuple):
    """A value of a field. `written` keeps its backquotes."""

    text: str
    written: str
    at: Location


class Config:
    """The fields of a CONFIG section."""

    def __init__(self, section: Section, faults: Faults) -> None:
        self.at = section.file.at(section.start)._replace(column=1)
        self.fields: dict[str, list[Word]] = {}
        self._warn = faults.warn
        file, position = section.file, section.start
        while (start := file.visible(position, section.end)) < section.end:
            end = _FIELD_END.search(file.mask, start, section.end)
            assert end
            position = end.end()
            spans = [found.span() for found in _WORD.finditer(file.mask, start, end.start())]
            words = [Word(unescaped(file.code[a:b]), file.code[a:b], file.at(a)) for a, b in spans]
            if words:
                self._add(words[0], words[1:], ended=end["unended"] is None)

    def _add(self, keyword: Word, values: list[Word], ended: bool) -> None:
        name = keyword.text
        if name not in _FIELDS:
            cause = f"the CONFIG field {name} is not supported, and is skipped"
            self._warn(cause + suggestion(name, _FIELDS), keyword.at)
            return
        if not ended:
            self._warn(f"a period is missing at the end of {name}", keyword.at)
        if name in self.fields:
            self._warn(f"{name} is given twice; this one wins", keyword.at)
        self.fields[name] = values

    def inherit(self, base: Config) -> None:
        """Take the fields that only `base` has. `+f` and `-f` in FILES edit its files."""
        own = self.words("FILES")
        if any(word.text.startswith(("+", "-")) for word in own):
            self.fields["FILES"] = base.words("FILES") + own
        self.fields = base.fields | self.fields

    def words(self, field: str) -> list[Word]:
        """The values of a field, without brackets."""
        return [word for word in self.fields.get(field, ()) if word.written not in ("(", ")")]

    def single(self, field: str) -> Word | None:
        """The value of a field that takes one."""
        words = self.words(field)
        if len(words) > 1:
            self._warn(f"{field} takes one value; the rest are skipped", words[1].at)
        return words[0] if words else None

    def groups(self, field: str) -> list[list[Word]]:
        """The values of a field: those in a pair of brackets together, the others singly."""
        groups: list[list[Word]] = []
        opened: Word | None = None
        for word in self.fields.get(field, ()):
            if word.written == ("(" if opened else ")"):
                self._warn(f"this `{word.text}` is out of place, and is skipped", word.at)
            elif word.written == "(":
                opened = word
                groups.append([])
            elif word.written == ")":
                opened = None
            elif opened:
                groups[-1].append(word)
            else:
                groups.append([word])
        if opened:
            self._warn("this `(` is never closed", opened.at)
        return [group for group in groups if group]

    def section_names(self, field: str) -> dict[tuple[str, str], Location]:
        """The names that a field lists, the lowest priority first."""
        names: dict[tuple[str, str], Location] = {}
        for group in self.groups(field):
            texts = [word.text for word in group]
            if texts == ["all"]:
                texts *= 2
            if len(texts) == 2:
                names.pop((texts[0], texts[1]), None)
                names[texts[0], texts[1]] = group[0].at
            else:
                self._warn("a section is listed as (NAME LANGUAGE); this is skipped", group[0].at)
        return names

    def patterns(self, field: str) -> tuple[str, ...]:
        """The values of a field as Python regular expressions."""
        return tuple(_pattern(word.written) for word in self.words(field))

    def ranking(self) -> Ranking:
        """The OPTIMALITYORDER. A prefix may stand apart from its mark, or before a group."""
        ranking, prefix = Ranking(), ""
        for group in self.groups("OPTIMALITYORDER"):
            marks = [word.text for word in group]
            if not "".join(marks).strip("+*"):
                prefix += "".join(marks)
                continue
            marks = re.sub(r"(?<![^\s+*])([+*]) ", r"\1", " ".join(marks)).split()
            ranking, prefix = extended(ranking, [prefix + mark for mark in marks]), ""
        return ranking


def _pattern(written: str) -> str:
    """`?` is any character, and `+` or `*` repeats what stands before it."""
    return "".join(
        ("." if item == "?" else re.escape(item[-1])) + repeat[:1]
        for item, repeat in re.findall(r"(`.|.)([+*]*)", written)
    )
