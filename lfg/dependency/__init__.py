"""Dependency grammars as programs, after Obrębski's "Dependency grammars as Haskell programs".

A grammar file is Python code, and loading it runs it.
"""

from lfg.dependency.grammar import Grammar, load
from lfg.dependency.navigation import (
    dp,
    dp_by,
    dpr,
    hd,
    hd_by,
    hdless,
    hdr,
    ldp,
    ldp_by,
    ldpr,
    lhd,
    lhd_by,
    lhdr,
    lng,
    preds,
    rdp,
    rdp_by,
    rdpr,
    rhd,
    rhd_by,
    rhdr,
    rng,
    root,
    subtree,
    succs,
    visible,
)  # fmt: skip
from lfg.dependency.parser import Result
from lfg.dependency.parses import Node, Parse
from lfg.dependency.relations import Relation, clo, lm, mclo, mrclo, pure, rclo, rm
from lfg.dependency.rules import Rule, WordClass, category, left, right

__all__ = [
    "Grammar", "Node", "Parse", "Relation", "Result", "Rule", "WordClass", "category", "clo",
    "dp", "dp_by", "dpr", "hd", "hd_by", "hdless", "hdr", "ldp", "ldp_by", "ldpr", "left", "lhd",
    "lhd_by", "lhdr", "lm", "lng", "load", "mclo", "mrclo", "preds", "pure", "rclo", "rdp",
    "rdp_by", "rdpr", "rhd", "rhd_by", "rhdr", "right", "rm", "rng", "root", "subtree", "succs",
    "visible",
]  # fmt: skip
