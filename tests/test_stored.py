"""What users stored with each release opens whole. The samples in `stored/` are never edited."""

import json
import shutil
from pathlib import Path

import pytest
from click.testing import CliRunner

from lfg import dependency, typed
from lfg.cli import main
from lfg.export import from_json, to_json
from lfg.web.app import Settings, close_app, create_app


@pytest.fixture(params=sorted(Path(__file__).with_name("stored").iterdir()), ids=lambda p: p.name)
def release(request, tmp_path, monkeypatch):
    monkeypatch.chdir(shutil.copytree(request.param, tmp_path / "release"))
    return Path.cwd()


def test_grammar_lexicon_suite_and_saved_run(release):
    outcome = CliRunner().invoke(main, ["test", "-g", "grammar.gram", "--against", "run.json"])
    assert (outcome.exit_code, outcome.stderr) == (0, "") and "3 passed" in outcome.stdout


def test_json(release):
    lines = (release / "results.jsonl").read_text("utf-8").splitlines()
    for line in lines:
        assert json.loads(to_json(from_json(line))) == json.loads(line)
    clause = next(iter(from_json(lines[0]))).fstructure
    assert clause["XCOMP"]["SUBJ"] is clause["SUBJ"] and len(clause["SUBJ"]) == 2


def test_companion_grammars(release):
    assert typed.load("grammar.typed").linearize("Some(Owl)") == "an owl, some owls"
    assert dependency.load("dependency.py").parse("owls hoot").count == 1


def test_the_web_database(release):
    app = create_app(Settings(data=release, multi_user=True))
    try:
        services = app.extensions["lfg"]
        assert not services.accounts.signup_is_open()
        assert services.store.read("sample", "old/año.txt", 1).content == "niño".encode("latin-1")
        request = {"grammar": "grammar.gram", "sentence": "Kim sleeps"}
        answer = app.test_client().post(
            "/api/parse", json=request, auth=("sample", "sample password")
        )
        assert answer.json["count"] == 1
    finally:
        close_app(app)
