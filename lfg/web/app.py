"""The Flask application."""

from __future__ import annotations

from flask import Flask

from lfg.web import api, auth, context, failures, guards, pages
from lfg.web.pool import Pool
from lfg.web.settings import Settings

__all__ = ["Settings", "close_app", "create_app"]


def create_app(settings: Settings, pool: Pool | None = None) -> Flask:
    """The workbench, with workers of its own unless it is given a pool. End it with `close_app`."""
    app = Flask("lfg.web")
    app.config.update(
        MAX_CONTENT_LENGTH=settings.quota.request_size,
        MAX_FORM_MEMORY_SIZE=settings.quota.request_size,
        MAX_FORM_PARTS=settings.quota.files + 20,
    )
    app.before_request(guards.check_host)
    app.before_request(auth.authenticate)
    app.before_request(guards.check_origin)
    app.before_request(guards.limit_body)
    app.before_request(guards.check_csrf)
    app.after_request(guards.add_headers)
    app.register_error_handler(Exception, failures.respond)
    app.jinja_env.globals.update(csrf_token=guards.csrf_token, multi_user=settings.multi_user)
    app.context_processor(_current_user)
    for blueprint in (auth.blueprint, api.blueprint, pages.blueprint):
        app.register_blueprint(blueprint)
    app.extensions["lfg"] = context.Services(settings, pool)
    return app


def close_app(app: Flask) -> None:
    """Stop the workers and close the database."""
    app.extensions["lfg"].close()


def _current_user() -> dict[str, str | None]:
    account = context.account()
    return {"current_user": account.name if account else None}
