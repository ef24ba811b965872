"""Signing up, logging in with and without cookies, and `lfg users`."""

import pytest
from click.testing import CliRunner

from lfg.cli import main
from lfg.web import accounts, logins

ANA = ("ana", "correct horse")


@pytest.fixture
def ana(class_app):
    return class_app.test_client().sign_up("ana")


@pytest.fixture
def users(tmp_path):
    def run(*words, input=None):
        return CliRunner().invoke(main, ["users", "--data", str(tmp_path / "data"), *words], input)

    return run


def logged_in(client, **options):
    return client.get("/account", **options).status_code == 200


def test_logging_out_ends_the_session_on_the_server(ana):
    cookie = ana.get_cookie("lfg_session")
    assert (cookie.http_only, cookie.same_site, cookie.secure) == (True, "Lax", False)
    assert logged_in(ana)
    ana.submit("/logout")
    ana.set_cookie("lfg_session", cookie.value)
    assert not logged_in(ana)
    assert "Wrong name or password" in ana.log_in("ana", "not the one").text
    ana.log_in("ANA")
    assert logged_in(ana)


def test_a_session_expires(class_app, monkeypatch):
    monkeypatch.setattr(accounts, "SESSION_SECONDS", -1)
    assert not logged_in(class_app.test_client().sign_up("ana"))


def test_a_stranger_logs_in_and_lands_where_they_were_going(class_app, ana):
    browser, wanted = class_app.test_client(), "/?grammar=spanish&x=a%20b"
    page = browser.get(wanted, follow_redirects=True)
    assert (page.status_code, page.request.path) == (200, "/login")
    form = {"name": "ana", "password": ANA[1], "next": page.request.args["next"]}
    assert browser.submit("/login", form).location == wanted


def test_a_browser_with_no_cookies_signs_up_and_uses_forms(class_app):
    lynx = class_app.test_client(use_cookies=False)
    assert "Sign up" in lynx.get("/", follow_redirects=True).text
    onward = lynx.submit("/signup", {"name": "ana", "password": ANA[1]}).location
    for page in (onward, "/files"):
        assert lynx.get(page, follow_redirects=True).www_authenticate.type == "basic"
    assert lynx.get(onward, auth=ANA).location == "/parse"
    form = {"csrf": lynx.token(auth=ANA), "name": "a.gram"}
    assert lynx.post("/files/new", data=form, auth=ANA).status_code == 303
    assert "still logged in" in lynx.post("/logout", data=form, auth=ANA).text


def test_basic_hashes_a_password_once(class_app, ana, monkeypatch):
    calls = []
    monkeypatch.setattr(logins, "verify", lambda *given: calls.append(1) or accounts.verify(*given))
    curl = class_app.test_client(use_cookies=False)
    assert all(logged_in(curl, auth=ANA) for _ in range(5))
    assert len(calls) == 1
    assert not logged_in(curl, auth=("ana", "another password"))


def test_sign_up_says_what_is_wrong(class_app, ana):
    browser = class_app.test_client()
    for form, status, message in [
        ({"name": "Ana"}, 409, "is taken"),
        ({"name": accounts.LOCAL_USER}, 400, "user name has"),
        ({"name": ""}, 400, "user name has"),
        ({"password": "short"}, 400, "8 to 256"),
        ({"again": "something else"}, 400, "differ"),
    ]:
        response = browser.submit("/signup", {"name": "ben", "password": ANA[1], **form})
        assert response.status_code == status and message in response.text
    assert class_app.extensions["lfg"].accounts.names() == ["ana"]


def test_changing_the_password_ends_other_sessions(class_app, ana):
    other = class_app.test_client()
    other.log_in("ana")
    assert ana.submit("/account", {"current": "wrong", "password": "año nuevo"}).status_code == 400
    assert logged_in(other)
    ana.submit("/account", {"current": ANA[1], "password": "año nuevo"})
    assert logged_in(ana) and not logged_in(other)
    assert logged_in(other, auth=("ana", "an\u0303o nuevo"))


def test_the_account_page_frees_space(client):
    store = client.application.extensions["lfg"].store
    store.save(accounts.LOCAL_USER, "a", bytes(2500), None)
    store.delete(accounts.LOCAL_USER, "a")
    assert "take 2.5 kB" in client.submit("/account", {"action": "discard"}).text
    page = client.submit("/account", {"action": "discard", "sure": "on"}, follow_redirects=True)
    assert "0 bytes of 64 MB" in page.text


def test_users_are_managed_while_the_server_runs(class_app, ana, users):
    curl, store = class_app.test_client(use_cookies=False), class_app.extensions["lfg"].store
    assert users("add", "ben", input=" with spaces \r\n").exit_code == 0
    assert logged_in(curl, auth=("ben", " with spaces ")) and logged_in(curl, auth=ANA)
    assert users("list").stdout == "ana\nben\n"

    users("password", "ana", input="a new password\n")
    assert not logged_in(ana) and not logged_in(curl, auth=ANA)
    ana.log_in("ana", "a new password")
    assert logged_in(ana)

    store.save("ana", "a.gram", b"", None)
    users("remove", "ana")
    users("add", "ana", input="a namesake's\n")
    assert not logged_in(ana) and not logged_in(curl, auth=("ana", "a new password"))
    assert store.usage("ana").size == 0


def test_sign_up_can_be_closed(class_app, users):
    browser = class_app.test_client()
    form = {"csrf": browser.token("/signup"), "name": "ana", "password": ANA[1]}
    users("signup", "closed")
    assert browser.post("/signup", data=form).status_code == 403
    assert "closed" in users("signup").stdout
    users("signup", "open")
    assert browser.post("/signup", data=form).status_code == 303


def test_users_reports_mistakes(users, tmp_path):
    assert "not a data folder" in users("list").stderr
    assert not (tmp_path / "data").exists()
    for words, message in [(("add", "ana"), "8 to 256"), (("remove", "ana"), "no account")]:
        result = users(*words)
        assert result.exit_code == 2 and message in result.stderr


def test_passwords_and_session_tokens_are_not_stored(ana, tmp_path):
    stored = b"".join(path.read_bytes() for path in (tmp_path / "data").iterdir())
    assert b"$argon2id$" in stored
    assert ANA[1].encode() not in stored
    assert ana.get_cookie("lfg_session").value.encode() not in stored
