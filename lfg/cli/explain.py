"""`lfg explain`."""

from __future__ import annotations

import json
import sys

import click

import lfg
from lfg.cli.batches import limit_option, memory_option, timeout_option
from lfg.cli.grammars import Warnings, grammar_option, guess_option, lexicon_option, start_option
from lfg.cli.inputs import format_option, sentence_argument
from lfg.cli.terminal import EXIT_FOR_STATUS, emit, output_style
from lfg.workbench.explain import explain


@click.command("explain", short_help="Say why a sentence has no analysis, or several.")
@grammar_option
@lexicon_option
@start_option
@guess_option
@format_option("text", "json")
@timeout_option
@memory_option
@sentence_argument
@limit_option
def command(
    grammar_name: str,
    lexicons: tuple[str, ...],
    start: str | None,
    guess: bool,
    format_name: str,
    timeout: float | None,
    max_memory: float,
    sentence: str,
) -> None:
    """Say why SENTENCE has no analysis, or just where its analyses differ.

    The nearest miss comes first, with the words and the lines of the grammar at fault.
    """
    grammar = lfg.load(grammar_name, lexicons=lexicons)
    result = grammar.parse(
        sentence, start=start, timeout=timeout, max_memory=max_memory, guess=guess
    )
    explanation = explain(result)
    Warnings(grammar).print_new()
    style = output_style()
    if format_name == "json":
        sys.set_int_max_str_digits(0)
        emit([json.dumps(explanation.as_dict(), ensure_ascii=not style.unicode), "\n"])
    else:
        emit(style.notation(line) + "\n" for line in str(explanation).split("\n"))
    click.get_current_context().exit(EXIT_FOR_STATUS[explanation.status])
