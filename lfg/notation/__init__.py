"""Readers: from grammar and lexicon files to the grammar model."""

from __future__ import annotations

import re
from collections.abc import Sequence
from pathlib import Path

from lfg.errors import GrammarError
from lfg.files import read_text
from lfg.limits import limits_in_force
from lfg.model.grammar import GrammarModel
from lfg.notation.extent import Meter, make_room, out_of_stack

_XLE_HEADER = re.compile(
    r"\s(?:CONFIG|RULES|TEMPLATES|LEXICON|MORPHOLOGY|FEATURES)[ \t]*\([ \t]*\d+\.\d+[ \t]*\)"
)
_NLTK_LINE = re.compile(r"""^[ \t]*%\s*start\s|^[^\n=]*[^-]->\s*['"]""", re.MULTILINE)


def is_xle(text: str) -> bool:
    """Whether the text has the header of an XLE section, other than in a comment line."""
    for header in _XLE_HEADER.finditer(text):
        before = text[text.rfind("\n", 0, header.start()) + 1 : header.start()]
        if len(before.split()) >= 2 and not re.search(r"#|//|/\*|%", before):
            return True
    return False


def is_nltk(path: Path, text: str) -> bool:
    """Whether the file is one of NLTK's, by its name or else by its directive or its terminals."""
    if path.suffix.lower() in (".cfg", ".fcfg", ".pcfg"):
        return not is_xle(text)
    return path.suffix.lower() != ".gram" and ";" not in text and bool(_NLTK_LINE.search(text))


def read_grammar(path: Path, lexicons: Sequence[Path] = (), thorough: bool = False) -> GrammarModel:
    """The grammar in a file, in any notation, with `lexicons` added to those that it names.

    A `thorough` reading is for checking: it lists every faulty call among the warnings and goes
    on, and it lists every replaced entry.
    """
    limits = limits_in_force()
    make_room(limits)
    try:
        model = _read(path, lexicons, thorough)
    except RecursionError:
        raise out_of_stack(path) from None
    for rule in model.rules:
        Meter(limits, rule.origin).orders(rule.daughters)
    return model


def _read(path: Path, lexicons: Sequence[Path], thorough: bool) -> GrammarModel:
    text = read_text(path)
    if is_nltk(path, text):
        from lfg.notation.nltk.reader import read_nltk_grammar

        return read_nltk_grammar(path, lexicons)
    if is_xle(text):
        from lfg.notation.xle.reader import read_xle_grammar

        return read_xle_grammar(path, lexicons, thorough)
    for lexicon in lexicons:
        if is_xle(read_text(lexicon)):
            raise GrammarError("a lexicon in XLE notation needs an XLE grammar", str(lexicon))
    from lfg.notation.paper.reader import read_paper_grammar

    return read_paper_grammar(path, lexicons, thorough)
