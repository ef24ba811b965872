"""Ambiguity stays packed: the number of classes grows slowly while the count explodes."""

from math import comb

import pytest

from grammars import agree_with_reference, bracketed, grammar

RULES = """
start s; nondistributive NUM; optimality Rare;
s -> np? ((up top) = dn, (up comp* obj) = dn) np ((up subj) = dn) vp;
np -> d n pp* (dn in (up adj)) | np (dn in up) and np (dn in up);
vp -> v np? ((up obj) = dn) s? ((up comp) = dn) pp* (dn in (up adj), @MARK(Rare));
pp -> p np ((up obj) = dn);
"""
LEXICON = """
the d; and and (num = pl); in p (pred = 'in<OBJ>');
man n (pred = 'man', num = sg); sheep n (pred = 'sheep', { num = sg | num = pl });
saw v (pred = 'see<SUBJ OBJ>'); see v (pred = 'see<SUBJ OBJ>', (up subj num) = pl);
bet v (pred = 'bet<SUBJ COMP>', { tense = past | tense = pres });
"""


def catalan(n):
    return comb(2 * n, n) // (n + 1)


@pytest.mark.parametrize(
    ("sentence", "optimal", "total"),
    [
        ("the man saw the man" + " in the man" * 40, catalan(40), catalan(41)),
        ("the man saw the man" + " in the sheep" * 20, catalan(20) << 20, catalan(21) << 20),
        ("the man saw the sheep" + " and the sheep" * 15, catalan(15) << 16, catalan(15) << 16),
        ("the man" + " the sheep bet" * 12 + " the man saw", 4**12, 4**12),
    ],
    ids=["attachment", "lexical disjunction", "coordination", "long distance"],
)
def test_exact_counts_from_few_classes(sentence, optimal, total):
    loaded = grammar(RULES, LEXICON)
    result = loaded.parse(sentence)
    assert (result.count, result.count + result.suboptimal) == (optimal, total)
    assert next(iter(result)).marks == ()
    assert sum(len(solver.summaries) for solver in loaded._engine.solvers.values()) < 500


def test_a_sentence_with_billions_of_failing_trees_gets_its_reason():
    failure = grammar(RULES, LEXICON).parse("the man see the man" + " in the man" * 25).failure
    assert (failure.kind, failure.message[:8]) == ("clash", "SUBJ NUM")


def test_earlier_sentences_change_nothing():
    sentence = "the sheep saw the sheep and the man in the sheep"

    def analyses(loaded):
        return [
            (bracketed(a.cstructure), a.fstructure["SUBJ"]["NUM"]) for a in loaded.parse(sentence)
        ]

    used = grammar(RULES, LEXICON)
    for other in ["the man the sheep bet the sheep saw", "the man and the sheep see the man"]:
        agree_with_reference(used, other)
    assert analyses(used) == analyses(grammar(RULES, LEXICON))


def test_a_cap_on_memory_ends_one_sentence():
    loaded = grammar("s -> s s | n;", "w n;")
    result = loaded.parse("w " * 2000, max_memory=5)
    assert (result.status, result.count) == ("limit", None)
    assert "memory" in result.failure.message
    assert loaded.parse("w w w").count == 2


def test_constituents_without_a_pred_are_packed_too():
    rules = "s -> s ((up l) = dn) s ((up r) = dn) | w;"
    assert grammar(rules, "a w (form = a);").parse("a " * 21).count == catalan(20)


def test_conjuncts_of_a_kind_are_kept_once():
    rules = "s -> x ((up subj) = dn) v; x -> n | x (dn in up) and x (dn in up);"
    lexicon = """and and; n n (pred = 'n', { c = a | c = b }, { d = a | d = b });
        v v (pred = 'v<SUBJ>', (up subj c) = a, (up subj d) ~= b);"""
    loaded = grammar(rules, lexicon)
    assert loaded.parse("n and " * 15 + "n v").count == catalan(15)
    assert sum(len(solver.summaries) for solver in loaded._engine.solvers.values()) < 200
