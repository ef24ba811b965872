"""One measurement, in a process of its own, so that no cache is warm and the peak is its own."""

from __future__ import annotations

import gc
import json
import math
import resource
import subprocess
import sys
import time
from pathlib import Path
from typing import Any, NamedTuple

from workloads import Workload


class Measurement(NamedTuple):
    """CPU seconds after loading, the process's peak megabytes, and each sentence's count."""

    system: str
    seconds: float
    megabytes: float
    counts: list[int | None]


def time_lfg(work: Workload, python: str = sys.executable) -> Measurement:
    """Time the lfg that is installed for this interpreter."""
    return _spawn(python, work, {"grammar": str(work.grammar), "goal": work.goal})


def time_nltk(
    work: Workload, parser: str | None = None, timeout: float | None = None
) -> Measurement:
    """Time one of NLTK's chart parsers, by default the workload's own."""
    task = {"grammar": str(work.nltk_grammar), "parser": parser or work.nltk_parser}
    return _spawn(sys.executable, work, task, timeout)


def build(python: str = sys.executable) -> str:
    """Which lfg an interpreter has: "compiled" or "uncompiled"."""
    code = "import lfg.chart.earley as module; print(module.__file__)"
    file = subprocess.check_output([python, "-P", "-c", code], text=True).strip()
    return "uncompiled" if file.endswith(".py") else "compiled"


def _spawn(
    python: str, work: Workload, task: dict[str, Any], timeout: float | None = None
) -> Measurement:
    request = json.dumps({**task, "sentences": [sentence for sentence, _ in work.sentences]})
    answer = subprocess.check_output([python, __file__], input=request, text=True, timeout=timeout)
    return Measurement(*json.loads(answer))


def _peak_megabytes() -> float:
    peak = resource.getrusage(resource.RUSAGE_SELF).ru_maxrss
    return peak / (2**20 if sys.platform == "darwin" else 2**10)


def _run_lfg(grammar: str, goal: str, sentences: list[str]) -> Measurement:
    import lfg

    loaded = lfg.load(grammar)
    counts: list[int | None] = []
    gc.collect()
    start = time.process_time()
    for sentence in sentences:
        result = loaded.parse(sentence)
        counts.append(None if result.count is None else result.count + (result.suboptimal or 0))
        if goal == "analysis" and "PRED" not in next(iter(result)).fstructure:
            sys.exit(f"the first analysis has no predicate: {sentence}")
        if goal == "reason" and (result.failure is None or result.failure.kind != "clash"):
            sys.exit(f"the reason is {result.failure}, not a clash: {sentence}")
    return Measurement("lfg", time.process_time() - start, _peak_megabytes(), counts)


def _run_nltk(grammar: str, parser: str, sentences: list[str]) -> Measurement:
    import nltk
    from nltk.parse import chart, earleychart, featurechart

    reader = nltk.grammar.FeatureGrammar if grammar.endswith(".fcfg") else nltk.CFG
    loaded = reader.fromstring(Path(grammar).read_text(encoding="latin-1"))
    kind = next(getattr(m, parser) for m in (chart, featurechart, earleychart) if parser in vars(m))
    chart_parser = kind(loaded, max_time=None)
    seconds = 0.0
    counts: list[int | None] = []
    gc.collect()
    for sentence in sentences:
        words = sentence.split()
        try:
            loaded.check_coverage(words)
        except ValueError:
            counts.append(0)
            continue
        start = time.process_time()
        built = chart_parser.chart_parse(words)
        seconds += time.process_time() - start
        counts.append(_count_trees(built, loaded.start()))
        del built
    return Measurement(f"NLTK {nltk.__version__}", seconds, _peak_megabytes(), counts)


def _count_trees(chart: Any, start: Any) -> int:
    """The number of parses in an NLTK chart, without listing them."""
    from nltk.featstruct import TYPE, FeatStruct, unify

    counts: dict[Any, int] = {}

    def count(edge: Any) -> int:
        if edge not in counts:
            counts[edge] = 0  # as in NLTK, a cycle adds no tree
            ways = chart.child_pointer_lists(edge)
            counts[edge] = sum(math.prod(map(count, daughters)) for daughters in ways)
        return counts[edge]

    def is_start(category: Any) -> bool:
        if isinstance(category, FeatStruct):
            return category[TYPE] == start[TYPE] and unify(category, start) is not None
        return bool(category == start)

    spanning = chart.select(start=0, end=chart.num_leaves(), is_complete=True)
    return sum(count(edge) for edge in spanning if is_start(edge.lhs()))


if __name__ == "__main__":
    given = json.load(sys.stdin)
    json.dump(_run_nltk(**given) if "parser" in given else _run_lfg(**given), sys.stdout)
