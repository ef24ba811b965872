"""Coverage and speed of the bundled grammars on test suites, each in a fresh process.

python benchmarks/coverage.py [-v] [-g GRAMMAR [SUITE...]]
"""

from __future__ import annotations

import argparse
import statistics
import sys
import time
from concurrent.futures import ProcessPoolExecutor
from multiprocessing import get_context
from pathlib import Path

import lfg
from lfg.workbench.suites import read_suite

SUITES = Path(__file__).resolve().parents[2] / "shared" / "corpus" / "suites"
EVERYDAY = Path(__file__).resolve().with_name("sentences")
STANDARD = {
    SUITES / "en-mrs.tsv": "english",
    SUITES / "en-csli.tsv": "english",
    SUITES / "es-mrs.tsv": "spanish",
    EVERYDAY / "english.txt": "english",
    EVERYDAY / "spanish.txt": "spanish",
}


def share(parsed: list[bool]) -> str:
    return f"{sum(parsed)}/{len(parsed)} ({statistics.mean(parsed):.1%})" if parsed else "none"


def measure(name: str, path: Path, options: argparse.Namespace) -> str:
    """The report on one suite. A sentence's time covers parsing and its best analysis."""
    cases = read_suite(path)
    if not cases:
        return f"{path.name}: no sentences"
    began = time.perf_counter()
    grammar = lfg.load(name)
    load = time.perf_counter() - began
    parsed: dict[bool, list[bool]] = {True: [], False: []}
    times, results, limited = [], [], 0
    for case in cases:
        began = time.perf_counter()
        result = grammar.parse(case.sentence, timeout=options.timeout, guess=options.guess)
        next(iter(result), None)
        times.append(time.perf_counter() - began)
        parsed[case.good].append(bool(result) and not result.ungrammatical)
        limited += result.status == "limit"
        if options.verbose:
            results.append((case, result))
    worst = max(times)
    lines = [
        f"{path.name} ({name}): parsed good {share(parsed[True])}, bad {share(parsed[False])}; "
        f"{limited} hit a limit; load {load:.2f} s, "
        f"median {statistics.median(times) * 1000:.1f} ms, worst {worst * 1000:.0f} ms"
    ]
    # Reasons are found last, so that they warm no cache for the timed parses.
    for case, result in results:
        if faults := "; ".join(case.faults(result)):
            lines.append(f"  {case.line}: {'' if case.good else '*'}{case.sentence}\n    {faults}")
    if options.verbose:
        lines.append(f"  slowest: {cases[times.index(worst)].sentence}")
    return "\n".join(lines)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__.splitlines()[0])
    parser.add_argument("suites", nargs="*", type=Path, help="default: the standard suites")
    parser.add_argument("-g", "--grammar", help="the grammar to measure")
    parser.add_argument("-v", "--verbose", action="store_true", help="list misses with reasons")
    parser.add_argument("--guess", action="store_true", help="guess unknown words")
    parser.add_argument("--timeout", type=float, default=10, help="seconds a sentence")
    options = parser.parse_args()
    if options.suites and not options.grammar:
        parser.error("give the grammar for these suites with -g")
    runs = [(options.grammar, path) for path in options.suites] or [
        (name, file) for file, name in STANDARD.items() if options.grammar in (None, name)
    ]
    if not runs:
        parser.error(f"{options.grammar} has no standard suite: give a suite file")
    for name, path in runs:
        if not options.suites and not path.exists():
            print(f"{path.name}: absent, skipped")
            continue
        with ProcessPoolExecutor(1, get_context("spawn")) as process:
            print(process.submit(measure, name, path, options).result(), flush=True)


if __name__ == "__main__":
    try:
        main()
    except (lfg.LFGError, OSError, UnicodeError) as error:
        sys.exit(str(error))
