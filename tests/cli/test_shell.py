"""`lfg shell`, piped and at a prompt."""

import json
import re
from pathlib import Path

import pytest
from click.testing import CliRunner
from prompt_toolkit.application import create_app_session
from prompt_toolkit.completion import CompleteEvent
from prompt_toolkit.document import Document
from prompt_toolkit.input import create_pipe_input
from prompt_toolkit.output import DummyOutput

from lfg.cli import main
from lfg.cli.shell.commands import COMMANDS, run
from lfg.cli.shell.prompt import Completions, converse, history
from lfg.cli.shell.session import Session
from lfg.solver.engine import Engine

GRAMMAR = """s -> np ((up subj) = dn) v;
np -> n | np (dn in (up adj)) np;
NOUN(P) = pred = 'P', num = sg;
"""
LEXICON = "Kim n (@NOUN(Kim));\nsleeps v (pred='sleep<SUBJ>', (up subj num) = sg);\n"


@pytest.fixture(autouse=True)
def folder(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    for variable in ("XDG_STATE_HOME", "LOCALAPPDATA"):
        monkeypatch.setenv(variable, str(tmp_path / "state"))
    Path("g.gram").write_text(GRAMMAR)
    Path("g.lex").write_text(LEXICON)


@pytest.fixture
def session():
    return Session("g.gram", ("g.lex",))


def shell(*lines):
    result = CliRunner().invoke(main, "shell -g g.gram -l g.lex", input="\n".join(lines))
    assert result.exit_code == 0, result.output
    return result


def typed(session, keys):
    with create_pipe_input() as pipe, create_app_session(pipe, DummyOutput()):
        pipe.send_text(keys)
        converse(session)


def test_stepping():
    result = shell("Kim Kim Kim Kim sleeps", ":p", ":n", ":5", ":n", ":previous", ":show", ":6")
    assert re.findall(r"Analysis (\d) of 5", result.stdout) == list("12544")
    assert "the first analysis" in result.stdout and "the last analysis" in result.stdout
    assert "no analysis 6; the sentence has 5" in result.stderr


def test_stepping_is_lazy():
    assert "Analysis 3 of 1767263190" in shell("Kim " * 20 + "sleeps", ":3").stdout


def test_stepping_back_beyond_what_is_kept(monkeypatch):
    monkeypatch.setattr("lfg.cli.shell.session._KEPT", 2)
    lines = shell(":format json", "Kim Kim Kim Kim sleeps", ":5", ":1").stdout.splitlines()
    first, last, again = [line for line in lines if line.startswith("{")]
    assert first == again != last


def test_word():
    assert shell(":word Kim").stdout == "g.lex:1: Kim n\n  (↑ PRED) = 'Kim'\n  (↑ NUM) = sg\n"


def test_start_explain_trace_and_quit():
    assert shell(":start np", "Kim").stdout.startswith("Start category: np\n1 analysis")
    assert "0 analyses" in shell(":start np", ":start", "Kim").stdout
    assert "sleeps" in shell(":explain Kim sleps").stdout
    assert "'sleep<SUBJ>'" in shell(":trace Kim sleeps").stdout
    assert shell(":quit", "Kim sleeps").output == ""


def test_check():
    Path("g.gram").write_text(GRAMMAR + "s -> npp v;\n")
    assert re.search(r"g.gram:4\b.*npp", shell(":check").stdout)


@pytest.mark.parametrize(
    "line, message",
    [
        (":next", "type a sentence first"),
        (":next 2", "takes no argument"),
        (":nxet", "did you mean :next"),
        (":sa", "give a file"),
        (":show x", "give the number"),
        (":start NP", "did you mean np"),
        (":format pdf", "no format pdf"),
        (":word sleps", "did you mean sleeps"),
        (":grammar missing.gram", "no such file"),
        (':lexicon "a', "not closed"),
    ],
)
def test_a_wrong_command_changes_nothing(line, message):
    result = shell(line, "Kim sleeps")
    assert message in result.stderr and result.stdout.startswith("1 analysis")


def test_save():
    result = shell("Kim sleeps", ':save "a b.json"', ":save g.lex", ":save no/a.txt")
    assert json.loads(Path("a b.json").read_text())["fstructure"]["PRED"]["$pred"] == "sleep"
    assert Path("g.lex").read_text() == LEXICON
    assert "exists already" in result.stderr and "cannot be written" in result.stderr


def test_reloading_keeps_the_last_good_grammar(session, capsys):
    Path("g.lex").write_text(LEXICON + "Lee n (@NOUN(Lee));\n")
    run(session, "Lee sleeps")
    assert capsys.readouterr().out.startswith("1 analysis")
    Path("g.lex").write_text(LEXICON + "Lee n ((\n")
    run(session, "Lee sleeps")
    out, err = capsys.readouterr()
    assert out.startswith("1 analysis") and "g.lex:3" in err and "last good" in err
    Path("g.lex").write_text(LEXICON)
    run(session, ":parse")
    assert "unknown-word" in capsys.readouterr().out


@pytest.mark.parametrize(
    "line, expected",
    [
        (":ex", [":explain"]),
        ("Kim sl", ["sleeps"]),
        ("¿Sl", ["Sleeps"]),
        (":w K", ["Kim"]),
        (":start n", ["n", "np"]),
        (":format js", ["json"]),
        (":grammar spa", ["spanish"]),
        (":lexicon g.l", ["ex"]),
        (":nothing a", []),
    ],
)
def test_completion(session, line, expected):
    found = Completions(session).get_completions(Document(line), CompleteEvent())
    assert [completion.text for completion in found] == expected


def test_history_is_kept(session):
    typed(session, "Kim sleeps\r\x04")
    assert list(history().load_history_strings()) == ["Kim sleeps"]


def test_unwritable_history(session, capsys):
    Path("state").write_text("a file, not a folder")
    typed(session, "Kim sleeps\r\x04")
    out, err = capsys.readouterr()
    assert "1 analysis" in out and not err


def test_an_interrupt_returns_to_the_prompt(session, monkeypatch, capsys):
    def interrupted(*_):
        monkeypatch.setattr(Engine, "solve", solve)
        raise KeyboardInterrupt

    solve = Engine.solve
    monkeypatch.setattr(Engine, "solve", interrupted)
    typed(session, "Kim sleeps\r:parse\r\x04")
    out, err = capsys.readouterr()
    assert "Interrupted" in err and out.count("1 analysis") == 1


def test_help_and_manual_list_every_command():
    manual = (Path(__file__).resolve().parents[2] / "docs/shell.md").read_text("utf-8")
    shown = shell(":help").stdout
    assert all(f":{name}" in manual and f":{name}" in shown for name in COMMANDS)
