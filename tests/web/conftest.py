"""Fixtures for the web tests: applications with test clients, and real servers on loopback."""

import re
import subprocess
import sys
from pathlib import Path
from typing import NamedTuple

import pytest
from flask.testing import FlaskClient

from lfg.web.app import Settings, close_app, create_app
from lfg.web.pool import Pool

PUBLIC = ("/login", "/signup")


class Browser(FlaskClient):
    """A test client that can fill in forms."""

    password = "correct horse"

    def token(self, page="/files", **options):
        return re.search(r'name="csrf" value="(\w+)"', self.get(page, **options).text)[1]

    def submit(self, path, data=None, **options):
        """POST a form with the right CSRF token."""
        token = self.token(path) if path in PUBLIC else self.token()
        return self.post(path, data={"csrf": token, **(data or {})}, **options)

    def sign_up(self, name):
        response = self.submit("/signup", {"name": name, "password": self.password})
        assert response.status_code == 303
        return self

    def log_in(self, name, password=password, **options):
        return self.submit("/login", {"name": name, "password": password}, **options)


@pytest.fixture(scope="session")
def web_pool():
    """Workers that the applications share, to save starting them for each test."""
    pool = Pool(workers=2, seconds=30)
    yield pool
    pool.close()


@pytest.fixture
def make_app(tmp_path, web_pool):
    """Makes an application from Settings' fields. `app.extensions["lfg"]` has its store."""
    apps = []

    def make(pool=web_pool, **settings):
        app = create_app(Settings(**{"data": tmp_path / "data", **settings}), pool)
        app.test_client_class = Browser
        apps.append(app)
        return app

    yield make
    for app in apps:
        close_app(app)


@pytest.fixture
def client(make_app):
    """A client of the one-person mode."""
    return make_app().test_client()


@pytest.fixture
def class_app(make_app):
    """The multi-user mode. `class_app.test_client().sign_up("ana")` is a logged-in client."""
    return make_app(multi_user=True)


class Server(NamedTuple):
    url: str  # with no final slash
    data: Path
    process: subprocess.Popen
    greeting: str


@pytest.fixture
def start_server(tmp_path):
    """Runs `lfg serve` with the given options on a free loopback port, until the test ends."""
    processes = []

    def start(*options, data=tmp_path / "data"):
        command = [sys.executable, "-m", "lfg", "serve", "--port", "0", "--workers", "2"]
        process = subprocess.Popen(
            [*command, *(["--data", str(data)] if data else []), *options],
            stdout=subprocess.PIPE,
            stderr=subprocess.STDOUT,
            text=True,
        )
        processes.append(process)
        greeting = ""
        while "Ctrl-C" not in greeting:
            line = process.stdout.readline()
            assert line, f"the server did not start:\n{greeting}"
            greeting += line
        return Server(re.search(r"http://[^/]+", greeting)[0], data, process, greeting)

    yield start
    for process in processes:
        process.terminate()
        try:
            process.wait(10)
        finally:
            process.kill()
            process.stdout.close()
