"""Template expansion, for every notation."""

from __future__ import annotations

from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field, replace

from lfg.errors import GrammarError
from lfg.model.designators import (
    Atom,
    ClosedSet,
    Designator,
    InsideOut,
    Path,
    SemanticForm,
    Step,
)
from lfg.model.location import Location
from lfg.model.regular import Regular, leaves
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
from lfg.model.templates import Argument, Rewrite, TemplateCall
from lfg.notation.arguments import (
    Abbreviation,
    PathCall,
    as_schemata,
)
from lfg.notation.extent import Meter, out_of_stack
from lfg.notation.parameters import DesignatorExpander, Scope, wrong_count
from lfg.notation.rewrites import Schemata, apply_rewrites, has_rewrite

BUILT_IN = {"MARK": 1, "OT-MARK": 1, "CAT": 2, "CONCAT": None, "COMPLETE": 1}
"""Templates that need no definition, with their numbers of arguments."""


def suggestion(name: str, known: Iterable[str]) -> str:
    """A hint at the known name that was probably meant, or nothing."""
    from difflib import get_close_matches

    spellings = {other.lower(): other for other in known}
    close = get_close_matches(name.lower(), spellings, 1)
    return f"; did you mean {spellings[close[0]]}?" if close else ""


@dataclass
class Expander(DesignatorExpander):
    """Replaces calls by schemata.

    By default a fault that `bad_call` would hear of is raised, or added to `errors` if that is a
    list.
    """

    built_in: Mapping[str, int | None] = field(default_factory=BUILT_IN.copy)
    errors: list[GrammarError] | None = None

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

    def _is_schema(self, step: Regular, scope: Scope) -> bool:
        """Whether what was read as a step of a path stands for schemata."""
        if isinstance(step, PathCall):
            return self._path_template(step.call.name, (), scope.meter) is None
        passed = scope.bindings.get(step.attribute) if isinstance(step, Step) else None
        return isinstance(passed, tuple | Path | InsideOut)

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
