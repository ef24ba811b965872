"""Builds and checks the rules of a grammar file."""

from __future__ import annotations

import itertools
import math
import re
from pathlib import Path
from typing import Any

from lark import Token

from lfg.errors import GrammarError, LFGError
from lfg.files import read_text
from lfg.notation.expansion import suggestion
from lfg.typed import rules as r
from lfg.typed.spelling import split
from lfg.typed.syntax import Source, unquoted
from lfg.typed.trees import Tree, read_tree

_ITEM = re.compile(r"(?:[^\s()]|\((?:[^()]|\([^()]*\))*\))+|\S")
_MOST_FORMS = 10_000  # of one word of a pattern


def read_rules(path: Path) -> r.Rules:
    """The grammar in a file."""
    return _Reader(Source(str(path), read_text(path))).read()


class _Reader:
    def __init__(self, source: Source) -> None:
        self.source = source
        self.rules = r.Rules()
        self.operations: dict[str, r.Operation] = {}
        self.variables: dict[str, str] = {}  # the parameter type of each variable
        self.constants: dict[str, str] = {}  # and of each value
        self.arities: dict[str, int] = {}
        self.inherent: dict[str, set[str]] = {}
        self.categories: dict[str, int] = {}  # how many arguments each takes

    def read(self) -> r.Rules:
        written: dict[str, list[list[Any]]] = {}
        for statement in self.source.parse():
            written.setdefault(statement.data, []).append(statement.children)
        functions = written.get("function", [])
        if not functions or "categories" not in written:
            cause = "a typed grammar needs a line of Categories and at least one function"
            raise GrammarError(cause, self.source.file)
        for node in itertools.chain(*written["categories"]):
            self.rules.categories.append(str(node.children[0]))
        for node in itertools.chain(*written.get("parameters", [])):
            self.parameter(*node.children)
        for name, *rest in written.get("operation", []):
            self.operation(name, rest)
        for name, form in written.get("contraction", []):
            parts = tuple(split(unquoted(form.children[0])))
            if len(parts) != 2:
                raise self.source.error('a contraction joins two words: du = "de le"', name)
            self.rules.contractions[parts] = str(name)
        for name, *arguments, result, variables, _, features in functions:
            self.new(name, self.arities)
            self.arities[str(name)] = len(arguments)
            category = result.children[0]
            kinds = {
                self.known(v, self.variables, "parameter variable") for v in variables.children
            }
            self.rules.varies.setdefault(category, set()).update(kinds)
            heads = [feature.children[0] for feature in features.children]
            kinds = {self.constants.get(head, head) for head in heads}
            if self.inherent.setdefault(category, kinds) != kinds:
                wanted = ", ".join(sorted(self.inherent[category])) or "none"
                cause = f"the inherent features of every {category} must be alike: {wanted}"
                raise self.source.error(cause, name)
        for function in functions:
            self.rules.functions[str(function[0])] = self.function(function)
        return self.rules

    def new(self, name: Token, *taken: Any) -> None:
        if any(name in names for names in taken):
            raise self.source.error(f"{name} is defined twice", name)

    def known(self, name: str, names: Any, what: str, at: Token | None = None) -> Any:
        if name not in names:
            cause = f"{name} is no {what}{suggestion(name, names)}"
            raise self.source.error(cause, name if at is None and isinstance(name, Token) else at)  # type: ignore[arg-type]
        return names[name]

    def parameter(self, name: Token, *nodes: Any) -> None:
        self.new(name, self.rules.parameters)
        if len(nodes) < 2:
            raise self.source.error("give a variable and then the values: Num(n,sg,pl)", name)
        for index, node in enumerate(nodes):
            self.new(node.children[0], self.variables, self.constants)
            (self.constants if index else self.variables)[str(node.children[0])] = str(name)
        self.rules.parameters[str(name)] = tuple(str(node.children[0]) for node in nodes[1:])

    def operation(self, name: Token, rest: list[Any]) -> None:
        self.new(name, self.operations)
        kinds = [item for item in rest if isinstance(item, Token)]
        forms = [self.form(unquoted(node.children[0]), name) for node in rest[len(kinds) :]]
        ranges = [self.known(kind, self.rules.parameters, "parameter type") for kind in kinds]
        size = math.prod(map(len, ranges))
        if len(forms) != size:
            cause = f"the table {name} needs {size} forms, and has {len(forms)}"
            if len(forms) < size:
                raise self.source.error(cause, name)
            self.rules.warnings.append(self.source.error(f"{cause}; the rest are unused", name))
        table = dict(zip(itertools.product(*ranges), forms, strict=False))
        self.operations[str(name)] = r.Operation(tuple(map(str, kinds)), table)

    def form(self, text: str, at: Token) -> r.Form:
        """`x/y` is y before a vowel and x elsewhere, and `z(a,b)` is z before those words."""
        listed: list[r.Variant] = []
        plain: list[str] = []
        for option in text.split("/") if text.strip("/") else [text]:
            if match := re.fullmatch(r"([^()]*)\(([^()]+)\)", option):
                listed.append(r.Variant(match[1], tuple(split(match[2].replace(",", " ")))))
            else:
                plain.append("" if option == "_" else option)
        if not plain:
            name = text.partition("(")[0]
            cause = f"{name} is no argument or operation{suggestion(name, self.operations)}"
            raise self.source.error(cause, at)
        if len(plain) > 2:
            raise self.source.error(f"{text} has too many variants with no list of words", at)
        vowel = [r.Variant(option, before_vowel=True) for option in plain[1:]]
        return (*listed, *vowel, r.Variant(plain[0]))

    def type(self, node: Any, scope: set[str]) -> Tree:
        name, *inner = node.children
        self.known(name, dict.fromkeys(self.rules.categories), "category")
        if self.categories.setdefault(str(name), len(inner)) != len(inner):
            cause = f"the category {name} has {self.categories[name]} argument(s) elsewhere"
            raise self.source.error(cause, name)
        return Tree(str(name), tuple(self.term(each, scope) for each in inner))

    def term(self, node: Any, scope: set[str]) -> Tree:
        name, *inner = node.children
        arity = 0 if name in scope else self.known(name, self.arities, "function or argument")
        if arity != len(inner):
            raise self.source.error(f"{name} takes {arity} argument(s)", name)
        return Tree(str(name), tuple(self.term(each, scope) for each in inner))

    def arguments(self, nodes: list[Any], scope: set[str], outer: bool) -> tuple[r.Argument, ...]:
        """Each argument's name joins the scope, for the types that follow."""
        found = []
        for name, *binders, result in (node.children for node in nodes):
            self.new(name, scope)
            if binders and not outer:
                raise self.source.error("a bound variable cannot itself bind variables", name)
            inner = set(scope)
            bound = self.arguments(binders, inner, False)
            found.append(r.Argument(str(name), self.type(result, inner), bound))
            scope.add(str(name))
        return tuple(found)

    def function(self, parts: list[Any]) -> r.Function:
        name, *nodes, result, variables, pattern, features = parts
        scope: set[str] = set()
        arguments = self.arguments(nodes, scope, True)
        own = set(map(str, variables.children))
        items = [self.item(t, arguments, own, pattern) for t in _ITEM.findall(unquoted(pattern))]
        for index, argument in enumerate(arguments):
            for place, variable in enumerate(argument.bound):
                shown = [item for item in items if isinstance(item, r.Binder)]
                if r.Binder(index, place) not in shown:
                    raise self.source.error(f"the pattern must show {variable.name}", pattern)
        inherent = [self.value(_tree(node), arguments, set(), name) for node in features.children]
        result = self.type(result, scope)
        return r.Function(str(name), arguments, result, tuple(items), tuple(inherent))

    def item(
        self, text: str, arguments: tuple[r.Argument, ...], own: set[str], at: Token
    ) -> r.Text | r.Slot | r.Binder:
        slots = {argument.name: index for index, argument in enumerate(arguments)}
        for index, argument in enumerate(arguments):
            for place, variable in enumerate(argument.bound):
                if text == variable.name:
                    return r.Binder(index, place)
        pieces = []
        for piece in text.split("+") if text.strip("+") else [text]:
            name = piece.partition("(")[0]
            if "/" in piece or (name not in slots and name not in self.operations):
                pieces.append(r.Lookup(r.Operation((), {(): self.form(piece, at)})))
                continue
            try:
                call = read_tree(piece)
            except LFGError:
                raise self.source.error(f"{piece} cannot be read", at) from None
            values = tuple(self.value(tree, arguments, own, at) for tree in call.arguments)
            if name not in slots:
                pieces.append(self.lookup(name, values, at))
            elif piece != text:
                raise self.source.error(f"`+` joins words and tables, not the argument {name}", at)
            else:
                return r.Slot(slots[name], values)
        if math.prod(len(piece.operation.forms) for piece in pieces) > _MOST_FORMS:
            raise self.source.error(f"{text} has more than {_MOST_FORMS} forms", at)
        return r.Text(tuple(pieces))

    def lookup(self, name: str, values: tuple[r.Value, ...], at: Token) -> r.Lookup:
        """Values go to the table's parameters by their types."""
        operation, unused, ordered = self.operations[name], list(values), []
        for kind in operation.kinds:
            value = next((value for value in unused if value.kind == kind), None)
            if value is None:
                value = r.Value(kind, self.rules.parameters[kind][0])
                cause = f"{name} is given no {kind}, so {value.constant} is taken"
                self.rules.warnings.append(self.source.error(cause, at))
            else:
                unused.remove(value)
            ordered.append(value)
        if unused:
            raise self.source.error(f"{name} has no place for a value of {unused[0].kind}", at)
        return r.Lookup(operation, tuple(ordered))

    def value(
        self, tree: Tree, arguments: tuple[r.Argument, ...], own: set[str], at: Token
    ) -> r.Value:
        if not tree.arguments:
            if tree.name in own:
                return r.Value(self.variables[tree.name])
            kind = self.known(tree.name, self.constants, "value, nor a parameter of this rule", at)
            return r.Value(kind, tree.name)
        slots = {argument.name: index for index, argument in enumerate(arguments)}
        owner = self.known(",".join(map(str, tree.arguments)), slots, "argument", at)
        self.known(tree.name, self.rules.parameters, "parameter type", at)
        category = arguments[owner].type.name
        if tree.name not in self.inherent.get(category, {tree.name}):
            raise self.source.error(f"the category {category} has no inherent {tree.name}", at)
        return r.Value(tree.name, owner=owner)


def _tree(node: Any) -> Tree:
    return Tree(str(node.children[0]), tuple(map(_tree, node.children[1:])))
