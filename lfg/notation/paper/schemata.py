"""Reads schemata and template calls."""

from __future__ import annotations

from lfg.model.designators import Atom, Designator, Meta, Path, path
from lfg.model.schemata import Disjunction, Existential, Mark, Negation, Operator, Relation, Schema
from lfg.model.templates import Argument, Rewrite, TemplateCall
from lfg.notation.paper.designators import DesignatorReader
from lfg.notation.paper.syntax import (
    Bracket,
    Call,
    Item,
    Repeated,
    first_token,
    is_a,
    split,
    text_of,
)

Schemata = tuple[Schema, ...]

_OPERATORS = {
    spelling: operator
    for operator, spellings in {
        Operator.EQUALS: "= ~= != ≠ ~=c ~=_c",
        Operator.CONSTRAINS: "=c =_c",
        Operator.MEMBER: "in ∈ $ ∉ ~∈ ~$ ~in",
        Operator.CONSTRAINS_MEMBER: "in_c inc ∈c ∈_c $c $_c",
        Operator.SUBSUMES: "<< >>",
        Operator.PRECEDES: "<h >h",
        Operator.OUTSCOPES: "<s >s",
    }.items()
    for spelling in spellings.split()
}
_REWRITES = ("-->", "->", "→", "⟶")
_MARKS = [path(base, "o::") for base in (Meta.NODE, Meta.MOTHER_NODE, Meta.UP, Meta.DOWN)]


class SchemaReader(DesignatorReader):
    """Reads the schemata of one daughter, entry or template."""

    def schemata(self, runs: list[list[Item]]) -> Schemata:
        """The schemata of a bracket: several runs are a disjunction."""
        choices = tuple(map(self._conjunction, runs))
        if len(choices) == 1:
            return choices[0]
        start = next((run[0] for run in runs if run), None)
        if start is None:
            return ()
        return (Disjunction(choices, origin=self.source.at(first_token(start))),)

    def _conjunction(self, run: list[Item]) -> Schemata:
        schemata: list[Schema] = []
        for part in split(run, ",", ";"):
            index = 0
            while index < len(part):
                start = part[index]
                found, index = self._schema(part, index)
                if index < len(part):
                    self._check_next(found, start, part, index)
                schemata += found
        return tuple(schemata)

    def _check_next(self, found: Schemata, start: Item, part: list[Item], index: int) -> None:
        """Schemata may stand side by side, unless that hides a slip."""
        following = part[index]
        if is_a(following, "OPERATOR"):
            raise self.error(f"`{following}` must stand between two values or paths", following)
        match found:
            case (Existential(designator),) if not isinstance(designator, Atom):
                same_line = first_token(following).line == first_token(start).line
                if same_line and is_a(following, "NAME") and isinstance(designator, Meta):
                    raise self.error(f"a path needs its own brackets: ({start} {following})", start)
                if same_line and text_of(start) not in self.parameters:
                    raise self.error("`=` or `,` is missing before this", following)
        bare = is_a(following, "NAME") and text_of(following) not in self.parameters
        if bare and not self._operator(part, index + 1)[0] and text_of(following) != "mark":
            hint = "a `,` or `;` is missing before it, or a value needs double quotes"
            if index + 1 == len(part) or text_of(part[index + 1]) != "\\":
                raise self.error(f"`{following}` is left over: {hint}", following)

    def _operator(self, run: list[Item], index: int) -> tuple[str, int]:
        text = text_of(run[index]) if index < len(run) else ""
        if text in ("~", "¬", "not") and index + 1 < len(run) and text_of(run[index + 1]) == "in":
            return "~in", index + 2
        return (text, index + 1) if text in _OPERATORS or text in _REWRITES else ("", index)

    def _schema(self, run: list[Item], index: int) -> tuple[Schemata, int]:
        item = run[index]
        at = self.source.at(first_token(item))
        if isinstance(item, Call):
            return (self.call(item),), index + 1
        text = text_of(item)
        related = bool(self._operator(run, index + 1)[0])
        if text in ("~", "¬") or (text == "not" and not related and index + 1 < len(run)):
            if index + 1 == len(run):
                raise self.error("a schema must follow `~`", item)
            inner, index = self._schema(run, index + 1)
            return (Negation(inner, origin=at),), index
        if text == "mark" and not related and len(run) > index + 1:
            name = run[index + 1]
            names = name.runs[0] if isinstance(name, Bracket) else [name]
            if len(names) == 1 and is_a(names[0], "NAME"):
                return (Mark(str(names[0]), origin=at),), index + 2
        if isinstance(item, Bracket) and not related and not self.is_path(item):
            inner = self.schemata(item.runs)
            if item.token == "{" and len(item.runs) == 1:
                inner = (Disjunction((inner, ()), origin=at),)
            return inner, index + 1
        left, index = self.take(run, index)
        sign, after = self._operator(run, index)
        bare = isinstance(left, Atom) and is_a(item, "NAME") and text not in self.parameters
        if not sign:
            if bare and self.lexical and index == len(run) and self._negated(run, index - 2):
                left = path(Meta.UP, text)
            elif isinstance(left, Atom) and text not in self.parameters:
                raise self.error(self._not_a_schema(left.name, index < len(run)), item)
            return (Existential(left, origin=at),), index
        if after == len(run):
            raise self.error(f"a value is missing after `{sign}`", run[index])
        right, index = self.take(run, after)
        if sign in _REWRITES:
            return (Rewrite(left, right, origin=at),), index
        operator = _OPERATORS[sign]
        if operator is Operator.MEMBER and isinstance(left, Atom) and right in _MARKS:
            return (Mark(left.name, origin=at),), index
        if bare and self.lexical and not self._is_member(operator, right):
            left = path(Meta.UP, text)
        if sign[0] == ">":
            left, right = right, left
        relation = Relation(operator, left, right, origin=at)
        return (Negation((relation,), origin=at) if sign[0] in "~!≠∉" else relation,), index

    @staticmethod
    def _negated(run: list[Item], index: int) -> bool:
        return index >= 0 and text_of(run[index]) in ("~", "¬")

    @staticmethod
    def _is_member(operator: Operator, right: Designator) -> bool:
        """Whether a bare name on the left is a value put in a set: `a in (up tags)`."""
        return operator in (Operator.MEMBER, Operator.CONSTRAINS_MEMBER) and isinstance(right, Path)

    def _not_a_schema(self, name: str, followed: bool) -> str:
        if followed:
            return f"`=` is missing after `{name}`"
        if self.lexical:
            return f"`{name}` alone is not a schema: write {name} = value, (up {name}) or @{name}"
        return f"`{name}` alone is not a schema; for an optional daughter write {name}?"

    def call(self, call: Call) -> TemplateCall:
        arguments: list[Argument] = []
        for part in split(call.arguments, ",", ";"):
            index = 0
            while index < len(part):
                argument, index = self.argument(part, index)
                arguments.append(argument)
        return TemplateCall(call.name, tuple(arguments), origin=self.source.at(call.token))

    def argument(self, run: list[Item], index: int) -> tuple[Argument, int]:
        """The argument that starts at `index`, and the index after it."""
        item = run[index]
        if isinstance(item, Call) or text_of(item) in ("~", "¬"):
            return self._schema(run, index)
        if isinstance(item, Repeated) and not self.starts_path(item):
            return self.steps([item]), index + 1
        if isinstance(item, Bracket) and not self.is_path(item):
            items = [inner for choice in item.runs for inner in choice]
            names = all(
                is_a(i, "NAME", "STRING", "COMMA") or text_of(i) in ("+", "-") for i in items
            )
            words = {text_of(inner) for inner in items}
            if not names or not items or (words & set(self.parameters) and len(item.runs) > 1):
                return self._schema(run, index)
            if "in" in words and len(items) == 3 or words <= {*self.parameters, ","}:
                return self._schema(run, index)
            if item.token != "{" or len(item.runs) > 1:
                return self.steps([item]), index + 1
        value, after = self.take(run, index)
        sign, following = self._operator(run, after)
        if sign and (following < len(run) or sign != "in"):
            return self._schema(run, index)
        return value, after
