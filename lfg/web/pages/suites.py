"""Running a test suite."""

from __future__ import annotations

from flask import Blueprint, render_template, request

from lfg import bundled
from lfg.errors import LFGError
from lfg.web.context import run
from lfg.web.jobs import RunSuite
from lfg.web.pages.inventory import inventory
from lfg.web.pages.parsing import Query

blueprint = Blueprint("suites", __name__)


@blueprint.get("/suite")
def suite() -> str:
    query, chosen = Query.asked(), request.args.get("suite") or None
    report = error = None
    if "grammar" in request.args:
        try:
            report = run(RunSuite(query.grammar, query.lexicons, chosen))
        except LFGError as failure:
            error = failure
    return render_template(
        "suite.html",
        inventory=inventory(),
        bundled=bundled.names(),
        query=query,
        chosen=chosen,
        report=report,
        error=error,
    )
