"""What makes the server safe to share."""

import io
import re
import threading
import zipfile
from concurrent.futures import ThreadPoolExecutor
from types import SimpleNamespace

import pytest

from lfg.web import logins
from lfg.web.accounts import LOCAL_USER
from lfg.web.settings import Quota

MARKUP = "<script>alert(1)</script>"


def routes(app, method, name):
    """Every route that takes this method, with a file's name filled in."""
    for rule in app.url_map.iter_rules():
        if method in rule.methods and rule.endpoint != "static":
            path = rule.rule.replace("<format>", "json")
            yield re.sub(r"<[^>]+>", name, re.sub(r"<int:\w+>", "32", path))


def test_no_route_reaches_another_s_files(class_app):
    ana, ben = (class_app.test_client().sign_up(name) for name in ("ana", "ben"))
    store = class_app.extensions["lfg"].store
    store.save_all("ana", {"a.gram": b"s -> n (up = dn);", "a.lex": b"x n (pred='SECRET <>');"})
    store.save("ana", "a.lex", b"x n (pred='SECRET <>', num=sg);", 1)
    store.save("ben", "b.gram", b"s -> n (up = dn);", None)
    before = store.snapshot("ana"), store.usage("ana")
    ask = {"grammar": "a.gram", "lexicons": ["a.lex"], "sentence": "x"}
    assert "SECRET" in ana.post("/api/parse", json=ask).text  # a worker now holds the grammar
    assert ben.post("/api/parse", json=ask).status_code == 404

    for name in ("a.lex", "../ana/a.lex"):
        query = {"lexicon": name, "suite": name, "sentence": "x", "revision": 1, "user": "ana"}
        for path in routes(class_app, "GET", name):
            for grammar in ("a.gram", "b.gram"):
                response = ben.get(path, query_string={**query, "grammar": grammar})
                assert response.status_code < 500 and b"SECRET" not in response.data, path
        form = {"text": "", "base": 2, "revision": 1, "to": "c", "action": "discard", "sure": 1}
        for path in sorted(set(routes(class_app, "POST", name)) - {"/login", "/logout"}):
            response = ben.submit(path, form, follow_redirects=True)
            assert response.status_code < 500 and b"SECRET" not in response.data, path
    archived = zipfile.ZipFile(io.BytesIO(ben.get("/files/archive").data)).namelist()
    assert "b.gram" in archived and "a.lex" not in archived
    assert (store.snapshot("ana"), store.usage("ana")) == before


def test_a_stranger_reaches_only_the_login_pages(class_app):
    stranger = class_app.test_client(use_cookies=False)
    answered = {
        path
        for method in ("GET", "POST")
        for path in routes(class_app, method, "a")
        if stranger.open(path, method=method).status_code not in (302, 303, 401)
    }
    assert answered <= {"/login", "/signup", "/logout"}


def test_text_stays_text(class_app):
    browser = class_app.test_client()
    form = {"name": '">' + MARKUP, "password": "' OR '1'='1", "next": '/">' + MARKUP}
    for path in ("/login", "/signup"):
        response = browser.submit(path, form)
        assert response.status_code == 400
        assert MARKUP not in response.text and "&lt;script&gt;" in response.text
    browser.sign_up("ana")
    store, name = class_app.extensions["lfg"].store, "ñ'); DROP TABLE files; --.html"
    store.save("ana", name, MARKUP.encode(), None)
    assert store.snapshot("ana") == {name: MARKUP.encode()}
    download = browser.get(f"/files/download/{name}")
    disposition = download.headers["Content-Disposition"]
    assert disposition.startswith("attachment") and disposition.isascii()
    for path in (f"/files/edit/{name}", f"/files/history/{name}", f"/files/edit/{MARKUP}"):
        page = browser.get(path).text
        assert MARKUP not in page and "&lt;script&gt;" in page


def test_every_form_needs_its_user_s_token(class_app):
    ana, ben = (class_app.test_client().sign_up(name) for name in ("ana", "ben"))
    others = ["", "ñ", ben.token(), class_app.test_client().token("/login")]
    for path in routes(class_app, "POST", "a"):
        if not path.startswith("/api/"):
            for token in others[:3] if path in ("/login", "/signup") else others:
                assert ana.post(path, data={"csrf": token}).status_code == 403, path


@pytest.mark.parametrize(
    "headers",
    [
        {"Origin": "http://other.example"},
        {"Origin": "http://localhost:1"},
        {"Origin": "null"},
        {"Sec-Fetch-Site": "cross-site"},
        {"Sec-Fetch-Site": "same-site"},
    ],
)
def test_another_site_can_send_nothing(client, headers):
    assert client.post("/api/check", json={"grammar": "x"}, headers=headers).status_code == 403
    assert client.submit("/files/new", {"name": "a"}, headers=headers).status_code == 403
    assert (
        "Access-Control-Allow-Origin" not in client.options("/api/parse", headers=headers).headers
    )
    own = {"Origin": "http://localhost"}
    assert client.submit("/files/new", {"name": "a"}, headers=own).status_code == 303


def test_one_person_s_server_checks_the_host_and_the_token(client):
    for host in ("other.example", "localhost.other.example", "127.0.0.1.other.example:80"):
        for path in ("/", "/files", "/static/style.css", "/api/parse"):
            assert client.get(path, headers={"Host": host}).status_code == 400
    for host in ("localhost:8000", "127.0.0.1:1", "[::1]:8000"):
        assert client.get("/account", headers={"Host": host}).status_code == 200
    assert client.post("/files/new", data={"name": "a"}).status_code == 403


def test_redirects_stay_on_the_site(class_app):
    ana = class_app.test_client().sign_up("ana")
    for target in ("//x.example", "https://x.example", "/\\x.example", "/\t/x.example", "/a\r\nb"):
        assert ana.get("/login", query_string={"next": target}).location == "/parse"


def test_errors_too_carry_the_security_headers(client):
    for path in ("/account", "/nothing", "/api/parse"):
        headers = client.get(path).headers
        assert "default-src 'self'" in headers["Content-Security-Policy"]
        assert headers["X-Content-Type-Options"] == "nosniff"


@pytest.fixture
def clock(monkeypatch):
    """Stops the throttle's clock, and makes checking a password quick."""
    now = SimpleNamespace(seconds=0, monotonic=lambda: now.seconds)
    monkeypatch.setattr(logins, "time", now)
    monkeypatch.setattr(logins, "verify", lambda _, password: password == "correct horse")
    return now


def test_guessing_is_throttled_for_that_name_alone(class_app, clock):
    ana, ben = (class_app.test_client().sign_up(name) for name in ("ana", "ben"))
    guesser = class_app.test_client(use_cookies=False)

    def basic(name, password, **options):
        return guesser.get("/account", auth=(name, password), **options).status_code

    assert basic("ana", ana.password) == 200
    for number in range(logins.FAILURES // 2):
        assert guesser.log_in("ANA", "guess").status_code == 400
        assert basic("ana", "guess", headers={"X-Forwarded-For": f"192.0.2.{number}"}) == 401
    refused = guesser.log_in("ana")
    assert (refused.status_code, refused.headers["Retry-After"]) == (429, "300")
    assert basic("ana", ana.password) == 429
    assert basic("ben", ben.password) == 200
    assert basic("ana", ana.password, environ_base={"REMOTE_ADDR": "192.0.2.1"}) == 200
    ana.submit("/logout")
    assert ana.log_in("ana").status_code == 303  # from the browser she used before
    clock.seconds += logins.WINDOW
    assert basic("ana", ana.password) == 200


def test_guessing_over_many_names_or_addresses_is_throttled(class_app, clock):
    class_app.test_client().sign_up("ana")
    check = class_app.extensions["lfg"].logins.check
    for number in range(logins.FAILURES_OF_ADDRESS):
        check(f"user{number}", "guess", "classroom")
    check("user0", "guess", "classroom")
    with pytest.raises(logins.Throttled):
        check("user0", "guess", "classroom")
    assert check("ana", "correct horse", "classroom")
    for number in range(logins.FAILURES_OF_NAME):
        check("ana", "guess", f"address{number}")
    with pytest.raises(logins.Throttled):
        check("ana", "guess", "yet another")


def test_a_new_password_lifts_the_throttle(class_app, clock):
    services = class_app.extensions["lfg"]
    services.accounts.add("ana", "long forgotten")
    for _ in range(logins.FAILURES):
        services.logins.check("ana", "guess", "here")
    services.accounts.set_password("ana", "correct horse")
    assert services.logins.check("ana", "correct horse", "here")


def test_sign_ups_are_throttled(class_app, monkeypatch):
    monkeypatch.setattr(logins, "SIGNUPS", 1)
    browser = class_app.test_client().sign_up("ana")
    assert browser.submit("/signup", {"name": "ben", "password": "long enough"}).status_code == 429


def test_hashing_is_bounded(make_app, monkeypatch):
    monkeypatch.setattr(logins, "WAITING", 4)
    check = make_app(multi_user=True).extensions["lfg"].logins.check
    hashing, release, events = [], threading.Event(), threading.Semaphore(0)

    def verify(*_):
        hashing.append(1)
        events.release()
        return not release.wait(10)

    monkeypatch.setattr(logins, "verify", verify)
    with ThreadPoolExecutor(5) as threads:
        attempts = [threads.submit(check, f"user{n}", "guess", "here") for n in range(5)]
        for attempt in attempts:
            attempt.add_done_callback(lambda _: events.release())
        assert all(events.acquire(timeout=10) for _ in range(logins.HASHING + 1))
        at_once = len(hashing)
        release.set()
    assert at_once == logins.HASHING
    assert sum(isinstance(each.exception(), logins.Throttled) for each in attempts) == 1


def test_size_limits_are_stated(make_app):
    app = make_app(quota=Quota(file_size=600_000))
    client = app.test_client()

    def upload(size):
        return client.submit("/files/upload", {"files": (io.BytesIO(bytes(size)), "big.lex")})

    assert "limit of 600 kB" in upload(600_001).text
    huge = upload(3_000_000)
    assert huge.status_code == 413 and "600 kB for a file" in huge.text
    assert client.submit("/files/edit/a.lex", {"text": "ñ" * 300_000}).status_code == 303
    assert [file.name for file in app.extensions["lfg"].store.files(LOCAL_USER)] == ["a.lex"]
