"""Abstract syntax trees, and their text."""

from __future__ import annotations

import re
from collections.abc import Mapping
from dataclasses import dataclass

from lfg.errors import LFGError, LimitError

UNKNOWN = "?"
MOST_DEPTH = 150
_TOKEN = re.compile(r"\w+|\S")


@dataclass(frozen=True)
class Tree:
    """A function with its arguments, a variable, or `?`. A type has the same shape.

    `bound` lists the variables that are bound in it, as in `(x)Even(x)`.
    """

    name: str
    arguments: tuple[Tree, ...] = ()
    bound: tuple[str, ...] = ()

    def __str__(self) -> str:
        binder = f"({','.join(self.bound)})" if self.bound else ""
        inside = f"({','.join(map(str, self.arguments))})" if self.arguments else ""
        return f"{binder}{UNKNOWN if is_unknown(self) else self.name}{inside}"


def is_unknown(tree: Tree) -> bool:
    """Whether the tree is `?`, or one of the numbered unknowns of a type check."""
    return tree.name.startswith(UNKNOWN)


def substitute(tree: Tree, values: Mapping[str, Tree]) -> Tree:
    """The tree with values in place of names."""
    if tree.name in values and not tree.arguments:
        return values[tree.name]
    return Tree(tree.name, tuple([substitute(a, values) for a in tree.arguments]), tree.bound)


def names_in(tree: Tree) -> set[str]:
    return {tree.name}.union(*map(names_in, tree.arguments))


def check_depth(depth: int) -> None:
    if depth > MOST_DEPTH:
        raise LimitError(f"a tree may be {MOST_DEPTH} levels deep at most")


def read_tree(text: str) -> Tree:
    """The tree that `str` would write as this text."""
    tokens = [*_TOKEN.findall(text), ""][::-1]

    def take(*wanted: str) -> str:
        token = tokens.pop()
        if token in wanted or (not wanted and (token == UNKNOWN or re.match(r"\w", token))):
            return token
        needed = " or ".join(f"`{each}`" if each else "the end" for each in wanted) or "a name"
        found = f"`{token}`" if token else "the end"
        raise LFGError(f"this is no tree: {needed} is needed where it has {found}")

    def tree(depth: int) -> Tree:
        check_depth(depth)
        bound: list[str] = []
        arguments: list[Tree] = []
        if tokens[-1] == "(":
            while take(",", ")") == "," if bound else take("("):
                bound.append(take())
        name = take()
        if tokens[-1] == "(":
            while take(",", ")") == "," if arguments else take("("):
                arguments.append(tree(depth + 1))
        return Tree(name, tuple(arguments), tuple(bound))

    whole = tree(0)
    take("")
    return whole
