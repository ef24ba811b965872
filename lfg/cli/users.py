"""`lfg users`."""

from __future__ import annotations

import sys
from pathlib import Path
from typing import TYPE_CHECKING

import click

from lfg.cli.extras import require_web
from lfg.errors import LFGError

if TYPE_CHECKING:
    from lfg.web.accounts import Accounts


@click.group("users", short_help="Manage the accounts of a multi-user server.")
@click.option(
    "--data",
    type=click.Path(file_okay=False, path_type=Path),
    metavar="DIR",
    help="The server's data folder.  [required]",
)
@click.pass_context
def command(context: click.Context, data: Path | None) -> None:
    """Manage the accounts of `lfg serve --multi-user`. Changes hold at once, even while it runs.

    A password is asked for at a terminal, and is otherwise the first line of standard input.
    """
    context.obj = data


def _accounts(create: bool = False) -> Accounts:
    require_web()
    from lfg.web.accounts import Accounts
    from lfg.web.database import FILE_NAME, Database

    context = click.get_current_context()
    if context.obj is None:
        raise click.UsageError("name the server's data folder: lfg users --data DIR ...")
    if not create and not (context.obj / FILE_NAME).exists():
        raise LFGError(f"{context.obj}: this is not a data folder; it has no {FILE_NAME}")
    if not (context.obj / FILE_NAME).exists():
        click.echo(f"Starting a new data folder in {context.obj}", err=True)
    database = Database(context.obj)
    context.call_on_close(database.close)
    return Accounts(database)


def _read_password() -> str:
    if sys.stdin.isatty():
        return str(click.prompt("Password", hide_input=True, confirmation_prompt=True, err=True))
    try:
        return sys.stdin.buffer.readline().decode().rstrip("\r\n")
    except UnicodeDecodeError:
        raise LFGError("the password on standard input is not UTF-8") from None


@command.command()
@click.argument("name")
def add(name: str) -> None:
    """Add a user."""
    accounts = _accounts(create=True)
    accounts.check_free(name)
    accounts.add(name, _read_password())
    click.echo(f"Added {name}.")


@command.command()
@click.argument("name")
@click.option("-y", "--yes", is_flag=True, help="Do not ask first, even at a terminal.")
def remove(name: str, yes: bool) -> None:
    """Remove a user and all their files, for good."""
    accounts = _accounts()
    name = accounts.get(name).name
    if sys.stdin.isatty() and not yes:
        click.confirm(f"Remove {name} and all their files, for good?", abort=True, err=True)
    accounts.remove(name)
    click.echo(f"Removed {name} and their files.")


@command.command()
@click.argument("name")
def password(name: str) -> None:
    """Reset a user's password, and end their sessions."""
    accounts = _accounts()
    name = accounts.get(name).name
    accounts.set_password(name, _read_password())
    click.echo(f"Changed the password of {name}.")


@command.command("list")
def list_users() -> None:
    """Print the users' names."""
    for name in _accounts().names():
        click.echo(name)


@command.command()
@click.argument("state", type=click.Choice(["open", "closed"]), required=False)
def signup(state: str | None) -> None:
    """Open or close sign-up, or show which it is."""
    accounts = _accounts(create=state is not None)
    if state:
        accounts.set_signup(state == "open")
    click.echo(f"Sign-up is {'open' if accounts.signup_is_open() else 'closed'}.")
