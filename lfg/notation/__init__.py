"""Readers: from grammar and lexicon files to the grammar model."""

from __future__ import annotations

from collections.abc import Sequence
from pathlib import Path

from lfg.model.grammar import GrammarModel


def read_grammar(path: Path, lexicons: Sequence[Path] = ()) -> GrammarModel:
    """The grammar in a file, with `lexicons` added to those that it names."""
    from lfg.notation.paper.reader import read_paper_grammar

    return read_paper_grammar(path, lexicons)
