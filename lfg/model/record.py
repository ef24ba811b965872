"""Frozen dataclasses that cost little to define.

`dataclass` compiles six methods for each frozen class as its module is imported, which for the
model's many classes is a large part of a short run. A record compiles a method when it is used.
"""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import MISSING, FrozenInstanceError, dataclass, field, fields
from typing import Any, TypeVar, dataclass_transform

_T = TypeVar("_T")


@dataclass_transform(frozen_default=True, eq_default=False, field_specifiers=(field,))
def unique_record(cls: type[_T]) -> type[_T]:
    """Like `dataclass(frozen=True, slots=True, eq=False)`: an instance equals only itself."""
    made: Any = dataclass(init=False, repr=False, eq=False, slots=True)(cls)
    made.__init__ = _Deferred(made, "__init__", _init_source)
    made.__setattr__ = made.__delattr__ = _refuse
    made.__setstate__ = _restore
    made.__repr__ = _show
    return made  # type: ignore[no-any-return]


@dataclass_transform(frozen_default=True, field_specifiers=(field,))
def record(cls: type[_T]) -> type[_T]:
    """Like `dataclass(frozen=True, slots=True)`, without `__post_init__` or `init=False`."""
    made: Any = unique_record(cls)
    made.__eq__ = _Deferred(made, "__eq__", _eq_source)
    made.__hash__ = _Deferred(made, "__hash__", _hash_source)
    return made  # type: ignore[no-any-return]


class _Deferred:
    """Stands for a method until its first use, then compiles it and takes itself away."""

    def __init__(self, cls: type, name: str, source: Callable[[Any, dict[str, Any]], str]) -> None:
        self.cls, self.name, self.source = cls, name, source

    def __get__(self, instance: object, owner: type | None = None) -> Any:
        scope: dict[str, Any] = {}
        exec(f"def {self.name}{self.source(self.cls, scope)}", scope)
        method = scope[self.name]
        method.__qualname__ = f"{self.cls.__qualname__}.{self.name}"
        setattr(self.cls, self.name, method)
        return method.__get__(instance, owner)


def _init_source(cls: Any, scope: dict[str, Any]) -> str:
    positional, keywords, body = ["self"], ["*"], []
    for each in fields(cls):
        name = parameter = value = each.name
        if each.default is not MISSING or each.default_factory is not MISSING:
            scope[f"_default_{name}"] = each.default
            parameter += f"=_default_{name}"
        if each.default_factory is not MISSING:
            scope[f"_make_{name}"] = each.default_factory
            value = f"_make_{name}() if {name} is _default_{name} else {name}"
        (keywords if each.kw_only else positional).append(parameter)
        scope[f"_set_{name}"] = getattr(cls, name).__set__
        body.append(f"_set_{name}(self, {value})")
    parameters = positional + keywords if len(keywords) > 1 else positional
    return f"({', '.join(parameters)}): {'; '.join(body) or 'pass'}"


def _eq_source(cls: Any, scope: dict[str, Any]) -> str:
    same = f"{_compared(cls, 'self')} == {_compared(cls, 'other')}"
    return f"(self, other): return {same} if other.__class__ is self.__class__ else NotImplemented"


def _hash_source(cls: Any, scope: dict[str, Any]) -> str:
    return f"(self): return hash({_compared(cls, 'self')})"


def _compared(cls: Any, instance: str) -> str:
    return "(" + "".join(f"{instance}.{each.name}," for each in fields(cls) if each.compare) + ")"


def _refuse(self: object, name: str, value: object = None) -> None:
    raise FrozenInstanceError(f"cannot change field {name!r}")


def _restore(self: object, state: tuple[None, dict[str, object]]) -> None:
    for name, value in state[1].items():
        object.__setattr__(self, name, value)


def _show(self: Any) -> str:
    shown = (f"{each.name}={getattr(self, each.name)!r}" for each in fields(self) if each.repr)
    return f"{type(self).__qualname__}({', '.join(shown)})"
