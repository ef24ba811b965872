"""Accounts, their passwords and their sessions."""

from __future__ import annotations

import hashlib
import re
import secrets
import time
import unicodedata
from functools import cache
from sqlite3 import IntegrityError
from typing import NamedTuple

from argon2 import PasswordHasher
from argon2.exceptions import InvalidHashError, VerificationError

from lfg.web.database import Conflict, Database, Missing, Refused

LOCAL_USER = "(local)"
"""Owns the files of the one-person mode. It has no password, and nobody can take its name."""

SESSION_SECONDS = 14 * 24 * 3600
SHORTEST_PASSWORD = 8
LONGEST_PASSWORD = 256
_SESSIONS_KEPT = 20  # for each account
_NAME = re.compile(r"[A-Za-z0-9][A-Za-z0-9._-]{0,31}")
_HASHER = PasswordHasher(time_cost=2, memory_cost=19 * 1024, parallelism=1)
_ACCOUNTS = "SELECT id, name, password_hash FROM accounts"


class Account(NamedTuple):
    id: int
    name: str
    password_hash: str


def verify(account: Account | None, password: str) -> bool:
    """Whether this is the account's password. With no account the answer takes as long."""
    try:
        _HASHER.verify(account.password_hash if account else _decoy(), _normal(password))
    except (VerificationError, InvalidHashError):
        return False
    return account is not None


@cache
def _decoy() -> str:
    return _HASHER.hash(secrets.token_bytes())


def _normal(password: str) -> bytes:
    return unicodedata.normalize("NFC", password).encode(errors="surrogatepass")


def _hash(password: str) -> str:
    if not SHORTEST_PASSWORD <= len(password) <= LONGEST_PASSWORD:
        raise Refused(f"a password needs {SHORTEST_PASSWORD} to {LONGEST_PASSWORD} characters")
    return _HASHER.hash(_normal(password))


def _token_hash(token: str) -> bytes:
    return hashlib.sha256(token.encode()).digest()


class Accounts:
    """Nothing is cached, so what `lfg users` changes holds at once in a running server."""

    def __init__(self, database: Database) -> None:
        self._database = database

    def names(self) -> list[str]:
        with self._database.reading() as sql:
            rows = sql.execute(f"{_ACCOUNTS} WHERE password_hash NOT NULL ORDER BY name")
            return [name for _, name, _ in rows]

    def find(self, name: str) -> Account | None:
        """The account of this name, in any case."""
        if not _NAME.fullmatch(name):
            return None
        with self._database.reading() as sql:
            row = sql.execute(f"{_ACCOUNTS} WHERE name = ?", (name,)).fetchone()
        return Account(*row) if row else None

    def get(self, name: str) -> Account:
        account = self.find(name)
        if account is None:
            raise Missing(f"there is no account named {name}")
        return account

    def check_free(self, name: str) -> None:
        """Raise Refused or Conflict unless a new account can have this name."""
        if not _NAME.fullmatch(name):
            raise Refused(
                "a user name has 1 to 32 characters: a letter (a to z) or digit,"
                " then letters, digits, dots, hyphens and underscores"
            )
        if self.find(name):
            raise Conflict(f"the name {name} is taken")

    def add(self, name: str, password: str) -> Account:
        self.check_free(name)
        hashed = _hash(password)
        try:
            with self._database.writing() as sql:
                added = sql.execute("INSERT INTO accounts VALUES (NULL, ?, ?)", (name, hashed))
        except IntegrityError:
            raise Conflict(f"the name {name} was taken a moment ago") from None
        return Account(added.lastrowid or 0, name, hashed)

    def add_local_user(self) -> None:
        with self._database.writing() as sql:
            sql.execute("INSERT OR IGNORE INTO accounts (name) VALUES (?)", (LOCAL_USER,))

    def remove(self, name: str) -> None:
        """Remove an account with its files and sessions."""
        account = self.get(name)
        with self._database.writing() as sql:
            sql.execute("DELETE FROM accounts WHERE id = ?", (account.id,))

    def set_password(self, name: str, password: str) -> Account:
        """Change a password, and end the account's sessions."""
        account = self.get(name)._replace(password_hash=_hash(password))
        with self._database.writing() as sql:
            sql.execute(
                "UPDATE accounts SET password_hash = ? WHERE id = ?",
                (account.password_hash, account.id),
            )
            sql.execute("DELETE FROM sessions WHERE account = ?", (account.id,))
        return account

    def start_session(self, account: Account) -> str:
        """A new session's token. It is void if the password changed after `account` was read."""
        token, now = secrets.token_urlsafe(32), time.time()
        with self._database.writing() as sql:
            sql.execute(
                "INSERT INTO sessions SELECT ?, id, ? FROM accounts"
                " WHERE id = ? AND password_hash = ?",
                (_token_hash(token), now + SESSION_SECONDS, account.id, account.password_hash),
            )
            sql.execute(
                "DELETE FROM sessions WHERE expires < ? OR rowid IN (SELECT rowid FROM sessions"
                " WHERE account = ? ORDER BY expires DESC LIMIT -1 OFFSET ?)",
                (now, account.id, _SESSIONS_KEPT),
            )
        return token

    def in_session(self, token: str) -> Account | None:
        with self._database.reading() as sql:
            row = sql.execute(
                f"{_ACCOUNTS} JOIN sessions ON account = id WHERE token_hash = ? AND expires > ?",
                (_token_hash(token), time.time()),
            ).fetchone()
        return Account(*row) if row else None

    def end_session(self, token: str) -> None:
        with self._database.writing() as sql:
            sql.execute("DELETE FROM sessions WHERE token_hash = ?", (_token_hash(token),))

    def signup_is_open(self) -> bool:
        with self._database.reading() as sql:
            row = sql.execute("SELECT value FROM settings WHERE key = 'signup'").fetchone()
        return row is None or bool(row[0])

    def set_signup(self, is_open: bool) -> None:
        with self._database.writing() as sql:
            sql.execute("REPLACE INTO settings VALUES ('signup', ?)", (is_open,))

    def secret(self) -> bytes:
        """The key that signs tokens. It is kept, so that an open form outlasts a restart."""
        with self._database.writing() as sql:
            sql.execute(
                "INSERT OR IGNORE INTO settings VALUES ('secret', ?)", (secrets.token_bytes(),)
            )
            return bytes(
                sql.execute("SELECT value FROM settings WHERE key = 'secret'").fetchone()[0]
            )
