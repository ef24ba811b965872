"""`lfg typed`."""

from __future__ import annotations

from collections.abc import Callable, Iterable
from itertools import islice
from typing import TYPE_CHECKING, Any

import click

from lfg.cli.batches import limit_option, memory_option, timeout_option
from lfg.cli.grammars import start_option
from lfg.cli.inputs import format_option, input_lines, input_option, sentences_argument
from lfg.cli.terminal import EXIT_FOR_STATUS, Exit, complain, emit, output_style
from lfg.export.jsonl import encode, envelope
from lfg.export.selection import DEFAULT_LIMIT

if TYPE_CHECKING:
    from lfg.typed import Grammar, Result

_HELP = "A grammar file, or a bundled grammar: english, french, spanish."
_grammar_option = click.option("-g", "--grammar", required=True, metavar="GRAMMAR", help=_HELP)


@click.group("typed", short_help="Parse and translate with typed multilingual grammars.")
def command() -> None:
    """Grammars with one typed abstract syntax, and a linear pattern for each language.

    \b
    Try:
      lfg typed translate --from english --to french "a line is vertical"
    """


@command.command(short_help="Print the well-typed trees of sentences.")
@_grammar_option
@start_option
@format_option("text", "json")
@click.option(
    "-n", "limit", type=click.IntRange(min=0), default=DEFAULT_LIMIT, help="Trees to show."
)
@click.option("--all", "show_all", is_flag=True, help="Show every tree.")
@timeout_option
@memory_option
@input_option
@sentences_argument
@limit_option
def parse(
    grammar: str,
    format_name: str,
    limit: int,
    show_all: bool,
    file: str | None,
    sentences: tuple[str, ...],
    **options: Any,
) -> None:
    """Print the trees of each SENTENCE, one a line."""
    loaded = _load(grammar)

    def answer(sentence: str) -> Exit:
        result = loaded.parse(sentence, **options)
        if format_name == "json":
            count = result.count
            trees = map(str, islice(result, None if show_all else limit) if count else ())
            analyses = [{"tree": tree} for tree in trees]
            fields = envelope(sentence, result.status, count, result.failure, analyses)
            emit([encode(fields, output_style()), "\n"])
            return EXIT_FOR_STATUS[result.status]
        if result:
            found = iter(result)
            _print(map(str, islice(found, None if show_all else limit)))
            if next(found, None):
                click.echo("There are more trees; --all shows them.", err=True)
        return _verdict(result)

    _each(sentences, file, answer)


@command.command(short_help="Print the sentences of trees.")
@_grammar_option
@input_option
@click.argument("sentences", nargs=-1, metavar="[TREE]...")
@limit_option
def linearize(grammar: str, file: str | None, sentences: tuple[str, ...]) -> None:
    """Print the words of each TREE, such as "Un(Ln)". An argument may be ?, to be inferred."""
    from lfg.typed import TypeCheckError

    loaded = _load(grammar)

    def answer(tree: str) -> Exit:
        try:
            _print([loaded.linearize(tree)])
        except TypeCheckError as error:
            complain("type error", str(error))
            return Exit.REJECTED
        return Exit.OK

    _each(sentences, file, answer)


@command.command(short_help="Translate sentences.")
@click.option("--from", "source", required=True, metavar="GRAMMAR", help=_HELP)
@click.option("--to", "target", required=True, metavar="GRAMMAR", help="Likewise.")
@start_option
@timeout_option
@memory_option
@input_option
@sentences_argument
@limit_option
def translate(
    source: str, target: str, file: str | None, sentences: tuple[str, ...], **options: Any
) -> None:
    """Print each distinct translation of each SENTENCE."""
    one, other = _load(source), _load(target)
    _each(sentences, file, lambda sentence: _reword(one.parse(sentence, **options), other))


@command.command(short_help="Put the words of sentences in their right forms.")
@_grammar_option
@start_option
@timeout_option
@memory_option
@input_option
@sentences_argument
@limit_option
def correct(grammar: str, file: str | None, sentences: tuple[str, ...], **options: Any) -> None:
    """Print each SENTENCE with its agreement, mood and elision put right."""
    loaded = _load(grammar)
    _each(
        sentences, file, lambda text: _reword(loaded.parse(text, tolerant=True, **options), loaded)
    )


@command.command(short_help="Print random well-typed trees.")
@_grammar_option
@click.option("--start", metavar="CAT", help="The category of the trees.")
@click.option("-n", "limit", type=click.IntRange(min=0), default=DEFAULT_LIMIT, help="How many.")
@click.option("--depth", type=click.IntRange(min=1), default=6, help="The most levels of a tree.")
@click.option("--seed", type=int, default=0, help="Another seed gives other trees.")
@click.option("--sentences", is_flag=True, help="Print the words of the trees instead.")
@limit_option
def generate(
    grammar: str, start: str | None, limit: int, depth: int, seed: int, sentences: bool
) -> None:
    """Print distinct random well-typed trees, one a line."""
    loaded = _load(grammar)
    trees = list(islice(loaded.generate(start, depth=depth, seed=seed), limit))
    _print(map(loaded.linearize if sentences else str, trees))
    if limit and not trees:
        complain("error", f"no tree was found within a depth of {depth}")
        click.get_current_context().exit(Exit.REJECTED)


def _load(name: str) -> Grammar:
    from lfg.typed import load

    grammar = load(name)
    for warning in grammar.warnings:
        complain("warning", str(warning))
    return grammar


def _each(sentences: tuple[str, ...], file: str | None, answer: Callable[[str], Exit]) -> None:
    lines = input_lines(sentences, file)
    click.get_current_context().exit(max(map(answer, lines), default=Exit.OK))


def _reword(result: Result, target: Grammar) -> Exit:
    from lfg.typed.grammar import wordings

    if result:
        _print(wordings(result, target))
    return _verdict(result)


def _verdict(result: Result) -> Exit:
    if failure := result.failure:
        complain("type error" if failure.kind == "type" else failure.kind, failure.message)
    return EXIT_FOR_STATUS[result.status]


def _print(lines: Iterable[str]) -> None:
    style = output_style()
    emit(style.notation(line) + "\n" for line in lines)
