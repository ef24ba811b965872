"""Reads the right sides of rules and macros.

From loose to tight: `|`; `&` and `-`; sequence; `,` `/` `<` `>`; `~`; repeats and `:`; `\\`.
"""

from __future__ import annotations

from lark import Token

from lfg.model.regular import (
    Choice,
    Complement,
    Ignoring,
    Intersection,
    Regular,
    Repeat,
    Sequence,
    Shuffle,
)
from lfg.model.rules import ANY, Daughter
from lfg.model.templates import Argument
from lfg.notation.macros import Annotated, MacroCall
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
from lfg.notation.xle.syntax.schemata import SchemaReader
from lfg.notation.xle.syntax.tokens import spelling

_ANY = Daughter(ANY, default_head=True)
_ANYTHING = Repeat(_ANY, 0, None)


class RuleReader(SchemaReader):
    """Reads daughters with their schemata."""

    def daughters(self, runs: list[list[Item]]) -> Regular:
        choices = [self._intersection(Cursor(self._tidy(run))) for run in runs]
        return choices[0] if len(choices) == 1 else Choice(tuple(choices))

    def _tidy(self, run: list[Item]) -> list[Item]:
        """The run without its semicolons, which have done their work, and stray characters."""
        kept: list[Item] = []
        run = self._without_commas_among_schemata(run)
        for index, item in enumerate(run):
            if isinstance(item, Annotation) and index and isinstance(run[index - 1], Annotation):
                before = run[index - 1]
                assert isinstance(before, Annotation)
                culprit = before.run[-1] if before.run else item
                raise self.error("a `;` must end the schemata before this daughter", culprit)
            if isinstance(item, Token) and _is_stray(item):
                self.source.skip(item)
            elif not is_a(item, "SEMICOLON"):
                kept.append(item)
        return kept

    def _without_commas_among_schemata(self, run: list[Item]) -> list[Item]:
        """A comma ends a daughter's schemata, unless a path follows it."""
        cursor, kept = Cursor(run), []
        while cursor:
            item = cursor.take()
            while (
                isinstance(item, Annotation)
                and is_a(cursor.peek(), "COMMA")
                and self.is_structure(cursor.peek(1))
            ):
                self.source.skip(first_token(cursor.take()))
                while cursor and not is_a(cursor.peek(), "COMMA", "SEMICOLON"):
                    item = Annotation(item.token, [*item.run, cursor.take()])
            kept.append(item)
        return kept

    def _intersection(self, cursor: Cursor) -> Regular:
        result = self._sequence(cursor)
        while sign := cursor.accept("&", "-"):
            if not cursor or cursor.index == 1:
                raise self.error(f"`{sign}` must stand between two expressions", sign)
            other = self._sequence(cursor)
            result = Intersection((result, other if sign == "&" else Complement(other)))
        return result

    def _sequence(self, cursor: Cursor) -> Regular:
        items = []
        while cursor and text_of(cursor.peek()) not in ("&", "-"):
            items.append(self._shuffle(cursor))
        return items[0] if len(items) == 1 else Sequence(tuple(items))

    def _shuffle(self, cursor: Cursor) -> Regular:
        result = last = self._factor(cursor)
        while sign := cursor.accept(",", "/", "<", ">"):
            if not cursor:
                self.source.skip(sign)
                break
            other = self._factor(cursor)
            if sign == ",":
                result = Shuffle((result, other))
            elif sign == "/":
                result = Ignoring(result, other)
            else:
                early, late = (last, other) if sign == "<" else (other, last)
                order = _except(Sequence((_ANYTHING, late, _ANYTHING, early, _ANYTHING)))
                result = order if result is last else Intersection((result, order))
            last = other if sign in "<>" else result
        return result

    def _factor(self, cursor: Cursor) -> Regular:
        """One daughter or group, with the repeat signs and schemata after it."""
        if cursor.accept("~"):
            result = _except(self.repeats(self._primary(cursor), cursor))
        else:
            result = self.repeats(self._primary(cursor), cursor)
        while isinstance(annotation := cursor.peek(), Annotation):
            cursor.take()
            if schemata := self.schemata([annotation.run]):
                site = self.source.at(annotation.token)
                result = Annotated(result, schemata, site, default_head=True)
            result = self.repeats(result, cursor)
        return result

    def _primary(self, cursor: Cursor) -> Regular:
        if not cursor:
            last = first_token(cursor.run[-1])
            raise self.error(f"a category is missing after `{last}`", last)
        item = cursor.take()
        token = first_token(item)
        at = self.source.at(token)
        if isinstance(item, Call):
            return MacroCall(item.name, self._arguments(item), at)
        if isinstance(item, Bracket):
            inner = self.daughters(item.runs)
            return Repeat(inner, 0, 1) if token == "(" else inner
        if token == "\\":
            return Intersection((_ANY, Complement(self._primary(cursor))))
        if token == "?":
            return Daughter(ANY, default_head=True, origin=at)
        if token.type == "NAME" or token in self.parameters:
            return Daughter(spelling(token), default_head=True, origin=at)
        if token == "-->":
            raise self.error("a rule has one `-->`; does the rule before lack its period?", item)
        if token.type in ("META", "OPERATOR", "LOCAL", "FORM", "PROJECTION"):
            hint = "schemata follow a category and a colon, as in NP: (^ SUBJ)=!"
            raise self.error(f"`{token}` cannot stand among daughters: {hint}", item)
        raise self.error(f"a category is needed here, not `{token}`", item)

    def _arguments(self, call: Call) -> tuple[Argument, ...]:
        cursor = Cursor(call.arguments)
        arguments: list[Argument] = []
        while cursor:
            if not cursor.accept(";", ","):
                daughters = self._is_daughters(cursor)
                arguments.append(self._factor(cursor) if daughters else self.argument(cursor))
        return tuple(arguments)

    def _is_daughters(self, cursor: Cursor) -> bool:
        """Whether an argument can only be daughters. Bare names may turn out to be attributes."""
        item, ahead = cursor.run[cursor.index], 1
        while text_of(cursor.peek(ahead)) in ("*", "+") or is_a(cursor.peek(ahead), "COUNT"):
            ahead += 1
        if isinstance(cursor.peek(ahead), Annotation) or text_of(item) in ("?", "\\"):
            return True
        return isinstance(item, Bracket) and self._holds_daughters(item)

    def _holds_daughters(self, bracket: Bracket) -> bool:
        if self.is_path(bracket):
            return False
        items = [item for run in bracket.runs for item in run]
        if any(is_a(item, "OPERATOR", "META") for item in items):
            return False
        return any(
            isinstance(item, Annotation)
            or text_of(item) in (",", "/", "&", "-", "?", "<", ">")
            or (isinstance(item, Bracket) and self._holds_daughters(item))
            for item in items
        )


def _except(item: Regular) -> Regular:
    """Any string but the item, in a form whose daughters can take schemata."""
    return Intersection((_ANYTHING, Complement(item)))


def _is_stray(token: Token) -> bool:
    if token.type != "NAME":
        return str(token) == "#"
    return len(token) == 1 and not token.isascii() and not token.isalnum()
