"""Analyses of awkward shapes, for the formats that draw."""

from lfg import Analysis, CStructure, FSet, FStructure, Predicate

SPECIAL = "a&b<c>\"d'#$%_{}~^\\|[],=--"


def tangle(text=SPECIAL):
    """Sharing, a cycle, sets, a set with attributes, an unattached structure and an empty node."""
    root, shared, group, member = FStructure(1), FStructure(2), FSet(3), FStructure(4)
    loose, blank, empty_set, bare = FStructure(5), FStructure(6), FSet(7), FStructure(8)
    root.attributes.update(PRED=Predicate("try", ("SUBJ", "XCOMP")), SUBJ=shared, XCOMP=group)
    shared.attributes.update({"PRED": Predicate(text), f"[{text}": text, "OWNER": root})
    group.members += member, f"*{text}", shared
    group.attributes.update(FORM="and", NONE=empty_set, BARE=bare)
    member.attributes.update(SUBJ=shared)
    loose.attributes.update(LOOSE="+")
    conjunct = CStructure("V'", 4, (CStructure("N_BASE", 2, word="it"), CStructure("e", 4)))
    daughters = (
        CStructure(text, 2, word=text),
        CStructure("VP[fin]", 3, (conjunct,)),
        CStructure("X", 5, word="x"),
        CStructure("PERIOD", 6, word="."),
    )
    structures = root, shared, group, member, loose, blank, empty_set, bare
    return Analysis(CStructure("S", 1, daughters), root, {item.id: item for item in structures})


def chain(depth):
    """A tree and an f-structure that are both `depth` deep."""
    structures = {f: FStructure(f) for f in range(1, depth + 1)}
    tree = CStructure("S", depth, word="w")
    for f in reversed(range(1, depth)):
        structures[f].attributes["COMP"] = structures[f + 1]
        tree = CStructure("S", f, (CStructure("V", f, word="w"), tree))
    return Analysis(tree, structures[1], structures)
