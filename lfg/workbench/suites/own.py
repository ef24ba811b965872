"""Finds a grammar's own suites."""

from __future__ import annotations

import re
from pathlib import Path

from lfg.errors import GrammarError
from lfg.files import beside, file_system, read_text
from lfg.grammar import Grammar
from lfg.notation import is_xle

_COMMENT = re.compile(r'"[^"]*"')
_TESTFILES = re.compile(r"(?<![^\s.])TESTFILES\s(.*?)(?:\.(?!\S)|^\s*----|\Z)", re.S | re.M)


def own_suites(grammar: Grammar) -> list[str]:
    """The TESTFILES of an XLE grammar's CONFIG, or else `suite.txt` beside the grammar."""
    main = Path(grammar._model.files[0])
    text = read_text(main)
    xle = is_xle(text)
    field = _TESTFILES.search(_COMMENT.sub(" ", text)) if xle else None
    if field and (names := re.findall(r"[^\s(),]+", field[1])):
        return [str(beside(main, name)) for name in names]
    usual = main.with_name("suite.txt")
    if file_system().exists(usual):
        return [str(usual)]
    advice = "list one under TESTFILES in the CONFIG" if xle else f"write {usual}"
    cause = f"the grammar has no suite of its own; name a suite file, or {advice}"
    raise GrammarError(cause, str(main))
