"""Files, sections, CONFIG and FEATURES."""

import subprocess
import sys

import pytest

import lfg
from lfg.model.ranking import Rank, Ranking

BODY = "A X RULES (1.0)\nS --> N.\n----\nA X LEXICON (1.0)\ndog N * (^ PRED)='dog'.\n----\n"
FIELDS = "ROOTCAT S. RULES (A X). LEXENTRIES (A X)."


@pytest.fixture
def load(tmp_path):
    def load(fields=FIELDS, body=BODY, encoding="utf-8", **files):
        for name, text in {"main": f"A X CONFIG (1.0)\n{fields}\n----\n{body}", **files}.items():
            path = tmp_path / f"{name.replace('__', '/')}.lfg"
            path.parent.mkdir(exist_ok=True)
            path.write_bytes(text.encode(encoding))
        return lfg.load(tmp_path / "main.lfg")

    return load


def causes(grammar):
    return [(warning.line, warning.cause) for warning in grammar.warnings]


def test_the_notation_is_recognised_by_content(tmp_path):
    (tmp_path / "a.gram").write_text(f'"note" A X CONFIG (1.0)\n{FIELDS}\n----\n{BODY}')
    (tmp_path / "b.lfg").write_text("# from A X RULES (1.0)\ns -> n;")
    grammar = lfg.load(tmp_path / "a.gram")
    assert grammar.parse("dog").count == 1 and not grammar.warnings
    assert lfg.load(tmp_path / "b.lfg")._model.start == "s"


def test_only_the_reader_that_is_needed_is_imported(load, tmp_path):
    load()
    script = "import lfg, sys; lfg.load(sys.argv[1]); print(*sys.modules)"
    command = [sys.executable, "-c", script, tmp_path / "main.lfg"]
    modules = subprocess.run(command, capture_output=True, text=True, check=True).stdout.split()
    assert "lfg.notation.xle.reader" in modules and "lfg.notation.paper.reader" not in modules


def test_a_file_without_config_or_rules_is_an_error(load, tmp_path):
    with pytest.raises(lfg.GrammarError, match=r"(?s)has no rules.*no section B X RULES"):
        load("RULES (B X).", part=BODY)
    with pytest.raises(lfg.GrammarError, match="no CONFIG section"):
        lfg.load(tmp_path / "part.lfg")


@pytest.mark.parametrize(
    "listed, word",
    [
        ("(A X) (B X)", "cat"),
        ("(B X) (A X)", "dog"),
        ("(A X)", "dog"),
        ("(all all)", "cat"),
        ("(all X) (A X)", "dog"),
        ("(B all)", "cat"),
    ],
)
def test_later_sections_win(load, listed, word):
    grammar = load(
        f"ROOTCAT S. FILES sub/b.lfg. RULES {listed}. LEXENTRIES (all all).",
        sub__b="B X RULES (1.0)\nS --> C.\n----\nB X LEXICON (1.0)\ncat C *.\n----",
    )
    assert [each for each in ("cat", "dog") if grammar.parse(each)] == [word]


def test_templates_have_priorities_and_sections_of_one_name_add_up(load):
    body = BODY + "".join(
        f"{header} (1.0)\n{text}\n----\n"
        for header, text in [
            ("B X TEMPLATES", "T = (^ v)=b."),
            ("A X TEMPLATES", "T = (^ v)=a. U = (^ V)=a."),
            ("A X LEXICON", "cat N * @T @U."),
        ]
    )
    (analysis,) = load(f"{FIELDS} TEMPLATES (A X) (B X).", body).parse("cat")
    assert dict(analysis.fstructure.attributes) == {"v": "b", "V": "a"}


def test_untidy_files_load(load):
    grammar = load(
        "ROOTCAT S\nRULES (A X). LEXENTRIES (A X). FILES . MORPHOLOGY.\nGRAMMARVERSION 1.2.",
        'stray\n  A X RULES (1.0)\n"B X RULES (1.0)\n----" S --> N. `\n'
        "A X LEXICON (1.0)\r\ndog\u00a0N *. ----\nA X NOTES (1.0)\nanything",
    )
    assert grammar.parse("dog").count == 1
    assert sorted(warning.line for warning in grammar.warnings) == [2, 6, 12]


@pytest.mark.parametrize("fault", ["X --> (N.\n", "X --> N\n", "stray text\n", '"\n'])
def test_a_malformed_rule_costs_no_other(load, fault):
    grammar = load(body=BODY.replace("S -->", f"{fault}S -->"))
    assert grammar.parse("dog").count == 1
    assert [warning.line for warning in grammar.warnings] == [5]


def test_what_is_missing_warns_once(load):
    grammar = load(
        f"{FIELDS}\nFILES gone.lfg.\nTEMPLATES (B X).\nROOTKAT S.",
        BODY.replace("N.", "N (P) (P: @NONE).").replace("'dog'", "'dog' @NONE @GONE"),
    )
    assert grammar.parse("dog").count == 1
    for line, name in [(3, "gone.lfg"), (4, "B X"), (5, "ROOTKAT"), (8, "NONE"), (11, "GONE")]:
        assert [at for at, cause in causes(grammar) if name in cause] == [line]
    assert (8, "the category P has no rule and no word") in causes(grammar)
    assert len(grammar.warnings) == 6


def test_a_base_config_is_inherited_and_its_files_edited(load):
    grammar = load(
        "BASECONFIGFILE base/config.lfg. FILES +cat.lfg -base/cow.lfg. EPSILON nil.",
        "A X RULES (1.0)\nS --> N nil.",
        base__config=f"A X CONFIG (1.0)\n{FIELDS} EPSILON e. FILES dog.lfg cow.lfg.",
        base__dog="A X LEXICON (1.0)\ndog N *.",
        base__cow="A X LEXICON (1.0)\ncow N *.",
        cat="A X LEXICON (1.0)\ncat N *.",
    )
    assert [grammar.parse(word).count for word in ("dog", "cat", "cow")] == [1, 1, 0]
    assert not grammar.warnings


@pytest.mark.parametrize(
    "field, encoding, word",
    [("iso8859-7", "iso8859-7", "γάτα"), ("", "latin-1", "niño"), ("iso8859-1", "utf-8", "niño")],
)
def test_encodings(load, field, encoding, word):
    grammar = load(f"{FIELDS} CHARACTERENCODING {field}.", BODY.replace("dog", word), encoding)
    assert grammar.parse(word).count == 1


def test_an_unknown_encoding_warns(load):
    assert "klingon" in load(f"{FIELDS} CHARACTERENCODING klingon.").warnings[0].cause


@pytest.mark.parametrize("name, count", [("OBL-TO", 0), ("OBJ2", 0), ("OBL-", 1), ("obj2", 1)])
def test_governable_patterns(load, name, count):
    body = BODY.replace("'dog'", f"'dog' (^ {name} PRED)='x'")
    assert load(f"{FIELDS} GOVERNABLERELATIONS OBJ? OBL-?+.", body).parse("dog").count == count


def test_declarations_reach_the_model(load):
    grammar = load(
        f"{FIELDS} REPARSECAT F. SEMANTICFUNCTIONS Adj. NONDISTRIBUTIVES NUM PERS.",
        BODY.replace("N.", "N. F --> N N: ! $ (^ Adj)."),
    )
    assert grammar.parse("dog dog").count == 1
    model = grammar._model
    assert (model.fallback_start, model.semantic_functions) == ("F", {"Adj"})
    assert model.nondistributive == {"NUM", "PERS"}


def test_a_constituent_covers_a_token(load):
    assert load(body=BODY.replace("N.", "N (P). P --> (N).")).parse("dog").count == 1


def test_the_optimality_order(load):
    order = "Off NOGOOD Worst UNGRAMMATICAL STOPPOINT *Bad (Odd +Old) (Idle NEUTRAL) + Good"
    assert load(f"{FIELDS} OPTIMALITYORDER {order}.")._model.ranking == Ranking(
        (
            Rank(("Worst",), ungrammatical=frozenset({"Worst"}), attempt=1),
            Rank(("Bad",), ungrammatical=frozenset({"Bad"})),
            Rank(("Odd", "Old"), preferred=frozenset({"Old"})),
            Rank(("Good",), preferred=frozenset({"Good"})),
        ),
        frozenset({"Off"}),
    )


def test_features_and_their_edits(load):
    body = """A X FEATURES (1.0)
        CASE: -> $ {nom acc dat}. NUM: -> $ {sg}. ANIM: -> $ {+ -}.
        GEND: { -> $ {fem} | -> << [FEM MASC] }. FIRST. o::.
        B X FEATURES (1.0)
        &CASE: -> $ {nom erg}. +NUM: -> $ {pl}. !ANIM: -> $ {}."""
    grammar = load(f"{FIELDS} FEATURES (A X) (B X).", BODY + body)
    assert {name: (f.values, f.attributes) for name, f in grammar._model.features.items()} == {
        "CASE": ({"nom"}, set()),
        "NUM": ({"sg", "pl"}, set()),
        "ANIM": (set(), set()),
        "GEND": ({"fem"}, {"FEM", "MASC"}),
        "FIRST": (None, None),
        "o::": (None, None),
    }
    assert not grammar.warnings
