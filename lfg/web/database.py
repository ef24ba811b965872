"""The SQLite file of a data folder: its schema, its version and its transactions."""

from __future__ import annotations

import os
import sqlite3
import threading
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

from lfg.errors import LFGError

FILE_NAME = "lfg.sqlite3"
APPLICATION_ID = 0x4C464721  # "LFG!"

MIGRATIONS: list[tuple[str, ...]] = [
    (
        "CREATE TABLE settings (key TEXT PRIMARY KEY, value NOT NULL)",
        """CREATE TABLE accounts (
            id INTEGER PRIMARY KEY AUTOINCREMENT,
            name TEXT NOT NULL UNIQUE COLLATE NOCASE,
            password_hash TEXT)""",
        """CREATE TABLE sessions (
            token_hash BLOB PRIMARY KEY,
            account INTEGER NOT NULL REFERENCES accounts ON DELETE CASCADE,
            expires REAL NOT NULL)""",
        # A row outlives its file, so that a name never has the same revision number twice.
        """CREATE TABLE files (
            id INTEGER PRIMARY KEY,
            account INTEGER NOT NULL REFERENCES accounts ON DELETE CASCADE,
            name TEXT NOT NULL,
            latest INTEGER NOT NULL,
            live INTEGER NOT NULL,
            UNIQUE (account, name))""",
        """CREATE TABLE revisions (
            file INTEGER NOT NULL REFERENCES files ON DELETE CASCADE,
            revision INTEGER NOT NULL,
            saved REAL NOT NULL,
            size INTEGER NOT NULL,
            content BLOB NOT NULL,
            PRIMARY KEY (file, revision))""",
    ),
]
"""The statements at index N take the schema from version N to N + 1. Only ever append."""


class Missing(LFGError):
    """There is no such file, revision or account."""


class Conflict(LFGError):
    """The name is taken, or the file has changed since it was read."""


class Refused(LFGError):
    """A name is not allowed, or a limit would be passed."""


class Unavailable(Refused):
    """The database cannot be used."""


class Database:
    """One connection, which threads take turns at. Other processes may have the file open too."""

    def __init__(self, folder: Path) -> None:
        self.path = folder / FILE_NAME
        self._lock = threading.Lock()
        try:
            folder.mkdir(mode=0o700, parents=True, exist_ok=True)
            if not self.path.exists():  # SQLite gives its journal the same mode
                os.close(os.open(self.path, os.O_CREAT | os.O_WRONLY, 0o600))
            self._connection = sqlite3.connect(
                self.path, timeout=10, isolation_level=None, check_same_thread=False
            )
        except (OSError, sqlite3.Error) as error:
            cause = "it is a file" if folder.is_file() else getattr(error, "strerror", error)
            raise Unavailable(f"{folder}: cannot keep data in this folder: {cause}") from None
        try:
            self._prepare()
        except (sqlite3.Error, Unavailable) as error:
            self.close()
            raise Unavailable(f"{self.path}: {error}; the file was left as it is") from None

    def _prepare(self) -> None:
        with self.reading():
            self._version()
            if self._connection.execute("PRAGMA quick_check(1)").fetchone() != ("ok",):
                raise Unavailable("the database is damaged, and needs restoring from a backup")
        for pragma in ("journal_mode = WAL", "synchronous = FULL", "foreign_keys = ON"):
            self._connection.execute(f"PRAGMA {pragma}")
        with self.writing() as sql:
            for version in range(self._version(), len(MIGRATIONS)):
                for statement in MIGRATIONS[version]:
                    sql.execute(statement)
                sql.execute(f"PRAGMA application_id = {APPLICATION_ID}")
                sql.execute(f"PRAGMA user_version = {version + 1}")

    def _version(self) -> int:
        application, version, tables = self._connection.execute(
            "SELECT application_id, user_version, (SELECT count(*) FROM sqlite_master)"
            " FROM pragma_application_id, pragma_user_version"
        ).fetchone()
        if (application or version or tables) and (application != APPLICATION_ID or version < 1):
            raise Unavailable("this is not a database of lfg")
        if version > len(MIGRATIONS):
            raise Unavailable(
                f"the schema version is {version}, and this lfg reads up to {len(MIGRATIONS)},"
                " so a newer lfg is needed"
            )
        return int(version)

    @contextmanager
    def reading(self) -> Iterator[sqlite3.Connection]:
        """A consistent view of the data."""
        with self._transaction("BEGIN"):
            yield self._connection

    @contextmanager
    def writing(self) -> Iterator[sqlite3.Connection]:
        """Changes that are all on disk when the block ends, or else all undone."""
        with self._transaction("BEGIN IMMEDIATE"):
            yield self._connection

    @contextmanager
    def _transaction(self, begin: str) -> Iterator[None]:
        with self._lock:
            try:
                with self._connection:
                    self._connection.execute(begin)
                    yield
            except sqlite3.OperationalError as error:
                raise Unavailable(f"the database cannot be used ({error})") from error
            except sqlite3.DatabaseError as error:
                if type(error) is not sqlite3.DatabaseError:  # a subclass is a fault of ours
                    raise
                raise Unavailable(f"the database is damaged ({error})") from error

    def close(self) -> None:
        with self._lock:
            self._connection.close()
