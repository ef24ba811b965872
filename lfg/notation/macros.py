"""Rule macros, for every notation: a right side with its macros and templates expanded."""

from __future__ import annotations

from collections.abc import Callable, Mapping
from dataclasses import dataclass, replace

from lfg.model.designators import Atom
from lfg.model.location import NOWHERE, Location
from lfg.model.regular import Choice, Complement, Intersection, Regular, Repeat, Sequence, Shuffle
from lfg.model.rules import Daughter
from lfg.model.schemata import Schema
from lfg.model.templates import Argument, TemplateCall
from lfg.notation.expansion import Expander, Scope, suggestion, wrong_count


@dataclass(frozen=True, slots=True)
class Macro:
    """A named piece of a right side. It makes no node."""

    name: str
    parameters: tuple[str, ...]
    body: Regular
    origin: Location = NOWHERE


@dataclass(frozen=True, slots=True)
class MacroCall(Regular):
    """`@name(arguments)` among daughters."""

    name: str
    arguments: tuple[Argument, ...] = ()
    origin: Location = NOWHERE


@dataclass(frozen=True, slots=True)
class Annotated(Regular):
    """Schemata for every daughter in `item`. A bare daughter loses its default head to them
    unless `default_head` is set."""

    item: Regular
    schemata: tuple[Schema, ...]
    site: Location
    default_head: bool = False


def map_leaves(expression: Regular, change: Callable[[Regular], Regular]) -> Regular:
    """The expression with each of its leaves changed."""
    if isinstance(expression, Sequence | Choice | Shuffle | Intersection):
        return type(expression)(tuple(map_leaves(item, change) for item in expression.items))
    if isinstance(expression, Repeat | Complement):
        return replace(expression, item=map_leaves(expression.item, change))
    return change(expression)


@dataclass
class MacroExpander:
    """Pastes in macros. A daughter with a macro's name is a call, unless it is in `categories`."""

    macros: Mapping[str, Macro]
    templates: Expander
    categories: frozenset[str] = frozenset()

    def expand(self, daughters: Regular, scope: Scope | None = None) -> Regular:
        """The right side with only daughters as leaves, and no template call left."""
        inner = scope or Scope({})
        return map_leaves(daughters, lambda leaf: self._leaf(leaf, inner))

    def _leaf(self, leaf: Regular, scope: Scope) -> Regular:
        if isinstance(leaf, MacroCall):
            return self._call(leaf, scope)
        if isinstance(leaf, Annotated):
            schemata = self.templates.body(leaf.schemata, scope)
            return _annotate(self.expand(leaf.item, scope), schemata, leaf.site, leaf.default_head)
        assert isinstance(leaf, Daughter)
        at = scope.place(leaf.origin)
        schemata = self.templates.body(leaf.schemata, scope)
        body = scope.bindings.get(leaf.category)
        if not isinstance(body, Regular):
            category = self.templates.symbol(leaf.category, scope, at)
            if category not in self.macros or category in self.categories:
                return replace(leaf, category=category, schemata=schemata, origin=at)
            body = self._call(MacroCall(category, (), leaf.origin), scope._replace(bindings={}))
        if leaf.site is None and leaf.default_head:
            return body
        return _annotate(body, schemata, leaf.site, leaf.default_head)

    def _call(self, call: MacroCall, scope: Scope) -> Regular:
        at, error = scope.place(call.origin), self.templates.sources.error
        passed = scope.bindings.get(call.name)
        if isinstance(passed, Regular) and not call.arguments:
            return passed
        name = passed.name if isinstance(passed, Atom) else call.name
        macro = self.macros.get(name)
        if macro is None and name in self.templates.templates:
            raise error(f"{name} is a template: put it in a daughter's brackets, (@{name})", at)
        if macro is None:
            raise error(f"the macro {name} is not defined{suggestion(name, self.macros)}", at)
        if len(macro.parameters) != len(call.arguments):
            cause = wrong_count(f"the macro {name}", len(macro.parameters), len(call.arguments))
            raise error(cause, at)
        if f"@{name}" in scope.active:
            raise error(f"the macro {name} calls itself; only a rule can do that", at)
        arguments = [self._argument(argument, scope, at) for argument in call.arguments]
        bindings = dict(zip(macro.parameters, arguments, strict=True))
        return self.expand(macro.body, Scope(bindings, None, at, (*scope.active, f"@{name}")))

    def _argument(self, argument: Argument, scope: Scope, at: Location) -> Argument:
        match argument:
            case Regular():
                return self.expand(argument, scope)
            case (TemplateCall(name, arguments) as call,) if name in self.macros:
                return self._call(MacroCall(name, arguments, call.origin), scope)
        return self.templates.argument(argument, scope, at)


def _annotate(
    body: Regular, schemata: tuple[Schema, ...], site: Location | None, default_head: bool
) -> Regular:
    def annotate(leaf: Regular) -> Regular:
        assert isinstance(leaf, Daughter)
        place = leaf.site._replace(caller=site) if leaf.site else site
        head = leaf.default_head and default_head
        return Daughter(leaf.category, leaf.schemata + schemata, head, place, leaf.origin)

    return map_leaves(body, annotate)
