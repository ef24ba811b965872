"""Users' files. Every save is a revision, and a deleted file can be restored."""

from __future__ import annotations

import time
import unicodedata
from collections.abc import Mapping
from datetime import UTC, datetime
from sqlite3 import Connection
from typing import NamedTuple

from lfg.web.database import Conflict, Database, Missing, Refused
from lfg.web.settings import Quota, readable_size

__all__ = ["Conflict", "File", "FileInfo", "Missing", "Refused", "Store", "Usage", "check_name"]

NAME_LENGTH = 200  # bytes of UTF-8
_FORBIDDEN = '\\<>:"|?*'
_LEAST_CHARGE = 1000  # bytes for a revision, so that empty ones cannot fill the disk
_NAMES_REMEMBERED = 1000  # of files that are gone for good
_REVISIONS = "files JOIN revisions ON file = id WHERE account = ?"
_CURRENT = "live AND revision = latest"


class FileInfo(NamedTuple):
    name: str
    size: int
    revision: int
    saved: datetime


class File(NamedTuple):
    name: str
    content: bytes
    revision: int
    saved: datetime


class Usage(NamedTuple):
    """`size` is all the bytes charged; `history` is the part in earlier and deleted revisions."""

    files: int
    size: int
    history: int
    quota: Quota


class _Slot(NamedTuple):
    id: int
    latest: int
    live: bool


def check_name(name: str) -> None:
    """Raise Refused unless this is a relative path that is safe to show and to download."""
    parts = name.split("/")
    if not name:
        raise Refused("a file needs a name")
    for character in name:
        if character in _FORBIDDEN or not character.isprintable():
            shown = character if character.isprintable() else f"U+{ord(character):04X}"
            raise Refused(f"a file name cannot contain {shown}")
    if len(name.encode()) > NAME_LENGTH:
        raise Refused(f"a file name can be at most {NAME_LENGTH} bytes long")
    if any(part in ("", ".", "..") for part in parts):
        raise Refused(f"{name} is not a name such as my.gram or folder/my.gram")
    if any(part != part.strip() for part in parts):
        raise Refused("the name of a file or folder cannot begin or end with a space")
    if unicodedata.normalize("NFKC", parts[0]).casefold() == "bundled":
        raise Refused("the folder bundled/ is reserved for the files that come with lfg")


class Store:
    """Each method takes the name of an account, and reaches that account's files alone."""

    def __init__(self, database: Database, quota: Quota | None = None) -> None:
        self._database = database
        self.quota = quota or Quota()

    def files(self, user: str) -> list[FileInfo]:
        return self._list(user, _CURRENT)

    def deleted(self, user: str) -> list[FileInfo]:
        """The last revision of each deleted file."""
        last = "(SELECT max(revision) FROM revisions WHERE file = id)"
        return self._list(user, f"NOT live AND revision = {last}")

    def revisions(self, user: str, name: str) -> list[FileInfo]:
        """The revisions of a file, deleted or not, newest first."""
        found = self._list(user, "name = ?", name)
        if not found:
            raise _no_file(name)
        return found

    def _list(self, user: str, condition: str, *values: str) -> list[FileInfo]:
        with self._database.reading() as sql:
            rows = sql.execute(
                f"SELECT name, size, revision, saved FROM {_REVISIONS} AND {condition}"
                " ORDER BY name, revision DESC",
                (_account(sql, user), *values),
            ).fetchall()
        return [FileInfo(name, size, number, _moment(saved)) for name, size, number, saved in rows]

    def snapshot(self, user: str) -> dict[str, bytes]:
        """The content of every file, at one moment."""
        with self._database.reading() as sql:
            query = f"SELECT name, content FROM {_REVISIONS} AND {_CURRENT} ORDER BY name"
            return dict(sql.execute(query, (_account(sql, user),)))

    def read(self, user: str, name: str, revision: int | None = None) -> File:
        """A file as it is now, or any revision of it, even if it is deleted."""
        with self._database.reading() as sql:
            query = f"SELECT content, revision, saved FROM {_REVISIONS} AND name = ? AND "
            key = (_account(sql, user), name)
            if revision is None:
                row = sql.execute(query + _CURRENT, key).fetchone()
            else:  # as text, since the number may be too large for SQLite
                row = sql.execute(query + "revision = ?", (*key, str(revision))).fetchone()
        if row is None:
            raise _no_file(name) if revision is None else _no_file(f"{name}, revision {revision}")
        return File(name, row[0], row[1], _moment(row[2]))

    def usage(self, user: str) -> Usage:
        with self._database.reading() as sql:
            return self._usage(sql, _account(sql, user))

    def _usage(self, sql: Connection, account: int) -> Usage:
        charge = f"max(size, {_LEAST_CHARGE})"
        files, size, current = sql.execute(
            f"SELECT total({_CURRENT}), total({charge}), total({charge} * ({_CURRENT}))"
            f" FROM {_REVISIONS}",
            (account,),
        ).fetchone()
        return Usage(int(files), int(size), int(size - current), self.quota)

    def save(self, user: str, name: str, content: bytes, base: int | None) -> FileInfo:
        """Add a revision after revision `base`, or create the file if `base` is None."""
        with self._database.writing() as sql:
            account = _account(sql, user)
            saved = self._add(sql, account, name, content, base)
            self._check_room(sql, account, created=base is None)
        return saved

    def save_all(self, user: str, contents: Mapping[str, bytes]) -> list[FileInfo]:
        """Create all of the files or none."""
        if len(contents) > self.quota.files:
            raise self._too_many()
        with self._database.writing() as sql:
            account = _account(sql, user)
            saved = [self._add(sql, account, *file, None) for file in contents.items()]
            self._check_room(sql, account, created=True)
        return saved

    def restore(self, user: str, name: str, revision: int, base: int | None) -> FileInfo:
        """Save an earlier revision again. For a deleted file `base` is None."""
        return self.save(user, name, self.read(user, name, revision).content, base)

    def _add(
        self, sql: Connection, account: int, name: str, content: bytes, base: int | None
    ) -> FileInfo:
        check_name(name)
        if len(content) > self.quota.file_size:
            limit = readable_size(self.quota.file_size)
            raise Refused(f"{name} is larger than the limit of {limit} for one file")
        slot = _claim(sql, account, name) if base is None else _live(sql, account, name)
        if slot is None:
            raise Conflict(f"{name} was deleted or renamed after you opened it")
        if base not in (None, slot.latest):
            raise Conflict(f"{name} was saved elsewhere after you opened it")
        revision, now = slot.latest + 1, time.time()
        sql.execute(
            "INSERT INTO revisions VALUES (?, ?, ?, ?, ?)",
            (slot.id, revision, now, len(content), content),
        )
        sql.execute("UPDATE files SET latest = ?, live = 1 WHERE id = ?", (revision, slot.id))
        return FileInfo(name, len(content), revision, _moment(now))

    def _check_room(self, sql: Connection, account: int, created: bool) -> None:
        usage = self._usage(sql, account)
        if created and usage.files > self.quota.files:
            raise self._too_many()
        if usage.size > self.quota.account_size:
            raise Refused(
                f"this would pass the limit of {readable_size(self.quota.account_size)} for an"
                " account; to make room, discard earlier revisions and deleted files on the"
                " account page, /account"
            )

    def _too_many(self) -> Refused:
        return Refused(f"an account can hold at most {self.quota.files} files")

    def rename(self, user: str, old: str, new: str) -> None:
        """Move a file with its revisions, which follow those of a deleted file of that name."""
        check_name(new)
        with self._database.writing() as sql:
            account = _account(sql, user)
            source = _take_away(sql, account, old)
            if old == new:
                sql.execute("UPDATE files SET live = 1 WHERE id = ?", (source.id,))
                return
            target = _claim(sql, account, new)
            (first,) = sql.execute(
                "SELECT min(revision) FROM revisions WHERE file = ?", (source.id,)
            ).fetchone()
            shift = max(0, target.latest + 1 - first)
            sql.execute(
                "UPDATE revisions SET file = ?, revision = revision + ? WHERE file = ?",
                (target.id, shift, source.id),
            )
            sql.execute(
                "UPDATE files SET latest = ?, live = 1 WHERE id = ?",
                (source.latest + shift, target.id),
            )
            _forget_old_names(sql, account)

    def delete(self, user: str, name: str) -> None:
        with self._database.writing() as sql:
            _take_away(sql, _account(sql, user), name)

    def discard_history(self, user: str) -> None:
        """Free the space of earlier revisions and deleted files, for good."""
        with self._database.writing() as sql:
            account = _account(sql, user)
            sql.execute(
                "DELETE FROM revisions WHERE rowid IN"
                f" (SELECT revisions.rowid FROM {_REVISIONS} AND NOT ({_CURRENT}))",
                (account,),
            )
            _forget_old_names(sql, account)


def _account(sql: Connection, user: str) -> int:
    row = sql.execute("SELECT id FROM accounts WHERE name = ?", (user,)).fetchone()
    if row is None:
        raise Missing(f"there is no account named {user}")
    return int(row[0])


def _slot(sql: Connection, account: int, name: str) -> _Slot | None:
    query = "SELECT id, latest, live FROM files WHERE account = ? AND name = ?"
    row = sql.execute(query, (account, name)).fetchone()
    return _Slot(*row) if row else None


def _live(sql: Connection, account: int, name: str) -> _Slot | None:
    slot = _slot(sql, account, name)
    return slot if slot and slot.live else None


def _take_away(sql: Connection, account: int, name: str) -> _Slot:
    slot = _live(sql, account, name)
    if slot is None:
        raise _no_file(name)
    sql.execute("UPDATE files SET live = 0 WHERE id = ?", (slot.id,))
    return slot


def _claim(sql: Connection, account: int, name: str) -> _Slot:
    """The row for a name that no file or folder has."""
    names = sql.execute("SELECT name FROM files WHERE account = ? AND live", (account,))
    for (other,) in names.fetchall():
        if other == name or name.startswith(other + "/"):
            raise Conflict(f"there is already a file named {other}")
        if other.startswith(name + "/"):
            raise Conflict(f"there is already a folder named {name}")
    if slot := _slot(sql, account, name):
        return slot
    added = sql.execute("INSERT INTO files VALUES (NULL, ?, ?, 0, 0)", (account, name))
    return _Slot(added.lastrowid or 0, 0, False)


def _forget_old_names(sql: Connection, account: int) -> None:
    sql.execute(
        "DELETE FROM files WHERE id IN (SELECT id FROM files WHERE account = ? AND NOT EXISTS"
        " (SELECT 1 FROM revisions WHERE file = id) ORDER BY id DESC LIMIT -1 OFFSET ?)",
        (account, _NAMES_REMEMBERED),
    )


def _no_file(name: str) -> Missing:
    return Missing(f"you have no file {name}")


def _moment(seconds: float) -> datetime:
    return datetime.fromtimestamp(seconds, UTC)
