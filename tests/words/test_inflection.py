from functools import cache

import pytest

from lfg.bundled import locate
from lfg.errors import GrammarError
from lfg.model.display import show_all
from lfg.notation import read_grammar


@cache
def bundled(language):
    return read_grammar(locate(language)).lexicon


def paradigm(language, expected, alike=True):
    """The first word's forms among those expected, and among all that begin as it does."""
    words = bundled(language)
    lemma = expected[0]
    tried = {*expected, *(form for form in words.forms if alike and form.startswith(lemma[:-1]))}
    return {form for form in tried if any(e.headword == lemma for e in words.entries(form))}


@pytest.mark.parametrize(
    ("language", "forms"),
    [
        ("english", "chase chases chased chasing"),
        ("english", "try tries tried trying"),
        ("english", "play plays played playing"),
        ("english", "die dies died dying"),
        ("english", "stop stops stopped stopping"),
        ("english", "run runs ran running"),
        ("english", "see sees saw seen seeing"),
        ("english", "go goes went gone going"),
        ("english", "box boxes"),
        ("english", "child children"),
        ("english", "big bigger biggest"),
        ("english", "happy happier happiest"),
        ("english", "good better best"),
        ("spanish", "canción canciones"),
        ("spanish", "joven jóvenes"),
        ("spanish", "luz luces"),
        ("spanish", "país países"),
        ("spanish", "inglés inglesa ingleses inglesas"),
        ("spanish", "gato gata gatos gatas"),
    ],
)
def test_whole_paradigms(language, forms):
    assert paradigm(language, forms.split()) == set(forms.split())


@pytest.mark.parametrize(
    "forms",
    [
        "buscar busqué busquemos buscábamos",
        "empezar empiezo empiece empecemos empezamos",
        "jugar juego juegue juguemos",
        "enviar envío enviamos envíen",
        "coger cojo coges",
        "conocer conozco conoces conozcamos",
        "leer leyó leíste leyendo leído leyéramos",
        "volver vuelvo volvemos vuelto",
        "seguir sigo sigues seguimos siguió sigamos siguiendo",
        "sentir siento sintió sintamos",
        "dormir duermo durmió durmamos",
        "construir construyo construyó construido construyamos",
        "mantener mantengo mantienes mantenemos mantuvo mantendré mantén",
        "tener ten tengamos tuviera",
        "venir vengo vienes vino viniendo ven",
        "poner pongo puso puesto pon",
        "salir salgo saldré",
        "hacer hago hice hizo haré hecho haz",
        "decir digo dices dijo dijeron dijera diciendo diré",
        "traducir traduzco tradujeron",
        "traer traigo trajo trayendo traído",
        "dar doy dio diera dé demos",
        "estar estoy estuvo estuviese estemos",
        "ser soy fue fuéramos sea siendo sido",
        "ir voy fui fuese vayamos yendo ido iré",
        "ver veo ves veía vio visto",
    ],
)
def test_spanish_conjugation(forms):
    assert paradigm("spanish", forms.split(), alike=False) == set(forms.split())


def lexicon(directory, text):
    (directory / "g.gram").write_text('lexicon "g.lex"; s -> v;')
    (directory / "g.lex").write_text(text)
    return read_grammar(directory / "g.gram").lexicon


def test_a_class_overrides_and_removes_cells(tmp_path):
    words = lexicon(
        tmp_path,
        """class a = one: - | two: -s part (num = pl) | three: -t;
           class b : a = two: -en | three: !;
           ox v b;""",
    )
    assert set(words.forms) == {"ox", "oxen"}
    (entry,) = words.entries("oxen")
    assert (entry.category, show_all(entry.schemata)) == ("part", "(↑ NUM) = pl")


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("class ar -ar = -o; comer v ar;", "does not end in -ar"),
        ("class verb = -; go v vreb;", "inflection class vreb"),
        ("class a : b = -; class b : a = -;", "inherits from itself"),
        ("class a = x: y-s | y: x-s; go v a;", "built on itself"),
        ("class a = root-s; go v a;", "root is no stem"),
        ("class a(PAST) = PAST; go v a;", "principal part"),
        ('class a = - | "( -> b"; go v a;', "faulty pattern"),
    ],
)
def test_faults_name_their_place(tmp_path, text, cause):
    with pytest.raises(GrammarError, match=cause) as caught:
        lexicon(tmp_path, "\n" + text)
    assert caught.value.line == 2
