"""Times each of NLTK's chart parsers on a small sample, to find the one that lfg has to beat."""

from __future__ import annotations

import subprocess
from pathlib import Path

import click
import workloads
from measure import time_nltk

_STRATEGIES = ["BottomUpLeftCorner", "BottomUp", "TopDown"]
_GENERAL = [*_STRATEGIES, *(f"Incremental{name}" for name in _STRATEGIES[:2]), "Earley"]
_FEATURE_PARSERS = [f"Feature{name}ChartParser" for name in _GENERAL]
_PLAIN_PARSERS = [f"{n}ChartParser" for n in ["LeftCorner", "IncrementalLeftCorner", *_GENERAL]]


@click.command(help=__doc__)
@click.option("--corpus", type=Path, default=workloads.CORPUS, help="The folder of test grammars.")
@click.option("--timeout", default=30.0, help="Seconds for each parser, loading included.")
def main(corpus: Path, timeout: float) -> None:
    if not corpus.is_dir():
        click.echo(f"skipped: the test grammars are not in {corpus}")
        return
    for work, parsers in [
        (workloads.attachment(corpus, 5), _FEATURE_PARSERS),
        (workloads.atis(corpus).sample(4), _PLAIN_PARSERS),
        (workloads.alvey(corpus, long=False).sample(2), _FEATURE_PARSERS),
    ]:
        click.echo(work.title)
        for parser in parsers:
            try:
                measured = time_nltk(work, parser, timeout)
                right = measured.counts == [count for _, count in work.sentences]
                outcome = f"{measured.seconds:.2f} s" + ("" if right else ", wrong counts")
            except subprocess.TimeoutExpired:
                outcome = f"over {timeout:g} s"
            click.echo(f"  {parser:50}{outcome}{' (used)' * (parser == work.nltk_parser)}")


if __name__ == "__main__":
    main()
