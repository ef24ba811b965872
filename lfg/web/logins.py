"""Checking passwords and making accounts, at a rate that neither guessing nor floods can use."""

from __future__ import annotations

import hmac
import math
import secrets
import threading
import time
from collections import OrderedDict, deque
from collections.abc import Hashable, Iterator
from contextlib import contextmanager

from lfg.errors import LFGError
from lfg.web.accounts import Account, Accounts, verify
from lfg.web.database import Refused

WINDOW = 300  # seconds over which the following are counted
FAILURES = 10  # for one name from one address
FAILURES_OF_NAME = 50  # from all addresses
FAILURES_OF_ADDRESS = 100  # for all names; past this, a name gets only FAILURES_WHEN_SUSPECT
FAILURES_WHEN_SUSPECT = 2
SIGNUPS = 60  # from one address
MOST_ACCOUNTS = 1000  # past which sign-up makes no more
HASHING = 2  # passwords being hashed at once
WAITING = 40  # requests hashing or waiting to
_KEYS_KEPT = 100_000


class Throttled(LFGError):
    """Too many attempts were made. `seconds` is how long to wait."""

    def __init__(self, cause: str, seconds: int) -> None:
        super().__init__(f"{cause}; try again in {seconds} s")
        self.seconds = seconds


class _Tally:
    """The times of recent events, by key."""

    def __init__(self) -> None:
        self._times: OrderedDict[Hashable, deque[float]] = OrderedDict()
        self._lock = threading.Lock()

    def add(self, key: Hashable) -> None:
        with self._lock:
            times = self._times.setdefault(key, deque(maxlen=FAILURES_OF_ADDRESS + SIGNUPS))
            times.append(time.monotonic())
            self._times.move_to_end(key)
            if len(self._times) > _KEYS_KEPT:
                self._times.popitem(last=False)

    def wait(self, key: Hashable, limit: int) -> int:
        """The seconds until fewer than `limit` events are recent."""
        with self._lock:
            times = self._times.get(key)
            if times is None or len(times) < limit:
                return 0
            return max(0, math.ceil(times[-limit] + WINDOW - time.monotonic()))


class Logins:
    """An address is never locked out as a whole, because a class may share one."""

    def __init__(self, accounts: Accounts) -> None:
        self._accounts = accounts
        self._tally = _Tally()
        self._hashing = threading.Semaphore(HASHING)
        self._waiting = threading.Semaphore(WAITING)
        self._key = secrets.token_bytes()
        self._verified: dict[int, bytes] = {}  # by account, to spare HTTP Basic the hashing

    def check(self, name: str, password: str, address: str, known: bool = False) -> Account | None:
        """The account, if this is its password.

        A `known` browser has logged in to it before, and others' failures do not count against it.
        """
        account = self._accounts.find(name)
        target = account or name[:64].lower()  # an account with a new password starts afresh
        # The throttle comes first, or remembered passwords could be guessed at full speed.
        self._throttle(target, address, known)
        if self._remembered(account, password):
            return account
        with self.turn():
            self._throttle(target, address, known)  # others may have failed meanwhile
            if self._remembered(account, password):
                return account
            if verify(account, password) and account:
                self._verified[account.id] = self._digest(account, password)
                return account
            shared = [("pair", target, address), ("name", target), ("address", address)]
            for key in [("known", target)] if known else shared:
                self._tally.add(key)
        return None

    def _throttle(self, target: Hashable, address: str, known: bool) -> None:
        wait = self._tally.wait
        if known:
            seconds = wait(("known", target), FAILURES)
        else:
            pair = ("pair", target, address)
            suspect = wait(("address", address), FAILURES_OF_ADDRESS)
            seconds = max(
                wait(pair, FAILURES),
                wait(("name", target), FAILURES_OF_NAME),
                min(suspect, wait(pair, FAILURES_WHEN_SUSPECT)),
            )
        if seconds:
            raise Throttled("too many wrong passwords were tried for this name", seconds)

    def _digest(self, account: Account, password: str) -> bytes:
        return hmac.digest(self._key, f"{account.password_hash} {password}".encode(), "sha256")

    def _remembered(self, account: Account | None, password: str) -> bool:
        return account is not None and hmac.compare_digest(
            self._verified.get(account.id, b""), self._digest(account, password)
        )

    def sign_up(self, name: str, password: str, address: str) -> Account:
        with self.turn():
            if seconds := self._tally.wait(("signup", address), SIGNUPS):
                raise Throttled("too many accounts were made from your address", seconds)
            if len(self._accounts.names()) >= MOST_ACCOUNTS:
                raise Refused("this server is full; ask whoever runs it for an account")
            account = self._accounts.add(name, password)
            self._tally.add(("signup", address))
        return account

    @contextmanager
    def turn(self) -> Iterator[None]:
        """Wait for a turn at hashing, which takes memory and time."""
        if not self._waiting.acquire(blocking=False):
            raise Throttled("too many people are logging in at once", 2)
        try:
            with self._hashing:
                yield
        finally:
            self._waiting.release()
