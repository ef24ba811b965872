"""The dependency parser. The Latin and Polish sentences are those of Obrębski (2016)."""

import itertools
import json
from xml.etree import ElementTree

import conllu
import pytest
from click.testing import CliRunner
from hypothesis import given, settings
from hypothesis import strategies as st

import lfg
from lfg import dependency as d
from lfg.cli import main


def arcs(parse):
    return " ".join(f"{node.role or 'root'}:{node.head}" for node in parse)


@pytest.mark.parametrize(
    ("name", "sentence", "parses"),
    [
        ("latin", "Joannes amat Mariam", ["Subj:2 root:0 Cmpl:2"]),
        ("latin", "Joannes Mariam amat.", ["Subj:3 Cmpl:3 root:0"]),
        ("polish", "Widział Marię i Jana", ["root:0 Cmpl:1 Coord:2 CCmpl:3"]),
        ("polish", "widział Marię i Jan", []),
        ("polish", "widział Marię i", []),
        (
            "polish",
            "Jan widział książkę którą czyta Maria",
            ["Subj:2 root:0 Cmpl:2 Cmpl:5 Rel:3 Subj:5"],
        ),
        ("polish", "Jan widział książkę którego czyta Maria", []),
    ],
)
def test_the_papers_examples(name, sentence, parses):
    assert list(map(arcs, d.load(name).parse(sentence))) == parses


def test_node_functions():
    parse = d.load("polish").parse("Jan widział książkę którą czyta Maria").first()
    _, saw, book, which, reads, _ = parse
    for relation, node, ids in [
        (d.preds, book, [2, 1]),
        (d.succs, which, [5, 6]),
        (d.dp, reads, [4, 6]),
        (d.lm(d.dp) | d.rm(d.clo(d.dp)), saw, [1, 6]),
        (d.clo(d.hd), which, [5, 3, 2]),
        (d.root, which, [2]),
        (d.mclo(d.dp), saw, [1, 4, 6]),
        (d.mclo(d.dp), which, []),
        (d.mrclo(d.dp), which, [4]),
        (d.rhd >> d.dp_by("Subj"), which, [6]),
        (d.hd_by("Rel") | d.lhd_by("Subj") | d.rhd, reads, [3]),
        (d.clo(d.lng | d.rng) >> d.root, saw, [2]),
    ]:
        assert [each.id for each in relation(node)] == ids
    assert (d.ldpr(reads), d.rdpr(reads), d.hdr(reads)) == (["Cmpl"], ["Subj"], ["Rel"])


def brute_force(categories, links, projective, single):
    size = len(categories)
    options = [
        [(0, None)]
        + [
            (h, r)
            for h in range(1, size + 1)
            for r in "xy"
            if h != i and (r, categories[h - 1], c) in links
        ]
        for i, c in enumerate(categories, 1)
    ]
    for choice in itertools.product(*options):
        heads = [head for head, _ in choice]

        def above(index, heads=heads):
            return list(
                itertools.accumulate(range(size), lambda at, _: at and heads[at - 1], initial=index)
            )

        if heads.count(0) != 1 or any(above(i)[-1] for i in range(1, size + 1)):
            continue
        inside = ((h, k) for i, h in enumerate(heads, 1) for k in range(min(i, h) + 1, max(i, h)))
        if projective and any(head not in above(k) for head, k in inside):
            continue
        if all(choice.count(arc) == 1 for arc in choice if arc[1] in single):
            yield tuple(zip(categories, choice, strict=True))


@settings(max_examples=30)
@given(
    st.sets(st.tuples(*map(st.sampled_from, ["xy", "AB", "AB"])), min_size=2, max_size=5),
    st.lists(st.sampled_from("abc"), min_size=2, max_size=4),
    st.booleans(),
    st.sampled_from([(), ("x",)]),
)
def test_the_parser_finds_just_the_trees_of_brute_force(links, words, projective, single):
    lexicon = {"a": ["A"], "b": ["B"], "c": ["A", "B"]}
    rules = [d.Rule(role, d.category(head), d.category(other)) for role, head, other in links]
    grammar = d.Grammar(lexicon, rules=rules * 2, projective=projective, single=single)
    found = [
        tuple((n.category, (n.head, n.role)) for n in p) for p in grammar.parse(" ".join(words))
    ]
    readings = itertools.product(*map(lexicon.get, words))
    expected = [tree for each in readings for tree in brute_force(each, links, projective, single)]
    assert len(found) == len(expected) and set(found) == set(expected)


ANYTHING = [d.Rule("x", d.category("A"), d.category("A"))]


def test_the_first_parse_of_a_long_sentence_needs_no_others():
    grammar = d.Grammar({"a": "A"}, heads=lambda v: [("x", h) for h in d.lng(v)], deps=lambda v: [])
    assert len(grammar.parse("a " * 300).first()) == 300
    assert grammar.parse("a " * 60, timeout=0.05).count is None


def test_pruning_says_that_it_may_have_lost_a_parse():
    latin = d.load("latin")
    lost, kept = (latin.parse("Joannes Mariam amat", max_forest=most) for most in (1, 2))
    assert (lost.count, lost.pruned, kept.count, kept.pruned) == (0, True, 1, False)


def test_scores_and_universal_constraints():
    grammar = d.Grammar(
        {"a": "A"},
        rules=ANYTHING,
        universal=[lambda role, head, dependent: dependent.id != 2],
        score=lambda parse: -sum(node.head for node in parse),
    )
    result = grammar.parse("a a a a")
    assert {arcs(p) for p in result} == {
        "x:2 root:0 x:2 x:2",
        "x:2 root:0 x:2 x:3",
        "x:2 root:0 x:4 x:2",
    }
    assert arcs(result.best()) == "x:2 root:0 x:4 x:2"


@pytest.mark.parametrize(
    ("code", "line", "cause"),
    [
        ("lexicon = {}\nrules = (", 2, "never closed"),
        ("lexicon = {}\nrules = [Rule]", 2, "NameError"),
        (
            "lexicon = {'a': 'A'}\ndef heads(node):\n    return 1 / 0\ndeps = heads",
            3,
            "ZeroDivision",
        ),
        ("lexicon = {}", 0, "either `rules`"),
    ],
)
def test_a_fault_in_a_grammar_names_its_line(tmp_path, code, line, cause):
    (tmp_path / "g.py").write_text(code)
    with pytest.raises(lfg.GrammarError, match=cause) as caught:
        d.load(tmp_path / "g.py").parse("a").first()
    assert caught.value.line == line


def run(*arguments):
    return CliRunner().invoke(main, ["dependency", "parse", "-g", "latin", *arguments])


def test_the_formats():
    good, bad = map(
        json.loads, run("-f", "json", "Joannes amat", "Marcus amat").stdout.splitlines()
    )
    assert good["analyses"][0]["tokens"] == [
        {"id": 1, "word": "Joannes", "category": "Nn", "head": 2, "role": "Subj"},
        {"id": 2, "word": "amat", "category": "V", "head": 0, "role": None},
    ]
    assert (bad["count"], bad["failure"]["kind"]) == (0, "unknown-word")
    (tokens,) = conllu.parse(run("-f", "conllu", "Mariam amat Joannes").stdout)
    assert [token["head"] for token in tokens] == [2, 0, 2]
    assert "Cmpl" in ElementTree.fromstring(run("-f", "svg", "Mariam amat").stdout).itertext()
    assert run("Mariam Joannes").exit_code == 1
