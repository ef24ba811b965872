"""Past a limit on size the refusal is clear, and an option raises the limit."""

import json
from pathlib import Path

import pytest
from click.testing import CliRunner

import lfg
from grammars import grammar
from lfg.cli import main

FIGURE6 = Path(__file__).parents[1] / "examples" / "figure6"
GRAMMAR = ["-g", f"{FIGURE6}.gram", "-l", f"{FIGURE6}.lex"]


def run(*arguments, **options):
    return CliRunner().invoke(main, list(map(str, arguments)), **options)


@pytest.mark.parametrize(
    "call",
    [
        ["parse", *GRAMMAR],
        ["parse", "-j", "2", *GRAMMAR],
        ["typed", "parse", "-g", "french"],
        ["dependency", "parse", "-g", "latin"],
    ],
)
def test_a_huge_sentence_is_a_limit_and_no_rejection(call):
    outcome = run(*call, "-f", "json", input="x " * 200_000)
    answer = json.loads(outcome.stdout)
    assert (outcome.exit_code, answer["status"], answer["count"]) == (3, "limit", None)
    assert "--limit sentence-length=N" in answer["failure"]["message"]


@pytest.mark.parametrize("jobs", [1, 2])
def test_the_option_reaches_every_process(jobs):
    sentences = ["John sees Mary", "John " * 2500]
    for most, statuses in ((2, ["limit", "limit"]), (3000, ["parsed", "rejected"])):
        call = ["parse", *GRAMMAR, "-j", jobs, "-f", "json", "--limit", f"sentence-length={most}"]
        lines = run(*call, *sentences).stdout.splitlines()
        assert [json.loads(line)["status"] for line in lines] == statuses


def test_file_size_and_includes(tmp_path):
    (tmp_path / "a.gram").write_text('include "a.gram", "b.gram";\ns -> e;')
    (tmp_path / "b.gram").write_text("# " + "x" * 2**20)
    assert not lfg.load(tmp_path / "a.gram").warnings
    for name, limits in (
        ("file-size", lfg.Limits(file_size=1)),
        ("includes", lfg.Limits(includes=1)),
    ):
        with pytest.raises(lfg.LimitError, match=f"b.gram: .*--limit {name}=N"):
            lfg.load(tmp_path / "a.gram", limits=limits)


@pytest.mark.parametrize(
    "call", [["parse", "x", "-g"], ["parse", *GRAMMAR, "-i"], ["test", *GRAMMAR]]
)
def test_a_binary_file_is_refused(tmp_path, call):
    (tmp_path / "data").write_bytes(bytes(range(256)) * 40)
    outcome = run(*call, tmp_path / "data")
    assert outcome.exit_code == 2 and "not a text file" in outcome.stderr


def test_a_wrong_limit_lists_the_names():
    outcome = run("check", *GRAMMAR, "--limit", "depth=3")
    assert outcome.exit_code == 2 and "nesting" in outcome.stderr


@pytest.mark.parametrize(
    ("rules", "cause"),
    [
        (
            "s -> "
            + ", ".join(f"b{n}" for n in range(30))
            + ";"
            + "".join(f"b{n} -> a?;" for n in range(30)),
            "too many orders",
        ),
        ("class c = -" + ' | "w -> &&"' * 40 + "; s -> a;", "letters"),
    ],
    ids=["shuffle", "spelling"],
)
def test_a_grammar_that_blows_up_is_refused(rules, cause):
    with pytest.raises(lfg.LimitError, match=cause):
        grammar(rules, "w a c;" if "class" in rules else "w a;")
