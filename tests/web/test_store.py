"""Revisions, limits and the database file."""

import sqlite3
import stat
from concurrent.futures import ThreadPoolExecutor
from contextlib import closing, suppress

import pytest

from lfg.web import database as schema
from lfg.web.accounts import LOCAL_USER as ME
from lfg.web.accounts import Accounts
from lfg.web.database import Database, Unavailable
from lfg.web.settings import Quota
from lfg.web.store import Conflict, Missing, Refused, Store


@pytest.fixture
def database(tmp_path):
    with closing(Database(tmp_path / "data")) as opened:
        Accounts(opened).add_local_user()
        yield opened


@pytest.fixture
def store(database):
    return Store(database, Quota(file_size=5000, account_size=12_000, files=3))


def history(store, name):
    return [store.read(ME, name, info.revision).content for info in store.revisions(ME, name)]


def test_every_save_is_a_revision_that_can_be_restored(store):
    store.save(ME, "a/ñ.gram", b"\xff\x00\r\n", None)
    store.save(ME, "a/ñ.gram", b"two", 1)
    assert store.restore(ME, "a/ñ.gram", 1, 2).revision == 3
    assert history(store, "a/ñ.gram") == [b"\xff\x00\r\n", b"two", b"\xff\x00\r\n"]
    for revision in (0, 4, 10**30):
        with pytest.raises(Missing):
            store.read(ME, "a/ñ.gram", revision)


def test_of_saves_from_one_base_only_one_wins(store):
    store.save(ME, "a", b"", None)

    def attempt(number):
        with suppress(Conflict):
            store.save(ME, "a", b"%d" % number, 1)
            return b"%d" % number

    with ThreadPoolExecutor(8) as threads:
        winners = list(filter(None, threads.map(attempt, range(8))))
    assert winners == [store.read(ME, "a").content]


def test_a_deleted_file_can_be_restored(store):
    store.save(ME, "a", b"one", None)
    store.delete(ME, "a")
    assert store.snapshot(ME) == {}
    with pytest.raises(Conflict, match="deleted"):
        store.save(ME, "a", b"stale", 1)
    (gone,) = store.deleted(ME)
    store.restore(ME, gone.name, gone.revision, None)
    assert (store.snapshot(ME), store.deleted(ME)) == ({"a": b"one"}, [])


def test_renaming_keeps_both_histories(store):
    store.save_all(ME, {"a": b"a1", "b": b"b1"})
    store.save(ME, "a", b"a2", 1)
    with pytest.raises(Conflict):
        store.rename(ME, "a", "b")
    store.delete(ME, "b")
    store.rename(ME, "a", "b")
    store.rename(ME, "b", "b")
    assert history(store, "b") == [b"a2", b"a1", b"b1"]
    assert (store.snapshot(ME), store.deleted(ME)) == ({"b": b"a2"}, [])


@pytest.mark.parametrize("renamed", [True, False])
def test_a_stale_tab_cannot_overwrite_a_new_file_of_the_same_name(store, renamed):
    store.save(ME, "a", b"old", None)
    store.rename(ME, "a", "b") if renamed else store.delete(ME, "a")
    store.discard_history(ME)
    store.save(ME, "a", b"new", None)
    with pytest.raises(Conflict):
        store.save(ME, "a", b"stale", 1)


def test_save_all_is_all_or_nothing(store):
    store.save(ME, "d/b", b"", None)
    for clash in ("d/b", "d", "d/b/c"):
        with pytest.raises(Conflict):
            store.save_all(ME, {"a": b"", clash: b""})
    assert list(store.snapshot(ME)) == ["d/b"]


def test_bad_names_are_refused(store):
    store.save(ME, "ok", b"", None)
    paths = ["", "/a", "../a", "a/./b", "a//b", "a/", "a\\b", "C:a", "bundled/a", "Bundled"]
    for name in [*paths, " a", "a\n", "a\0", "a\u202e", "\ud800", "<b>", "x" * 201]:
        with pytest.raises(Refused):
            store.save(ME, name, b"", None)
        with pytest.raises(Refused):
            store.rename(ME, "ok", name)


def test_limits_and_the_way_to_make_room(store):
    with pytest.raises(Refused, match="5 kB for one file"):
        store.save(ME, "a", bytes(5001), None)
    store.save_all(ME, {"a": bytes(5000), "b": b"", "c": b""})
    with pytest.raises(Refused, match="at most 3 files"):
        store.save(ME, "d", b"", None)
    store.save(ME, "a", b"x" * 5000, 1)
    with pytest.raises(Refused, match="12 kB for an account; to make room"):
        store.save(ME, "b", b"", 1)
    store.delete(ME, "c")
    assert store.usage(ME)[:3] == (2, 12_000, 6000)
    store.discard_history(ME)
    assert store.usage(ME)[:3] == (2, 6000, 0)
    store.save(ME, "b", b"room", 1)
    assert store.snapshot(ME) == {"a": b"x" * 5000, "b": b"room"}


def test_a_full_disk_refuses_the_save_and_loses_nothing(database):
    store = Store(database)
    store.save(ME, "a", b"kept", None)
    with database.reading() as sql:
        sql.execute("PRAGMA max_page_count = 1")
    with pytest.raises(Refused, match="full"):
        store.save(ME, "a", bytes(100_000), 1)
    assert history(store, "a") == [b"kept"]


def test_the_data_is_private_and_synced(database):
    folder = database.path.parent
    assert stat.S_IMODE(folder.stat().st_mode) == 0o700
    assert {stat.S_IMODE(path.stat().st_mode) for path in folder.iterdir()} == {0o600}
    with database.reading() as sql:
        assert sql.execute("PRAGMA synchronous").fetchone() == (2,)


@pytest.mark.parametrize(
    "spoil, message",
    [
        ("PRAGMA user_version = 99", "schema version is 99"),
        ("PRAGMA application_id = 0", "not a database of lfg"),
        (lambda data: b"a letter to a friend" * 50, "not a database"),
        (lambda data: data[: len(data) // 2], "damaged"),
        (lambda data: data[:-4096] + b"\xff" * 4096, "damaged"),
    ],
)
def test_a_newer_foreign_or_damaged_file_is_refused_untouched(database, spoil, message):
    database.close()
    if callable(spoil):
        database.path.write_bytes(spoil(database.path.read_bytes()))
    else:
        with closing(sqlite3.connect(database.path)) as sql:
            sql.execute(spoil)
    before = database.path.read_bytes()
    with pytest.raises(Unavailable, match=f"lfg.sqlite3: .*{message}"):
        Database(database.path.parent)
    assert database.path.read_bytes() == before


def test_a_migration_runs_whole_or_not_at_all(database, store, monkeypatch):
    store.save(ME, "a", b"kept", None)
    known, step = schema.MIGRATIONS, "CREATE TABLE notes (text)"
    monkeypatch.setattr(schema, "MIGRATIONS", [*known, (step, "NOT SQL")])
    with pytest.raises(Unavailable):
        Database(database.path.parent)
    monkeypatch.setattr(schema, "MIGRATIONS", [*known, (step,)])
    with closing(Database(database.path.parent)) as newer:
        assert Store(newer).snapshot(ME) == {"a": b"kept"}
        with newer.reading() as sql:
            assert sql.execute("PRAGMA user_version").fetchone() == (len(known) + 1,)
