"""JSON, one line a sentence. The standard encoder recurses, so it only gets the leaves."""

from __future__ import annotations

import json
import re
from collections.abc import Iterator, Sequence

from lfg.export.selection import Selection, digits
from lfg.export.style import Style
from lfg.export.traversal import Structure, attributes, unattached
from lfg.solver.structures import Analysis, CStructure, Failure, FSet, Predicate

VERSION = 1

# Line separators would split the record for some readers, and lone surrogates have no UTF-8.
_UNSAFE = re.compile("[\x85\u2028\u2029\ud800-\udfff]")


class _Encoded(str):
    """Text that is already JSON."""


def write_analysis(analysis: Analysis, style: Style) -> str:
    """The object for one analysis."""
    fields: dict[str, object] = {
        "cstructure": analysis.cstructure,
        "fstructure": analysis.fstructure,
        "optimal": analysis.optimal,
        "marks": analysis.marks,
    }
    if others := unattached(analysis):
        fields["unattached"] = others
    return encode(fields, style)


def write_result(selection: Selection, style: Style) -> Iterator[str]:
    """The line for one sentence."""
    analyses = [_Encoded(write_analysis(analysis, style)) for analysis in selection]
    result, failure = selection.result, selection.failure
    fields = envelope(
        result.sentence, selection.status, result.count, failure, analyses, result.suboptimal
    )
    if selection.status == "parsed" and result.ungrammatical:
        fields["ungrammatical"] = True
    if result.guessed:
        fields["guessed"] = result.guessed
    yield encode(fields, style) + "\n"


def envelope(
    sentence: str,
    status: str,
    count: int | None,
    failure: Failure | None,
    analyses: Sequence[object],
    suboptimal: int | None = 0,
) -> dict[str, object]:
    """The fields that every formalism gives for a sentence. A limit leaves no counts."""
    counted = status != "limit"
    return {
        "version": VERSION,
        "sentence": sentence,
        "status": status,
        "count": count if counted else None,
        "suboptimal": suboptimal if counted else None,
        "failure": {"kind": failure.kind, "message": failure.message} if failure else None,
        "analyses": analyses,
    }


def encode(root: object, style: Style) -> str:
    """One line of JSON."""
    leaf = json.JSONEncoder(ensure_ascii=not style.unicode).encode
    seen: set[Structure] = set()
    pieces: list[str] = []
    stack = [root]
    while stack:
        item = _fields(stack.pop(), seen)
        if isinstance(item, _Encoded):
            pieces.append(item)
        elif isinstance(item, dict):
            pieces.append("{")
            stack.append(_Encoded("}"))
            for index, (key, value) in reversed(list(enumerate(item.items()))):
                stack += value, _Encoded(f"{', ' if index else ''}{leaf(key)}: ")
        elif isinstance(item, list | tuple):
            pieces.append("[")
            stack.append(_Encoded("]"))
            for index in reversed(range(len(item))):
                stack += item[index], _Encoded(", " if index else "")
        else:
            pieces.append(digits(item) if type(item) is int else leaf(item))
    return _UNSAFE.sub(lambda match: f"\\u{ord(match[0]):04x}", "".join(pieces))


def _fields(item: object, seen: set[Structure]) -> object:
    """One level of a node, a structure or a semantic form as a dict; anything else as it is."""
    fields: dict[str, object]
    if isinstance(item, CStructure):
        fields = {"category": item.category, "f": item.f}
        return fields | ({"children": item.children} if item.word is None else {"word": item.word})
    if isinstance(item, Predicate):
        fields = {"$pred": item.name, "$args": item.arguments, "$nonthematic": item.nonthematic}
        if item.embedded:
            fields["$embedded"] = dict(item.embedded)
        return fields
    if not isinstance(item, Structure):
        return item
    if item in seen:
        return {"$ref": item.id}
    seen.add(item)
    fields = {"$id": item.id}
    if isinstance(item, FSet):
        fields["$set"] = item.members
    return fields | dict(attributes(item))
