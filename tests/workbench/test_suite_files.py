import pytest

import lfg
from lfg.workbench.suites import read_suite


@pytest.mark.parametrize(
    ("text", "fault"),
    [
        ("Ann smiles.\n  subj PRED = Ann", ""),
        ("Ann smiles.\n  SUBJ AGR NUM = pl", "SUBJ AGR NUM = pl (line 2): found sg"),
        ("Ann smiles.\n  OBJ == OBL", "there is no OBJ"),
        ("Ann smiles.\n  SUBJ $ PRED = Ann", "there is no SUBJ $ PRED"),
        ("Ann loves Mary.\n  SUBJ AGR == OBJ AGR", "not shared"),
        ("Ann smile.", "clash"),
        ("*Ann smile.", ""),
        ("*Ann smiles.", "it parses"),
        ("*Ann snore.", ""),
        ("Ann snore.", "unknown-word"),
    ],
)
def test_faults(tmp_path, text, fault):
    (tmp_path / "suite.txt").write_text(text)
    [case] = read_suite(tmp_path / "suite.txt")
    found = "".join(case.faults(lfg.load("fragment").parse(case.sentence)))
    assert fault in found if fault else not found


@pytest.mark.parametrize("data", [b"a\n  NUM", b"*a\n  NUM = sg", b"a\n*", b"\n A = b"])
def test_a_malformed_line_is_named(tmp_path, data):
    (tmp_path / "suite.txt").write_bytes(data)
    with pytest.raises(lfg.LFGError, match=r"suite\.txt:2"):
        read_suite(tmp_path / "suite.txt")


def read(tmp_path, name, text, encoding="utf-8", categories=()):
    (tmp_path / name).write_bytes(text.encode(encoding))
    cases = read_suite(tmp_path / name, categories)
    return [(c.line, c.start, c.sentence, c.good, c.count and tuple(c.count)) for c in cases]


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "latin-1"])
def test_plain_text(tmp_path, encoding):
    text = "# one\r\nLadró (1999)\r\n*a b\r\n\r\nNote: this\r\nnp: *a dog"
    assert read(tmp_path, "s.txt", text, encoding, {"np"}) == [
        (2, None, "Ladró (1999)", True, None),
        (3, None, "a b", False, None),
        (5, None, "Note: this", True, None),
        (6, "np", "a dog", False, None),
    ]


def test_an_xle_test_file(tmp_path):
    text = '# c\n\na b (1+2 0.01 20)\n\n"gloss"\n\nNP: a\n b (0! 1 0.0 3)\nc! (0 0.0 0)\n\nd\n'
    assert read(tmp_path, "s.txt", text) == [
        (3, None, "a b", True, (1, 2)),
        (7, "NP", "a b", False, (0, None)),
        (9, None, "c!", False, (0, 0)),
        (11, None, "d", True, None),
    ]


def test_only_a_file_with_blank_lines_has_items_of_several_lines(tmp_path):
    assert [case[2] for case in read(tmp_path, "s.lfg", "a\nb\n\nc")] == ["a b", "c"]
    assert [case[2] for case in read(tmp_path, "s.lfg", "a\nb\nc")] == ["a", "b", "c"]


def test_nltk_counts(tmp_path):
    assert read(tmp_path, "s", "% c\n12 : a b\n0: c\nFalse: d") == [
        (2, None, "a b", True, (12, 0)),
        (3, None, "c", False, (0, 0)),
        (4, None, "d", False, None),
    ]


def test_tables(tmp_path):
    text = 'id\tjudgement\tsentence\tphenomenon\n1\t0\t"a" b\t\n'
    assert read(tmp_path, "s", text) == [(2, None, '"a" b', False, None)]
    text = "root\tsentence\texpected\tsource\nNP\ta\t1+2\txle\n\tb\t>0\tauthor\n"
    assert read(tmp_path, "s", text) == [(2, "NP", "a", True, (1, 2)), (3, None, "b", True, None)]
    assert [case.advisory for case in read_suite(tmp_path / "s")] == [False, True]


@pytest.mark.parametrize(
    "text", ["sentence\tjudgement\na\tyes", "sentence\texpected\na", "\nsentence\tid", "1: a\n2:"]
)
def test_a_malformed_row_is_named(tmp_path, text):
    with pytest.raises(lfg.LFGError, match=r"s\.tsv:2"):
        read(tmp_path, "s.tsv", text)


def test_the_corpus_test_files_agree_with_the_tables_made_from_them(shared):
    def expected(files):
        return {(c.sentence, c.count) for file in files for c in read_suite(file)}

    for name in ("el-relatives", "fr-frgramm", "it-domino", "ml-relatives", "pt-clitics"):
        folder = shared / "corpus" / "xle" / name
        assert expected(folder.glob("*.new")) == expected([folder / "expected.tsv"])
