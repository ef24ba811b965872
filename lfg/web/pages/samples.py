"""What a newcomer starts from: sentences to try, a small grammar, and copies of bundled ones."""

from __future__ import annotations

from posixpath import dirname, join

from lfg.web.confinement import BUNDLED, bundled_files
from lfg.web.pages.inventory import Inventory, inventory

EXAMPLES = {
    "english": (
        "The dogs seem to bark.",
        "She saw the man with the telescope.",
        "Which book did the children try to read?",
        "The children sings.",
    ),
    "spanish": ("Los gatos ladran.", "El libro lo compré ayer.", "Las niñas canta."),
    "fragment": ("Every man loves some woman.", "We respect ourselves.", "We respect himself."),
}

_GRAMMAR = """\
# A small grammar to build on. A daughter with no equations is the head: up = dn.
lexicon "words.lex";

S  -> NP ((up subj) = dn) VP;
NP -> D? N;
VP -> V NP? ((up obj) = dn);
"""
_WORDS = """\
# Each entry has a word, a category and equations.
the     D (def=yes);
a       D (def=no, num=sg);

Kim     N (pred='Kim', num=sg);
dog     N (pred='dog', num=sg);
dogs    N (pred='dog', num=pl);

sleeps  V (pred='sleep<SUBJ>', tense=pres, (up subj num) = sg);
sleep   V (pred='sleep<SUBJ>', tense=pres, (up subj num) = pl);
sees    V (pred='see<SUBJ OBJ>', tense=pres, (up subj num) = sg);
see     V (pred='see<SUBJ OBJ>', tense=pres, (up subj num) = pl);
"""
_SUITE = """\
# One sentence a line. A starred one must be rejected; an indented line checks the f-structure.
Kim sees the dogs
  OBJ NUM = pl
the dogs sleep
*the dogs sleeps
*Kim sees
"""


def examples(grammar: str) -> tuple[str, ...]:
    """Sentences to try. A user's grammar has the first good ones of the suite beside it."""
    if grammar in EXAMPLES:
        return EXAMPLES[grammar]
    suite = join(dirname(grammar), "suite.txt")
    lines = (inventory().text(suite, inventory().files.get(suite, b"")) or "").split("\n")
    plain = (line for line in lines if line[:1].isalpha() and not set(line) & set(":(\t"))
    return tuple(plain)[:3]


def starter(folder: str) -> dict[str, bytes]:
    """The files of a new grammar, the main one first."""
    texts = {"main.gram": _GRAMMAR, "words.lex": _WORDS, "suite.txt": _SUITE}
    return {f"{folder}/{name}": text.encode() for name, text in texts.items()}


def bundled_parts(grammar: str) -> list[str]:
    """The files of a bundled grammar, the main one first."""
    files, home = bundled_files(), f"{BUNDLED}grammars/{grammar}/"
    main = home + "main.gram"
    names = Inventory(files).parts(main) | {name for name in files if name.startswith(home)}
    return [main, *sorted(names - {main})]


def copy(grammar: str, folder: str) -> dict[str, bytes]:
    """A bundled grammar in a folder, laid out as before so that its includes still hold."""
    files = bundled_files()
    return {f"{folder}/{n.removeprefix(BUNDLED)}": files[n] for n in bundled_parts(grammar)}
