"""Templates. Readers expand every call, so no rule or entry in the model holds one."""

from __future__ import annotations

from lfg.model.designators import Designator
from lfg.model.location import NOWHERE, Location
from lfg.model.record import record
from lfg.model.regular import Regular
from lfg.model.schemata import Schema

Argument = Designator | tuple[Schema, ...] | Regular
"""What a parameter may stand for: a value, schemata, or a piece of a rule or path."""


@record
class Template:
    """A named list of schemata, as written: its body may hold calls and parameters.

    A parameter is any symbol with its name: an atom, an attribute, a predicate or a mark.
    As a whole schema it is the Existential of an atom.
    """

    name: str
    parameters: tuple[str, ...]
    body: tuple[Schema, ...]
    origin: Location = NOWHERE


@record
class TemplateCall(Schema):
    """`@name(arguments)`."""

    name: str
    arguments: tuple[Argument, ...] = ()


@record
class Rewrite(Schema):
    """A lexical rule, `source --> target`, over the schemata conjoined with it."""

    source: Designator
    target: Designator
