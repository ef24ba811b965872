"""The example scripts run, and the manual's transcripts are what the product prints."""

import doctest
import re
import runpy
import shlex
from pathlib import Path

import pytest
from click.testing import CliRunner

from lfg.cli import main

ROOT = Path(__file__).resolve().parents[1]
EXPECTED = {
    "agreement.py": "*Los gatos ladra.  clash",
    "arguments.py": "chase subj=abrams obj=browne",
    "typed_translation.py": "toute droite est verticale",
    "dependency_grammar.py": "2 parses",
    "own_grammar.py": "-> f2 'Kim'",
    "questions.py": "Who wrote Ficciones?  Borges",
}
TRANSCRIPTS = [
    pytest.param(command, output, id=f"{page}: {command}")
    for page in ["README.md", *sorted(f"docs/{path.name}" for path in ROOT.glob("docs/*.md"))]
    if page != "docs/tutorial.md"
    for command, output in re.findall(
        r"^\$ lfg (.*)\n((?:(?!\$ |```).*\n)*)", (ROOT / page).read_text("utf-8"), re.MULTILINE
    )
]


@pytest.mark.parametrize("script", sorted(path.name for path in ROOT.glob("examples/*.py")))
def test_script(script, capsys, monkeypatch):
    monkeypatch.setattr("sys.argv", [script])
    runpy.run_path(str(ROOT / "examples" / script), run_name="__main__")
    assert EXPECTED[script].lower() in capsys.readouterr().out.lower()


@pytest.mark.parametrize("command, output", TRANSCRIPTS)
def test_transcript(command, output, monkeypatch):
    monkeypatch.chdir(ROOT)
    assert CliRunner().invoke(main, shlex.split(command)).stdout.strip() == output.strip()


def test_python_guide(monkeypatch):
    monkeypatch.chdir(ROOT)
    text = (ROOT / "docs/python.md").read_text("utf-8").replace("```", "")
    guide = doctest.DocTestParser().get_doctest(text, {}, "python.md", None, 0)
    outcome = doctest.DocTestRunner().run(guide)
    assert outcome.attempted and not outcome.failed


@pytest.mark.parametrize(
    "page", ["README.md", *sorted(f"docs/{p.name}" for p in ROOT.glob("docs/*.md"))]
)
def test_links_lead_somewhere(page):
    text = re.sub(r"(?s)```.*?```|`[^`]*`", "x", (ROOT / page).read_text("utf-8"))
    for file, anchor in re.findall(r"\]\((?!http)([^)#]*)#?([^)]*)\)", text):
        target = (ROOT / page).parent / file if file else ROOT / page
        assert target.exists(), file
        if anchor:
            headings = re.findall(r"(?m)^#+ (.*)", target.read_text("utf-8").lower())
            assert anchor in [re.sub(r"[^\w -]", "", h).replace(" ", "-") for h in headings]


def test_the_readmes_python(capsys):
    exec(re.search(r"(?s)```python\n(.*?)```", (ROOT / "README.md").read_text("utf-8"))[1], {})
    assert capsys.readouterr().out.split()[0] == "pl"
