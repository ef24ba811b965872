"""The errors that lfg raises."""

from __future__ import annotations


class LFGError(Exception):
    """The root of every error that lfg raises."""


class LimitError(LFGError):
    """A limit on time, memory or size was reached."""


class GrammarError(LFGError):
    """A fault in a grammar, a lexicon or another input file.

    `line` and `column` count from 1, and are 0 when the whole file is at fault.
    `text` is the faulty line, which is shown with a caret.
    """

    def __init__(self, cause: str, file: str, line: int = 0, column: int = 0, text: str = ""):
        super().__init__(cause, file, line, column, text)
        self.cause = cause
        self.file = file
        self.line = line
        self.column = column
        self.text = text

    def __str__(self) -> str:
        place = ":".join(str(part) for part in (self.file, self.line, self.column) if part)
        message = f"{place}: {self.cause}"
        if not self.text or not self.column:
            return message
        start = max(0, self.column - 61)
        shown = self.text[start : start + 120].replace("\t", " ")
        return f"{message}\n  {shown}\n  {' ' * (self.column - 1 - start)}^"
