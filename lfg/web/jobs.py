"""What the workbench asks of a worker, and the answers. All of it travels by pickle."""

from __future__ import annotations

import time
from collections.abc import Callable
from typing import Any, NamedTuple, Protocol, TypeVar

from lfg.errors import GrammarError, LFGError, LimitError
from lfg.export import formats, to_text
from lfg.export.selection import DEFAULT_LIMIT, Selection
from lfg.export.style import Style
from lfg.export.svg import matrix_svg, tree_svg
from lfg.export.text import verdict
from lfg.grammar import Grammar
from lfg.limits import Budget
from lfg.solver.result import Result
from lfg.solver.structures import Analysis
from lfg.web.confinement import bundled_files
from lfg.workbench.check import Problem, check
from lfg.workbench.explain import explain
from lfg.workbench.explain.findings import Explanation, Finding
from lfg.workbench.suites import Summary, Testing, own_suites, read_suite
from lfg.workbench.suites.reports import TextReport
from lfg.workbench.tasks import Parsing

__all__ = [
    "Check",
    "Explain",
    "Export",
    "Job",
    "RunSuite",
    "SuiteReport",
    "SuiteRow",
    "View",
    "Viewed",
    "bundled_files",
]

T = TypeVar("T", covariant=True)

LARGEST_ANSWER = 16 * 2**20
TOO_LARGE = f"the answer is larger than the limit of {LARGEST_ANSWER // 2**20} MB"
_MOST_WARNINGS = 100
_TEXT_COLUMNS = 76
_SUITE_TIMES = 3  # a whole suite may take this many times as long as a sentence
_EXPLANATION_SHARE = 0.2  # of the time limit, for the explanation on a page


class Bench(NamedTuple):
    """What a job works with. `allow(seconds)` starts the clock of the hard limit afresh."""

    load: Callable[[], Grammar]
    allow: Callable[[float], None]
    seconds: float
    megabytes: float


class Job(Protocol[T]):
    """Work with one grammar, which a worker does while confined to the owner's files."""

    @property
    def grammar(self) -> str: ...

    @property
    def lexicons(self) -> tuple[str, ...]: ...

    def run(self, bench: Bench, /) -> T: ...


class Export(NamedTuple):
    """What `lfg parse -f FORMAT` prints; with `index` (from 0), that analysis as a document."""

    grammar: str
    lexicons: tuple[str, ...]
    sentence: str
    format: str = "json"
    limit: int | None = DEFAULT_LIMIT
    index: int | None = None  # type: ignore[assignment]
    start: str | None = None
    guess: bool = False

    def run(self, bench: Bench) -> str:
        if self.format not in formats.FORMATS:
            known = ", ".join(formats.FORMATS)
            raise LFGError(f"there is no format {self.format}; the formats are {known}")
        if self.limit is not None and self.limit < 0:
            raise LFGError("the number of analyses must be 0 or more")
        if self.index is not None:
            return self._one(bench, self.index)
        task = Parsing(
            self.format, Style(), self.limit, self.start, bench.seconds, bench.megabytes, self.guess
        )
        prologue, epilogue = formats.frame(self.format)
        texts, size = [prologue], 0
        for piece in task.run(bench.load(), self.sentence):
            texts.append(piece.text)
            size += len(piece.text)
            if size > LARGEST_ANSWER:
                raise LimitError(TOO_LARGE)
        return "".join([*texts, epilogue])

    def _one(self, bench: Bench, index: int) -> str:
        result, budget = _parse(bench.load(), self, bench)
        selection = Selection(result, index + 1 if 0 <= index < _total(result) else 0, budget)
        analysis = _last(selection)
        if selection.status == "limit" and selection.failure:
            raise LimitError(selection.failure.message)
        if analysis is None:
            raise LFGError(f"the sentence has no analysis number {index + 1}")
        document = formats.load(self.format).write_analysis(analysis, Style())
        return document + ("\n\n" if self.format == "conllu" else "\n")


class Viewed(NamedTuple):
    """A sentence for a page, with the analysis at `index` if the status is `parsed`."""

    status: str
    count: int | None  # type: ignore[assignment]
    suboptimal: int | None
    guessed: tuple[str, ...] = ()
    ungrammatical: bool = False
    index: int = 0  # type: ignore[assignment]
    optimal: bool = True
    marks: tuple[str, ...] = ()
    tree_svg: str = ""
    matrix_svg: str = ""
    text: str = ""
    explanation: Explanation | None = None
    warnings: tuple[GrammarError, ...] = ()
    verdict: str = ""


class View(NamedTuple):
    """One analysis in pictures and text, or why there is none. An index too high is the last."""

    grammar: str
    lexicons: tuple[str, ...]
    sentence: str
    index: int = 0  # type: ignore[assignment]
    start: str | None = None
    guess: bool = False

    def run(self, bench: Bench) -> Viewed:
        grammar = bench.load()
        result, budget = _parse(grammar, self, bench)
        index = max(0, min(self.index, _total(result) - 1))
        selection = Selection(result, index + 1, budget)
        analysis = _last(selection)
        explanation = None
        if analysis is None or _total(result) > 1 or result.ungrammatical:
            explanation = _explain(selection, bench.seconds * _EXPLANATION_SHARE)
        limited = selection.status == "limit"
        viewed = Viewed(
            selection.status,
            None if limited else result.count,
            None if limited else result.suboptimal,
            result.guessed,
            explanation=explanation,
            warnings=tuple(grammar.warnings[:_MOST_WARNINGS]),
            verdict=str(selection.failure) if limited else verdict(selection.result),
        )
        if analysis is None:
            return viewed
        return viewed._replace(
            ungrammatical=result.ungrammatical,
            index=index,
            optimal=analysis.optimal,
            marks=tuple(analysis.marks),
            tree_svg=tree_svg(analysis),
            matrix_svg=matrix_svg(analysis),
            text=to_text(analysis, width=_TEXT_COLUMNS),
        )


class Explain(NamedTuple):
    """The object that `lfg explain -f json` prints."""

    grammar: str
    lexicons: tuple[str, ...]
    sentence: str
    start: str | None = None
    guess: bool = False

    def run(self, bench: Bench) -> dict[str, Any]:
        result, budget = _parse(bench.load(), self, bench)
        selection = Selection(result, 0, budget)
        bench.allow(bench.seconds)
        return _explain(selection, bench.seconds).as_dict()


class Check(NamedTuple):
    """The findings of `lfg check`."""

    grammar: str
    lexicons: tuple[str, ...] = ()

    def run(self, bench: Bench) -> list[Problem]:
        return check(self.grammar, self.lexicons)


class SuiteRow(NamedTuple):
    """How a sentence fared. A bad sentence has its `*`."""

    file: str
    line: int
    sentence: str
    passed: bool
    message: str


class SuiteReport(NamedTuple):
    rows: list[SuiteRow]
    summary: str


class RunSuite(NamedTuple):
    """Runs a suite, or with None the grammar's own."""

    grammar: str
    lexicons: tuple[str, ...] = ()
    suite: str | None = None

    def run(self, bench: Bench) -> SuiteReport:
        grammar = bench.load()
        cases = []
        for suite in [self.suite] if self.suite else own_suites(grammar):
            found = read_suite(suite, grammar._engine.automata.bits)
            if not found:
                raise GrammarError("the suite has no sentences", suite)
            cases += found
        testing = Testing(timeout=bench.seconds, max_memory=bench.megabytes)
        allowed = bench.seconds * _SUITE_TIMES
        late = f"not tried, since the suite had used its {allowed:g} s"
        end, summary, rows = time.monotonic() + allowed, Summary(), []
        for case in cases:
            if time.monotonic() < end:
                bench.allow(bench.seconds)
                (outcome,) = testing.run(grammar, case)
            else:
                (outcome,) = testing.abandon(case, late)
            summary.add(outcome)
            sentence = case.sentence if case.good else f"*{case.sentence}"
            passed = outcome.verdict in ("passed", "noted")
            rows.append(SuiteRow(case.file, case.line, sentence, passed, "; ".join(outcome.faults)))
        return SuiteReport(rows, TextReport().summary(summary, None).strip())


def _parse(grammar: Grammar, job: Export | View | Explain, bench: Bench) -> tuple[Result, Budget]:
    """The result, and the budget for it and all that is made of it."""
    budget = Budget(bench.seconds, bench.megabytes)
    result = grammar.parse(
        job.sentence,
        start=job.start,
        timeout=bench.seconds,
        max_memory=bench.megabytes,
        guess=job.guess,
    )
    return result, budget


def _total(result: Result) -> int:
    return (result.count or 0) + (result.suboptimal or 0)


def _last(selection: Selection) -> Analysis | None:
    last = None
    for analysis in selection:
        last = analysis
    return None if selection.interruption else last


def _explain(selection: Selection, seconds: float) -> Explanation:
    result, failure = selection.result, selection.failure
    if failure and failure.kind == "limit":
        count = None if selection.status == "limit" else 0
        findings = (Finding("limit", failure.message),)
        return Explanation(result.sentence, selection.status, count, count, findings)
    result._budget.seconds = seconds
    return explain(result)
