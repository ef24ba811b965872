"""What every request must pass, and the headers that every response carries."""

from __future__ import annotations

import hmac
import re

from flask import Response, abort, request

from lfg.web.context import account, services

SMALL_BODY = 64_000  # bytes, for the API and the account forms
_LOOPBACK = re.compile(r"(localhost|127\.0\.0\.1|\[::1\])(:[0-9]+)?", re.IGNORECASE)
_SAFE_METHODS = ("GET", "HEAD", "OPTIONS")
_HEADERS = {
    "Content-Security-Policy": (
        "default-src 'self'; base-uri 'none'; form-action 'self'; frame-ancestors 'none';"
        " object-src 'none'"
    ),
    "Cross-Origin-Opener-Policy": "same-origin",
    "Cross-Origin-Resource-Policy": "same-origin",
    "Referrer-Policy": "same-origin",
    "X-Content-Type-Options": "nosniff",
    "X-Frame-Options": "DENY",
    # Not no-store, with which the Back button would lose what was typed into a form.
    "Cache-Control": "private, no-cache",
}


def is_api() -> bool:
    return request.path == "/api" or request.path.startswith("/api/")


def check_host() -> None:
    """With no login, a site whose name resolves to this machine must not reach the files."""
    host = request.headers.get("Host", "")
    if not services().settings.multi_user and not _LOOPBACK.fullmatch(host):
        abort(400, "this server answers only as localhost or 127.0.0.1")


def check_origin() -> None:
    """Refuse what a browser sends on behalf of another site."""
    if request.method in _SAFE_METHODS:
        return
    site, origin = request.headers.get("Sec-Fetch-Site"), request.headers.get("Origin")
    if site is not None:
        foreign = site not in ("same-origin", "none")
    else:
        foreign = origin is not None and origin.partition("://")[2].lower() != request.host.lower()
    if foreign:
        abort(403, "this request came from another site")


def limit_body() -> None:
    if is_api() or request.blueprint == "auth":
        request.max_content_length = SMALL_BODY
    if (request.content_length or 0) > (request.max_content_length or 0):
        abort(413)


def csrf_token() -> str:
    """The value of a form's `csrf` field. It is tied to the account, so it needs no cookie."""
    if request.endpoint in ("auth.login", "auth.signup") and not account():
        return _strangers_token()
    return services().sign("csrf", account())


def _strangers_token() -> str:
    """Anyone can fetch this one, so it is `check_origin` that guards logging in."""
    return services().sign("stranger")


def check_csrf() -> None:
    """The API has no token: it takes only JSON, which no other site's form can send."""
    if request.method in _SAFE_METHODS or is_api() or request.endpoint is None:
        return
    accepted = [csrf_token()]
    if request.endpoint in ("auth.login", "auth.signup"):
        accepted.append(_strangers_token())  # the form may be older than a login in another tab
    given = request.form.get("csrf", "").encode()
    if not any(hmac.compare_digest(given, token.encode()) for token in accepted):
        abort(403, "this form is out of date: go back, copy what you typed, and reload the page")


def add_headers(response: Response) -> Response:
    for name, value in _HEADERS.items():
        response.headers.setdefault(name, value)
    if services().settings.proxy:
        response.headers["Strict-Transport-Security"] = "max-age=15552000"
    return response
