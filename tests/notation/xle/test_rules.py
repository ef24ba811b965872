"""Right sides, macros and complex categories."""

import pytest
from xle_grammars import causes, xle

EVERY = " METARULEMACRO(_CAT _BASECAT _RHS) = "
RULES = [
    ("S-->A B.", {"a b": 1, "b a": 0}),
    ("S --> {A | B} (C).", {"a": 1, "b c": 1, "c": 0}),
    ("S --> A* B+ [C D]#1#2.", {"b c d": 1, "a a b b c d c d": 1, "a c d": 0, "b c d c d c d": 0}),
    ("S --> A#2#*.", {"a": 0, "a a a": 1}),
    ("S --> A B*, C D.", {"a b c b d": 1, "c a d": 0}),
    ("S --> A: (^ X)=!;, B: (^ Y)=!.", {"a b": 1, "b a": 1}),
    ("S --> [A B] / C.", {"c a c c b": 1, "b a": 0}),
    ("S --> A ? B.", {"a c b": 1, "a b": 0}),
    ("S --> {A|B}+ & ?* B.", {"a b": 1, "b a": 0}),
    ("S --> {A|B}+ - A A.", {"a b": 1, "a a": 0}),
    ("S --> {A|B}+ & ~[A B].", {"a b": 0, "b a": 1}),
    ("S --> A \\{A|S}.", {"a b": 1, "a a": 0}),
    ("S --> [A, B, C] & A < B.", {"a c b": 1, "b c a": 0}),
    ("S --> [A, B, C] & A > B.", {"a c b": 0, "b c a": 1}),
    ("S --> A: (^ X)=1; B: (! X)=2.", {"a b": 1}),
    ("S --> A: (! X)=1 ^=!; Y: (^ Z)=1. Y --> B: (^ X)=2.", {"a b": 0}),
    ("S --> e: (^ X)=1; A: (^ X)=c 1; | e B.", {"a": 1, "b": 1}),
    ("S --> X B. X --> (A).", {"a b": 1, "b": 0}),
    ("S --> {(A) B: ^=! | B: ^=!}.", {"b": 2}),
    ("S --> {A* B | B A*}.", {"b": 1}),
    ("S --> {(A) | (B)} C.", {"c": 1}),
    ("S --> N'. N' --> A.", {"a": 1}),
    ("S --> X @X. X = {A | B}.", {"a b": 1, "a": 0}),
    ("S --> X: (^ F)=1. X = {A: (^ F)=2 | B}.", {"a": 0, "b": 1}),
    ("S --> @(TWO A). TWO(_C) = _C: ! $ ^; C _C: ! $ ^.", {"a c a": 1, "a c b": 0}),
    ("S --> @(TWO {A|B}). TWO(_C) = _C _C.", {"a b": 1, "a c": 0}),
    ("S --> @(M A: (^ F)=1; [B C]). M(X Y) = @(N [Y X]). N(Z) = Z.", {"b c a": 1, "a b c": 0}),
    ("S --> @(M A (^ F)=1) B: (^ F)=c 1. M(X Y) = X: Y.", {"a b": 1}),
    ("S --> @X C. X --> A B.", {"a b c": 1}),
    ("S --> A: (^ @GF)=!. GF = {X | Y}.", {"a": 2}),
    (
        "S --> X Y. X --> A. Y --> B." + EVERY + "{_RHS | e: _CAT $c {X}; _CAT C _CAT}.",
        {"a b": 1, "a c a b": 1, "a b c b": 0},
    ),
    ("S --> X[p]. X[p] --> A." + EVERY + "{_RHS | e: _BASECAT ~$ {S}; B}.", {"a": 1, "b": 1}),
    ("S --> X[p] X[q]. X[_f $ {p q}] --> A (B: _f = q).", {"a a b": 1, "a b a": 0}),
    ("S --> X[+p, -q]. X[_f $ {+p}, _g ${-q r}] --> Y[_g]. Y[-q] --> A. Y[r] --> B.", {"a": 1}),
    ("S --> X[p]. X[_f] --> Y[_f]. Y[p] --> A. Y[q] --> B.", {"a": 1, "b": 0}),
    ("S --> @X[q]. X[_f $ {p q}] = {A: _f = p | B: _f ~= p}.", {"a": 0, "b": 1}),
]


@pytest.mark.parametrize(("rules", "counts"), RULES)
def test_counts(rules, counts):
    grammar = xle(rules)
    assert {sentence: grammar.parse(sentence).count for sentence in counts} == counts
    assert not causes(grammar)


@pytest.mark.parametrize(
    ("rule", "cause"),
    [
        ("X --> (A.", "this `(` has no `)`"),
        ("X --> A: ^=! B: ^=!.", "a `;` must end the schemata"),
        ("X --> A (^ F)=!.", "schemata follow a category and a colon"),
        ("X --> A#3#1.", "the smaller count"),
        ("X --> A: ^=!, (^ F)=x; B.", "stray character ,"),
        ("X --> A § B.", "stray character §"),
        ("X --> @NONE A.", "the macro NONE is not defined"),
        ("X --> M. M = A M.", "calls itself"),
        ("X --> A: (^ (! PCASE))=!.", "a value used as an attribute"),
        ("X[_f $ p] --> A.", "complex category"),
        ("METARULEMACRO(_CAT) = B.", "is not applied"),
    ],
)
def test_a_fault_is_named_and_the_rest_loads(rule, cause):
    grammar = xle(f"S --> A.\n{rule}")
    assert grammar.parse("a").count == 1
    assert [w.line for w in grammar.warnings if cause in w.cause] == [7]
