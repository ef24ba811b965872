"""The workbench's pages. They keep no state outside the URL, so they need no cookie."""

from flask import Blueprint

from lfg.web.pages import editing, files, history, links, parsing, suites

blueprint = Blueprint("pages", __name__)
for _part in (parsing, files, editing, history, suites):
    blueprint.register_blueprint(_part.blueprint)
blueprint.add_app_template_global(links.file_url)
blueprint.add_app_template_global(links.text_browser)
blueprint.add_app_template_filter(links.linked)
blueprint.add_app_template_filter(links.short)
