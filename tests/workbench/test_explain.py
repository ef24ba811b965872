"""Explanations name the words and the lines at fault."""

import json
from pathlib import Path

import pytest
from click.testing import CliRunner

import lfg
from grammars import grammar
from lfg.cli import main

RULES = """optimality Low;
s -> np ((up subj) = dn) vp;
np -> det? n pp (dn in (up adjunct), @MARK(Low))*;
vp -> v np ((up obj) = dn)? pp (dn in (up adjunct))*;
pp -> p np ((up obj) = dn);
"""
WORDS = """NUM(N) = num = N;
the det (def = +);
dog n (pred = 'dog') @NUM(sg);
dogs n (pred = 'dog') @NUM(pl);
barks v (pred = 'bark<SUBJ>', (up subj num) = sg);
bark v (pred = 'bark<SUBJ>', ~[(up subj num) =c sg, (up subj def) =c +]);
sees v (pred = 'see<SUBJ OBJ>');
howls v (pred = 'howl<SUBJ>', (up subj def) =c +);
near p (pred = 'near<OBJ>');
cat n (pred = 'cat');
cat n (pred = 'cat');
"""


def explained(sentence):
    return lfg.explain(grammar(RULES, WORDS).parse(sentence))


def places(finding):
    return [[f"{Path(p.file).suffix}:{p.line}" for p in d.places] for d in finding.details]


def test_a_clash_has_both_values_with_their_entries_and_templates():
    finding = explained("dogs barks").findings[0]
    assert finding.message == 'SUBJ NUM cannot be both pl from "dogs" and sg from "barks"'
    assert places(finding) == [[".lex:4", ".lex:1"], [".lex:5"], [".gram:2"]]


@pytest.mark.parametrize(
    ("sentence", "kind", "words", "lines"),
    [
        ("dog sees", "incomplete", ["see<SUBJ, OBJ>", "OBJ"], [".lex:7"]),
        ("dog barks dogs", "incoherent", ["bark<SUBJ>", "OBJ"], [".lex:5", ".gram:4"]),
        ("dog howls", "constraint", ["no SUBJ DEF"], [".lex:8", ".lex:3"]),
        ("the dog bark", "constraint", ['sg from "dog"'], [".lex:6", ".lex:3", ".lex:2"]),
    ],
)
def test_other_faults_have_their_provenance(sentence, kind, words, lines):
    finding = explained(sentence).findings[0]
    assert finding.kind == kind and all(word in finding.message for word in words)
    assert [trail[0] for trail in places(finding)] == lines


def test_no_tree_says_how_far_what_was_expected_and_the_pieces():
    text = str(explained("the dog near barks"))
    assert '"barks" (word 4)' in text
    assert "expected np, by the rule for pp" in text
    assert "[np the dog] [p near] [vp barks]" in text


@pytest.mark.parametrize(("typed", "meant"), [("teh", "the"), ("dógs", "dogs"), ("barkz", "barks")])
def test_an_unknown_word_gets_the_nearest_known_one(typed, meant):
    (finding,) = explained(f"dog {typed}").findings
    assert f'did you mean "{meant}"' in [detail.text for detail in finding.details]


def test_analyses_show_only_their_differences_and_marks():
    (finding,) = explained("dogs sees dog near the dog").findings
    assert "marks rank it lower" in finding.message
    assert [detail.text for detail in finding.details] == [
        'only 1: "sees" ADJUNCT has "near"',
        'only 2: "dog" (word 3) ADJUNCT has "near"',
        "only 2: the dispreferred mark Low",
    ]


def test_a_repeated_f_structure_is_traced_to_its_entries():
    (finding,) = explained("cat barks").findings
    assert finding.kind == "duplicate"
    assert sorted(places(finding)) == [[".lex:10"], [".lex:11"]]


def test_billions_of_failing_trees_have_one_reason():
    explanation = explained("dogs barks" + " near the dog" * 25)
    assert [finding.kind for finding in explanation.findings] == ["clash"]


@pytest.mark.parametrize(
    ("sentence", "status", "kinds"), [("dogs sleeps", 1, ["clash"]), ("Kim sleeps", 0, [])]
)
def test_the_command_prints_json(sentence, status, kinds):
    files = Path(__file__).parents[2] / "examples" / "control"
    call = ["explain", "-g", f"{files}.gram", "-l", f"{files}.lex", "-f", "json", sentence]
    outcome = CliRunner().invoke(main, call)
    assert outcome.exit_code == status
    assert [finding["kind"] for finding in json.loads(outcome.stdout)["findings"]] == kinds


def test_two_heads_point_at_the_daughters_that_join_them():
    loaded = grammar(RULES.replace("np ((up obj) = dn)?", "np?"), WORDS)
    finding = lfg.explain(loaded.parse("dog sees dogs")).findings[0]
    assert finding.details[-1].text == 'the np "dogs" shares the f-structure of its vp'
    assert places(finding)[-1] == [".gram:4"]


def test_a_missing_control_equation_names_the_control_verb():
    loaded = grammar(
        "s -> n ((up subj) = dn) v v ((up xcomp) = dn);",
        "Kim n (pred='Kim'); can v (pred='can<SUBJ XCOMP>'); swim v (pred='swim<SUBJ>');",
    )
    assert '"can" shares none' in loaded.parse("Kim can swim").failure.message


def test_a_word_out_of_place_shows_where_it_could_stand():
    assert "p stands in the rule for pp" in str(explained("near dog barks"))


def test_a_phrase_that_is_joined_to_nothing():
    loaded = grammar(RULES.replace("np ((up obj) = dn)?", "np ((dn case) = acc)?"), WORDS)
    finding = lfg.explain(loaded.parse("dog sees dogs")).findings[0]
    assert finding.details[-1].text == 'nothing joins the np "dogs" to its vp'
    assert places(finding)[-1] == [".gram:4"]
