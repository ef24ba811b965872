"""`lfg check`."""

from __future__ import annotations

import json
from collections import Counter
from collections.abc import Iterator
from typing import TYPE_CHECKING

import click

from lfg.cli.batches import limit_option
from lfg.cli.grammars import grammar_option, lexicon_option
from lfg.cli.inputs import format_option
from lfg.cli.terminal import Exit, emit, output_style

if TYPE_CHECKING:
    from lfg.workbench.check import Problem

_SHOWN = 20  # warnings of one kind


@click.command("check", short_help="Find faults in a grammar, with no sentence.")
@grammar_option
@lexicon_option
@format_option("text", "json")
@click.option(
    "--all", "show_all", is_flag=True, help=f"Show every warning, not just {_SHOWN} of a kind."
)
@limit_option
def command(grammar_name: str, lexicons: tuple[str, ...], format_name: str, show_all: bool) -> None:
    """Find faults in a grammar and its lexicons, with no sentence.

    Errors come first, and likely causes before their effects. The exit status is 1 if there are
    errors, and 2 if the grammar cannot be read.
    """
    from lfg.workbench.check import check
    from lfg.workbench.check.problems import report

    problems = check(grammar_name, lexicons)
    found = report(problems)
    errors, warnings = found["errors"], found["warnings"]
    style = output_style()
    if format_name == "json":
        emit([json.dumps(found, ensure_ascii=not style.unicode), "\n"])
    else:
        summary = f"{_counted(errors, 'error')}, {_counted(warnings, 'warning')}"
        emit(style.notation(line) + "\n" for line in (*_lines(problems, show_all), summary))
    status = Exit.REJECTED if errors else Exit.OK
    unreadable = any(problem.kind == "unreadable" for problem in problems)
    click.get_current_context().exit(Exit.ERROR if unreadable else status)


def _lines(problems: list[Problem], show_all: bool) -> Iterator[str]:
    warned: Counter[str] = Counter()
    for problem in problems:
        warned[problem.kind] += problem.severity == "warning"
        if show_all or warned[problem.kind] <= _SHOWN:
            yield str(problem)
    for kind, count in warned.items():
        if count > _SHOWN and not show_all:
            yield f"{_counted(count - _SHOWN, f'more {kind} warning')} not shown; use --all"


def _counted(count: int, noun: str) -> str:
    return f"{count} {noun}{'s' * (count != 1)}"
