"""From the JSON that `lfg parse -f json` prints back to structures."""

from __future__ import annotations

import json
from collections.abc import Mapping
from typing import Any

from lfg.errors import LFGError
from lfg.export.decoding import decode
from lfg.export.jsonl import VERSION
from lfg.export.stored import StoredResult
from lfg.export.surface import is_morpheme
from lfg.export.traversal import Structure
from lfg.solver.structures import Analysis, CStructure, Failure, FSet, FStructure, Predicate, Value

_REQUIRED: Any = object()
_NULL = type(None)
_KINDS = {
    dict: "an object",
    list: "a list",
    str: "a string",
    int: "an integer",
    float: "a fraction",
    bool: "true or false",
    _NULL: "null",
}


def read(source: str | bytes | Mapping[str, Any]) -> StoredResult | Analysis:
    """A sentence's result or a single analysis, from its text or its decoded object."""
    data = _check(_decoded(source), "the input", dict)
    if "version" in data or "analyses" in data:
        return _result(data)
    if "cstructure" in data or "fstructure" in data:
        return _AnalysisReader("the analysis").read(data)
    raise _fault('the object has neither "analyses", as a sentence does, nor "fstructure"')


def _decoded(source: object) -> object:
    try:
        if isinstance(source, bytes):
            source = source.decode(json.detect_encoding(source))
        return decode(source.removeprefix("\ufeff")) if isinstance(source, str) else source
    except UnicodeDecodeError as error:
        raise _fault(f"byte {error.start} is not valid {error.encoding}") from None
    except json.JSONDecodeError as error:
        cause = "more follows; read one line at a time" if error.msg == "Extra data" else error.msg
        raise _fault(f"line {error.lineno}, column {error.colno}: {cause}") from None


def _result(data: dict[str, Any]) -> StoredResult:
    where = "the sentence"
    version = _field(data, "version", where, int)
    if version > VERSION:
        raise _fault(f"its version is newer than {VERSION}, the last this lfg reads; upgrade lfg")
    if version < 1:
        raise _fault("versions start at 1")
    status = _field(data, "status", where, str)
    if status not in ("parsed", "rejected", "limit"):
        raise _fault(f'"status" is "{status}", not "parsed", "rejected" or "limit"')
    kind = _NULL if status == "limit" else int
    count, suboptimal = (_field(data, key, where, kind) for key in ("count", "suboptimal"))
    if min(count or 0, suboptimal or 0) < 0:
        raise _fault('"count" and "suboptimal" cannot be negative')
    failure = _field(data, "failure", where, _NULL if status == "parsed" else dict)
    if failure is not None:
        failure = Failure(*(_field(failure, k, "the failure", str) for k in ("kind", "message")))
    analyses = tuple(
        _AnalysisReader(f"analysis {number}").read(analysis)
        for number, analysis in enumerate(_field(data, "analyses", where, list), 1)
    )
    return StoredResult(
        _field(data, "sentence", where, str),
        status,
        count,
        suboptimal,
        analyses,
        failure,
        _field(data, "ungrammatical", where, bool, False),
        _strings(data, "guessed", where),
    )


class _AnalysisReader:
    """Makes all the structures before it fills any, so a `$ref` may precede its `$id`."""

    def __init__(self, where: str) -> None:
        self.where = where
        self.structures: dict[int, Structure] = {}
        self.forms: dict[int, Predicate] = {}

    def read(self, data: Any) -> Analysis:
        where = self.where
        _check(data, where, dict)
        roots = [_field(data, "fstructure", where, dict)]
        roots += _field(data, "unattached", where, list, [])
        self.build(roots)
        root, *others = map(self.value, roots)
        if not isinstance(root, Structure) or not all(isinstance(s, Structure) for s in others):
            raise _fault(f'"fstructure" and "unattached" of {where} must hold f-structures or sets')
        return Analysis(
            self.tree(_field(data, "cstructure", where, dict)),
            root,
            dict(sorted(self.structures.items())),
            _strings(data, "marks", where),
            _field(data, "optimal", where, bool, True),
        )

    def build(self, roots: list[Any]) -> None:
        pending = [(root, f"an f-structure of {self.where}") for root in roots]
        structures, forms = [], []
        for data, where in pending:
            if isinstance(data, str):
                continue
            if not isinstance(data, dict):
                raise _fault(f"{where} must be a string or an object, not {_kind(data)}")
            if "$ref" in data:
                _field(data, "$ref", where, int)
            elif "$pred" in data:
                forms.append((data, where))
                for slot, value in _field(data, "$embedded", where, dict, {}).items():
                    pending.append((value, f'"{slot}" of a semantic form in {self.where}'))
            else:
                number = _field(data, "$id", where, int)
                if number in self.structures:
                    raise _fault(f'two structures of {self.where} have the "$id" {number}')
                self.structures[number] = (FSet if "$set" in data else FStructure)(number)
                structures.append(data)
                where = f"structure {number} in {self.where}"
                members = _field(data, "$set", where, list, [])
                pending += [(member, f"a member of {where}") for member in members]
                pending += [(value, f'"{key}" of {where}') for key, value in _attributes(data)]
        for instance, (data, where) in reversed(list(enumerate(forms, 1))):
            self.forms[id(data)] = Predicate(
                _field(data, "$pred", where, str),
                _strings(data, "$args", where),
                _strings(data, "$nonthematic", where),
                instance,
                None,
                tuple((slot, self.value(v)) for slot, v in data.get("$embedded", {}).items()),
            )
        for data in structures:
            structure = self.structures[data["$id"]]
            structure.attributes.update((key, self.value(v)) for key, v in _attributes(data))
            if isinstance(structure, FSet):
                structure.members += map(self.value, data["$set"])

    def value(self, data: Any) -> Value:
        if isinstance(data, str):
            return data
        if "$ref" in data:
            return self.structure(data["$ref"], '"$ref"')
        return self.forms[id(data)] if "$pred" in data else self.structures[data["$id"]]

    def structure(self, number: int, field: str) -> Structure:
        if number not in self.structures:
            raise _fault(f'{field} is {number}, but no structure of {self.where} has that "$id"')
        return self.structures[number]

    def tree(self, root: dict[str, Any]) -> CStructure:
        """JSON has no spans, so each word counts as a token."""
        where = f"a tree node of {self.where}"
        built: list[CStructure] = []
        stack: list[tuple[Any, int | None, bool]] = [(root, None, True)]
        tokens, in_word = 0, False
        while stack:
            data, start, first = stack.pop()
            category = _field(_check(data, where, dict), "category", where, str)
            f = self.structure(_field(data, "f", where, int), f'"f" of the node {category}').id
            if ("word" in data) == ("children" in data):
                raise _fault(f'the node {category} of {self.where} needs "word" or "children"')
            if "word" in data:
                word = _field(data, "word", where, str)
                morpheme = is_morpheme(CStructure(category, f))
                tokens += first or not (morpheme and in_word)
                in_word = morpheme
                built.append(CStructure(category, f, (), word, (tokens - 1, tokens)))
            elif start is None:
                stack.append((data, len(built), first))
                daughters = list(enumerate(_field(data, "children", where, list)))
                stack += [(child, None, not place) for place, child in reversed(daughters)]
            else:
                children = tuple(built[start:])
                span = children[0].span[0] if children else tokens, tokens
                built[start:] = [CStructure(category, f, children, None, span)]
        return built[0]


def _attributes(data: dict[str, Any]) -> list[tuple[str, Any]]:
    return [(key, value) for key, value in data.items() if not str(key).startswith("$")]


def _field(data: dict[str, Any], key: str, where: str, kind: type, default: Any = _REQUIRED) -> Any:
    if key in data:
        return _check(data[key], f'"{key}" of {where}', kind)
    if default is _REQUIRED:
        raise _fault(f'{where} has no "{key}"')
    return default


def _strings(data: dict[str, Any], key: str, where: str) -> tuple[str, ...]:
    items = _field(data, key, where, list, [])
    return tuple(_check(item, f'each of "{key}" of {where}', str) for item in items)


def _check(value: Any, what: str, kind: type) -> Any:
    if not isinstance(value, kind) or (kind is int and isinstance(value, bool)):
        raise _fault(f"{what} must be {_KINDS[kind]}, not {_kind(value)}")
    return value


def _kind(value: object) -> str:
    return _KINDS.get(type(value), f"a Python {type(value).__name__}")


def _fault(cause: str) -> LFGError:
    return LFGError(f"cannot read the JSON: {cause}")
