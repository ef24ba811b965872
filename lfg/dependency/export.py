"""Dependency parses as text, JSON, CoNLL-U and SVG."""

from __future__ import annotations

from collections.abc import Callable, Hashable
from enum import Enum
from itertools import accumulate
from typing import NamedTuple

from lfg.dependency.parses import Parse
from lfg.export.conllu_rows import Row, write_sentence
from lfg.export.jsonl import encode, envelope
from lfg.export.style import Style, columns, pad
from lfg.export.svg import elements as svg
from lfg.export.svg import encodable
from lfg.solver.structures import Failure


class Answer(NamedTuple):
    """What is shown for a sentence."""

    sentence: str
    status: str
    found: int | None
    failure: Failure | None
    pruned: bool
    parses: list[Parse]

    @property
    def verdict(self) -> str:
        text = (
            f"{self.found} parse{'s' * (self.found != 1)}"
            if self.found is not None
            else "no answer"
        )
        text += f": {self.failure}" if self.failure else ""
        return text + " (pruned: a parse may have been lost)" * self.pruned


def _label(value: Hashable) -> str:
    return value.name if isinstance(value, Enum) else "" if value is None else str(value)


def _text(answer: Answer, style: Style) -> str:
    lines = [style.text(answer.sentence), style.text(answer.verdict)]
    for parse in answer.parses:
        rows = [
            (
                str(n.id),
                n.word,
                _label(n.category),
                _label(n.role),
                f"of {n.head}" if n.head else "root",
            )
            for n in parse
        ]
        rows_shown = [[style.text(cell) for cell in row] for row in rows]
        widths = [max(map(columns, column)) for column in zip(*rows_shown, strict=True)]
        lines += ["", *("  ".join(map(pad, row, widths)).rstrip() for row in rows_shown)]
    return "\n".join(lines) + "\n\n"


def _json(answer: Answer, style: Style) -> str:
    analyses = [
        [
            {
                "id": node.id,
                "word": node.word,
                "category": _label(node.category),
                "head": node.head,
                "role": _label(node.role) if node.head else None,
            }
            for node in parse
        ]
        for parse in answer.parses
    ]
    shown = [{"tokens": tokens} for tokens in analyses]
    fields = envelope(answer.sentence, answer.status, answer.found, answer.failure, shown)
    return encode(fields | {"pruned": answer.pruned}, style) + "\n"


def _conllu(answer: Answer, style: Style) -> str:
    blocks = []
    for number, parse in enumerate(answer.parses, 1):
        rows = [
            Row(n.id, n.word, xpos=_label(n.category), head=n.head, deprel=_label(n.role) or "root")
            for n in parse
        ]
        comments = {"text": answer.sentence, "analysis": f"{number} of {answer.verdict}"}
        blocks.append(write_sentence(rows, comments) + "\n\n")
    return "".join(blocks)


def _svg(answer: Answer, style: Style) -> str:
    heading = [svg.line(answer.sentence, 18), svg.line(answer.verdict, 13, fill=svg.FAINT)]
    picture = svg.document(svg.stack([*heading, *map(_arcs, answer.parses)], 12), answer.sentence)
    return encodable(picture, style) + "\n"


def _arcs(parse: Parse) -> svg.Drawing:
    """Words in a row, and over them an arrow from each head to its dependent."""
    nodes = list(parse)
    room = max(svg.text_width(_label(node.role), 12) for node in nodes) + 24
    widths = [
        max(room, *(svg.text_width(t, 15) + 16 for t in (n.word, _label(n.category))))
        for n in nodes
    ]
    middles = [end - width / 2 for end, width in zip(accumulate(widths), widths, strict=True)]
    spans = {n.id: (min(n.id, n.head), max(n.id, n.head)) for n in nodes if n.head}
    over = [0] * len(parse)  # the highest arc over the gap after each word
    levels = {}
    for dependent, (first, last) in sorted(spans.items(), key=lambda arc: arc[1][1] - arc[1][0]):
        levels[dependent] = max(over[first:last]) + 1
        over[first:last] = [levels[dependent]] * (last - first)
    base = 26 * max(over) + 36
    parts = []
    for node, x in zip(nodes, middles, strict=True):
        colour = svg.COLOURS[0] if node.head else svg.FAINT
        parts.append(
            svg.text(node.word, x, base + 14, 15, text_anchor="middle", font_style="italic")
        )
        parts.append(
            svg.text(_label(node.category), x, base + 34, 12, text_anchor="middle", fill=svg.FAINT)
        )
        parts.append(svg.path("M", x - 4, base - 7, "h", 8, "l", -4, 7, "z", fill=colour))
        if node.head:
            start = middles[node.head - 1] + (6 if node.head < node.id else -6)
            top = base - 26 * levels[node.id]
            parts.append(svg.path("M", start, base, "V", top, "H", x, "V", base - 6, stroke=colour))
            label_at = ((start + x) / 2, top - 8)
        else:
            parts.append(svg.path("M", x, 16, "V", base - 6, stroke=colour))
            label_at = (x, 6)
        label = _label(node.role) or "root"
        parts.append(svg.text(label, *label_at, 12, text_anchor="middle", fill=colour))
    return svg.Drawing("".join(parts), sum(widths), base + 46)


FORMATS: dict[str, Callable[[Answer, Style], str]] = {
    "text": _text,
    "json": _json,
    "conllu": _conllu,
    "svg": _svg,
}
