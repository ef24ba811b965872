"""Each construct of LFG, on the packed solver and on the reference."""

import pytest

from grammars import agree_with_reference, grammar


def parse(rules, lexicon, sentence):
    return agree_with_reference(grammar(rules, lexicon), sentence)


def outcome(result):
    return result.count or result.failure.kind


@pytest.mark.parametrize(
    ("first", "second", "expected"),
    [
        ("num = sg", "num = sg", 1),
        ("num = sg", "num = pl", "clash"),
        ("num = sg", "(up num x) = y", "clash"),
        ("pred = 'x'", "pred = 'x'", "clash"),
        ("tag = a_", "tag = a_", "clash"),
        ("tag = a_", "(up tag) =c a_", 1),
        ("(up num) =c sg", "num = sg", 1),
        ("(up num) =c sg", "", "constraint"),
        ("(up num) =c sg", "(up num) =c sg", "constraint"),
        ("(up num) ~= sg", "", 1),
        ("(up num) ~= sg", "num = sg", "constraint"),
        ("(up num)", "num = sg", 1),
        ("(up num)", "", "constraint"),
        ("~(up num)", "num = sg", "constraint"),
        ("~[(up a), (up b)]", "", 1),
        ("~[(up a), (up b)]", "a = 1, b = 1", "constraint"),
        ("~{ (up a) | (up b) }", "b = 1", "constraint"),
        ("{ a = 1 | a = 2 | b = 1 }", "a = 1", 2),
        ("(up a) in {x y}", "", 2),
        ("%n = (up a), (%n b) = 1", "(%n b) = 2", 1),
        ("pred = 'v<SUBJ>'", "", "incomplete"),
        ("pred = 'v<SUBJ>'", "(up subj num) = sg", "incomplete"),
        ("pred = 'rain<>SUBJ'", "(up subj form) = it", 1),
        ("pred = 'rain<>SUBJ'", "", "incomplete"),
        ("pred = 'v<NULL SUBJ>'", "(up subj pred) = 'pro'", 1),
        ("pred = 'v<OBL OBJ>'", "(up obl pred) = 'x'", "incomplete"),
        ("pred = 'v<(up obl obj)>'", "(up obl obj pred) = 'x'", 1),
        ("pred = 'v'", "(up obj pred) = 'x'", "incoherent"),
        ("(up a b pred) = 'v<OBJ>'", "", "incomplete"),
        ("(up a b pred) = 'v'", "(up a b obj pred) = 'x'", "incoherent"),
        ("(up comp* top) = x", "pred = 'v<COMP>', (up comp pred) = 'w'", 2),
        ("(up a[~(-> wh)]* top) = x", "(up a a wh) = y", 2),
        ("(up a* a b) = x", "", 1),
        ("(up a* a b) = x", "(up a c) = x", 2),
        ("(up a* a) = %y", "(up a a c) = x", 3),
        ("(up a* a b) =c x", "(up a) = up, b = x", 1),
        ("(up a* b) = x", "(up a) = up", 1),
        ("(up a* b) = x", "(up c* a) = %y", 2),
        ("(up a+ b) =c x", "(up a a b) = x, (up a b) = x", 1),
        ("~(up a* b)", "(up a a b) = x", "constraint"),
        ("%n = (up a), ((a %n) b) = 1", "(up b) =c 1", 1),
        ("(a up)", "", "constraint"),
        ("(up pred fn) =c v", "pred = 'v'", 1),
        ("(up pred) ~= 'v'", "pred = 'v'", "constraint"),
        ("(s::up pred) = 'v<OBJ>'", "", 1),
        ("(s::up a) = 1", "(s::up a) = 2", "clash"),
        ("(up a) << (up b), (up a x) = 1", "(up b x) =c 1, (up b y) = 1, ~(up a y)", 1),
        ("(up a)\\x = (up b)\\x, (up a x) = 1, (up a y) = 1", "(up b x) = 2, (up b y) =c 1", 1),
        ("@CONCAT((up a), b, (up c))", "a = x, (up c) =c xb", 1),
        ("(up a pred) = 'x', (up a) <h (up b)", "(up b pred) = 'y'", 1),
        ("(up a pred) = 'x', (up a) >h (up b)", "(up b pred) = 'y'", "constraint"),
        ("@CAT(up, {s})", "", 1),
        ("@CAT(up, {np})", "", "constraint"),
        ("~(* LEFT_SISTER), (* RIGHT_SISTER)", "(* LEFT_SISTER), ~(* MOTHER MOTHER)", 1),
    ],
)
def test_two_heads(first, second, expected):
    assert outcome(parse("s -> a b;", f"x a ({first}); y b ({second});", "x y")) == expected


def test_two_uses_of_one_word_do_not_merge():
    assert outcome(parse("s -> n n;", "x n (pred = 'x');", "x x")) == "clash"


def test_sharing_and_cycles():
    lexicon = "x n (pred = 'x', (up a) = (up b), (up a back) = up);"
    (analysis,) = parse("s -> n;", lexicon, "x")
    f = analysis.fstructure
    assert f["A"] is f["B"] and f["A"]["BACK"] is f


COORDINATION = """
nondistributive NUM;
s -> np? ((up subj) = dn) vp mark?;
vp -> v | vp (dn in up) and vp (dn in up);
np -> n | np (dn in up) and (up = dn, (up num) = pl) np (dn in up);
"""
WORDS = """
and and; kim n (pred = 'Kim', num = sg); her n (pred = 'pro', num = sg, case = acc);
run v (pred = 'run<SUBJ>', (up subj num) = pl, (up subj case) = nom);
runs v (pred = 'run<SUBJ>', (up subj num) = sg, (up ta tense) = pres);
ran v (pred = 'run<SUBJ>', (up ta tense) = past);
ind mark ((up ta mood) = ind); past mark ((up ta tense) =c past); no mark ((up ta tense) ~= past);
"""


@pytest.mark.parametrize(
    ("sentence", "expected"),
    [
        ("kim and kim run", 1),
        ("kim and kim and kim run", 2),
        ("kim and kim runs", "clash"),
        ("kim and her run", "clash"),
        ("kim runs and ran ind", 1),
        ("kim ran and ran past", 1),
        ("kim runs and ran past", "constraint"),
        ("kim runs and runs no", 1),
        ("kim runs and ran no", "constraint"),
        ("runs and ran", "incomplete"),
    ],
)
def test_distribution_over_sets(sentence, expected):
    assert outcome(parse(COORDINATION, WORDS, sentence)) == expected


def test_conjuncts_share_a_given_structure_but_not_a_path():
    (analysis,) = parse(COORDINATION, WORDS, "kim runs and ran ind")
    first, second = analysis.fstructure
    assert first["SUBJ"] is second["SUBJ"]
    assert [dict(first["TA"]), dict(second["TA"])] == [
        {"MOOD": "ind", "TENSE": "pres"},
        {"MOOD": "ind", "TENSE": "past"},
    ]


def test_an_uncertain_path_is_resolved_for_each_conjunct():
    rules = "s -> n ((up {obj | obl}) = dn) vp; vp -> v (dn in up) v (dn in up);"
    lexicon = "n n (pred = 'n'); t v (pred = 't<OBJ>'); u v (pred = 'u<OBL>');"
    (analysis,) = parse(rules, lexicon, "n t u")
    first, second = analysis.fstructure
    assert first["OBJ"] is second["OBL"]


def test_a_semantic_function_needs_a_pred_in_each_member():
    rules = "semantic functions ADJ; s -> v a* (dn in (up adj));"
    lexicon = "v v (pred = 'v'); a a (pred = 'a'); b a (x = 1);"
    assert [outcome(parse(rules, lexicon, s)) for s in ("v a a", "v a b")] == [1, "incomplete"]


def test_a_gap_deep_in_a_hidden_part_is_filled():
    rules = "s -> f vp; vp -> v vp? ((up comp) = dn);"
    lexicon = """
        f f (%c = (up comp), %d = (%c comp), (%d obj pred) = 'pro');
        say v (pred = 'say<COMP>'); see v (pred = 'see<OBJ>');
    """
    results = [outcome(parse(rules, lexicon, s)) for s in ("f say say see", "f say say say see")]
    assert results == [1, "incoherent"]


@pytest.mark.parametrize(
    ("order", "counts", "best"),
    [
        ("A B", (1, 2), "none"),
        ("+A", (1, 2), "a"),
        ("+B A", (1, 2), "b"),
        ("A", (2, 1), None),
        ("A NOGOOD +B", (1, 1), "b"),
        ("A B STOPPOINT", (1, 0), "none"),
    ],
)
def test_marks_rank_analyses(order, counts, best):
    lexicon = "w n ({ x = a, @MARK(A) | x = b, @MARK(B) | x = none });"
    result = parse(f"optimality {order}; s -> n;", lexicon, "w")
    assert (result.count, result.suboptimal) == counts
    assert best in (None, next(iter(result)).fstructure["X"])


def test_a_time_limit_is_not_a_rejection():
    result = grammar("s -> s s | n;", "w n;").parse("w " * 30, timeout=0)
    assert (result.status, result.count, result.failure.kind) == ("limit", None, "limit")
