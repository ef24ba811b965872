"""The dependencies between words that an f-structure implies.

Each word belongs to one structure, and each structure is stood for by one word. Words hang
from the spanning tree of the structures, so they form a tree too.
"""

from __future__ import annotations

import re
from collections.abc import Sequence
from dataclasses import dataclass, field

from lfg.export.governors import DAUGHTER, MEMBER, Arc, arcs, governors, is_bookkeeping
from lfg.export.heads import lexical_heads
from lfg.export.surface import Word, descend
from lfg.export.traversal import Structure
from lfg.solver.structures import Analysis, FSet
from lfg.words.tokenizer import is_word

_CONJUNCTION = re.compile("conj|coord|cc$", re.IGNORECASE)
_PREDICATIVE = re.compile("XCOMP|PREDLINK|COMP", re.IGNORECASE)


@dataclass
class Dependency:
    """A word's head, None for the root, and its further heads.

    `structure` is the f-structure that the word heads, if any.
    """

    head: Word | None
    relation: str
    structure: Structure | None = None
    others: list[tuple[Word, str]] = field(default_factory=list)


def dependencies(analysis: Analysis, words: Sequence[Word]) -> dict[Word, Dependency]:
    """One dependency for each word."""
    return _Builder(analysis, words).build()


class _Builder:
    def __init__(self, analysis: Analysis, words: Sequence[Word]) -> None:
        self.governors = governors(analysis)
        heads = lexical_heads(analysis, words)
        self.heads = {s: word for s, word in heads.items() if s in self.governors}
        self.homes = {word: analysis.structures[word.f] for word in words}
        self.homes |= {word: structure for structure, word in self.heads.items()}
        self.categories = {node.f: node.category for node, _ in descend(analysis.cstructure)}
        self.choose_heads()

    def is_transparent(self, structure: Structure) -> bool:
        """Whether it only holds others, as SPEC and a set of adjuncts do."""
        is_root = self.governors[structure] is None
        return not (is_root or structure in self.heads or structure.id in self.categories)

    def choose_heads(self) -> None:
        """Where no word gave the PRED, take the first conjunct, a co-head or a dependent."""
        offers: dict[Structure, list[tuple[bool, int, int, Word]]] = {}
        for place, (word, home) in enumerate(self.homes.items()):
            offers.setdefault(home, []).append((not is_word(word.text), 1, place, word))
        places = {word: place for place, word in enumerate(self.homes)}
        for structure, arc in reversed(self.governors.items()):
            if structure not in offers:
                continue
            word = self.heads.get(structure) or min(offers[structure], key=lambda o: o[:3])[3]
            if not self.is_transparent(structure):
                self.heads[structure] = word
            if arc:
                offer = not is_word(word.text), self.rank(arc), places[word], word
                offers.setdefault(arc.governor, []).append(offer)

    def rank(self, arc: Arc) -> int:
        """How fit a dependent is to stand for its governor. Less is better; a co-head has 1."""
        if arc.function == MEMBER:
            return 0
        if arc.function == DAUGHTER:
            above, below = (self.categories[s.id][:1].upper() for s in (arc[0], arc[2]))
            return 2 if below == above or (above, below) == ("S", "V") else 3
        return 2 if _PREDICATIVE.match(arc.function) else 3

    def build(self) -> dict[Word, Dependency]:
        found = {word: self.dependency(word, home) for word, home in self.homes.items()}
        for structure, head in self.heads.items():
            stack: list[tuple[Structure, tuple[str, ...]]] = [(structure, ())]
            seen = {structure}
            while stack:
                holder, path = stack.pop()
                for _, function, below in arcs(holder):
                    if is_bookkeeping(function):
                        continue
                    word = self.heads.get(below)
                    if word and word is not head:
                        found[word].others.append((head, _relation((*path, function))))
                    elif below not in seen and self.is_transparent(below):
                        seen.add(below)
                        stack.append((below, (*path, function)))
        return found

    def dependency(self, word: Word, home: Structure) -> Dependency:
        if self.heads[home] is not word:
            return Dependency(self.heads[home], _cohead_relation(word, home))
        path: list[str] = []
        arc = self.governors[home]
        while arc:
            path.append(arc.function)
            head = self.heads.get(arc.governor)
            if head is word:
                path = []
            elif head:
                bare = not is_word(word.text) and path == [DAUGHTER]
                return Dependency(head, "punct" if bare else _relation(path[::-1]), home)
            arc = self.governors[arc.governor]
        return Dependency(None, "root", home)


def _relation(path: Sequence[str]) -> str:
    return ":".join(function.lower() for function in path if function != MEMBER) or "conj"


def _cohead_relation(word: Word, home: Structure) -> str:
    if isinstance(home, FSet) and (
        _CONJUNCTION.match(word.category) or word.text.lower() in home.attributes.values()
    ):
        return "cc" if is_word(word.text) or word.text in "&/+" else "punct"
    return "cohead" if is_word(word.text) else "punct"
