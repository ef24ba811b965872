"""Mistakes planted one at a time: the first finding must point at the planted line."""

import json

import pytest
from click.testing import CliRunner

from lfg import bundled
from lfg.cli import main
from lfg.errors import GrammarError
from lfg.workbench.check import check

PAPER = {
    "g.gram": """lexicon "g.lex";
start s;
s -> np ((up subj) = dn, (dn case) = nom) vp;
vp -> verb np? ((up obj) = dn, (dn case) = acc)
      advp* (dn in (up adjunct), (up tense) =c pres);
np -> det? noun;
advp -> adv;
NOUN = pred = '%stem', pers = 3;
AGR(N) = (up subj num) = N, tense = pres;
feature PERS: 1 2 3;
""",
    "g.lex": """class count = - (num = sing) | -s (num = plur);
dog noun count @NOUN;
cat noun count @NOUN;
the det (def = +);
a det (def = -, num = sing);
sees verb (pred = 'see<SUBJ OBJ>') @AGR(sing);
see verb (pred = 'see<SUBJ OBJ>') @AGR(plur);
often adv (pred = 'often');
""",
}
XLE = {
    "g.lfg": """T E CONFIG (1.0)
ROOTCAT S. RULES (T E). TEMPLATES (T E). LEXENTRIES (T E). FEATURES (T E).
GOVERNABLERELATIONS SUBJ.
----
T E FEATURES (1.0)
NUM: -> $ {sg pl du}.
----
T E RULES (1.0)
S --> NP: (^ SUBJ)=! (! NUM) =c sg; V.
NP --> NOUN.
----
T E TEMPLATES (1.0)
CN(P N) = (^ PRED)='P' (^ NUM)=N.
----
T E LEXICON (1.0)
dog NOUN * @(CN dog sg).
cat NOUN * @(CN cat sg).
barks V * (^ PRED)='bark<(^ SUBJ)>'.
----
"""
}
NLTK = {
    "g.fcfg": """% start S
S -> NP[NUM=?n] VERB[NUM=?n]
NP[NUM=?n] -> NOUN[NUM=?n]
NOUN[NUM=sing] -> 'dog'
NOUN[NUM=sing] -> 'cat'
VERB[NUM=sing] -> 'barks'
"""
}
MISTAKES = [
    (PAPER, "det? noun", "det? nuon", "undefined-category", "did you mean noun?"),
    (PAPER, "np -> det", "npp -> det", "undefined-category", "did you mean np?"),
    (PAPER, "advp -> adv", "advvp -> adv", "undefined-category", "did you mean advp?"),
    (PAPER, "start s;", "start ss;", "undefined-category", "start category"),
    (PAPER, "cat noun", "cat nuon", "unreachable-category", "did you mean noun?"),
    (PAPER, "cat noun count", "cat count", "unreachable-category", "category is missing"),
    (PAPER, "the det (", "the (", "unreadable", "category is missing"),
    (PAPER, "cat noun", "cat NOUN", "unreachable-category", "did you mean noun?"),
    (PAPER, "= nom) vp", "= nom) vp ((up tense) = pres)", "slip", "joins the f-structure of vp"),
    (PAPER, "(up subj) = dn", "(up subj) = down", "slip", "f-structure is dn"),
    (PAPER, "def = -,", "def = -, pred = a,", "slip", "no semantic form"),
    (PAPER, "det? noun", "det? noun np", "unproductive-category", "never be completed"),
    (PAPER, "advp -> adv", "advp -> adv | det? advp", "cycle", "advp -> advp"),
    (PAPER, "@AGR(plur)", "@ARG(plur)", "undefined-template", "did you mean AGR?"),
    (PAPER, "NOUN =", "NOUNN =", "misspelt-definition", "NOUN is called"),
    (PAPER, "@AGR(plur)", "@AGR(3, plur)", "argument-count", "takes 1 argument"),
    (PAPER, "start s;", "start s; IDLE = def = +;", "unused-template", "IDLE"),
    (PAPER, "def = -,", "def = -, def = +,", "clash", "DEF is both - and +"),
    (PAPER, "def = -,", "def = -, def =c +,", "clash", "DEF is both"),
    (PAPER, "def = -,", "def = -, def ~= -,", "clash", "- and not -"),
    (PAPER, "def = -,", "{ def = -, def = + | def = - },", "clash", "an alternative"),
    (PAPER, "pers = 3", "pers = 3, pers = 2", "clash", "PERS is both"),
    (PAPER, "cat noun count", "cat noun count (num = dual)", "clash", "every form of cat"),
    (PAPER, "= nom) vp", "= nom) vp (up = dn, (up subj case) = acc)", "clash", "rule for s"),
    (PAPER, "=c pres", "=c future", "unsatisfiable-constraint", "TENSE the value future"),
    (PAPER, "(up tense) =c", "(up tnse) =c", "unsatisfiable-constraint", "did you mean TENSE?"),
    (PAPER, "tense = pres", "tense = prres", "unsatisfiable-constraint", "did you mean pres?"),
    (PAPER, "-, num =", "-, nun =", "spelling", "did you mean NUM?"),
    (PAPER, "@AGR(sing)", "@AGR(sign)", "spelling", "did you mean sing?"),
    (PAPER, "pers = 3", "pers = 4", "feature-declaration", "it takes 1, 2, 3"),
    (PAPER, "PERS: 1 2 3", "PERS:", "unreadable", "a feature is declared as"),
    (PAPER, "often adv", "the det (def = +); often adv", "duplicate", "g.lex:4"),
    (XLE, "--> NOUN", "--> NUON", "undefined-category", "did you mean NOUN?"),
    (XLE, "@(CN cat", "@(CNN cat", "undefined-template", "did you mean CN?"),
    (XLE, "cat sg)", "cat)", "argument-count", "takes 2 arguments"),
    (XLE, "cat sg)", "cat gs)", "feature-declaration", "did you mean sg?"),
    (XLE, "cat sg)", "cat sg) (^ NUN)=sg", "feature-declaration", "NUN is not declared"),
    (XLE, "cat sg)", "cat sg) (^ NUM)=pl", "clash", "NUM is both"),
    (XLE, "=c sg", "=c du", "unsatisfiable-constraint", "NUM the value du"),
    (XLE, "barks V *", "cow NUON * (^ NUM)=sg.\nbarks V *", "unreachable-category", "mean NOUN?"),
    (XLE, "cat NOUN *", "cat *", "syntax", "category"),
    (XLE, "cat NOUN", "dog NOUN", "duplicate", "replaces"),
    (NLTK, "-> NOUN[", "-> NUON[", "undefined-category", "did you mean NOUN?"),
    (NLTK, "VERB[NUM=sing]", "VERB[NUM=sign]", "spelling", "did you mean sing?"),
    (NLTK, "'cat'", "'dog'", "duplicate", "g.fcfg:4"),
]


def write(folder, files, old="", new=""):
    """The main file, and the file and line of the change."""
    planted = None
    for name, text in files.items():
        if old and old in text:
            planted = (str(folder / name), text[: text.index(old)].count("\n") + 1)
        (folder / name).write_text(text.replace(old, new, 1), encoding="utf-8")
    return str(folder / next(iter(files))), planted


@pytest.mark.parametrize("files", [PAPER, XLE, NLTK])
def test_a_sound_grammar_has_no_findings(tmp_path, files):
    assert check(write(tmp_path, files)[0]) == []


@pytest.mark.parametrize("name", bundled.names())
def test_the_bundled_grammars_have_no_findings(name):
    assert check(name) == []


@pytest.mark.parametrize(("files", "old", "new", "kind", "words"), MISTAKES)
def test_the_first_finding_is_the_mistake(tmp_path, files, old, new, kind, words):
    grammar, planted = write(tmp_path, files, old, new)
    first = check(grammar)[0]
    assert (first.kind, (first.file, first.line)) == (kind, planted)
    assert words in first.message


@pytest.mark.parametrize("change", [("det? noun", "det? nuon"), ("pers = 3", "pers = 3, pers = 2")])
def test_the_effects_of_a_mistake_are_not_reported(tmp_path, change):
    assert len(check(write(tmp_path, PAPER, *change)[0])) == 1


def test_a_category_is_found_on_a_later_line_of_its_entry(tmp_path):
    grammar, (_, line) = write(tmp_path, XLE, "cat sg).", "cat sg);\n    VV * (^ NUM)=sg.")
    assert [(p.kind, p.line) for p in check(grammar)] == [("unreachable-category", line + 1)]


def test_every_faulty_call_is_reported(tmp_path):
    grammar, _ = write(tmp_path, PAPER)
    (tmp_path / "more.lex").write_text("rat noun @NUON;\nruns verb @AGR;\n")
    found = check(grammar, [tmp_path / "more.lex"])
    assert [(p.kind, p.line) for p in found] == [("undefined-template", 1), ("argument-count", 2)]


def test_a_feature_may_limit_the_attributes_inside_it(tmp_path):
    grammar, _ = write(tmp_path, PAPER, "start s;", "start s; feature subj: [case];")
    assert [(p.line, p.message) for p in check(grammar)] == [(9, "NUM is not declared inside SUBJ")]


def test_a_missing_file_raises(tmp_path):
    with pytest.raises(GrammarError):
        check(tmp_path / "none.gram")
    assert CliRunner().invoke(main, ["check", "-g", str(tmp_path / "none.gram")]).exit_code == 2


@pytest.mark.parametrize(
    ("old", "new", "status", "summary"),
    [
        ("-, num =", "-, nun =", 0, "0 errors, 1 warning"),
        ("@AGR(plur)", "@ARG(plur)", 1, "1 error, 0 warnings"),
        ("(def = +)", "(def = +", 2, "1 error, 0 warnings"),
    ],
)
def test_the_command(tmp_path, old, new, status, summary):
    grammar, _ = write(tmp_path, PAPER, old, new)
    (found,) = check(grammar)
    text = CliRunner().invoke(main, ["check", "-g", grammar])
    assert (text.exit_code, text.stdout) == (status, f"{found}\n{summary}\n")
    assert str(found).startswith(f"{found.file}:{found.line}: {'warning: ' * (not status)}")
    report = json.loads(CliRunner().invoke(main, ["check", "-g", grammar, "-f", "json"]).stdout)
    errors = min(status, 1)
    assert report == {
        "version": 1,
        "errors": errors,
        "warnings": 1 - errors,
        "findings": [vars(found)],
    }


def test_a_word_without_its_inflection_class(tmp_path):
    (tmp_path / "more.lex").write_text("wug N @COUNT;\ngloss V @TRANS;\nwugs N @COUNT @NUM(pl);")
    slips = [p for p in check("english", [tmp_path / "more.lex"]) if p.kind == "slip"]
    assert [(p.line, p.message.split()[-1]) for p in slips] == [(1, "noun"), (2, "verb")]
