"""Builds the grammar model from the statements of `.gram` and `.lex` files."""

from __future__ import annotations

import re
from collections.abc import Iterator, Sequence
from dataclasses import replace
from pathlib import Path

from lfg.bundled import is_bundled
from lfg.errors import GrammarError
from lfg.model.designators import Atom
from lfg.model.grammar import GrammarModel
from lfg.model.location import NOWHERE
from lfg.model.regular import Choice, Regular, leaves
from lfg.model.rules import EMPTY, Daughter, Rule
from lfg.model.schemata import Operator, Relation
from lfg.model.templates import Argument
from lfg.model.writing import Writing
from lfg.notation.arguments import map_leaves
from lfg.notation.expansion import Expander, suggestion
from lfg.notation.extent import Meter
from lfg.notation.macros import Macro, MacroExpander
from lfg.notation.paper.lexicon import build_lexicon
from lfg.notation.paper.statements import Statements
from lfg.notation.survey import Survey

_GOVERNABLE = ("SUBJ", "OBJ", "OBJ2", "OBL", "OBL-.*", "COMP", "XCOMP")
_EVERY_RULE = "EVERY-RULE"


def read_paper_grammar(
    path: Path, lexicons: Sequence[Path] = (), thorough: bool = False
) -> GrammarModel:
    """The grammar in a `.gram` file, with the files that it names and these lexicons."""
    written = Statements()
    written.trusted = is_bundled(path) and not thorough
    written.read(path, lexicon=False)
    written.trusted = False
    for lexicon in lexicons:
        written.read(lexicon, lexicon=True)
    if not written.rules:
        raise GrammarError("the grammar has no rules", str(path))
    return _model(written, thorough)


def _model(written: Statements, thorough: bool) -> GrammarModel:
    declared = written.declarations
    warnings = list(_warnings(written))
    errors = warnings if thorough else None
    expander = Expander(written.templates, written.sources, attribute=str.upper, errors=errors)
    survey = Survey(expander)
    lexicon = build_lexicon(written.entries, written.classes, survey, written.words)
    lexical = lexicon.categories
    rules = _rules(written, expander, lexical)
    for daughter in _daughters(rules):
        survey.add(daughter.schemata)
    categories = lexical | {rule.category for rule in rules}
    for name, at in declared.starts.values():
        if name not in categories:
            cause = f"there is no rule for the start category {name}{suggestion(name, categories)}"
            raise written.sources.error(cause, at)
    starts = {kind: name for kind, (name, _) in declared.starts.items()}
    governable = declared.governable
    if governable is None:
        governable = [*_GOVERNABLE, *map(re.escape, sorted(survey.functions))]
    return GrammarModel(
        rules=rules,
        lexicon=lexicon,
        start=starts.get("start") or _default_start(rules),
        lexical_categories=lexical,
        fallback_start=starts.get("fallback"),
        governable=tuple(dict.fromkeys(governable)),
        semantic_functions=frozenset(declared.semantic),
        nondistributive=frozenset(declared.nondistributive),
        ranking=declared.ranking,
        morphology=written.words.morphology,
        templates=written.templates,
        features=declared.features,
        writing=Writing(
            written.sources.texts,
            declared.starts.get("start", ("", NOWHERE))[1],
            {name: macro.origin for name, macro in written.macros.items() if name != _EVERY_RULE},
            expander.called,
            expander.expand,
            caseless_attributes=True,
        ),
        files=tuple(written.sources.texts),
        warnings=warnings,
    )


def _rules(written: Statements, expander: Expander, lexical: frozenset[str]) -> tuple[Rule, ...]:
    mothers = {rule.category for rule in written.rules}
    for name in sorted(mothers.intersection(written.macros)):
        raise written.sources.error(
            f"{name} is a macro and a category", written.macros[name].origin
        )
    empty = {"e", "ε", EMPTY} - mothers - lexical

    def settle(leaf: Regular) -> Regular:
        assert isinstance(leaf, Daughter)
        return replace(leaf, category=EMPTY, default_head=False) if leaf.category in empty else leaf

    # A macro that shares its name with a lexical category is called only with `@`.
    macros = MacroExpander(written.macros, expander, categories=lexical)
    rules = []
    for rule in written.rules:
        daughters = macros.right_side(rule.daughters, {}, Meter(expander.limits, rule.origin))
        rules.append(replace(rule, daughters=daughters))
    if every := written.macros.get(_EVERY_RULE):
        rules = list(_apply_to_all(every, rules, macros))
    return tuple(replace(rule, daughters=map_leaves(rule.daughters, settle)) for rule in rules)


def _apply_to_all(every: Macro, rules: list[Rule], macros: MacroExpander) -> Iterator[Rule]:
    """One rule for each category: the macro, given the category and all its right sides."""
    if len(every.parameters) != 2:
        cause = f"{_EVERY_RULE} takes two parameters: a category and its right side"
        raise macros.templates.sources.error(cause, every.origin)
    groups: dict[str, list[Rule]] = {}
    for rule in rules:
        groups.setdefault(rule.category, []).append(rule)
    for category, group in groups.items():
        sides = Choice(tuple(rule.daughters for rule in group))
        arguments: tuple[Argument, ...] = (Atom(category), sides)
        bindings = dict(zip(every.parameters, arguments, strict=True))
        meter = Meter(macros.templates.limits, group[0].origin)
        yield replace(group[0], daughters=macros.right_side(every.body, bindings, meter))


def _daughters(rules: Sequence[Rule]) -> Iterator[Daughter]:
    for rule in rules:
        yield from (leaf for leaf in leaves(rule.daughters) if isinstance(leaf, Daughter))


def _default_start(rules: Sequence[Rule]) -> str:
    mothers = list(dict.fromkeys(rule.category for rule in rules))
    used = {d.category for r in rules for d in _daughters([r]) if d.category != r.category}
    unused = [category for category in mothers if category not in used]
    for name in ("s", "S"):
        if name in mothers:
            return name
    return unused[0] if len(unused) == 1 else mothers[0]


def _warnings(written: Statements) -> Iterator[GrammarError]:
    for daughter in _daughters(written.rules):
        for schema in daughter.schemata:
            match schema:
                case Relation(Operator.EQUALS, Atom(left), Atom(right)) if left != right:
                    cause = f"in a rule this equates two values and fails; write (up {left})"
                    yield written.sources.error(cause, schema.origin)
