"""The whole of a grammar."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import field

from lfg.errors import GrammarError
from lfg.model.features import Feature
from lfg.model.lexicon import Lexicon
from lfg.model.morphology import Morphology
from lfg.model.ranking import Ranking
from lfg.model.record import unique_record
from lfg.model.rules import Rule
from lfg.model.schemata import Schema
from lfg.model.templates import Template
from lfg.model.writing import Writing


@unique_record
class GrammarModel:
    """Rules, lexicon and declarations. Where notations differ in meaning, a field says which."""

    rules: tuple[Rule, ...]
    lexicon: Lexicon
    start: str
    lexical_categories: frozenset[str]
    """Every category that an entry may have. Read only when a rule matches any category."""
    start_schemata: tuple[Schema, ...] = ()
    """Schemata on `dn` that hold of the root, when it has the start category."""
    fallback_start: str | None = None
    """The start category of a second try, made when the first finds nothing."""
    governable: tuple[str, ...] = ()
    """Python regular expressions, each for the whole name of a governable function."""
    semantic_functions: frozenset[str] = frozenset()
    """Attributes whose value, or each of whose members, needs a PRED."""
    nondistributive: frozenset[str] = frozenset()
    ranking: Ranking = Ranking()
    empty_constituents: bool = True
    """Whether a constituent may cover no words."""
    repeatable_categories: bool = False
    """Whether a category may recur over the same words, so long as its features differ."""
    inert: frozenset[str] = frozenset()
    """Attributes of a constituent that play no part in whether an analysis succeeds."""
    spaced_tokens: bool = False
    """Whether a sentence that is all known words, when cut at its spaces, is taken just so."""
    morphology: Morphology = field(default_factory=Morphology)
    literal_tokens: bool = False
    """Whether tokens are taken as XLE takes them: only the first word is tried in lower case,
    and only if it is unknown as written; a final stop needs an entry and a rule like any word."""
    templates: Mapping[str, Template] = field(default_factory=dict)
    features: Mapping[str, Feature] = field(default_factory=dict)
    """The declared attributes. Empty if the grammar declares none."""
    all_features_declared: bool = False
    """Whether a grammar that declares any attribute must declare them all."""
    writing: Writing = field(default_factory=Writing)
    files: tuple[str, ...] = ()
    """Every file that was read."""
    warnings: list[GrammarError] = field(default_factory=list)
    """Faults that did not stop the load. It grows as entries are expanded on first use."""
