"""`lfg serve` as a process, on loopback."""

import json
import re
import signal
import socket
import subprocess
import sys
from contextlib import closing
from http.client import HTTPConnection
from urllib.parse import urlencode

import pytest
from click.testing import CliRunner

from lfg.cli import main
from lfg.web import logins


def fetch(server, path, body=None, **headers):
    with closing(HTTPConnection(server.url.removeprefix("http://"), timeout=30)) as connection:
        headers = {name.replace("_", "-"): value for name, value in headers.items()}
        connection.request("GET" if body is None else "POST", path, body, headers)
        response = connection.getresponse()
        response.text = response.read().decode()
        return response


def submit(server, page, path, form, **headers):
    token = re.search(r'name="csrf" value="(\w+)"', fetch(server, page).text)[1]
    body = urlencode({"csrf": token, **form})
    return fetch(server, path, body, Content_Type="application/x-www-form-urlencoded", **headers)


@pytest.mark.parametrize("stop", [signal.SIGTERM, signal.SIGINT])
def test_it_is_ready_at_once_and_ends_quietly(start_server, stop):
    server = start_server()
    body = json.dumps({"grammar": "spanish", "sentence": "Los gatos ladran."})
    answer = fetch(server, "/api/parse", body, Content_Type="application/json")
    assert json.loads(answer.text)["count"] == 1
    assert fetch(server, "/", Host="other.example").status == 400
    server.process.send_signal(stop)
    assert (server.process.communicate(timeout=20)[0], server.process.returncode) == ("", 0)


def test_an_acknowledged_save_survives_kill_9(start_server, tmp_path, monkeypatch):
    monkeypatch.setenv("XDG_DATA_HOME", str(tmp_path))
    server = start_server(data=None)
    assert submit(server, "/files", "/files/edit/a.gram", {"text": "s -> ñ;"}).status == 303
    server.process.kill()
    server.process.wait()
    assert fetch(start_server(data=tmp_path / "lfg"), "/files/download/a.gram").text == "s -> ñ;"


@pytest.mark.parametrize("proxied", [True, False])
def test_forwarded_addresses_count_only_behind_a_proxy(start_server, proxied):
    server = start_server("--multi-user", *(["--tls-proxy", "127.0.0.1"] if proxied else []))
    assert "Sign-up is open" in server.greeting
    assert ("Secure" in fetch(server, "/login").headers["Set-Cookie"]) == proxied

    def attempt(address):
        return submit(server, "/login", "/login", {"name": "ana"}, X_Forwarded_For=address).status

    assert {attempt("192.0.2.1") for _ in range(logins.FAILURES)} == {400}
    assert attempt("192.0.2.2, 192.0.2.1") == 429
    assert attempt("192.0.2.2") == (400 if proxied else 429)


def test_a_port_in_use(tmp_path):
    with socket.create_server(("127.0.0.1", 0)) as taken:
        port = str(taken.getsockname()[1])
        command = [sys.executable, "-m", "lfg", "serve", "--port", port, "--data", tmp_path]
        result = subprocess.run(command, capture_output=True, text=True, timeout=30)
    assert result.returncode == 2 and f"port {port} is in use" in result.stderr


@pytest.mark.parametrize(
    "words, message",
    [
        (["--multi-user"], "needs --data"),
        (["--host", "0.0.0.0"], "need --multi-user"),
        (["--tls-proxy", "127.0.0.1"], "need --multi-user"),
        (["--multi-user", "--data", "x", "--tls-proxy", "*"], "IPv4 or IPv6"),
        (["--timeout", "nan"], "--timeout"),
    ],
)
def test_wrong_calls(words, message, monkeypatch):
    monkeypatch.setattr("lfg.web.server.serve", lambda *_: None)
    result = CliRunner().invoke(main, ["serve", *words])
    assert result.exit_code == 2 and message in result.stderr


@pytest.mark.parametrize(
    "words, status, message",
    [
        (["--help"], 0, "web workbench"),
        (["serve", "--port", "0"], 2, "pip install 'lfg[web]'"),
        (["users", "--data", "x", "list"], 2, "pip install 'lfg[web]'"),
    ],
)
def test_without_the_extra(words, status, message):
    script = (
        "import sys; sys.modules.update(flask=None, waitress=None, argon2=None);"
        "from lfg.cli import main; main()"
    )
    command = [sys.executable, "-c", script, *words]
    result = subprocess.run(command, capture_output=True, text=True, timeout=30)
    assert result.returncode == status and message in result.stdout + result.stderr
