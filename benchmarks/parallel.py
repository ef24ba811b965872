"""Times `lfg parse -j N` against `-j 1`, as whole processes by the clock, on idle cores.

Run it as `python benchmarks/parallel.py [-j N]`. It needs only the bundled grammars.
"""

from __future__ import annotations

import argparse
import filecmp
import os
import statistics
import subprocess
import sys
import tempfile
import time
from itertools import cycle, islice
from pathlib import Path

_SHORT = ["Abrams chased Browne.", "The dog barks.", "The dogs barks.", "The cats chased a dog."]
_GRAMMAR = "s -> s (dn in (up l)) s (dn in (up r)); s -> w (up = dn)"


def _workloads(folder: Path) -> dict[str, tuple[list[str], list[str]]]:
    """The options and the sentences of each workload."""
    (folder / "g.gram").write_text(_GRAMMAR)
    (folder / "g.lex").write_text("a w (form=a)")
    ambiguous = ["-g", str(folder / "g.gram"), "-l", str(folder / "g.lex")]
    return {
        "short sentences": (["-g", "english"], list(islice(cycle(_SHORT), 4000))),
        "long ambiguous sentences": (ambiguous, ["a " * (30 + n % 30) for n in range(40)]),
    }


def _seconds(options: list[str], jobs: int, folder: Path) -> float:
    command = [sys.executable, "-m", "lfg", "parse", *options, "-f", "json", f"-j{jobs}"]
    with (folder / f"out{jobs}").open("wb") as output:
        began = time.perf_counter()
        status = subprocess.run([*command, "-i", str(folder / "in")], stdout=output).returncode
        seconds = time.perf_counter() - began
    if status not in (0, 1):
        sys.exit(f"lfg parse ended with status {status}")
    return seconds


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("-j", "--jobs", type=int, default=2)
    parser.add_argument("--runs", type=int, default=3, help="pairs of runs; the median counts")
    arguments = parser.parse_args()
    jobs = arguments.jobs
    if jobs < 2 or arguments.runs < 1:
        parser.error("give at least 2 jobs and 1 run")
    load = f", load {os.getloadavg()[0]:.1f}" if hasattr(os, "getloadavg") else ""
    print(f"{os.cpu_count()} cores{load}\n")
    print(f"| Work | -j 1 | -j {jobs} | Ratio |\n|---|---|---|---|")
    with tempfile.TemporaryDirectory() as name:
        folder = Path(name)
        for title, (options, sentences) in _workloads(folder).items():
            (folder / "in").write_text("\n".join(sentences))
            runs = [
                (_seconds(options, 1, folder), _seconds(options, jobs, folder))
                for _ in range(arguments.runs)
            ]
            if not filecmp.cmp(folder / "out1", folder / f"out{jobs}", shallow=False):
                sys.exit(f"the outputs for the {title} differ")
            one, many = map(statistics.median, zip(*runs, strict=True))
            print(f"| {len(sentences):,} {title} | {one:.2f} s | {many:.2f} s | {one / many:.2f} |")


if __name__ == "__main__":
    main()
