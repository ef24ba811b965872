"""Small grammars in XLE's notation, loaded from their text."""

import tempfile
from pathlib import Path

import lfg

TEXT = """T X CONFIG (1.0)
ROOTCAT S. RULES (T X). TEMPLATES (T X). LEXENTRIES (T X). EPSILON e.
GOVERNABLERELATIONS SUBJ OBJ OBL COMP. OPTIMALITYORDER Bad.
----
T X RULES (1.0)
{}
----
T X TEMPLATES (1.0)
{}
----
T X LEXICON (1.0)
{}
----
"""


def xle(rules, templates="", lexicon="a A *. b B *. c C *. d D *."):
    with tempfile.TemporaryDirectory() as folder:
        path = Path(folder, "g.lfg")
        path.write_text(TEXT.format(rules, templates, lexicon), "utf-8")
        return lfg.load(path)


def word(schemata, templates=""):
    """The grammar whose one sentence is the word `w`, with these schemata."""
    return xle("S --> W.", templates, f"w W * {schemata}.")


def causes(grammar):
    return [w.cause for w in grammar.warnings if "no rule and no word" not in w.cause]
