"""The inflection and the size of the bundled Spanish lexicon."""

import pytest

from lfg.bundled import locate
from lfg.model.lexicon import Lemma, Lexicon
from lfg.notation import read_grammar

# The lemma, forms that it must have, and starred forms that it must not have.
VERBS = """
    hablar hablo hablé hablara hablase hablado hablada hablados habladas hablad;
    vivir vivo vives vivimos vivís vivió viva vivía viviera vivid *vivemos;
    buscar busqué *buscé; pagar pague *page; averiguar averigüé; cruzar crucé *cruzé;
    vencer venzo *venco; dirigir dirijo *dirigo; distinguir distingo; reñir riño riñó *riñió;
    pensar pienso pensamos *penso; contar cuento contamos *conto; oler huelo olemos *uelo;
    avergonzar avergüenzo avergüence; adquirir adquiero adquirimos; cocer cuezo *cozco;
    elegir elijo eligió *elegió; preferir prefiero prefirió; morir muero murió muerta *morido;
    guiar guío guiamos; actuar actúo; reunir reúno; prohibir prohíbo; cambiar cambio *cambío;
    huir huyo huyó huido; caer caigo cayó caído; oír oigo oyes oímos oyó oiré oíd;
    reír río ríe reímos rio rió riendo reía; sonreír sonrió; freír frito freído;
    saber sé sepa supo sabré *sabo; caber quepo cupo cabrá *cabo; valer valgo valdrá;
    andar anduve anduviera *andé; querer quiso querrá; satisfacer satisfizo satisfecho;
    decir di dicho dichas *decido; predecir predice predijo *predi; bendecir bendijo bendecido;
    romper roto rotas *rompido; escribir escrita *escribido; devolver devuelto *devolvido;
    imprimir impreso imprimido; prever prevé previó previsto; dar dio dió; ver vio vió;
    ir voy vas va vamos vais van iba íbamos fui fue fué fueron fuéramos vaya ve id yendo *imos;
    ser soy eres era fue fué fuese sido *sida; estar estoy estuvo *estó
"""
PARADIGMS = {
    "N": """
        mesa mesas; mes meses; rey reyes; raíz raíces; autobús autobuses; menú menús;
        examen exámenes; imagen imágenes; origen orígenes; carácter caracteres; crisis; gafas;
        sed; jefe jefa jefes jefas; ladrón ladrona ladrones ladronas
    """,
    "A": """
        verde verdes; cortés corteses; andaluz andaluza andaluces andaluzas; mejor mejores;
        rico rica ricos ricas riquísimo riquísima riquísimos riquísimas;
        bueno buen buena buenos buenas buenísimo buenísima buenísimos buenísimas;
        grande gran grandes grandísimo grandísima grandísimos grandísimas;
        fácil fáciles facilísimo facilísima facilísimos facilísimas
    """,
}


@pytest.fixture(scope="module")
def lexicon():
    return read_grammar(locate("spanish")).lexicon


def paradigm(lexicon, headword, category):
    lemmas = [x for x in lexicon.lemmas if (x.headword, x.category) == (headword, category)]
    return set(Lexicon(lemmas, lexicon.classes.values()).forms)


@pytest.mark.parametrize("forms", [row.split() for row in VERBS.split(";")], ids=lambda f: f[0])
def test_conjugation(lexicon, forms):
    found = paradigm(lexicon, forms[0], "V")
    assert {form for form in forms if not form.startswith("*")} <= found
    assert not {form[1:] for form in forms if form.startswith("*")} & found


def test_the_class_of_haber(lexicon):
    found = set(Lexicon([Lemma("haber", "V", classes=("haber",))], lexicon.classes.values()).forms)
    assert {"he", "has", "ha", "hemos", "han", "hubo", "habrá", "haya"} <= found
    assert not {"habo", "habe", "habida"} & found


@pytest.mark.parametrize(
    ("category", "forms"),
    [(category, row.split()) for category, rows in PARADIGMS.items() for row in rows.split(";")],
)
def test_whole_paradigms(lexicon, category, forms):
    assert paradigm(lexicon, forms[0], category) == set(forms)


def test_there_are_at_least_2000_open_class_lemmas(lexicon):
    assert len({x.headword for x in lexicon.lemmas if x.category in {"V", "N", "A", "ADV"}}) >= 2000
