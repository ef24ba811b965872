"""Cuts words into stems and tags, and sentences into tokens, with a grammar's transducers."""

from __future__ import annotations

import re
import unicodedata
from functools import lru_cache

from lfg.errors import GrammarError
from lfg.model.grammar import GrammarModel
from lfg.model.location import Location
from lfg.model.morphology import BREAK, TOKEN_BOUNDARY
from lfg.model.spelling import normal
from lfg.words.transduction import Cascade, Symbols

Analysis = tuple[str, ...]
"""Stems and tags, in order."""

_SPELT_TAG = re.compile(r"(\+\w[^+\[<]*|\[[^\]]+\]|<[^>]+>)")


class Analyser:
    """Applies a grammar's transducers. With none, it finds nothing."""

    def __init__(self, model: GrammarModel) -> None:
        self._model = model
        self._warned: set[tuple[str, Location]] = set()
        morphology = model.morphology
        self._tokenizers, self._first, self._all = (
            [Cascade(chain, self._warn) for chain in chains]
            for chains in (morphology.tokenizers, morphology.use_first, morphology.use_all)
        )
        self.analyses = lru_cache(4096)(self._analyses)
        self.wants_lower_case = morphology.lacks_tokenizer and not any(
            len(symbol) == 1 and symbol.isupper()
            for chain in (*morphology.use_first, *morphology.use_all)
            for symbol in chain[0].alphabet
        )
        """Whether the analysers know no capitals, which the missing tokenizer must have lowered."""

    def _warn(self, cause: str, at: Location) -> None:
        if (cause, at) not in self._warned:
            self._warned.add((cause, at))
            self._model.warnings.append(GrammarError(cause, at.file, at.line, at.column))

    def _analyses(self, word: str) -> tuple[Analysis, ...]:
        """Each distinct analysis of a word, once."""
        outputs = next(filter(None, (_apply(cascade, word) for cascade in self._first)), [])
        outputs = outputs + [output for cascade in self._all for output in _apply(cascade, word)]
        return tuple(dict.fromkeys(filter(None, map(self.morphemes, outputs))))

    def continues(self, text: str) -> bool:
        """Whether an analyser knows a word of several tokens that starts with this text."""
        return any(cascade.continues(text) for cascade in (*self._first, *self._all))

    def morphemes(self, symbols: Symbols) -> Analysis:
        """A long symbol is a tag, unless it is a digraph; the letters between tags are a stem."""
        listed = self._model.lexicon.morphemes
        found: list[str] = []
        run = ""
        for symbol in (*symbols, BREAK):
            letters = symbol.islower() and all(unicodedata.category(c)[0] in "LM" for c in symbol)
            if symbol == BREAK or (len(symbol) > 1 and (symbol in listed or not letters)):
                found += [run] if run in listed else _SPELT_TAG.split(run)
                found.append(symbol)
                run = ""
            else:
                run += symbol
        return tuple(filter(None, map(normal, found)))

    def tokenizations(self, text: str) -> list[tuple[str, ...]]:
        """Each way in which the first tokenizer that accepts the text cuts it up."""
        outputs = next(filter(None, (_apply(cascade, text) for cascade in self._tokenizers)), [])
        return list(dict.fromkeys(filter(None, map(_tokens, outputs))))


def _apply(cascade: Cascade, text: str) -> list[Symbols]:
    """The outputs for the text, in whichever spelling of it the transducer has."""
    spellings = dict.fromkeys((text, unicodedata.normalize("NFD", text), text.replace("'", "’")))
    return next(filter(None, map(cascade.apply, spellings)), [])


def _tokens(symbols: Symbols) -> tuple[str, ...]:
    """The text between token boundaries or, if there are none, between spaces."""
    text = "".join("\n" if symbol in (TOKEN_BOUNDARY, BREAK) else symbol for symbol in symbols)
    return tuple(filter(None, map(normal, text.split("\n" if "\n" in text else None))))
