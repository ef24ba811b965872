"""Templates. Readers expand every call, so no rule or entry in the model holds one."""

from __future__ import annotations

from dataclasses import dataclass

from lfg.model.location import NOWHERE, Location
from lfg.model.schemata import Schema


@dataclass(frozen=True, slots=True)
class Template:
    """A named list of schemata, as written: its body may hold calls and parameters."""

    name: str
    parameters: tuple[str, ...]
    body: tuple[Schema, ...]
    origin: Location = NOWHERE
