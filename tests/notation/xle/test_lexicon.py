"""Entries, their replacement, and further lexicon files."""

import pytest

import lfg
from lfg.notation.xle import lexicon

HEAD = """A X CONFIG (1.0)
ROOTCAT S. RULES (A X). TEMPLATES (A X). LEXENTRIES (A X) (B X).
A X RULES (1.0)
S --> {N | V | A | W[a,b]}.
A X TEMPLATES (1.0)
IS(X) = (^ IS)=X.
A X LEXICON (1.0)
"""


@pytest.fixture
def load(tmp_path):
    def load(entries, later="", added=None):
        (tmp_path / "g.lfg").write_text(f"{HEAD}{entries}\nB X LEXICON (1.0)\n{later}", "utf-8")
        (tmp_path / "more").write_text(added or "", "utf-8")
        return lfg.load(tmp_path / "g.lfg", [tmp_path / "more"] if added else [])

    return load


def readings(grammar, word):
    return sorted(str(analysis.fstructure["IS"]) for analysis in grammar.parse(word))


def faults(grammar):
    return [(w.line, w.cause) for w in grammar.warnings if "no rule and no word" not in w.cause]


@pytest.mark.parametrize("written", [".", "`.", ",", "!", "[", "-di", "ad` hoc", '`"', ";", "a.m."])
def test_headwords(load, written):
    grammar = load(f"x N *.\n{written} N *(^ IS)=%stem. y N *.")
    assert set(grammar._model.lexicon.forms) == {"x", written.replace("`", ""), "y"}
    assert not faults(grammar)


def test_subentries_are_alternatives(load):
    grammar = load('w N * @(IS a) "; not. here"; N*@(IS b);\n W[a, b] * @(IS c); V XLE;.')
    assert readings(grammar, "w") == ["a", "b", "c"]
    assert "V_BASE" in grammar._model.lexical_categories


def test_a_semicolon_in_a_path_splits_nothing(load):
    assert readings(load("w N * @(IS a) (^ B C)=d (^ B: (-> C); C)=c d."), "w") == ["a"]


@pytest.mark.parametrize(
    "later, expected",
    [
        ("V * @(IS new)", "new"),
        ("V * @(IS new); ETC", "n new v"),
        ("+V * @(IS new); ETC", "n new v"),
        ("!V * @(IS new); ETC", "n new"),
        ("!V * @(IS new)", "n new"),
        ("-V; ETC", "n"),
        ("=N; ONLY", "n"),
        ("+V * @(IS new); ONLY", "new v"),
        ("A * @(IS new); =V; ONLY", "new v"),
        ("ONLY", ""),
    ],
)
def test_a_later_entry_replaces_or_edits(load, later, expected):
    grammar = load("w N * @(IS n); V * @(IS v). -unknown A * @(IS guess).", f"w {later}.")
    assert readings(grammar, "w") == expected.split()
    assert not faults(grammar)


def test_replacement_within_a_section_warns(load):
    grammar = load("w N * @(IS a).\n" * 30 + "w N * @(IS b).")
    assert readings(grammar, "w") == ["b"]
    assert [line for line, _ in faults(grammar)] == list(range(9, 19))
    assert "20 more" in faults(grammar)[-1][1]


@pytest.mark.parametrize("name", ["-unknown", "-Lunknown"])
def test_unknown_and_token(load, name):
    entries = f"w V * @(IS v). x V * @(IS v); ETC. {name} N * @(IS %stem). -token A * @(IS t)."
    grammar = load(entries)
    assert [readings(grammar, word) for word in "wxy"] == [["t", "v"], ["t", "v", "x"], ["t", "y"]]


@pytest.mark.parametrize(
    "broken", ["w N * { (^ IS=a }.", "w N * (^ IS))=a.", "w N (^ IS)=a.", "w.", ".", "some words"]
)
def test_a_broken_entry_warns_at_load_and_the_rest_loads(load, broken):
    grammar = load(f"x N * @(IS x).\n{broken}\ny N * @(IS y).")
    assert [line for line, _ in faults(grammar)] == [9]
    assert [readings(grammar, word) for word in "wxy"] == [[], ["x"], ["y"]]


def test_a_wrong_number_of_arguments_warns_at_load(load):
    grammar = load("x N * @(IS (^ A B)).\ny N * @(IS a b) @(IS y).")
    expected = [(9, "the template IS takes 1 argument, but is given 2")]
    assert faults(grammar) == expected
    assert readings(grammar, "y") == ["y"] and faults(grammar) == expected


def test_a_missing_period_costs_no_entry(load):
    grammar = load("x N * @(IS x)\ny N * @(IS y).")
    assert faults(grammar) == [(8, "a period is missing at the end of the entry for x")]
    assert [readings(grammar, word) for word in "xy"] == [["x"], ["y"]]


def test_schemata_are_read_on_first_use(load, monkeypatch):
    read, parse = [], lexicon.parse_schemata
    monkeypatch.setattr(
        lexicon, "parse_schemata", lambda span, warn: read.append(span) or parse(span, warn)
    )
    grammar = load("x N * @(IS x).\nw V * @(IS v);\nN * (^ IS) = = a.")
    assert not read and not faults(grammar)
    assert readings(grammar, "x") == ["x"] and len(read) == 1
    assert readings(grammar, "w") == readings(grammar, "w") == []
    assert [line for line, _ in faults(grammar)] == [10]


@pytest.mark.parametrize(
    "added, expected",
    [
        ("MY OWN LEXICON (1.0)\nw V * @(IS new).\n----", ["new"]),
        ("w V * @(IS new); ETC.", ["new", "old"]),
        ("M X TEMPLATES (1.0)\nT = @(IS t).\nM X LEXICON (1.0)\nw V * @T.", ["t"]),
        ("w V (@IS(new));", ["new", "old"]),
    ],
)
def test_further_lexicons(load, added, expected):
    assert readings(load("w N * @(IS old).", added=added), "w") == expected


def test_an_xle_lexicon_needs_an_xle_grammar(tmp_path):
    (tmp_path / "more").write_text("A X LEXICON (1.0)\nw N *.")
    with pytest.raises(lfg.GrammarError, match="needs an XLE grammar"):
        lfg.load("english", [tmp_path / "more"])
