"""A damaged grammar or transducer loads and parses, or raises LFGError."""

import re
from contextlib import suppress

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import lfg
from lfg.notation.transducers.prolog import read_prolog

GRAM = """lexicon "w.lex"; start s; governable subj obj; nondistributive conj;
s -> np ((up subj) = dn, (dn case) =c nom) @pred(v) e ((up t) = +) | [a, b]{1,2} & ~c / d;
np -> det? n (up = dn, mark few) pp* (dn in (up adj), (up {comp | xcomp}* obj[~(-> k)]) = %x);
@pred(x) -> x np? (up\\subj = dn\\subj, {(up obj) = dn | ((obj dn) f) << up});
agr(p, n) = (up subj pers) = p, (up subj num) = n;
pass(f) = f, {(up obj) --> (up subj), (up subj) --> NULL | @CAT(up, {v s})};
"""
LEX = """class noun = sg: - (num = sg) | pl: -s (num = pl) | "y -> ie / [^aeiou] _ + s";
class strong(PAST) -k : noun = stem x: - "a -> && / _ r" | past: PAST v | pl: x-ks | sg: !;
dog, "hot dog" n noun (pred = '%stem', case = nom);
bark v strong(bork) @pass(pred = 'bark<subj>obj') | v (pred = 'bark<(up subj)>') @agr(3, pl);
the det (def = +, ~(up q), @CONCAT(a, b, %c));
"""
XLE = """T E CONFIG (1.0)
ROOTCAT S. RULES (T E). TEMPLATES (T E). LEXENTRIES (T E). MORPHOLOGY (T E). FEATURES (T E).
GOVERNABLERELATIONS SUBJ OBJ OBL-?+. SEMANTICFUNCTIONS ADJ. EPSILON e. CHARACTERENCODING utf-8.
OPTIMALITYORDER NOGOOD (A +B) *C.
----
T E FEATURES (1.0)
NUM: -> $ {sg pl}. SUBJ: -> << [NUM]. PERS.
----
T E RULES (1.0)
S --> (D) N: (^ SUBJ)=! A $ o::*; VP[fin] {e: (^ T)=+ | [P, Q]#1#2 & ~[?* P] / R}.
VP[_f $ {fin inf}] --> V: (^ F)=_f; @(PP P)* "comment".
PP(X) = X: {(^ (! PCASE))=! | (^ @GF* OBJ: ~(-> K);)=%x}.
N --> N_BASE N_SFX_BASE+.
METARULEMACRO(_C _B _R) = {_R | Q _C: ! $ ^}.
----
T E TEMPLATES (1.0)
GF = {COMP | XCOMP}.
PASS(F) = F {(^ OBJ)-->(^ SUBJ) (^ SUBJ)-->NULL | @(CAT ^ {V S})}.
IV(P) = @(CONCAT P `- x %n) (^ PRED)='%n<(^ SUBJ)>' ((OBJ ^) G)~=c a_.
----
T E LEXICON (1.0)
the D * (^ DEF)=+; ETC.
-unknown N XLE (^ PRED)='%stem'.
bark V * @(PASS (^ PRED)='bark<(^ SUBJ)>'); +V * @(IV %stem).
+Pl N_SFX XLE (^ NUM)=pl.
----
T E MORPHOLOGY (1.0)
ANALYZE USEFIRST:
m.txt
----
"""
FCFG = """% start S
S -> NP[NUM=?n, AGR=(1)[P=3], B->(1)] VP[NUM=?n, +FIN, SEM=<\\x.f(x)>]/?x | S 'and' S
NP[NUM=?n] -> 'the' N[NUM=?n] | N[NUM='pl', G={a, b}]
NP/NP ->
N[NUM=pl] -> 'dogs' | "cats" # comment
VP[NUM=pl]/NP -> \\
  'bark'
"""
PAIRS = "dogs : /dog/ +Pl\n# comment\nca`:ts:/cat/ +Pl\n"
ATT = "0\t1\td\td\n1\t2\to\to\t0.5\n2\t3\tg\tg\n3\t4\t+Pl\ts\n4\t5\t@P.A.b@\t@0@\n5\t1.0\n--\n0\n"
PROLOG = """network(n).\nsymbol(n, "\\u0041").\narc(n, 0, 0, "?").\narc(n, 0, 1, "+Pl":"s", 1.5).
arc(n, 1, 2, "@U.A.b@":"0").\nfinal(n, 2).\n"""
SOUND = {
    "paper": {"g.gram": GRAM, "w.lex": LEX},
    "paper lexicon": {"w.lex": LEX, "g.gram": GRAM},
    "xle": {"g.lfg": XLE, "m.txt": PAIRS},
    "nltk": {"g.fcfg": FCFG.replace(" # comment", "")},
    "pairs": {"m.txt": PAIRS, "g.lfg": XLE},
    "att": {"m.txt": ATT, "g.lfg": XLE},
    "prolog": {"m.txt": PROLOG, "g.lfg": XLE},
}
"""Sound grammars. The first file of each is the one to damage."""
ODD = [*"()[]{}|;.,:@*+?~&/\\<>=$^!%#'\"`-_ \n\t0²é", "", "-->", "9" * 5000, "nan", "\\ud800"]


def damaged(text, random):
    """The text with a few tokens dropped, added, replaced or moved."""
    tokens = re.findall(r"\w+|\s+|-+>|.", text)
    for _ in range(random.randint(1, 3)):
        start, other = random.randrange(len(tokens) + 1), random.randrange(len(tokens) + 1)
        new = random.choice(
            [[], [random.choice(ODD)], tokens[other : other + random.randint(1, 6)]]
        )
        tokens[start : start + random.choice([0, 1, 1, 2, 5])] = new
    return "".join(tokens)


def use(folder, files):
    """Loads the grammar, and gives the first analysis of each sentence that has one."""
    for name, text in files.items():
        (folder / name).write_text(text, encoding="utf-8")
    grammar = lfg.load(folder / min(files))
    results = [grammar.parse(words, timeout=1) for words in ("the dogs bark", "dog bork")]
    return [next(iter(result)) for result in results if result.status == "parsed"]


@pytest.mark.parametrize("files", SOUND.values(), ids=list(SOUND))
def test_damage_gives_only_our_errors(tmp_path, files):
    assert use(tmp_path, files)
    name = next(iter(files))

    @settings(max_examples=10, derandomize=True, deadline=None, database=None)
    @given(st.randoms(use_true_random=True))
    def check(random):
        with suppress(lfg.LFGError):
            use(tmp_path, files | {name: damaged(files[name], random)})

    check()


@pytest.mark.parametrize("count", ["9" * 11, "9" * 5000], ids=["large", "long"])
@pytest.mark.parametrize("line", ['governable "X";', 'class c = "X -> b";', 'guess: "X" n;'])
def test_a_huge_count_in_a_pattern_is_a_fault_of_its_line(tmp_path, line, count):
    with pytest.raises(lfg.GrammarError, match=r"g\.gram:2.*(large|limit)"):
        use(tmp_path, {"g.gram": "s -> n;\n" + line.replace("X", f"a{{{count}}}")})


def test_a_state_with_thousands_of_digits_costs_only_its_line():
    faults = []
    text = f"final(n, {'9' * 5000}).\nfinal(n, 1)."
    (network,) = read_prolog(text, "m.pl", lambda _, at: faults.append(at.line))
    assert (network.finals, faults) == ({1: 0.0}, [1])


def test_escaped_surrogates_become_characters():
    (network,) = read_prolog(r'arc(n, 0, 1, "\ud83d\ude00":"\ud800").', "m.pl", pytest.fail)
    assert network.arcs[0][2:4] == ("😀", "\ufffd")
