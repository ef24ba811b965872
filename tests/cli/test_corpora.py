"""`lfg parse` on many sentences: limits, processes, the progress bar and a Dask cluster."""

import json
import os
import shutil
import signal
import socket
import subprocess
import sys
import time
from contextlib import suppress

import psutil
import pytest
from click.testing import CliRunner

from lfg.cli import main

posix = pytest.mark.skipif(os.name != "posix", reason="needs signals and terminals")
BILLIONS = " ".join("a" * 22)


@pytest.fixture
def parse(tmp_path):
    """The command for a grammar in which n words have as many analyses as binary trees."""
    folder = tmp_path / "grammar"
    folder.mkdir()
    (folder / "g.gram").write_text("s -> s (dn in (up l)) s (dn in (up r)); s -> w (up = dn)")
    (folder / "g.lex").write_text("a w (form=a)")
    return ["parse", "-g", str(folder / "g.gram"), "-l", str(folder / "g.lex")]


def run(*arguments, input=None):
    return CliRunner().invoke(main, arguments, input=input)


def spawn(*arguments, **options):
    pipes = dict.fromkeys(("stdin", "stdout", "stderr"), subprocess.PIPE)
    return subprocess.Popen([sys.executable, "-m", "lfg", *arguments], **pipes | options)


def ask(process, text):
    process.stdin.write(f"{text}\n".encode())
    process.stdin.flush()


def running(process):
    with suppress(psutil.NoSuchProcess):
        return process.status() != psutil.STATUS_ZOMBIE
    return False


@pytest.mark.parametrize("jobs", ["-j1", "-j2"])
def test_the_timeout_bounds_all_analyses_and_the_batch_goes_on(parse, jobs):
    outcome = run(*parse, jobs, "-f", "json", "--all", "--timeout", "0.4", BILLIONS, "a a a")
    first, second = map(json.loads, outcome.stdout.splitlines())
    assert (outcome.exit_code, first["status"], first["count"]) == (3, "limit", None)
    assert first["failure"]["message"] == "the time limit of 0.4 s was reached"
    assert first["analyses"]
    assert len(second["analyses"]) == 2


@posix
def test_the_memory_cap_ends_one_sentence(parse):
    process = spawn(*parse, "-f", "json", "-n0", "--max-memory", "2", "a " * 400, "a a a")
    first, second = map(json.loads, process.communicate()[0].splitlines())
    assert first["failure"]["message"] == "the memory limit of 2 MB was reached"
    assert (process.returncode, second["count"]) == (3, 2)


@pytest.mark.parametrize(
    "arguments, message",
    [
        (["-j0"], "x>=1"),
        (["--max-memory", "0"], "megabytes"),
        (["-j2", "--scheduler", "tcp://127.0.0.1:1"], "not both"),
        (["--scheduler", "odd://127.0.0.1:1", "a"], "unknown address scheme"),
        (["-j2", "--start", "zp", "a", "a"], "zp"),
        (["-j2", "-i", "absent.txt"], "absent.txt: there is no such file"),
    ],
)
def test_a_wrong_call(parse, arguments, message):
    outcome = run(*parse, *arguments)
    assert (outcome.exit_code, outcome.stdout) == (2, "")
    assert message in outcome.stderr


@posix
@pytest.mark.parametrize("status", [130, 141, -9])
def test_processes_answer_a_line_at_a_time_and_never_outlive_the_command(parse, status):
    if status == 130 and signal.getsignal(signal.SIGINT) == signal.SIG_IGN:
        pytest.skip("a background job ignores Ctrl-C")
    with spawn(*parse, "-j2", "-f", "json", "--all", start_new_session=True) as process:
        for words, count in (3, 2), (4, 5):
            ask(process, "a " * words)
            assert json.loads(process.stdout.readline())["count"] == count
        workers = psutil.Process(process.pid).children()
        if status == 141:
            process.stdout.close()
        ask(process, f"a\n{BILLIONS}")
        if status == 130:
            os.killpg(process.pid, signal.SIGINT)
        elif status == -9:
            process.kill()
        assert (process.wait(30), process.stderr.read()) == (status, b"")
    deadline = time.monotonic() + 10
    while any(map(running, workers)) and time.monotonic() < deadline:
        time.sleep(0.01)
    assert len(workers) >= 2
    assert not any(map(running, workers))


@posix
def test_a_terminal_gets_a_progress_bar_and_a_pipe_none(parse, tmp_path):
    (tmp_path / "in.txt").write_text("a\n\na a\na\n")
    command = [*parse, "-i", str(tmp_path / "in.txt")]
    screen, terminal = os.openpty()
    output, _ = spawn(*command, stderr=terminal, env=os.environ | {"TERM": "xterm"}).communicate()
    os.set_blocking(screen, False)
    assert b"/3 sentences" in os.read(screen, 2**16)
    os.close(screen)
    os.close(terminal)
    assert spawn(*command, env=os.environ | {"FORCE_COLOR": "1"}).communicate() == (output, b"")


def test_without_dask_the_command_says_how_to_get_it(parse, monkeypatch):
    monkeypatch.setitem(sys.modules, "distributed", None)
    monkeypatch.delitem(sys.modules, "lfg.workbench.cluster", raising=False)
    outcome = run(*parse, "--scheduler", "tcp://127.0.0.1:1", "a")
    assert (outcome.exit_code, "pip install 'lfg[cluster]'" in outcome.stderr) == (2, True)


def test_an_unreachable_scheduler(parse, monkeypatch):
    monkeypatch.setattr("lfg.workbench.cluster._CONNECT_SECONDS", 0.2)
    with socket.socket() as deaf:
        deaf.bind(("127.0.0.1", 0))
        address = f"tcp://127.0.0.1:{deaf.getsockname()[1]}"
        outcome = run(*parse, "--scheduler", address, "a")
    assert outcome.exit_code == 2
    assert outcome.stderr.startswith(f"error: no Dask scheduler answers at {address}")


@posix
def test_a_cluster_loses_no_sentence_with_a_worker_and_needs_no_shared_disk(parse, tmp_path):
    from distributed import LocalCluster

    command = [*parse, "-f", "json", "-n1"]
    text = "\n".join("a " * (1 + n % 12) + "b" * (n % 7 == 0) for n in range(400))
    expected = run(*command, input=text).stdout_bytes
    options = {"host": "127.0.0.1", "dashboard_address": "127.0.0.1:0", "silence_logs": 50}
    with (
        LocalCluster(n_workers=2, threads_per_worker=2, **options) as cluster,
        spawn(*command, "--scheduler", cluster.scheduler_address) as process,
    ):
        ask(process, "a")
        assert json.loads(process.stdout.readline())["count"] == 1
        shutil.rmtree(tmp_path / "grammar")
        # A frozen worker keeps the chunks that it is sent, so it dies with work in hand.
        victim = cluster.workers[0]
        state, pid = cluster.scheduler.workers[victim.worker_address], victim.pid
        os.kill(pid, signal.SIGSTOP)
        try:
            ask(process, text)
            deadline = time.monotonic() + 20
            while not state.processing and time.monotonic() < deadline:
                time.sleep(0.01)
            assert state.processing
        finally:
            os.kill(pid, signal.SIGKILL)
        assert process.communicate(timeout=60) == (expected, b"")
        assert process.returncode == 1
