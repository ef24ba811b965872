"""Reads the right sides of rules and macros."""

from __future__ import annotations

from dataclasses import replace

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
from lfg.notation.paper.schemata import SchemaReader
from lfg.notation.paper.syntax import (
    Bracket,
    Call,
    Item,
    Repeated,
    bounds,
    first_token,
    is_a,
    split,
    text_of,
)
from lfg.notation.paper.tokens import spelling


def _combine(
    kind: type[Choice | Shuffle | Intersection | Sequence], items: list[Regular]
) -> Regular:
    return items[0] if len(items) == 1 else kind(tuple(items))


class RuleReader(SchemaReader):
    """Reads daughters with their schemata."""

    def daughters(self, runs: list[list[Item]]) -> Regular:
        return _combine(Choice, [self._shuffle(run) for run in runs])

    def _shuffle(self, run: list[Item]) -> Regular:
        parts = [part for part in split(run, ",") if part] or [[]]
        return _combine(Shuffle, [self._intersection(part) for part in parts])

    def _intersection(self, run: list[Item]) -> Regular:
        return _combine(Intersection, [self._sequence(part) for part in split(run, "&")])

    def _sequence(self, run: list[Item]) -> Regular:
        items, index = [], 0
        while index < len(run):
            item, index = self._factor(run, index)
            while index + 1 < len(run) and text_of(run[index]) == "/":
                ignored, index = self._factor(run, index + 1)
                item = Ignoring(item, ignored)
            items.append(item)
        return _combine(Sequence, items)

    def _factor(self, run: list[Item], index: int) -> tuple[Regular, int]:
        """One daughter or group, with the schemata and repeat signs after it."""
        if text_of(run[index]) in ("~", "¬") and index + 1 < len(run):
            inner, index = self._factor(run, index + 1)
            return Complement(inner), index
        result = self._primary(run[index])
        annotated = False
        while index + 1 < len(run):
            item = run[index + 1]
            if text_of(item) in ("*", "+"):
                result = Repeat(result, *bounds(first_token(item), self.source))
            elif first_token(item) == "(":
                if annotated:
                    hint = "one pair of brackets holds all the schemata of a daughter"
                    raise self.error(f"a category is missing before this bracket: {hint}", item)
                result, annotated = self._annotate(result, item), True
            else:
                break
            index += 1
        return result, index + 1

    def _primary(self, item: Item) -> Regular:
        token = first_token(item)
        at = self.source.at(token)
        if isinstance(item, Repeated):
            return Repeat(self._primary(item.item), *bounds(item.token, self.source))
        if isinstance(item, Call):
            return MacroCall(item.name, self._arguments(item), at)
        if isinstance(item, Bracket):
            if token == "(":
                hint = "write a? for an optional daughter and [a b] for a group"
                raise self.error(f"round brackets hold the schemata of a category; {hint}", item)
            if item.runs == [[]]:
                return Daughter("", default_head=True, origin=at)
            return self.daughters(item.runs)
        if is_a(item, "NAME", "STRING"):
            return Daughter(ANY if token == "_" else spelling(token), default_head=True, origin=at)
        if token == ":":
            raise self.error("schemata go in round brackets: np ((up subj) = dn)", item)
        if token.type == "OPERATOR":
            hint = "an equation goes inside a daughter's brackets: np ((up subj) = dn)"
            raise self.error(f"`{token}` cannot stand among daughters; {hint}", item)
        raise self.error(f"a category is needed here, not `{token}`", item)

    def _annotate(self, target: Regular, item: Item) -> Regular:
        if isinstance(item, Repeated):
            return Repeat(self._annotate(target, item.item), *bounds(item.token, self.source))
        assert isinstance(item, Bracket)
        if isinstance(target, Repeat):
            return replace(target, item=self._annotate(target.item, item))
        run = item.runs[0]
        if len(run) > 1 and text_of(run[0]) in ("up", "dn", "↑", "↓") and self.is_path(item):
            hint = "the schemata need brackets of their own, as in np ((up subj) = dn)"
            raise self.error(f"this is a path, not a schema: {hint}", item)
        schemata = self.schemata(item.runs)
        site = self.source.at(item.token)
        if isinstance(target, Daughter) and target.default_head:
            return Daughter(
                target.category, schemata, False, site if schemata else None, target.origin
            )
        return Annotated(target, schemata, site)

    def _arguments(self, call: Call) -> tuple[Argument, ...]:
        arguments: list[Argument] = []
        for part in split(call.arguments, ",", ";"):
            index = 0
            while index < len(part):
                argument: Argument
                if self._is_daughters(part, index):
                    argument, index = self._factor(part, index)
                else:
                    argument, index = self.argument(part, index)
                arguments.append(argument)
        return tuple(arguments)

    def _is_daughters(self, run: list[Item], index: int) -> bool:
        """Whether an argument is more than a name, and starts as daughters do."""
        item = run[index]
        if isinstance(item, Repeated):
            return True
        if isinstance(item, Bracket):
            inner = item.runs[0]
            if item.token == "(" or not inner or any(is_a(i, "OPERATOR") for i in inner):
                return False
            named = is_a(inner[0], "NAME") and not self.starts_path(inner[0])
            return named or self._is_daughters(inner, 0)
        following = run[index + 1] if index + 1 < len(run) else None
        schemata = isinstance(following, Bracket) and following.token == "("
        return is_a(item, "NAME") and schemata and not (following and self.starts_path(following))
