import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import lfg
from lfg.model.location import NOWHERE
from lfg.notation import read_grammar
from lfg.notation.transducers.network import Network, union
from lfg.words.analyser import Analyser
from lfg.words.transduction import Cascade


def att(*lines):
    return "\n".join(line.replace(" ", "\t") for line in lines)


def model(directory, *texts):
    for number, text in enumerate(texts):
        (directory / f"{number}.att").write_text(text, encoding="utf-8")
    names = " ".join(f'"{number}.att"' for number in range(len(texts)))
    (directory / "g.gram").write_text(f"analyser: {names}; s -> w;")
    return read_grammar(directory / "g.gram")


WILD = "@_IDENTITY_SYMBOL_@"
COPY = att(f"0 0 {WILD} {WILD}", "0 1 +Pl s", "1")
FLAGS = ("0 1 @P.N.x@ @P.N.x@", "1 2 a a", "0 2 b b", "2 3 @R.N.x@ @R.N.x@", "3 5 +R @0@")
FLAGS += ("2 4 @D.N@ @D.N@", "4 5 +D @0@", "2 6 @U.N.y@ @U.N.y@", "6 5 +U @0@", "5")


@pytest.mark.parametrize(
    ("texts", "word", "expected"),
    [
        ([att("0 1 a a", "1 2 +Pl s", "2")], "as", ["a +Pl"]),
        ([att("0 1 a a", "1 2 s +Pl", "2")], "as", ["a +Pl"]),
        ([att("0 1 a a", "1 2 +Pl s", "2")], "a", []),
        ([att("0 1 a a 0", "1 2 +A @0@ 2.5", "1 2 +B @0@ 1", "2 0.5")], "a", ["a +B", "a +A"]),
        ([att("0 1 a a", "0 2 a a", "1 1 @0@ @0@", "1", "2")], "a", ["a"]),
        ([att("0 1 a a", "1", "--", "0 1 b a", "1")], "a", ["a", "b"]),
        ([att("0 1 ch ch", "1 2 @_SPACE_@ @_SPACE_@", "2 3 a a", "3")], "ch a", ["ch a"]),
        ([att("0 1 a a", "1 2 + @0@", "2 3 N @0@", "3")], "a", ["a +N"]),
        ([att("0 1 x @_UNKNOWN_SYMBOL_@", "1")], "q", ["x"]),
        ([COPY], "dogs", ["dog +Pl"]),
        ([COPY], "sss", []),
        ([COPY, att(f"0 0 {WILD} {WILD}", "0 0 a o", "0")], "dogs", ["dag +Pl"]),
        ([att(*FLAGS)], "a", ["a +R"]),
        ([att(*FLAGS)], "b", ["b +D", "b +U"]),
        (['arc(n, 0, 1, "%0").\narc(n, 1, 2, "+N":"0").\nfinal(n, 2).'], "0", ["0 +N"]),
        (['symbol(n, "b").\narc(n, 0, 0, "?").\nfinal(n, 0).'], "ac", ["ac"]),
        (['symbol(n, "b").\narc(n, 0, 0, "?").\nfinal(n, 0).'], "ab", []),
        (["# nouns\nmice : /mouse/ +N +Pl\nmice : /mouse/ +N +Pl"], "mice", ["mouse +N +Pl"]),
        (["a`:b : /a`/b/ +N"], "a:b", ["a/b +N"]),
    ],
)
def test_analyses(tmp_path, texts, word, expected):
    grammar = model(tmp_path, *texts)
    assert [" ".join(each) for each in Analyser(grammar).analyses(word)] == expected
    assert not grammar.warnings


def test_the_dot_of_pyfoma_is_a_wildcard(tmp_path):
    text = att("0 0 . .", "0 1 +N @0@", "1")
    assert not Analyser(model(tmp_path, text)).analyses("x")
    (tmp_path / "0.isyms").write_text("@0@\t0\n")
    assert Analyser(model(tmp_path, text)).analyses("x") == (("x", "+N"),)


def test_a_loop_that_writes_is_cut_with_a_warning(tmp_path):
    grammar = model(tmp_path, att("0 1 a a", "1 1 +X @0@", "1"))
    assert Analyser(grammar).analyses("a") == (("a",),)
    assert ["loop" in str(warning) for warning in grammar.warnings] == [True]


def test_too_many_results_warn(tmp_path):
    grammar = model(tmp_path, att("0 0 a a", "0 0 b a", "0"))
    assert len(Analyser(grammar).analyses("a" * 40)) == 1000
    assert "too many" in str(grammar.warnings[0])


def test_a_faulty_line_is_named(tmp_path):
    with pytest.raises(lfg.LFGError, match=r"0\.att:2"):
        model(tmp_path, att("0 1 a a", "1 x a a", "1"))


LABELS = st.sampled_from(["", "a", "b"])
ARCS = st.lists(st.tuples(st.integers(0, 3), st.integers(1, 2), LABELS, LABELS), max_size=10)


@settings(derandomize=True, max_examples=100, deadline=None)
@given(ARCS, st.text("ab", max_size=3))
def test_outputs_are_those_of_the_paths(steps, word):
    arcs = sorted((source, source + step, up, low, 0.0) for source, step, up, low in steps)
    paths = {0: {("", "")}}
    for source, target, up, low, _ in arcs:
        paths.setdefault(target, set()).update((u + up, s + low) for u, s in paths.get(source, ()))
    expected = {u for state in (2, 4) for u, surface in paths.get(state, ()) if surface == word}
    cascade = Cascade([union([Network(arcs, {2: 0, 4: 0})], NOWHERE)], pytest.fail)
    assert sorted(map("".join, cascade.apply(word))) == sorted(expected)
