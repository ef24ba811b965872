"""Puts the arguments of a call into names, values and paths."""

from __future__ import annotations

from abc import ABC, abstractmethod
from collections.abc import Callable, Iterable, Mapping
from dataclasses import dataclass, field
from typing import NamedTuple

from lfg.files import Sources
from lfg.limits import Enforced, limits_in_force
from lfg.model.designators import (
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
    plain_steps,
)
from lfg.model.location import Location
from lfg.model.regular import Choice, Regular, Repeat, Sequence, leaves
from lfg.model.templates import Argument, Template, TemplateCall
from lfg.notation.arguments import (
    NamedStep,
    PathCall,
    as_steps,
    map_leaves,
    split_category,
)
from lfg.notation.extent import Meter
from lfg.notation.rewrites import Schemata

STEM = "%stem"


class Scope(NamedTuple):
    """What holds inside one call: its arguments, its place, and the calls that led to it."""

    bindings: Mapping[str, Argument]
    meter: Meter
    stem: str | None = None
    caller: Location | None = None
    active: tuple[str, ...] = ()

    def place(self, origin: Location) -> Location:
        return origin._replace(caller=self.caller) if self.caller else origin

    def inside(self, name: str, bindings: Mapping[str, Argument], at: Location) -> Scope:
        """The scope of a call that is made in this one."""
        return Scope(bindings, self.meter, self.stem, at, self.meter.call(self.active, name))


def wrong_count(name: str, wanted: int, given: int) -> str:
    """The cause for a call with too many or too few arguments."""
    return f"{name} takes {wanted} argument{'s' * (wanted != 1)}, but is given {given}"


@dataclass
class DesignatorExpander(ABC):
    """Fills in parameters, and the templates that stand for pieces of paths.

    `attribute` gives the spelling of an attribute. `bad_call` hears of an undefined template, a
    wrong number of arguments or a value in place of a schema; if it returns, that is left out.
    `paths` are further templates that only a path can call. `called` gathers the names that
    calls have used.
    """

    templates: Mapping[str, Template]
    sources: Sources
    attribute: Callable[[str], str] = str
    bad_call: Callable[[str, Location], None] | None = None
    paths: dict[str, Template] = field(default_factory=dict)
    called: set[str] = field(default_factory=set)
    limits: Enforced = field(default_factory=limits_in_force)
    _pieces: dict[str, tuple[Template, Regular]] = field(default_factory=dict)

    @abstractmethod
    def body(self, schemata: Schemata, scope: Scope) -> Schemata: ...

    @abstractmethod
    def argument(self, argument: Argument, scope: Scope, at: Location) -> Argument: ...

    def symbol(self, name: str, scope: Scope, at: Location) -> str:
        """A name, or the symbol that it stands for if it is a parameter."""
        if name == STEM:
            if scope.stem is None:
                raise self.sources.error("%stem has a meaning only in a lexical entry", at)
            return scope.stem
        value = scope.bindings.get(name)
        if value is None:
            base, values = split_category(name) if "[" in name else (name, ())
            if not values:
                return name
            filled = ",".join(self.symbol(part, scope, at) for part in values)
            return scope.meter.name(f"{self.symbol(base, scope, at)}[{filled}]")
        if isinstance(value, Local):
            return f"%{value.name}"
        if not isinstance(value, Atom):
            raise self.sources.error(f"the argument for {name} must be a plain name here", at)
        return value.name + "_" * value.instantiated

    def _bound(self, name: str, scope: Scope, at: Location) -> Argument:
        """The argument for a parameter, or else the name as a value."""
        if name in scope.bindings:
            value = scope.bindings[name]
            if not isinstance(value, Atom):
                scope.meter.copy(value)
            return value
        return Atom(self.symbol(name, scope, at) if "[" in name else name)

    def _designator(self, designator: Designator, scope: Scope, at: Location) -> Designator:
        match designator:
            case Atom(name, True):
                return Atom(self.symbol(name, scope, at), True)
            case Atom(name):
                value = self._bound(name, scope, at)
                if isinstance(value, tuple | Regular):
                    raise self.sources.error(f"the argument for {name} must be a value here", at)
                return value
            case Local("stem"):
                return Atom(self.symbol(STEM, scope, at))
            case Path(Atom(first), Sequence((*middle, Step(last, ())))) if _is_structure(
                scope.bindings.get(last)
            ) and not _is_structure(scope.bindings.get(first)):
                inward = InsideOut(Sequence((Step(first), *middle)), Atom(last))
                return self._designator(inward, scope, at)
            case Path(base, steps):
                base, steps = self._designator(base, scope, at), self._steps(steps, scope, at)
                if isinstance(base, Atom):
                    cause = f"a path cannot start at the value {base.name}; write (↑ {base.name})"
                    raise self.sources.error(cause, at)
                if isinstance(base, Path):
                    return Path(base.base, _joined((base.steps, steps)))
                return Path(base, steps)
            case InsideOut(steps, base):
                return InsideOut(self._steps(steps, scope, at), self._designator(base, scope, at))
            case SemanticForm(name, arguments, nonthematic):
                return SemanticForm(
                    self.symbol(name, scope, at),
                    tuple(self._function(argument, scope, at) for argument in arguments),
                    tuple(self._function(argument, scope, at) for argument in nonthematic),
                )
            case Restriction(base, attributes):
                names = tuple(self.attribute(self.symbol(a, scope, at)) for a in attributes)
                return Restriction(self._designator(base, scope, at), names)
            case ClosedSet(members):
                scope.meter.spend(len(members))
                return ClosedSet(tuple(self._designator(member, scope, at) for member in members))
        return designator

    def _function(self, designator: Designator, scope: Scope, at: Location) -> Designator:
        """An argument of a semantic form or a side of a rewrite, where `OBJ` is `(up OBJ)`."""
        value = self._designator(designator, scope, at)
        if value == Atom("NULL"):
            return Meta.NULL
        if isinstance(value, Atom):
            return Path(Meta.UP, Sequence((Step(self.attribute(value.name)),)))
        plain = isinstance(value, Path) and plain_steps(value.steps) is not None
        if not plain and value is not Meta.NULL and not isinstance(value, Local):
            cause = "a function here must be a plain path such as (up obj), a local name or NULL"
            raise self.sources.error(cause, at)
        return value

    def _steps(self, steps: Regular, scope: Scope, at: Location) -> Regular:
        match steps:
            case Step(name, off_path):
                scope.meter.spend()
                passed = scope.bindings.get(name)
                if isinstance(passed, Regular):
                    scope.meter.copy(passed)
                    return self._constrained(passed, off_path, scope, at)
                if isinstance(passed, Path | Local) and not off_path and self.bad_call:
                    return NamedStep(passed)
                name = self.symbol(name, scope, at)
                name = name if name.endswith(PROJECTION) else self.attribute(name)
                return Step(name, self.body(off_path, scope) if off_path else ())
            case PathCall(call, off_path):
                scope.meter.spend()
                return self._constrained(self._path_call(call, scope), off_path, scope, at)
            case NamedStep(value):
                return NamedStep(self._designator(value, scope, at))
            case Sequence(items):
                return _joined(self._steps(item, scope, at) for item in items)
            case Choice(items):
                return Choice(tuple(self._steps(item, scope, at) for item in items))
            case Repeat(item, least, most):
                scope.meter.spend(max(most or least, 1))
                repeat = Repeat(self._steps(item, scope, at), least, most)
                if (most or least) > 1:
                    scope.meter.copy(repeat.item, (most or least) - 1)
                return repeat
        raise self.sources.error("daughters cannot stand in a path", at)

    def _constrained(
        self, steps: Regular, off_path: Schemata, scope: Scope, at: Location
    ) -> Regular:
        added = self.body(off_path, scope)
        if added:
            scope.meter.copy(added, sum(1 for _ in leaves(steps)) - 1)

        def constrain(step: Regular) -> Regular:
            if not isinstance(step, Step):
                raise self.sources.error("only attributes can stand in a path", at)
            return Step(step.attribute, step.off_path + added)

        return map_leaves(steps, constrain)

    def _path_template(
        self, name: str, active: tuple[str, ...], meter: Meter
    ) -> tuple[Template, Regular] | None:
        """The template of this name with its steps, if it stands for a piece of a path."""
        if known := self._pieces.get(name):
            return known
        meter.spend()
        for template in (self.templates.get(name), self.paths.get(name)):
            if template and template.body and name not in active:
                steps = as_steps(template.body)
                if steps is not None and all(
                    self._path_template(step.call.name, meter.call(active, name), meter)
                    for step in leaves(steps)
                    if isinstance(step, PathCall)
                ):
                    self._pieces[name] = template, steps
                    return template, steps
        return None

    def _path_call(self, call: TemplateCall, scope: Scope) -> Regular:
        at = scope.place(call.origin)
        if call.name in scope.bindings and not call.arguments:
            return self._steps(Step(call.name), scope, at)
        self.called.add(call.name)
        found = self._path_template(call.name, (), scope.meter)
        if found is None:
            raise self.sources.error(f"{call.name} is not defined as a piece of a path", at)
        template, steps = found
        if len(template.parameters) != len(call.arguments):
            cause = wrong_count(call.name, len(template.parameters), len(call.arguments))
            raise self.sources.error(cause, at)
        arguments = [self.argument(argument, scope, at) for argument in call.arguments]
        bindings = dict(zip(template.parameters, arguments, strict=True))
        return self._steps(steps, scope.inside(f"({call.name})", bindings, at), at)


def _is_structure(argument: Argument | None) -> bool:
    return isinstance(argument, Meta | Local | Path | InsideOut | Restriction)


def _joined(parts: Iterable[Regular]) -> Sequence:
    return Sequence(tuple(i for p in parts for i in (p.items if isinstance(p, Sequence) else (p,))))
