"""Random well-typed trees."""

from __future__ import annotations

import itertools
from collections.abc import Iterator
from dataclasses import replace
from random import Random

from lfg.typed.checking import Checker, Context, expectation
from lfg.typed.rules import Function, Rules, Slot
from lfg.typed.trees import Tree, is_unknown, names_in, substitute

_MOST_STEPS = 2000  # for one tree
_MOST_TRIES = 300  # in a row that give nothing new


def generate(rules: Rules, category: str, depth: int, seed: int | None) -> Iterator[Tree]:
    """Distinct trees, until new ones are too rare to find."""
    random, seen, tries = Random(seed), set(), 0
    while tries < _MOST_TRIES:
        tries += 1
        maker = _Maker(rules, random)
        tree = maker.tree(Tree(category), {}, depth)
        if tree is not None and (tree := maker.checker.resolve(tree, final=True)) not in seen:
            seen.add(tree)
            tries = 0
            yield tree


class _Maker:
    def __init__(self, rules: Rules, random: Random) -> None:
        self.functions = rules.functions
        self.random = random
        self.checker = Checker(rules)
        self.steps = 0

    def tree(self, wanted: Tree, context: Context, depth: int) -> Tree | None:
        options: list[Function | str] = [n for n, t in context.items() if t.name == wanted.name]
        options += [f for f in self.functions.values() if f.type.name == wanted.name and depth > 0]
        self.random.shuffle(options)
        for option in options:
            self.steps += 1
            if self.steps > _MOST_STEPS:
                return None
            before = dict(self.checker.values)
            if isinstance(option, str):
                tree = Tree(option) if self.checker.unify(wanted, context[option]) else None
            else:
                tree = self.apply(option, wanted, context, depth)
            if tree is not None:
                return tree
            self.checker.values = before
        return None

    def apply(self, function: Function, wanted: Tree, context: Context, depth: int) -> Tree | None:
        checker = self.checker
        values = {argument.name: checker.fresh() for argument in function.arguments}
        if not checker.unify(wanted, substitute(function.type, values)):
            return None
        types = [
            function.type,
            *(a.type for each in function.arguments for a in (each, *each.bound)),
        ]
        needed = set().union(*map(names_in, types))
        shown = {item.argument for item in function.pattern if isinstance(item, Slot)}
        for index, declared in enumerate(function.arguments):
            free = (name for name in _names() if name not in context and name not in self.functions)
            bound = tuple(itertools.islice(free, len(declared.bound)))
            value = checker.resolve(values[declared.name])
            # What neither the words nor the types reveal stays unknown, as in a parse.
            if is_unknown(value) and (index in shown or declared.name in needed):
                made = self.tree(*expectation(declared, bound, values, context), depth - 1)
                if made is None or not checker.unify(value, made):
                    return None
            values[declared.name] = replace(values[declared.name], bound=bound)
        return Tree(function.name, tuple(values.values()))


def _names() -> Iterator[str]:
    yield from "xz"
    yield from (f"x{number}" for number in itertools.count(1))
