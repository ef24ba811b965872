"""The result of parsing one sentence with a typed grammar."""

from __future__ import annotations

import itertools
from collections.abc import Iterator

from lfg.errors import LimitError
from lfg.limits import Budget, bulk_work
from lfg.solver.structures import Failure
from lfg.typed.checking import TypeCheckError
from lfg.typed.linearization import linearize
from lfg.typed.skeleton import Skeleton
from lfg.typed.spelling import join
from lfg.typed.trees import Tree


class Result:
    """The well-typed trees of a sentence, found as they are asked for.

    `count`, `status` and `failure` are as in `lfg.Result`. Only `count` needs all the trees.
    """

    def __init__(
        self, sentence: str, skeleton: Skeleton, start: str, tolerant: bool, budget: Budget
    ) -> None:
        self.sentence = sentence
        self._found: dict[Tree, None] = {}
        self._trees: list[Tree] = []
        self._failure = Failure("no-tree", "the sentence has no words")
        self._limited = False
        self._search = self._parse(skeleton, start, tolerant, budget)

    def __iter__(self) -> Iterator[Tree]:
        for index in itertools.count():
            if index == len(self._trees) and not self._find_one():
                if self._limited:
                    raise LimitError(self._failure.message)
                return
            yield self._trees[index]

    def __bool__(self) -> bool:
        return bool(self._trees) or self._find_one()

    @property
    def count(self) -> int | None:
        """The number of trees, or None if a limit was reached."""
        while self._find_one():
            pass
        return None if self._limited else len(self._trees)

    @property
    def status(self) -> str:
        parsed = bool(self)
        return "limit" if self._limited else "parsed" if parsed else "rejected"

    @property
    def failure(self) -> Failure | None:
        """The kinds are `unknown-word`, `no-tree`, `type`, `form` and `limit`."""
        return None if self.status == "parsed" else self._failure

    def _find_one(self) -> bool:
        try:
            with bulk_work():
                tree = next(self._search, None)
        except LimitError as error:
            self._limited, self._failure, tree = True, Failure("limit", str(error)), None
        if tree is not None:
            self._trees.append(tree)
        return tree is not None

    def _parse(
        self, skeleton: Skeleton, start: str, tolerant: bool, budget: Budget
    ) -> Iterator[Tree]:
        if refusal := skeleton.limits.refusal(self.sentence):
            raise refusal
        rules, words = skeleton.rules, skeleton.words(self.sentence)
        if unknown := [f'"{word}"' for word in dict.fromkeys(words) if not skeleton.knows(word)]:
            self._failure = Failure(
                "unknown-word", f"not in the grammar: {', '.join(unknown[:20])}"
            )
            return
        chart = skeleton.chart(words, start, budget)
        if (stuck := chart.furthest // 2) < len(words):
            cause = f'no rule lets "{words[stuck]}" stand as word {stuck + 1}'
            self._failure = Failure("no-tree", cause)
        elif words:
            self._failure = Failure("no-tree", f"the sentence ends before its {start} is complete")
        kinds = sorted(rules.varies.get(start, ()))
        choices = itertools.product(*(rules.parameters[kind] for kind in kinds))
        settings = [dict(zip(kinds, values, strict=True)) for values in choices]
        for tree in skeleton.trees(chart, budget):
            budget.check()
            if isinstance(tree, TypeCheckError):
                if self._failure.kind == "no-tree":
                    self._failure = Failure("type", str(tree))
            elif tree in self._found:
                continue
            elif tolerant or any(linearize(rules, tree, each) == words for each in settings):
                self._found[tree] = None
                yield tree
            elif self._failure.kind != "form":
                right = join(linearize(rules, tree, {}))
                self._failure = Failure("form", f'a word has the wrong form; write "{right}"')
