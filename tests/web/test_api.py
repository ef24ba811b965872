"""The JSON API."""

import json
from unittest.mock import Mock

import pytest
from click.testing import CliRunner

from lfg.cli import main
from lfg.errors import LimitError
from lfg.web.accounts import LOCAL_USER
from lfg.web.pool import Busy

GOOD = {"grammar": "spanish", "sentence": "Los gatos ladran."}


@pytest.mark.parametrize(
    "command, fields, words",
    [
        ("parse", GOOD, [GOOD["sentence"]]),
        ("parse", {**GOOD, "n": 0, "start": None}, ["-n", "0", GOOD["sentence"]]),
        (
            "parse",
            {"sentence": "Los blicos ladran.", "guess": True},
            ["--guess", "Los blicos ladran."],
        ),
        ("explain", {"sentence": "Los gatos ladra."}, ["Los gatos ladra."]),
    ],
)
def test_the_answer_is_the_command_line_s(client, command, fields, words):
    answer = client.post(f"/api/{command}", json={"grammar": "spanish", **fields}).json
    printed = CliRunner().invoke(main, [command, "-g", "spanish", "-f", "json", *words]).stdout
    expected = json.loads(printed)
    assert answer.keys() == expected.keys() and answer["status"] == expected["status"]
    if command == "parse":  # an explanation names files, which the server names its own way
        assert answer == expected


def test_own_files(client, tmp_path, monkeypatch):
    files = {"a.gram": b"s -> n (up = dn) x (up = dn);", "a.lex": b"Kim n (pred='KIM <>');"}
    store = client.application.extensions["lfg"].store
    store.save_all(LOCAL_USER, {**files, "bad.gram": b"s -> n;\ns -> (("})
    own = {"grammar": "a.gram", "lexicons": ["a.lex"]}
    assert (
        client.post("/api/parse", json={**own, "sentence": "Kim", "start": "n"}).json["count"] == 1
    )

    monkeypatch.chdir(tmp_path)
    for name, content in files.items():
        (tmp_path / name).write_bytes(content)
    printed = CliRunner().invoke(main, ["check", "-g", "a.gram", "-l", "a.lex", "-f", "json"])
    report = client.post("/api/check", json=own).json
    assert report["findings"] and report == json.loads(printed.stdout)

    bad = client.post("/api/parse", json={"grammar": "bad.gram", "sentence": "Kim"})
    error = bad.json["error"]
    assert (bad.status_code, error["file"], error["line"]) == (422, "bad.gram", 2)


def test_a_bad_body_gets_a_json_error(client):
    fields = [{"sentence": None}, {"sentence": 1}, {"sentence": "\ud800"}, {"grammar": []}]
    fields += [{"n": -1}, {"n": True}, {"n": 1001}, {"lexicons": "a"}, {"guess": 1}, {"\ud800": 1}]
    bodies = [b"", b"{", b"[]", b"\xff", b"[" * 50_000, b"1" * 5000]
    cases = [(body, 400) for body in bodies + [json.dumps(GOOD | each) for each in fields]]
    cases += [(json.dumps(GOOD | each), 404) for each in ({"grammar": "x"}, {"lexicons": ["x"]})]
    cases += [(json.dumps(GOOD | {"start": "x"}), 422), (b" " * 64_001, 413)]
    for body, status in cases:
        response = client.post("/api/parse", data=body, content_type="application/json")
        assert response.status_code == response.json["error"]["status"] == status, body[:80]
    assert client.post("/api/parse", data=json.dumps(GOOD)).json["error"]["status"] == 415
    assert client.post("/api/nothing", json={}).json["error"]["status"] == 404
    wrong = client.get("/api/parse")
    assert wrong.json["error"]["status"] == 405 and "POST" in wrong.allow


def test_a_stranger_gets_401(class_app):
    ana, curl = class_app.test_client().sign_up("ana"), class_app.test_client(use_cookies=False)
    for command in ("parse", "explain", "check"):
        response = curl.post(f"/api/{command}", json=GOOD)
        assert (response.json["error"]["status"], response.www_authenticate.type) == (401, "basic")
    for header in ("Basic !", "Basic /w==", "Bearer x", "Basic YW5hOg=="):
        assert (
            curl.post("/api/parse", json=GOOD, headers={"Authorization": header}).status_code == 401
        )
    assert curl.post("/api/parse", json=GOOD, auth=("ana", ana.password)).json["count"] == 1
    assert ana.post("/api/parse", json=GOOD).json["count"] == 1


def test_a_stopped_worker_a_busy_server_and_a_crash(make_app):
    faults = [LimitError("out of time"), Busy("busy"), KeyError("private")]
    client = make_app(pool=Mock(run=Mock(side_effect=faults))).test_client()
    stopped, busy, crashed = (client.post("/api/parse", json=GOOD) for _ in faults)
    assert (stopped.json["status"], stopped.json["count"]) == ("limit", None)
    assert busy.status_code == 503 and busy.retry_after
    assert crashed.status_code == 500 and "private" not in crashed.text
