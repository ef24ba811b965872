"""The workbench's pages."""

from flask import Blueprint, render_template

blueprint = Blueprint("pages", __name__)


@blueprint.get("/")
def parse() -> str:
    return render_template("base.html")
