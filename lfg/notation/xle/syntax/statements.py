"""Reads whole statements: a template, a rule or macro, and the schemata of a subentry."""

from __future__ import annotations

from typing import NamedTuple

from lark import Token

from lfg.model.location import Location
from lfg.model.record import record
from lfg.model.regular import Regular
from lfg.model.schemata import Schema
from lfg.model.templates import Template
from lfg.notation.arguments import Abbreviation, split_category
from lfg.notation.xle.syntax.daughters import RuleReader
from lfg.notation.xle.syntax.items import Bracket, Cursor, Item, is_a, parse, text_of
from lfg.notation.xle.syntax.schemata import SchemaReader
from lfg.notation.xle.syntax.tokens import Source, Span, Warn, spelling


class Slot(NamedTuple):
    """A place in a complex category: a constant, or a parameter with or without its values."""

    parameter: str | None
    values: tuple[str, ...] | None

    def __str__(self) -> str:
        if self.values is None:
            return "_"
        return self.values[0] if len(self.values) == 1 else "{" + " ".join(self.values) + "}"


@record
class Definition:
    """A statement of a RULES section. A metacategory is a macro with no parameters."""

    base: str
    body: Regular
    origin: Location
    is_macro: bool = False
    parameters: tuple[str, ...] = ()
    slots: tuple[Slot, ...] = ()

    @property
    def name(self) -> str:
        """A later definition with this name replaces this one."""
        return f"{self.base}[{','.join(map(str, self.slots))}]" if self.slots else self.base


def parse_schemata(span: Span, warn: Warn) -> tuple[Schema, ...]:
    """The schemata of one subentry."""
    source = Source(span, warn)
    return SchemaReader(source).schemata(parse(source.tokens(), source))


def parse_template(span: Span, warn: Warn) -> Template:
    """`NAME(parameters) = schemata`, without its period."""
    source = Source(span, warn)
    name, bracket, sign, runs = _split(source, "a template starts with its name and `=`")
    if sign != "=":
        raise source.error("a template is defined with `=`; a rule belongs under RULES", sign)
    parameters = _parameters(bracket, source)
    # A template may be called from an off-path constraint.
    reader, at = SchemaReader(source, parameters, off_path=True), source.at(name)
    whole: list[Item] = [Bracket(Token("LSQB", "["), runs)]
    if reader.is_steps(whole) and reader.names_attribute(whole):
        body: tuple[Schema, ...] = (Abbreviation(reader.steps(whole), origin=at),)
    else:
        body = reader.schemata(runs)
    return Template(spelling(name), parameters, body, at)


def parse_rule(span: Span, warn: Warn) -> Definition:
    """`CATEGORY --> daughters` or `NAME(parameters) = daughters`, without its period."""
    source = Source(span, warn)
    name, bracket, sign, runs = _split(source, "a rule starts with its category and `-->`")
    at = source.at(name)
    if bracket is not None and bracket.token == "(" and sign == "-->":
        raise source.error("a macro with parameters is defined with `=`", sign)
    if bracket is not None and bracket.token == "(":
        parameters = _parameters(bracket, source)
        body = RuleReader(source, parameters, off_path=sign == "=").daughters(runs)
        return Definition(spelling(name), body, at, True, parameters)
    base, values = split_category(spelling(name))
    slots = _slots(bracket, source) if bracket else tuple(map(_slot, values))
    parameters = tuple(slot.parameter for slot in slots if slot.parameter)
    body = RuleReader(source, parameters, off_path=sign == "=").daughters(runs)
    return Definition(base, body, at, sign == "=", (), slots)


def _split(source: Source, usage: str) -> tuple[Token, Bracket | None, Token, list[list[Item]]]:
    """The name, the bracket after it, the defining sign and the right side."""
    first, *others = parse(source.tokens(), source)
    while isinstance(stray := first[0] if first else None, Token) and is_a(
        stray, "SIGN", "COMMA", "SEMICOLON"
    ):
        source.skip(stray)
        del first[0]
    name, second, third = (*first, None, None, None)[:3]
    if not isinstance(name, Token) or name.type != "NAME":
        raise source.error(usage, len(source.text) - len(source.text.lstrip()))
    bracket = second if isinstance(second, Bracket) else None
    sign = third if bracket else second
    if not isinstance(sign, Token) or sign not in ("=", "-->", "=c", "=C"):
        raise source.error(f"{usage}, but the sign is missing after {name}", name)
    rest = first[3 if bracket else 2 :]
    if sign in ("=c", "=C"):  # as in `COMP =C`
        start = sign.start_pos or 0
        rest.insert(0, Token("NAME", sign[1], start + 1, end_pos=start + 2))
        sign = Token("OPERATOR", "=", start)
    return name, bracket, sign, [rest, *others]


def _parameters(bracket: Bracket | None, source: Source) -> tuple[str, ...]:
    if bracket is None:
        return ()
    items = [item for item in bracket.runs[0] if not is_a(item, "COMMA")]
    named = all(is_a(item, "NAME", "LOCAL") for item in items)
    if bracket.token != "(" or len(bracket.runs) > 1 or not named:
        raise source.error("parameters are names in round brackets: AGR(P N)", bracket.token)
    return tuple(spelling(text_of(item)) for item in items)


def _slot(name: str) -> Slot:
    return Slot(name, None) if name.startswith("_") else Slot(None, (name,))


def _slots(bracket: Bracket, source: Source) -> tuple[Slot, ...]:
    cause = "the parameters of a complex category are written as in VP[_form $ {fin inf}]"
    error = source.error(cause, bracket.token)
    if bracket.token != "[" or len(bracket.runs) > 1:
        raise error
    cursor, slots = Cursor(bracket.runs[0]), []
    while cursor:
        name = spelling(_value(cursor.take()))
        if not name:
            raise error
        slot = _slot(name)
        if cursor.accept("$", "$c"):
            declared = cursor.take() if cursor else None
            if not isinstance(declared, Bracket) or declared.token != "{":
                raise error
            values = [_value(i) for run in declared.runs for i in run if not is_a(i, "COMMA")]
            if not values or not all(values):
                raise error
            slot = Slot(name, tuple(dict.fromkeys(map(spelling, values))))
        slots.append(slot)
        cursor.accept(",")
    return tuple(slots)


def _value(item: Item) -> str:
    return text_of(item) if is_a(item, "NAME") or text_of(item) == "+" else ""
