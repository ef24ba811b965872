"""Tells which subentries differ only in the names of their predicates."""

from __future__ import annotations

import re
from collections.abc import Iterator, Mapping
from dataclasses import fields, is_dataclass
from functools import cache

from lfg.model.designators import SemanticForm
from lfg.model.templates import Template

_PLAIN_CALL = re.compile(r"""@\s*\(([^()\[\]{}|@'"`^!%=$~:;,<>*+?\\/&#]+)\)""")


class Shapes:
    """Blanks the arguments that a template uses only to name a predicate."""

    def __init__(self, templates: Mapping[str, Template]) -> None:
        self._templates = templates
        self._call = cache(self._blanked)
        self._symbols = cache(lambda name: set(_symbols(templates[name].body)))

    def shape(self, text: str) -> str:
        """The text of a subentry's schemata, without such arguments."""
        return _PLAIN_CALL.sub(lambda call: self._call(call[1]), text)

    def _blanked(self, call: str) -> str:
        name, *arguments = call.split() or [""]
        template = self._templates.get(name)
        if template is None or len(template.parameters) != len(arguments):
            return f"@({call})"
        pairs = zip(template.parameters, arguments, strict=True)
        kept = (given if parameter in self._symbols(name) else "''" for parameter, given in pairs)
        return f"@({name} {' '.join(kept)})"


def _symbols(item: object) -> Iterator[str]:
    """Every symbol in schemata as written, except the names of predicates."""
    if isinstance(item, str):
        yield from (item, *re.split(r"[\[\],]", item))
    elif isinstance(item, tuple):
        for part in item:
            yield from _symbols(part)
    elif isinstance(item, SemanticForm):
        yield from _symbols(item.arguments + item.nonthematic)
    elif is_dataclass(item):
        yield from _symbols(tuple(getattr(item, f.name) for f in fields(item) if f.compare))
