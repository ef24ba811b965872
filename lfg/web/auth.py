"""Who is asking: a session cookie where there is one, and HTTP Basic otherwise."""

from __future__ import annotations

import hmac
import re
from urllib.parse import urlencode

from flask import Blueprint, abort, g, make_response, redirect, render_template, request, url_for
from werkzeug import Response

from lfg.errors import LFGError
from lfg.web import context
from lfg.web.accounts import SESSION_SECONDS, SHORTEST_PASSWORD, Account
from lfg.web.context import services
from lfg.web.database import Conflict, Refused
from lfg.web.failures import CHALLENGE, describe
from lfg.web.guards import is_api
from lfg.web.logins import Throttled
from lfg.web.settings import readable_size

SESSION_COOKIE = "lfg_session"
BROWSER_COOKIE = "lfg_browser"  # shows that cookies work, and who last logged in here
_YEAR = 365 * 24 * 3600
_PUBLIC = ("auth.login", "auth.signup", "auth.logout")
_LOCAL_PATH = re.compile(r"/(?!/)[!-\[\]-~]*")  # visible ASCII but for the backslash
_WRONG = "wrong name or password"
_DONE = {
    "password": "Your password is changed, and your other sessions have ended.",
    "discard": "Earlier revisions and deleted files are discarded.",
}

blueprint = Blueprint("auth", __name__)


def authenticate() -> Response | None:
    """Find the account, and turn a stranger away from all but the login pages."""
    if not services().settings.multi_user or request.endpoint == "static":
        return None
    token, basic = request.cookies.get(SESSION_COOKIE), request.authorization
    found = services().accounts.in_session(token) if token else None
    if not found and basic and basic.type == "basic":
        found = _check(basic.username or "", basic.password or "")
    if found:
        g.account = found
    if found or request.endpoint in _PUBLIC:
        return None
    if basic or is_api():
        abort(401, _WRONG if basic else "this server needs a name and password")
    if request.method not in ("GET", "HEAD"):
        cause = "you are not logged in: log in from another tab, then send this form again"
        abort(403 if request.cookies else 401, cause)
    if request.endpoint is None:
        return None  # an error page follows; a missing icon must not ask for a password
    here = request.environ.get("REQUEST_URI") or request.full_path
    if request.path == "/" and not request.query_string:
        return redirect(_login_url(None))
    if BROWSER_COOKIE in request.cookies:
        return redirect(_login_url(here))
    return _offer_cookie(redirect(_login_url(here, probe="1")))


def _check(name: str, password: str) -> Account | None:
    mark = request.cookies.get(BROWSER_COOKIE, "").encode()
    known = hmac.compare_digest(mark, _mark(services().accounts.find(name)).encode())
    return services().logins.check(name, password, request.remote_addr or "", known)


def _mark(account: Account | None) -> str:
    return services().sign("browser", account and account.id)


def _login_url(destination: str | None, **flags: str) -> str:
    # Slashes are escaped, since Lynx sends a password only below the last slash that asked for it.
    query = urlencode({**({"next": destination} if destination else {}), **flags})
    return url_for("auth.login") + (f"?{query}" if query else "")


def _destination() -> str:
    """Where to go after logging in: always a page of this site."""
    given = request.values.get("next", "")
    # Not the bare `/`, to which Lynx sends no password.
    return given if _LOCAL_PATH.fullmatch(given) else f"{request.script_root}/parse"


def _set_cookie(response: Response, name: str, value: str, seconds: int) -> Response:
    secure = services().settings.proxy is not None
    response.set_cookie(name, value, seconds, secure=secure, httponly=True, samesite="Lax")
    return response


def _offer_cookie(response: Response) -> Response:
    if BROWSER_COOKIE in request.cookies:
        return response
    return _set_cookie(response, BROWSER_COOKIE, "new", _YEAR)


def _enter(account: Account, destination: str) -> Response:
    """Start a session. A browser that drops the cookie is next asked for HTTP Basic."""
    if BROWSER_COOKIE not in request.cookies:
        destination = _login_url(destination, basic="1")
    response = _set_cookie(redirect(destination, 303), BROWSER_COOKIE, _mark(account), _YEAR)
    token = services().accounts.start_session(account)
    return _set_cookie(response, SESSION_COOKIE, token, SESSION_SECONDS)


def _page(template: str, error: LFGError | None = None, **values: object) -> Response:
    failure = describe(error) if error else None
    page = render_template(
        template,
        error=failure and failure.sentence,
        next=_destination(),
        name=request.form.get("name", ""),
        basic_url=_login_url(_destination(), basic="1"),
        signup_open=services().accounts.signup_is_open(),
        shortest=SHORTEST_PASSWORD,
        **values,
    )
    return make_response(page, failure.status, failure.headers) if failure else make_response(page)


@blueprint.before_request
def _skip_login_for_one_person() -> Response | None:
    if not services().settings.multi_user and request.endpoint in _PUBLIC:
        return redirect(_destination(), 303)
    return None


@blueprint.route("/login", methods=["GET", "POST"])
def login() -> Response:
    if request.method == "POST":
        try:
            found = _check(request.form.get("name", "").strip(), request.form.get("password", ""))
        except Throttled as error:
            return _page("login.html", error)
        return _enter(found, _destination()) if found else _page("login.html", Refused(_WRONG))
    if context.account():
        return redirect(_destination())
    if "probe" in request.args and BROWSER_COOKIE in request.cookies:
        return redirect(_login_url(_destination()))
    if "probe" in request.args or "basic" in request.args:
        return make_response(_page("login.html"), 401, CHALLENGE)
    return _offer_cookie(_page("login.html"))


@blueprint.route("/signup", methods=["GET", "POST"])
def signup() -> Response:
    if not services().accounts.signup_is_open():
        abort(403, "sign-up is closed; ask whoever runs this server for an account")
    if request.method != "POST":
        return _offer_cookie(_page("signup.html"))
    name = request.form.get("name", "").strip()
    try:
        made = services().logins.sign_up(name, _new_password(), request.remote_addr or "")
    except (Conflict, Refused, Throttled) as error:
        return _page("signup.html", error)
    return _enter(made, _destination())


def _new_password() -> str:
    password = request.form.get("password", "")
    if request.form.get("again", password) != password:
        raise Refused("the two passwords differ")
    return password


@blueprint.route("/logout", methods=["GET", "POST"])
def logout() -> Response:
    if not context.account():
        return redirect(_login_url(None), 303)
    token = request.cookies.get(SESSION_COOKIE, "")
    by_cookie = services().accounts.in_session(token) is not None
    if request.method != "POST" or not by_cookie:
        return _page("logout.html", by_cookie=by_cookie)
    services().accounts.end_session(token)
    return _set_cookie(redirect(_login_url(None), 303), SESSION_COOKIE, "", 0)


@blueprint.route("/account", methods=["GET", "POST"])
def account() -> Response:
    error = None
    if request.method == "POST":
        try:
            return _discard() if request.form.get("action") == "discard" else _change_password()
        except (Refused, Throttled) as refusal:
            error = refusal
    usage = context.store().usage(context.user())
    done = _DONE.get(request.args.get("done", ""))
    return _page("account.html", error, usage=usage, size=readable_size, done=done)


def _discard() -> Response:
    if not request.form.get("sure"):
        raise Refused("nothing was discarded: tick the box to confirm")
    context.store().discard_history(context.user())
    return redirect(url_for("auth.account", done="discard"), 303)


def _change_password() -> Response:
    if not context.account() or not _check(context.user(), request.form.get("current", "")):
        raise Refused("that is not your current password")
    with services().logins.turn():
        changed = services().accounts.set_password(context.user(), _new_password())
    return _enter(changed, url_for("auth.account", done="password"))
