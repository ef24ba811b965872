"""What a view can reach while it answers a request."""

from __future__ import annotations

import hmac
from typing import TypeVar, cast

from flask import current_app, g

from lfg import bundled
from lfg.web.accounts import LOCAL_USER, Account, Accounts
from lfg.web.database import Database
from lfg.web.jobs import Job, RunSuite
from lfg.web.logins import Logins
from lfg.web.pool import Pool
from lfg.web.settings import Settings
from lfg.web.store import Store

T = TypeVar("T")


class Services:
    """The parts of a server that outlast a request."""

    def __init__(self, settings: Settings, pool: Pool | None = None) -> None:
        self.settings = settings
        self.database = Database(settings.data)
        self.accounts = Accounts(self.database)
        self.logins = Logins(self.accounts)
        self.store = Store(self.database, settings.quota)
        self.bundled = frozenset(bundled.names())
        self._secret = self.accounts.secret()
        if not settings.multi_user:
            self.accounts.add_local_user()
        self._owns_pool = pool is None
        self.pool = pool or Pool(
            workers=settings.workers, seconds=settings.seconds, megabytes=settings.megabytes
        )

    def sign(self, *parts: object) -> str:
        """A token for these values that only this server can make."""
        return hmac.new(self._secret, ascii(parts).encode(), "sha256").hexdigest()

    def close(self) -> None:
        if self._owns_pool:
            self.pool.close()
        self.database.close()


def services() -> Services:
    return cast(Services, current_app.extensions["lfg"])


def store() -> Store:
    return services().store


def pool() -> Pool:
    return services().pool


def account() -> Account | None:
    """Who is logged in. In the one-person mode nobody is."""
    return cast(Account | None, g.get("account"))


def user() -> str:
    """The name of the account whose files this request may reach."""
    if not services().settings.multi_user:
        return LOCAL_USER
    return cast(Account, g.account).name


def run(job: Job[T]) -> T:
    """Do a job in a worker process that sees the user's files and the bundled ones."""
    bundled_only = job.grammar in services().bundled and not job.lexicons
    files = {} if bundled_only and not isinstance(job, RunSuite) else store().snapshot(user())
    return pool().run(user(), files, job)
