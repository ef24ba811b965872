"""The tutorial's files and commands, followed in order, print what it says."""

import re
import shlex
from pathlib import Path

from click.testing import CliRunner

from lfg.cli import main

TUTORIAL = Path(__file__).resolve().parents[1] / "docs" / "tutorial.md"


def edit(instruction, body):
    file = Path(re.search(r"toy\.\w+", instruction)[0])
    text = f"{instruction}\n{body}"
    if instruction.startswith("# add"):
        text = file.read_text("utf-8") + body
    elif instruction.startswith("# in"):
        text = file.read_text("utf-8")
        for line in body.splitlines():
            text, found = re.subn(rf"(?m)^{line.split()[0]} .*", line, text, count=1)
            assert found, line
    file.write_text(text, "utf-8")


def follow():
    """Each command with the output that the tutorial shows, and with the real one."""
    for first, body in re.findall(r"(?ms)^```\w*\n(.*?)\n(.*?)^```", TUTORIAL.read_text("utf-8")):
        if first.startswith("$ lfg"):
            yield (
                first,
                body.strip(),
                CliRunner().invoke(main, shlex.split(first)[2:]).stdout.strip(),
            )
        else:
            edit(first, body)


def test_the_tutorial(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    steps = list(follow())
    assert len(steps) >= 10
    for command, shown, printed in steps:
        assert printed == shown, command
