"""What can be learnt of schemata without expanding them: faulty calls, and governed functions."""

from __future__ import annotations

from typing import NamedTuple

from lfg.model.designators import (
    Atom,
    ClosedSet,
    InsideOut,
    Path,
    Restriction,
    SemanticForm,
    Step,
)
from lfg.model.regular import Regular, leaves
from lfg.model.schemata import Disjunction, Existential, Negation, Relation, Schema
from lfg.model.templates import Rewrite, TemplateCall
from lfg.notation.expansion import Expander
from lfg.notation.extent import out_of_stack, too_deep


class _Summary(NamedTuple):
    governed: tuple[int, ...]  # the parameters that end up as arguments of a semantic form
    indirect: bool  # whether a parameter names a template to call


class Survey:
    """Checks calls, and gathers in `functions` whatever a semantic form names."""

    def __init__(self, expander: Expander) -> None:
        self.expander = expander
        self.functions: set[str] = set()
        self._summaries: dict[str, _Summary] = {}
        self._active: list[str] = []
        self._shapes: set[object] = set()
        for name in expander.templates:
            self._summary(name)

    def add(self, schemata: tuple[Schema, ...], stem: str | None = None) -> None:
        """Takes in the schemata of an entry or a daughter."""
        walk = _Walk(self, ())
        walk.start(schemata)
        # One expansion for each way of calling finds the arguments of the wrong kind.
        if walk.indirect or not self._shapes.issuperset(walk.shapes):
            self._shapes.update(walk.shapes)
            walk.visit(self.expander.expand(schemata, stem))
        self.functions.update(map(self.expander.attribute, walk.names))

    def _summary(self, name: str) -> _Summary:
        template = self.expander.templates.get(name)
        if template is None:
            return _Summary((), False)
        if name not in self._summaries:
            if name in self._active:
                chain = " calls ".join((*self._active[self._active.index(name) :], name))
                cause = f"the template {name} calls itself: {chain}"
                raise self.expander.sources.error(cause, template.origin)
            if len(self._active) >= self.expander.limits.nesting:
                raise too_deep("calls of templates", template.origin, self.expander.limits)
            self._active.append(name)
            walk = _Walk(self, template.parameters)
            walk.start(template.body)
            self._active.pop()
            constants = walk.names.difference(template.parameters)
            self.functions.update(map(self.expander.attribute, constants))
            governed = (i for i, p in enumerate(template.parameters) if p in walk.names)
            self._summaries[name] = _Summary(tuple(governed), walk.indirect)
        return self._summaries[name]


class _Walk:
    def __init__(self, survey: Survey, parameters: tuple[str, ...]) -> None:
        self.survey = survey
        self.parameters = parameters
        self.names: set[str] = set()
        self.shapes: list[object] = []
        self.indirect = False

    def start(self, schemata: tuple[Schema, ...]) -> None:
        try:
            self.visit(schemata)
        except RecursionError:
            raise out_of_stack(schemata[0].origin, self.survey.expander.limits) from None

    def visit(self, item: object) -> None:
        match item:
            case tuple():
                for part in item:
                    self.visit(part)
            case TemplateCall():
                self.call(item)
            case Relation(_, left, right):
                self.visit(left)
                self.visit(right)
            case Path(base, steps) | InsideOut(steps, base):
                self.visit(base)
                for step in leaves(steps):
                    if isinstance(step, Step) and step.off_path:
                        self.visit(step.off_path)
            case SemanticForm(_, arguments, nonthematic):
                for argument in arguments + nonthematic:
                    self.govern(argument)
                self.shapes.append(tuple(map(type, arguments + nonthematic)))
            case Rewrite(source, target):
                self.govern(target)
                self.shapes.append((Rewrite, source, target))
            case Negation(x) | Disjunction(x) | ClosedSet(x):
                self.visit(x)
            case Existential(y) | Restriction(y):
                self.visit(y)

    def call(self, call: TemplateCall) -> None:
        self.visit(call.arguments)
        self.shapes.append((call.name, *map(type, call.arguments)))
        if call.name in self.parameters:
            self.indirect = True
        elif self.survey.expander.check(call.name, len(call.arguments), call.origin):
            summary = self.survey._summary(call.name)
            self.indirect |= summary.indirect
            for index in summary.governed:
                self.govern(call.arguments[index])

    def govern(self, function: object) -> None:
        if isinstance(function, Atom) and function.name != "NULL":
            self.names.add(function.name)
        elif isinstance(function, Path):
            self.govern(function.base)
            self.govern(function.steps)
        elif isinstance(function, Regular):
            self.names.update(s.attribute for s in leaves(function) if isinstance(s, Step))
