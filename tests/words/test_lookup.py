import unicodedata

import pytest
from hypothesis import given
from hypothesis import strategies as st

from lfg.notation import read_grammar
from lfg.words.lookup import Lookup
from lfg.words.tokenizer import tokenize

WORDS = """
a, b, c, el, niño, sin, embargo, John, Bill, bill, Brown, brown, etc, हिन्दी, well, known
  w (form = %stem);
The, the w (def = +);
"sin embargo", "ad hoc", "hoc est", "Mr.", "p.m.", "etc.", "don't", "'s", "-", "\\"", "," w ();
"""


def make(directory, extra="", rule="s -> w*;"):
    (directory / "g.gram").write_text(f'lexicon "g.lex"; {rule}', encoding="utf-8")
    (directory / "g.lex").write_text(WORDS + extra, encoding="utf-8")
    return Lookup(read_grammar(directory / "g.gram"))


@pytest.fixture(scope="module")
def lookup(tmp_path_factory):
    return make(tmp_path_factory.mktemp("words"))


def readings(lookup, sentence):
    lattice = lookup.lattice(sentence)
    paths = {0: [()]}
    for word in sorted(lattice.words, key=lambda word: word.start):
        for path in paths.get(word.start, []):
            paths.setdefault(word.end, []).append((*path, word.entry.headword))
    return sorted("|".join(path) for path in paths.get(lattice.end, []))


@pytest.mark.parametrize(
    ("sentence", "expected"),
    [
        ("El niño.", ["el|niño"]),
        (unicodedata.normalize("NFD", "El niño"), ["el|niño"]),
        ("¿El niño?", ["el|niño"]),
        ("a, ¡¿El niño?!", ["a|,|el|niño"]),
        ("a...", ["a"]),
        ('a "El niño."', ['a|"|el|niño|"']),
        ("हिन्दी।", ["हिन्दी"]),
        ("Bill Bill", ["Bill|Bill", "bill|Bill"]),
        ("The a", ["The|a"]),
        ("Sin   embargo a", ["sin embargo|a", "sin|embargo|a"]),
        ("Mr. Brown", ["Mr.|Brown"]),
        ("a p.m.", ["a|p.m."]),
        ("a etc.", ["a|etc."]),
        ("Don’t", ["don't"]),
        ("John’s a", ["John|'s|a"]),
        ("Well-known", ["well|-|known"]),
        ("a ad hoc", ["a|ad hoc"]),
    ],
)
def test_each_reading_is_one_path(lookup, sentence, expected):
    assert readings(lookup, sentence) == expected
    assert lookup.lattice(sentence).unknown == ()


@pytest.mark.parametrize(
    ("sentence", "unknown"),
    [
        ("x a y x.", ("x", "y")),
        ("a El", ("El",)),
        ("john", ("john",)),
        ("ad a", ("ad",)),
        ("ad hoc x", ("x",)),
        ("ad hoc est", ("ad",)),
        ("Zed's 3.14", ("Zed's", "3.14")),
        ("a. b", (".",)),
        ("¿a", ("¿",)),
    ],
)
def test_unknown_words(lookup, sentence, unknown):
    assert lookup.lattice(sentence).unknown == unknown


def test_a_stop_stays_only_if_a_rule_can_use_it(tmp_path):
    used = make(tmp_path, '"." stop;', "s -> w* stop?;")
    assert readings(used, "a.") == ["a|."]
    assert readings(used, "a!") == ["a"]
    assert readings(used, "a etc.") == ["a|etc.|."]
    assert readings(used, "a. El b") == ["a|.|el|b"]
    assert readings(make(tmp_path, '"." stop;'), "a.") == ["a"]


def test_an_entry_is_the_same_object_each_time(lookup):
    assert lookup.lattice("El").words[0].entry is lookup.lattice("a el").words[1].entry


@given(st.text())
def test_tokens_keep_all_but_spaces(text):
    tokens = tokenize(text)
    assert all(text[token.start : token.end] == token.text for token in tokens)
    visible = "".join(text.replace("\u200b", "").replace("\ufeff", "").split())
    assert "".join(token.text for token in tokens) == visible


@given(st.lists(st.sampled_from(["a", "x", "ad", "hoc", "Mr", "etc", *" .?¿'\"-"]), max_size=12))
def test_there_is_a_path_just_when_no_word_is_unknown(lookup, parts):
    sentence = "".join(parts)
    assert bool(readings(lookup, sentence)) != bool(lookup.lattice(sentence).unknown)
