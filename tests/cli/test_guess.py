import json
import subprocess
import sys

import pytest

import lfg


@pytest.fixture
def lexicon(tmp_path):
    file = tmp_path / "mine.lex"
    file.write_text('dog N noun @NOUN;\nguess: "(?P<stem>.+)s" IV @INTRANS @THIRD-SG;')
    return file


def run(lexicon, command, *arguments):
    call = [sys.executable, "-m", "lfg", command, "-g", "fragment", "-l", lexicon, "--guess"]
    return subprocess.run([*call, *arguments], capture_output=True, text=True, check=True).stdout


def test_added_words_use_the_bundled_classes_and_templates(lexicon):
    [analysis] = lfg.load("fragment", [lexicon]).parse("The dogs love Ann.")
    assert analysis.fstructure["SUBJ"]["AGR"]["NUM"] == "pl"


def test_guessing_is_advised_only_where_it_helps(lexicon):
    grammar = lfg.load("fragment", [lexicon])
    assert "--guess" in grammar.parse("Ann snores.").failure.message
    assert "--guess" not in grammar.parse("Ann snored.").failure.message
    assert "--guess" not in grammar.parse("Zed snores.", guess=True).failure.message
    assert grammar.parse("Ann snores.", guess=True).guessed == ("snores",)


@pytest.mark.parametrize("command", ["parse", "trace"])
def test_text_marks_guessed_words(lexicon, command):
    assert '1 analysis (guessed: "snores")' in run(lexicon, command, "Ann snores.")


def test_workers_guess(lexicon):
    output = run(lexicon, "parse", "-j", "2", "-f", "json", "Ann snores.", "Ann smiles.")
    assert [json.loads(line).get("guessed") for line in output.splitlines()] == [["snores"], None]
