"""The options for limits, and for working through many sentences."""

from __future__ import annotations

from dataclasses import fields

import click

from lfg.limits import DEFAULT_MEMORY, DEFAULT_TIMEOUT, Limits, limited_by


def _positive(ctx: click.Context, param: click.Parameter, value: float | None) -> float | None:
    if value is not None and not value > 0:
        unit = "seconds" if param.name == "timeout" else "megabytes"
        raise click.BadParameter(f"give a number of {unit} greater than 0.")
    return value


def _set_limits(ctx: click.Context, param: click.Parameter, settings: tuple[str, ...]) -> None:
    values = {}
    for name, _, number in (setting.partition("=") for setting in settings):
        if name not in _LIMITS or not number.isdecimal() or not int(number):
            raise click.BadParameter(f"give NAME=N, with N above 0; the names are {_NAMES}.")
        values[_LIMITS[name]] = int(number)
    ctx.with_resource(limited_by(Limits(**values)))


_LIMITS = {field.name.replace("_", "-"): field.name for field in fields(Limits)}
_NAMES = ", ".join(_LIMITS)

limit_option = click.option(
    "--limit",
    "size_limits",
    multiple=True,
    expose_value=False,
    callback=_set_limits,
    metavar="NAME=N",
    help=f"Change a limit on size: {_NAMES}. May be repeated.",
)
timeout_option = click.option(
    "--timeout",
    type=float,
    default=DEFAULT_TIMEOUT,
    callback=_positive,
    metavar="SECONDS",
    help=f"Give up on a sentence after this long; inf is never.  [default: {DEFAULT_TIMEOUT}]",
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
