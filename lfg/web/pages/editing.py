"""The editor: saving, the findings of `check`, and a sentence to try."""

from __future__ import annotations

from typing import Any

from flask import Blueprint, redirect, render_template, request, url_for
from flask.typing import ResponseReturnValue
from werkzeug.exceptions import RequestEntityTooLarge

from lfg import bundled
from lfg.errors import LFGError
from lfg.web.context import run, store, user
from lfg.web.jobs import Check
from lfg.web.pages.files import refused
from lfg.web.pages.history import difference
from lfg.web.pages.inventory import inventory
from lfg.web.pages.parsing import Query, outcome
from lfg.web.store import Conflict, Missing, Refused

blueprint = Blueprint("editing", __name__)
blueprint.register_error_handler(Missing, refused)


@blueprint.get("/files/edit/<path:name>")
def edit(name: str) -> str:
    file = store().read(user(), name)
    query = _query(name)
    shown: dict[str, Any] = {}
    if query.grammar and request.args.keys() & {"saved", "restored"}:
        try:
            shown["problems"] = run(Check(query.grammar, query.lexicons))
        except LFGError as error:
            shown["check_error"] = error
    if query.grammar and "saved" in request.args:
        shown |= outcome(query)
    return _editor(name, inventory().text(name, file.content), file.revision, **shown)


@blueprint.post("/files/edit/<path:name>")
def save(name: str) -> ResponseReturnValue:
    """Save the text as UTF-8. Whatever goes wrong, the answer still holds the text."""
    text = request.form["text"].replace("\r\n", "\n").replace("\r", "\n")
    base = request.form.get("base", type=int)
    try:
        revision = _save(name, text, base)
    except (Conflict, Missing) as error:
        return _conflict(name, text, base, error), 409
    except LFGError as error:
        return _editor(name, text, base, refusal=error), 400
    query = _query(name)
    address = url_for(
        ".edit",
        name=name,
        saved=revision,
        grammar=query.grammar or None,
        sentence=query.sentence or None,
    )
    return redirect(address, 303)


@blueprint.app_template_global()
def refused_text() -> str | None:
    """The text of a save that was stopped on its way here, for any error page to hand back."""
    foreign = request.headers.get("Sec-Fetch-Site", "same-origin") != "same-origin"
    if request.endpoint != "pages.editing.save" or foreign:
        return None
    try:
        return request.form.get("text")
    except RequestEntityTooLarge:
        return None


def _save(name: str, text: str, base: int | None) -> int:
    """The file's revision after saving. An unchanged text leaves the bytes as they were."""
    if inventory().text(name, text.encode()) is None:
        raise Refused("the text holds a control character, which no grammar file can have")
    if base is not None:
        current = store().read(user(), name)
        if inventory().text(name, current.content) == text:
            return current.revision
    return store().save(user(), name, text.encode(), base).revision


def _conflict(name: str, text: str, base: int | None, error: LFGError) -> str:
    """The typed text beside the saved one. Having seen both, the user may save again."""
    try:
        theirs = store().read(user(), name)
    except Missing:
        return _editor(name, text, None, refusal=error, gone=base is not None)
    saved = inventory().text(name, theirs.content)
    conflict = {"text": saved, "changes": difference(saved, text)}
    return _editor(name, text, theirs.revision, refusal=error, conflict=conflict)


def _query(name: str) -> Query:
    grammar = request.values.get("grammar") or inventory().owner(name) or ""
    sentence = " ".join(request.values.get("sentence", "").split())
    return Query(grammar, inventory().extras(grammar, name), sentence)


def _editor(name: str, text: str | None, base: int | None, **shown: Any) -> str:
    query = shown.pop("query", None) or _query(name)
    return render_template(
        "edit.html",
        name=name,
        text=text,
        lines=(text or "").split("\n"),
        base=base,
        line=request.args.get("line", 0, type=int),
        inventory=inventory(),
        bundled=bundled.names(),
        query=query,
        siblings=sorted(
            inventory().parts(query.grammar).union(query.lexicons) & set(inventory().files)
        ),
        **shown,
    )
