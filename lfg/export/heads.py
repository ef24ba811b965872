"""Which word gave an f-structure its PRED."""

from __future__ import annotations

import re
from collections.abc import Sequence
from os.path import commonprefix

from lfg.export.governors import arcs
from lfg.export.surface import Word
from lfg.export.traversal import Structure
from lfg.solver.structures import Analysis, Predicate
from lfg.words.tokenizer import is_word

_PRONOUN = re.compile("cl|pro", re.IGNORECASE)
_FAR = 4


def lexical_heads(analysis: Analysis, words: Sequence[Word]) -> dict[Structure, Word]:
    """Pair structures with words, each at most once, so that a null pronoun gets no word.

    A semantic form knows its token only. Among the words of one token, or of an analysis
    read from JSON, the likeliest is taken.
    """
    forms = {
        structure: form
        for structure in analysis.structures.values()
        if isinstance(form := structure.attributes.get("PRED"), Predicate)
    }
    given: dict[int, list[Structure]] = {}
    for structure, form in forms.items():
        if form.token is not None:
            given.setdefault(form.token, []).append(structure)
    pairs = []
    for place, word in enumerate(words):
        paths = _paths(analysis.structures[word.f])
        if given:
            candidates = [s for token in range(*word.span) for s in given.get(token, ())]
        else:
            candidates = [s for s in paths if s in forms and _may_give(word, forms[s], paths[s])]
        for structure in candidates:
            path = paths.get(structure, ("",) * _FAR)
            form = forms[structure]
            if _is_pro(form) and path[-1:] == ("SUBJ",) and not _PRONOUN.match(word.category):
                continue  # the subject that an auxiliary's inflection supplies
            # Of two clitics that nothing else tells apart, the last is the direct object.
            order = -place if path[-1:] == ("OBJ",) or not given else place
            rank = bool(path), -_likeness(word, structure, form), len(path), order, structure.id
            pairs.append((rank, structure, word))
    heads: dict[Structure, Word] = {}
    taken = set()
    for _, structure, word in sorted(pairs, key=lambda pair: pair[0]):
        if structure not in heads and word not in taken:
            heads[structure] = word
            taken.add(word)
    return heads


def _paths(start: Structure) -> dict[Structure, tuple[str, ...]]:
    """The shortest path to each structure that is near enough for an entry to describe."""
    paths: dict[Structure, tuple[str, ...]] = {start: ()}
    queue = [start]
    for structure in queue:
        for _, function, below in arcs(structure) if len(paths[structure]) < _FAR - 1 else ():
            if below not in paths:
                paths[below] = (*paths[structure], function)
                queue.append(below)
    return paths


def _may_give(word: Word, form: Predicate, path: tuple[str, ...]) -> bool:
    if form.name.lower() == word.text.lower():
        return True
    if _is_pro(form) and _PRONOUN.match(word.category):
        return True
    return not path and is_word(word.text)


def _is_pro(form: Predicate) -> bool:
    return form.name.lower() in ("pro", "null_pro")


def _likeness(word: Word, structure: Structure, form: Predicate) -> int:
    text, category = word.text.lower(), word.category.lower()
    pronoun = bool(_PRONOUN.match(category))
    if not _is_pro(form):
        return len(commonprefix([text, form.name.lower()])) - pronoun
    atoms = [value.lower() for value in structure.attributes.values() if isinstance(value, str)]
    return pronoun + sum(atom == text or (pronoun and category.endswith(atom)) for atom in atoms)
