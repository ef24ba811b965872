"""Schemata and designators in textbook style, for messages and traces."""

from __future__ import annotations

from lfg.model import designators as d
from lfg.model import schemata as s
from lfg.model.regular import Choice, Regular, Repeat, Sequence

_NEGATED = {s.Operator.EQUALS: "≠", s.Operator.CONSTRAINS: "≠", s.Operator.MEMBER: "∉"}


def show(item: s.Schema | d.Designator) -> str:
    """A schema or a designator as text."""
    return _schema(item) if isinstance(item, s.Schema) else _designator(item)


def show_all(schemata: tuple[s.Schema, ...]) -> str:
    """Schemata that must all hold."""
    return ", ".join(map(_schema, schemata))


def _schema(schema: s.Schema) -> str:
    if isinstance(schema, s.Relation):
        return f"{show(schema.left)} {schema.operator.value} {show(schema.right)}"
    if isinstance(schema, s.Existential):
        return show(schema.designator)
    if isinstance(schema, s.Negation):
        only = schema.schemata[0] if len(schema.schemata) == 1 else None
        if isinstance(only, s.Relation) and only.operator in _NEGATED:
            return f"{show(only.left)} {_NEGATED[only.operator]} {show(only.right)}"
        if only is not None and not isinstance(only, s.Relation):
            return f"¬{show(only)}"
        return f"¬[{show_all(schema.schemata)}]"
    if isinstance(schema, s.Disjunction):
        return "{ " + " | ".join(map(show_all, schema.alternatives)) + " }"
    if isinstance(schema, s.Mark):
        return f"mark {schema.name}"
    if isinstance(schema, s.CategoryTest):
        names = " ".join(category or "e" for category in schema.categories)
        return f"CAT({show(schema.designator)}, {{{names}}})"
    if isinstance(schema, s.Concatenation):
        return f"{show(schema.result)} = {' + '.join(map(show, schema.parts))}"
    return str(schema)


def _designator(item: d.Designator) -> str:
    if isinstance(item, d.Meta):
        return item.value
    if isinstance(item, d.Atom):
        return item.name + "_" * item.instantiated
    if isinstance(item, d.Local):
        return f"%{item.name}"
    if isinstance(item, d.Variable):
        return f"?{item.name}"
    if isinstance(item, d.Numbered):
        return f"{'n' if item.node else 'f'}{item.number}"
    if isinstance(item, d.Path):
        return f"({show(item.base)} {show_steps(item.steps)})"
    if isinstance(item, d.InsideOut):
        return f"({show_steps(item.steps)} {show(item.base)})"
    if isinstance(item, d.Restriction):
        return "\\".join((show(item.base), *item.attributes))
    if isinstance(item, d.ClosedSet):
        return "{" + " ".join(map(show, item.members)) + "}"
    inside, after = (", ".join(map(_argument, part)) for part in (item.arguments, item.nonthematic))
    return f"'{item.name}<{inside}>{after}'" if inside or after else f"'{item.name}'"


def _argument(item: d.Designator) -> str:
    local = isinstance(item, d.Path) and isinstance(item.base, d.Local)
    return show_steps(item.steps) if isinstance(item, d.Path) and not local else show(item)


def show_steps(steps: Regular) -> str:
    """The steps of a path as text."""
    if isinstance(steps, d.Step):
        name = "∈" if steps.attribute == d.MEMBER else steps.attribute
        return f"{name}:[{show_all(steps.off_path)}]" if steps.off_path else name
    if isinstance(steps, Sequence):
        return " ".join(map(show_steps, steps.items))
    if isinstance(steps, Choice):
        return "{" + " | ".join(map(show_steps, steps.items)) + "}"
    assert isinstance(steps, Repeat)
    item = show_steps(steps.item)
    if isinstance(steps.item, Sequence) and len(steps.item.items) > 1:
        item = f"[{item}]"
    signs = {(0, None): "*", (1, None): "+", (0, 1): "?"}
    return item + signs.get((steps.least, steps.most), f"#{steps.least}#{steps.most or '*'}")
