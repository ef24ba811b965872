"""Runs the cases of a suite. Nothing here prints."""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from typing import NamedTuple

from lfg.errors import LimitError
from lfg.grammar import Grammar
from lfg.limits import DEFAULT_MEMORY
from lfg.workbench.suites.cases import Case
from lfg.workbench.suites.coverage import Usage, usage
from lfg.workbench.suites.saved import Record, record


class Outcome(NamedTuple):
    """How a case fared. The verdict is `passed`, `failed`, `limit`, or `noted` for an advisory
    case that would have failed. The counts are None if they are not known."""

    case: Case
    verdict: str
    faults: tuple[str, ...] = ()
    optimal: int | None = None
    suboptimal: int | None = None
    unknown: tuple[str, ...] = ()
    record: Record | None = None
    usage: Usage | None = None


class Testing(NamedTuple):
    """The batch task of `lfg test`. `record` and `coverage` ask for those parts of an outcome."""

    start: str | None = None
    timeout: float | None = None
    max_memory: float | None = DEFAULT_MEMORY
    guess: bool = False
    record: bool = False
    coverage: bool = False

    def run(self, grammar: Grammar, case: Case) -> list[Outcome]:
        if case.start and case.start not in grammar._engine.automata.bits:
            return [_judged(case, (f"the grammar has no category {case.start}",))]
        try:
            result = grammar.parse(
                case.sentence,
                start=case.start or self.start,
                timeout=self.timeout,
                max_memory=self.max_memory,
                guess=self.guess,
            )
            if result.status == "limit" and result.failure:
                return self.abandon(case, result.failure.message)
            outcome = _judged(case, tuple(case.faults(result)))._replace(
                optimal=result.count,
                suboptimal=result.suboptimal,
                unknown=result.unknown,
                record=record(result) if self.record else None,
                usage=usage(result) if self.coverage and case.good else None,
            )
        except (LimitError, MemoryError) as error:
            return self.abandon(case, str(error) or "the machine's memory ran out")
        return [outcome]

    def abandon(self, case: Case, cause: str) -> list[Outcome]:
        return [Outcome(case, "limit", (f"limit: {cause}",))]


def _judged(case: Case, faults: tuple[str, ...]) -> Outcome:
    return Outcome(case, "passed" if not faults else "noted" if case.advisory else "failed", faults)


def run_suite(
    grammar: Grammar, cases: Iterable[Case], testing: Testing | None = None
) -> Iterator[Outcome]:
    """The outcome of each case in turn, in this process."""
    for case in cases:
        yield from (testing or Testing()).run(grammar, case)


@dataclass
class Summary:
    """Totals. `unknown` counts the bad sentences that passed on an unknown word alone."""

    sentences: int = 0
    passed: int = 0
    failed: int = 0
    limit: int = 0
    noted: int = 0
    unknown: int = 0

    def add(self, outcome: Outcome) -> None:
        self.sentences += 1
        self.passed += outcome.verdict == "passed"
        self.failed += outcome.verdict == "failed"
        self.limit += outcome.verdict == "limit"
        self.noted += outcome.verdict == "noted"
        self.unknown += outcome.verdict == "passed" and bool(outcome.unknown)
