"""Grammars as rules with constraints, and the connections that they allow."""

from __future__ import annotations

from collections.abc import Callable, Collection, Hashable, Iterator, Sequence
from typing import NamedTuple

from lfg.dependency.navigation import dpr, preds, visible
from lfg.dependency.parses import Node

Test = Callable[[Node], object]
Connection = tuple[Hashable, Node]
"""A role, and the node at the other end."""


class WordClass:
    """A test on a node. Classes combine with `&`, `|` and `~`."""

    def __init__(self, test: Test) -> None:
        self._test = test

    def __call__(self, node: Node) -> bool:
        return bool(self._test(node))

    def __and__(self, other: Test) -> WordClass:
        return WordClass(lambda node: self(node) and other(node))

    def __or__(self, other: Test) -> WordClass:
        return WordClass(lambda node: self(node) or other(node))

    def __invert__(self) -> WordClass:
        return WordClass(lambda node: not self(node))


def category(*categories: Hashable) -> WordClass:
    """The class of the words that have one of these categories."""
    return WordClass(lambda node: node.category in categories)


def left(head: Node, dependent: Node) -> bool:
    """The constraint that the dependent stands before its head."""
    return dependent < head


def right(head: Node, dependent: Node) -> bool:
    """The constraint that the dependent stands after its head."""
    return head < dependent


class Rule(NamedTuple):
    """A role, the classes of its head and its dependent, and constraints on the pair."""

    role: Hashable
    head: Test
    dependent: Test
    constraints: Sequence[Callable[[Node, Node], object]] = ()


class RuleSet(NamedTuple):
    """Rules, as the three functions that the parser asks of a grammar."""

    rules: Sequence[Rule]
    single: Collection[Hashable]
    obligatory: Sequence[tuple[Test, Collection[Hashable]]]
    universal: Sequence[Callable[[Hashable, Node, Node], object]]
    projective: bool

    def heads(self, node: Node) -> list[Connection]:
        return [(role, head) for head in self._near(node) for role in self._roles(head, node)]

    def deps(self, node: Node) -> list[Connection]:
        return [(role, other) for other in self._near(node) for role in self._roles(node, other)]

    def pass_(self, last: Node) -> bool:
        needs = ((n, roles) for n in last.parse for test, roles in self.obligatory if test(n))
        return all(set(roles) <= set(dpr(node)) for node, roles in needs)

    def _near(self, node: Node) -> list[Node]:
        return visible(node) if self.projective else preds(node)

    def _roles(self, head: Node, dependent: Node) -> Iterator[Hashable]:
        for rule in self.rules:
            if (
                rule.head(head)
                and rule.dependent(dependent)
                and not (rule.role in self.single and rule.role in dpr(head))
                and all(constraint(head, dependent) for constraint in rule.constraints)
                and all(constraint(rule.role, head, dependent) for constraint in self.universal)
            ):
                yield rule.role
