"""SVG elements and the measuring of text, for any picture.

The markup has no ids, styles or scripts, so pictures can share a page with a strict CSP.
"""

from __future__ import annotations

import re
import unicodedata
from collections.abc import Iterable
from functools import cache
from html import escape
from math import ceil
from typing import NamedTuple

INK = "#1f2328"
FAINT = "#656d76"
COLOURS = ("#1a5fb4", "#c2410c", "#15803d", "#9333ea", "#be185d", "#0e7490", "#946200", "#4f46e5")
MARGIN = 16

_FONTS = "Charter, 'Bitstream Charter', Cambria, Georgia, 'DejaVu Serif', serif"
_FORBIDDEN = re.compile("[\x00-\x1f\x7f-\x9f\ud800-\udfff\ufffe\uffff]")
_SPACE = re.compile(r"[\t-\r\x85\u2028\u2029]")


class Drawing(NamedTuple):
    """Markup that lies between the origin and (`width`, `height`)."""

    markup: str
    width: float
    height: float

    def at(self, x: float, y: float) -> str:
        """The markup, moved."""
        return element("g", self.markup, transform=f"translate({number(x)} {number(y)})")


def number(value: float) -> str:
    """A coordinate, to a tenth of a pixel."""
    return f"{value:.1f}".removesuffix(".0")


def escaped(content: str) -> str:
    """Text as XML on one line, with U+FFFD for each character that XML forbids."""
    return escape(_FORBIDDEN.sub("\ufffd", _SPACE.sub(" ", content)), False).replace('"', "&quot;")


def element(name: str, markup: str = "", /, **attributes: str | float) -> str:
    """An element round `markup`. `class_` and `font_size` give `class` and `font-size`."""
    head = name
    for key, value in attributes.items():
        written = escaped(value) if isinstance(value, str) else number(value)
        head += f' {key.rstrip("_").replace("_", "-")}="{written}"'
    return f"<{head}>{markup}</{name}>" if markup else f"<{head}/>"


def text(content: str, x: float, middle: float, size: float, **attributes: str | float) -> str:
    """A line of text, centred vertically on `middle`."""
    baseline = middle + 0.35 * size
    return element("text", escaped(content), x=x, y=baseline, font_size=size, **attributes)


def path(*steps: str | float, **attributes: str | float) -> str:
    """A path from its commands and coordinates, unfilled unless `fill` is given."""
    data = " ".join(step if isinstance(step, str) else number(step) for step in steps)
    return element("path", d=data, **{"fill": "none", **attributes})


def backdrop(x: float, y: float, width: float, height: float) -> str:
    """An invisible rectangle that takes the pointer, and that a page's CSS can fill."""
    return element(
        "rect", x=x, y=y, width=width, height=height, rx=3, fill="none", pointer_events="all"
    )


def text_width(content: str, size: float) -> float:
    """A width that the text stays within in wide fonts too, such as Verdana and DejaVu."""
    return size * sum(map(_ems, content))


@cache
def _ems(character: str) -> float:
    if character.isascii() and character.isprintable():
        if character in "MWmw@%":
            return 1.05
        if character in "DGHNOQU<>=+#&~^":
            return 0.87
        return 0.76 if character.isupper() else 0.64
    if unicodedata.east_asian_width(character) in "WF":
        return 1.1 if character.isalpha() else 1.4
    base = unicodedata.normalize("NFD", character)[0]
    if base != character and base.isascii():
        return _ems(base)
    if "\u0300" <= character <= "\u036f":  # accents
        return 0.2
    if "\xa0" <= base < "\u0530":  # Latin, Greek and Cyrillic
        return 1.15 if character.isupper() or base in "æœжмфшщыю" else 0.85
    return 0.7 if unicodedata.category(character) in ("Mn", "Cf") else 1.5


def line(content: str, size: float, **attributes: str | float) -> Drawing:
    """A line of text as a drawing."""
    markup = text(content, 0, 0.75 * size, size, **attributes)
    return Drawing(markup, text_width(content, size), 1.5 * size)


def paragraph(content: str, size: float, width: float, **attributes: str | float) -> Drawing:
    """Text broken at spaces into lines of about `width`."""
    lines: list[list[str]] = []
    room = 0.0
    for word in content.split():
        needed = text_width(f"{word} ", size)
        if not lines or needed > room:
            lines.append([])
            room = width
        lines[-1].append(word)
        room -= needed
    return stack((line(" ".join(words), size, **attributes) for words in lines), 0)


def stack(drawings: Iterable[Drawing], gap: float) -> Drawing:
    """Drawings one below another."""
    parts, width, y = [], 0.0, 0.0
    for drawing in drawings:
        parts.append(drawing.at(0, y))
        width, y = max(width, drawing.width), y + drawing.height + gap
    return Drawing("".join(parts), width, max(0, y - gap))


def document(drawing: Drawing, label: str) -> str:
    """A whole picture on white paper, in one line. `label` describes it to screen readers."""
    width, height = ceil(drawing.width) + 2 * MARGIN, ceil(drawing.height) + 2 * MARGIN
    paper = element("rect", class_="paper", width=width, height=height, fill="#fff")
    return element(
        "svg",
        paper + drawing.at(MARGIN, MARGIN),
        xmlns="http://www.w3.org/2000/svg",
        width=width,
        height=height,
        viewBox=f"0 0 {width} {height}",
        display="block",
        role="img",
        aria_label=label,
        font_family=_FONTS,
        fill=INK,
    )
