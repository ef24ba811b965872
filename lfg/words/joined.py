"""Takes contractions apart, and clitics off their hosts."""

from __future__ import annotations

from collections.abc import Iterator

from lfg.model.joining import Clitics, Part
from lfg.model.lexicon import Lexicon
from lfg.model.spelling import BOUNDARY
from lfg.words.readings import Readings

_MOST_CLITICS = 4  # on each side of the host


class Joined:
    """Finds the rows of words that a token stands for, each row once."""

    def __init__(self, lexicon: Lexicon, readings: Readings) -> None:
        self._clitics = lexicon.clitics
        self._readings = readings
        self.contractions: dict[str, list[tuple[Part, ...]]] = {}
        for form, parts in lexicon.contractions:
            self.contractions.setdefault(form, []).append(parts)

    def cliticised(self, word: str) -> list[tuple[Part, ...]]:
        """The ways to read a word as a host with clitics, bar those listed as contractions."""
        seen = {tuple(part.form for part in parts) for parts in self.contractions.get(word, ())}
        found = []
        for clitics in self._clitics:
            for parts in _splits(word, clitics):
                forms = tuple(part.form for part in parts)
                if forms not in seen and all(self._readings.in_role(*part) for part in parts):
                    seen.add(forms)
                    found.append(parts)
        return found


def _splits(word: str, clitics: Clitics) -> Iterator[tuple[Part, ...]]:
    for before, rest in _peeled(word, clitics.before, clitics.link, at_end=False):
        for after, host in _peeled(rest, clitics.after, clitics.link, at_end=True):
            if before or after:
                roles = [*[clitics.role] * len(before), clitics.host, *[clitics.role] * len(after)]
                for spelling in _restored(BOUNDARY.join((*before, host, *after)), clitics):
                    forms = spelling.split(BOUNDARY)
                    if len(forms) == len(roles):
                        yield tuple(map(Part, forms, roles))


def _peeled(
    word: str, forms: tuple[str, ...], link: str, at_end: bool
) -> list[tuple[tuple[str, ...], str]]:
    """Each row of clitics at one edge of the word, the empty one too, with what is left."""
    found: list[tuple[tuple[str, ...], str]] = [((), word)]
    for row, rest in found:
        for form in forms if len(row) < _MOST_CLITICS else ():
            left = rest.removesuffix(link + form) if at_end else rest.removeprefix(form + link)
            if left and left != rest:
                found.append(((form, *row) if at_end else (*row, form), left))
    return found


def _restored(written: str, clitics: Clitics) -> list[str]:
    if any(rule.forbids and rule.apply(written) != written for rule in clitics.rules):
        return []
    spellings = [written]
    for rule in clitics.rules:
        if not rule.forbids:
            spellings = list(dict.fromkeys([*spellings, *map(rule.apply, spellings)]))
    return spellings
