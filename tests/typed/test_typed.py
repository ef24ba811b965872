"""Typed grammars. The examples follow Aarne Ranta's slides of 1998."""

import json
from functools import cache
from itertools import islice
from pathlib import Path

import pytest
from click.testing import CliRunner
from hypothesis import given, settings
from hypothesis import strategies as st

import lfg
from lfg import typed
from lfg.cli import main

LANGUAGES = ["english", "french", "spanish"]
bundled = cache(typed.load)


def own(folder, text):
    (folder / "own.typed").write_text(text, "utf-8")
    return typed.load(folder / "own.typed")


@pytest.mark.parametrize(
    "versions",
    [
        ("a line is vertical", "une droite est verticale", "una recta es vertical"),
        (
            "there exists a number x such that x is even and x is prime",
            "il existe un nombre x tel que x soit pair et x soit premier",
            "existe un número x tal que x es par y x es primo",
        ),
        (
            "if it is not the case that a line is vertical "
            "then the point is distinct from the point",
            "s'il n'est pas vrai qu'une droite soit verticale alors le point est distinct du point",
            "si no es cierto que una recta sea vertical entonces el punto es distinto del punto",
        ),
        (
            "if a line contains a point then it does not lie outside it",
            "si une droite contient un point alors il n'est pas extérieur à elle",
            "si una recta contiene un punto entonces él no es exterior a ella",
        ),
        (
            "for every line y, y is parallel to y",
            "pour toute droite y, y est parallèle à y",
            "para toda recta y, y es paralela a y",
        ),
    ],
)
def test_translation_goes_every_way(versions):
    for source, sentence in zip(LANGUAGES, versions, strict=True):
        for target, translation in zip(LANGUAGES, versions, strict=True):
            assert bundled(source).translate(sentence, bundled(target)) == [translation]


@settings(max_examples=25)
@given(st.integers(0, 10**6))
def test_a_generated_tree_comes_back_in_each_language(seed):
    for tree in islice(bundled("english").generate(seed=seed), 2):
        for grammar in map(bundled, LANGUAGES):
            assert str(grammar.type_of(tree)) == "SI"
            assert tree in grammar.parse(grammar.linearize(tree))


@pytest.mark.parametrize(
    ("sentence", "kind", "cause"),
    [
        ("a point is vertical", "type", "type V1(Ln), but PredV1 needs V1(Pt)"),
        ("x is even", "type", "x is no function and no bound variable"),
        ("there exists a line x such that x is even", "type", "needs V1(Ln)"),
        ("all line is vertical", "form", "all lines are vertical"),
        ("an line is vertical", "form", '"a line'),
        ("a line is", "no-tree", "ends"),
        ("a circle is vertical", "unknown-word", "circle"),
    ],
)
def test_rejections(sentence, kind, cause):
    result = bundled("english").parse(sentence)
    assert (result.status, result.count, result.failure.kind) == ("rejected", 0, kind)
    assert cause in result.failure.message


def test_capitals_stops_and_curly_apostrophes():
    assert bundled("french").parse("Il n’est pas vrai qu’une droite soit verticale.").count == 1


def test_the_first_tree_of_billions_comes_at_once():
    assert bundled("english").parse(" and ".join(["a line is vertical"] * 22))


def test_time_is_a_limit_and_no_rejection():
    result = bundled("english").parse(" and ".join(["a line is vertical"] * 22), timeout=0.05)
    assert (result.count, result.status) == (None, "limit")


def test_permutation_reduplication_and_suppression(tmp_path):
    grammar = own(
        tmp_path,
        """Categories NP, CN, A1
        Mod : (X:CN)(Y:A1(X))CN - "Y X" ; Univ : (X:CN)NP(X) - "X kuin X" ;
        Def : (X:CN)(Y:NP(X))NP(X) - "the X" ; Un : (X:CN)NP(X) - "a/an X" ;
        Ln : CN - "line" ; Pt : CN - "point" ; Odd : A1(Ln) - "odd" """,
    )
    assert list(map(str, grammar.parse("an odd line"))) == ["Un(Mod(Ln,Odd))"]
    assert list(map(str, grammar.parse("odd line kuin odd line"))) == ["Univ(Mod(Ln,Odd))"]
    assert "copies differ" in grammar.parse("line kuin point").failure.message
    assert list(map(str, grammar.parse("the line"))) == ["Def(Ln,?)"]
    assert grammar.linearize("Def(?, Un(Pt))") == "the point"
    assert str(grammar.type_of("Un(Mod(?, Odd))")) == "NP(Mod(Ln,Odd))"


def test_a_tolerant_parse_corrects_the_slides_sentence(tmp_path):
    grammar = own(
        tmp_path,
        """Categories S, NP, A, CN
        Parametres Gen(g,masc,fem), Num(n,sg,pl), Mod(m,ind,subj)
        Operations
        s(Num) = \\_,s ; eux(Gen,Num) = x,x,se,ses ; tout(Gen) = tous,toutes ; e(Gen) = _,e ;
        etre(Num,Mod) = est,soit,sont,soient
        Peut : (A:S)S - "il se peut que/qu' A(subj)" ;
        Pred : (Q:NP)(F:A)S - (m)"Q etre(Num(Q),m) F(Gen(Q),Num(Q))" ;
        Amoureux : (Q:NP)A - (g,n)"amoureu+eux(g,n) de/d' Q" ;
        Tous : (A:CN)NP - "tout(Gen(A)) les A(pl)" - Gen(A),pl ;
        Un : (A:CN)NP - "un+e(Gen(A)) A(sg)" - Gen(A),sg ;
        Femme : CN - (n)"femme+s(n)" - fem ; Homme : CN - (n)"homme+s(n)" - masc""",
    )
    assert grammar.correct("il se peut que tous les femmes sont amoureux de un homme") == [
        "il se peut que toutes les femmes soient amoureuses d'un homme"
    ]


@pytest.mark.parametrize(("first", "language", "warnings"), [(0, "english", 0), (1, "french", 2)])
def test_the_slides_load_as_printed(shared, tmp_path, first, language, warnings):
    slides = (shared / "papers/ranta-functional-format.txt").read_text("utf-8").split("Categories ")
    grammar = own(tmp_path, "Categories " + slides[1 + first])
    tree = "Ind(NegS(PredV1(?,Un(Pt),PredA1(?,ComplA2(?,?,DiPt,Un(?))))))"
    assert grammar.linearize(tree) == bundled(language).linearize(tree)
    assert len(grammar.warnings) == warnings


@pytest.mark.parametrize(
    ("line", "cause"),
    [
        ('F : T - "a"', "T is no category"),
        ('F : (A:S)S - "A(n)"', "n is no value"),
        ('F : (A:S)S - "A(Num(A))"', "no inherent Num"),
        ('F : (A:S)S - "A+s"', "not the argument A"),
        ('F : S - "tabel(sg)"', "no argument or operation"),
        ('F : (A:(x:S)S)S - "A"', "must show x"),
        ("t(Num) = a", "needs 2 forms"),
        ('G : S - "b"', "defined twice"),
        ("F : S -", "a pattern in double quotes"),
        pytest.param("F : S" + "(S" * 50_000, "nest", id="nesting"),
    ],
)
def test_a_faulty_file_names_line_and_cause(tmp_path, line, cause):
    with pytest.raises(lfg.GrammarError, match=cause) as caught:
        own(tmp_path, f'Categories S\nParameters Num(n,sg,pl)\nG : S - "g" ;\n{line}')
    assert caught.value.line == 4


FRENCH = (Path(typed.__file__).parent / "grammars/french.typed").read_text("utf-8")


@settings(max_examples=60)
@given(st.randoms(use_true_random=True))
def test_a_damaged_file_loads_or_raises_our_error(tmp_path_factory, random):
    start = random.randrange(len(FRENCH))
    junk = "".join(random.choices([*'(),:;"-+/_=? \n', "A", "S", "sg", "x"], k=random.randrange(3)))
    text = FRENCH[:start] + junk + FRENCH[start + random.randrange(6) :]
    try:
        grammar = own(tmp_path_factory.mktemp("damaged"), text)
    except lfg.GrammarError as error:
        assert error.file and error.cause
    else:
        for tree in islice(grammar.generate(seed=0), 2):
            assert grammar.parse(grammar.linearize(tree)).status in ("parsed", "rejected")


def run(*arguments):
    return CliRunner().invoke(main, ["typed", *arguments])


def test_the_commands():
    wrong = run("translate", "--from", "english", "--to", "french", "a point is vertical")
    assert (wrong.exit_code, wrong.stdout) == (1, "") and "type error" in wrong.stderr
    tree = run("generate", "-g", "spanish", "-n", "1").stdout.strip()
    sentence = run("linearize", "-g", "french", tree).stdout.strip()
    answer = json.loads(run("parse", "-g", "french", "-f", "json", sentence).stdout)
    assert {"tree": tree} in answer["analyses"] and answer["count"] == len(answer["analyses"])
    many = " and ".join(["a line is vertical"] * 22)
    assert len(run("parse", "-g", "english", "-n", "1", many).stdout.splitlines()) == 1
    assert run("linearize", "-g", "french", "Un(Vert)").exit_code == 1
    assert run("linearize", "-g", "french", "Un(").exit_code == 2
