"""Reads the body of a MORPHOLOGY section."""

from __future__ import annotations

import re
from collections.abc import Iterator

from lfg.files import Sources
from lfg.model.location import Location
from lfg.model.morphology import BREAK, Chain, Morphology, Transducer
from lfg.notation.transducers.network import Warn
from lfg.notation.transducers.reader import UnreadableError, read_transducer

_COMMENT = re.compile(r'"[^"]*"|^[ \t]*#.*', re.MULTILINE)
_HEADING = re.compile(r"\s*([A-Za-z]{2,}(?:[ \t]+[A-Za-z]+)?)\s*:")
_NAME = re.compile(r"(?:`.|\S)+")
_KINDS = {
    "TOKENIZE": "tokenize",
    "ANALYZE": "first",
    "ANALYZE USEFIRST": "first",
    "ANALYZE USEALL": "all",
}
_NO_TOKENIZER = (
    "The built-in tokenizer is used instead. It does not undo contractions: write their words "
    "apart, or list them in a .txt file of that name, in lines like `del : /de/ /el/`"
)
_NO_ANALYSER = (
    "Until then stems are guessed from the spelling and their tags are left open, so counts "
    "are not XLE's; for an exact reading, type a word as stem+Tag+Tag"
)


def read_morphology(text: str, origin: Location, sources: Sources, warn: Warn) -> Morphology:
    """The transducers that a section names, for `GrammarModel.morphology`.

    `text` is the body as written, comments included, without the header and the `----`.
    `origin` is the place of its first character; file names are relative to that file.
    No fault raises: each goes to `warn(cause, location)`.
    """
    chains: dict[str, list[Chain]] = {kind: [] for kind in _KINDS.values()}
    read: dict[str, Transducer | None] = {}
    lacking = set()
    for kind, names in _lines(text, origin, warn):
        for name, at in names:
            if name not in read:
                try:
                    read[name] = read_transducer(name, at, sources, warn)
                except UnreadableError as error:
                    read[name] = None
                    role = "tokenizer" if kind == "tokenize" else "analyser"
                    instead = _NO_TOKENIZER if kind == "tokenize" else _NO_ANALYSER
                    warn(f"the {role} {error}. {instead}", at)
        chain = tuple(transducer for name, _ in names if (transducer := read[name]))
        if len(chain) == len(names):
            chains[kind].append(chain)
        else:
            lacking.add(kind)
    if any(BREAK in chain[0].alphabet for chain in chains["tokenize"]):
        lacking.add("tokenize")  # a list of words leaves the rest to the built-in tokenizer
    return Morphology(
        tokenizers=tuple(chains["tokenize"]),
        use_first=tuple(chains["first"]),
        use_all=tuple(chains["all"]),
        lacks_tokenizer="tokenize" in lacking,
        lacks_analyser=bool(lacking - {"tokenize"}),
    )


def _lines(
    text: str, origin: Location, warn: Warn
) -> Iterator[tuple[str, list[tuple[str, Location]]]]:
    """The files that each line names for parsing, with the kind of its heading."""
    text = _COMMENT.sub(lambda found: re.sub(".", " ", found[0]), text)
    heading, reported = "", False
    for number, line in enumerate(text.split("\n"), origin.line):
        start = 0
        if found := _HEADING.match(line):
            heading, reported, start = " ".join(found[1].split()), False, found.end()
        names = [
            (re.sub("`(.)", r"\1", name), Location(origin.file, number, word.start() + 1))
            for word in _NAME.finditer(line, start)
            if (name := word[0].removeprefix("P!")) and not name.startswith("G!")
        ]
        if names and heading.upper() in _KINDS:
            yield _KINDS[heading.upper()], names
        elif names and not reported:
            reported = True
            cause = f"the MORPHOLOGY heading {heading}: is not supported, and is skipped"
            warn(cause if heading else "TOKENIZE: or ANALYZE: is missing before this", names[0][1])
