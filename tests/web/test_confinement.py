"""A job reaches its owner's files and the bundled ones, and never the disk."""

import re
from pathlib import Path

import pytest

import lfg
from lfg.bundled import is_bundled, locate
from lfg.files import Disk, confined_to
from lfg.web.confinement import Snapshot, digest
from lfg.web.jobs import Bench, Check, Export, RunSuite, bundled_files
from lfg.web.shelf import Label, Shelf

RULE = "s -> n (up = dn);\n"
WORD = "canary n (pred = 'canary');"
XLE = """A B CONFIG (1.0) ROOTCAT S. RULES (all all). LEXENTRIES (all all). {}
----
A B RULES (1.0) S --> N.
----
"""
XLE_WORD = "C D LEXICON (1.0)\ncanary N * (^ PRED)='canary'.\n----\n"
MORPHOLOGY = XLE.format("MORPHOLOGY (A B).") + (
    "A B LEXICON (1.0)\nbird N XLE (^ PRED)='bird'.\n----\n"
    "A B MORPHOLOGY (1.0)\nANALYZE:\n{}\n----\n"
)
ATT = "0\t1\tcanary\tcanary\n1\nnot an arc\n"

# The canary's name and text, the grammar that asks for it in the folder `@`, and the job.
PARSE = Export("main", (), "canary")
WAYS = {
    "include": ("c.gram", RULE, 'include "@c.gram";', Check("main")),
    "lexicon": ("c.lex", WORD, RULE + 'lexicon "@c.lex";', PARSE),
    "glob": ("c.lex", WORD, RULE + 'lexicon "@*.lex";', PARSE),
    "grammar": ("c.gram", RULE + "x -> y;", "", Check("@c.gram")),
    "added lexicon": ("c.lex", WORD, RULE, Export("main", ("@c.lex",), "canary")),
    "checked lexicon": ("c.lex", WORD, RULE, Check("main", ("@c.lex",))),
    "nltk": ("c.cfg", "S -> 'canary'", "S -> 'a'", Export("main", ("@c.cfg",), "canary")),
    "FILES": ("c.lfg", XLE_WORD, XLE.format("FILES @c.lfg."), PARSE),
    "BASECONFIGFILE": (
        "c.lfg",
        XLE.format("") + XLE_WORD,
        XLE.format("BASECONFIGFILE @c.lfg."),
        PARSE,
    ),
    "TESTFILES": ("c.txt", "canary", XLE.format("TESTFILES @c.txt."), RunSuite("main")),
    "transducer": ("c.att", ATT, MORPHOLOGY.format("@c.att"), Check("main")),
    "transducer's sibling": ("c.att", ATT, MORPHOLOGY.format("@c.fst"), Check("main")),
    "suite": ("c.txt", "canary", RULE, RunSuite("main", (), "@c.txt")),
}


class Files(dict):
    def content(self, name):
        return self[name].encode()

    def digests(self, names):
        return [digest(self.content(name)) for name in names]

    def snapshot(self):
        return Snapshot(self, self)


def answer(job, files):
    bench = Bench(lambda: lfg.load(job.grammar, job.lexicons), lambda seconds: None, 10, 512)
    with confined_to(files):
        try:
            return repr(job.run(bench))
        except lfg.LFGError as error:
            return str(error)


def aimed(way, folder):
    name, canary, grammar, job = WAYS[way]

    def aim(item):
        if isinstance(item, tuple):
            return tuple(map(aim, item))
        return item.replace("@", folder) if isinstance(item, str) else item

    return name, canary, aim(grammar), type(job)(*aim(job))


@pytest.fixture
def home(tmp_path, monkeypatch):
    """A folder for canaries, which is both the home and the mother of the working folder."""
    (tmp_path / "server").mkdir()
    monkeypatch.chdir(tmp_path / "server")
    monkeypatch.setenv("HOME", str(tmp_path))
    return tmp_path


@pytest.mark.parametrize("way", WAYS)
@pytest.mark.parametrize("folder", ["HOME/", "../", "..\\", "~/", "", "bundled/grammars/../../../"])
def test_a_file_on_the_disk_changes_no_answer(way, folder, home):
    name, canary, grammar, job = aimed(way, folder.replace("HOME", str(home)))
    files = Files(main=grammar)
    without = answer(job, files.snapshot())
    (home / name).write_text(canary)
    Path(name).write_text(canary)
    assert answer(job, files.snapshot()) == without


@pytest.mark.parametrize("way", WAYS)
def test_each_way_does_reach_a_canary_on_the_disk_or_among_the_users_files(way, home):
    name, canary, grammar, job = aimed(way, "")
    Path("main").write_text(grammar)
    without = answer(job, Disk())
    Path(name).write_text(canary)
    found = answer(job, Disk())
    assert found != without
    assert answer(job, Files({"main": grammar, name: canary}).snapshot()) == found
    assert answer(job, Files(main=grammar).snapshot()) == without


def test_a_suite_or_a_symbol_table_beside_a_file_is_not_sought_on_the_disk(home):
    files = Files({"main": MORPHOLOGY.format("c.att"), "c.att": "0\t1\t.\t.\n1\n"})

    def seen(files):
        with confined_to(files.snapshot()):
            (chain,) = lfg.load("main")._model.morphology.use_first
        return "." in chain[0].alphabet, answer(RunSuite("main"), files.snapshot())

    before = seen(files)
    beside = {"c.isyms": "@0@\t0\n", "suite.txt": "canary"}
    for name, text in beside.items():
        Path(name).write_text(text)
    assert seen(files) == before
    assert all(a != b for a, b in zip(seen(Files(files | beside)), before, strict=True))


def test_the_readers_have_no_way_of_their_own_to_the_disk():
    package = Path(lfg.__file__).parent
    folders = ["notation", "model", "words", "workbench/check", "workbench/suites"]
    sources = [path for folder in folders for path in (package / folder).rglob("*.py")]
    direct = re.compile(
        r"(?<![\w.])(?<!def )open\(|import glob|os\.(path\.(?!splitext)|stat|listdir|scandir|walk)"
        r"|(?<!file_system\(\))\.(read_bytes|read_text|exists|is_file|is_dir|r?glob|iterdir)\("
    )
    found = {path.name for path in sources if direct.search(path.read_text("utf-8"))}
    assert found - {"tables.py"} == {"saved.py"}  # lfg's own cache, and `lfg test --save`


@pytest.mark.parametrize(
    "name",
    ["bundled/lexicons/fragment/words.lex", "../../bundled/lexicons/fragment/*.lex"],
)
def test_bundled_files_are_reached_from_any_folder_and_cannot_be_replaced(name):
    words = "bundled/lexicons/fragment/words.lex"
    grammar = bundled_files()["bundled/grammars/fragment/main.gram"].decode()
    grammar = grammar.replace("../../lexicons/fragment/words.lex", name)
    files = Files({"a[1]/b/main.gram": grammar, words: "(", words.replace("words", "x"): "("})
    with confined_to(files.snapshot()):
        assert lfg.load("a[1]/b/main.gram")._model.files == ("a[1]/b/main.gram", words)


def test_only_a_bundled_grammar_is_trusted_and_it_has_no_path_of_the_server():
    with confined_to(Snapshot()):
        assert locate("spanish") == Path("bundled/grammars/spanish/main.gram")
        assert is_bundled(locate("spanish"))
        assert not is_bundled(Path("grammars/spanish/main.gram"))


@pytest.mark.parametrize("pattern", ["*.lex", "*/*.lex", "../*/?.le*", ".*", "[ab]*", "sub/*"])
def test_a_glob_matches_as_on_a_disk(pattern, home):
    names = ["d[1]/a.lex", "d[1]/.b.lex", "d[1]/sub/c.lex", "d[1]/sub/e/f.lex", "e/g.lex"]
    for name in names:
        Path(name).parent.mkdir(parents=True, exist_ok=True)
        Path(name).touch()
    on_disk = [p.resolve() for p in Disk().glob(Path("d[1]"), pattern) if p.is_file()]
    assert on_disk
    assert [p.resolve() for p in Snapshot(names).glob(Path("d[1]"), pattern)] == on_disk


@pytest.mark.parametrize(
    ("change", "reloaded"),
    [
        ({}, False),
        ({"notes.txt": "new"}, False),
        ({"a.lex": WORD + "\n"}, True),
        ({"b.lex": WORD}, True),
    ],
)
def test_a_grammar_is_kept_until_something_that_it_read_changes(change, reloaded):
    files, shelf = Files({"main": RULE + 'lexicon "*.lex";', "a.lex": WORD}), Shelf()
    first = shelf.grammar(Label("ann", "main", ()), files.snapshot())
    second = shelf.grammar(Label("ann", "main", ()), Files(files | change).snapshot())
    assert (second is not first) == reloaded


def test_a_file_that_was_missing_is_read_once_it_is_there():
    files, shelf, label = Files(main=XLE.format("FILES c.lfg.")), Shelf(), Label("ann", "main", ())
    assert not shelf.grammar(label, files.snapshot()).parse("canary")
    assert shelf.grammar(label, Files(files | {"c.lfg": XLE_WORD}).snapshot()).parse("canary")
    assert not shelf.grammar(label, files.snapshot()).parse("canary")
