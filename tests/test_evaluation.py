"""Executable f-structures, their page of the manual, and the question-answering example."""

import doctest
import runpy
from pathlib import Path

import pytest

import lfg
from lfg import FSet, FStructure, LFGError, Predicate
from lfg.evaluation import Interpreter

ROOT = Path(__file__).resolve().parents[1]


def structure(name, arguments=(), nonthematic=(), **attributes):
    f = FStructure(1)
    f.attributes.update(attributes, PRED=Predicate(name, tuple(arguments), tuple(nonthematic)))
    return f


def group(*members):
    f = FSet(2)
    f.members += members
    return f


def term(*arguments, f):
    return (f["PRED"].name, *arguments) if arguments else f["PRED"].name


TERMS = Interpreter(default=term)
A, B = structure("a"), structure("b")


def test_arguments_follow_the_semantic_form():
    f = structure("p", ["OBJ", "NULL", "OBL OBJ", "N"], ["SUBJ"], OBJ=B, N="3", SUBJ=FStructure(3))
    f.attributes["OBL"] = structure("to", OBJ=A)
    assert TERMS.evaluate(f) == ("p", "b", None, "a", "3")


def test_embedded_semantic_form():
    f = structure("p", SUBJ=A, OBJ=B)
    inner = Predicate("eat", ("OBJ",))
    f.attributes["PRED"] = Predicate("cause", ("SUBJ", "ARG2"), embedded=(("ARG2", inner),))
    interpreter = Interpreter({"eat": lambda x: f"eat {x}"}, default=term)
    assert interpreter.evaluate(f) == ("cause", "a", "eat b")


def test_a_shared_structure_is_evaluated_once_a_call():
    calls = []
    interpreter = Interpreter({"a": lambda: calls.append(1)}, default=term)
    interpreter.bind("q")(lambda *, f, evaluate: evaluate(f["TOPIC"]))
    f = structure("p", ["SUBJ", "XCOMP"], SUBJ=A, XCOMP=structure("q", TOPIC=A))
    interpreter.evaluate(f)
    assert len(calls) == 1
    interpreter.evaluate(f)
    assert len(calls) == 2


def test_sets():
    f = structure("p", ["SUBJ"], SUBJ=group(A, group(B, "c")))
    assert TERMS.evaluate(f) == ("p", ["a", ["b", "c"]])
    assert Interpreter(default=term, sets="+".join).evaluate(f) == ("p", "a+b+c")
    obliques = group(structure("to", OBJ=A), structure("to", OBJ=B))
    assert TERMS.evaluate(structure("p", ["OBL OBJ"], OBL=obliques)) == ("p", ["a", "b"])


def test_adjuncts_are_evaluated_only_on_request():
    f = structure("p", ADJUNCT=group(A, B))
    assert Interpreter({"p": lambda: 1}).evaluate(f) == 1
    asking = Interpreter({"p": lambda *, adjuncts: adjuncts}, default=term)
    assert asking.evaluate(f) == ["a", "b"]
    assert asking.evaluate(structure("p")) == []


def test_built_in_functions():
    interpreter = Interpreter({"p": max}, default=term)
    assert interpreter.evaluate(structure("p", ["SUBJ", "OBJ"], SUBJ=A, OBJ=B)) == "b"


@pytest.mark.parametrize(
    "f, message",
    [
        (structure("q"), "no function is bound to the predicate 'q'"),
        (structure("p"), "the function for 'p' cannot be called with 0 argument"),
        (structure("p", ["SUBJ"]), "'p<SUBJ>' has no SUBJ"),
        (structure("p", ["SUBJ"], SUBJ=FStructure(7)), "f7, a part of 'p<SUBJ>', has no semantic"),
    ],
)
def test_errors(f, message):
    with pytest.raises(LFGError, match=message):
        Interpreter({"p": lambda x: x}).evaluate(f)


def test_cycle():
    f = structure("p", ["COMP"])
    f.attributes["COMP"] = structure("q", ["OBJ"], OBJ=f)
    with pytest.raises(LFGError, match="itself: 'p<COMP>' -> 'q<OBJ>' -> 'p<COMP>'"):
        TERMS.evaluate(f)


def test_depth_is_a_limit():
    f = A
    for _ in range(2000):
        f = structure("p", ["COMP"], COMP=f)
    with pytest.raises(lfg.LimitError):
        TERMS.evaluate(f)


def test_a_function_keeps_its_own_exception():
    with pytest.raises(TypeError, match="len"):
        Interpreter({"a": lambda: len(1)}).evaluate(A)


def test_manual(monkeypatch):
    monkeypatch.chdir(ROOT)
    outcome = doctest.testfile("docs/evaluation.md", module_relative=False, encoding="utf-8")
    assert outcome.attempted and not outcome.failed


@pytest.fixture(scope="module")
def questions():
    return runpy.run_path(str(ROOT / "examples/questions.py"))


@pytest.mark.parametrize(
    "question, answer",
    [
        ("Did Woolf write Ulysses?", "No"),
        ("Was Emma written by Austen?", "Yes"),
        ("Who was Emma written by?", "Austen"),
        ("When was Orlando published?", "1928"),
        ("How many authors wrote a novel before 1900?", "2"),
        ("Which novels did the author who wrote Bestiario write?", "Rayuela"),
        ("¿Escribió Borges Ficciones?", "Sí"),
        ("¿Cuántas novelas escribió Austen?", "2"),
        ("¿Qué libros publicó Joyce antes de 1920?", "Exiles"),
        ("¿Qué novelas escribió el autor que escribió Emma?", "Emma, Persuasion"),
    ],
)
def test_answers(questions, question, answer, capsys):
    questions["main"]([question])
    assert capsys.readouterr().out == f"{answer}\n"


@pytest.mark.parametrize(
    "question, reason",
    [
        ("What did Austen not write?", "NEG"),
        ("Did Austen write every novel?", '"every"'),
        ("Who wrote Hamlet?", '"Hamlet"'),
        ("Austen wrote Emma.", "no question"),
        ("¿Escribirá Borges una novela?", "the past"),
    ],
)
def test_refusals(questions, question, reason):
    with pytest.raises(SystemExit, match=f"I cannot answer that: .*{reason}"):
        questions["main"]([question])


def test_demonstration(questions, capsys):
    questions["main"]([])
    output = capsys.readouterr().out
    assert "¿Quién escribió Rayuela?  Cortázar" in output and output.count("cannot answer") == 1
