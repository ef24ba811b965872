import json
from pathlib import Path

import pytest
from click.testing import CliRunner

from lfg.cli import main
from lfg.workbench.watch import Watch

WORDS = "it n (num = sg); they n (num = pl);\nruns v (num = sg, tense = pres);\nup p; in p;\n"
XLE = """T E CONFIG (1.0)
ROOTCAT S. "TESTFILES no.lfg."
TESTFILES one.lfg two.lfg.
RULES (T E). LEXENTRIES (T E).
----
T E RULES (1.0)
S --> {N, V | V V}.
----
T E LEXICON (1.0)
it N * . runs V * .
----
"""


@pytest.fixture(autouse=True)
def folder(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    Path("g.gram").write_text('lexicon "g.lex";\ns -> n v p?;')
    Path("g.lex").write_text(WORDS)
    Path("suite.txt").write_text("it runs\n*they runs\n*it flies\n")


def run(*arguments, grammar="g.gram"):
    return CliRunner().invoke(main, ["test", "-g", grammar, *arguments])


def test_the_grammars_own_suite():
    result = run()
    assert result.exit_code == 0
    assert result.stdout == (
        "3 sentences: 3 passed, 0 failed.\n1 bad sentence passed by having an unknown word.\n"
    )


def test_no_reason_is_sought_for_a_sentence_that_passes(monkeypatch):
    monkeypatch.delattr("lfg.solver.diagnosis.diagnose")
    assert run().exit_code == 0


def test_the_testfiles_of_an_xle_grammar():
    Path("x.lfg").write_text(XLE)
    Path("one.lfg").write_text("runs it (1 0.0 3)\n\nN: it\n")
    Path("two.lfg").write_text("it runs (2 0.0 3)\n\nNP: it\n")
    assert run("--coverage", grammar="x.lfg").stdout.splitlines() == [
        "two.lfg:1: it runs",
        "  the count of analyses is 1, not 2",
        "two.lfg:3: NP: it",
        "  the grammar has no category NP",
        "x.lfg:7: unused alternative: V V in S",
        "Unused: 0 rules, 1 alternative, 0 disjuncts, 0 entries.",
        "4 sentences: 2 passed, 2 failed.",
    ]


def test_failures_in_json():
    Path("s").write_text("they runs\n*it runs\nit runs")
    result = run("s", "-f", "json")
    *rows, summary = map(json.loads, result.stdout.splitlines())
    assert result.exit_code == 1
    assert [row["verdict"] for row in rows] == ["failed", "failed", "passed"]
    assert rows[0]["faults"][0].startswith("clash")
    assert (summary["passed"], summary["failed"]) == (1, 2)


def test_an_authors_judgement_is_only_noted():
    Path("s").write_text("sentence\texpected\tsource\nthey runs\t>0\tauthor")
    result = run("s")
    assert result.exit_code == 0
    assert "note: clash" in result.stdout


def test_a_limit_is_no_rejection():
    Path("g.gram").write_text('lexicon "g.lex"; s -> s s | n;')
    Path("suite.txt").write_text("*" + "it " * 40)
    result = run("--timeout", "1e-9")
    assert result.exit_code == 3
    assert "0 passed, 0 failed, 1 hit a limit" in result.stdout


@pytest.mark.parametrize(
    ("arguments", "cause"),
    [
        ([], "no suite of its own"),
        (["absent"], "absent: there is no such file"),
        (["empty"], "no sentences"),
        (["s", "--against", "s"], "not a run saved"),
        (["s", "--save", "s"], "not overwritten"),
        (["s", "--save", "no/run"], "no folder"),
        (["s", "--start", "zz"], "no category zz"),
    ],
)
def test_wrong_calls(arguments, cause):
    Path("suite.txt").rename("s")
    Path("empty").write_text("# nothing")
    result = run(*arguments)
    assert result.exit_code == 2
    assert cause in result.stderr
    assert Path("s").read_text().startswith("it runs")


def test_changes_since_a_saved_run():
    assert run("--save", "run").exit_code == run("--against", "run").exit_code == 0
    Path("g.lex").write_text(WORDS.replace("pres", "past"))
    result = run("--against", "run", "--save", "run")
    assert result.exit_code == 1
    assert result.stdout.startswith("suite.txt:1: it runs\n  TENSE: was pres, is now past\n")
    assert "1 changed, 2 the same" in result.stdout
    assert run("--against", "run").exit_code == 0


def test_coverage_is_grouped_by_line():
    assert run("--coverage").stdout.splitlines()[:3] == [
        "g.lex:1: unused entry: they (n)",
        "g.lex:3: unused entries: up (p), in (p)",
        "g.gram:2: unused alternative: p in s",
    ]


def test_watching_survives_a_broken_grammar(monkeypatch):
    edits = [("g.lex", "it n (num ="), ("g.lex", WORDS), ("suite.txt", "they runs")]

    def wait(watch):
        assert not watch.changed()
        if not edits:
            raise KeyboardInterrupt
        file, text = edits.pop(0)
        Path(file).write_text(text)
        assert watch.changed()

    monkeypatch.setattr(Watch, "wait", wait)
    result = run("--watch")
    assert result.exit_code == 0
    assert "error: g.lex:1" in result.stderr
    assert result.stdout.count("3 passed") == 2
    assert result.stdout.endswith("1 sentence: 0 passed, 1 failed.\n")
