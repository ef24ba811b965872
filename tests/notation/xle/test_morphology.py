import pytest

import lfg

GRAMMAR = """
T E CONFIG (1.0)
  ROOTCAT S. RULES (T E). LEXENTRIES (T E). MORPHOLOGY (T E). GOVERNABLERELATIONS SUBJ.
----
T E RULES (1.0)
S --> (D) N: (^ SUBJ)=!; V.
N --> N_BASE N_SFX_BASE+.
V --> V_BASE V_SFX_BASE+.
----
T E LEXICON (1.0)
the D *.
sheep N * (^ PRED)='sheep'.
-unknown N XLE (^ PRED)='%stem'.
bark V XLE (^ PRED)='%stem<(^ SUBJ)>'.
+Pl N_SFX XLE (^ NUM)=pl.
+Sg N_SFX XLE (^ NUM)=sg.
+Pres V_SFX XLE (^ SUBJ NUM)=pl.
----
T E MORPHOLOGY (1.0)
{}
----
"""
FILES = {
    "a.txt": "dogs : /dog/ +Pl\ndog : /dog/ +Sg\nbark : /bark/ +Pres\nsheep : /sheep/ +Pl\n",
    "b.txt": "dogs : /hound/ +Pl\ndogs : /dog/ +Pl\ncats : /cat/ +Pl\n",
    "spell.txt": "dogz : /dogs/\n",
    "split.txt": "thedogs : /the/ /dogs/\n",
    "a.fst": "\0\1\2",
    "binary.fst": "\0\1\2",
}


def load(directory, section):
    for name, text in {**FILES, "g.lfg": GRAMMAR.format(section)}.items():
        (directory / name).write_text(text)
    return lfg.load(directory / "g.lfg")


@pytest.mark.parametrize(
    ("section", "counts"),
    [
        ("ANALYZE:\na.fst", {"The dogs bark": 1, "dog bark": 0, "cats bark": 0, "sheep bark": 1}),
        ("ANALYZE:\na.fst", {"dogs bark.": 0, "the Dogs bark": 0}),
        ("ANALYZE USEFIRST:\na.fst\nb.fst", {"dogs bark": 1, "cats bark": 1}),
        ("ANALYZE USEALL:\na.fst\nb.fst", {"dogs bark": 2}),
        ('ANALYZE: "a\ncomment"\nP!spell.fst G!none.fst a.fst G!\na.fst', {"dogz bark": 1}),
        ("TOKENIZE:\nsplit.fst\nANALYZE:\na.fst", {"the Dogs bark": 1}),
        ("TOKENIZE:\nsplit.fst\nANALYZE:\na.fst\nBuildMultiwordsFromLexicon:", {"thedogs bark": 1}),
    ],
)
def test_counts(tmp_path, section, counts):
    grammar = load(tmp_path, section)
    assert {sentence: grammar.parse(sentence).count for sentence in counts} == counts
    assert not grammar.warnings


def test_an_unreadable_tokenizer_warns_once(tmp_path):
    grammar = load(tmp_path, "TOKENIZE:\nbinary.fst\nbinary.fst\nANALYZE:\na.fst")
    (warning,) = grammar.warnings
    assert "g.lfg:21" in str(warning)
    assert "write prolog > binary.pl" in str(warning)
    assert grammar.parse("The dogs bark").count == 1
    assert grammar.parse("the Dogs bark").count == 1  # the analyser knows no capitals


def test_without_an_analyser_stems_are_guessed_or_typed(tmp_path):
    grammar = load(tmp_path, "ANALYZE:\nnone.fst")
    assert ["not XLE's" in str(warning) for warning in grammar.warnings] == [True]
    counts = {"The dogs barked": 1, "dogs meow": 0, "dog+Pl bark+Pres": 1, "dog+Sg bark+Pres": 0}
    assert {sentence: grammar.parse(sentence).count for sentence in counts} == counts


def test_another_heading_with_files_warns(tmp_path):
    (warning,) = load(tmp_path, "ANALYZE:\na.fst\nMULTIWORD:\nb.fst").warnings
    assert "MULTIWORD" in str(warning)
