"""Why a sentence has no analysis, or more than one."""

from __future__ import annotations

from lfg.errors import LimitError
from lfg.limits import bulk_work
from lfg.solver.result import Result
from lfg.workbench.explain.ambiguity import differences
from lfg.workbench.explain.faults import bracketed, fault_findings
from lfg.workbench.explain.findings import Explanation, Finding
from lfg.workbench.explain.progress import no_tree, unknown_words


def explain(result: Result) -> Explanation:
    """Why the result has no analysis, or how its analyses differ. `str` gives it as text."""
    tree = None
    try:
        result._budget.restart()
        with bulk_work():
            findings = differences(result) if result else _failure(result)
        if not result and result._diagnosis.solution is not None:
            tree = bracketed(result._diagnosis.solution.tree)
    except LimitError as error:
        findings = [Finding("limit", str(error))]
    return Explanation(
        result.sentence, result.status, result.count, result.suboptimal, tuple(findings), tree
    )


def _failure(result: Result) -> list[Finding]:
    diagnosis = result._diagnosis
    failure = diagnosis.failure
    if failure.kind == "unknown-word":
        return unknown_words(result._engine.model.lexicon, result._lattice, result._budget)
    if failure.kind == "no-tree" and diagnosis.chart is not None:
        return [no_tree(diagnosis.chart, failure, result._engine.model.rules)]
    if diagnosis.reasons is not None:
        return fault_findings(diagnosis.reasons, diagnosis.faults)
    return [Finding(failure.kind, failure.message)]
