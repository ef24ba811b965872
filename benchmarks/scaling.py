"""How cost grows: the CPU time of a job at ten times its usual size, against the usual.

Run `python benchmarks/scaling.py`. It exits with 1 if a ratio is over 15.
Each time is the least of three runs of a command in this process, so start-up is left out.
"""

from __future__ import annotations

import gc
import io
import sys
import tempfile
import time
from collections.abc import Callable, Iterator
from contextlib import redirect_stdout
from functools import partial
from pathlib import Path

from lfg.cli import main as lfg

_WORST_RATIO = 15
_RUNS = 3

GRAMMAR = """
s -> np ((up subj) = dn) vp;
vp -> v np? ((up obj) = dn) cp? ((up comp) = dn) adv* (dn in (up adjunct));
cp -> c s;
np -> n | np ((up poss) = dn) gen n;
"""
LEXICON = """
Kim n (pred = 'Kim', num = sg);
friend n (pred = 'friend', num = sg);
s gen;
that c;
often adv (pred = 'often');
sleeps v (pred = 'sleep<SUBJ>', (up subj num) = sg);
thinks v (pred = 'think<SUBJ COMP>', (up subj num) = sg);
"""
XLE_GRAMMAR = """
A B CONFIG (1.0)
ROOTCAT S. RULES (A B). TEMPLATES (A B). LEXENTRIES (A B). GOVERNABLERELATIONS SUBJ.
----
A B RULES (1.0)
S --> N: (^ SUBJ)=!; V.
----
A B TEMPLATES (1.0)
NOUN(P) = (^ PRED)='P' (^ NUM)=sg.
----
A B LEXICON (1.0)
sleeps V * (^ PRED)='sleep<(^ SUBJ)>'.
"""
SHAPES: dict[str, Callable[[int], str]] = {
    "left-branching": lambda words: "Kim " + "s friend " * (words // 2 - 1) + "sleeps",
    "right-branching": lambda words: "Kim thinks that " * ((words - 2) // 3) + "Kim sleeps",
    "flat": lambda words: "Kim sleeps" + " often" * (words - 2),
}

Job = Callable[[Path, int], list[str]]
"""Writes the files for a job of some size into a folder, and gives the command's arguments."""


def _write(path: Path, text: str) -> str:
    path.write_text(text, encoding="utf-8")
    return str(path)


def _grammar(folder: Path, nouns: int = 0) -> list[str]:
    entries = "".join(f"noun{i} n (pred = 'noun{i}', num = sg);\n" for i in range(nouns))
    lexicon = _write(folder / "words.lex", LEXICON + entries)
    return ["-g", _write(folder / "rules.gram", GRAMMAR), "-l", lexicon]


def _lexicon(folder: Path, size: int) -> list[str]:
    return ["parse", *_grammar(folder, size), f"noun{size - 1} sleeps"]


def _xle_lexicon(folder: Path, size: int) -> list[str]:
    entries = "".join(f"noun{i} N * @(NOUN noun{i}).\n" for i in range(size))
    grammar = _write(folder / "main.lfg", f"{XLE_GRAMMAR}{entries}----\n")
    return ["parse", "-g", grammar, f"noun{size - 1} sleeps"]


def _suite(folder: Path, size: int) -> list[str]:
    lines = [
        f"{'*' * (i % 2)}noun{i % 50} thinks that noun{i // 50} {'thinks' if i % 2 else 'sleeps'}\n"
        for i in range(size)
    ]
    return ["test", *_grammar(folder, 50), _write(folder / "suite.txt", "".join(lines))]


def _sentence(shape: str, folder: Path, size: int) -> list[str]:
    return ["parse", *_grammar(folder), "-f", "json", "-n", "1", SHAPES[shape](size)]


def _jobs() -> Iterator[tuple[str, Job, int]]:
    yield "Lexicon, entries", _lexicon, 5000
    yield "XLE lexicon, entries", _xle_lexicon, 5000
    yield "Suite, sentences", _suite, 200
    for shape in SHAPES:
        for size in (50, 200):
            yield f"Sentence, {shape}, words", partial(_sentence, shape), size


def _seconds(arguments: list[str]) -> float:
    """The CPU time of a command, which must succeed."""
    gc.collect()
    started = time.process_time()
    with redirect_stdout(io.TextIOWrapper(io.BytesIO(), encoding="utf-8")):
        try:
            lfg(arguments)
        except SystemExit as end:
            if end.code:
                raise RuntimeError(f"lfg {arguments[0]} ended with status {end.code}") from None
    return time.process_time() - started


def main() -> int:
    print("| Job | Usual size | Seconds | At ten times | Ratio |\n|---|--:|--:|--:|--:|")
    worst = 0.0
    with tempfile.TemporaryDirectory() as folder:
        for title, job, size in _jobs():
            usual, large = (
                min(map(_seconds, [job(Path(folder), n)] * _RUNS)) for n in (size, 10 * size)
            )
            worst = max(worst, large / usual)
            print(f"| {title} | {size:,} | {usual:.3f} | {large:.3f} | {large / usual:.1f} |")
    return int(worst > _WORST_RATIO)


if __name__ == "__main__":
    sys.exit(main())
