"""Running the application on waitress."""

from __future__ import annotations

import errno
import logging
import os
import signal
import socket
from collections.abc import Callable
from contextlib import suppress
from typing import Any

from waitress.server import create_server

from lfg.errors import LFGError
from lfg.web.app import close_app, create_app
from lfg.web.context import Services
from lfg.web.settings import Settings

_THREADS = 64  # most of them only wait for a worker
_CONNECTIONS = 500  # a browser keeps several open
_STOPS = (signal.SIGINT, signal.SIGTERM)


def serve(settings: Settings, host: str, port: int, ready: Callable[[str, Services], None]) -> None:
    """Answer requests until SIGTERM or Ctrl-C. `ready` gets the URL once the server listens."""
    signal.signal(signal.SIGTERM, signal.default_int_handler)
    logging.getLogger("waitress.queue").setLevel(logging.ERROR)
    with suppress(KeyboardInterrupt), _listen(host, port) as listener:
        app = create_app(settings)
        services: Services = app.extensions["lfg"]

        def stop(*_: object) -> None:
            services.pool.close()  # first, or waitress would wait for the jobs under way
            logging.getLogger("waitress").setLevel(logging.ERROR)  # it counts those it drops
            raise KeyboardInterrupt

        try:
            for number in _STOPS:
                signal.signal(number, stop)
            server = create_server(app, sockets=[listener], **_options(settings))
            shown = f"[{host}]" if ":" in host else host
            ready(f"http://{shown}:{listener.getsockname()[1]}/", services)
            server.run()
        finally:
            for number in _STOPS:
                signal.signal(number, signal.SIG_IGN)
            close_app(app)


def _listen(host: str, port: int) -> socket.socket:
    family = socket.AF_INET6 if ":" in host else socket.AF_INET
    try:
        return socket.create_server((host, port), family=family)
    except OSError as error:
        if error.errno == errno.EADDRINUSE:
            raise LFGError(
                f"port {port} is in use; choose another with --port, or any free one with --port 0"
            ) from None
        cause = os.strerror(error.errno) if error.errno and error.errno > 0 else "no such host"
        raise LFGError(f"cannot listen on {host}, port {port}: {cause}") from None


def _options(settings: Settings) -> dict[str, Any]:
    options: dict[str, Any] = {
        "ident": "lfg",
        "threads": _THREADS,
        "connection_limit": _CONNECTIONS,
        "asyncore_use_poll": True,
        # Waitress cuts a request off with a bare 413, so the application's own limit is lower.
        "max_request_body_size": 4 * settings.quota.request_size,
    }
    if settings.proxy:
        options |= {
            "url_scheme": "https",
            "trusted_proxy": settings.proxy,
            "trusted_proxy_headers": {"x-forwarded-for"},
        }
    return options
