"""The batch runner, with tasks that show where and when they ran."""

import itertools
import multiprocessing
import os
import time
from pathlib import Path

import pytest
from workbench.batch_tasks import Probe

import lfg
from lfg.workbench import backlog, processes
from lfg.workbench.batch import batch
from lfg.workbench.parcel import Parcel
from lfg.workbench.sentences import count_sentences, read_sentences
from lfg.workbench.tasks import Parsing, Source

EXAMPLES = Path(__file__).resolve().parents[2] / "examples"
FIGURE6 = Source(str(EXAMPLES / "figure6.gram"), (str(EXAMPLES / "figure6.lex"),))


def answers(task, items, warn=pytest.fail, **options):
    with batch(FIGURE6, task, items, warn=warn, **options) as found:
        return [list(answer) for answer in found]


@pytest.mark.parametrize("fork", [True, False])
def test_processes_give_the_same_answers(monkeypatch, fork):
    if not fork:
        monkeypatch.setattr(processes, "_can_fork", lambda: False)
    words = ["John", "sees", "Mary", "x"]
    sentences = [" ".join(each) for each in itertools.product(words, repeat=3)] * 3
    others = set(multiprocessing.active_children())
    assert answers(Parsing(), sentences, jobs=2) == answers(Parsing(), sentences)
    assert set(multiprocessing.active_children()) <= others


def test_a_death_costs_only_the_item_that_kills_twice(tmp_path):
    items = [*range(100), f"die once {tmp_path / 'flag'}", *range(100), "die", *range(100)]
    expected = [["abandoned"] if item == "die" else [item] for item in items]
    assert answers(Probe(), items, jobs=2) == expected
    assert (tmp_path / "flag").exists()


def test_slow_items_after_quick_ones_are_shared():
    found = answers(Probe(), [*range(1500), *["slow pid"] * 6, *range(400)], jobs=2)
    pids = {pid for [pid] in found[1500:1506]}
    assert len(pids - {os.getpid()}) == 2


@pytest.mark.parametrize("jobs", [1, 2])
def test_endless_input_is_read_only_a_little_ahead(jobs):
    items = itertools.count()
    with batch(FIGURE6, Probe(), items, warn=pytest.fail, jobs=jobs) as found:
        assert [list(each) for each in itertools.islice(found, 3000)] == [[n] for n in range(3000)]
        time.sleep(0.1)
        assert next(items) <= 3001 + jobs * backlog._AHEAD


def test_answers_come_though_none_may_be_held(monkeypatch):
    monkeypatch.setattr(backlog, "_MOST_HELD", 0)
    assert answers(Probe(), range(500), jobs=2) == [[n] for n in range(500)]


@pytest.mark.parametrize("jobs", [1, 2])
@pytest.mark.parametrize("in_input", [True, False])
def test_an_error_comes_after_the_answers_before_it(jobs, in_input):
    def items():
        yield from range(50)
        if in_input:
            raise lfg.LFGError("fault")
        yield from ["raise", 1]

    seen = []
    with (
        pytest.raises(lfg.LFGError, match="fault"),
        batch(FIGURE6, Probe(), items(), warn=pytest.fail, jobs=jobs) as found,
    ):
        for answer in found:
            seen += answer
    assert seen == list(range(50))


def test_a_warning_that_each_worker_meets_is_given_once():
    warnings = []
    found = answers(Probe(), ["slow pid warn"] * 4, warn=warnings.append, jobs=2)
    assert (len({pid for [pid] in found}), warnings) == (2, ["g.lex:1: odd"])


def test_an_abandoned_sentence_is_a_limit():
    [piece] = Parsing("json").abandon("a b", "it died")
    assert '"status": "limit", "count": null, "suboptimal": null' in piece.text
    assert "it died" in "".join(piece.text for piece in Parsing().abandon("a b", "it died"))


def test_a_parcel_holds_the_files_of_other_folders():
    grammar, _ = Parcel.pack(Source("spanish"), lfg.load("spanish")).load()
    assert grammar.parse("Los gatos ladran.").count == 1


def test_a_parcel_refuses_an_absolute_include_that_the_worker_lacks(tmp_path):
    (tmp_path / "part.gram").write_text("s -> w (up = dn)")
    (tmp_path / "g.gram").write_text(f'include "{tmp_path.as_posix()}/part.gram";')
    source = Source(str(tmp_path / "g.gram"))
    parcel = Parcel.pack(source, source.load())
    (tmp_path / "part.gram").write_text("s -> v (up = dn)")
    with pytest.raises(lfg.LFGError, match="read other files"):
        parcel.load()
    (tmp_path / "part.gram").unlink()
    with pytest.raises(lfg.LFGError, match="relative paths"):
        parcel.load()


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-be", "cp1252"])
@pytest.mark.parametrize("end", ["\n", "\r\n", "\r"])
def test_files_in_any_common_encoding(tmp_path, encoding, end):
    file = tmp_path / "in.txt"
    file.write_bytes(end.join(["el\u00a0niño", " ", "“sí”"] * 2000).encode(encoding))
    assert list(read_sentences(str(file))) == ["el niño", "“sí”"] * 2000
    assert count_sentences(str(file)) == 4000


def test_a_file_is_read_as_far_as_it_is_text(tmp_path):
    (tmp_path / "in.txt").write_bytes(b"one sentence\n\x01\x02\n")
    sentences = read_sentences(str(tmp_path / "in.txt"))
    assert next(sentences) == "one sentence"
    with pytest.raises(lfg.GrammarError, match=r"in\.txt:2: this is not a text file"):
        next(sentences)
