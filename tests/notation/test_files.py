import unicodedata

import pytest

from lfg.errors import GrammarError
from lfg.files import read_text
from lfg.notation.tables import lalr_parser


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-be", "cp1252"])
@pytest.mark.parametrize("end", ["\n", "\r\n", "\r"])
def test_encodings_and_line_ends(tmp_path, encoding, end):
    (tmp_path / "a").write_bytes(f"niño\u00a0n{end}‘x’".encode(encoding))
    assert read_text(tmp_path / "a") == "niño n\n‘x’"


def test_accents_are_composed(tmp_path):
    (tmp_path / "a").write_bytes(unicodedata.normalize("NFD", "él").encode())
    assert read_text(tmp_path / "a") == "\u00e9l"


@pytest.mark.parametrize("name, cause", [("b", "not a text"), ("c", "no such"), ("", "folder")])
def test_unreadable_files(tmp_path, name, cause):
    (tmp_path / "b").write_bytes(bytes(range(256)))
    with pytest.raises(GrammarError, match=cause):
        read_text(tmp_path / name)


def test_tables_are_cached_and_a_bad_cache_is_harmless(tmp_path, monkeypatch):
    def parses():
        return lalr_parser.__wrapped__("start: A\nA: /a/").parse("a").children == ["a"]

    monkeypatch.setenv("XDG_CACHE_HOME", str(tmp_path))
    assert parses()
    (tables,) = (tmp_path / "lfg").iterdir()
    written = tables.stat().st_ino
    assert parses() and tables.stat().st_ino == written
    tables.write_bytes(tables.read_bytes()[:100])
    assert parses() and tables.stat().st_size > 100
    monkeypatch.setenv("XDG_CACHE_HOME", str(tables))
    assert parses()
