"""The rules, alternatives and entries that no analysis used.

It is read off the solved forest, so every analysis counts, however many there are.
"""

from __future__ import annotations

from collections.abc import Iterable
from weakref import WeakKeyDictionary

from lfg.chart.forest import DAUGHTER, PHRASE, WORD, Packed, parts_first
from lfg.limits import bulk_work
from lfg.model.grammar import GrammarModel
from lfg.model.lexicon import Entry, Lemma
from lfg.model.location import Location
from lfg.model.rules import Rule
from lfg.model.schemata import Disjunction, Schema
from lfg.solver.engine import Engine
from lfg.solver.result import Result
from lfg.workbench.suites.parts import Described, Part, disjunct_parts, entry_part, rule_part
from lfg.workbench.suites.sides import Sides


class Usage:
    """The parts that were `used`, and those `met`, with descriptions, directly inside them."""

    def __init__(self) -> None:
        self.used: set[Part] = set()
        self.met: dict[Part, str] = {}

    def add(self, other: Usage) -> None:
        self.used |= other.used
        self.meet(other.met.items())

    def meet(self, parts: Iterable[Described]) -> None:
        for part, text in parts:
            self.met.setdefault(part, text)

    def choose(self, schemata: Iterable[Schema], choices: list[int]) -> None:
        """Record the disjuncts taken, using up `choices` from the front."""
        for schema in schemata:
            if isinstance(schema, Disjunction) and choices:
                parts, choice = list(disjunct_parts(schema)), choices.pop(0)
                self.meet(parts)
                self.used.add(parts[choice][0])
                self.choose(schema.alternatives[choice], choices)

    def unused(self, model: GrammarModel) -> list[Described]:
        """In the order of the files. What lies inside an unused part is not listed again."""
        parts = dict(self.met)
        parts.update(rule_part(rule, number) for number, rule in enumerate(model.rules))
        parts.update(map(entry_part, model.lexicon.lemmas))
        files = {file: number for number, file in enumerate(model.files)}
        left = [item for item in parts.items() if item[0].line and item[0] not in self.used]
        return sorted(left, key=lambda item: (files.get(item[0].file, len(files)), item))


class _Index:
    """A grammar's rules by category and lemmas by place."""

    def __init__(self, model: GrammarModel) -> None:
        self.sides: dict[str, Sides] = {}
        self.rules: dict[str, list[tuple[int, Rule]]] = {}
        self.lemmas: dict[Location, list[Lemma]] = {}
        for number, rule in enumerate(model.rules):
            self.rules.setdefault(rule.category, []).append((number, rule))
        for lemma in model.lexicon.lemmas:
            self.lemmas.setdefault(lemma.origin, []).append(lemma)

    def sources(self, entry: Entry) -> list[Lemma]:
        """A guess has a headword of its own, and an inflected form may have its own category."""
        lemmas = self.lemmas.get(entry.origin, [])
        lemmas = [each for each in lemmas if each.headword == entry.headword] or lemmas
        return [each for each in lemmas if each.category == entry.category] or lemmas


_INDEXES: WeakKeyDictionary[Engine, _Index] = WeakKeyDictionary()


def usage(result: Result) -> Usage:
    """What the analyses of a sentence use, optimal or not."""
    found, engine = Usage(), result._engine
    if result._solved is None:
        return found
    if engine not in _INDEXES:
        _INDEXES[engine] = _Index(engine.model)
    index = _INDEXES[engine]
    phrases: dict[str, list[Packed]] = {}
    chosen: set[tuple[object, tuple[int, ...]]] = set()
    result._budget.restart()
    with bulk_work():
        for node in parts_first(result._solved.root):
            result._budget.check()
            if node.kind == PHRASE:
                phrases.setdefault(node.subject, []).append(node)
            elif node.kind in (WORD, DAUGHTER):
                owner = node.subject.entry if node.kind == WORD else node.subject.daughter
                if node.kind == WORD:
                    found.used.update(entry_part(lemma)[0] for lemma in index.sources(owner))
                for *_, choices in node.edges:
                    if (node.subject, choices) not in chosen:
                        chosen.add((node.subject, choices))
                        found.choose(owner.schemata, list(choices))
        for category, nodes in phrases.items():
            result._budget.check()
            if category not in index.sides:
                index.sides[category] = Sides(index.rules[category], engine.automata.terms)
            for (part, _), inner in index.sides[category].used(nodes):
                found.used.add(part)
                found.meet(inner)
    return found
