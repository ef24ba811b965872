"""The grammars and sentences that are timed, and the count that each sentence must get."""

from __future__ import annotations

import re
from dataclasses import dataclass, replace
from itertools import cycle, islice
from math import comb
from pathlib import Path

CORPUS = Path(__file__).resolve().parents[2] / "shared" / "corpus"

# Among Alvey's long sentences, from 0: where NLTK and lfg agree against the recorded count.
_ALVEY_CORRECTIONS = {212: 375, 224: 360, 228: 62}
_ALVEY_SHORT = 129
_PHRASES = ("in the park", "on the hill", "with a telescope")


@dataclass(frozen=True)
class Workload:
    """Sentences with their numbers of analyses, optimal or not.

    `goal` is where lfg stops: at the "count", the first "analysis" or the "reason" for none.
    """

    title: str
    grammar: Path
    sentences: list[tuple[str, int]]
    goal: str = "count"
    nltk_grammar: Path | None = None
    nltk_parser: str | None = None

    def sample(self, size: int) -> Workload:
        """The middle sentence of each of `size` equal stretches."""
        total = len(self.sentences)
        if size >= total:
            return self
        chosen = [self.sentences[(2 * i + 1) * total // (2 * size)] for i in range(size)]
        return replace(self, title=f"{self.title}, sample", sentences=chosen)

    def alone(self) -> Workload:
        """The same work for lfg, with none for NLTK."""
        return replace(self, nltk_grammar=None, nltk_parser=None)


def attachment(corpus: Path, phrases: int, goal: str = "count") -> Workload:
    """A clause followed by k prepositional phrases, which has Catalan(k + 1) analyses."""
    words = ["the man saw the dog", *islice(cycle(_PHRASES), phrases)]
    count = comb(2 * phrases + 2, phrases + 1) // (phrases + 2)
    title = f"Attachment, {phrases} phrases"
    if goal == "reason":  # every tree fails, and only at its root
        words[0], count = "the men sees the dog", 0
        title += ", rejected, with the reason"
    elif goal == "analysis":
        title += ", with the first analysis"
    return Workload(
        title,
        corpus / "xle/attachment/attachment.lfg",
        [(" ".join(words), count)],
        goal,
        corpus / "nltk/attachment.fcfg",
        "FeatureBottomUpChartParser",
    )


def alvey(corpus: Path, *, long: bool) -> Workload:
    """The short or the long test sentences of the Alvey grammar."""
    recorded = _counted(corpus / "nltk/alvey_sentences.txt")
    rows = [(text, _ALVEY_CORRECTIONS.get(i, count)) for i, (text, count) in enumerate(recorded)]
    grammar = corpus / "nltk/alvey.fcfg"
    return Workload(
        "Alvey, long" if long else "Alvey, short",
        grammar,
        rows[_ALVEY_SHORT:] if long else rows[:_ALVEY_SHORT],
        nltk_grammar=grammar,
        nltk_parser="FeatureIncrementalBottomUpLeftCornerChartParser",
    )


def atis(corpus: Path) -> Workload:
    """The test sentences of the ATIS context-free grammar."""
    grammar = corpus / "nltk/atis.cfg"
    rows = _counted(corpus / "nltk/atis_sentences.txt")
    return Workload("ATIS", grammar, rows, "count", grammar, "IncrementalLeftCornerChartParser")


def french(corpus: Path) -> Workload:
    """FrGramm's big test file, from the copy in which XLE recorded its counts."""
    folder = corpus / "xle/fr-frgramm"
    text = (folder / "testfile-big.lfg.new").read_text(encoding="utf-8")
    found = re.findall(r"^([^#\n].*?) \((?:\d+! )?(\d+)(?:\+(\d+))? [\d.]+ \d+\)\s*$", text, re.M)
    rows = [(sentence, int(best) + int(rest or 0)) for sentence, best, rest in found]
    return Workload("FrGramm", folder / "basic-french.lfg", rows)


def _counted(path: Path) -> list[tuple[str, int]]:
    found = re.findall(r"^(\d+) ?: (.*)$", path.read_text(encoding="latin-1"), re.M)
    return [(sentence.strip(), int(count)) for count, sentence in found]
