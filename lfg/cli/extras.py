"""Commands that need libraries which are installed only on request."""

from __future__ import annotations

from importlib.util import find_spec

from lfg.errors import LFGError


def require_web() -> None:
    """Say how to install the extra `web`, if it is missing."""
    if not all(find_spec(module) for module in ("flask", "waitress", "argon2")):
        raise LFGError(
            "this command needs the extra 'web'; install it with: pip install 'lfg[web]', "
            "or in a checkout pip install '.[web]'"
        )
