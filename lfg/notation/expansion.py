"""Template expansion, for every notation."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Mapping
from dataclasses import dataclass, field, replace
from typing import NamedTuple

from lfg.errors import GrammarError
from lfg.files import Sources
from lfg.limits import Limits, limits_in_force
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
from lfg.model.schemata import (
    CategoryTest,
    Concatenation,
    Disjunction,
    Existential,
    Mark,
    Negation,
    Relation,
    Schema,
)
from lfg.model.templates import Argument, Rewrite, Template, TemplateCall
from lfg.notation.arguments import (
    Abbreviation,
    NamedStep,
    PathCall,
    as_schemata,
    as_steps,
    map_leaves,
    split_category,
)
from lfg.notation.extent import Meter, out_of_stack
from lfg.notation.rewrites import Schemata, apply_rewrites, has_rewrite

STEM = "%stem"
BUILT_IN = {"MARK": 1, "OT-MARK": 1, "CAT": 2, "CONCAT": None, "COMPLETE": 1}
"""Templates that need no definition, with their numbers of arguments."""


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


def suggestion(name: str, known: Iterable[str]) -> str:
    """A hint at the known name that was probably meant, or nothing."""
    from difflib import get_close_matches

    spellings = {other.lower(): other for other in known}
    close = get_close_matches(name.lower(), spellings, 1)
    return f"; did you mean {spellings[close[0]]}?" if close else ""


def wrong_count(name: str, wanted: int, given: int) -> str:
    """The cause for a call with too many or too few arguments."""
    return f"{name} takes {wanted} argument{'s' * (wanted != 1)}, but is given {given}"


@dataclass
class Expander:
    """Replaces calls by schemata.

    `attribute` gives the spelling of an attribute. `bad_call` hears of an undefined template, a
    wrong number of arguments or a value in place of a schema; if it returns, that is left out.
    By default it raises, or adds the error to `errors` if that is a list. `paths` are further
    templates that only a path can call. `called` gathers the names that calls have used.
    """

    templates: Mapping[str, Template]
    sources: Sources
    attribute: Callable[[str], str] = str
    bad_call: Callable[[str, Location], None] | None = None
    built_in: Mapping[str, int | None] = field(default_factory=BUILT_IN.copy)
    paths: dict[str, Template] = field(default_factory=dict)
    errors: list[GrammarError] | None = None
    called: set[str] = field(default_factory=set)
    limits: Limits = field(default_factory=limits_in_force)
    _pieces: dict[str, tuple[Template, Regular]] = field(default_factory=dict)

    def expand(self, schemata: Schemata, stem: str | None = None) -> Schemata:
        """The schemata of an entry or a daughter, with no call or rewrite left."""
        if not schemata:
            return ()
        meter = Meter(self.limits, schemata[0].origin)
        try:
            expanded = self.body(schemata, Scope({}, meter, stem))
        except RecursionError:
            raise out_of_stack(meter.origin, self.limits) from None
        meter.check(expanded)
        return expanded

    def body(self, schemata: Schemata, scope: Scope) -> Schemata:
        return apply_rewrites(self.schemata(schemata, scope), scope.meter)

    def schemata(self, schemata: Schemata, scope: Scope) -> Schemata:
        return tuple(new for schema in schemata for new in self._schema(schema, scope))

    def check(self, name: str, given: int, at: Location) -> bool:
        """Whether a call can be made."""
        self.called.add(name)
        if name in self.templates:
            wanted: int | None = len(self.templates[name].parameters)
        elif name in self.built_in:
            wanted = self.built_in[name] or max(given, 2)
        else:
            wanted = None
        if wanted == given:
            return True
        if wanted is None:
            cause = f"the template {name} is not defined{suggestion(name, self.templates)}"
        else:
            cause = wrong_count(f"the template {name}", wanted, given)
        self.complain(cause, at)
        return False

    def complain(self, cause: str, at: Location) -> None:
        """Reports a fault that a lenient notation can pass over."""
        if self.bad_call is not None:
            self.bad_call(cause, at)
        elif self.errors is not None:
            self.errors.append(self.sources.error(cause, at))
        else:
            raise self.sources.error(cause, at)

    def argument(self, argument: Argument, scope: Scope, at: Location) -> Argument:
        if isinstance(argument, tuple):
            return self.schemata(argument, scope)
        if isinstance(argument, Regular):
            if any(self._is_schema(step, scope) for step in leaves(argument)):
                return self.schemata(as_schemata(argument, at), scope)
            return self._steps(argument, scope, at)
        if isinstance(argument, ClosedSet):
            names = [member.name for member in argument.members if isinstance(member, Atom)]
            if any(isinstance(scope.bindings.get(name), tuple) for name in names):
                inner = tuple(Existential(member, origin=at) for member in argument.members)
                return (Disjunction((self.schemata(inner, scope), ()), origin=at),)
        if isinstance(argument, Atom) and not argument.instantiated:
            return self._bound(argument.name, scope, at)
        return self._designator(argument, scope, at)

    def _bound(self, name: str, scope: Scope, at: Location) -> Argument:
        """The argument for a parameter, or else the name as a value."""
        if name in scope.bindings:
            value = scope.bindings[name]
            if not isinstance(value, Atom):
                scope.meter.copy(value)
            return value
        return Atom(self.symbol(name, scope, at) if "[" in name else name)

    def _is_schema(self, step: Regular, scope: Scope) -> bool:
        """Whether what was read as a step of a path stands for schemata."""
        if isinstance(step, PathCall):
            return self._path_template(step.call.name, (), scope.meter) is None
        passed = scope.bindings.get(step.attribute) if isinstance(step, Step) else None
        return isinstance(passed, tuple | Path | InsideOut)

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

    def _schema(self, schema: Schema, scope: Scope) -> Schemata:
        at = scope.place(schema.origin)
        scope.meter.spend()

        def term(designator: Designator) -> Designator:
            return self._designator(designator, scope, at)

        match schema:
            case Relation(operator, left, right):
                return (Relation(operator, term(left), term(right), origin=at),)
            case TemplateCall():
                return self._call(schema, scope, at)
            case Existential(designator):
                value = self.argument(designator, scope, at)
                if isinstance(value, tuple):
                    return value
                if isinstance(value, Atom | SemanticForm | Regular):
                    name = f" such as {value.name}" if isinstance(value, Atom) else ""
                    self.complain(f"a schema is needed here, not a bare value{name}", at)
                    return ()
                return (Existential(value, origin=at),)
            case Abbreviation():
                self.complain("a schema is needed here, not bare attributes", at)
                return ()
            case Negation(inner):
                inner = self.schemata(inner, scope)
                if any(map(has_rewrite, inner)):
                    raise self.sources.error("a rewrite cannot be negated", at)
                return (Negation(inner, origin=at),) if inner else ()
            case Disjunction(alternatives):
                choices = tuple(self.schemata(choice, scope) for choice in alternatives)
                return (Disjunction(choices, origin=at),)
            case Mark(name):
                return (Mark(self.symbol(name, scope, at), origin=at),)
            case Rewrite(source, target):
                source, target = (
                    self._function(source, scope, at),
                    self._function(target, scope, at),
                )
                if not isinstance(source, Path):
                    raise self.sources.error("a rewrite starts from a function: (up obj)", at)
                return (Rewrite(source, target, origin=at),)
            case CategoryTest(designator, categories):
                names = tuple(name and self.symbol(name, scope, at) for name in categories)
                return (CategoryTest(term(designator), names, origin=at),)
            case Concatenation(parts, result):
                return (Concatenation(tuple(map(term, parts)), term(result), origin=at),)
        return (replace(schema, origin=at),)

    def _call(self, call: TemplateCall, scope: Scope, at: Location) -> Schemata:
        name, passed = call.name, scope.bindings.get(call.name)
        if isinstance(passed, tuple) and not call.arguments:
            scope.meter.copy(passed)
            return passed
        if isinstance(passed, Atom) and name not in self.templates:
            name = passed.name
        if not self.check(name, len(call.arguments), at):
            return ()
        arguments = [self.argument(argument, scope, at) for argument in call.arguments]
        template = self.templates.get(name)
        if template is None:
            return self._built_in(name, arguments, at)
        if name in scope.active:
            chain = " calls ".join((*scope.active[scope.active.index(name) :], name))
            raise self.sources.error(f"the template {name} calls itself: {chain}", at)
        bindings = dict(zip(template.parameters, arguments, strict=True))
        return self.body(template.body, scope.inside(name, bindings, at))

    def _built_in(self, name: str, arguments: list[Argument], at: Location) -> Schemata:
        values = [value for value in arguments if not isinstance(value, tuple | Regular)]
        if len(values) == len(arguments):
            last = values[-1]
            if name == "COMPLETE":
                return ()
            if name == "CONCAT":
                return (Concatenation(tuple(values[:-1]), last, origin=at),)
            members = last.members if isinstance(last, ClosedSet) else (last,)
            names = [member.name for member in members if isinstance(member, Atom)]
            if len(names) == len(members):
                if name != "CAT":
                    return tuple(Mark(mark, origin=at) for mark in names)
                categories = tuple(None if c in ("e", "") else c for c in names)
                return (CategoryTest(values[0], categories, origin=at),)
        wanted = {"CAT": "a path and categories", "CONCAT": "values", "COMPLETE": "a path"}
        raise self.sources.error(f"{name} takes {wanted.get(name, 'the name of a mark')}", at)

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
