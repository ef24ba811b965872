"""The CoNLL-U file format, whatever the dependencies come from."""

from __future__ import annotations

import re
from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field


@dataclass
class Row:
    """A word numbered from 1, or with a range as `id` a multiword token. The root's head is 0."""

    id: int | tuple[int, int]
    form: str
    lemma: str = ""
    upos: str = ""
    xpos: str = ""
    feats: Mapping[str, str] = field(default_factory=dict)
    head: int | None = None
    deprel: str = ""
    deps: Iterable[tuple[int, str]] = ()
    misc: Mapping[str, str] = field(default_factory=dict)


def write_sentence(rows: Iterable[Row], comments: Mapping[str, str]) -> str:
    """The comments and the rows, without the blank line that must follow them."""
    lines = [f"# {key} = {' '.join(value.split())}".rstrip() for key, value in comments.items()]
    return "\n".join([*lines, *map(_line, rows)])


def _line(row: Row) -> str:
    columns = (
        str(row.id) if isinstance(row.id, int) else f"{row.id[0]}-{row.id[1]}",
        " ".join(row.form.split()),
        " ".join(row.lemma.split()),
        _name(row.upos),
        "_".join(row.xpos.split()),
        _pairs(row.feats),
        "" if row.head is None else str(row.head),
        _relation(row.deprel),
        "|".join(f"{head}:{_relation(relation)}" for head, relation in sorted(set(row.deps))),
        _pairs(row.misc),
    )
    return "\t".join(column or "_" for column in columns)


def _pairs(pairs: Mapping[str, str]) -> str:
    keys = sorted(pairs, key=str.lower)
    return "|".join(f"{_name(key) or '_'}={_name(pairs[key]) or '_'}" for key in keys)


def _relation(text: str) -> str:
    return ":".join(filter(None, _name(text).split(":")))


def _name(text: str) -> str:
    """The format has no escapes, so its separators become underscores."""
    return re.sub(r"[\s|=]", "_", text)
