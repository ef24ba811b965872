"""Adds lexicons in the paper's notation to an XLE grammar."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import replace
from pathlib import Path

from lfg.model.lexicon import Lexicon
from lfg.model.morphology import Morphology
from lfg.model.templates import Template
from lfg.notation.expansion import Expander
from lfg.notation.paper.lexicon import build_lexicon
from lfg.notation.paper.statements import Statements
from lfg.notation.survey import Survey
from lfg.notation.xle.faults import Faults


def read_paper_lexicons(
    paths: Sequence[Path],
    templates: Mapping[str, Template],
    morphology: Morphology,
    faults: Faults,
    called: set[str],
) -> tuple[Lexicon, Morphology]:
    """Their entries, which may call `templates`, and `morphology` with their transducers."""
    written = Statements()
    written.sources = faults.sources
    for path in paths:
        written.read(path, lexicon=True)
    expander = Expander(
        {**templates, **written.templates}, faults.sources, bad_call=faults.warn, called=called
    )
    lexicon = build_lexicon(written.entries, written.classes, Survey(expander), written.words)
    own = written.words.morphology
    tokenizers, use_all = own.tokenizers + morphology.tokenizers, morphology.use_all + own.use_all
    return lexicon, replace(morphology, tokenizers=tokenizers, use_all=use_all)
