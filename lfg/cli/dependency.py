"""`lfg dependency`."""

from __future__ import annotations

from itertools import islice
from typing import Any

import click

from lfg.cli.batches import limit_option, memory_option, timeout_option
from lfg.cli.inputs import format_option, input_lines, input_option, sentences_argument
from lfg.cli.terminal import EXIT_FOR_STATUS, Exit, complain, emit, output_style
from lfg.export.selection import DEFAULT_LIMIT


@click.group("dependency", short_help="Parse with a dependency grammar written in Python.")
def command() -> None:
    """Dependency grammars as programs.

    \b
    Try:
      lfg dependency parse -g latin "Joannes amat Mariam"
    """


@command.command(short_help="Print the dependency trees of sentences.")
@click.option(
    "-g",
    "--grammar",
    required=True,
    metavar="GRAMMAR",
    help="latin, polish, or a Python file. The file is run as code: give only one that you trust.",
)
@format_option("text", "json", "conllu", "svg")
@click.option(
    "-n", "limit", type=click.IntRange(min=0), default=DEFAULT_LIMIT, help="Parses to show."
)
@click.option("--all", "which", flag_value="all", help="Show every parse.")
@click.option("--first", "which", flag_value="first", help="Stop at the first parse.")
@click.option("--best", "which", flag_value="best", help="Show the parse with the least score.")
@click.option(
    "--max-forest",
    type=click.IntRange(min=1),
    metavar="N",
    help="Drop partial parses of over N trees.",
)
@timeout_option
@memory_option
@input_option
@sentences_argument
@limit_option
def parse(
    grammar: str,
    format_name: str,
    limit: int,
    which: str | None,
    file: str | None,
    sentences: tuple[str, ...],
    **options: Any,
) -> None:
    """Print the dependency trees of each SENTENCE, or why it has none."""
    from lfg.dependency import load
    from lfg.dependency.export import FORMATS, Answer

    loaded, worst = load(grammar), Exit.OK
    for sentence in input_lines(sentences, file):
        result = loaded.parse(sentence, **options)
        stopped = which == "first" and bool(result)
        count = 1 if stopped else result.count
        parses = (
            list(islice(result, None if which == "all" else min(limit, count))) if count else []
        )
        if which == "best" and parses and (best := result.best()):
            parses = [best]
        answer = Answer(
            sentence, result.status, count, result.failure, result.pruned or stopped, parses
        )
        emit([FORMATS[format_name](answer, output_style())])
        if format_name == "conllu" and result.failure:
            complain(sentence, answer.verdict)
        worst = max(worst, EXIT_FOR_STATUS[result.status])
    click.get_current_context().exit(worst)
