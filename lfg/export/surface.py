"""The words of an analysis, and the stretches of the sentence that they come from."""

from __future__ import annotations

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass

from lfg.model.lattice import Token
from lfg.solver.structures import CStructure
from lfg.words.tokenizer import is_word

_SUBLEXICAL = re.compile(r"_BASE(\[|$)")


@dataclass(eq=False)
class Word:
    """A leaf, the stem and tags under a sublexical rule, or a token that the tree leaves out."""

    text: str
    category: str
    f: int
    span: tuple[int, int]
    leaves: list[CStructure]


@dataclass(eq=False)
class SurfaceForm:
    """The characters from `start` up to `end`: one word, or several as in `del`."""

    text: str
    start: int
    end: int
    words: list[Word]


def descend(root: CStructure) -> Iterator[tuple[CStructure, CStructure | None]]:
    """Each node with its mother, mothers first and from left to right."""
    stack: list[tuple[CStructure, CStructure | None]] = [(root, None)]
    while stack:
        node, mother = stack.pop()
        yield node, mother
        stack += [(child, node) for child in reversed(node.children)]


def is_morpheme(leaf: CStructure) -> bool:
    """Whether a leaf is a stem or a tag from a morphological analyser."""
    return bool(_SUBLEXICAL.search(leaf.category))


def surface_forms(
    root: CStructure, sentence: str = "", tokens: Sequence[Token] = ()
) -> tuple[str, list[SurfaceForm]]:
    """The sentence and its parts. Without tokens, it is the tree's words with spaces between."""
    words = _words(root)
    if not tokens:
        forms, start = [], 0
        for word in words:
            forms.append(SurfaceForm(word.text, start, start + len(word.text), [word]))
            start += len(word.text) + 1
        return " ".join(form.text for form in forms), forms
    starting: dict[int, list[Word]] = {}
    for word in words:
        starting.setdefault(word.span[0], []).append(word)
    forms, covered = [], 0
    for place, token in enumerate(tokens):
        here = starting.get(place, [])
        # A grammar's own tokenizer may make one word of several tokens.
        if forms and (place < covered or (not here and is_word(token.text))):
            forms[-1].end = token.end
            forms[-1].words += here
        else:
            here = here or [Word(token.text, "", root.f, (place, place + 1), [])]
            forms.append(SurfaceForm("", token.start, token.end, here))
        covered = max([covered, *(word.span[1] for word in here)])
    for form in forms:
        form.text = sentence[form.start : form.end]
    return sentence, forms


def _words(root: CStructure) -> list[Word]:
    words: list[Word] = []
    for leaf, mother in descend(root):
        if leaf.word is None:
            continue
        if mother is None or not is_morpheme(leaf):
            words.append(Word(leaf.word, leaf.category, leaf.f, leaf.span, [leaf]))
        elif words and _continues(words[-1], leaf, mother):
            words[-1].leaves.append(leaf)
            if _is_tag(words[-1].text) and not _is_tag(leaf.word):
                words[-1].text = leaf.word
        else:
            words.append(Word(leaf.word, mother.category, mother.f, leaf.span, [leaf]))
    return words


def _continues(word: Word, morpheme: CStructure, mother: CStructure) -> bool:
    if not is_morpheme(word.leaves[-1]) or word.span != morpheme.span:
        return False
    return mother.children[0] is not morpheme or _is_tag(morpheme.word or "")


def _is_tag(text: str) -> bool:
    return len(text) > 1 and (text[0] in "+^" or text[-1] == "+")
