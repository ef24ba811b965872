"""The JSON API: what `lfg parse`, `explain` and `check` print with `-f json`."""

from __future__ import annotations

import json
from collections.abc import Callable
from typing import Any

from flask import Blueprint, Response, abort, request

from lfg.errors import LimitError
from lfg.web import jobs
from lfg.web.context import run, services, store, user
from lfg.workbench.check.problems import report

MOST_ANALYSES = 1000
_VERSION = 1

blueprint = Blueprint("api", __name__, url_prefix="/api")


def _is_text(value: object) -> bool:
    """JSON can spell half of a surrogate pair, which is not text."""
    return isinstance(value, str) and not any("\ud800" <= char <= "\udfff" for char in value)


_FIELDS: dict[str, tuple[str, Callable[[Any], bool]]] = {
    "grammar": ("a string", _is_text),
    "sentence": ("a string", _is_text),
    "lexicons": ("a list of strings", lambda v: isinstance(v, list) and all(map(_is_text, v))),
    "start": ("a string", _is_text),
    "guess": ("true or false", lambda v: isinstance(v, bool)),
    "n": (
        f"a whole number from 0 to {MOST_ANALYSES}",
        lambda v: type(v) is int and 0 <= v <= MOST_ANALYSES,
    ),
}


def _arguments(required: tuple[str, ...], optional: tuple[str, ...]) -> dict[str, Any]:
    """The fields of the body, checked. A null is as good as an absent field."""
    if request.mimetype != "application/json":
        abort(415, "send JSON, with the header Content-Type: application/json")
    try:
        body = json.loads(request.get_data())
    except (ValueError, RecursionError) as error:
        abort(400, f"the body is not valid JSON: {error}")
    if not isinstance(body, dict):
        abort(400, "the body must be a JSON object")
    given = {name: value for name, value in body.items() if value is not None}
    for name, value in given.items():
        if name not in required + optional:
            known = ", ".join(required + optional)
            abort(400, f"unknown field {json.dumps(name)}; the fields are {known}")
        expected, is_valid = _FIELDS[name]
        if not is_valid(value):
            abort(400, f'"{name}" must be {expected}')
    for name in required:
        if name not in given:
            abort(400, f'the field "{name}" is missing')
    given["lexicons"] = tuple(given.get("lexicons", ()))
    _check_files(given["grammar"], given["lexicons"])
    return given


def _check_files(grammar: str, lexicons: tuple[str, ...]) -> None:
    bundled = services().bundled
    if grammar in bundled and not lexicons:
        return
    files = {file.name for file in store().files(user())}.union(jobs.bundled_files())
    if grammar not in bundled and grammar not in files:
        names = ", ".join(sorted(bundled))
        abort(404, f"no grammar {json.dumps(grammar)}; the bundled grammars are {names}")
    for lexicon in lexicons:
        if lexicon not in files:
            abort(404, f"no lexicon {json.dumps(lexicon)}")


def _line(value: object) -> Response:
    return Response(json.dumps(value, ensure_ascii=False) + "\n", mimetype="application/json")


@blueprint.post("/parse")
def parse() -> Response:
    arguments = _arguments(("grammar", "sentence"), ("lexicons", "start", "guess", "n"))
    limit = arguments.pop("n", 10)
    try:
        return Response(run(jobs.Export(limit=limit, **arguments)), mimetype="application/json")
    except LimitError as error:  # the worker was stopped before it could say so itself
        return _line(
            {
                "version": _VERSION,
                "sentence": arguments["sentence"],
                "status": "limit",
                "count": None,
                "suboptimal": None,
                "failure": {"kind": "limit", "message": str(error)},
                "analyses": [],
            }
        )


@blueprint.post("/explain")
def explain() -> Response:
    arguments = _arguments(("grammar", "sentence"), ("lexicons", "start", "guess"))
    return _line(run(jobs.Explain(**arguments)))


@blueprint.post("/check")
def check() -> Response:
    problems = run(jobs.Check(**_arguments(("grammar",), ("lexicons",))))
    return _line(report(problems))
