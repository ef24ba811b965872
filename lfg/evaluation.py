"""Executable f-structures: predicate names bound to Python functions."""

from __future__ import annotations

import inspect
from collections.abc import Callable, Mapping
from typing import Any, TypeVar

from lfg.errors import LFGError, LimitError
from lfg.solver.structures import Analysis, FSet, FStructure, Predicate, Value

__all__ = ["Interpreter"]

_Function = TypeVar("_Function", bound=Callable[..., Any])
_ADJUNCTS = ("ADJUNCT", "ADJUNCTS", "ADJ")


class Interpreter:
    """Evaluates an f-structure by calling the function that is bound to its predicate's name.

    The function gets the values of the thematic arguments, in the order of the semantic form.
    It may ask for more, by keyword-only parameters: `f` is its own f-structure, `adjuncts` the
    list of its adjuncts' values, and `evaluate` gives the value of any other structure.

    `default` serves the names that are not bound. `sets` gets the list of the values of a set's
    members, and gives the value of the set. Both may ask for the same keywords.
    """

    def __init__(
        self,
        functions: Mapping[str, Callable[..., Any]] | None = None,
        *,
        default: Callable[..., Any] | None = None,
        sets: Callable[..., Any] = list,
    ) -> None:
        self._functions = dict(functions or {})
        self._default = default
        self._sets = sets

    def bind(self, name: str, *names: str) -> Callable[[_Function], _Function]:
        """A decorator that binds these predicate names to a function."""
        if not all(isinstance(each, str) for each in (name, *names)):
            raise TypeError('bind takes predicate names, as in @interpreter.bind("see")')

        def decorate(function: _Function) -> _Function:
            self._functions.update(dict.fromkeys((name, *names), function))
            return function

        return decorate

    def evaluate(self, structure: Analysis | FStructure | FSet) -> Any:
        """The value of an f-structure, or of an analysis's. Shared parts are evaluated once."""
        if isinstance(structure, Analysis):
            structure = structure.fstructure
        try:
            return _Evaluation(self).value(structure)
        except RecursionError as error:
            raise LimitError("the evaluation is nested too deeply") from error


class _Evaluation:
    """One call of `evaluate`: the values found so far, and the structures that wait for one."""

    def __init__(self, interpreter: Interpreter) -> None:
        self._interpreter = interpreter
        self._values: dict[FStructure | FSet, Any] = {}
        self._waiting: list[FStructure | FSet] = []

    def value(self, item: Value) -> Any:
        if isinstance(item, str):
            return item
        if not isinstance(item, FStructure | FSet):
            raise TypeError(f"expected an f-structure or a set, not {type(item).__name__}")
        if item in self._waiting:
            cycle = " -> ".join(map(_name, [*self._waiting[self._waiting.index(item) :], item]))
            raise LFGError(f"the value of {_name(item)} depends on itself: {cycle}")
        if item not in self._values:
            self._waiting.append(item)
            try:
                self._values[item] = self._compute(item)
            finally:
                self._waiting.pop()
        return self._values[item]

    def _compute(self, f: FStructure | FSet) -> Any:
        if isinstance(f, FSet):
            members = [self._part(member, f) for member in f]
            return self._call(self._interpreter._sets, [members], f, _name(f))
        predicate = f.get("PRED")
        if not isinstance(predicate, Predicate):
            owner = f", a part of {_name(self._waiting[-2])}," if len(self._waiting) > 1 else ""
            raise LFGError(f"f{f.id}{owner} has no semantic form to evaluate")
        return self._apply(predicate, f)

    def _part(self, item: Value, f: FStructure | FSet) -> Any:
        """A semantic form that stands alone takes its arguments from the structure it is in."""
        return self._apply(item, f) if isinstance(item, Predicate) else self.value(item)

    def _apply(self, predicate: Predicate, f: FStructure | FSet) -> Any:
        function = self._interpreter._functions.get(predicate.name, self._interpreter._default)
        if function is None:
            raise LFGError(f"no function is bound to the predicate {predicate}")
        embedded = dict(predicate.embedded)
        arguments = []
        for slot in predicate.arguments:
            if slot in embedded:
                arguments.append(self._part(embedded[slot], f))
            else:
                arguments.append(None if slot == "NULL" else self._argument(predicate, slot, f))
        return self._call(function, arguments, f, str(predicate))

    def _argument(self, predicate: Predicate, path: str, f: FStructure | FSet) -> Any:
        def follow(item: Value, steps: list[str]) -> Any:
            if not steps:
                return self._part(item, f)
            if isinstance(item, FStructure | FSet) and steps[0] in item.attributes:
                return follow(item[steps[0]], steps[1:])
            if isinstance(item, FSet):  # the path distributes over the members
                values = [follow(member, steps) for member in item]
                return self._call(self._interpreter._sets, [values], item, _name(item))
            raise LFGError(f"{predicate} has no {path} to evaluate")

        return follow(f, path.split())

    def _adjuncts(self, f: FStructure | FSet) -> list[Any]:
        groups = [f[name] for name in _ADJUNCTS if name in f.attributes]
        return [
            self._part(adjunct, f)
            for group in groups
            for adjunct in (group if isinstance(group, FSet) else [group])
        ]

    def _call(
        self, function: Callable[..., Any], arguments: list[Any], f: FStructure | FSet, name: str
    ) -> Any:
        try:
            signature = inspect.signature(function)
        except ValueError:  # some built-in functions have none
            return function(*arguments)
        wanted = {key for key, p in signature.parameters.items() if p.kind is p.KEYWORD_ONLY}
        offered: dict[str, Any] = {"f": f, "evaluate": self.value, "adjuncts": None}
        keywords = {key: value for key, value in offered.items() if key in wanted}
        try:
            signature.bind(*arguments, **keywords)
        except TypeError as error:
            cause = f"cannot be called with {len(arguments)} argument(s): {error}"
            raise LFGError(f"the function for {name} {cause}") from None
        if "adjuncts" in keywords:
            keywords["adjuncts"] = self._adjuncts(f)
        return function(*arguments, **keywords)


def _name(f: FStructure | FSet) -> str:
    return f"the set f{f.id}" if isinstance(f, FSet) else str(f.get("PRED", f"f{f.id}"))
