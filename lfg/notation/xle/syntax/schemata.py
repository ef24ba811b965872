"""Reads schemata and template calls."""

from __future__ import annotations

from lark import Token

from lfg.model.designators import MEMBER, Atom, Designator
from lfg.model.schemata import Disjunction, Existential, Negation, Operator, Relation, Schema
from lfg.model.templates import Argument, Rewrite, TemplateCall
from lfg.notation.xle.syntax.designators import DesignatorReader
from lfg.notation.xle.syntax.items import (
    Annotation,
    Bracket,
    Call,
    Cursor,
    Item,
    first_token,
    is_a,
    text_of,
)
from lfg.notation.xle.syntax.tokens import touches

Schemata = tuple[Schema, ...]

_OPERATORS = {
    "=": Operator.EQUALS,
    "=c": Operator.CONSTRAINS,
    "$": Operator.MEMBER,
    "$c": Operator.CONSTRAINS_MEMBER,
    "<<": Operator.SUBSUMES,
    ">>": Operator.SUBSUMES,
    "<h": Operator.PRECEDES,
    ">h": Operator.PRECEDES,
    "<s": Operator.OUTSCOPES,
    ">s": Operator.OUTSCOPES,
}
_STRAY = (",", "?", "/", "#", "\\", "<", ">")


class SchemaReader(DesignatorReader):
    """Reads the schemata of one daughter, subentry or template."""

    def schemata(self, runs: list[list[Item]]) -> Schemata:
        """The schemata of a bracket: several runs are a disjunction."""
        choices = tuple(map(self._conjunction, runs))
        start = next((run[0] for run in runs if run), None)
        if len(choices) == 1 or start is None:
            return choices[0]
        return (Disjunction(choices, origin=self.source.at(first_token(start))),)

    def _conjunction(self, run: list[Item]) -> Schemata:
        cursor = Cursor(run)
        schemata: list[Schema] = []
        while cursor:
            if stray := cursor.accept(*_STRAY):
                self.source.skip(stray)
            elif not cursor.accept(";", "&"):
                schemata += self._schema(cursor)
        return tuple(schemata)

    def _schema(self, cursor: Cursor) -> Schemata:
        item = cursor.run[cursor.index]
        at = self.source.at(first_token(item))
        if isinstance(item, Annotation):
            raise self.error("a `:` cannot stand among schemata; is a `;` or `.` missing?", item)
        if is_a(item, "OPERATOR"):
            raise self.error(f"`{item}` must stand between two values or paths", item)
        if isinstance(item, Call):
            cursor.take()
            return (self.call(item),)
        if cursor.accept("~"):
            if not cursor:
                raise self.error("a schema must follow `~`", item)
            return (Negation(self._schema(cursor), origin=at),)
        related = is_a(cursor.peek(1), "OPERATOR")
        if isinstance(item, Bracket) and not related and not self.is_path(item):
            cursor.take()
            return self._group(item)
        left = self.designator(cursor)
        if not is_a(cursor.peek(), "OPERATOR"):
            return (Existential(left, origin=at),)
        sign, right = self._right_side(cursor)
        if sign == "-->":
            return (Rewrite(left, right, origin=at),)
        plain = sign.removeprefix("~")
        if plain[0] == ">":
            left, right = right, left
        operator = _OPERATORS.get(plain, Operator.MEMBER)  # `$<h>s` counts as `$`
        if sign == "~=c":
            operator = Operator.EQUALS
        relation = Relation(operator, left, right, origin=at)
        return (relation if sign == plain else Negation((relation,), origin=at),)

    def _group(self, bracket: Bracket) -> Schemata:
        run = bracket.runs[0]
        names = run and all(is_a(item, "NAME") and item not in self.parameters for item in run)
        if bracket.token == "(" and names:
            raise self.error("a path starts with ^ or !, as in (^ SUBJ NUM)", bracket)
        inner = self.schemata(bracket.runs)
        if bracket.token == "{" and len(bracket.runs) == 1 and inner:
            return (Disjunction((inner, ()), origin=self.source.at(bracket.token)),)
        return inner

    def _right_side(self, cursor: Cursor) -> tuple[str, Designator]:
        """An operator and its value. The `c` of `=c` is itself the value if none follows."""
        sign = text_of(cursor.take())
        if sign[-1] in "cC" and not self._value_follows(cursor):
            return sign[:-1], Atom(sign[-1])
        return sign.lower(), self.designator(cursor)

    def _value_follows(self, cursor: Cursor) -> bool:
        item = cursor.peek()
        if item is None or isinstance(item, Call | Annotation) or text_of(item) in ("~", ";", ","):
            return False
        if isinstance(item, Bracket) and item.token != "(":
            inner = [part for run in item.runs for part in run]
            return item.token == "{" and all(
                is_a(i, "NAME", "SIGN", "FORM", "COMMA") for i in inner
            )
        return not is_a(cursor.peek(1), "OPERATOR")

    def call(self, call: Call) -> TemplateCall:
        cursor, arguments = Cursor(call.arguments), []
        while cursor:
            if stray := cursor.accept(","):
                self.source.skip(stray)
            elif not cursor.accept(";"):
                arguments.append(self.argument(cursor))
        return TemplateCall(call.name, tuple(arguments), origin=self.source.at(call.token))

    def argument(self, cursor: Cursor) -> Argument:
        """One value, piece of a path, group, call or whole schema."""
        start, item, after = cursor.index, cursor.run[cursor.index], cursor.peek(1)
        if isinstance(item, Call) or text_of(item) == "~":
            return self._schema(cursor)
        if isinstance(item, Bracket) and not self.is_path(item):
            members = all(is_a(i, "NAME", "FORM", "COMMA") or i == "+" for i in item.runs[0])
            if item.token != "{" or len(item.runs) > 1 or not members:
                if not self.is_steps([item]):
                    return self._schema(cursor)
                return self._steps_argument(cursor)
        elif isinstance(item, Token) and item.type == "NAME" and item != "M":
            starred = isinstance(after, Token) and after == "*" and touches(item, after)
            if starred or self._ends_in_plus(item, cursor) or isinstance(after, Annotation):
                return self._steps_argument(cursor)
        value = self.designator(cursor)
        if not is_a(cursor.peek(), "OPERATOR"):
            return value
        cursor.index = start
        return self._schema(cursor)

    def _ends_in_plus(self, name: Token, cursor: Cursor) -> bool:
        plus, after = cursor.peek(1), cursor.peek(2)
        if not isinstance(plus, Token) or plus != "+" or not touches(name, plus):
            return False
        return not (isinstance(after, Token) and touches(plus, after))

    def _steps_argument(self, cursor: Cursor) -> Argument:
        """A `+` or `*` after a space is the next argument, not a repeat."""
        start = cursor.index
        cursor.take()
        while isinstance(item := cursor.peek(), Annotation) or (
            isinstance(item, Token)
            and (item in ("*", "+") or item.type == "COUNT")
            and not self.source.text[(item.start_pos or 0) - 1].isspace()
        ):
            cursor.take()
        return self.step(Cursor(cursor.run[start : cursor.index]))

    def is_steps(self, run: list[Item]) -> bool:
        """Whether a run is a regular expression over names, with no schema at its top."""
        parts = self._parts(run)
        signs = ("*", "+", MEMBER, ";")
        if not any(is_a(part, "NAME") for part in parts):
            return False
        return all(
            isinstance(part, Annotation | Call) or is_a(part, "NAME", "COUNT") or part in signs
            for part in parts
        ) and not self._has_membership(run)

    def names_attribute(self, run: list[Item]) -> bool:
        """Whether a run holds a bare name that is no parameter."""
        return any(is_a(part, "NAME") and part not in self.parameters for part in self._parts(run))

    def _has_membership(self, run: list[Item]) -> bool:
        """Whether a `$` joins parameters, as in `X $ Y`."""
        for index, item in enumerate(run):
            if isinstance(item, Bracket) and any(map(self._has_membership, item.runs)):
                return True
            sides = run[index - 1 : index + 2 : 2] if text_of(item) == MEMBER and index else []
            if len(sides) == 2 and any(text_of(side) in self.parameters for side in sides):
                return True
        return False

    def _parts(self, run: list[Item]) -> list[Item]:
        parts: list[Item] = []
        for item in run:
            if isinstance(item, Bracket) and not self.is_path(item):
                parts += (part for inner in item.runs for part in self._parts(inner))
            else:
                parts.append(item)
        return parts
