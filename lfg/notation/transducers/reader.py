"""Finds a transducer's text file and tells its format."""

from __future__ import annotations

import os
import re
from pathlib import Path

from lfg.errors import GrammarError
from lfg.files import Sources, beside, file_system, read_text
from lfg.model.location import Location
from lfg.model.morphology import Transducer
from lfg.notation.transducers.att import read_att
from lfg.notation.transducers.network import Warn, union
from lfg.notation.transducers.pairs import read_pairs
from lfg.notation.transducers.prolog import read_prolog

_SUFFIXES = (".att", ".txt", ".pl", ".prolog")
_FORMATS = (
    (re.compile(r"^[ \t]*(?:network|arc)\(", re.MULTILINE), read_prolog),
    (re.compile(r"^\d+[ \t]+\d+[ \t]+(?!: +[/+])[^\n]", re.MULTILINE), read_att),
    (re.compile(r"^[^#\n].*:", re.MULTILINE), read_pairs),
)


class UnreadableError(Exception):
    """No text form of a transducer was found. The message says why, and what to do."""


def read_transducer(name: str, at: Location, sources: Sources, warn: Warn) -> Transducer:
    """The transducer named at a place, or else the text file of the same name beside it.

    A faulty line goes to `warn` and is left out.
    """
    path = beside(at.file, name)
    reason = "is missing"
    siblings = [Path(os.path.splitext(path)[0] + suffix) for suffix in _SUFFIXES]
    for candidate in dict.fromkeys([path, *siblings, *(Path(f"{path}{s}") for s in _SUFFIXES)]):
        if not file_system().is_file(candidate):
            continue
        try:
            text = read_text(candidate)
        except GrammarError:
            reason = "is binary or cannot be read"
            continue
        file = str(candidate)
        read = next((read for pattern, read in _FORMATS if pattern.search(text)), None)
        if read:
            sources.texts[file] = text
            networks = [network for network in read(text, file, warn) if network.finals]
            if networks:
                return union(networks, Location(file, 1))
        reason = "is in no known text format, or accepts nothing"
    raise UnreadableError(
        f'"{name}" {reason}; export it beside the original with `write prolog > {path.stem}.pl` '
        f"in xfst, `write att {path.stem}.att` in foma, or hfst-fst2txt"
    )
