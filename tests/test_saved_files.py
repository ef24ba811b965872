"""Each kind of file gives the clean file's result in every form that people save it in."""

import re
import unicodedata

import pytest
from click.testing import CliRunner

from lfg.cli import main

FILES = {
    "g.gram": 'lexicon "g.lex";\n# año\ns -> n ((up subj) = dn) v;\n',
    "g.lex": "niño n (pred='niño', num=sg);\nríe v (pred='reír<SUBJ>', (up subj num) = sg);\n",
    "g.lfg": """A B CONFIG (1.0)
 ROOTCAT S.
 FILES words.lfg.
 RULES (A B).
 LEXENTRIES (A B).
 GOVERNABLERELATIONS SUBJ.
----
A B RULES (1.0)
"un año"
S --> N: (^ SUBJ)=!; V.
----
""",
    "words.lfg": """A B LEXICON (1.0)
niño N * (^ PRED)='niño' (^ NUM)=sg.
ríe V * (^ PRED) = 'reír<(^ SUBJ)>'.
----
""",
    "g.fcfg": "% start S\nS -> N[NUM=?n] V[NUM=?n]\nN[NUM=sg] -> 'niño'\nV[NUM=sg] -> 'ríe'\n",
    "t.gram": 'analyser: "t.att";\nmorpheme: sí a (pred=\'sí\');\nmorpheme: "+X" b;\ns -> a b;\n',
    "t.att": "0\t1\ts\ts\n1\t2\tí\tí\n2\t3\t+X\t@0@\n3\n",
    "g.typed": 'Categories S\nF : S - "niño ríe" ;\n',
    "g.py": "lexicon = {'niño': 'N'}\nrules = []\n",
    "suite.txt": "# año\nniño ríe\n  SUBJ PRED = niño\n*ríe niño\n",
    "suite.tsv": "id\tjudgement\tsentence\n1\t1\tniño ríe\n2\t0\tríe niño\n",
    "suite.lfg": "# año\n\nniño ríe (1 0.01 4)\n\nríe niño (0! 0.01 2)\n",
    "sentences.txt": "niño ríe\nniño ríe\n",
}
CALLS = [
    *(f"parse -g {name} -f json -i sentences.txt" for name in ("g.gram", "g.lfg", "g.fcfg")),
    "parse -g g.gram -f json",
    "parse -g t.gram -f json sí",
    "test -g g.gram suite.txt suite.tsv suite.lfg",
    "typed parse -g g.typed -i sentences.txt",
    "dependency parse -g g.py niño",
]


def curled(text):
    return re.sub(r"""(?i)(pred\)? ?= ?|-> )'([^']*)'""", r"\1‘\2’", text)


FORMS = {
    **{name: (str, name) for name in ("utf-8-sig", "utf-16", "utf-16-be", "utf-32", "latin-1")},
    "crlf": (lambda text: text.replace("\n", "\r\n"), "utf-16"),
    "cr": (lambda text: text.replace("\n", "\r"), "utf-8"),
    "decomposed": (lambda text: unicodedata.normalize("NFD", text), "utf-8"),
    "no-break spaces": (lambda text: text.replace(" ", "\xa0"), "cp1252"),
    "curly quotes": (curled, "cp1252"),
    "closing quotes": (lambda text: curled(text).replace("‘", "’"), "utf-8"),
    "tabs": (lambda text: re.sub(r" (?![ñr])", "\t", text), "utf-8"),
    "blank lines": (lambda text: "\n" + text.replace("\n", "\n\n"), "utf-8"),
    "trailing spaces": (lambda text: text.replace("\n", "  \n"), "utf-8"),
    "no last newline": (str.rstrip, "utf-8"),
}


def results(folder, change, encoding):
    for name, text in FILES.items():
        (folder / name).write_bytes(change(text).encode(encoding))
    given = (folder / "sentences.txt").read_bytes()
    outcomes = [CliRunner().invoke(main, call.split(), input=given) for call in CALLS]
    return [(outcome.exit_code, outcome.stdout, outcome.stderr) for outcome in outcomes]


@pytest.mark.parametrize("form", FORMS)
def test_the_form_makes_no_difference(tmp_path, monkeypatch, form):
    monkeypatch.chdir(tmp_path)
    clean = results(tmp_path, str, "utf-8")
    for call, expected, found in zip(CALLS, clean, results(tmp_path, *FORMS[form]), strict=True):
        assert (expected[0], expected[2]) == (0, ""), call
        assert found == expected, call
