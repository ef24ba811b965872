"""A dependency grammar, and loading one from a Python module."""

from __future__ import annotations

import inspect
import os
import sys
import types
import unicodedata
from collections.abc import Callable, Collection, Hashable, Iterable, Mapping, Sequence
from pathlib import Path
from typing import Any

from lfg.dependency.faults import blaming
from lfg.dependency.parser import Reading, Result, Syntax
from lfg.dependency.parses import Node, Parse
from lfg.dependency.rules import Connection, Rule, RuleSet, Test
from lfg.errors import GrammarError, LFGError
from lfg.files import read_text
from lfg.limits import DEFAULT_MEMORY, Budget, limits_in_force
from lfg.words.tokenizer import lower_first, tokenize

_BUNDLED = ("latin", "polish")

Categories = Iterable[Hashable] | None


class Grammar:
    """A lexicon with either `heads` and `deps`, or `rules`. A module defines the same names."""

    def __init__(
        self,
        lexicon: Mapping[str, Categories] | Callable[[str], Categories],
        *,
        heads: Callable[[Node], Iterable[Connection]] | None = None,
        deps: Callable[[Node], Iterable[Connection]] | None = None,
        pass_: Test | None = None,
        rules: Sequence[Rule] | None = None,
        single: Collection[Hashable] = (),
        obligatory: Sequence[tuple[Test, Collection[Hashable]]] = (),
        universal: Sequence[Callable[[Hashable, Node, Node], object]] = (),
        projective: bool = True,
        select: Callable[[Parse], object] | None = None,
        max_forest: int | None = None,
        score: Callable[[Parse], Any] | None = None,
    ) -> None:
        ruled = RuleSet(rules or (), single, obligatory, universal, projective)
        if rules is not None and heads is None and deps is None:
            heads, deps = ruled.heads, ruled.deps
        elif rules is not None or heads is None or deps is None:
            raise LFGError("a dependency grammar defines either `rules`, or `heads` and `deps`")
        elif single or universal:
            raise LFGError("`single` and `universal` go with `rules`, not with `heads` and `deps`")

        def passes(last: Node) -> object:
            return ruled.pass_(last) and (pass_ is None or pass_(last))

        self._limits = limits_in_force()
        self._lexicon = lexicon.get if isinstance(lexicon, Mapping) else lexicon
        self._syntax = Syntax(heads, deps, passes, select, score, max_forest)

    def parse(
        self,
        sentence: str,
        *,
        max_forest: int | None = None,
        timeout: float | None = None,
        max_memory: float | None = DEFAULT_MEMORY,
    ) -> Result:
        """The sentence's parses. Partial ones of more than `max_forest` trees are dropped."""
        syntax = (
            self._syntax if max_forest is None else self._syntax._replace(max_forest=max_forest)
        )
        if refusal := self._limits.refusal(sentence):
            return Result(sentence, [], syntax, Budget(), str(refusal))
        words = [token.text for token in tokenize(unicodedata.normalize("NFC", sentence))]
        with blaming(syntax.file):
            readings = [self._reading(word, not index) for index, word in enumerate(words)]
        if words and words[-1] in (".", "!", "?") and not readings[-1][1]:
            readings.pop()
        return Result(sentence, readings, syntax, Budget(timeout, max_memory))

    def _reading(self, word: str, first: bool) -> Reading:
        categories: list[Hashable] = []
        for form in (word, lower_first(word)) if first else (word,):
            found = self._lexicon(form) or ()
            categories += [found] if isinstance(found, str) else found
        return word, list(dict.fromkeys(categories))


def load(grammar: str | os.PathLike[str]) -> Grammar:
    """Load `latin`, `polish` or a Python file. This runs the file: load only what you trust."""
    bundled = isinstance(grammar, str) and grammar in _BUNDLED
    path = Path(__file__).with_name("grammars") / f"{grammar}.py" if bundled else Path(grammar)
    if not os.path.exists(path):
        cause = f"no such file or bundled grammar; the bundled ones are {', '.join(_BUNDLED)}"
        raise GrammarError(cause, str(path))
    if path.suffix.lower() in (".gram", ".lex", ".lfg", ".typed"):
        raise GrammarError("a dependency grammar is a Python file, and this is not one", str(path))
    module = types.ModuleType(f"lfg_dependency_grammar_{path.stem}")
    module.__file__ = file = str(path)
    sys.modules[module.__name__] = module  # dataclasses look their module up
    with blaming(file):
        exec(compile(read_text(path), file, "exec", dont_inherit=True), vars(module))
    defined = {
        n: getattr(module, n) for n in inspect.signature(Grammar).parameters if hasattr(module, n)
    }
    if "lexicon" not in defined:
        raise GrammarError("a dependency grammar defines `lexicon`", file)
    try:
        loaded = Grammar(**defined)
    except LFGError as error:
        raise GrammarError(str(error), file) from None
    loaded._syntax = loaded._syntax._replace(file=file)
    return loaded
