"""`lfg parse` and `lfg trace`, as a shell user meets them."""

import json
import os
import re
import signal
import subprocess
import sys
from pathlib import Path

import pytest
from click.testing import CliRunner

from lfg.cli import main

EXAMPLES = Path(__file__).resolve().parents[2] / "examples"
FIGURE6 = ["-g", str(EXAMPLES / "figure6.gram"), "-l", str(EXAMPLES / "figure6.lex")]
CONTROL = ["-g", str(EXAMPLES / "control.gram"), "-l", str(EXAMPLES / "control.lex")]


def run(*arguments, input=None):
    return CliRunner().invoke(main, arguments, input=input)


def records(outcome):
    return [json.loads(line) for line in outcome.stdout.splitlines()]


def spawn(*arguments, **environment):
    pipes = dict.fromkeys(("stdin", "stdout", "stderr"), subprocess.PIPE)
    command = [sys.executable, "-m", "lfg", *arguments]
    return subprocess.Popen(command, env=os.environ | environment, **pipes)


@pytest.fixture
def ambiguous(tmp_path):
    """A grammar in which n words have as many analyses as binary trees."""
    (tmp_path / "g.gram").write_text("s -> s ((up l) = dn) s ((up r) = dn); s -> w (up = dn)")
    (tmp_path / "g.lex").write_text("a w (form=a)")
    return ["-g", str(tmp_path / "g.gram"), "-l", str(tmp_path / "g.lex")]


def test_json_of_figure_6():
    outcome = run("parse", *FIGURE6, "-f", "json", "John sees Mary")
    [record] = records(outcome)
    [analysis] = record.pop("analyses")
    assert (outcome.exit_code, outcome.stderr) == (0, "")
    assert record == {
        "version": 1,
        "sentence": "John sees Mary",
        "status": "parsed",
        "count": 1,
        "suboptimal": 0,
        "failure": None,
    }
    assert analysis["cstructure"]["children"][0] == {
        "category": "np",
        "f": 2,
        "children": [{"category": "n", "f": 2, "word": "John"}],
    }
    clause = analysis["fstructure"]
    assert clause["PRED"] == {"$pred": "SEE", "$args": ["SUBJ", "OBJ"], "$nonthematic": []}
    assert (clause["$id"], clause["SUBJ"]["$id"], clause["SUBJ"]["PERS"]) == (1, 2, "3")


@pytest.mark.parametrize(
    "sentence, kind",
    [
        ("Kim snores", "unknown-word"),
        ("sleeps Kim", "no-tree"),
        ("dogs sleeps", "clash"),
        ("Kim tries to sleeps", "constraint"),
        ("Kim tries", "incomplete"),
        ("Kim sleeps dogs", "incoherent"),
    ],
)
def test_a_rejection_names_its_kind(sentence, kind):
    for command in "parse", "trace":
        outcome = run(command, *CONTROL, sentence)
        assert outcome.exit_code == 1
        assert f"0 analyses: {kind}: " in outcome.stdout
    [record] = records(run("parse", *CONTROL, "-f", "json", sentence))
    assert (record["status"], record["count"], record["failure"]["kind"]) == ("rejected", 0, kind)


def test_a_file_and_standard_input_give_a_sentence_a_line(tmp_path):
    text = "\ufeffJohn sees\r\n\n  \nMary sees John".encode()
    (tmp_path / "in.txt").write_bytes(text)
    for source in [], ["-i", "-"], ["-i", str(tmp_path / "in.txt")]:
        outcome = run("parse", *FIGURE6, "-f", "json", *source, input=text)
        assert [record["sentence"] for record in records(outcome)] == [
            "John sees",
            "Mary sees John",
        ]
        assert outcome.exit_code == 1


@pytest.mark.parametrize("option, shown", [([], 10), (["-n0"], 0), (["-n3"], 3), (["--all"], 14)])
def test_the_cap_leaves_the_count_alone(ambiguous, option, shown):
    [record] = records(run("parse", *ambiguous, "-f", "json", *option, "a a a a a"))
    assert (record["count"], len(record["analyses"])) == (14, shown)


def test_a_timeout_is_a_limit_and_outranks_a_rejection(ambiguous):
    outcome = run("parse", *ambiguous, "-f", "json", "--timeout", "1e-6", "a " * 60, "b")
    record = records(outcome)[0]
    assert (outcome.exit_code, record["status"], record["count"]) == (3, "limit", None)


def test_standard_input_in_other_encodings():
    [record] = records(run("parse", *FIGURE6, "-f", "json", input="niño".encode("latin-1")))
    assert record["sentence"] == "niño"
    assert run("parse", *FIGURE6, input="John sees Mary".encode("utf-16")).exit_code == 0
    outcome = run("parse", *FIGURE6, input=b"\x7fELF\x02\x01\x01")
    assert outcome.exit_code == 2
    assert "<stdin>:1: " in outcome.stderr


def test_start_category():
    assert run("parse", *FIGURE6, "--start", "np", "John").exit_code == 0


@pytest.mark.parametrize(
    "arguments, message",
    [
        (["-g", "klingon", "x"], "english"),
        ([*FIGURE6, "-l", "absent.lex", "x"], "absent.lex"),
        ([*FIGURE6, "-i", "absent.txt"], "absent.txt"),
        ([*FIGURE6, "-i", "absent.txt", "x"], "not both"),
        ([*FIGURE6, "-n", "1", "--all", "x"], "not both"),
        ([*FIGURE6, "--timeout", "nan", "x"], "greater than 0"),
        ([*FIGURE6, "--start", "zp", "John"], "zp"),
    ],
)
def test_a_wrong_call(arguments, message):
    outcome = run("parse", *arguments)
    assert (outcome.exit_code, outcome.stdout) == (2, "")
    assert message in outcome.stderr


def test_a_faulty_grammar_is_shown_with_a_caret(tmp_path):
    (tmp_path / "bad.gram").write_text("s -> np;\nnp -> n (up = );\n")
    outcome = run("parse", "-g", str(tmp_path / "bad.gram"), "x")
    assert outcome.exit_code == 2
    assert "bad.gram:2:" in outcome.stderr
    assert "^" in outcome.stderr


def test_trace_prints_each_stage():
    outcome = run("trace", *FIGURE6, "John sees Mary")
    assert outcome.exit_code == 0
    assert re.findall(r"^\d\. (.*)", outcome.stdout, re.MULTILINE) == [
        "Words",
        "Numbered tree",
        "Annotated tree",
        "Instantiated tree",
        "F-description",
        "Canonical form",
        "FTable",
        "Validation",
        "Analysis",
    ]
    assert "(f1 SUBJ) = f2" in outcome.stdout


def test_version():
    assert re.fullmatch(r"lfg \d+\.\d+\S*\n", run("--version").stdout)


def test_an_ascii_terminal():
    output, errors = spawn(
        "trace", *FIGURE6, "John sees Mary", PYTHONIOENCODING="ascii"
    ).communicate()
    assert b"(up SUBJ) = dn" in output
    assert (b"\\u" in output, errors) == (False, b"")


@pytest.mark.skipif(os.name != "posix", reason="needs signals")
@pytest.mark.parametrize("status", [130, 141])
def test_answers_stream_and_an_early_end_is_quiet(status):
    with spawn("parse", *FIGURE6, "-f", "json") as process:
        process.stdin.write(b"John sees Mary\n")
        process.stdin.flush()
        assert json.loads(process.stdout.readline())["count"] == 1
        if status == 130:
            if signal.getsignal(signal.SIGINT) == signal.SIG_IGN:
                pytest.skip("a background job ignores Ctrl-C")
            process.send_signal(signal.SIGINT)
        else:
            process.stdout.close()
            process.stdin.write(b"John sees Mary\n")
            process.stdin.flush()
        assert (process.wait(30), process.stderr.read()) == (status, b"")


def test_parse_imports_no_heavy_library():
    process = spawn("parse", *FIGURE6, "John sees Mary", PYTHONPROFILEIMPORTTIME="1")
    imported = set(re.findall(r"\| +(\w+)", process.communicate()[1].decode()))
    assert "click" in imported
    assert not imported & {"rich", "networkx", "multiprocessing", "distributed"}


def test_bytes_that_the_locale_could_not_decode_are_read_as_in_a_file():
    for data in ("niño".encode(), "niño".encode("latin-1")):
        outcome = run("parse", *FIGURE6, "-f", "json", data.decode("ascii", "surrogateescape"))
        assert records(outcome)[0]["sentence"] == "niño"


def test_a_stray_byte_does_not_garble_its_line():
    outcome = run("parse", *FIGURE6, "-f", "json", input="niño más".encode() + b" \xe9")
    assert records(outcome)[0]["sentence"] == "niño más é"


@pytest.mark.parametrize(
    ("words", "offer"), [("lfg exp", "explain"), ("lfg parse -g sp", "spanish")]
)
def test_shell_completion(words, offer):
    asked = {"_LFG_COMPLETE": "bash_complete", "COMP_WORDS": words}
    asked["COMP_CWORD"] = str(len(words.split()) - 1)
    assert CliRunner().invoke(main, prog_name="lfg", env=asked).stdout.split() == [f"plain,{offer}"]
