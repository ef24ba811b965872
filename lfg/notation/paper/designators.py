"""Reads designators: paths, values and semantic forms."""

from __future__ import annotations

import re
from abc import ABC, abstractmethod
from dataclasses import dataclass

from lark import Token

from lfg.errors import GrammarError
from lfg.model.designators import (
    MEMBER,
    PROJECTION,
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
    Variable,
    path,
)
from lfg.model.regular import Choice, Regular, Repeat, Sequence
from lfg.model.schemata import Schema
from lfg.notation.paper.syntax import (
    Bracket,
    Item,
    Repeated,
    bounds,
    first_token,
    is_a,
    parse,
    split,
    text_of,
)
from lfg.notation.paper.tokens import Source, spelling, touches

METAVARIABLES = {
    **dict.fromkeys(("up", "↑", "^"), Meta.UP),
    **dict.fromkeys(("dn", "↓", "!"), Meta.DOWN),
    **dict.fromkeys(("->", "→"), Meta.STEP_VALUE),
    **dict.fromkeys(("<-", "←"), Meta.STEP_OWNER),
    "*": Meta.NODE,
}
_FORM = re.compile(r"([^<>⟨⟩〈〉]*)(?:[<⟨〈]([^<>⟨⟩〈〉]*)[>⟩〉]([^<>⟨⟩〈〉]*))?")


@dataclass
class DesignatorReader(ABC):
    """`lexical` is set where a bare attribute means one of `up`."""

    source: Source
    parameters: tuple[str, ...] = ()
    lexical: bool = False
    off_path: bool = False

    @abstractmethod
    def schemata(self, runs: list[list[Item]]) -> tuple[Schema, ...]: ...

    def error(self, cause: str, item: Item) -> GrammarError:
        return self.source.error(cause, first_token(item))

    def take(self, run: list[Item], index: int) -> tuple[Designator, int]:
        """The designator that starts at `index`, and the index after it."""
        item = run[index]
        if text_of(item).endswith(PROJECTION) and index + 1 < len(run):
            base, index = self.take(run, index + 1)
            return path(base, str(item)), index
        designator = self.designator(item)
        index += 1
        removed = []
        while index < len(run) and text_of(run[index]) == "\\":
            if index + 1 == len(run) or not is_a(run[index + 1], "NAME"):
                raise self.error("an attribute must follow `\\`", run[index])
            removed.append(str(run[index + 1]))
            index += 2
        return Restriction(designator, tuple(removed)) if removed else designator, index

    def designator(self, item: Item) -> Designator:
        if isinstance(item, Token):
            return self._token(item)
        if isinstance(item, Repeated) and text_of(item.item) == "M" and item.token == "*":
            return Meta.MOTHER_NODE
        if isinstance(item, Bracket) and item.token == "{":
            members = [m for run in item.runs for m in run if not is_a(m, "COMMA")]
            return ClosedSet(tuple(map(self.designator, members)))
        if isinstance(item, Bracket) and item.token == "(":
            return self._path(item)
        raise self.error("a value or a path such as (up subj) is needed here", item)

    def _token(self, token: Token) -> Designator:
        text = str(token)
        if meta := METAVARIABLES.get(text):
            if meta in (Meta.STEP_VALUE, Meta.STEP_OWNER) and not self.off_path:
                raise self.error(f"`{text}` has a meaning only in an off-path constraint", token)
            return meta
        if token.type == "NAME" or text in ("+", "-"):
            instantiated = text.endswith("_") and len(text) > 1 and text not in self.parameters
            return Atom(text[:-1], True) if instantiated else Atom(text)
        if token.type == "STRING":
            return Atom(spelling(token))
        if token.type == "FORM":
            return self._form(token)
        if token.type == "LOCAL":
            return Variable(text[2:]) if text.startswith("%%") else Local(text[1:])
        raise self.error(f"a value or a path is needed here, not `{text}`", token)

    def starts_path(self, item: Item) -> bool:
        """Whether the item can only be an f-structure, and not an attribute."""
        if isinstance(item, Token):
            return item in METAVARIABLES or item.type == "LOCAL" or item.endswith(PROJECTION)
        if isinstance(item, Repeated):
            return text_of(item.item) == "M" and item.token == "*"
        return isinstance(item, Bracket) and self.is_path(item)

    def is_path(self, bracket: Bracket) -> bool:
        """Whether a bracket is a path, and not a group of schemata or of attributes."""
        run = bracket.runs[0]
        if bracket.token != "(" or len(bracket.runs) > 1 or not run:
            return False
        first = self.starts_path(run[0]) or text_of(run[0]) in self.parameters
        for index, item in enumerate(run[1:], 1):
            text = text_of(item)
            if text == ":":
                break
            if text in ("$", "∈", "in", "in_c"):
                if index < len(run) - 1 and self._is_membership(first, text, run[-1]):
                    return False
            elif is_a(item, "OPERATOR", "COMMA", "SEMICOLON", "ARROW") and text not in ("->", "→"):
                return False
        if text_of(run[0]) in ("~", "¬"):
            return False
        return first or self.starts_path(run[-1]) or text_of(run[-1]) in self.parameters

    def _is_membership(self, after_base: bool, sign: str, last: Item) -> bool:
        """Tells `(dn in (up adj))` from the paths `(up adj $ num)` and `(adj $ up)`."""
        passed = sign != MEMBER and text_of(last) in self.parameters
        a_set = passed or self.starts_path(last) or isinstance(last, Bracket)
        return (after_base and a_set) or text_of(last) == "*"

    def _path(self, bracket: Bracket) -> Designator:
        run = bracket.runs[0]
        if not self.is_path(bracket):
            raise self.error("a path starts with up or dn, as in (up subj num)", bracket)
        outward = len(run) > 1 and self.starts_path(run[-1])
        if self.starts_path(run[0]) or (text_of(run[0]) in self.parameters and not outward):
            base, index = self.take(run, 0)
            return Path(base, self.steps(run[index:])) if run[index:] else base
        steps = [Token("OPERATOR", MEMBER) if text_of(i) == "in" else i for i in run[:-1]]
        return InsideOut(self.steps(steps), self.designator(run[-1]))

    def steps(self, run: list[Item]) -> Sequence:
        """The attributes of a path, with their off-path constraints."""
        steps: list[Regular] = []
        index = 0
        while index < len(run):
            item = run[index]
            step = self._step(item)
            index += 1
            following = run[index] if index < len(run) else None
            if following and text_of(following) == ":":
                constraints = split(run[index + 1 :], ";")[0]
                step = self._constrain(step, [constraints], item)
                index += len(constraints) + 2
            elif following and first_token(following) == "[":
                end = item if isinstance(item, Token) else item.token
                if touches(end, first_token(following)):
                    step = self._bracketed(step, following)
                    index += 1
            steps.append(step)
        return Sequence(tuple(steps))

    def _bracketed(self, step: Regular, item: Item) -> Regular:
        if isinstance(item, Repeated):
            return Repeat(self._bracketed(step, item.item), *bounds(item.token, self.source))
        assert isinstance(item, Bracket)
        return self._constrain(step, item.runs, item)

    def _constrain(self, step: Regular, runs: list[list[Item]], item: Item) -> Regular:
        if isinstance(step, Repeat):
            return Repeat(self._constrain(step.item, runs, item), step.least, step.most)
        if not isinstance(step, Step):
            raise self.error("an off-path constraint goes on a single attribute", item)
        reader = type(self)(self.source, self.parameters, off_path=True)
        return Step(step.attribute, reader.schemata(runs))

    def _step(self, item: Item) -> Regular:
        if isinstance(item, Repeated):
            return Repeat(self._step(item.item), *bounds(item.token, self.source))
        if isinstance(item, Bracket):
            options = tuple(map(self.steps, item.runs))
            inner = options[0] if len(options) == 1 else Choice(options)
            return Repeat(inner, 0, 1) if item.token == "(" and len(options) == 1 else inner
        if text_of(item) in ("$", "∈"):
            return Step(MEMBER)
        if is_a(item, "NAME", "STRING") or text_of(item) == "%stem":
            return Step(spelling(first_token(item)))
        if text_of(item) in ("*", "+"):
            raise self.error(f"write `{item}` directly after the attribute that it repeats", item)
        raise self.error(f"an attribute is needed here, not `{first_token(item)}`", item)

    def _form(self, token: Token) -> SemanticForm:
        match = _FORM.fullmatch(token, 1, len(token) - 1)
        if not match:
            raise self.error("a semantic form has one `<` and one `>`: 'see<SUBJ OBJ>'", token)
        if not match[1].strip():
            raise self.error("this semantic form has no predicate name", token)
        sides = []
        for group in (2, 3):
            items: list[Item] = []
            if (match[group] or "").strip():
                column = (token.column or 0) + match.start(group)
                tokens = list(self.source.tokens(match[group], token.line or 0, column))
                items, *others = parse(tokens, self.source)
                if others:
                    raise self.error("a semantic form cannot hold a choice of arguments", token)
            sides.append(tuple(self._function(i) for i in items if not is_a(i, "COMMA")))
        return SemanticForm(match[1].strip(), *sides)

    def _function(self, item: Item) -> Designator:
        return Atom(str(item)) if is_a(item, "NAME") else self.designator(item)
