"""The options for sentences and output formats, and where the sentences come from."""

from __future__ import annotations

import io
import sys
from collections.abc import Callable, Iterable
from typing import Any, TypeVar

import click

from lfg.cli.grammars import complete_file
from lfg.decoding import decode_argument
from lfg.workbench.sentences import read_sentences, stream_sentences

_Command = TypeVar("_Command", bound=Callable[..., Any])

input_option = click.option(
    "-i",
    "--input",
    "file",
    metavar="FILE",
    shell_complete=complete_file,
    help="Read one sentence a line from FILE.",
)
sentences_argument = click.argument("sentences", nargs=-1, metavar="[SENTENCE]...")
sentence_argument = click.argument(
    "sentence", callback=lambda ctx, param, text: text and decode_argument(text)
)


def format_option(*names: str) -> Callable[[_Command], _Command]:
    """`-f`, whose default is the first name."""
    return click.option(
        "-f",
        "--format",
        "format_name",
        type=click.Choice(names),
        default=names[0],
        show_default=True,
        help="The output format.",
    )


def input_lines(sentences: tuple[str, ...], file: str | None) -> Iterable[str]:
    """The arguments, or else the lines of the file or of standard input."""
    if sentences and file is not None:
        raise click.UsageError("Give sentences or -i, not both.")
    if file is not None and file != "-":
        return read_sentences(file)
    if sentences:
        return list(map(decode_argument, sentences))
    if sys.stdin is None:
        raise click.UsageError("Give a sentence or -i: standard input is closed.")
    try:
        # A reader of our own: Python aborts at exit if a thread still waits on `sys.stdin`.
        stream = open(sys.stdin.fileno(), "rb", closefd=False)  # noqa: SIM115
    except OSError:
        stream = io.BufferedReader(io.BytesIO(sys.stdin.buffer.read()))
    return stream_sentences(stream, "<stdin>")
