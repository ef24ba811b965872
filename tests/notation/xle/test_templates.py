"""Templates, their arguments, and lexical rules."""

import pytest
from xle_grammars import causes, word

PASSIVE = "P(F) = {F | F (^ OBJ)-->(^ SUBJ) {(^ SUBJ)-->NULL | (^ SUBJ)-->(^ OBL)}}."
SEE = "@(P (^ PRED)='see<(^ SUBJ)(^ OBJ)>') (^ SUBJ PRED)='x'"


@pytest.mark.parametrize(
    ("templates", "schemata", "count"),
    [
        ("T = (^ A)=x.", "@T @ T @(T) (^ A)=c x", 1),
        ("T (F V) = (^ F)=V.", "@(T A +) (^ A)=c +", 1),
        ("T(A B) = (^ A)=B.", "@(T B A) (^ B)=c A", 1),
        ("T(C) = (^ A)=C (^ B)=C.", "@(T x) (^ A)=c x (^ B)=c x", 1),
        ("T(S D V) = S D=V.", "@(T (^ A)=x (^ B) y) (^ A)=c x (^ B)=c y", 1),
        ("T(D) = (D B)=x.", "@(T (^ A)) (^ A B)=c x", 1),
        ("T(F D) = (F D).", "(^ A)=%x (%x G)=y @(T A %x) ~@(T B %x)", 1),
        ("T(P F) = (^ PRED)='P<(^ F)>'.", "@(T %stem OBJ) (^ OBJ PRED)='x' (^ PRED FN)=c w", 1),
        ("IF(P Q) = {~P | ~~P Q}.", "(^ A)=x @(IF (^ A)=x [(^ B)=y (^ C)=z]) (^ C)=c z", 1),
        ("T(P Q) = @(U {P | Q}) @(U {P}). U(S) = S.", "@(T (^ A)=x (^ B)=y)", 4),
        ("T(F) = (^ F G)=x.", "@(T {A|B})", 2),
        ("GF = {A | B}. PATH = C* @GF.", "(^ @PATH G)=x", 2),
        ("T(V) = {V=x (^ A)=1 | V~=x (^ A)=2}.", "@(T x) (^ A)=c 1", 1),
        ("T = (%x A)=y.", "@T (%x A)=z", 0),
        ("N(P) = (^ A)=P. T(N) = @(N N).", "@(T x) (^ A)=c x", 1),
        (PASSIVE, SEE, 1),
        (PASSIVE, SEE + " (^ OBJ PRED)='y'", 1),
        (PASSIVE, SEE + " (^ OBL PRED)='y'", 1),
        ("T(F) = F (^ A)-->(^ B).", "@(T [(^ A N)=x (^ C A)=y]) (^ B N)=c x (^ C A)=c y ~(^ A)", 1),
        ("T(F) = F (^ A)-->(^ B). U(F) = F (^ B)-->(^ C).", "@(U @(T (^ A)=x)) (^ C)=c x", 1),
    ],
)
def test_counts(templates, schemata, count):
    grammar = word(schemata, templates)
    assert grammar.parse("w").count == count
    assert not causes(grammar)


@pytest.mark.parametrize(
    ("schemata", "count", "cause"),
    [
        ("@NONE ~@NONE", 1, "the template NONE is not defined"),
        ("@(OT-MARK Bad)", 1, "the template OT-MARK is not defined"),
        ("@(T x y)", 1, "takes 1 argument, but is given 2"),
        ("@LOOP", 0, "calls itself"),
    ],
)
def test_a_faulty_call_warns(schemata, count, cause):
    grammar = word(schemata, "T(V) = (^ A)=V. LOOP = (^ A)=x @LOOP.")
    assert grammar.parse("w").count == count
    assert cause in causes(grammar)[0]
