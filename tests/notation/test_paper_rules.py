"""Ignoring, the macro for every rule, and complex categories in the paper's notation."""

from grammars import grammar


def counts(rules, *sentences):
    loaded = grammar(rules, 'a a; b b; c c; f "v[fin]"; i "v[inf]";')
    return [loaded.parse(sentence).count for sentence in sentences]


def test_ignoring():
    assert counts("s -> [a b] / c;", "a b", "c a c c b c", "b c a") == [1, 1, 0]


def test_a_macro_for_every_rule():
    rules = """s -> x y; x -> a; x -> a a; y -> b;
        @EVERY-RULE(C, RHS) -> RHS | e (C in {x}) C (dn in up) c C (dn in up);"""
    assert counts(rules, "a b", "a c a a b", "a b c b") == [1, 1, 0]


def test_a_macro_fills_in_a_complex_category():
    rules = 's -> "vp[fin]"; "vp[fin]" -> @VP(fin); @VP(F) -> "v[F]" a;'
    assert counts(rules, "f a", "i a") == [1, 0]
