"""Runs a task on many items, in this process, in several, or on a cluster, with equal answers."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Iterator
from contextlib import contextmanager
from typing import TYPE_CHECKING

from lfg.errors import GrammarError, LFGError
from lfg.grammar import Grammar
from lfg.workbench.tasks import Item, Part, Source, Task

if TYPE_CHECKING:
    from lfg.workbench.backlog import Backlog


@contextmanager
def batch(
    source: Source,
    task: Task[Item, Part],
    items: Iterable[Item],
    *,
    warn: Callable[[str], None],
    jobs: int = 1,
    scheduler: str | None = None,
    grammar: Grammar | None = None,
) -> Iterator[Iterator[Iterable[Part]]]:
    """The answer to each item, in order. Use up each answer before asking for the next.

    Only a bounded number of items is read ahead, and no answer waits for a later item.
    `warn` gets each warning once. Leaving the block stops the workers.
    `grammar` is the source's, if the caller has loaded it already.
    """
    grammar = grammar or source.load()
    source = source._replace(limits=grammar._limits)
    for warning in grammar.warnings:
        warn(str(warning))
    if scheduler is None and jobs == 1:
        yield _here(grammar, task, items, warn)
        return
    if scheduler is None:
        from lfg.workbench.processes import processes

        workers = processes(source, grammar, task, jobs)
    else:
        try:
            from lfg.workbench.cluster import cluster
        except ImportError as error:
            advice = "install it with: pip install 'lfg[cluster]'"
            raise LFGError(f"--scheduler needs Dask ({error}); {advice}") from None
        workers = cluster(source, grammar, task, scheduler, warn)
    with workers as backlog:
        backlog.start(backlog.fill, items)
        yield _gathered(backlog, task, warn)


def _here(
    grammar: Grammar, task: Task[Item, Part], items: Iterable[Item], warn: Callable[[str], None]
) -> Iterator[Iterable[Part]]:
    known = len(grammar.warnings)
    for item in items:
        yield task.run(grammar, item)
        for warning in grammar.warnings[known:]:
            warn(str(warning))
            known += 1


def _gathered(
    backlog: Backlog, task: Task[Item, Part], warn: Callable[[str], None]
) -> Iterator[Iterable[Part]]:
    from lfg.workbench.worker import unpack

    told: set[object] = set()
    for item, packed in backlog:
        if packed is None:
            yield task.abandon(item, "the worker died, and died again on a second try")
            continue
        answer = unpack(packed)
        yield answer.parts
        if answer.error is not None:
            raise answer.error
        for warning in answer.warnings:
            if (identity := _identity(warning)) not in told:
                told.add(identity)
                warn(str(warning))


def _identity(warning: GrammarError) -> object:
    """A grammar reports an undefined name once, wherever it meets it first."""
    return warning.cause if " is not defined" in warning.cause else str(warning)
