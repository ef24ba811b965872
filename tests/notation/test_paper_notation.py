import re
from pathlib import Path as File

import pytest

from lfg.errors import GrammarError
from lfg.model.designators import Atom, InsideOut, Meta, Path, SemanticForm, Step, path
from lfg.model.ranking import Rank, Ranking
from lfg.model.regular import Choice, Repeat, Sequence, Shuffle, leaves
from lfg.model.rules import EMPTY, Daughter
from lfg.model.schemata import Disjunction, Existential, Mark, Negation, Operator, Relation
from lfg.notation import read_grammar

UP, DN = Meta.UP, Meta.DOWN


@pytest.fixture
def load(tmp_path):
    def load(grammar, lexicon=""):
        (tmp_path / "g.gram").write_text(grammar, encoding="utf-8")
        (tmp_path / "l.lex").write_text(lexicon, encoding="utf-8")
        return read_grammar(tmp_path / "g.gram", [tmp_path / "l.lex"])

    return load


@pytest.fixture
def schemata(load):
    return lambda text, more="": load(f"s -> a ({text}); {more}").rules[0].daughters.schemata


def entries(grammar, word):
    return list(grammar.lexicon.entries(word))


def equals(left, right):
    return Relation(Operator.EQUALS, left, right)


def test_figure_6(load):
    # Blanco and Duboué, Figure 6.
    grammar = load(
        "np -> n (up = dn); s -> np ((up subj) = dn) vp (up = dn)",
        "John n (pred='JOHN <>', pers=3); sees v (pred='SEE <SUBJ OBJ>', time=PRES)",
    )
    assert grammar.start == "s"
    assert grammar.rules[1].daughters.items[0].schemata == (equals(path(UP, "SUBJ"), DN),)
    assert entries(grammar, "sees")[0].schemata == (
        equals(path(UP, "PRED"), SemanticForm("SEE", (path(UP, "SUBJ"), path(UP, "OBJ")))),
        equals(path(UP, "TIME"), Atom("PRES")),
    )


@pytest.mark.parametrize(
    "word",
    ["start", "include", "lexicon", "class", "template", "macro", "in", "e", "up", "dn", "c"]
    + ["mark", "not", "NULL", "governable", "él", "3", "किताब", "猫", "ε"],
)
def test_no_word_is_reserved(load, word):
    grammar = load(f"{word} -> {word} ((up {word}) = dn;)", f"{word} {word} ((up {word})=x,)")
    assert grammar.rules[0].category == grammar.rules[0].daughters.category == word
    assert grammar.rules[0].daughters.schemata == (equals(path(UP, word.upper()), DN),)
    assert [entry.category for entry in entries(grammar, word)] == [word]
    if word not in ("up", "dn"):
        grammar = load("s -> n ()", f"w n ({word}={word}; {word}={word})")
        assert (
            entries(grammar, "w")[0].schemata == (equals(path(UP, word.upper()), Atom(word)),) * 2
        )


@pytest.mark.parametrize(
    "rules, start",
    [("a -> S; S -> a", "S"), ("a -> x; b -> a b", "b"), ("a -> x; b -> x", "a")]
    + [("start a; s -> a; a -> x", "a")],
)
def test_start(load, rules, start):
    assert load(rules).start == start


def test_daughters(load):
    a, b = (Daughter(category, default_head=True) for category in "ab")
    rules = load("s -> a b (); s -> ; s -> {a | b}* a{1,3}; s -> [a, b?]; s -> e").rules
    assert [rule.daughters for rule in rules] == [
        Sequence((a, Daughter("b"))),
        Sequence(()),
        Sequence((Repeat(Choice((a, b)), 0, None), Repeat(a, 1, 3))),
        Shuffle((a, Repeat(b, 0, 1))),
        Daughter(EMPTY),
    ]


def test_macros(load):
    grammar = load("@P(C, F) -> C ((up F) = dn) C; @O -> x y; s -> @P(np, obj) @P([a b], q) @O?")
    daughters = list(leaves(grammar.rules[0].daughters))
    assert [d.category for d in daughters] == ["np", "np", "a", "b", "a", "b", "x", "y"]
    assert daughters[0].schemata == (equals(path(UP, "OBJ"), DN),)
    assert daughters[3].schemata == (equals(path(UP, "Q"), DN),) and daughters[3].site
    assert daughters[4].default_head and not daughters[3].default_head


@pytest.mark.parametrize(
    "text, meaning",
    [
        ("((↑ a) b) = ↓", equals(path(UP, "A", "B"), DN)),
        ("(up a) =c +", Relation(Operator.CONSTRAINS, path(UP, "A"), Atom("+"))),
        ("(up a)=cat", equals(path(UP, "A"), Atom("cat"))),
        ("(up a) = +_", equals(path(UP, "A"), Atom("+", True))),
        ("(up a) ≠ “b c”", Negation((equals(path(UP, "A"), Atom("b c")),))),
        ("~(up a)", Negation((Existential(path(UP, "A")),))),
        ("~(dn in (up a))", Negation((Relation(Operator.MEMBER, DN, path(UP, "A")),))),
        ("{up = dn}", Disjunction(((equals(UP, DN),), ()))),
        ("(a $ up)", Existential(InsideOut(Sequence((Step("A"), Step("$"))), UP))),
        ("Rare in o::*", Mark("Rare")),
        ("@MARK(Rare)", Mark("Rare")),
        (
            "(up a[(-> b)]*) = dn",
            equals(
                Path(
                    UP,
                    Sequence(
                        (Repeat(Step("A", (Existential(path(Meta.STEP_VALUE, "B")),)), 0, None),)
                    ),
                ),
                DN,
            ),
        ),
        (
            "(up p) = ‘seem⟨NULL, (↑ xcomp)⟩ subj’",
            equals(
                path(UP, "P"),
                SemanticForm("seem", (Meta.NULL, path(UP, "XCOMP")), (path(UP, "SUBJ"),)),
            ),
        ),
    ],
)
def test_schemata(schemata, text, meaning):
    assert schemata(text) == (meaning,)


def test_parameters_in_every_position(schemata):
    template = "T(P, F, B, S) = (B F) = P, pred = 'P<F>', S"
    found = schemata("@T(go, obl, (dn x), (up y) = z)", template)
    assert found == schemata("(dn x obl) = go, (up pred) = 'go<OBL>', (up y) = z")
    assert found[0].origin.caller.column == 9


def test_rewrites(schemata):
    passive = "P(F) = { F | F, (up obj) --> (up subj), { subj --> NULL | subj --> obl } }"
    (found,) = schemata("@P([(up pred) = 'v<SUBJ OBJ>', (up obj n) = x])", passive)
    assert found.alternatives[1:] == (
        schemata("(up pred) = 'v<NULL SUBJ>', (up subj n) = x"),
        schemata("(up pred) = 'v<OBL SUBJ>', (up subj n) = x"),
    )


def test_governable_sees_through_templates(load):
    lexicon = "A(F, G) = pred = '%stem<F>', x = G; B(F) = @A(F, no); u v @B(poss); w v @B(goal)"
    governable = load("s -> v", lexicon).governable
    assert {"POSS", "GOAL"} <= set(governable) and not {"NO", "F"} & set(governable)
    assert load("governable subj OBL-*; s -> v").governable == ("SUBJ", r"OBL\-.*")


def test_optimality_order(load):
    assert load("optimality Off NOGOOD *Bad STOPPOINT (A +B); s -> a").ranking == Ranking(
        (Rank(("Bad",), frozenset(), frozenset({"Bad"}), 1), Rank(("A", "B"), frozenset("B"))),
        frozenset({"Off"}),
    )


def test_includes_are_relative_and_read_once(load, tmp_path):
    (tmp_path / "d").mkdir()
    (tmp_path / "d/a.gram").write_text('include "../g.gram"; lexicon "*.lex";')
    (tmp_path / "d/b.lex").write_text('include "b.lex"; w, "a b" n @T | v')
    grammar = load('include "d/a.gram"; s -> n; T = x = %stem')
    assert [entry.category for entry in entries(grammar, "w")] == ["n", "v"]
    assert entries(grammar, "a b")[0].schemata == (equals(path(UP, "X"), Atom("a b")),)


def test_inflection_classes(load):
    manual = (File(__file__).parents[2] / "docs/notation.md").read_text(encoding="utf-8")
    grammar = load("s -> v; TRANS = pred = '%stem<SUBJ OBJ>'", manual.split("```")[-2])
    forms = "try tries tried run runs ran pierdo perdemos"
    assert set(grammar.lexicon.forms) == set(forms.split())
    (ran,) = entries(grammar, "ran")
    assert [schema.right.name for schema in ran.schemata] == ["run", "past"]
    assert [entry.category for entry in entries(grammar, "tried")] == ["v", "vpart"]


@pytest.mark.parametrize(
    "grammar, lexicon, place, cause",
    [
        ("s -> np ((up subj) = dn vp;\nvp -> v", "", (1, 9), "never closed"),
        ("s -> np vp\nvp -> v", "", (1, 11), "`;` is missing before the rule for vp"),
        ("start s\ns -> v", "", (1, 8), "`;` is missing before the rule for s"),
        ("s np vp", "", (1, 1), "`->` is missing"),
        ("s -> a ((up x) dn)", "", (1, 16), "`=` or `,` is missing"),
        ("s -> a ((up x) = )", "", (1, 16), "value is missing"),
        ("s -> det (adj) n", "", (1, 11), "write adj?"),
        ("s -> a.", "", (1, 7), "ends with `;`"),
        ("start x; s -> a", "", (1, 7), "no rule for the start"),
        ('include "no.gram"; s -> a', "", (1, 9), "no file"),
        ("s -> @M; @M -> @M", "", (1, 16), "calls itself"),
        ("s -> a; A = @B; B = @A", "", (1, 9), "A calls B calls A"),
        ("s -> a", "a n (x=y)\nb n (x=y)", (1, 10), "`;` is missing before the entry for b"),
        ("s -> a", "a n\nb n (x=y)", (1, 4), "`;` is missing before the entry for b"),
        ("s -> a", "a n (pred='a)", (1, 11), "no closing quote"),
        ("s -> a", "a (x=y)", (1, 3), "category"),
        ("s -> a", "a n @NUON; NOUN = x=y", (1, 5), "did you mean NOUN"),
        ("s -> a", "T(P) = x=P;\na n @T", (2, 5), "takes 1 argument"),
        ("s -> a", "T(P) = P;\na n @T(x)", (1, 8), "l.lex:2"),
        ("s -> a", "a n nouns", (1, 5), "class nouns is not defined"),
    ],
)
def test_faults(load, grammar, lexicon, place, cause):
    with pytest.raises(GrammarError, match=re.escape(cause)) as caught:
        load(grammar, lexicon)
    assert (caught.value.line, caught.value.column) == place
    assert str(caught.value).endswith("^")


def test_the_manual_loads(load, tmp_path):
    manual = (File(__file__).parents[2] / "docs/notation.md").read_text(encoding="utf-8")
    grammar, lexicon, macros, every_rule, templates, *_ = manual.split("```")[1::2]
    (tmp_path / "small.lex").write_text(lexicon)
    assert len(load(grammar + macros + templates).rules) == 5
    assert len(load(grammar + every_rule).rules) == 4
    table = manual[manual.index("## Schemata") : manual.index("**Semantic forms**")]
    for example in re.findall(r"^\| `(.*?)`", table, re.MULTILINE):
        text = re.sub(r"\b[STU]\b", "up = dn", example.replace("\\|", "|"))
        assert entries(load("s -> n", f"w n ({text})"), "w")[0].schemata
