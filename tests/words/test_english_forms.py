"""The inflection and the size of the bundled English lexicon."""

import pytest

from lfg.bundled import locate
from lfg.model.lexicon import Lemma, Lexicon
from lfg.notation import read_grammar

PARADIGMS = {
    "V": """
        chase chases chased chasing; try tries tried trying; play plays played playing;
        die dies died dying; agree agrees agreed agreeing; argue argues argued arguing;
        watch watches watched watching; fix fixes fixed fixing; ski skis skied skiing;
        stop stops stopped stopping; prefer prefers preferred preferring;
        visit visits visited visiting; offer offers offered offering;
        panic panics panicked panicking; echo echoes echoed echoing;
        travel travels traveled travelled traveling travelling;
        learn learns learned learnt learning; prove proves proved proven proving;
        go goes went gone going; see sees saw seen seeing; put puts putting;
        begin begins began begun beginning; get gets got gotten getting;
        write writes wrote written writing; pay pays paid paying; lie lies lay lain lied lying
    """,
    "N": """
        dog dogs; city cities; day days; box boxes; church churches; stomach stomachs;
        potato potatoes; piano pianos; knife knives; leaf leaves; roof roofs; woman women;
        human humans; child children; foot feet; person persons people; crisis crises;
        cactus cactuses cacti; sheep; furniture; advice; scissors; colour colours; color colors
    """,
    "A": """
        big bigger biggest; nice nicer nicest; happy happier happiest; new newer newest;
        good better best; bad worse worst; far farther farthest further furthest; beautiful
    """,
}


@pytest.fixture(scope="module")
def paradigms():
    """The forms of each lemma. Leaving out the schemata saves expanding them all."""
    whole = read_grammar(locate("english")).lexicon
    bare = [Lemma(x.headword, x.category, classes=x.classes, parts=x.parts) for x in whole.lemmas]
    lexicon = Lexicon(bare, whole.classes.values())
    found = {}
    for form in lexicon.forms:
        for entry in lexicon.entries(form):
            category = "V" if entry.category[0] == "V" else entry.category  # Vfin, Ving and so on
            found.setdefault((category, entry.headword), set()).add(form)
    return found


@pytest.mark.parametrize(
    ("category", "forms"),
    [(category, row.strip()) for category, rows in PARADIGMS.items() for row in rows.split(";")],
)
def test_a_lemma_has_exactly_its_forms(paradigms, category, forms):
    lemma, *others = forms.split()
    assert paradigms[category, lemma] == {lemma, *others}


def test_overregular_and_misspelt_forms_are_absent(paradigms):
    wrong = """goed eated runned buyed thinked stoped runing visitted tryed makeing haves
        childs mouses tooths sheeps knifes informations gooder biger beautifuler"""
    assert not set(wrong.split()) & set().union(*paradigms.values())


def test_a_multiword_noun_inflects_at_its_end(paradigms):
    assert paradigms["N", "credit card"] == {"credit card", "credit cards"}


def test_there_are_at_least_2000_open_class_lemmas(paradigms):
    lemmas = {lemma for category, lemma in paradigms if category in {"V", "N", "A", "ADV"}}
    assert len(lemmas) >= 2000
