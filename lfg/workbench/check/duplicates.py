"""Entries and rules that are written twice."""

from __future__ import annotations

from collections.abc import Iterator

from lfg.model.grammar import GrammarModel
from lfg.model.lexicon import Lemma, Scope
from lfg.workbench.check.problems import Problem, problem


def check_duplicates(model: GrammarModel) -> Iterator[Problem]:
    """XLE's reader reports an entry that replaces another; these ones stand side by side."""
    seen: dict[object, Lemma] = {}
    for lemma in model.lexicon.lemmas:
        if lemma.scope is Scope.HEADWORD and lemma.body is not None:
            form = (lemma.headword, lemma.category, lemma.classes, lemma.parts, lemma.analysed)
            first = seen.setdefault((form, lemma.body), lemma)
            if first is not lemma:
                message = f"this entry for {lemma.headword} repeats the one at {first.origin}"
                yield problem("warning", "duplicate", message, lemma.origin)
    for again, earlier in model.writing.repeats:
        message = f"this production repeats the one at {earlier}"
        yield problem("warning", "duplicate", message, again)
