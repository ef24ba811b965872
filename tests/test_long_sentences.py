"""Sentences whose trees are deeper than Python's stack, and work that keeps in step."""

import inspect
import sys

import pytest
from click.testing import CliRunner
from hypothesis import given, settings
from hypothesis import strategies as st

import lfg
from grammars import grammar as small_grammar
from lfg.chart.earley import Chart
from lfg.chart.forest import count
from lfg.cli import main
from lfg.errors import LimitError
from lfg.limits import Budget
from lfg.workbench.explain import explain

RULES = """
s -> np ((up subj) = dn) vp;
vp -> v np? ((up obj) = dn) cp? ((up comp) = dn) adv* (dn in (up adjunct));
cp -> c s;
np -> n | np ((up poss) = dn) gen n;
"""
WORDS = """
Kim n (pred = 'Kim', num = sg);
dogs n (pred = 'dog', num = pl);
s gen;
that c;
often adv (pred = 'often');
sleeps v (pred = 'sleep<SUBJ>', (up subj num) = sg);
must v (pred = 'must<SUBJ>', (up mood) =c plain);
thinks v (pred = 'think<SUBJ COMP>');
"""
DEPTH = 150
CLAUSES = "Kim thinks that " * DEPTH
POSSESSORS = "Kim s " * DEPTH + "Kim sleeps"


@pytest.fixture
def short_stack():
    """Leave fewer frames than the sentences have levels."""
    limit = sys.getrecursionlimit()
    sys.setrecursionlimit(len(inspect.stack(0)) + DEPTH - 10)
    yield
    sys.setrecursionlimit(limit)


@pytest.fixture(scope="module")
def path(tmp_path_factory):
    folder = tmp_path_factory.mktemp("long")
    (folder / "words.lex").write_text(WORDS)
    (folder / "long.gram").write_text(f'lexicon "words.lex";{RULES}')
    return str(folder / "long.gram")


@pytest.fixture(scope="module")
def grammar(path):
    return lfg.load(path)


def plain_chart(grammar, sentence):
    engine = grammar._engine
    return engine.chart(engine.plain, grammar._lookup.lattice(sentence), "s", Budget())


@pytest.mark.parametrize("form", ["text", "json", "svg", "latex", "prolog", "conllu", "dot"])
def test_every_format_writes_a_deep_analysis(path, form, short_stack):
    run = CliRunner().invoke(main, ["parse", "-g", path, "-f", form, POSSESSORS])
    assert run.exit_code == 0
    assert run.output.count("Kim") > 2 * DEPTH


def test_a_deep_tree_is_traced(path, short_stack):
    run = CliRunner().invoke(main, ["trace", "-g", path, CLAUSES + "Kim sleeps"])
    assert run.exit_code == 0
    assert "'sleep<SUBJ>'" in run.output


@pytest.mark.parametrize(
    ("ending", "kind"),
    [
        ("dogs sleeps", "clash"),
        ("Kim thinks", "incomplete"),
        ("Kim sleeps Kim", "incoherent"),
        ("Kim must", "constraint"),
    ],
)
def test_a_fault_deep_down_is_explained(grammar, ending, kind, short_stack):
    assert explain(grammar.parse(CLAUSES + ending)).findings[0].kind == kind


def test_the_pieces_of_a_long_sentence_are_those_where_it_stuck(grammar):
    (finding,) = explain(grammar.parse(CLAUSES + "often Kim sleeps")).findings
    assert '"often" (word 451)' in finding.message
    assert finding.details[-1].text.startswith("largest pieces: ... ")
    assert finding.details[-1].text.endswith("[c that] [adv often] [s Kim sleeps]")


def test_unknown_words_are_all_named_in_order(grammar):
    words = [f"dogs{number}" for number in range(2000)]
    result = grammar.parse(" ".join(words))
    assert list(result.unknown) == words
    findings = explain(result).findings
    assert len(findings) == 2000
    assert findings[0].details[0].text == 'did you mean "dogs"'


def test_looking_words_up_obeys_the_time_limit(grammar):
    with pytest.raises(LimitError):
        grammar._lookup.lattice("Kim sleeps", budget=Budget(0))


def test_the_chart_of_a_right_branching_sentence_grows_with_its_length(grammar):
    charts = [plain_chart(grammar, "Kim thinks that " * n + "Kim sleeps") for n in (20, 200)]
    short, long = (sum(map(len, chart.ending)) for chart in charts)
    assert long <= 10 * short


def test_without_look_ahead_a_phrase_is_kept_whatever_follows(grammar):
    pruned = plain_chart(grammar, "Kim thinks that Kim thinks that")
    full = Chart(pruned.parser, pruned.lattice, "s", Budget())
    full.fill(look_ahead=False)
    assert full.furthest == pruned.furthest == 6
    assert "cp" in {state.category for state, *_ in full.ending[5]}
    assert "cp" not in {state.category for state, *_ in pruned.ending[5]}


FORMS = ["[{} {}]", "{{ {} | {} }}", "[{}, {}]", "[{} / {}]", "[{} & {}]", "[{} & ~{}]"]
FORMS += ["[{}]*", "[{}]+", "[{}]?", "[{}]{{2}}", "[~{}]"]
SIDES = st.recursive(
    st.sampled_from(["A", "B", "x", "y", "_", "[e (up = dn)]"]),
    lambda side: st.builds(str.format, st.sampled_from(FORMS), side, side),
    max_leaves=4,
)


@settings(max_examples=60)
@given(SIDES, SIDES, SIDES, st.text("ab", min_size=2, max_size=4))
def test_look_ahead_loses_no_tree(top, one, other, letters):
    rules = f"s -> {top}; x -> A | {one}; y -> B | {other};"
    pruned = plain_chart(small_grammar(rules, "a A; b B;"), " ".join(letters))
    full = Chart(pruned.parser, pruned.lattice, "s", Budget())
    full.fill(look_ahead=False)
    count(full.root)
    assert (pruned.root.count, pruned.furthest) == (full.root.count, full.furthest)
