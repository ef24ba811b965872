"""The chart finds just the trees that brute force finds."""

from functools import cache
from itertools import product

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from grammars import bracketed, grammar

LEXICON = "a A (); b B (); c A (); c B ();"
WORDS = {"a": "A", "b": "B", "c": "AB"}


def brute_force(rules, words):
    """Every tree in which no category stands twice over the same words."""

    @cache
    def trees(category, start, end, above):
        if category in above:
            return []
        found = []
        if end == start + 1 and category in WORDS[words[start]]:
            found.append(f"({category} {words[start]})")
        for mother, daughters in rules:
            if mother != category or (not daughters and start < end):
                continue
            for cuts in product(range(start, end + 1), repeat=max(len(daughters) - 1, 0)):
                spans = list(zip((start, *cuts), (*cuts, end), strict=True))
                if all(left <= right for left, right in spans):
                    parts = [
                        trees(d, *span, above | {category} if span == (start, end) else frozenset())
                        for d, span in zip(daughters, spans, strict=False)
                    ]
                    found += [f"({category} {' '.join(row)})" for row in product(*parts)]
        return found

    return trees("S", 0, len(words), frozenset())


RULE = st.tuples(st.sampled_from("SSXA"), st.lists(st.sampled_from("SXAB"), max_size=2).map(tuple))


@settings(max_examples=150)
@given(st.lists(RULE, max_size=4), st.text("abc", min_size=1, max_size=3))
def test_the_forest_holds_the_trees_of_brute_force(rules, words):
    rules = sorted({("S", ("A",)), ("S", ("S", "B")), ("X", ("B",)), *rules})
    text = "start S;" + "".join(f"{mother} -> {' '.join(rest)};" for mother, rest in rules)
    result = grammar(text, LEXICON).parse(" ".join(words))
    if result.count < 300:
        found = sorted(bracketed(analysis.cstructure) for analysis in result)
        assert found == sorted(brute_force(rules, words))
        assert result.count == len(found)


@pytest.mark.parametrize(
    ("rules", "sentence", "count"),
    [
        ("S -> S B | A;", "a b b b", 1),
        ("S -> S S | A;", "a a a a a", 14),
        ("S -> X | A; X -> S;", "a", 1),
        ("S -> X A X; X -> ;", "a", 1),
        ("S -> [A?]* B;", "a a b", 1),
        ("S -> X* B; X -> A?;", "a a b", 1),
        ("S -> X+ B; X -> A?;", "a b", 1),
        ("S -> X+ B; X -> A?;", "b", 1),
        ("S -> A* A*;", "a a", 1),
        ("S -> A? (up = dn) A? (up = dn) B;", "a b", 2),
        ("S -> A{2,3};", "a", 0),
        ("S -> A{2,3};", "a a a", 1),
        ("S -> A{2,3};", "a a a a", 0),
        ("S -> [A, B B];", "b a b", 1),
        ("S -> [A, B B];", "a b a", 0),
        ("S -> { A | B }* & ~[_* B B _*];", "a b a", 1),
        ("S -> { A | B }* & ~[_* B B _*];", "a b b", 0),
    ],
)
def test_counts(rules, sentence, count):
    assert grammar("start S;" + rules, LEXICON).parse(sentence).count == count


def test_trees_come_lazily():
    result = grammar("S -> S S | A;", LEXICON).parse("a " * 31)
    assert result.count == 3814986502092304
    assert next(iter(result)).cstructure.span == (0, 31)


def test_a_long_sentence_needs_no_deep_recursion():
    result = grammar("S -> S B | A;", LEXICON).parse("a" + " b" * 1999)
    assert next(iter(result)).cstructure.span == (0, 2000)
