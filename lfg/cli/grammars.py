"""The options that choose a grammar, and the grammar's warnings."""

from __future__ import annotations

from typing import TYPE_CHECKING

import click

from lfg import bundled
from lfg.cli.terminal import complain

if TYPE_CHECKING:
    from click.shell_completion import CompletionItem

    from lfg.grammar import Grammar


def complete_file(ctx: click.Context, param: click.Parameter, typed: str) -> list[CompletionItem]:
    """Leave it to the shell to complete a file's name."""
    from click.shell_completion import CompletionItem

    return [CompletionItem(typed, type="file")]


def _complete_grammar(
    ctx: click.Context, param: click.Parameter, typed: str
) -> list[str] | list[CompletionItem]:
    names = [name for name in bundled.names() if name.startswith(typed)]
    return names or complete_file(ctx, param, typed)


grammar_option = click.option(
    "-g",
    "--grammar",
    "grammar_name",
    required=True,
    metavar="GRAMMAR",
    shell_complete=_complete_grammar,
    help=f"A grammar file, or a bundled grammar: {', '.join(bundled.names())}.",
)
lexicon_option = click.option(
    "-l",
    "--lexicon",
    "lexicons",
    multiple=True,
    metavar="LEXICON",
    shell_complete=complete_file,
    help="A lexicon file to add. May be repeated.",
)
start_option = click.option(
    "--start", metavar="CAT", help="Parse as this category, not the grammar's start category."
)
guess_option = click.option(
    "--guess", is_flag=True, help="Guess the readings of unknown words from their endings."
)


class Warnings:
    """Prints each warning of a grammar once. Some arise only when a word is first used."""

    def __init__(self, grammar: Grammar) -> None:
        self._grammar = grammar
        self._printed = 0

    def print_new(self) -> None:
        """Print those that have arisen since the last call."""
        for warning in self._grammar.warnings[self._printed :]:
            complain("warning", str(warning))
            self._printed += 1
