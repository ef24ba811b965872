"""Errors as HTTP responses: a page for people, and JSON for the API."""

from __future__ import annotations

from typing import NamedTuple

from flask import current_app, jsonify, make_response, render_template, request
from werkzeug import Response
from werkzeug.exceptions import HTTPException, RequestEntityTooLarge
from werkzeug.http import HTTP_STATUS_CODES

from lfg.errors import GrammarError, LFGError
from lfg.web.context import services
from lfg.web.database import Conflict, Missing, Refused, Unavailable
from lfg.web.guards import SMALL_BODY, is_api
from lfg.web.logins import Throttled
from lfg.web.pool import Busy
from lfg.web.settings import readable_size

CHALLENGE = {"WWW-Authenticate": 'Basic realm="lfg", charset="UTF-8"'}
_STATUSES = {Missing: 404, Conflict: 409, Unavailable: 503, Refused: 400, LFGError: 422}


class Failure(NamedTuple):
    status: int
    message: str
    headers: dict[str, str]

    @property
    def sentence(self) -> str:
        """The message with a capital and a full stop, unless it may begin with a file's name."""
        first = self.message.partition(" ")[0]
        if not first.replace("-", "").isalpha():
            return self.message
        return self.message[0].upper() + self.message[1:].removesuffix(".") + "."


def describe(error: Exception) -> Failure:
    if isinstance(error, Throttled):
        return Failure(429, str(error), {"Retry-After": str(error.seconds)})
    if isinstance(error, Busy):
        return Failure(503, str(error), {"Retry-After": "2"})
    if isinstance(error, RequestEntityTooLarge):
        return Failure(413, _too_large(), {})
    if isinstance(error, HTTPException):
        headers = {name: value for name, value in error.get_headers() if name != "Content-Type"}
        status = error.code or 500
        return Failure(status, error.description or "", CHALLENGE if status == 401 else headers)
    for kind, status in _STATUSES.items():
        if isinstance(error, kind):
            return Failure(status, str(error), {})
    current_app.logger.error("%s %r failed", request.method, request.path, exc_info=error)
    return Failure(500, "something went wrong in the server; its log has the details", {})


def _too_large() -> str:
    quota = services().settings.quota
    if request.max_content_length == SMALL_BODY:
        return f"this request is larger than the limit of {readable_size(SMALL_BODY)}"
    return (
        f"this is too large: the limits are {readable_size(quota.file_size)} for a file, and"
        f" {readable_size(quota.request_size)} and {quota.files} files for one upload"
    )


def respond(error: Exception) -> Response:
    failure = describe(error)
    if is_api():
        details: dict[str, object] = {"status": failure.status, "message": failure.message}
        if isinstance(error, GrammarError):
            details |= {"file": error.file, "line": error.line, "column": error.column}
        return make_response(jsonify(error=details), failure.status, failure.headers)
    page = render_template(
        "error.html",
        status=failure.status,
        heading=HTTP_STATUS_CODES.get(failure.status, "Error"),
        message=failure.sentence,
    )
    return make_response(page, failure.status, failure.headers)
