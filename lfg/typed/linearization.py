"""From a well-typed tree to its words."""

from __future__ import annotations

from functools import reduce

from lfg.typed.checking import Context, expectation
from lfg.typed.rules import Binder, Features, Form, Rules, Slot, Value, Variant
from lfg.typed.spelling import choose, concatenate
from lfg.typed.trees import Tree


def linearize(rules: Rules, tree: Tree, parameters: Features) -> list[str]:
    """The words of the tree. A parameter that is not given has its first value."""
    return choose(_forms(rules, tree, parameters, {}), rules.contractions)


def _forms(rules: Rules, tree: Tree, parameters: Features, context: Context) -> list[Form]:
    function = rules.functions.get(tree.name)
    if function is None or tree.name in context:
        return [(Variant(tree.name),)]

    def value(written: Value) -> str:
        return _value(rules, written, tree, parameters, context)

    forms: list[Form] = []
    for item in function.pattern:
        if isinstance(item, Binder):
            forms.append((Variant(tree.arguments[item.argument].bound[item.variable]),))
        elif isinstance(item, Slot):
            given = {each.kind: value(each) for each in item.values}
            inner = _context(rules, tree, item.argument, context)
            forms += _forms(rules, tree.arguments[item.argument], given, inner)
        else:
            pieces = [p.operation.forms[tuple(map(value, p.values))] for p in item.pieces]
            forms.append(reduce(concatenate, pieces))
    return forms


def _context(rules: Rules, tree: Tree, index: int, context: Context) -> Context:
    """The context within an argument."""
    declared = rules.functions[tree.name].arguments
    earlier = {each.name: value for each, value in zip(declared, tree.arguments, strict=True)}
    return expectation(declared[index], tree.arguments[index].bound, earlier, context)[1]


def _value(rules: Rules, value: Value, tree: Tree, parameters: Features, context: Context) -> str:
    if value.owner is None:
        found = value.constant or parameters.get(value.kind)
    else:
        inner = _context(rules, tree, value.owner, context)
        found = _inherent(rules, value.kind, tree.arguments[value.owner], inner)
    return found or rules.parameters[value.kind][0]


def _inherent(rules: Rules, kind: str, tree: Tree, context: Context) -> str | None:
    """A tree's inherent feature. A variable has that of its type's arguments: x is what A is."""
    if tree.name in context:
        outer = {name: type_ for name, type_ in context.items() if name != tree.name}
        found = [_inherent(rules, kind, each, outer) for each in context[tree.name].arguments]
        return next(filter(None, found), None)
    function = rules.functions.get(tree.name)
    for feature in function.features if function else ():
        if feature.kind == kind:
            return _value(rules, feature, tree, {}, context)
    return None
