"""`lfg serve`."""

from __future__ import annotations

import os
import shlex
from ipaddress import ip_address
from pathlib import Path
from typing import TYPE_CHECKING

import click

from lfg.cli.extras import require_web
from lfg.cli.terminal import complain
from lfg.web.settings import MEGABYTE, Quota, Settings

if TYPE_CHECKING:
    from lfg.web.context import Services

_LOOPBACK = ("127.0.0.1", "localhost", "::1")


@click.command(
    "serve", short_help="Run the web workbench.", context_settings={"show_default": True}
)
@click.option(
    "--port",
    type=click.IntRange(0, 65535),
    default=8000,
    metavar="N",
    help="The port to listen on; 0 picks a free one.",
)
@click.option("--multi-user", is_flag=True, help="Have accounts, each with private files.")
@click.option(
    "--data",
    type=click.Path(file_okay=False, path_type=Path),
    metavar="DIR",
    help="Where files and accounts are kept. For one person the default is their data folder.",
)
@click.option("--host", default="127.0.0.1", help="The address to listen on, with --multi-user.")
@click.option(
    "--tls-proxy",
    metavar="ADDRESS",
    help="The IP address of a TLS proxy in front: trust its X-Forwarded-For; use secure cookies.",
)
@click.option(
    "--workers",
    type=click.IntRange(1, 64),
    metavar="N",
    help="The most processes that load and parse.  [default: cores + 2, at least 8]",
)
@click.option(
    "--timeout",
    type=click.FloatRange(0, 3600, min_open=True),
    default=Settings.seconds,
    metavar="SECONDS",
    help="The time that one request's work may take.",
)
@click.option(
    "--max-memory",
    type=click.IntRange(64, 2**20),
    default=Settings.megabytes,
    metavar="MB",
    help="The memory that one worker may take.",
)
@click.option(
    "--max-file-size",
    type=click.IntRange(1, 500),
    default=Quota.file_size // MEGABYTE,
    metavar="MB",
    help="The size of one file.",
)
@click.option(
    "--max-account-size",
    type=click.IntRange(1),
    default=Quota.account_size // MEGABYTE,
    metavar="MB",
    help="The size of one account's files, with their revisions.",
)
def command(
    port: int,
    multi_user: bool,
    data: Path | None,
    host: str,
    tls_proxy: str | None,
    workers: int | None,
    timeout: float,
    max_memory: int,
    max_file_size: int,
    max_account_size: int,
) -> None:
    """Run the web workbench, for one person or, with --multi-user, for a class."""
    require_web()
    if multi_user and data is None:
        raise click.UsageError("--multi-user needs --data DIR, the folder for accounts and files")
    if not multi_user and (host not in _LOOPBACK or tls_proxy):
        raise click.UsageError(
            "--host and --tls-proxy need --multi-user: with no login, only this machine is served"
        )
    if not timeout > 0:  # click lets NaN through
        raise click.BadParameter("it must be a number", param_hint="--timeout")
    try:
        proxy = None if tls_proxy is None else str(ip_address(tls_proxy))
    except ValueError as error:
        raise click.BadParameter(str(error), param_hint="--tls-proxy") from None
    from lfg.web.server import serve

    quota = Quota(max_file_size * MEGABYTE, max_account_size * MEGABYTE)
    settings = Settings(
        data or _own_folder(), multi_user, workers, timeout, max_memory, proxy, quota
    )
    if host not in _LOOPBACK and not proxy:
        complain("warning", "passwords will cross the network unencrypted; see --tls-proxy")
    serve(settings, host, port, _announce)


def _own_folder() -> Path:
    root = os.environ.get("LOCALAPPDATA" if os.name == "nt" else "XDG_DATA_HOME", "")
    return (Path(root) if os.path.isabs(root) else Path.home() / ".local" / "share") / "lfg"


def _announce(url: str, services: Services) -> None:
    data = services.settings.data
    lines = [f"The lfg workbench is at {url}", f"Files are kept in {data}"]
    if services.settings.multi_user:
        users = f"lfg users --data {shlex.quote(str(data))}"
        lines.append(
            f"Sign-up is open to all who reach this server. To close it: {users} signup closed"
            if services.accounts.signup_is_open()
            else f"Sign-up is closed. To add a user: {users} add NAME"
        )
    click.echo("\n".join([*lines, "Press Ctrl-C to stop."]))
