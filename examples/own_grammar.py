"""Load a grammar from files, and export a result as text and as JSON."""

from pathlib import Path

import lfg
from lfg.export import to_json, to_text

here = Path(__file__).parent
grammar = lfg.load(here / "control.gram", lexicons=[here / "control.lex"])
result = grammar.parse("Kim tries to sleep")
print(to_text(result, ascii_only=True))
print(to_json(result))
