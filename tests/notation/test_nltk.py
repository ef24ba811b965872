"""NLTK's grammars, against NLTK's own parser and the counts recorded with its test grammars."""

import re
import tempfile
from pathlib import Path

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from nltk.grammar import FeatureGrammar
from nltk.parse import FeatureChartParser

import lfg


def load(text, suffix=".fcfg"):
    with tempfile.TemporaryDirectory() as folder:
        path = Path(folder, "g" + suffix)
        path.write_text(text, "utf-8")
        return lfg.load(path)


def nltk_counts(text, sentences):
    parser = FeatureChartParser(FeatureGrammar.fromstring(text))
    return [len(list(parser.parse(sentence.split()))) for sentence in sentences]


def our_counts(text, sentences):
    grammar = load(text)
    results = [grammar.parse(sentence) for sentence in sentences]
    assert all(len(list(result)) == result.count for result in results)
    return [result.count for result in results]


WORDS = "\nA[N=s] -> 'a'\nA[N=p] -> 'b'\nA -> 'c'\n"


@pytest.mark.parametrize(
    ("rules", "expected"),
    [
        ("S -> A[N=?n] A[N=?n]", {"a a": 1, "a b": 0, "a c": 1}),
        ("S -> X[G=[N=p]]\nX[G=[N=?n, +Z]] -> A[N=?n]", {"a": 0, "b": 1}),
        ("S -> X[-Z] | X[Z=True] A\nX[+Z] -> A", {"a": 0, "a a": 1}),
        ("S -> X[F=[N=s], G=[N=p]] | X[F=[N=s]] A\nX[F=(1)[M=1], G->(1)] -> A", {"a": 0, "a a": 1}),
        ("S -> A 'b' \"c\" | 'a'", {"a b c": 1, "a": 1, "a a c": 0}),
        ("% start S\nS -> A S/A\nS/?x -> 'b' A/?x\nA/A ->", {"a b": 1, "b": 0, "b a": 0}),
        ("%start S[N=s]\nS[N=?n] -> A[N=?n]", {"a": 1, "b": 0}),
        ("S -> X[L=two]\nX[L=two] -> X[L=one]\nX[L=one] -> X[L=no]\nX[L=no] -> A", {"a": 1}),
        ("S[N=?n] -> A[N=?n]\nS[N=p] -> A[N=p]", {"a": 1, "b": 1, "c": 2}),
        ("S -> A[N=?n]\nS -> A[N=?m]\nA[N=s] -> 'a'", {"a": 1}),
        ("S -> A \\\n  A", {"a a": 1}),
    ],
)
def test_counts_are_those_of_nltk(rules, expected):
    counts = list(expected.values())
    assert our_counts(rules + WORDS, expected) == counts == nltk_counts(rules + WORDS, expected)


FEATURES = st.tuples(*[st.sampled_from(["", "", "?x", "?y", "s", "p"])] * 2).map(
    lambda values: ", ".join(f"{a}={v}" for a, v in zip("NM", values, strict=True) if v)
)
PART = st.tuples(st.sampled_from("AAS"), FEATURES).map(lambda part: f"{part[0]}[{part[1]}]")


@settings(max_examples=60)
@given(st.lists(st.tuples(FEATURES, PART, PART), min_size=1, max_size=3))
def test_random_feature_grammars_agree_with_nltk(rules):
    text = "S[N=?x] -> A[N=?x]\n" + "".join(f"S[{m}] -> {a} {b}\n" for m, a, b in rules)
    text += "A[N=s, M=s] -> 'a'\nA[N=p, M=s] -> 'b'\nA[N=p, M=p] -> 'b'\n"
    sentences = ["a b", "b b a", "a a b"]
    assert our_counts(text, sentences) == nltk_counts(text, sentences)


def test_features_become_the_f_structure():
    (analysis,) = load("S[AGR=[N=?n], +OK] -> A[N=?n]" + WORDS).parse("b")
    assert (analysis.fstructure["AGR"]["N"], analysis.fstructure["OK"]) == ("p", "+")


def test_a_plain_grammar_has_slashes_in_its_names_and_stops_as_words():
    grammar = load("S -> A/B 'p.m.' '.'\nA/B -> 'It'", ".cfg")
    assert [grammar.parse(s).count for s in ("It p.m. .", "It p.m.", "it p.m. .")] == [1, 0, 0]


def test_a_feature_that_only_gathers_a_result_does_not_unpack_the_forest():
    result = load("%start S\nS[T=[L=?l, R=?r]] -> S[T=?l] S[T=?r]\nS[T=a] -> 'a'").parse("a " * 21)
    assert result.count == 6564120420
    assert set(next(iter(result)).fstructure["T"]) == {"L", "R"}


def test_a_logic_expression_is_kept_as_text_with_a_warning():
    grammar = load("S[SEM=<\\x.bark(x)>] -> 'a'")
    assert "unevaluated" in grammar.warnings[0].cause
    assert next(iter(grammar.parse("a"))).fstructure["SEM"] == "<\\x.bark(x)>"


@pytest.mark.parametrize(
    ("line", "cause"),
    [
        ("S -> A[N=s", "never closed"),
        ("S A", "needs an arrow"),
        ("?x -> A", "not supported"),
        ("%include x", "only directive"),
    ],
)
def test_a_faulty_line_is_named(line, cause):
    with pytest.raises(lfg.GrammarError, match=cause) as caught:
        load(f"S -> 'a'\n{line}")
    assert caught.value.line == 2


@pytest.mark.parametrize(
    ("name", "sentences"),
    [
        ("feat0", ["dogs walk", "Kim likes children", "this dogs walk"]),
        ("feat1", ["you like cats", "who do you claim that you like", "rarely do you sing"]),
        ("german", ["ich folge den Katzen", "ich folge die Katze", "sie sehen den Hund"]),
        ("spanish1", ["los gatos andan", "Miguel adoró a Sara", "los gato anda"]),
        ("attachment", ["the man saw the dog in the park on a hill", "the men sees a dog"]),
    ],
)
def test_the_book_grammars_agree_with_nltk(shared, name, sentences):
    text = (shared / "corpus" / "nltk" / f"{name}.fcfg").read_text("utf-8")
    assert our_counts(text, sentences) == nltk_counts(text, sentences)


@pytest.mark.parametrize(("name", "how_many"), [("atis.cfg", 98), ("alvey.fcfg", 70)])
def test_the_recorded_counts(shared, name, how_many):
    """The benchmarks check the rest of Alvey."""
    path = shared / "corpus" / "nltk" / name
    text = path.with_name(f"{path.stem}_sentences.txt").read_text("latin-1")
    rows = re.findall(r"^(\d+) ?: (.*)$", text, re.MULTILINE)[:how_many]
    grammar = lfg.load(path)
    assert len(rows) == how_many
    assert [(str(grammar.parse(sentence).count), sentence) for _, sentence in rows] == rows
