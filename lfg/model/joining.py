"""Tokens that stand for several words: contractions, and hosts with their clitics."""

from __future__ import annotations

from typing import NamedTuple

from lfg.model.record import record, unique_record
from lfg.model.schemata import Schema
from lfg.model.spelling import SpellingRule


@unique_record
class Role:
    """Which entries may serve a part of a token, and what being joined adds to them."""

    categories: frozenset[str] = frozenset()
    """With none, every category may."""
    schemata: tuple[Schema, ...] = ()


class Part(NamedTuple):
    """One of the words that a token stands for."""

    form: str
    role: Role


class Contraction(NamedTuple):
    """A form, in normal spelling, that stands for several words."""

    form: str
    parts: tuple[Part, ...]


@record
class Clitics:
    """Words that are written as one with their host."""

    before: tuple[str, ...]
    after: tuple[str, ...]
    role: Role
    host: Role
    link: str = ""
    """What is written between the parts."""
    rules: tuple[SpellingRule, ...] = ()
    """From the written parts to the listed ones. Each may apply or not."""
