"""A file's revisions, and the differences between two texts."""

from __future__ import annotations

from difflib import unified_diff
from itertools import islice

from flask import Blueprint, render_template, request

from lfg.web.context import store, user
from lfg.web.pages.files import refused
from lfg.web.pages.inventory import inventory
from lfg.web.store import Missing

blueprint = Blueprint("history", __name__)
blueprint.register_error_handler(Missing, refused)

_KINDS = {"+": "added", "-": "removed", "@": "hunk", " ": "same"}
_CONTEXT = 3
_MAX_LINES = 3000  # difflib is quadratic, and this runs outside the workers


def difference(old: str | None, new: str | None) -> list[tuple[str, str]] | None:
    """The kind and the text of each line of a diff, or None if the texts cannot be compared."""
    if old is None or new is None:
        return None
    before, after = (text.removesuffix("\n").split("\n") if text else [] for text in (old, new))
    head = max(0, _shared(before, after) - _CONTEXT)
    before, after = before[head:], after[head:]
    tail = max(0, _shared(before[::-1], after[::-1]) - _CONTEXT)
    before, after = before[: len(before) - tail], after[: len(after) - tail]
    if len(before) * len(after) > _MAX_LINES**2:
        return None
    rows = []
    for line in islice(unified_diff(before, after, n=_CONTEXT, lineterm=""), 2, None):
        if line[0] == "@":
            start = int(line.split("+")[1].split()[0].partition(",")[0])
            rows.append(("hunk", f"From line {max(1, head + start)}"))
        else:
            rows.append((_KINDS[line[0]], f"{line[0]} {line[1:]}"))
    return rows


def _shared(one: list[str], other: list[str]) -> int:
    """How many lines are the same at the start."""
    unequal = (i for i, (a, b) in enumerate(zip(one, other, strict=False)) if a != b)
    return next(unequal, min(len(one), len(other)))


@blueprint.get("/files/history/<path:name>")
def history(name: str) -> str:
    """The revisions, and what the chosen one changed."""
    latest = store().read(user(), name)
    chosen = store().read(user(), name, request.args.get("revision", type=int))
    revisions = sorted(store().revisions(user(), name), key=lambda info: -info.revision)
    earlier = next((info.revision for info in revisions if info.revision < chosen.revision), None)
    before = b"" if earlier is None else store().read(user(), name, earlier).content
    return render_template(
        "history.html",
        name=name,
        revisions=revisions,
        latest=latest,
        chosen=chosen,
        earlier=earlier,
        changes=difference(inventory().text(name, before), inventory().text(name, chosen.content)),
    )
