"""Type checking with dependent types. Unknown arguments are inferred by unification."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import replace

from lfg.errors import LFGError
from lfg.notation.expansion import suggestion
from lfg.typed.rules import Argument, Rules
from lfg.typed.trees import UNKNOWN, Tree, check_depth, is_unknown, names_in, substitute

Context = Mapping[str, Tree]
"""The type of each bound variable."""


class TypeCheckError(LFGError):
    """A tree is not well typed."""


class Checker:
    """The unknowns of one tree, with the values found for them so far."""

    def __init__(self, rules: Rules) -> None:
        self.functions = rules.functions
        self.values: dict[str, Tree] = {}
        self.unknowns = 0

    def fresh(self) -> Tree:
        self.unknowns += 1
        return Tree(f"{UNKNOWN}{self.unknowns}")

    def resolve(self, tree: Tree, final: bool = False) -> Tree:
        """The tree with the values of its unknowns. If `final`, the rest lose their numbers."""
        bound = tree.bound
        while tree.name in self.values:
            tree = self.values[tree.name]
        name = UNKNOWN if final and is_unknown(tree) else tree.name
        return Tree(
            name, tuple([self.resolve(a, final) for a in tree.arguments]), bound or tree.bound
        )

    def unify(self, left: Tree, right: Tree) -> bool:
        pairs = [(left, right)]
        for left, right in pairs:
            left, right = self.resolve(left), self.resolve(right)
            if is_unknown(right):
                left, right = right, left
            if left == right:
                continue
            if is_unknown(left) and left.name not in names_in(right):
                self.values[left.name] = replace(right, bound=())
            elif (left.name, left.bound) == (right.name, right.bound):
                pairs += zip(left.arguments, right.arguments, strict=False)
            else:
                return False
        return True

    def infer(self, tree: Tree, context: Context, depth: int = 0) -> tuple[Tree, Tree | None]:
        """The tree with its unknowns numbered, and its type. That of an unknown is None."""
        check_depth(depth)
        if is_unknown(tree):
            return (self.fresh() if tree.name == UNKNOWN else Tree(tree.name)), None
        if tree.name in context and not tree.arguments:
            return Tree(tree.name), context[tree.name]
        function = self.functions.get(tree.name)
        if function is None:
            hint = suggestion(tree.name, self.functions) if len(tree.name) > 1 else ""
            raise TypeCheckError(f"{tree.name} is no function and no bound variable{hint}")
        if len(tree.arguments) != len(function.arguments):
            wanted, given = len(function.arguments), len(tree.arguments)
            raise TypeCheckError(f"{tree.name} takes {wanted} argument(s), but is given {given}")
        values: dict[str, Tree] = {}
        for declared, argument in zip(function.arguments, tree.arguments, strict=True):
            if len(argument.bound) != len(declared.bound):
                cause = f"the argument {declared.name} of {tree.name} binds {len(declared.bound)}"
                raise TypeCheckError(f"{cause} variable(s), not {len(argument.bound)}")
            expected, inner = expectation(declared, argument.bound, values, context)
            checked, found = self.infer(argument, inner, depth + 1)
            if found is not None and not self.unify(expected, found):
                raise TypeCheckError(
                    f"{self.resolve(checked)} has the type {self.resolve(found)}, "
                    f"but {tree.name} needs {self.resolve(expected)} here"
                )
            values[declared.name] = replace(checked, bound=argument.bound)
        return Tree(tree.name, tuple(values.values())), substitute(function.type, values)


def expectation(
    declared: Argument, names: tuple[str, ...], earlier: Mapping[str, Tree], context: Context
) -> tuple[Tree, Context]:
    """The type that an argument must have, and the context with its variables so named."""
    values, inner = dict(earlier), dict(context) if names else context
    for variable, name in zip(declared.bound, names, strict=True):
        inner = {**inner, name: substitute(variable.type, values)}
        values[variable.name] = Tree(name)
    return substitute(declared.type, values), inner
