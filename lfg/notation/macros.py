"""Rule macros, for every notation: a right side with its macros and templates expanded."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass, field, replace

from lfg.model.designators import Step
from lfg.model.location import NOWHERE, Location
from lfg.model.record import record
from lfg.model.regular import Choice, Regular, Repeat, Sequence, leaves
from lfg.model.rules import Daughter
from lfg.model.schemata import Schema
from lfg.model.templates import Argument, Template, TemplateCall
from lfg.notation.arguments import Abbreviation, PathCall, map_leaves
from lfg.notation.expansion import Expander, suggestion
from lfg.notation.extent import Meter, out_of_stack
from lfg.notation.parameters import Scope, wrong_count


@record
class Macro:
    """A named piece of a right side. It makes no node.

    `bindings` are the values of the parameters in its name, if that is a complex category.
    """

    name: str
    parameters: tuple[str, ...]
    body: Regular
    origin: Location = NOWHERE
    bindings: Mapping[str, Argument] = field(default_factory=dict)


@record
class MacroCall(Regular):
    """`@name(arguments)` among daughters."""

    name: str
    arguments: tuple[Argument, ...] = ()
    origin: Location = NOWHERE


@record
class Annotated(Regular):
    """Schemata for every daughter in `item`. A bare daughter loses its default head to them
    unless `default_head` is set."""

    item: Regular
    schemata: tuple[Schema, ...]
    site: Location
    default_head: bool = False


@dataclass
class MacroExpander:
    """Pastes in macros. A daughter with a macro's name is a call, unless it is in `categories`."""

    macros: Mapping[str, Macro]
    templates: Expander
    categories: frozenset[str] = frozenset()

    def right_side(
        self, daughters: Regular, bindings: Mapping[str, Argument], meter: Meter
    ) -> Regular:
        """The right side with only daughters as leaves, and no template call left."""
        try:
            expanded = self.expand(daughters, Scope(bindings, meter))
        except RecursionError:
            raise out_of_stack(meter.origin, meter.limits) from None
        meter.size(expanded)
        return expanded

    def expand(self, daughters: Regular, scope: Scope) -> Regular:
        return map_leaves(daughters, lambda leaf: self._leaf(leaf, scope))

    def _leaf(self, leaf: Regular, scope: Scope) -> Regular:
        if isinstance(leaf, Annotated):
            schemata = self.templates.body(leaf.schemata, scope)
            item = self.expand(leaf.item, scope)
            return _annotate(item, schemata, leaf.site, leaf.default_head, scope.meter)
        scope.meter.spend()
        if isinstance(leaf, MacroCall):
            return self._call(leaf, scope)
        if isinstance(leaf, PathCall):
            return self._call(
                MacroCall(leaf.call.name, leaf.call.arguments, leaf.call.origin), scope
            )
        if isinstance(leaf, Step):
            leaf = Daughter(leaf.attribute, default_head=True, origin=scope.caller or NOWHERE)
        assert isinstance(leaf, Daughter)
        at = scope.place(leaf.origin)
        schemata = self.templates.body(leaf.schemata, scope)
        body = scope.bindings.get(leaf.category)
        if isinstance(body, Regular):
            body = self._passed(body, scope)
        else:
            category = self.templates.symbol(leaf.category, scope, at)
            if category not in self.macros or category in self.categories:
                return replace(leaf, category=category, schemata=schemata, origin=at)
            body = self._call(MacroCall(category, (), leaf.origin), scope._replace(bindings={}))
        if leaf.site is None and leaf.default_head:
            return body
        return _annotate(body, schemata, leaf.site, leaf.default_head, scope.meter)

    def _passed(self, argument: Regular, scope: Scope) -> Regular:
        """An argument as daughters, though it may have been read as attributes."""
        if any(isinstance(leaf, Step) for leaf in leaves(argument)):
            return self.expand(argument, scope._replace(bindings={}))
        scope.meter.copy(argument)
        return argument

    def _call(self, call: MacroCall, scope: Scope) -> Regular:
        at, error = scope.place(call.origin), self.templates.sources.error
        passed = scope.bindings.get(call.name)
        if isinstance(passed, Regular) and not call.arguments:
            return self._passed(passed, scope)
        name = self.templates.symbol(call.name, scope, at)
        macro = self.macros.get(name)
        self.templates.called.add(name)
        if macro is None or len(macro.parameters) != len(call.arguments):
            self.templates.complain(self._bad_call(name, len(call.arguments)), at)
            return Sequence(())
        if f"@{name}" in scope.active:
            raise error(f"the macro {name} calls itself; only a rule can do that", at)
        arguments = [self._argument(argument, scope, at) for argument in call.arguments]
        bindings = {**macro.bindings, **dict(zip(macro.parameters, arguments, strict=True))}
        return self.expand(macro.body, scope.inside(f"@{name}", bindings, at))

    def _bad_call(self, name: str, given: int) -> str:
        if name in self.macros:
            return wrong_count(f"the macro {name}", len(self.macros[name].parameters), given)
        if name in self.templates.templates:
            return f"{name} is a template: call it among a daughter's schemata"
        return f"the macro {name} is not defined{suggestion(name, self.macros)}"

    def _is_daughters(self, leaf: Regular, scope: Scope) -> bool:
        if isinstance(leaf, PathCall):
            return leaf.call.name in self.macros
        if not isinstance(leaf, Step):
            return True
        passed = scope.bindings.get(leaf.attribute)
        return isinstance(passed, Regular) and any(isinstance(x, Daughter) for x in leaves(passed))

    def _argument(self, argument: Argument, scope: Scope, at: Location) -> Argument:
        match argument:
            case Regular() if any(self._is_daughters(leaf, scope) for leaf in leaves(argument)):
                return self.expand(argument, scope)
            case (TemplateCall(name, arguments) as call,) if name in self.macros:
                return self._call(MacroCall(name, arguments, call.origin), scope)
        return self.templates.argument(argument, scope, at)


def as_path(macro: Macro) -> Template | None:
    """The macro as a template for a piece of a path, if its categories can be attributes."""
    steps = _as_steps(macro.body, ())
    if steps is None:
        return None
    return Template(macro.name, macro.parameters, (Abbreviation(steps),), macro.origin)


def _as_steps(item: Regular, off_path: tuple[Schema, ...]) -> Regular | None:
    match item:
        case Daughter(category, schemata):
            return Step(category, schemata + off_path)
        case MacroCall(name, arguments, origin):
            return PathCall(TemplateCall(name, arguments, origin=origin), off_path)
        case Annotated(inner, schemata):
            return _as_steps(inner, schemata + off_path)
        case Repeat(inner, least, most):
            steps = _as_steps(inner, off_path)
            return None if steps is None else Repeat(steps, least, most)
        case Sequence(items) | Choice(items):
            parts = [part for i in items if (part := _as_steps(i, off_path)) is not None]
            return type(item)(tuple(parts)) if len(parts) == len(items) else None
    return None


def _annotate(
    body: Regular,
    schemata: tuple[Schema, ...],
    site: Location | None,
    default_head: bool,
    meter: Meter,
) -> Regular:
    if schemata and (count := sum(1 for _ in leaves(body))) > 1:
        meter.copy(schemata, count - 1)

    def annotate(leaf: Regular) -> Regular:
        assert isinstance(leaf, Daughter)
        place = leaf.site._replace(caller=site) if leaf.site else site
        head = leaf.default_head and default_head
        return Daughter(leaf.category, leaf.schemata + schemata, head, place, leaf.origin)

    return map_leaves(body, annotate)
