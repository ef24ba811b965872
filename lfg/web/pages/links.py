"""Links to lines of files, and downloads."""

from __future__ import annotations

import re
from io import BytesIO
from posixpath import basename

from flask import Response, request, send_file, url_for
from markupsafe import Markup, escape

from lfg.web.confinement import BUNDLED, bundled_files
from lfg.web.pages.inventory import inventory

_PLACE = re.compile(r"(?<![^\s(])([^\s(:]+):(\d{1,7})\b")
_TEXT_BROWSER = re.compile(r"Lynx|w3m|E?Links")


def text_browser() -> bool:
    """Whether the browser would print the words of a picture instead of drawing it."""
    return bool(_TEXT_BROWSER.match(request.user_agent.string))


def file_url(name: str, line: int = 0) -> str | None:
    """Where a file is shown: the editor or, if it is bundled, a listing. None for no such file."""
    at, anchor = (line, f"L{line}") if line else (None, None)
    if name in bundled_files():
        path = name.removeprefix(BUNDLED)
        return url_for("pages.files.listing", path=path, _anchor=anchor)
    if name not in inventory().files:
        return None
    given = request.args
    context = {key: given.getlist(key) for key in ("grammar", "sentence") if given.get(key)}
    return url_for("pages.editing.edit", name=name, line=at, _anchor=anchor, **context)  # type: ignore[arg-type]


def short(name: str) -> str:
    """A file's name with one folder at most."""
    return "/".join(name.split("/")[-2:])


def linked(message: str) -> Markup:
    """A message with a link for each `file:line` in it."""
    parts, end = [], 0
    for place in _PLACE.finditer(message):
        if address := file_url(place[1], int(place[2])):
            link = Markup('<a href="{}">{}</a>').format(address, short(place[0]))
            parts += [escape(message[end : place.start()]), link]
            end = place.end()
    return Markup("").join([*parts, message[end:]])


def attachment(name: str, content: bytes) -> Response:
    """A download that no browser will show as a page."""
    return send_file(BytesIO(content), "application/octet-stream", True, basename(name))
