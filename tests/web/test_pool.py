"""Jobs in worker processes: their answers, their limits, and fairness between owners."""

import json
import os
import select
import signal
import subprocess
import sys
import threading
import time
from concurrent.futures import ThreadPoolExecutor, as_completed

import pytest

import lfg
from lfg.web.jobs import Check, Explain, Export, RunSuite, View
from lfg.web.pool import MOST_WAITING, Busy, Pool

RULES = b's -> n (up = dn) | m (up = dn); lexicon "words.lex";'
FILES = {
    "g.gram": RULES,
    "words.lex": b"cat n (pred = 'cat'); fish n (pred = 'fish'); fish m (pred = 'angle');",
    "suite.txt": b"cat\n*cat cat\ndog\n",
}
CAT = Export("g.gram", (), "cat")
BACKTRACKING = FILES | {"words.lex": b"unknown: \"(a+)+b\" n (pred = '%stem');"}
STUCK = Export("g.gram", (), "a" * 60)
linux = pytest.mark.skipif(sys.platform != "linux", reason="needs Linux")


@pytest.fixture(scope="module")
def pool():
    pool = Pool(workers=3, seconds=30)
    yield pool
    pool.close()


@pytest.fixture
def make_pool():
    pools = []
    yield lambda **options: pools.append(Pool(**options)) or pools[-1]
    for pool in pools:
        pool.close()


def status(pool, owner="ann", files=FILES, job=CAT):
    return json.loads(pool.run(owner, files, job))["status"]


class Watched(dict):
    """Files that tell when a worker has read one, and can keep it waiting."""

    def __init__(self, files, held=False):
        super().__init__(files)
        self.asked, self.touched, self.release = set(), threading.Event(), threading.Event()
        if not held:
            self.release.set()

    def __getitem__(self, name):
        self.asked.add(name)
        self.touched.set()
        assert self.release.wait(30)
        return super().__getitem__(name)


def test_a_bundled_grammar_answers_as_on_the_disk(pool):
    answer = pool.run("ann", {}, Export("spanish", (), "Juan ve a María"))
    assert answer == lfg.export.to_json(lfg.load("spanish").parse("Juan ve a María")) + "\n"


def test_a_view_steps_through_the_analyses(pool):
    first, last = (pool.run("ann", FILES, View("g.gram", (), "fish", i)) for i in (0, 9))
    assert (first.status, first.count, first.index, last.index) == ("parsed", 2, 0, 1)
    assert {"angle" in view.matrix_svg.lower() for view in (first, last)} == {True, False}
    assert "PRED" in first.text and "<svg" in first.tree_svg and first.explanation.findings
    failed = pool.run("ann", FILES, View("g.gram", (), "dog"))
    assert (failed.status, failed.explanation.findings[0].kind) == ("rejected", "unknown-word")


def test_the_other_jobs(pool):
    assert pool.run("ann", FILES, Explain("g.gram", (), "fish"))["count"] == 2
    assert pool.run("ann", FILES, Export("g.gram", (), "fish", "svg", index=1)).startswith("<svg")
    problems = pool.run("ann", FILES | {"g.gram": RULES + b"\ns -> q;"}, Check("g.gram"))
    assert (problems[0].file, problems[0].line) == ("g.gram", 2)
    report = pool.run("ann", FILES, RunSuite("g.gram"))
    rows = [(row.line, row.sentence, row.passed) for row in report.rows]
    assert rows == [(1, "cat", True), (2, "*cat cat", True), (3, "dog", False)]
    assert report.summary == "3 sentences: 2 passed, 1 failed."


@pytest.mark.parametrize(
    ("change", "message"),
    [
        ({"format": "pdf"}, "no format pdf"),
        ({"index": 1}, "no analysis number 2"),
        ({"index": -1}, "no analysis number 0"),
        ({"limit": -1}, "0 or more"),
        ({"start": "zz"}, "no category zz"),
        ({"grammar": "h.gram"}, "h.gram: no such file"),
        ({"grammar": "g\0"}, "no such file"),
    ],
)
def test_a_wrong_call_is_an_error(pool, change, message):
    with pytest.raises(lfg.LFGError, match=message):
        pool.run("ann", FILES, CAT._replace(**change))


def test_owners_and_versions_do_not_mix_and_only_needed_files_travel(pool):
    files = Watched(FILES)
    assert status(pool, "ann", files) == status(pool, "ann", files) == "parsed"
    assert files.asked == {"g.gram", "words.lex"}
    with pytest.raises(lfg.GrammarError, match="no such file"):
        status(pool, "bob", {})
    assert status(pool, "ann", FILES | {"words.lex": b"dog n (pred = 'dog');"}) == "rejected"


def test_a_worker_does_not_read_the_disk(pool, tmp_path):
    (tmp_path / "canary.lex").write_bytes(FILES["words.lex"])
    grammar = RULES.replace(b"words.lex", bytes(tmp_path / "canary.lex"))
    with pytest.raises(lfg.GrammarError, match="there is no file"):
        status(pool, files={"g.gram": grammar})


def test_a_long_parse_gets_the_status_limit(make_pool):
    files = {"g.gram": b's -> s s | n; lexicon "words.lex";', "words.lex": b"cat n (a = b);"}
    pool = make_pool(seconds=0.3)
    answer = json.loads(pool.run("ann", files, Export("g.gram", (), "cat " * 600)))
    assert (answer["status"], answer["count"]) == ("limit", None)
    assert "0.3 s" in answer["failure"]["message"]


def test_work_that_never_looks_at_the_clock_is_stopped(make_pool):
    pool = make_pool(workers=1, seconds=0.3)
    with pytest.raises(lfg.LimitError, match=r"time limit of 0\.3 s"):
        pool.run("ann", BACKTRACKING, STUCK)
    assert status(pool) == "parsed"


@linux
def test_loading_is_held_to_the_memory_limit(make_pool):
    pool = make_pool(workers=1, seconds=60, megabytes=20)
    with pytest.raises(lfg.LimitError, match="20 MB"):
        pool.run("ann", FILES | {"words.lex": b" " * 2**26}, CAT)
    assert status(pool) == "parsed"


def test_an_answer_has_a_largest_size(pool):
    files = FILES | {"words.lex": b"cat n (a = %s);" % (b"x" * 2**20)}
    files["g.gram"] = b's -> w w w w w; w -> n | m; m -> n; lexicon "words.lex";'
    with pytest.raises(lfg.LimitError, match="larger than the limit of 16 MB"):
        pool.run("ann", files, Export("g.gram", (), "cat " * 5, limit=None))


def test_a_dead_worker_is_reported_and_replaced(make_pool):
    pool, files = make_pool(workers=1, seconds=30), Watched(BACKTRACKING)
    with ThreadPoolExecutor() as threads:
        stuck = threads.submit(pool.run, "ann", files, STUCK)
        assert files.touched.wait(30)
        pool._lanes[0]._process.kill()
        with pytest.raises(lfg.LimitError, match="died"):
            stuck.result()
    assert status(pool) == "parsed"


def test_one_owners_many_requests_take_one_worker_and_few_threads(make_pool):
    pool, files = make_pool(workers=2, seconds=30, patience=30), Watched(FILES, held=True)
    with ThreadPoolExecutor(MOST_WAITING + 4) as threads:
        jobs = [threads.submit(status, pool, "ann", files) for _ in range(MOST_WAITING + 4)]
        finished = as_completed(jobs, timeout=30)
        assert all(isinstance(next(finished).exception(), Busy) for _ in range(3))
        assert status(pool, "bob") == "parsed"
        files.release.set()
        assert [job.result() for job in finished] == ["parsed"] * (MOST_WAITING + 1)


@linux
def test_a_long_job_loses_priority_and_its_worker_does_not(make_pool):
    pool, files = make_pool(workers=1, seconds=30), Watched(BACKTRACKING)
    usual = os.getpriority(os.PRIO_PROCESS, 0)
    with ThreadPoolExecutor() as threads:
        stuck = threads.submit(pool.run, "ann", files, STUCK)
        assert files.touched.wait(30)
        worker = pool._lanes[0]._process.pid
        (job,) = {int(task) for task in os.listdir(f"/proc/{worker}/task")} - {worker}
        while os.getpriority(os.PRIO_PROCESS, job) == usual:
            assert not stuck.done()
            time.sleep(0.05)
        assert os.getpriority(os.PRIO_PROCESS, job) > usual
        assert os.getpriority(os.PRIO_PROCESS, worker) == usual
        pool.close()


def test_nobody_waits_for_ever(make_pool):
    pool, files = make_pool(workers=1, seconds=30, patience=0.05), Watched(BACKTRACKING)
    with ThreadPoolExecutor() as threads:
        stuck = threads.submit(pool.run, "ann", files, STUCK)
        assert files.touched.wait(30)
        for owner, message in [("ann", "still running"), ("bob", "server is busy")]:
            with pytest.raises(Busy, match=message):
                status(pool, owner)
        pool.close()
        assert "stopping" in str(stuck.exception())


def test_workers_need_no_fork(make_pool):
    assert status(make_pool(workers=1, fork=False)) == "parsed"


SERVER = f"""
import threading, time
from lfg.web.jobs import Export
from lfg.web.pool import Pool
pool = Pool(workers=1, seconds=600, fork=False)
pool.run("ann", {BACKTRACKING}, {CAT})
threading.Timer(0.2, lambda: print(pool._lanes[0]._process.pid, flush=True)).start()
pool.run("ann", {BACKTRACKING}, {STUCK})
"""


@linux
def test_a_stuck_worker_dies_with_a_killed_server():
    with subprocess.Popen([sys.executable, "-c", SERVER], stdout=subprocess.PIPE) as server:
        worker = int(server.stdout.readline())
        server.kill()
        ended, _, _ = select.select([server.stdout], [], [], 20)  # the worker has this pipe too
        if not ended:
            os.kill(worker, signal.SIGKILL)
        assert ended
