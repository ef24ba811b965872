"""The finished structures of an analysis, as users and exports see them."""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from typing import Any


@dataclass(frozen=True, slots=True)
class Predicate:
    """A semantic form. Each argument is a function such as `SUBJ` or `OBL OBJ`, or `NULL`.

    An argument that is no function reads `ARG2`, say, and `embedded` has its value.
    `instance` tells two uses of one word apart. `token` is the index of the word that gave it.
    """

    name: str
    arguments: tuple[str, ...] = ()
    nonthematic: tuple[str, ...] = ()
    instance: int = 0
    token: int | None = None
    embedded: tuple[tuple[str, Value], ...] = ()

    def __str__(self) -> str:
        embedded = {slot: value for slot, value in self.embedded if isinstance(value, Predicate)}
        inside = ", ".join(str(embedded.get(slot, slot)).strip("'") for slot in self.arguments)
        brackets = f"<{inside}>" if self.arguments or self.nonthematic else ""
        return f"'{self.name}{brackets}{', '.join(self.nonthematic)}'"


class FStructure(Mapping[str, Any]):
    """An attribute-value matrix. A value is a string, a Predicate, an FStructure or an FSet.

    Structures may be shared and cyclic, so they compare by identity.
    """

    __slots__ = ("attributes", "id")

    def __init__(self, id: int) -> None:
        self.id = id
        self.attributes: dict[str, Value] = {}

    def __getitem__(self, attribute: str) -> Any:
        return self.attributes[attribute]

    def __iter__(self) -> Iterator[str]:
        return iter(self.attributes)

    def __len__(self) -> int:
        return len(self.attributes)

    def __eq__(self, other: object) -> bool:
        return self is other

    def __hash__(self) -> int:
        return id(self)

    def __repr__(self) -> str:
        return f"<FStructure {self.id}: {' '.join(self.attributes)}>"


class FSet:
    """A set of adjuncts or conjuncts. Iterate for its members, index for its own attributes."""

    __slots__ = ("attributes", "id", "members")

    def __init__(self, id: int) -> None:
        self.id = id
        self.attributes: dict[str, Value] = {}
        self.members: list[Value] = []

    def __getitem__(self, attribute: str) -> Any:
        return self.attributes[attribute]

    def get(self, attribute: str, default: Any = None) -> Any:
        """The value of one of the set's own attributes, or `default`."""
        return self.attributes.get(attribute, default)

    def __iter__(self) -> Iterator[Any]:
        return iter(self.members)

    def __len__(self) -> int:
        return len(self.members)

    def __repr__(self) -> str:
        return f"<FSet {self.id}: {len(self.members)} members>"


Value = str | Predicate | FStructure | FSet


@dataclass(frozen=True, slots=True, eq=False, repr=False)
class CStructure:
    """A node of the tree: a phrase with `children`, or a category with its `word`.

    `f` is the id of the node's f-structure. It covers the tokens `span[0]` up to `span[1]`.
    """

    category: str
    f: int
    children: tuple[CStructure, ...] = ()
    word: str | None = None
    span: tuple[int, int] = (0, 0)

    def __repr__(self) -> str:
        return f"<CStructure {self.category} over tokens {self.span[0]} to {self.span[1]}>"


@dataclass(frozen=True, slots=True, eq=False)
class Analysis:
    """One solution: a tree, its f-structure and its optimality marks.

    `structures` maps each id to its structure, those not attached to the root included.
    """

    cstructure: CStructure
    fstructure: FStructure | FSet
    structures: Mapping[int, FStructure | FSet]
    marks: tuple[str, ...] = ()
    optimal: bool = True


@dataclass(frozen=True, slots=True)
class Failure:
    """Why a sentence has no analysis.

    The kinds are `unknown-word`, `no-tree`, `clash`, `constraint`, `incomplete`, `incoherent`
    and `limit`.
    """

    kind: str
    message: str

    def __str__(self) -> str:
        return f"{self.kind}: {self.message}"
