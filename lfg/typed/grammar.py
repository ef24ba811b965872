"""Loading a typed grammar, and all that it can do."""

from __future__ import annotations

import os
from collections.abc import Iterator
from pathlib import Path

from lfg.errors import GrammarError, LFGError, LimitError
from lfg.limits import DEFAULT_MEMORY, Budget, bulk_work
from lfg.typed.checking import Checker, TypeCheckError
from lfg.typed.generation import generate
from lfg.typed.linearization import linearize
from lfg.typed.reader import read_rules
from lfg.typed.result import Result
from lfg.typed.rules import Rules
from lfg.typed.skeleton import Skeleton
from lfg.typed.spelling import join
from lfg.typed.trees import Tree, check_depth, read_tree

_BUNDLED = Path(__file__).with_name("grammars")


class Grammar:
    """An abstract syntax with the patterns of one language. Get one from `lfg.typed.load`."""

    def __init__(self, rules: Rules) -> None:
        self._rules = rules
        self._skeleton = Skeleton(rules)

    @property
    def warnings(self) -> list[GrammarError]:
        """Faults that did not stop the load."""
        return list(self._rules.warnings)

    def parse(
        self,
        sentence: str,
        *,
        start: str | None = None,
        tolerant: bool = False,
        timeout: float | None = None,
        max_memory: float | None = DEFAULT_MEMORY,
    ) -> Result:
        """The sentence's well-typed trees. A tolerant parse takes any form of a word."""
        budget = Budget(timeout, max_memory)
        return Result(sentence, self._skeleton, self._category(start), tolerant, budget)

    def type_of(self, tree: Tree | str) -> Tree:
        """The type of a tree. Raises TypeCheckError if it has none."""
        return self._check(tree)[1]

    def linearize(self, tree: Tree | str) -> str:
        """The words of a tree. An argument given as `?` is inferred, or else written so."""
        with bulk_work():
            return join(linearize(self._rules, self._check(tree)[0], {}))

    def translate(
        self,
        sentence: str,
        target: Grammar,
        *,
        start: str | None = None,
        timeout: float | None = None,
    ) -> list[str]:
        """The distinct translations. Raises LFGError, with the reason, if there is none."""
        return list(wordings(self.parse(sentence, start=start, timeout=timeout), target))

    def correct(
        self, sentence: str, *, start: str | None = None, timeout: float | None = None
    ) -> list[str]:
        """The sentence with its words in the right forms, in each way that it can be read."""
        return list(
            wordings(self.parse(sentence, start=start, tolerant=True, timeout=timeout), self)
        )

    def generate(
        self, start: str | None = None, *, depth: int = 6, seed: int | None = None
    ) -> Iterator[Tree]:
        """Distinct random well-typed trees of a category, at most `depth` levels deep."""
        check_depth(depth)
        return generate(self._rules, self._category(start), depth, seed)

    def _category(self, name: str | None) -> str:
        if name is not None and name not in self._skeleton.parser.automata.bits:
            raise LFGError(f"the grammar has no category {name}")
        return name or self._rules.categories[0]

    def _check(self, tree: Tree | str) -> tuple[Tree, Tree]:
        checker = Checker(self._rules)
        with bulk_work():
            checked, found = checker.infer(read_tree(tree) if isinstance(tree, str) else tree, {})
            if found is None:
                raise TypeCheckError("a bare ? has no type")
            return checker.resolve(checked, final=True), checker.resolve(found, final=True)


def wordings(result: Result, target: Grammar) -> Iterator[str]:
    """The distinct linearizations of a result's trees."""
    if failure := result.failure:
        errors = {"type": TypeCheckError, "limit": LimitError}
        raise errors.get(failure.kind, LFGError)(failure.message)
    seen = set()
    for text in map(target.linearize, result):
        if text not in seen:
            seen.add(text)
            yield text


def load(grammar: str | os.PathLike[str]) -> Grammar:
    """Load a bundled geometry grammar (`english`, `french`, `spanish`) or a file."""
    bundled = {path.stem: path for path in sorted(_BUNDLED.glob("*.typed"))}
    path = bundled.get(grammar, Path(grammar)) if isinstance(grammar, str) else Path(grammar)
    if not os.path.exists(path):
        cause = f"no such file or bundled grammar; the bundled ones are {', '.join(bundled)}"
        raise GrammarError(cause, str(path))
    with bulk_work():
        return Grammar(read_rules(path))
