"""`lfg trace`."""

from __future__ import annotations

import click

import lfg
from lfg.cli.batches import limit_option, timeout_option
from lfg.cli.grammars import Warnings, grammar_option, guess_option, lexicon_option, start_option
from lfg.cli.inputs import sentence_argument
from lfg.cli.terminal import EXIT_FOR_STATUS, emit, output_style
from lfg.export.stages import write_trace


@click.command("trace", short_help="Print each stage of the analysis of a sentence.")
@grammar_option
@lexicon_option
@start_option
@guess_option
@timeout_option
@sentence_argument
@limit_option
def command(
    grammar_name: str,
    lexicons: tuple[str, ...],
    start: str | None,
    guess: bool,
    timeout: float,
    sentence: str,
) -> None:
    """Print each stage from the words of SENTENCE to its f-structure.

    The stages are those of the best analysis, or of the nearest miss if there is none.
    """
    grammar = lfg.load(grammar_name, lexicons=lexicons)
    warnings = Warnings(grammar)
    warnings.print_new()
    trace = grammar.trace(sentence, start=start, timeout=timeout, guess=guess)
    emit(write_trace(trace, output_style()))
    warnings.print_new()
    click.get_current_context().exit(EXIT_FOR_STATUS[trace.result.status])
