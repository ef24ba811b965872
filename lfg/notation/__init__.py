"""Readers: from grammar and lexicon files to the grammar model."""

from __future__ import annotations

import re
from collections.abc import Sequence
from pathlib import Path

from lfg.errors import GrammarError
from lfg.files import read_text
from lfg.model.grammar import GrammarModel

_XLE_HEADER = re.compile(
    r"\s(?:CONFIG|RULES|TEMPLATES|LEXICON|MORPHOLOGY|FEATURES)[ \t]*\([ \t]*\d+\.\d+[ \t]*\)"
)


def is_xle(text: str) -> bool:
    """Whether the text has the header of an XLE section, other than in a comment line."""
    for header in _XLE_HEADER.finditer(text):
        before = text[text.rfind("\n", 0, header.start()) + 1 : header.start()]
        if len(before.split()) >= 2 and not re.search(r"#|//|/\*|%", before):
            return True
    return False


def read_grammar(path: Path, lexicons: Sequence[Path] = ()) -> GrammarModel:
    """The grammar in a file, in any notation, with `lexicons` added to those that it names."""
    if is_xle(read_text(path)):
        from lfg.notation.xle.reader import read_xle_grammar

        return read_xle_grammar(path, lexicons)
    for lexicon in lexicons:
        if is_xle(read_text(lexicon)):
            raise GrammarError("a lexicon in XLE notation needs an XLE grammar", str(lexicon))
    from lfg.notation.paper.reader import read_paper_grammar

    return read_paper_grammar(path, lexicons)
