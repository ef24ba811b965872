"""The result of parsing one sentence with a typed grammar."""

from __future__ import annotations

import itertools
from collections.abc import Iterator

from lfg.limits import Budget, bulk_work
from lfg.search import Search
from lfg.solver.structures import Failure
from lfg.typed.checking import TypeCheckError
from lfg.typed.linearization import linearize
from lfg.typed.skeleton import Skeleton
from lfg.typed.spelling import join
from lfg.typed.trees import Tree


class Result(Search[Tree]):
    """The well-typed trees of a sentence, found as they are asked for.

    The kinds of failure are `unknown-word`, `no-tree`, `type`, `form` and `limit`.
    """

    def __init__(
        self, sentence: str, skeleton: Skeleton, start: str, tolerant: bool, budget: Budget
    ) -> None:
        super().__init__(sentence)
        self._failure = Failure("no-tree", "the sentence has no words")
        self._search = self._parse(skeleton, start, tolerant, budget)

    def _next(self) -> Tree | None:
        with bulk_work():
            return next(self._search, None)

    def _rejection(self) -> Failure:
        return self._failure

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
        seen: set[Tree] = set()
        for tree in skeleton.trees(chart, budget):
            budget.check()
            if isinstance(tree, TypeCheckError):
                if self._failure.kind == "no-tree":
                    self._failure = Failure("type", str(tree))
            elif tree in seen:
                continue
            elif tolerant or any(linearize(rules, tree, each) == words for each in settings):
                seen.add(tree)
                yield tree
            elif self._failure.kind != "form":
                right = join(linearize(rules, tree, {}))
                self._failure = Failure("form", f'a word has the wrong form; write "{right}"')
