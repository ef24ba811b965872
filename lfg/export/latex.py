"""LaTeX: trees for the forest package, and matrices as arrays that need no package."""

from __future__ import annotations

import re
import unicodedata
from collections.abc import Iterator

from lfg.export.captions import captioned, remark
from lfg.export.nesting import Nesting, gloss
from lfg.export.selection import Selection
from lfg.export.style import Style
from lfg.export.text import verdict
from lfg.export.traversal import Structure
from lfg.solver.structures import Analysis, CStructure, FSet, Predicate, Value

prologue = r"""\documentclass[multi=lfgpage,border=12pt]{standalone}
\usepackage{iftex}
\iftutex
  \usepackage{fontspec}
  % Name a font that has the script of your language.
  \IfFontExistsTF{DejaVu Serif}{\setmainfont{DejaVu Serif}[Scale=0.9]}{}
  \tracinglostchars=2
\else
  \usepackage[T1]{fontenc}
  \IfFileExists{lmodern.sty}{\usepackage{lmodern}}{}
  % A character that pdflatex lacks is shown by its code point.
  \makeatletter
  \def\UTFviii@undefined@err#1{\expandafter\lfg@missing\string#1\relax}
  \def\lfg@missing#1:#2\relax{%
    \@warning{Use lualatex for the character #2}%
    {\tiny[\UTFviii@hexcodepoint{\the\numexpr\decode@UTFviii#2\relax}]}}
  \makeatother
\fi
\usepackage{forest}
\newenvironment{lfgpage}{}{}
\newcommand{\lfgcaption}[1]{\parbox[t]{12cm}{\raggedright#1}}
\begin{document}
"""
epilogue = "\\end{document}\n"

_SYMBOLS = {
    "↑": "uparrow",
    "↓": "downarrow",
    "→": "rightarrow",
    "←": "leftarrow",
    "∈": "in",
    "∉": "notin",
    "≠": "neq",
    "¬": "neg",
}
_ESCAPES = str.maketrans(
    {character: f"\\{character}" for character in "#$%&_{}"}
    | {character: f"\\ensuremath{{\\{name}}}" for character, name in _SYMBOLS.items()}
    | {
        "\\": r"\textbackslash{}",
        "^": r"\textasciicircum{}",
        "~": r"\textasciitilde{}",
        "<": r"\textless{}",
        ">": r"\textgreater{}",
        "|": r"\textbar{}",
        '"': r"\textquotedbl{}",
        "`": r"\textasciigrave{}",
    }
)
_LIGATURE = re.compile(r"([-',])(?=\1)")  # fonts join two of these into one glyph
_DEEPEST_INDENT = 30


def write_analysis(analysis: Analysis, style: Style) -> str:
    """A `forest` environment, then a formula for each outermost matrix, ready to paste."""
    nesting = Nesting.of(analysis)
    lines = _forest(analysis.cstructure, set(nesting.links), style)
    for block in nesting.blocks:
        lines += r"\qquad", *_joined("$", _matrix(block, nesting, style), "$")
    return "\n".join(lines)


def write_result(selection: Selection, style: Style) -> Iterator[str]:
    """A page for each analysis, cut to its size, to stand between `prologue` and `epilogue`."""
    result = selection.result
    title = [rf"\textbf{{{escape(result.sentence, style)}}}", escape(verdict(result), style)]
    shown = 0
    for heading, analysis in captioned(selection):
        shown += 1
        yield _page([*title, escape(heading, style)], write_analysis(analysis, style))
    if (last := remark(selection, shown)) or not shown:
        yield _page([*title, escape(last, style)])


def escape(text: str, style: Style) -> str:
    """Text that LaTeX prints as it stands."""
    text = style.text(unicodedata.normalize("NFC", text)).translate(_ESCAPES)
    return _LIGATURE.sub(r"\1{\\kern0pt}", text)


def _page(captions: list[str], figure: str = "") -> str:
    caption = r"\par ".join(filter(None, captions))
    lines = [r"\begin{lfgpage}\begin{tabular}{@{}l@{}}", rf"\lfgcaption{{{caption}}}"]
    if figure:
        lines += r"\\ \\", figure
    return "\n".join([*lines, r"\end{tabular}\end{lfgpage}", ""])


def _forest(root: CStructure, links: set[CStructure], style: Style) -> list[str]:
    # The baseline is halfway down, where a matrix has its own.
    lines = [
        r"\begin{forest}",
        r"  for tree={parent anchor=south, child anchor=north, inner sep=2pt},",
        r"  begin draw/.code={\begin{tikzpicture}[baseline=(current bounding box.center)]}",
    ]
    stack: list[tuple[CStructure, int] | None] = [(root, 1)]
    while stack:
        if (entry := stack.pop()) is None:
            lines[-1] += "]"
            continue
        node, depth = entry
        label = escape(node.category, style) + (f"$_{{{node.f}}}$" if node in links else "")
        lines.append(f"{'  ' * min(depth, _DEEPEST_INDENT)}[{{{label}}}")
        if node.word:
            lines[-1] += rf" [{{\textit{{{escape(node.word, style)}}}}}]"
        elif not node.children:
            lines[-1] += r" [{$\varepsilon$}]"
        stack += [None, *((child, depth + 1) for child in reversed(node.children))]
    return [*lines, r"\end{forest}"]


def _matrix(structure: Structure, nesting: Nesting, style: Style) -> list[str]:
    members, features = [], []
    for index, (name, value) in enumerate(nesting.rows[structure]):
        if isinstance(value, Structure) and nesting.is_home(value, structure, index):
            cell = _matrix(value, nesting, style)
        else:
            cell = [_brief(value, style)]
        if name:
            features.append(_joined(rf"\mbox{{{escape(name, style)}}} & ", cell, ""))
        else:
            members.append(cell)
    if isinstance(structure, FSet):
        lines = _array(r"\{", "l", members, r"\}")
        if features:
            across = _joined(r"\multicolumn{2}{@{}l@{}}{", lines, "}")
            lines = _array("[", "ll", [across, *features], "]")
    else:
        lines = _array("[", "ll", features, "]")
    return _joined(_tag(structure) if structure.id in nesting.tagged else "", lines, "")


def _array(left: str, columns: str, rows: list[list[str]], right: str) -> list[str]:
    if not rows:
        return [rf"\left{left}\;\right{right}"]
    lines = [rf"\left{left}\begin{{array}}{{@{{}}{columns}@{{}}}}"]
    for row, following in zip(rows, [*rows[1:], []], strict=True):
        end = r" \\" if following else ""
        if following and len(row) + len(following) > 2:  # keep brackets from touching
            end += r" \noalign{\vskip 2pt}"
        lines += [f"  {line}" for line in _joined("", row, end)]
    return [*lines, rf"\end{{array}}\right{right}"]


def _brief(value: Value, style: Style) -> str:
    """An atom, a semantic form, or a pointer to a structure."""
    if isinstance(value, Structure):
        name = gloss(value)
        return _tag(value) + (_form(name, style) if name else "")
    if isinstance(value, Predicate):
        return _form(str(value), style)
    return rf"\mbox{{{escape(value, style)}}}"


def _form(quoted: str, style: Style) -> str:
    """A semantic form with typeset quotes and angle brackets."""
    inside = escape(quoted[1:-1], style)
    inside = inside.replace(r"\textless{}", r"$\langle$").replace(r"\textgreater{}", r"$\rangle$")
    return rf"\mbox{{`{inside}'}}"


def _tag(structure: Structure) -> str:
    return rf"{{\fboxsep=1.5pt\fbox{{\scriptsize {structure.id}}}}}\,"


def _joined(before: str, lines: list[str], after: str) -> list[str]:
    joined = [before + lines[0], *lines[1:]]
    joined[-1] += after
    return joined
