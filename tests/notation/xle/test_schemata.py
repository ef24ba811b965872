"""Each kind of schema and designator."""

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from xle_grammars import causes, word, xle

from lfg.errors import GrammarError
from lfg.model.location import Location
from lfg.notation.xle.syntax import Compiler, Span, parse_rule, parse_schemata, parse_template

COUNTS = [
    ("(^A)=x(^ A)=y", 0),
    ("(^ A)=x (^ A)=c x (^ A)=C x", 1),
    ("(^ A)=c x", 0),
    ('(^ A)="c" x', 1),
    ("(^ A)=count (^ B)=C (^ D)=c", 1),
    ("(^ A)=+ (^ A)=c+ (^ B)=- (^ B)=c-", 1),
    ("(^ A)~=x (^ A)~=c x", 1),
    ("(^ A)=x (^ A)~=x", 0),
    ("(^ A)", 0),
    ("~(^ A) ~[(^ B) (^ C)] (^ B)=x", 1),
    ("~~(^ A)=x", 0),
    ("%x$(^ A) %x $c (^ A) ^ ~$ (^ A) (%x F)=y", 1),
    ("(^ A)={x y} x $c (^ A)", 1),
    ("(^ A) $ {x y}", 2),
    ("(^ A)=x (^ A) $c {x y} (^ A) ~$ {z}", 1),
    ("{(^ A)=x | (^ A)=y} {(^ B)=x}", 4),
    ("(^ A F)=x (^ A) << (^ B) (^ C) >> (^ A) (^ B F)=c x (^ C F)=c x", 1),
    ("(^ A PRED)='a' (^ B PRED)='b' (^ A) <h (^ B)", 0),
    ("(^ A F)=x (^ B F)=x (^ A) >s (^ B) (^ A) $<h>s (^ C)", 1),
    ("(^ PRED)='w<NULL (^SUBJ)>(^ OBJ)' (^ SUBJ PRED)='pro' (^ OBJ F)=it", 1),
    ("(^ PRED)='w<(^ SUBJ)>'", 0),
    ("(^ PRED)='pro' (^ PRED)='pro'", 0),
    ("(^ PRED)='%stem' (^ PRED FN)=c w", 1),
    ("(^ A)=+_ (^ A)=+_", 0),
    ("(^ A)=+_ (^ A)=c +_", 1),
    ("(^ A B F)=x (^ A* {B|C} G)=y", 4),
    ("(^ A F)=x (^ (A) G)=y", 2),
    ("%m $ (^ A) (%m F)=x (^ A $ F)=c x", 1),
    ("(^ A)=%x (A %x) ((A %x) B)=y (^ B)=c y", 1),
    ("(A ^)", 0),
    ("(^ A W)=+ (^ B F)=x (^ {A: ~(-> W); | B: (<- A)} G)=y", 1),
    ("(^ A)\\F = (^ B)\\F (^ A F)=x (^ B F)=y (^ A G)=z (^ B G)=c z", 1),
    ("(s::^ A)=x (^ A)=y (m::M* A)=z (o::* B)=z", 1),
    ("(s::^ A)=x (s::^ A)=y", 0),
    ("(* MOTHER) ~(* MOTHER LEFT_SISTER)", 1),
    ("@(CAT ^ {S X}) ~@(CAT ^ X) @(COMPLETE (^ A))", 1),
    ("@(CONCAT a `( %stem %R) (^ A)=%R (^ A)=c a`(w", 1),
    ("@(CONCAT %stem `# up %R) (^ PRED)='%R' (^ PRED FN)=c w`#up", 1),
]


@pytest.mark.parametrize(("schemata", "count"), COUNTS)
def test_counts(schemata, count):
    grammar = word(schemata)
    assert grammar.parse("w").count == count
    assert not causes(grammar)


def test_marks():
    result = word("{Bad $ o::* | (^ A)=x}").parse("w")
    assert (result.count, result.suboptimal) == (1, 1)


@pytest.mark.parametrize("stray", [",", "#", "§"])
def test_a_stray_character_is_skipped(stray):
    grammar = word(f"(^ A)=x {stray} (^ B)=y")
    assert dict(next(iter(grammar.parse("w"))).fstructure) == {"A": "x", "B": "y"}
    assert len(causes(grammar)) == 1


def test_a_value_as_an_attribute_is_a_choice_among_functions():
    def compiled(text):
        written = parse_schemata(Span(text, Location("f", 1)), print)
        return Compiler({}, "e", print, functions=lambda: ["A", "B"]).entry(written, "w")

    assert compiled("(^ (! F))=!") == compiled("{(! F)=c A (^ A)=! | (! F)=c B (^ B)=!}")


def test_an_error_has_its_place():
    with pytest.raises(GrammarError) as caught:
        parse_schemata(Span('"a\nb" (^ A) =', Location("f", 3, 9)), print)
    assert (caught.value.line, caught.value.column) == (4, 10)
    assert caught.value.cause == "a value is missing after `=`"


PIECES = "A P ^ ! * + ( ) [ ] { } | : ; , = =c $ ~ @ @T --> %x 'f<P>' \\ s:: #1 - & < ? (^ A) (P A)"


@settings(max_examples=300, derandomize=True, deadline=None)
@given(st.lists(st.sampled_from([*PIECES.split(), "(^ A)", "(P A)", "@(T P)"]), max_size=7))
def test_any_text_is_read_or_refused_with_a_place(pieces):
    text, at, said = " ".join(pieces), Location("f", 1), []

    def warn(cause, place):
        said.append(place.line)

    for head, parse in (("T(P) = ", parse_template), ("S --> ", parse_rule)):
        try:
            read = parse(Span(head + text, at), warn)
        except GrammarError as error:
            said.append(error.line)
        else:
            if parse is parse_rule:
                Compiler({}, "e", warn).rules([read])
            else:
                call = parse_schemata(Span("@(T x) @(T ^)", at), warn)
                Compiler({"T": read}, "e", warn).entry(call, "w")
    assert set(said) <= {1}


def test_a_value_names_an_attribute():
    lexicon = """v V * (^ PRED)='v<(^ OBL)>'.
        to P * (^ PRED)='to' (^ PCASE)=OBL. of P * (^ PRED)='of' (^ PCASE)=OBJ."""
    grammar = xle("S --> V P: (^ (! PCASE))=!.", "", lexicon)
    assert [grammar.parse(sentence).count for sentence in ("v to", "v of")] == [1, 0]


def test_a_path_in_a_template_may_call_another():
    grammar = word("@T (^ A B) =c b", "U = {B|C}. T = (^ A @U) = b ~(@U ^).")
    assert grammar.parse("w").count == 1
