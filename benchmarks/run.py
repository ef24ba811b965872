"""Times lfg and NLTK on the same sentences, and prints Markdown tables.

The exit status is 1 if a count is wrong or a target is missed.
"""

from __future__ import annotations

import os
import platform
import sys
from collections.abc import Sequence
from importlib.util import find_spec
from pathlib import Path

import click
import workloads
from measure import Measurement, build, time_lfg, time_nltk
from startup import time_startup
from workloads import Workload

GROUPS = ("attachment", "alvey-short", "alvey-long", "atis", "french", "startup")
_BRIEF = 1.0  # seconds; anything quicker is measured several times
_REPEATS = 5


class Report:
    """Prints a row for each workload, and gathers the verdicts. Targets judge the first build."""

    def __init__(self, pythons: Sequence[str]) -> None:
        self.pythons = pythons
        self.verdicts: list[tuple[str, bool]] = []
        self.builds = [build(python) for python in pythons]

    def head(self) -> None:
        ours = [f"lfg, {name}" for name in self.builds]
        titles = ["Work", "Sentences", *ours, "NLTK", "NLTK / lfg", "lfg MB", "NLTK MB"]
        _print_row(titles)
        click.echo("|---" + "|--:" * (len(titles) - 1) + "|")

    def row(self, work: Workload, floor: float | None = None) -> Measurement:
        """Time a workload. `floor` is how many times as fast as NLTK lfg must be."""
        ours = [self._median(work, python) for python in self.pythons]
        first = ours[0]
        cells = [work.title, str(len(work.sentences)), *(_seconds(m.seconds) for m in ours)]
        if work.nltk_grammar is None:
            _print_row([*cells, "", "", f"{first.megabytes:.0f}", ""])
            return first
        peer = self._checked(work, time_nltk(work))
        ratio = peer.seconds / first.seconds
        sizes = [f"{m.megabytes:.0f}" for m in (first, peer)]
        _print_row([*cells, _seconds(peer.seconds), f"{ratio:,.0f}", *sizes])
        if floor is not None:
            self.judge(f"{work.title}: {ratio:,.1f} times NLTK, at least {floor}", ratio >= floor)
        return first

    def sampled(self, work: Workload, size: int | None, floor: float | None = None) -> None:
        """Both parsers on a sample and lfg on everything; with no size, both on everything."""
        self.row(work if size is None else work.sample(size), floor)
        if size is not None:
            self.row(work.alone())

    def judge(self, claim: str, holds: bool) -> None:
        self.verdicts.append((claim, holds))

    def _median(self, work: Workload, python: str) -> Measurement:
        runs = [self._checked(work, time_lfg(work, python))]
        if runs[0].seconds < _BRIEF:
            runs += [time_lfg(work, python) for _ in range(_REPEATS - 1)]
        return sorted(runs, key=lambda run: run.seconds)[len(runs) // 2]

    def _checked(self, work: Workload, measured: Measurement) -> Measurement:
        for (sentence, expected), count in zip(work.sentences, measured.counts, strict=True):
            if count != expected:
                self.judge(f"{measured.system} counts {count}, not {expected}: {sentence}", False)
        return measured


def _print_row(cells: Sequence[str]) -> None:
    click.echo(f"| {' | '.join(cells)} |")


def _seconds(seconds: float) -> str:
    return f"{seconds * 1000:.3g} ms" if seconds < 0.9995 else f"{seconds:.1f} s"


def _attachment(report: Report, corpus: Path) -> None:
    report.row(workloads.attachment(corpus, 7), floor=100)
    twenty = report.row(workloads.attachment(corpus, 20, "analysis").alone())
    forty = report.row(workloads.attachment(corpus, 40, "analysis").alone())
    report.row(workloads.attachment(corpus, 40, "reason").alone())
    growth = forty.seconds / twenty.seconds
    report.judge(f"40 phrases: {growth:.1f} times the cost of 20, at most 10", growth <= 10)
    report.judge(f"40 phrases: {forty.megabytes:.0f} MB, under 500", forty.megabytes < 500)


def _startup(report: Report, corpus: Path) -> None:
    click.echo("\n| Build | `lfg parse` | `python -c pass` | Ratio |\n|---|--:|--:|--:|")
    ratios = []
    for python, name in zip(report.pythons, report.builds, strict=True):
        ours, bare = time_startup(corpus, python)
        ratios.append(ours / bare)
        _print_row([name, _seconds(ours), _seconds(bare), f"{ours / bare:.1f}"])
    report.judge(f"Start-up: {ratios[0]:.1f} times Python's, at most 15", ratios[0] <= 15)


@click.command(help=__doc__)
@click.argument("groups", nargs=-1, type=click.Choice(GROUPS))
@click.option("--whole", is_flag=True, help="Give NLTK every sentence, which is slow.")
@click.option(
    "--beside",
    multiple=True,
    type=click.Path(exists=True, dir_okay=False),
    metavar="PYTHON",
    help="Also time the lfg that is installed for this interpreter.",
)
@click.option("--corpus", type=Path, default=workloads.CORPUS, help="The folder of test grammars.")
def main(groups: Sequence[str], whole: bool, beside: Sequence[str], corpus: Path) -> None:
    if not corpus.is_dir():
        click.echo(f"skipped: the test grammars are not in {corpus}")
        return
    chosen = set(groups or GROUPS)
    if chosen - {"french", "startup"} and find_spec("nltk") is None:
        raise click.UsageError("NLTK is not installed: pip install nltk")
    report = Report([sys.executable, *beside])
    click.echo(f"Python {platform.python_version()}, {platform.machine()}, {os.cpu_count()} cores")
    if chosen - {"startup"}:
        click.echo()
        report.head()
    if "attachment" in chosen:
        _attachment(report, corpus)
    if "alvey-short" in chosen:
        report.sampled(workloads.alvey(corpus, long=False), None if whole else 12, floor=20)
    if "alvey-long" in chosen:
        report.sampled(workloads.alvey(corpus, long=True), None if whole else 2)
    if "atis" in chosen:
        report.row(workloads.atis(corpus), floor=3)
    if "french" in chosen:
        report.row(workloads.french(corpus))
    if "startup" in chosen:
        _startup(report, corpus)
    click.echo()
    for claim, holds in report.verdicts:
        click.echo(f"{'met' if holds else 'FAILED'}: {claim}")
    sys.exit(0 if all(holds for _, holds in report.verdicts) else 1)


if __name__ == "__main__":
    main()
