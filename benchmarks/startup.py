"""The CPU time of a whole `lfg parse` process, and of an interpreter that does nothing."""

from __future__ import annotations

import os
import resource
import statistics
import subprocess
import tempfile
from pathlib import Path

_RUNS = 21


def time_startup(corpus: Path, python: str) -> tuple[float, float]:
    """The median seconds of `lfg parse` on the paper's Figure 6, and of `python -c pass`."""
    figure = corpus / "paper" / "figure6"
    files = ["-g", f"{figure}.gram", "-l", f"{figure}.lex"]
    parse = [str(Path(python).with_name("lfg")), "parse", *files, "John sees Mary"]
    with tempfile.TemporaryDirectory() as cache:
        _seconds(parse, cache)  # the first run ever also builds the reader's tables
        runs = [(_seconds(parse, cache), _seconds([python, "-c", ""], cache)) for _ in range(_RUNS)]
    return statistics.median(run[0] for run in runs), statistics.median(run[1] for run in runs)


def _seconds(command: list[str], cache: str) -> float:
    environment = {**os.environ, "XDG_CACHE_HOME": cache}
    before = resource.getrusage(resource.RUSAGE_CHILDREN)
    subprocess.run(command, env=environment, stdout=subprocess.DEVNULL, check=True)
    after = resource.getrusage(resource.RUSAGE_CHILDREN)
    return after.ru_utime + after.ru_stime - before.ru_utime - before.ru_stime
