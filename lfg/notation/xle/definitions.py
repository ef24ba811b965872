"""Reads the statements of RULES and TEMPLATES sections."""

from __future__ import annotations

import re
from collections.abc import Callable, Iterator, Sequence
from typing import Protocol, TypeVar

from lfg.errors import GrammarError
from lfg.model.location import Location
from lfg.notation.extent import out_of_stack
from lfg.notation.xle.faults import Faults
from lfg.notation.xle.sections import Section, statements
from lfg.notation.xle.syntax import Span

_NAME = r"\w[\w'-]*(?:\[[^\]\n]*\])?"
_EQUATED = rf"(?<=\S)[^\S\n]*+\n[ \t]*\n\s*+(?={_NAME}[ \t]*(?:\([\w\s,-]*\))?\s*=(?!c\s))"
_HEADS = {
    "RULES": re.compile(rf"\n[ \t]*(?={_NAME}\s*-->)|{_EQUATED}"),
    "TEMPLATES": re.compile(_EQUATED),
}


class _Named(Protocol):
    @property
    def name(self) -> str: ...


_Definition = TypeVar("_Definition", bound=_Named)
_Parser = Callable[[Span, Callable[[str, Location], None]], _Definition]


def read_definitions(
    sections: Sequence[Section], parse: _Parser[_Definition], faults: Faults
) -> dict[str, _Definition]:
    """The definitions by name. A later one replaces an earlier one."""
    definitions: dict[str, _Definition] = {}
    places: dict[tuple[tuple[str, str], str], Location] = {}
    for section in sections:
        for start, end in statements(section):
            for definition, at in _parsed(section, start, end, parse, faults):
                name = definition.name
                if earlier := places.get((section.name, name)):
                    faults.warn(f"this definition of {name} replaces the one at {earlier}", at)
                places[section.name, name] = at
                definitions[name] = definition
    return definitions


def _parsed(
    section: Section, start: int, end: int, parse: _Parser[_Definition], faults: Faults
) -> Iterator[tuple[_Definition, Location]]:
    """The definition in a statement. A malformed one is cut where another seems to begin."""
    file = section.file

    def attempt(first: int, last: int) -> _Definition | GrammarError:
        try:
            return parse(Span(file.code[first:last], file.at(first)), faults.warn)
        except GrammarError as error:
            return error
        except RecursionError:
            raise out_of_stack(file.at(first)) from None

    while start < end:
        result, head = attempt(start, end), None
        if isinstance(result, GrammarError):
            head = _HEADS[section.kind].search(file.mask, start, end)
        if head:
            result = attempt(start, head.start())
        if isinstance(result, GrammarError):
            faults.skip(result, f"the definition of {_word(file.code, start)}")
        else:
            if head:
                file.warn(f"a period is missing at the end of {result.name}", start)
            yield result, file.at(start)
        start = head.end() if head else end


def _word(code: str, start: int) -> str:
    """The name that a statement begins with."""
    found = re.compile(r".(?:(?!-->)[^\s(=])*").match(code, start)
    return found[0] if found else ""
