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
