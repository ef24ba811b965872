"""The attributes and values that a grammar defines and tests, with the places of each."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterable, Sequence
from enum import Enum
from typing import NamedTuple

from lfg.model import designators as d
from lfg.model import regular as r
from lfg.model import schemata as s
from lfg.model.lexicon import Lemma, Scope
from lfg.model.location import Location
from lfg.solver.ftable import is_form_part
from lfg.workbench.check.contents import Contents, daughters

_TESTS = (s.Operator.CONSTRAINS, s.Operator.CONSTRAINS_MEMBER)
_EQUATIONS = (s.Operator.EQUALS, s.Operator.MEMBER, *_TESTS)


class Role(Enum):
    """What a schema does with a name."""

    DEFINES = "defines"
    REQUIRES = "requires"
    MENTIONS = "mentions"  # in a negation, a semantic form, or one option of a test


class Use(NamedTuple):
    """`optional` is within a disjunction. `shared` is in a body that several entries have."""

    role: Role
    origin: Location
    optional: bool = False
    shared: bool = False


class Vocabulary:
    """Values are filed under the last attribute of their path."""

    def __init__(self, contents: Contents) -> None:
        self.text = contents.text
        self.caseless = contents.model.writing.caseless_attributes
        self.attributes: dict[str, list[Use]] = defaultdict(list)
        self.values: dict[str, dict[str, list[Use]]] = defaultdict(lambda: defaultdict(list))
        self.nested: dict[tuple[str, str], list[Use]] = defaultdict(list)
        """The uses of each two attributes that follow one another in a path."""
        self.stems: dict[str, set[str]] = defaultdict(set)
        """The headwords that `%stem` gives to each attribute."""
        self.open: set[str] = set()
        """Attributes whose values are known only while parsing."""
        self.links: set[tuple[str, str]] = set()
        """Attributes whose values are equated."""
        self._lemmas: Sequence[Lemma] = ()
        self._stemmed: set[str] = set()
        model = contents.model
        plain = [each.schemata for rule in model.rules for each in daughters(rule.daughters)]
        for schemata in (*plain, model.start_schemata, *(role.schemata for role in contents.roles)):
            self._schemata(schemata, Role.DEFINES, False, False)
        for body in contents.cells:
            self._lemmas, self._stemmed = body.lemmas, set()
            self._schemata(body.schemata, Role.DEFINES, False, False)
        for body in contents.entries:
            self._lemmas, self._stemmed = body.lemmas, set()
            shared = body.lemmas[0].origin[:2] != body.lemmas[-1].origin[:2]
            self._schemata(body.schemata, Role.DEFINES, False, shared)

    def place(self, name: str, use: Use, attribute: bool) -> Location:
        """Where the attribute or value of a use is written."""
        return self.text.place(name, use.origin, attribute and self.caseless)

    def only_place(self, name: str, uses: Iterable[Use], attribute: bool) -> Location | None:
        """Where the attribute or value is written, if that is one place."""
        only = None
        for use in uses:
            at = self.place(name, use, attribute)
            if (use.shared and not at.caller) or (only and only[:2] != at[:2]):
                return None
            only = only or at
        return only

    def _schemata(
        self, items: Iterable[s.Schema], role: Role, optional: bool, shared: bool
    ) -> None:
        for schema in items:
            if isinstance(schema, s.Disjunction):
                for alternative in schema.alternatives:
                    self._schemata(alternative, role, True, shared)
                continue
            use = Use(role, schema.origin, optional, shared)
            if isinstance(schema, s.Relation):
                self._relation(schema, use)
            elif isinstance(schema, s.Negation):
                self._schemata(schema.schemata, Role.MENTIONS, optional, shared)
            elif isinstance(schema, s.Existential | s.CategoryTest):
                self._designator(schema.designator, _as_test(use))
            elif isinstance(schema, s.Concatenation):
                self.open.update(self._designator(schema.result, use))
                for part in schema.parts:
                    self._designator(part, use._replace(role=Role.MENTIONS))

    def _relation(self, schema: s.Relation, use: Use) -> None:
        if schema.operator in _TESTS:
            use = _as_test(use)
        left, right = self._designator(schema.left, use), self._designator(schema.right, use)
        if use.role is Role.DEFINES and left and right:
            self.links.update((one, other) for one in left for other in right)
        if schema.operator in _EQUATIONS:
            for attributes, value in ((left, schema.right), (right, schema.left)):
                for attribute in attributes:
                    self._value(attribute, value, use if len(attributes) == 1 else _as_option(use))

    def _value(self, attribute: str, value: d.Designator, use: Use) -> None:
        if isinstance(value, d.ClosedSet):
            for member in value.members:
                self._value(attribute, member, _as_option(use))
        elif isinstance(value, d.Local | d.Variable) and use.role is Role.DEFINES:
            self.open.add(attribute)
        elif isinstance(value, d.Atom):
            if self._lemmas and value.name == self._lemmas[0].headword:
                if use.role is Role.DEFINES and attribute not in self._stemmed:
                    self._stemmed.add(attribute)
                    self.stems[attribute].update(lemma.headword for lemma in self._lemmas)
                    if any(lemma.scope is not Scope.HEADWORD for lemma in self._lemmas):
                        self.open.add(attribute)
            else:
                self.values[attribute][value.name].append(use)

    def _designator(self, item: d.Designator, use: Use) -> tuple[str, ...]:
        """Files the attributes in a designator, and returns those that it may end in."""
        if isinstance(item, d.Path):
            return self._steps(item.steps, self._designator(item.base, use), use)
        if isinstance(item, d.InsideOut):
            self._designator(item.base, use)
            self._steps(item.steps, (), use._replace(role=Role.MENTIONS))
        elif isinstance(item, d.SemanticForm):
            mention = use._replace(role=Role.MENTIONS)
            for argument in item.arguments + item.nonthematic:
                self._designator(argument, mention)
        elif isinstance(item, d.Restriction):
            self._designator(item.base, use)
            for attribute in item.attributes:
                self.attributes[attribute].append(use._replace(role=Role.MENTIONS))
        return ()

    def _steps(self, steps: r.Regular, before: tuple[str, ...], use: Use) -> tuple[str, ...]:
        if isinstance(steps, d.Step):
            name = steps.attribute
            if steps.off_path:
                role = Role.DEFINES if use.role is Role.DEFINES else Role.MENTIONS
                self._schemata(steps.off_path, role, True, use.shared)
            if name == d.MEMBER:
                return before
            if name.endswith(d.PROJECTION) or name in d.TREE_STEPS or is_form_part(name):
                return ()
            self.attributes[name].append(use)
            if len(before) == 1:
                self.nested[before[0], name].append(use)
            return (name,)
        if isinstance(steps, r.Sequence):
            for item in steps.items:
                before = self._steps(item, before, use)
            return before
        options = steps.items if isinstance(steps, r.Choice) else ()
        ends = [end for item in options for end in self._steps(item, before, _as_option(use))]
        if isinstance(steps, r.Repeat):
            ends += self._steps(steps.item, before, _as_option(use))
            ends += () if steps.least else before
        return tuple(dict.fromkeys(ends))


def _as_test(use: Use) -> Use:
    return use._replace(role=Role.REQUIRES) if use.role is Role.DEFINES else use


def _as_option(use: Use) -> Use:
    return use._replace(role=Role.MENTIONS) if use.role is Role.REQUIRES else use
