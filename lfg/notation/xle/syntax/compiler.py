"""From definitions as written to the rules and schemata of the model."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Iterator, Mapping
from dataclasses import replace
from itertools import product
from math import prod

from lfg.errors import GrammarError, LimitError
from lfg.files import Sources
from lfg.model.designators import Atom
from lfg.model.location import NOWHERE, Location
from lfg.model.regular import Choice, Regular, Sequence, leaves
from lfg.model.rules import EMPTY, Daughter, Rule
from lfg.model.schemata import Disjunction, Schema
from lfg.model.templates import Argument, Template
from lfg.notation.arguments import map_leaves, split_category
from lfg.notation.expansion import BUILT_IN, Expander
from lfg.notation.extent import Meter, cause_of, out_of_stack
from lfg.notation.macros import Macro, MacroExpander, as_path
from lfg.notation.xle.syntax.settling import Settler, UnknownAttribute
from lfg.notation.xle.syntax.statements import Definition
from lfg.notation.xle.syntax.tokens import Warn

_METARULE = "METARULEMACRO"
_BUILT_IN = {name: BUILT_IN[name] for name in ("CAT", "CONCAT", "COMPLETE")}
_NOTHING = Choice(())

Bindings = dict[str, Argument]


class Compiler:
    """Expands rules and entries. A fault is a warning, and costs only what holds it."""

    def __init__(
        self,
        templates: Mapping[str, Template],
        epsilon: str,
        warn: Warn,
        functions: Callable[[], Iterable[str]] = tuple,
    ) -> None:
        """`functions` lists what a value used as an attribute, `(^ (! PCASE))`, may name."""
        self._epsilon = epsilon
        self._report = warn
        self._warned: set[tuple[str, Location]] = set()
        self._templates = Expander(templates, Sources(), bad_call=self._warn, built_in=_BUILT_IN)
        self._functions = functions
        self._limits = self._templates.limits
        self.called = self._templates.called
        """The templates and macros called so far."""
        self.macros: dict[str, Location] = {}
        """Where each macro that a rule may call by its plain name is defined."""

    def entry(self, schemata: tuple[Schema, ...], stem: str) -> tuple[Schema, ...]:
        """The schemata of a subentry. Those of a faulty one never hold."""
        at = schemata[0].origin if schemata else NOWHERE
        settled, loss = None, f"this reading of {stem} is left out"
        try:
            settled = self._settle(self._templates.expand(schemata, stem), Meter(self._limits, at))
        except GrammarError as error:
            self._fault(error, loss)
        except (LimitError, RecursionError) as error:
            self._warn(f"{cause_of(error, at, self._limits)}; {loss}", at)
        return (Disjunction((), origin=at),) if settled is None else settled

    def rules(self, definitions: Iterable[Definition]) -> tuple[Rule, ...]:
        """One rule for each category. Of two definitions with one name, the later wins."""
        written = list({definition.name: definition for definition in definitions}.values())
        instances = {name: (d, bindings) for d in written for name, bindings in self._instances(d)}
        macros = {
            name: Macro(name, d.parameters, d.body, d.origin, bindings)
            for name, (d, bindings) in instances.items()
        }
        metacategories = {n for n, (d, _) in instances.items() if d.is_macro and not d.parameters}
        expander = MacroExpander(macros, self._templates, frozenset(macros) - metacategories)
        for name, (definition, _) in instances.items():
            if definition.is_macro and (path := as_path(macros[name])):
                self._templates.paths[name] = path
        plain = (d for d in written if d.is_macro and not d.slots and d.base != _METARULE)
        self.macros.update((d.base, d.origin) for d in plain)
        metarule = macros.get(_METARULE)
        if metarule and len(metarule.parameters) != 3:
            cause = f"{_METARULE} is not applied: it needs the parameters _CAT _BASECAT _RHS"
            self._warn(cause, metarule.origin)
            metarule = None
        patterns = [d for d in written if any(slot.values is None for slot in d.slots)]
        rules = []
        agenda = [name for name, (d, _) in instances.items() if not d.is_macro]
        meters = {d.name: Meter(self._limits, d.origin) for d in written}
        for name in agenda:
            definition, bindings = instances[name]
            meter = meters[definition.name]  # all the instances of a complex category share it
            meter.spend(len(definition.slots))
            try:
                rules.append(self._rule(name, definition, bindings, expander, metarule, meter))
            except RecursionError:
                raise out_of_stack(definition.origin) from None
            for used in _categories(rules[-1]) if patterns else ():
                if used not in instances and (found := _match(used, patterns)):
                    instances[used] = found
                    agenda.append(used)
        return tuple(rules)

    def _instances(self, definition: Definition) -> Iterator[tuple[str, Bindings]]:
        """The categories that a definition declares. A parameter with no values declares none."""
        if not definition.slots:
            yield definition.base, {}
            return
        choices = [slot.values or () for slot in definition.slots]
        if prod(map(len, choices)) > self._limits.expansion:
            what = f"the complex category {definition.base} has too many instances"
            raise self._limits.exceeded("expansion", what, definition.origin)
        for values in product(*choices):
            yield f"{definition.base}[{','.join(values)}]", _bind(definition, values)

    def _rule(
        self,
        category: str,
        definition: Definition,
        bindings: Bindings,
        expander: MacroExpander,
        metarule: Macro | None,
        meter: Meter,
    ) -> Rule:
        body: Regular = _NOTHING
        loss = f"the rule for {category} is left out"
        try:
            body = expander.right_side(definition.body, bindings, meter)
            if metarule:
                loss = f"{_METARULE} is not applied"
                arguments: tuple[Argument, ...] = (Atom(category), Atom(definition.base), body)
                passed = dict(zip(metarule.parameters, arguments, strict=True))
                body = expander.right_side(metarule.body, passed, Meter(self._limits, meter.origin))
        except GrammarError as error:
            self._fault(error, loss)
        body = map_leaves(body, lambda daughter: self._daughter(daughter, meter))
        return Rule(category, body, definition.origin)

    def _daughter(self, daughter: Regular, meter: Meter) -> Regular:
        assert isinstance(daughter, Daughter)
        try:
            schemata = self._settle(daughter.schemata, meter)
        except GrammarError as error:
            self._fault(error, f"this {daughter.category} is left out")
            return _NOTHING
        if schemata is None:
            return _NOTHING
        if daughter.category != self._epsilon:
            return replace(daughter, schemata=schemata)
        if not schemata:
            return Sequence(())
        return replace(daughter, category=EMPTY, schemata=schemata, default_head=False)

    def _settle(self, schemata: tuple[Schema, ...], meter: Meter) -> tuple[Schema, ...] | None:
        try:
            return Settler(self._warn, self._functions, meter).settle(schemata, {})
        except UnknownAttribute as unknown:
            cause = "a value used as an attribute, as in (^ (! PCASE)), is not supported"
            raise self._templates.sources.error(cause, unknown.at) from None

    def _fault(self, error: GrammarError, loss: str) -> None:
        self._warn(f"{error.cause}; {loss}", Location(error.file, error.line, error.column))

    def _warn(self, cause: str, at: Location) -> None:
        """Reports a fault once, however often its template or macro is called."""
        key = (cause, at._replace(caller=None))
        if key not in self._warned:
            self._warned.add(key)
            self._report(cause, at)


def _categories(rule: Rule) -> list[str]:
    return [leaf.category for leaf in leaves(rule.daughters) if isinstance(leaf, Daughter)]


def _bind(definition: Definition, values: tuple[str, ...]) -> Bindings:
    pairs = zip(definition.slots, values, strict=True)
    return {slot.parameter: Atom(value) for slot, value in pairs if slot.parameter}


def _match(category: str, patterns: list[Definition]) -> tuple[Definition, Bindings] | None:
    """The last rule with undeclared parameters that has this category as an instance."""
    base, values = split_category(category)
    for pattern in reversed(patterns):
        if pattern.base == base and len(pattern.slots) == len(values) and not pattern.is_macro:
            pairs = zip(pattern.slots, values, strict=True)
            if all(slot.values is None or value in slot.values for slot, value in pairs):
                return pattern, _bind(pattern, values)
    return None
