import shutil
from functools import cache
from pathlib import Path

import pytest

import lfg
from lfg.bundled import locate
from lfg.model.display import show_all
from lfg.notation import read_grammar


@cache
def grammar(name):
    return lfg.load(name)


@pytest.mark.parametrize(
    ("name", "sentence", "count"),
    [
        ("english", "Abrams chased Browne.", 1),
        ("english", "I sleep.", 1),
        ("english", "You are happy.", 1),
        ("english", "Of course, the big old dogs bark loudly.", 1),
        ("english", "She gave him a book.", 1),
        ("english", "The dog that Abrams chased barks.", 1),
        ("english", "The dogs that bark want to sleep.", 1),
        ("english", "The dog that Mary said that John chased barks.", 1),
        ("english", "John saw the man with the telescope.", 2),
        ("spanish", "Los gatos ladran.", 1),
        ("spanish", "Ladramos.", 2),  # present and preterite
        ("spanish", "¿Duermes?", 1),
        ("spanish", "Sin embargo, las gatas negras no comen pescado.", 1),
        ("spanish", "Juan ve a María a menudo.", 1),
        ("spanish", "Juan da un libro a María.", 1),
        ("spanish", "Los perros que ladran quieren dormir.", 1),
        ("spanish", "El libro que leemos es nuevo.", 1),
        ("spanish", "Ana ve el árbol en el parque.", 1),
    ],
)
def test_good_sentences(name, sentence, count):
    assert grammar(name).parse(sentence).count == count


@pytest.mark.parametrize(
    ("name", "sentence", "kind"),
    [
        ("english", "The dogs barks.", "clash"),
        ("english", "Him sleeps.", "clash"),
        ("english", "The dog bark.", "constraint"),
        ("english", "Abrams chased.", "incomplete"),
        ("english", "Abrams slept Browne.", "incoherent"),
        ("english", "Abrams glorped.", "unknown-word"),
        ("spanish", "Los gatos ladra.", "clash"),
        ("spanish", "Yo ladras.", "clash"),
        ("spanish", "La gata negro duerme.", "clash"),
        ("spanish", "Las gatas son negros.", "clash"),
        ("spanish", "Los perros que ladra duermen.", None),
        ("spanish", "Juan tiene.", "incomplete"),
        ("spanish", "Los gatos ladran el libro.", "incoherent"),
    ],
)
def test_bad_sentences(name, sentence, kind):
    result = grammar(name).parse(sentence)
    assert result.count == 0
    assert kind in (None, result.failure.kind)


@pytest.mark.parametrize(
    ("name", "sentence", "word"),
    [
        ("english", "She hurt himself.", "himself"),
        ("spanish", "Quiero que vienes.", "vienes"),
        ("spanish", "La profesora nos dijo que el examen eran fácil.", "eran"),
    ],
)
def test_the_reason_names_the_one_wrong_word(name, sentence, word):
    failure = grammar(name).parse(sentence).failure
    assert failure.kind in ("clash", "constraint") and f'"{word}"' in failure.message


def test_an_absent_subject_has_the_features_of_the_verb():
    (analysis,) = grammar("spanish").parse("Comemos.")
    subject = analysis.fstructure["SUBJ"]
    assert (subject["PERS"], subject["NUM"], subject["PRON-TYPE"]) == ("1", "pl", "null")


@pytest.mark.parametrize(
    ("name", "sentence"),
    [
        ("english", "The glummest wombats yodelled glumly and smote the couscous."),
        ("spanish", "Las alfareras hurañas bucean y truecan alacenas."),
    ],
)
def test_the_manuals_entries_add_words(name, sentence, tmp_path):
    manual = (Path(__file__).parents[1] / "docs/grammars.md").read_text("utf-8")
    lexicon = tmp_path / "more.lex"
    lexicon.write_text(manual.split(f"```\n# {name}")[1].split("```")[0], "utf-8")
    assert grammar(name).parse(sentence).failure.kind == "unknown-word"
    assert lfg.load(name, [lexicon]).parse(sentence).count


@pytest.mark.parametrize("name", ["english", "spanish"])
def test_a_copy_is_checked_in_full_and_means_the_same(name, tmp_path):
    root = locate(name).parents[2]
    for folder in ("grammars", "lexicons"):
        shutil.copytree(root / folder, tmp_path / folder)
    copy = read_grammar(tmp_path / "grammars" / name / "main.gram").lexicon
    original = grammar(name)._model.lexicon
    for form in list(copy.forms)[::400]:
        meanings = [[show_all(e.schemata) for e in x.entries(form)] for x in (copy, original)]
        assert meanings[0] == meanings[1]
