"""`lfg shell`."""

from __future__ import annotations

import sys

import click

from lfg.cli.batches import limit_option
from lfg.cli.grammars import guess_option, lexicon_option, start_option
from lfg.cli.inputs import input_lines


@click.command("shell", short_help="Type sentences and explore their analyses.")
@click.option(
    "-g",
    "--grammar",
    "grammar_name",
    default="english",
    show_default=True,
    metavar="GRAMMAR",
    help="A grammar file, or a bundled grammar.",
)
@lexicon_option
@start_option
@guess_option
@limit_option
def command(grammar_name: str, lexicons: tuple[str, ...], start: str | None, guess: bool) -> None:
    """Parse each sentence that you type, reloading the grammar whenever its files change.

    A line that starts with a colon is a command; :help lists them.
    """
    from lfg.cli.shell.commands import run
    from lfg.cli.shell.session import Session

    if sys.stdin is None:
        raise click.UsageError("Standard input is closed.")
    session = Session(grammar_name, lexicons, guess=guess)
    session.set_start(start)
    if sys.stdin.isatty() and sys.stdout.isatty():
        from lfg.cli.shell.prompt import converse

        converse(session)
        return
    for line in input_lines((), None):
        run(session, line)
        if session.finished:
            break
