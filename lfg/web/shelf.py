"""The grammars that a worker keeps loaded."""

from __future__ import annotations

from functools import cache
from typing import NamedTuple

from lfg.bundled import names
from lfg.files import confined_to
from lfg.grammar import Grammar, load
from lfg.web.confinement import Footprint, Snapshot

_KEPT = 8


class Label(NamedTuple):
    """Whose grammar it is, and the arguments of `lfg.load`."""

    owner: str
    grammar: str
    lexicons: tuple[str, ...]

    @property
    def shared(self) -> bool:
        """Whether it is a bundled grammar with nothing added, and so the same for everybody."""
        return not self.lexicons and self.grammar in bundled_names()


@cache
def bundled_names() -> list[str]:
    with confined_to(Snapshot()):
        return names()


@cache
def bundled_grammar(name: str) -> Grammar:
    with confined_to(Snapshot()):
        return load(name)


class Shelf:
    """The last few grammars used. One is loaded again if anything that was read for it differs."""

    def __init__(self) -> None:
        self._kept: dict[Label, tuple[Grammar, Footprint]] = {}

    @property
    def labels(self) -> list[Label]:
        return list(self._kept)

    def grammar(self, label: Label, files: Snapshot) -> Grammar:
        if label.shared:
            return bundled_grammar(label.grammar)
        kept = self._kept.pop(label, None)
        if kept is None or not files.agrees_with(kept[1]):
            with confined_to(files):
                grammar = load(label.grammar, label.lexicons)
            kept = grammar, files.footprint
            files.footprint = Footprint({}, {}, {})  # a suite is no part of the grammar
        self._kept[label] = kept
        if len(self._kept) > _KEPT:
            del self._kept[next(iter(self._kept))]
        return kept[0]
