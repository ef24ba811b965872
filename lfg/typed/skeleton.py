"""The context-free skeleton of a grammar, which permits all forms, on the Earley chart."""

from __future__ import annotations

import itertools
import re
from collections.abc import Iterator, Sequence
from dataclasses import replace
from functools import reduce

from lfg.chart import forest
from lfg.chart.automata import Automata
from lfg.chart.earley import Chart, Parser
from lfg.chart.evaluator import Evaluator
from lfg.limits import Budget, limits_in_force
from lfg.model import regular
from lfg.model.grammar import GrammarModel
from lfg.model.lattice import Lattice, Word
from lfg.model.lexicon import Entry, Lexicon
from lfg.model.rules import Daughter, Rule
from lfg.typed.checking import Checker, TypeCheckError
from lfg.typed.rules import Binder, Rules, Slot, Text
from lfg.typed.spelling import concatenate, split
from lfg.typed.trees import Tree, check_depth
from lfg.words.tokenizer import lower_first

# Each function and each word has a category, marked so as not to meet the grammar's own.
_FUNCTION, _WORD, _VARIABLE = "=", '"', "$"
_VARIABLE_NAME = re.compile(r"[^\W\d_]\d*")


class Skeleton:
    """Finds the trees that some forms of a sentence's words would spell."""

    def __init__(self, rules: Rules) -> None:
        self.rules = rules
        self.limits = limits_in_force()
        self.vocabulary: set[str] = set()
        self.expansions = {word: parts for parts, word in rules.contractions.items()}
        functions = rules.functions.values()
        self.bindable = {v.type.name for f in functions for a in f.arguments for v in a.bound}
        productions = [Rule(category, Daughter(_VARIABLE)) for category in sorted(self.bindable)]
        for function in functions:
            daughters = [
                self._words(item)
                if isinstance(item, Text)
                else Daughter(function.arguments[item.argument].type.name)
                if isinstance(item, Slot)
                else Daughter(_VARIABLE)
                for item in function.pattern
            ]
            productions.append(Rule(function.type.name, Daughter(_FUNCTION + function.name)))
            productions.append(Rule(_FUNCTION + function.name, regular.Sequence(tuple(daughters))))
        model = GrammarModel(tuple(productions), Lexicon(), rules.categories[0], frozenset())
        self.parser = Parser(Automata(model), Evaluator(), Budget())

    def _words(self, text: Text) -> regular.Regular:
        tables = [dict.fromkeys(piece.operation.forms.values()) for piece in text.pieces]
        forms = [reduce(concatenate, pieces) for pieces in itertools.product(*tables)]
        rows = dict.fromkeys(tuple(split(variant.text)) for form in forms for variant in form)
        self.vocabulary.update(*rows)
        return regular.Choice(
            tuple(regular.Sequence(tuple(Daughter(_WORD + word) for word in row)) for row in rows)
        )

    def knows(self, word: str) -> bool:
        return word in self.vocabulary or word in self.expansions or self._is_variable(word)

    def _is_variable(self, word: str) -> bool:
        named = word in self.rules.functions
        return bool(self.bindable and not named and _VARIABLE_NAME.fullmatch(word))

    def words(self, sentence: str) -> list[str]:
        """The tokens, without a first capital or a final stop that the grammar does not have."""
        words = split(sentence)
        if words and words[-1] in (".", "!", "?") and not self.knows(words[-1]):
            words.pop()
        if words and words[0] not in self.vocabulary and lower_first(words[0]) != words[0]:
            lowered = lower_first(words[0])
            words[0] = lowered if self.knows(lowered) else words[0]
        return words

    def chart(self, words: Sequence[str], start: str, budget: Budget) -> Chart:
        """Word i runs from vertex 2i to 2i + 2, and the parts of a contraction meet between."""
        arcs = []
        for index, word in enumerate(words):
            readings = [(0, 2, _WORD + word)] if word in self.vocabulary else []
            readings += [(0, 2, _VARIABLE)] if self._is_variable(word) else []
            readings += [(i, i + 1, _WORD + w) for i, w in enumerate(self.expansions.get(word, ()))]
            for first, last, category in readings:
                if category in self.parser.automata.bits:
                    entry = Entry(word, category, ())
                    arcs.append(
                        Word(2 * index + first, 2 * index + last, word, entry, index, index)
                    )
        chart = self.parser.parse(Lattice((), tuple(arcs), 2 * len(words)), start, budget, None)
        forest.count(chart.root)
        return chart

    def trees(self, chart: Chart, budget: Budget) -> Iterator[Tree | TypeCheckError]:
        """Each tree of the chart with its suppressed arguments inferred, or why it has no type."""
        for derived in forest.trees(chart.root, budget):
            checker = Checker(self.rules)
            try:
                tree, _ = checker.infer(self._adjust(derived, checker, 0), {})
                yield checker.resolve(tree, final=True)
            except TypeCheckError as error:
                yield error

    def _adjust(self, derived: forest.Tree, checker: Checker, depth: int) -> Tree:
        """Put the arguments in order. Repeated ones must agree, and missing ones are unknown."""
        check_depth(depth)
        (node,) = derived.children
        if node.word is not None:
            return Tree(node.word.text)
        function = self.rules.functions[node.category.removeprefix(_FUNCTION)]
        arguments = [checker.fresh() for _ in function.arguments]
        names: dict[Binder, str] = {}
        items = [item for item in function.pattern if not isinstance(item, Text)]
        children = [child for child in node.children if not child.category.startswith(_WORD)]
        seen: set[int] = set()
        for item, child in zip(items, children, strict=True):
            if isinstance(item, Binder):
                assert child.word is not None
                agrees = names.setdefault(item, child.word.text) == child.word.text
            elif item.argument in seen:
                agrees = checker.unify(
                    arguments[item.argument], self._adjust(child, checker, depth + 1)
                )
            else:
                arguments[item.argument], agrees = self._adjust(child, checker, depth + 1), True
                seen.add(item.argument)
            if not agrees:
                name = function.arguments[item.argument].name
                raise TypeCheckError(f"{function.name} repeats its {name}, and the copies differ")
        for index, declared in enumerate(function.arguments):
            bound = tuple(names[Binder(index, place)] for place in range(len(declared.bound)))
            arguments[index] = replace(arguments[index], bound=bound)
        return Tree(function.name, tuple(arguments))
