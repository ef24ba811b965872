"""The options of the commands that work through many sentences."""

from __future__ import annotations

import math

import click

from lfg.limits import DEFAULT_MEMORY


def _positive(ctx: click.Context, param: click.Parameter, value: float | None) -> float | None:
    if value is not None and not 0 < value < math.inf:
        unit = "seconds" if param.name == "timeout" else "megabytes"
        raise click.BadParameter(f"give a number of {unit} greater than 0.")
    return value


timeout_option = click.option(
    "--timeout",
    type=float,
    callback=_positive,
    metavar="SECONDS",
    help="Give up on a sentence after this long.",
)
memory_option = click.option(
    "--max-memory",
    type=float,
    default=DEFAULT_MEMORY,
    callback=_positive,
    metavar="MB",
    help=f"Give up on a sentence that takes this much more memory.  [default: {DEFAULT_MEMORY}]",
)
jobs_option = click.option(
    "-j",
    "--jobs",
    type=click.IntRange(min=1),
    metavar="JOBS",
    help="Work in this many processes.  [default: 1]",
)
scheduler_option = click.option(
    "--scheduler", metavar="ADDRESS", help="Work on the Dask cluster with this scheduler."
)


def check_workers(jobs: int | None, scheduler: str | None) -> None:
    if scheduler is not None and jobs is not None:
        raise click.UsageError("Give -j or --scheduler, not both.")
    if scheduler is not None and not scheduler.strip():
        raise click.UsageError("--scheduler needs an address, such as tcp://HOST:8786.")
