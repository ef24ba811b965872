"""Real XLE grammars, against the counts that XLE recorded for them."""

import csv
import os
from functools import cache
from pathlib import Path

import pytest

import lfg
from grammars import agree_with_reference
from lfg.limits import Budget

CORPUS = Path(__file__).resolve().parents[4] / "shared" / "corpus" / "xle"
FOLDERS = sorted({path.parent.name for path in CORPUS.glob("*/*.lfg")})

pytestmark = pytest.mark.usefixtures("shared")


@cache
def load(folder):
    (main,) = (p for p in (CORPUS / folder).glob("*.lfg") if b"ROOTCAT" in p.read_bytes())
    return lfg.load(main)


def recorded(folder):
    path = CORPUS / folder / "expected.tsv"
    lines = path.read_text(encoding="utf-8").splitlines() if path.exists() else []
    rows = csv.DictReader(lines, delimiter="\t", quoting=csv.QUOTE_NONE)
    return [row for row in rows if row["source"] == "xle"]


def count(folder, sentence, root=None):
    result = load(folder).parse(sentence, start=root or None)
    return f"{result.count}+{result.suboptimal}".removesuffix("+0")


@pytest.mark.parametrize("folder", FOLDERS)
def test_the_grammar_loads_and_each_warning_has_a_place(folder):
    grammar = load(folder)
    assert grammar._model.rules and grammar._model.lexicon.lemmas
    assert all(Path(warning.file).is_file() and warning.line for warning in grammar.warnings)


@pytest.mark.parametrize("folder", [folder for folder in FOLDERS if recorded(folder)])
def test_counts_are_those_of_xle(folder):
    rows = recorded(folder)
    found = [(row["sentence"], count(folder, row["sentence"], row["root"])) for row in rows]
    assert found == [(row["sentence"], row["expected"]) for row in rows]


def test_no_recorded_count_is_left_out():
    assert sum(len(recorded(folder)) for folder in FOLDERS) >= 665


@pytest.mark.parametrize(
    "folder, sentence",
    [
        ("en-pargram-starter", "the girl devours a banana."),
        ("en-pargram-starter", "a boy is pushed by a girl."),
        ("pt-brgram", "A menina elogiou o trator."),
        ("pt-brgram", "O trator que o agricultor comprou é vermelho."),
    ],
)
def test_grammars_without_recorded_counts_parse_their_own_sentences(folder, sentence):
    assert load(folder).parse(sentence, start="S").status == "parsed"


@pytest.mark.parametrize("folder", [f for f in FOLDERS if (CORPUS / f / "expected.tsv").exists()])
def test_forest_solving_equals_the_pipeline_on_every_tree(folder):
    """Sentences with many trees take the reference minutes. Set LFG_EVERY_TREE to include them."""
    lines = (CORPUS / folder / "expected.tsv").read_text(encoding="utf-8").splitlines()
    for row in csv.DictReader(lines, delimiter="\t", quoting=csv.QUOTE_NONE):
        grammar, root = load(folder), row["root"] or None
        engine, lattice = grammar._engine, grammar._lookup.lattice(row["sentence"])
        trees = engine.chart(engine.plain, lattice, root or engine.model.start, Budget()).root.count
        if trees <= 16 or os.environ.get("LFG_EVERY_TREE"):
            agree_with_reference(grammar, row["sentence"], root)
