"""Finds faults in a grammar with no sentence."""

from __future__ import annotations

import os
from collections.abc import Iterable
from pathlib import Path

from lfg.bundled import locate
from lfg.errors import GrammarError
from lfg.files import read_text
from lfg.limits import bulk_work
from lfg.notation import read_grammar
from lfg.workbench.check.categories import check_categories
from lfg.workbench.check.clashes import check_clashes
from lfg.workbench.check.constraints import check_constraints
from lfg.workbench.check.contents import Contents
from lfg.workbench.check.cycles import check_cycles
from lfg.workbench.check.duplicates import check_duplicates
from lfg.workbench.check.features import check_features
from lfg.workbench.check.loading import load_failure, load_warnings
from lfg.workbench.check.problems import Problem, in_order
from lfg.workbench.check.slips import check_slips
from lfg.workbench.check.spelling import check_spelling
from lfg.workbench.check.templates import check_templates
from lfg.workbench.check.vocabulary import Vocabulary

__all__ = ["Problem", "check"]


def check(
    grammar: str | os.PathLike[str], lexicons: Iterable[str | os.PathLike[str]] = ()
) -> list[Problem]:
    """The faults of a grammar: errors first, and likely causes before their effects.

    Raises GrammarError if one of the files given is missing or is not text.
    """
    if isinstance(lexicons, str | os.PathLike):
        lexicons = [lexicons]
    main, added = locate(grammar), [Path(lexicon) for lexicon in lexicons]
    for path in (main, *added):
        read_text(path)
    with bulk_work():
        try:
            model = read_grammar(main, added, thorough=True)
        except GrammarError as error:
            return [load_failure(error)]
        contents = Contents(model)
        vocabulary = Vocabulary(contents)
        return in_order(
            [
                *load_warnings([*model.warnings, *contents.errors]),
                *check_templates(contents),
                *check_categories(contents),
                *check_cycles(model),
                *check_clashes(contents),
                *check_features(model, vocabulary),
                *check_constraints(vocabulary),
                *check_spelling(model, vocabulary),
                *check_slips(contents),
                *check_duplicates(model),
            ]
        )
