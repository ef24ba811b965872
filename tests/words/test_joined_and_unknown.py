import pytest

import lfg
from lfg.notation import read_grammar
from lfg.words.lookup import Lookup

LEXICON = """
a, "frente a", le, homme, will, "n't", "'s" w; el det | w; me, se, lo cl; lo det;
da, comer, diciendo, oír, viu v; car w;
contraction: al = a + el det (joined = +) | "won't" = will + "n't";
clitics: -me, -se, -lo cl (joined = +) | host v (enclitic = +) | "á -> a" "é -> e" "í -> i"
  | "0 -> ! / # [^áéí]* + .* + _";
clitics: "l'-", "d'-" | "0 -> e / # [ld] ' _ +" "' -> 0";
clitics: -me | link "-";
unknown: capitalised, digits name (pred = '%stem');
guess: "(?P<stem>.+)s" n (pred = '%stem');
guess: -ly adv;
analyser: "a.txt";
morpheme: mouse, "ad hoc" stem (pred = '%stem');
morpheme: "+Pl" tag (num = pl);
unknown morpheme: "[a-z]+" stem (pred = '%stem');
"""
ANALYSER = """
mice : /mouse/ +Pl
geese : /goose/ +Pl
geese : /goose/ +Odd
ad` hocs : /ad` hoc/ +Pl
"""


def write(directory, lexicon=LEXICON, rules="s -> w*;"):
    (directory / "a.txt").write_text(ANALYSER)
    (directory / "g.lex").write_text(lexicon, encoding="utf-8")
    (directory / "g.gram").write_text(f'lexicon "g.lex"; {rules}', encoding="utf-8")
    return directory / "g.gram"


@pytest.fixture(scope="module")
def lookup(tmp_path_factory):
    return Lookup(read_grammar(write(tmp_path_factory.mktemp("joined"))))


def readings(lattice):
    paths = {0: [()]}
    for word in sorted(lattice.words, key=lambda word: word.start):
        for path in paths.get(word.start, []):
            paths.setdefault(word.end, []).append((*path, word.entry.headword))
    return sorted("|".join(path) for path in paths.get(lattice.end, []))


@pytest.mark.parametrize(
    ("sentence", "expected"),
    [
        ("Al car.", ["a|el|car"]),
        ("frente al car", ["frente a|el|car"]),
        ("won’t", ["will|n't"]),
        ("Dámelo", ["da|me|lo"]),
        ("comerlo diciéndoselo oírlo", ["comer|lo|diciendo|se|lo|oír|lo"]),
        ("damelo", []),
        ("carlo", []),
        ("l'homme", ["le|homme"]),
        ("viu-me", ["viu|me"]),
        ("Car Zork's 3.5", ["car|Zork|'s|3.5"]),
        ("Mice geese.", ["mouse|+Pl|goose|+Pl"]),
        ("ad hocs", ["ad hoc|+Pl"]),
    ],
)
def test_each_reading_is_one_path(lookup, sentence, expected):
    lattice = lookup.lattice(sentence)
    assert readings(lattice) == expected
    assert lattice.unknown == (() if expected else (sentence,))


def test_guesses_apply_only_when_asked_for(lookup):
    assert lookup.lattice("blorks car oddly").unknown == ("blorks", "oddly")
    lattice = lookup.lattice("blorks car oddly Charles", guess=True)
    assert readings(lattice) == ["blork|car|oddly|Charles"]
    assert lattice.guessed == ("blorks", "oddly")


def test_a_rule_can_demand_joined_words(tmp_path):
    grammar = lfg.load(write(tmp_path, rules="s -> v cl ((up clitic) = dn, (dn joined) =c +);"))
    assert [grammar.parse(text).count for text in ("comerlo", "comer lo")] == [1, 0]


def test_sublexical_rules_join_morphemes(tmp_path):
    grammar = lfg.load(write(tmp_path, rules="s -> stem tag+;"))
    assert [str(each.fstructure["NUM"]) for each in grammar.parse("geese")] == ["pl"]


def test_a_tokenizer_offers_each_of_its_cuts(tmp_path):
    (tmp_path / "t.txt").write_text("abc : /a/ /b/ /c/\nabc : /ab/ /c/\nabc : /a/ /b/\n")
    lookup = Lookup(read_grammar(write(tmp_path, 'tokenizer: "t.txt"; a, b, c, ab w;')))
    assert readings(lookup.lattice("abc")) == ["ab|c", "a|b", "a|b|c"]
    assert readings(lookup.lattice("c abc")) == ["c|ab|c", "c|a|b", "c|a|b|c"]


@pytest.mark.parametrize(
    ("statement", "cause"),
    [
        ("contraction: al", "has the form"),
        ("contraction: al = a +", "has the form"),
        ("contraction: al = a + el", "el, a part of al, has no entry"),
        ("clitics: lo", "written -lo"),
        ("clitics: -a | host verb", "no entry has the category verb"),
        ('clitics: -a | "x"', "spelling rule"),
        ('unknown: "(" w', "regular expression"),
        ("unknown: big w", "a pattern is"),
        ("guess:", "nothing follows"),
        ('analyser: "none.fst"', "is missing"),
    ],
)
def test_faults_name_their_line(tmp_path, statement, cause):
    with pytest.raises(lfg.LFGError, match=rf"(?s)g\.lex:2.*{cause}"):
        lfg.load(write(tmp_path, f"a w;\n{statement};"))
