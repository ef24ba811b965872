"""`lfg parse`."""

from __future__ import annotations

import sys
from contextlib import ExitStack

import click

from lfg.cli.batches import (
    check_workers,
    jobs_option,
    limit_option,
    memory_option,
    scheduler_option,
    timeout_option,
)
from lfg.cli.grammars import grammar_option, guess_option, lexicon_option, start_option
from lfg.cli.inputs import format_option, input_lines, input_option, sentences_argument
from lfg.cli.progress import Progress
from lfg.cli.terminal import EXIT_FOR_STATUS, Exit, output_style
from lfg.export import formats
from lfg.export.selection import DEFAULT_LIMIT
from lfg.workbench.batch import batch
from lfg.workbench.sentences import count_sentences
from lfg.workbench.tasks import Parsing, Source


@click.command("parse", short_help="Print the analyses of sentences.")
@grammar_option
@lexicon_option
@start_option
@guess_option
@format_option(*formats.FORMATS)
@click.option(
    "-n",
    "limit",
    type=click.IntRange(min=0),
    metavar="N",
    help=f"Show at most N analyses a sentence; 0 gives counts alone.  [default: {DEFAULT_LIMIT}]",
)
@click.option("--all", "show_all", is_flag=True, help="Show every analysis.")
@timeout_option
@memory_option
@jobs_option
@scheduler_option
@input_option
@sentences_argument
@limit_option
def command(
    grammar_name: str,
    lexicons: tuple[str, ...],
    start: str | None,
    guess: bool,
    format_name: str,
    limit: int | None,
    show_all: bool,
    timeout: float | None,
    max_memory: float,
    jobs: int | None,
    scheduler: str | None,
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
    items = input_lines(sentences, file)
    if limit is None and not show_all:
        limit = DEFAULT_LIMIT
    check_workers(jobs, scheduler)
    if sentences and jobs:
        jobs = min(jobs, len(sentences))
    file = None if file == "-" else file
    source = Source(grammar_name, lexicons)
    task = Parsing(format_name, output_style(), limit, start, timeout, max_memory, guess)
    progress, worst = Progress(), Exit.OK
    prologue, epilogue = formats.frame(format_name)
    with ExitStack() as stack:
        answers = stack.enter_context(
            batch(source, task, items, warn=progress.warn, jobs=jobs or 1, scheduler=scheduler)
        )
        typed = not sentences and file is None and sys.stdin.isatty()
        if typed:
            click.echo("Type one sentence a line. Ctrl-D ends.", err=True)
        elif len(sentences) != 1 and sys.stderr is not None and sys.stderr.isatty():
            total = count_sentences(file) if file else len(sentences) or None
            stack.enter_context(progress.shown(total))
        if prologue:
            progress.emit(prologue)
        for answer in answers:
            status = "parsed"
            for piece in answer:
                progress.emit(piece.text)
                status = piece.status
            worst = max(worst, EXIT_FOR_STATUS[status])
            progress.advance()
        if epilogue:
            progress.emit(epilogue)
    click.get_current_context().exit(worst)
