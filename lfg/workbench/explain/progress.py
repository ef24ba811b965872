"""Sentences that get no tree: unknown words, and how far the parse came."""

from __future__ import annotations

import difflib
import unicodedata
from collections.abc import Iterable, Sequence
from dataclasses import replace

from lfg.chart.earley import Chart
from lfg.limits import Budget
from lfg.model.lattice import Lattice
from lfg.model.lexicon import Lexicon
from lfg.model.location import Location
from lfg.model.regular import leaves
from lfg.model.rules import Daughter, Rule
from lfg.solver.structures import Failure
from lfg.workbench.explain.findings import Detail, Finding, trail

_MOST_EXPECTED = 6
_MOST_PIECES = 12
_MOST_USES = 3
_MOST_CORRECTED = 20  # unknown words for which the lexicon is searched
_MOST_TOKENS = 60  # that are cut into pieces, since that takes every phrase over every span


def unknown_words(lexicon: Lexicon, lattice: Lattice, budget: Budget) -> list[Finding]:
    """Each unknown word, the first with the nearest known ones. Case and accents count least."""
    forms: dict[str, list[str]] = {}
    for form in [*lexicon.forms, *lexicon.morphemes]:
        forms.setdefault(_bare(form), []).append(form)
    findings = []
    for index, word in enumerate(lattice.unknown):
        close = _nearest(_bare(word), forms, budget) if index < _MOST_CORRECTED else []
        details = []
        for form in [form for key in close for form in forms[key]][:3]:
            entries = lexicon.entries(form) or lexicon.entries(form, analysed=True)
            places = trail(*(entry.origin for entry in entries[:1]))
            details.append(Detail(f'did you mean "{form}"', places))
        findings.append(Finding("unknown-word", f'"{word}" is not in the lexicon', tuple(details)))
    return findings


def _nearest(word: str, forms: Iterable[str], budget: Budget) -> list[str]:
    budget.check()
    alike = [form for form in forms if abs(len(form) - len(word)) <= 2]
    close = difflib.get_close_matches(word, alike, 12, 0.65) if alike else []
    return sorted(close, key=lambda form: _edits(word, form))


def _bare(word: str) -> str:
    letters = unicodedata.normalize("NFD", word.lower())
    return "".join(letter for letter in letters if not "\u0300" <= letter <= "\u036f")


def _edits(one: str, other: str) -> float:
    """Roughly how many slips of the hand lie between two words. A swap is the likeliest."""
    if one != other and sorted(one) == sorted(other):
        return 0.9
    steps = difflib.SequenceMatcher(None, one, other).get_opcodes()
    return sum(max(b - a, d - c) for kind, a, b, c, d in steps if kind != "equal")


def no_tree(failed: Chart, failure: Failure, rules: Sequence[Rule]) -> Finding:
    """The word at which the parse stuck, what could have stood there, and the largest pieces."""
    lattice = failed.lattice
    if not lattice.words:
        return Finding(failure.kind, failure.message)
    chart = Chart(failed.parser, lattice, failed.start, failed.budget)
    chart.fill(look_ahead=False, since=failed.furthest)
    stuck = [word for word in lattice.words if word.start == chart.furthest]
    before = [word for word in lattice.words if word.end == chart.furthest]
    details = []
    for words in (stuck, before):
        origins: dict[tuple[str, str], Location] = {}
        for word in words:
            origins.setdefault((word.text, word.entry.category), word.entry.origin)
        details += [Detail(f'"{t}" is {c}', trail(at)) for (t, c), at in list(origins.items())[:3]]
    details += _uses({word.entry.category for word in stuck}, rules)
    expected = _expected(chart)
    for category, (mother, origin) in list(expected.items())[:_MOST_EXPECTED]:
        details.append(Detail(f"expected {category}, by the rule for {mother}", trail(origin)))
    if len(expected) > _MOST_EXPECTED:
        details.append(Detail(f"or else {', '.join(list(expected)[_MOST_EXPECTED:])}"))
    details.append(Detail(f"largest pieces: {_pieces(failed)}"))
    return Finding(failure.kind, failure.message, tuple(details))


def _uses(categories: set[str], rules: Sequence[Rule]) -> list[Detail]:
    """Where the rules have a place for these categories, if it is in just a few."""
    uses = {
        (leaf.category, rule.category): leaf.origin if leaf.origin.line else rule.origin
        for rule in rules
        for leaf in leaves(rule.daughters)
        if isinstance(leaf, Daughter) and leaf.category in categories
    }
    if categories and not uses:
        return [Detail(f"no rule uses {' or '.join(sorted(categories))}")]
    details = [Detail(f"{c} stands in the rule for {m}", trail(at)) for (c, m), at in uses.items()]
    return details if len(details) <= _MOST_USES else []


def _expected(chart: Chart) -> dict[str, tuple[str, Location]]:
    """The categories that could come next, with a rule for each. Needed ones come first."""
    items = [(state, origin) for state, origin, _, _ in chart.ending[chart.furthest]]
    items.sort(key=lambda item: (item[0].may_end, -item[1]))
    states = [state for state, _ in items]
    if not chart.furthest and chart.start in chart.automata.starts:
        states = chart.automata.without_words(chart.automata.starts[chart.start])
    expected: dict[str, tuple[str, Location]] = {}
    for state in states:
        for label, _ in state.arcs:
            origin = label.daughter.origin
            if label.daughter.site is None:  # the same label may stand in many rules
                origin = chart.automata.origins.get(state.category, origin)
            expected.setdefault(label.category, (state.category, origin))
    return expected


def _pieces(failed: Chart) -> str:
    """The fewest constituents that cover the sentence, or of a long one the part where it stuck."""
    whole = failed.lattice
    stuck = max((word.last for word in whole.words if word.end <= failed.furthest), default=0)
    left = stuck - _MOST_PIECES // 2 if len(whole.tokens) > _MOST_TOKENS else 0
    near = tuple(w for w in whole.words if left <= w.last and w.first < left + _MOST_TOKENS)
    near = near or whole.words[:1]
    lattice = replace(whole, words=near)
    origin = min(word.start for word in near)
    chart = Chart(failed.parser, lattice, failed.start, failed.budget)
    chart.fill(predict=False)
    highest = {(start, end): category for category, start, end in chart.pieces}
    best: dict[int, list[tuple[int, int]]] = {origin: []}
    for start, end in sorted(highest):
        if start in best and (end not in best or len(best[start]) + 1 <= len(best[end])):
            best[end] = [*best[start], (start, end)]
    first = {word.start: word.first for word in lattice.words}
    last = {word.end: word.last for word in lattice.words}
    texts = []
    for start, end in best[max(best)][:_MOST_PIECES]:
        words = " ".join(token.text for token in lattice.tokens[first[start] : last[end] + 1])
        texts.append(f"[{highest[start, end]} {words}]")
    more = len(best[max(best)]) > _MOST_PIECES or any(
        word.first >= left + _MOST_TOKENS for word in whole.words
    )
    return "... " * (left > 0) + " ".join(texts) + " ..." * more
