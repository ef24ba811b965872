"""Small grammars for tests, and the checks that several test files share."""

import tempfile
from collections import Counter
from pathlib import Path

import lfg
from lfg.limits import Budget
from lfg.solver.readout import read_out


def grammar(rules, lexicon=""):
    """A grammar from the text of its two files."""
    with tempfile.TemporaryDirectory() as folder:
        Path(folder, "test.gram").write_text(rules, encoding="utf-8")
        Path(folder, "test.lex").write_text(lexicon, encoding="utf-8")
        return lfg.load(Path(folder, "test.gram"), [Path(folder, "test.lex")])


def shape(value, seen=None):
    """An f-structure as nested tuples that ignore ids but show sharing."""
    seen = {} if seen is None else seen
    if not isinstance(value, lfg.FStructure | lfg.FSet):
        return str(value)
    if value in seen:
        return seen[value]
    seen[value] = len(seen)
    attributes = tuple((a, shape(value.attributes[a], seen)) for a in sorted(value.attributes))
    members = tuple(shape(m, seen) for m in value) if isinstance(value, lfg.FSet) else None
    return attributes, members


def bracketed(node):
    return f"({node.category} {node.word or ' '.join(map(bracketed, node.children))})"


def agree_with_reference(loaded, sentence, start=None):
    """Check the packed counts and analyses against the pipeline run on every tree."""
    result = loaded.parse(sentence, start=start)
    engine = loaded._engine
    found = engine.every_tree(loaded._lookup.lattice(sentence), start, Budget())
    best = min((weight for weight, _ in found), default=0)
    expected = [read_out(s, engine.declarations, weight == best) for weight, s in found]
    optimal = sum(analysis.optimal for analysis in expected)
    assert (result.count, result.suboptimal) == (optimal, len(expected) - optimal)
    analyses = list(result)
    assert [a.optimal for a in analyses] == [True] * optimal + [False] * result.suboptimal

    def tally(items):
        return Counter((bracketed(a.cstructure), shape(a.fstructure), a.optimal) for a in items)

    assert tally(analyses) == tally(expected)
    return result
