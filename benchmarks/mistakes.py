"""Plants the mistakes of mistakes.tsv one at a time, and sees whether the workbench finds them.

python benchmarks/mistakes.py [-v]

A row replaces the first `old` at or after the text `after`, in a copy of the grammar. What counts
is the first finding of `check` that the sound grammar lacks, or else the first of `explain` on the
row's sentence. It must give the planted line, or name the faulty word in its message.
"""

from __future__ import annotations

import csv
import re
import shutil
import sys
import tempfile
from functools import cache
from pathlib import Path

import lfg

ROOT = Path(__file__).resolve().parents[1]
CORPUS = ROOT.parent / "shared" / "corpus"
SHARE = 0.9  # that must be found


def copy(name: str, scratch: Path) -> tuple[Path, Path]:
    """The folder of a fresh copy of the grammar, and its main file."""
    folder = scratch / "copy"
    shutil.rmtree(folder, ignore_errors=True)
    if "/" in name:
        shutil.copytree((CORPUS / name).parent, folder, copy_function=shutil.copyfile)
        return folder, folder / Path(name).name
    for part in ("grammars", "lexicons"):
        shutil.copytree(ROOT / part, folder / part)
    return folder, folder / "grammars" / name / "main.gram"


def plant(file: Path, row: dict[str, str]) -> int:
    """Makes the mistake, and gives its line."""
    text = file.read_bytes().decode("latin-1")
    after = row["after"].replace("\\n", "\n").replace("\\t", "\t")
    start = text.index(row["old"], text.index(after))
    file.write_bytes(
        (text[:start] + row["new"] + text[start + len(row["old"]) :]).encode("latin-1")
    )
    return text.count("\n", 0, start) + 1


@cache
def sound(main: Path, name: str) -> tuple[lfg.Grammar, set[str]]:
    """The grammar with no mistake, and what `check` says of it. Copies share their path."""
    return lfg.load(main), {str(problem) for problem in lfg.check(main)}


def first_finding(main: Path, known: set[str], sentence: str) -> tuple[str, str, list[str]]:
    """The tool that spoke first, its message, and the places that it gave."""
    for problem in lfg.check(main):
        if str(problem) not in known:
            return "check", problem.message, [f"{problem.file}:{problem.line}"]
    for finding in lfg.explain(lfg.load(main).parse(sentence, timeout=30)).findings[:1]:
        places = [str(place) for detail in finding.details for place in detail.places]
        return "explain", finding.message, places
    return "neither", "", []


def trial(row: dict[str, str], scratch: Path) -> tuple[bool, str]:
    folder, main = copy(row["grammar"], scratch)
    grammar, known = sound(main, row["grammar"])
    if not grammar.parse(row["sentence"]):
        sys.exit(f"{row['grammar']} does not parse {row['sentence']!r} to begin with")
    file = folder / row["file"]
    line = plant(file, row)
    tool, message, places = first_finding(main, known, row["sentence"])
    named = row["word"] and re.search(rf"(?i)\b{row['word']}\b", message)
    found = f"{file}:{line}" in places or bool(named)
    return found, f"{tool}: {message} ({', '.join(Path(p).name for p in places[:4])}; line {line})"


def main() -> None:
    with Path(__file__).with_suffix(".tsv").open(encoding="utf-8", newline="") as file:
        rows = list(csv.DictReader(file, delimiter="\t", quoting=csv.QUOTE_NONE, restval=""))
    rows = [row for row in rows if "/" not in row["grammar"] or CORPUS.is_dir()]
    score = 0
    with tempfile.TemporaryDirectory() as scratch:
        for row in rows:
            found, said = trial(row, Path(scratch).resolve())
            score += found
            print(f"{'found ' if found else 'MISSED'}  {row['grammar']}: {row['mistake']}")
            if not found or "-v" in sys.argv:
                print(f"        {said}")
    print(f"{score} of {len(rows)} found")
    sys.exit(score < SHARE * len(rows))


if __name__ == "__main__":
    main()
