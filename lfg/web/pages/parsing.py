"""The parse page and its downloads."""

from __future__ import annotations

import re
from typing import Any, NamedTuple

from flask import Blueprint, Response, abort, render_template, request, url_for
from flask.typing import ResponseReturnValue
from markupsafe import Markup

from lfg import bundled
from lfg.errors import LFGError
from lfg.export.formats import FORMATS
from lfg.export.selection import DEFAULT_LIMIT, digits
from lfg.web.context import run
from lfg.web.jobs import Export, View
from lfg.web.pages.inventory import inventory
from lfg.web.pages.links import attachment
from lfg.web.pages.samples import examples

blueprint = Blueprint("parsing", __name__)
blueprint.add_app_template_filter(digits)

_DOWNLOADS = {
    "text": ("Text", "txt"),
    "json": ("JSON", "json"),
    "svg": ("SVG", "svg"),
    "latex": ("LaTeX", "tex"),
    "prolog": ("Prolog", "pl"),
    "conllu": ("CoNLL-U", "conllu"),
    "dot": ("Graphviz", "dot"),
}
_ID = re.compile(r'<g class="\w+" data-f="(\d+)"')
_LIGHTS_STEP = 32  # so that most pages share one cached style sheet
_MAX_LIGHTS = 2048


class Query(NamedTuple):
    """A sentence to parse, and how. `number` counts the analyses from 1."""

    grammar: str
    lexicons: tuple[str, ...] = ()
    sentence: str = ""
    start: str | None = None
    guess: bool = False
    number: int = 1

    @classmethod
    def asked(cls) -> Query:
        """The query in the URL. With no lexicon chosen, a grammar gets its namesake."""
        given = request.args
        grammar = given.get("grammar") or bundled.names()[0]
        return cls(
            grammar,
            tuple(given.getlist("lexicon")) or inventory().extras(grammar),
            " ".join(given.get("sentence", "").split()),
            given.get("start", "").strip() or None,
            bool(given.get("guess")),
            max(1, given.get("n", 1, type=int)),
        )

    def url(self, endpoint: str = "pages.parsing.parse", **changes: Any) -> str:
        """The address of this query, or of one like it."""
        fields: dict[str, Any] = {
            "grammar": self.grammar,
            "lexicon": list(self.lexicons),
            "sentence": self.sentence or None,
            "start": self.start,
            "guess": 1 if self.guess else None,
        }
        return url_for(endpoint, **fields | changes)


def outcome(query: Query) -> dict[str, Any]:
    """What result.html shows: the analysis asked for, or the error that prevented it."""
    shown: dict[str, Any] = {"query": query, "viewed": None, "error": None}
    if not query.sentence:
        return shown
    job = View(
        query.grammar, query.lexicons, query.sentence, query.number - 1, query.start, query.guess
    )
    try:
        viewed = run(job)
    except LFGError as error:
        return shown | {"error": error}
    tree, matrix = viewed.tree_svg or "", viewed.matrix_svg or ""
    highest = max(map(int, _ID.findall(tree + matrix)), default=0)
    # The pictures escape all their text, so these patterns can only match markup.
    tree = tree.replace('<g class="node"', '<g tabindex="0" class="node"')
    return shown | {
        "viewed": viewed,
        "tree": Markup(tree.replace('role="img"', 'role="group"', 1)),
        "matrix": Markup(matrix),
        "lights": min(_MAX_LIGHTS, (highest // _LIGHTS_STEP + 1) * _LIGHTS_STEP),
        "formats": {name: _download(name)[0] for name in FORMATS},
        "export_limit": DEFAULT_LIMIT,
    }


@blueprint.get("/")
@blueprint.get("/parse", endpoint="home")  # Lynx sends no password to a bare "/"
def parse() -> str:
    query = Query.asked()
    return render_template(
        "parse.html",
        inventory=inventory(),
        bundled=bundled.names(),
        examples=examples(query.grammar),
        **outcome(query),
    )


@blueprint.get("/export/<format>")
def export(format: str) -> ResponseReturnValue:
    """Analysis `n`, or without `n` what `lfg parse` prints."""
    query = Query.asked()
    if format not in FORMATS or not query.sentence:
        abort(404)
    index = query.number - 1 if "n" in request.args else None
    job = Export(query.grammar, query.lexicons, query.sentence, format, index=index)
    try:
        document = run(job._replace(start=query.start, guess=query.guess))
    except LFGError as error:
        return render_template("export.html", query=query, error=error), 422
    stem = "-".join(re.findall(r"\w+", query.sentence.lower()))[:40] or "analysis"
    number = "" if index is None else f"-{query.number}"
    return attachment(f"{stem}{number}.{_download(format)[1]}", document.encode())


@blueprint.get("/lights/<int:count>.css")
def lights(count: int) -> Response:
    """Rules that light up all that shares an f-structure with what is pointed at or focused.

    CSS cannot compare two attributes, so there is a rule for each id.
    """
    rules = (
        f'.pair:has([data-f="{f}"]:hover) [data-f="{f}"]>rect,'
        f'.pair:not(:has([data-f]:hover)):has([data-f="{f}"]:focus) [data-f="{f}"]>rect'
        "{fill:var(--light)}\n"
        for f in range(min(count, _MAX_LIGHTS))
    )
    headers = {"Cache-Control": "private, max-age=3600"}
    return Response("".join(rules), mimetype="text/css", headers=headers)


def _download(format: str) -> tuple[str, str]:
    """A format's label and file extension."""
    return _DOWNLOADS.get(format, (format, format))
