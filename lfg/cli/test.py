"""`lfg test`."""

from __future__ import annotations

import os
import sys
from collections.abc import Sequence
from contextlib import ExitStack, suppress
from dataclasses import dataclass

import click

from lfg.bundled import locate
from lfg.cli.batches import jobs_option, limit_option, memory_option, timeout_option
from lfg.cli.grammars import (
    complete_file,
    grammar_option,
    guess_option,
    lexicon_option,
    start_option,
)
from lfg.cli.inputs import format_option
from lfg.cli.progress import Progress
from lfg.cli.terminal import Exit, complain, emit
from lfg.errors import GrammarError, LFGError
from lfg.grammar import Grammar
from lfg.workbench.batch import batch
from lfg.workbench.suites import Case, Summary, Testing, own_suites, read_suite
from lfg.workbench.suites.changes import Comparison
from lfg.workbench.suites.coverage import Usage
from lfg.workbench.suites.reports import JsonReport, TextReport
from lfg.workbench.suites.saved import Key, Record, check_target, read_run, write_run
from lfg.workbench.tasks import Source
from lfg.workbench.watch import Watch


@click.command("test", short_help="Run suites of good and bad sentences.")
@grammar_option
@lexicon_option
@start_option
@guess_option
@format_option("text", "json")
@click.option("--save", metavar="FILE", help="Keep the counts and f-structures in FILE.")
@click.option("--against", metavar="FILE", help="Show what changed since the run saved in FILE.")
@click.option("--coverage", is_flag=True, help="List unused rules, alternatives and entries.")
@click.option("--watch", is_flag=True, help="Run again whenever a file is saved. Ctrl-C ends.")
@timeout_option
@memory_option
@jobs_option
@click.argument("suites", shell_complete=complete_file, nargs=-1, metavar="[SUITE]...")
@limit_option
def command(
    grammar_name: str,
    lexicons: tuple[str, ...],
    start: str | None,
    guess: bool,
    format_name: str,
    save: str | None,
    against: str | None,
    coverage: bool,
    watch: bool,
    timeout: float | None,
    max_memory: float,
    jobs: int | None,
    suites: tuple[str, ...],
) -> None:
    """Run each SUITE, or else the grammar's own, and print the failures and a summary.

    A suite has one sentence a line, with * before a bad one and # before a comment. XLE's test
    files, TSV tables and NLTK's `count : sentence` are recognised too.

    \b
    Exit status:
      0  every sentence passed
      1  a sentence failed, or changed since the saved run
      2  a wrong call or an unreadable file
      3  a limit was hit
    """
    sys.set_int_max_str_digits(0)
    recorded = save is not None or against is not None
    testing = Testing(start, timeout, max_memory, guess, recorded, coverage)
    report = JsonReport() if format_name == "json" else TextReport()
    run = _Run(Source(grammar_name, lexicons), suites, testing, report, save, against, jobs or 1)
    files = Watch([str(locate(grammar_name)), *lexicons, *suites])
    if not watch:
        click.get_current_context().exit(run.once(files))
    with suppress(KeyboardInterrupt):
        while True:
            try:
                run.once(files)
            except LFGError as error:
                complain("error", str(error))
                if isinstance(error, GrammarError):
                    files.add([error.file, *_neighbours(error.file, save)])
            click.echo("Watching for changes. Ctrl-C ends.", err=True)
            files.wait()
            click.echo(err=True)


def _neighbours(file: str, save: str | None) -> list[str]:
    """A grammar that does not load cannot list its files, and the cure may be in any near by."""
    with suppress(OSError), os.scandir(os.path.dirname(file) or ".") as entries:
        paths = [e.path for e in entries if e.name.endswith((".gram", ".lex", ".lfg"))]
        return [
            path for path in paths if not save or os.path.abspath(path) != os.path.abspath(save)
        ]
    return []


@dataclass
class _Run:
    source: Source
    suites: Sequence[str]
    testing: Testing
    report: TextReport | JsonReport
    save: str | None
    against: str | None
    jobs: int

    def once(self, files: Watch) -> Exit:
        """Read everything afresh, adding it to `files`, then run the suites and print."""
        comparison = None if self.against is None else Comparison(read_run(self.against))
        if self.save is not None:
            check_target(self.save)
        grammar = self.source.load()
        files.add(grammar._model.files)
        cases = self._cases(grammar, files)
        summary, usage, progress = Summary(), Usage(), Progress()
        records: dict[Key, Record] = {}
        with ExitStack() as stack:
            jobs = min(self.jobs, len(cases))
            answers = batch(
                self.source, self.testing, cases, warn=progress.warn, jobs=jobs, grammar=grammar
            )
            outcomes = (outcome for answer in stack.enter_context(answers) for outcome in answer)
            if sys.stderr is not None and sys.stderr.isatty():
                stack.enter_context(progress.shown(len(cases)))
            for outcome in outcomes:
                summary.add(outcome)
                changes = []
                if outcome.usage:
                    usage.add(outcome.usage)
                if outcome.record:
                    key = (outcome.case.sentence, outcome.case.start or self.testing.start)
                    records[key] = outcome.record
                    changes = comparison.add(key, outcome.record) if comparison else []
                if text := self.report.outcome(outcome, changes):
                    progress.emit(text)
                progress.advance()
        if self.save is not None:
            write_run(self.save, records)
        if self.testing.coverage:
            emit([self.report.unused(usage.unused(grammar._model))])
        tally = comparison.tally if comparison else None
        emit([self.report.summary(summary, tally)])
        if summary.limit:
            return Exit.LIMIT
        return Exit.REJECTED if summary.failed or (tally and tally.changed) else Exit.OK

    def _cases(self, grammar: Grammar, files: Watch) -> list[Case]:
        if not self.suites:
            files.add([os.path.join(os.path.dirname(grammar._model.files[0]), "suite.txt")])
        suites = self.suites or own_suites(grammar)
        files.add(suites)
        cases = []
        for suite in suites:
            found = read_suite(suite, grammar._engine.automata.bits)
            if not found:
                raise GrammarError("the suite has no sentences", suite)
            cases += found
        return cases
