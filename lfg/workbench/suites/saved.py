"""Saved runs. docs/suites.md defines the format, whose every version must stay readable."""

from __future__ import annotations

import json
import os
import re
from collections.abc import Mapping
from itertools import islice
from pathlib import Path
from typing import Any, NamedTuple

from lfg.errors import GrammarError
from lfg.files import read_text
from lfg.solver.result import Result
from lfg.workbench.suites.cases import Count
from lfg.workbench.suites.paths import flatten

FORMAT = "lfg test run"
VERSION = 1
MOST_KEPT = 100
KEPT = ("none", "optimal", "all")

Key = tuple[str, str | None]
"""A sentence and the category that it was parsed as, if not the grammar's own."""


class Reading(NamedTuple):
    """An analysis, with its f-structure flattened."""

    optimal: bool
    paths: dict[str, str]


class Record(NamedTuple):
    """What is kept of a result: its counts as text, and the analyses that `kept` names."""

    counts: str
    kept: str
    analyses: list[Reading]


def record(result: Result) -> Record:
    """Analyses are kept by whole ranks, since any part of one would depend on their order."""
    optimal, rest = result.count or 0, result.suboptimal or 0
    sizes = {"all": optimal + rest, "optimal": optimal, "none": 0}
    kept = next(name for name, size in sizes.items() if size <= MOST_KEPT)
    readings = [Reading(a.optimal, flatten(a.fstructure)) for a in islice(result, sizes[kept])]
    readings.sort(key=lambda reading: (not reading.optimal, list(reading.paths.items())))
    return Record(str(Count(optimal, rest)), kept, readings)


def check_target(file: str) -> None:
    """Refuse a file that cannot be saved to, or that holds something else."""
    path = Path(file)
    if not path.parent.is_dir():
        raise GrammarError(f"there is no folder {path.parent}", file)
    if not path.exists():
        return
    if not path.is_file() or (path.stat().st_size and _version(read_text(path)) is None):
        raise GrammarError("this is not a saved run, so it is not overwritten", file)


def write_run(file: str, run: Mapping[Key, Record]) -> None:
    """Replace the file in one step, so that an interruption loses nothing."""
    check_target(file)
    rows: list[dict[str, Any]] = [{"format": FORMAT, "version": VERSION}]
    for (sentence, start), each in run.items():
        analyses = [reading._asdict() for reading in each.analyses]
        row = {"sentence": sentence, "start": start, "count": each.counts, "kept": each.kept}
        rows.append({**row, "analyses": analyses})
    target = Path(os.path.realpath(file))
    draft = target.with_name(f".{target.name}.{os.getpid()}")
    try:
        # In ASCII, which reading does not normalise.
        draft.write_text("".join(json.dumps(row) + "\n" for row in rows), encoding="ascii")
        draft.replace(target)
    except OSError as error:
        raise GrammarError(f"the run cannot be saved: {error.strerror}", file) from None
    finally:
        if draft.exists():
            draft.unlink()


def read_run(file: str) -> dict[Key, Record]:
    """The records of a saved run."""
    text = read_text(Path(file))
    version = _version(text)
    if version is None:
        raise GrammarError("this is not a run saved by `lfg test --save`", file, 1)
    if version > VERSION:
        raise GrammarError(f"this run has format version {version}; upgrade lfg to read it", file)
    run = {}
    for number, line in enumerate(text.split("\n")[1:], 2):
        if not line.strip():
            continue
        try:
            row = json.loads(line)
            run[row["sentence"], row["start"]] = _record(row)
        except (ValueError, KeyError, TypeError, AttributeError, RecursionError):
            raise GrammarError("this line of the saved run is damaged", file, number) from None
    return run


def _version(text: str) -> int | None:
    try:
        header = json.loads(text.partition("\n")[0])
        return int(header["version"]) if header["format"] == FORMAT else None
    except (ValueError, KeyError, TypeError, OverflowError, RecursionError):
        return None


def _record(row: dict[str, Any]) -> Record:
    readings = [Reading(bool(each["optimal"]), each["paths"]) for each in row["analyses"]]
    texts = all(isinstance(value, str) for each in readings for value in each.paths.values())
    if not (texts and row["kept"] in KEPT and re.fullmatch(r"\d+(\+\d+)?", row["count"])):
        raise ValueError
    return Record(row["count"], row["kept"], readings)
