"""`lfg parse`."""

from __future__ import annotations

import math
import sys
from collections.abc import Iterable

import click

import lfg
from lfg.cli.grammars import Warnings, grammar_option, lexicon_option, start_option
from lfg.cli.terminal import EXIT_FOR_STATUS, Exit, emit, output_style
from lfg.export import formats
from lfg.export.selection import DEFAULT_LIMIT, Selection
from lfg.workbench.sentences import read_sentences, stream_sentences


def _check_seconds(ctx: click.Context, param: click.Parameter, value: float | None) -> float | None:
    if value is not None and not 0 < value < math.inf:
        raise click.BadParameter("give a number of seconds greater than 0.")
    return value


@click.command("parse", short_help="Print the analyses of sentences.")
@grammar_option
@lexicon_option
@start_option
@click.option(
    "-f",
    "--format",
    "format_name",
    type=click.Choice(list(formats.FORMATS)),
    default="text",
    show_default=True,
    help="The output format.",
)
@click.option(
    "-n",
    "limit",
    type=click.IntRange(min=0),
    metavar="N",
    help=f"Show at most N analyses a sentence; 0 gives counts alone.  [default: {DEFAULT_LIMIT}]",
)
@click.option("--all", "show_all", is_flag=True, help="Show every analysis.")
@click.option(
    "--timeout",
    type=float,
    callback=_check_seconds,
    metavar="SECONDS",
    help="Give up on a sentence after this long.",
)
@click.option("-i", "--input", "file", metavar="FILE", help="Read one sentence a line from FILE.")
@click.argument("sentences", nargs=-1, metavar="[SENTENCE]...")
def command(
    grammar_name: str,
    lexicons: tuple[str, ...],
    start: str | None,
    format_name: str,
    limit: int | None,
    show_all: bool,
    timeout: float | None,
    file: str | None,
    sentences: tuple[str, ...],
) -> None:
    """Print the c-structures and f-structures of each SENTENCE, or why it has none.

    Put quotes round each sentence. With none and no -i, read one a line from standard input.

    \b
    Exit status:
      0  every sentence parsed
      1  a sentence had no analysis
      2  a wrong call or an unreadable file
      3  a limit was hit
    """
    if show_all and limit is not None:
        raise click.UsageError("Give -n or --all, not both.")
    if sentences and file is not None:
        raise click.UsageError("Give sentences or -i, not both.")
    if limit is None and not show_all:
        limit = DEFAULT_LIMIT
    grammar = lfg.load(grammar_name, lexicons=lexicons)
    warnings = Warnings(grammar)
    warnings.print_new()
    write, style = formats.load(format_name).write_result, output_style()
    worst = Exit.OK
    for sentence in sentences or _read(file):
        selection = Selection(grammar.parse(sentence, start=start, timeout=timeout), limit)
        emit(write(selection, style))
        warnings.print_new()
        worst = max(worst, EXIT_FOR_STATUS[selection.status])
    click.get_current_context().exit(worst)


def _read(file: str | None) -> Iterable[str]:
    if file is not None and file != "-":
        return read_sentences(file)
    if sys.stdin is None:
        raise click.UsageError("Give a sentence or -i: standard input is closed.")
    if sys.stdin.isatty():
        click.echo("Type one sentence a line. Ctrl-D ends.", err=True)
    return stream_sentences(sys.stdin.buffer, "<stdin>")
