"""Saved runs and coverage."""

import pytest
from hypothesis import given
from hypothesis import strategies as st

import lfg
from lfg.solver.structures import FSet, FStructure
from lfg.workbench.suites.changes import Change, compare
from lfg.workbench.suites.coverage import Usage, usage
from lfg.workbench.suites.paths import flatten
from lfg.workbench.suites.saved import Reading, Record, read_run, record, write_run

NODES = st.integers(0, 6)
ARCS = st.lists(st.tuples(NODES, st.sampled_from("$$$AB"), NODES | st.sampled_from("xy")))


def graph(arcs, ids=range(7)):
    nodes = [FSet(id) for id in ids]
    for owner, step, value in arcs:
        value = nodes[value] if isinstance(value, int) else value
        if step == "$":
            nodes[owner].members.append(value)
        else:
            nodes[owner].attributes[step] = value
    return nodes[0]


@given(ARCS, st.permutations(range(7)), st.randoms())
def test_paths_do_not_depend_on_ids_or_order(arcs, ids, random):
    arcs = list({arc if arc[1] == "$" else arc[:2]: arc for arc in arcs}.values())
    assert flatten(graph(arcs)) == flatten(graph(random.sample(arcs, len(arcs)), ids))


def test_twins_that_are_linked_in_pairs_are_named_alike_in_any_order():
    arcs = [(0, "A", 1), (0, "B", 2), (1, "$", 3), (1, "$", 4), (3, "A", 5), (4, "A", 6)]
    first, second = (graph([*arcs, (2, "$", a), (2, "$", b)]) for a, b in [(5, 6), (6, 5)])
    assert flatten(first) == flatten(second)


def test_sharing_and_cycles_are_paths():
    root, inner = FStructure(1), FStructure(2)
    root.attributes.update(TOPIC=inner, SUBJ=inner)
    inner.attributes.update(NUM="sg", UP=root)
    assert flatten(root) == {"SUBJ NUM": "sg", "SUBJ UP": "-> (root)", "TOPIC": "-> SUBJ"}


def test_analyses_are_paired_by_likeness():
    def run(*analyses):
        return Record(str(len(analyses)), "all", [Reading(True, paths) for paths in analyses])

    a, b = {"A": "1", "B": "1", "C": "1"}, {"A": "2", "B": "2"}
    assert compare(run(a, b), run(b, a)) == []
    assert compare(run(a, b), run(b | {"C": "3"}, a)) == [Change("changed", "C", None, "3", 1)]
    assert compare(run(a), run(a, a | {"A": "4"})) == [
        Change("count", "", "1", "2"),
        Change("gained", "A", "1", "4", 1),
    ]


def test_version_1_stays_readable(tmp_path):
    text = (
        '{"format": "lfg test run", "version": 1}\n'
        '{"sentence": "a", "start": null, "count": "1+200", "kept": "optimal", '
        '"analyses": [{"optimal": true, "paths": {"NUM": "sg"}}]}\n'
    )
    (tmp_path / "run").write_text(text)
    run = {("a", None): Record("1+200", "optimal", [Reading(True, {"NUM": "sg"})])}
    assert read_run(str(tmp_path / "run")) == run
    write_run(str(tmp_path / "again"), run)
    assert read_run(str(tmp_path / "again")) == run
    for old, new, cause in [('"sg"', "3", "run:2: .*damaged"), (": 1}", ": 99}", "version 99")]:
        (tmp_path / "run").write_text(text.replace(old, new))
        with pytest.raises(lfg.LFGError, match=cause):
            read_run(str(tmp_path / "run"))


def load(tmp_path, rules, words="x a; y b; z c;"):
    (tmp_path / "g.lex").write_text(words)
    (tmp_path / "g.gram").write_text(f'lexicon "g.lex";\n{rules}')
    return lfg.load(tmp_path / "g.gram")


def unused(grammar, *sentences):
    total = Usage()
    for sentence in sentences:
        total.add(usage(grammar.parse(sentence)))
    return [(part.line, part.kind, text) for part, text in total.unused(grammar._model)]


@pytest.mark.parametrize(
    ("rules", "sentences", "expected"),
    [
        ("s -> a b |\n b a | c;", ["x y", "z"], [(3, "alternative", "b a in s")]),
        ("s -> a b c;\ns -> a [b | c];", ["x y z"], [(3, "rule", "s -> a [b | c]")]),
        ("s -> a b c\n a?;", ["x y z"], [(3, "alternative", "a in s")]),
        ("s -> [a | b | c]*;", ["x y", "z", "z z"], []),
        ("s -> a b c;\ns -> a b c;", ["x y z"], []),
        (
            "s -> a b c | t;\nt -> a;",
            ["x y z"],
            [(2, "alternative", "t in s"), (3, "rule", "t -> a")],
        ),
        ("s -> t a b c;\nt -> a?;", ["x y z"], [(3, "alternative", "a in t")]),
    ],
)
def test_rules_and_their_alternatives(tmp_path, rules, sentences, expected):
    assert unused(load(tmp_path, rules), *sentences) == expected


def test_only_what_is_in_a_good_analysis_is_used(tmp_path):
    words = "x a (num = sg |\nnum = pl);\ny b (num = sg);\ny b (num = du);"
    assert unused(load(tmp_path, "s -> a b;", words), "x y", "y x") == [
        (2, "disjunct", "2 of 2 at column 1"),
        (4, "entry", "y (b)"),
    ]


def test_a_huge_count_is_recorded_and_covered_without_listing_it(tmp_path):
    grammar = load(tmp_path, "s -> s s | a | b c;", "x a;")
    sentence = "x " * 21
    assert record(grammar.parse(sentence)) == Record("6564120420", "none", [])
    assert unused(grammar, sentence) == [(2, "alternative", "b c in s")]
