"""Each bundled grammar against its own suite."""

from functools import cache
from itertools import islice

import pytest

import lfg
from lfg import bundled
from lfg.solver.structures import FSet, Predicate
from lfg.workbench.suites import read_suite

COMPARED = 20  # analyses of a sentence


def shape(value, above=()):
    """An f-structure unfolded, without its ids or the order of its members."""
    if isinstance(value, str):
        return value
    if isinstance(value, Predicate):
        return str(value), value.token
    if value in above:
        return above.index(value)
    above = (*above, value)
    members = value.members if isinstance(value, FSet) else ()
    return (
        frozenset((name, shape(inner, above)) for name, inner in value.attributes.items()),
        frozenset(shape(member, above) for member in members),
    )


def doubles(result):
    first = {}
    for number, analysis in enumerate(islice(result, COMPARED), 1):
        earlier = first.setdefault(shape(analysis.fstructure), number)
        if earlier != number:
            return [f"analyses {earlier} and {number} have the same f-structure"]
    return []


@cache
def results(name):
    grammar = lfg.load(name)
    cases = read_suite(bundled.locate(name).with_name("suite.txt"))
    assert {case.good for case in cases} == {True, False}
    return [(case, grammar.parse(case.sentence, timeout=30)) for case in cases]


def report(name, faults_of):
    lines = [
        "\n    ".join([f"{case.line}: {'' if case.good else '*'}{case.sentence}", *faults])
        for case, result in results(name)
        if (faults := list(faults_of(case, result)))
    ]
    if lines:
        heading = f"grammars/{name}/suite.txt: {len(lines)} of {len(results(name))} sentences fail"
        pytest.fail("\n".join([heading, *lines]), pytrace=False)


@pytest.mark.parametrize("name", bundled.names())
def test_judgements_and_checks_hold(name):
    report(name, lambda case, result: case.faults(result))


@pytest.mark.parametrize("name", bundled.names())
def test_no_sentence_is_rejected_for_an_unknown_word(name):
    report(name, lambda case, result: [f"unknown word: {word}" for word in result.unknown])


@pytest.mark.parametrize("name", bundled.names())
def test_no_two_analyses_have_the_same_fstructure(name):
    report(name, lambda case, result: doubles(result))


def test_a_doubled_fstructure_is_noticed(tmp_path):
    file = tmp_path / "double.gram"
    (tmp_path / "double.lex").write_text("x a (pred = 'x'); x b (pred = 'x'); x c (pred = 'y');")
    file.write_text('lexicon "double.lex"; s -> a | b;')
    assert doubles(lfg.load(file).parse("x"))
    file.write_text('lexicon "double.lex"; s -> a | c;')
    assert not doubles(lfg.load(file).parse("x"))
