"""Reads designators: paths, values and semantic forms."""

from __future__ import annotations

import re
from abc import ABC, abstractmethod
from dataclasses import dataclass, replace

from lark import Token

from lfg.errors import GrammarError
from lfg.model.designators import (
    MEMBER,
    Atom,
    ClosedSet,
    Designator,
    InsideOut,
    Local,
    Meta,
    Path,
    Restriction,
    SemanticForm,
    Step,
    path,
)
from lfg.model.regular import Choice, Regular, Repeat, Sequence
from lfg.model.schemata import Schema
from lfg.model.templates import TemplateCall
from lfg.notation.arguments import NamedStep, PathCall, map_leaves
from lfg.notation.xle.syntax.items import (
    Annotation,
    Bracket,
    Call,
    Cursor,
    Item,
    first_token,
    is_a,
    parse,
    text_of,
)
from lfg.notation.xle.syntax.tokens import Source, spelling, touches

_METAVARIABLES = {
    "^": Meta.UP,
    "!": Meta.DOWN,
    "*": Meta.NODE,
    "->": Meta.STEP_VALUE,
    "<-": Meta.STEP_OWNER,
}
_PART = r"((?:`.|[^<>`])*)"
_FORM = re.compile(f"{_PART}(?:<{_PART}>{_PART})?", re.DOTALL)
_SYMBOLS = ("+", "?", "/", "&", "#")
_MOST_COPIES = 1000


@dataclass
class DesignatorReader(ABC):
    """Reads within one statement, which has these parameters."""

    source: Source
    parameters: tuple[str, ...] = ()
    off_path: bool = False

    @abstractmethod
    def schemata(self, runs: list[list[Item]]) -> tuple[Schema, ...]: ...

    @abstractmethod
    def call(self, call: Call) -> TemplateCall: ...

    def error(self, cause: str, item: Item) -> GrammarError:
        return self.source.error(cause, first_token(item))

    def designator(self, cursor: Cursor) -> Designator:
        designator = self._unrestricted(cursor)
        removed = []
        while sign := cursor.accept("\\"):
            if not is_a(cursor.peek(), "NAME"):
                raise self.error("an attribute must follow `\\`", sign)
            removed.append(spelling(text_of(cursor.take())))
        return Restriction(designator, tuple(removed)) if removed else designator

    def _unrestricted(self, cursor: Cursor) -> Designator:
        if not cursor:
            raise self.error(
                f"a value is missing after `{first_token(cursor.run[-1])}`", cursor.run[-1]
            )
        if _is_mother(cursor.peek(), cursor.peek(1)):
            cursor.index += 2
            return Meta.MOTHER_NODE
        item = cursor.take()
        if is_a(item, "PROJECTION"):
            return path(self._unrestricted(cursor), str(item))
        if isinstance(item, Token):
            return self._token(item, cursor)
        if isinstance(item, Bracket) and item.token == "{":
            return ClosedSet(tuple(m for run in item.runs for m in self._designators(run)))
        if isinstance(item, Bracket) and item.token == "(":
            return self._path(item)
        raise self.error("a value or a path such as (^ SUBJ) is needed here", item)

    def _designators(self, run: list[Item]) -> tuple[Designator, ...]:
        cursor, found = Cursor([item for item in run if not is_a(item, "COMMA")]), []
        while cursor:
            found.append(self.designator(cursor))
        return tuple(found)

    def _token(self, token: Token, cursor: Cursor) -> Designator:
        text = str(token)
        if meta := _METAVARIABLES.get(text):
            if meta in (Meta.STEP_VALUE, Meta.STEP_OWNER) and not self.off_path:
                raise self.error(f"`{text}` has a meaning only in an off-path constraint", token)
            return meta
        if token.type == "FORM":
            return self._form(token)
        if token.type == "LOCAL" and text not in (*self.parameters, "%stem_"):
            return Local(spelling(text[1:]))
        if token.type not in ("NAME", "LOCAL") and text not in _SYMBOLS:
            raise self.error(f"a value or a path is needed here, not `{text}`", token)
        while isinstance(part := cursor.peek(), Token) and touches(token, part):
            if part not in _SYMBOLS and part.type not in ("NAME", "COUNT"):
                break
            token = first_token(cursor.take())  # as in `and/or`
            text += token
        if text[1:].endswith("_") and not text.endswith("`_") and text not in self.parameters:
            return Atom(spelling(text[:-1]), True)
        return Atom(spelling(text))

    def is_structure(self, item: Item | None) -> bool:
        """Whether the item starts something that can only be an f-structure or a node."""
        if isinstance(item, Bracket):
            return self.is_path(item)
        return is_a(item, "META", "LOCAL", "PROJECTION")

    def is_path(self, bracket: Bracket) -> bool:
        """Whether a bracket is a path, and not a group of schemata or an optional step."""
        run = bracket.runs[0]
        if bracket.token != "(" or len(bracket.runs) > 1 or not run or text_of(run[0]) == "~":
            return False
        if any(is_a(item, "OPERATOR") and item != MEMBER for item in run):
            return False
        first, last = self._starts_outside_in(run), self.is_structure(run[-1])
        if first and last and len(run) > 2 and text_of(run[1]) == MEMBER:
            return False
        ends = (text_of(run[0]), text_of(run[-1]))
        return first or last or (len(run) > 1 and any(end in self.parameters for end in ends))

    def _starts_outside_in(self, run: list[Item]) -> bool:
        if len(run) > 1 and _is_mother(run[0], run[1]):
            return not self.is_structure(run[-1])
        return self.is_structure(run[0]) or text_of(run[0]) == "*"

    def _path(self, bracket: Bracket) -> Designator:
        run = bracket.runs[0]
        if not self.is_path(bracket) and [text_of(i) in self.parameters for i in run] != [True]:
            raise self.error("a path starts with ^ or !, as in (^ SUBJ NUM)", bracket)
        passed = text_of(run[0]) in self.parameters and not self.is_structure(run[-1])
        repeated = len(run) > 1 and (text_of(run[1]) in ("*", "+") or is_a(run[1], "COUNT"))
        if self._starts_outside_in(run) or (passed and not repeated):
            cursor = Cursor(run)
            base = self.designator(cursor)
            return Path(base, self.steps(run[cursor.index :])) if cursor else base
        start = len(run) - 1
        while start > 1 and is_a(run[start - 1], "PROJECTION"):
            start -= 1
        return InsideOut(self.steps(run[:start]), self.designator(Cursor(run[start:])))

    def steps(self, run: list[Item]) -> Sequence:
        """The attributes of a path, with their repeats and off-path constraints."""
        cursor, steps = Cursor(run), []
        while cursor:
            if not cursor.accept(";"):
                steps.append(self.step(cursor))
        return Sequence(tuple(steps))

    def step(self, cursor: Cursor) -> Regular:
        step = self._bare_step(cursor.take())
        while True:
            step = self.repeats(step, cursor)
            annotation = cursor.peek()
            if not isinstance(annotation, Annotation):
                return step
            cursor.take()
            cursor.accept(";")
            step = self._constrain(step, annotation)

    def _constrain(self, steps: Regular, annotation: Annotation) -> Regular:
        schemata = replace(self, off_path=True).schemata([annotation.run])

        def constrain(step: Regular) -> Regular:
            if not isinstance(step, Step | PathCall):
                raise self.error("an off-path constraint goes on an attribute", annotation)
            return replace(step, off_path=step.off_path + schemata)

        return map_leaves(steps, constrain)

    def _bare_step(self, item: Item) -> Regular:
        if isinstance(item, Call):
            return PathCall(self.call(item))
        if isinstance(item, Bracket):
            if self.is_path(item) and any(map(self.is_structure, item.runs[0])):
                return NamedStep(self._path(item))
            options = tuple(map(self.steps, item.runs))
            inner = options[0] if len(options) == 1 else Choice(options)
            return Repeat(inner, 0, 1) if item.token == "(" else inner
        token = first_token(item)
        if token in ("?", "~", "\\", "&", "-", "/", ","):
            raise self.error(f"the operator `{token}` is not supported in a path", item)
        if token.type == "LOCAL" and token not in (*self.parameters, "%stem"):
            return NamedStep(Local(spelling(token[1:])))
        if token == MEMBER or token.type in ("NAME", "LOCAL", "PROJECTION"):
            return Step(spelling(token))
        raise self.error(f"an attribute is needed here, not `{token}`", item)

    def repeats(self, item: Regular, cursor: Cursor) -> Regular:
        """The item under each `*`, `+` and `#1#3` that comes next."""
        while text_of(cursor.peek()) in ("*", "+") or is_a(cursor.peek(), "COUNT"):
            sign = first_token(cursor.take())
            counts = [int(digits[:9]) for digits in re.findall(r"\d+", sign)] or [int(sign == "+")]
            if counts[0] > counts[-1]:
                raise self.error("the smaller count must come first", sign)
            if counts[-1] > _MOST_COPIES:
                raise self.error(f"a count can be {_MOST_COPIES} at most; use * or +", sign)
            item = Repeat(item, counts[0], None if sign[-1] in "*+" else counts[-1])
        return item

    def _form(self, token: Token) -> SemanticForm:
        start = token.start_pos or 0
        match = _FORM.fullmatch(self.source.text, start + 1, start + len(token) - 1)
        if not match:
            example = "'see<(^ SUBJ)(^ OBJ)>'"
            raise self.error(f"a semantic form has one `<` and one `>`, as in {example}", token)
        if not match[1].strip():
            raise self.error("this semantic form has no predicate name", token)
        sides = []
        for group in (2, 3):
            runs: list[list[Item]] = [[]]
            if (match[group] or "").strip():
                runs = parse(self.source.tokens(*match.span(group)), self.source)
            if len(runs) > 1:
                raise self.error("a semantic form cannot hold a choice of arguments", token)
            sides.append(self._designators(runs[0]))
        return SemanticForm(spelling(match[1].strip()), *sides)


def _is_mother(name: Item | None, star: Item | None) -> bool:
    if not isinstance(name, Token) or not isinstance(star, Token):
        return False
    return name == "M" and star == "*" and touches(name, star)
