"""Prolog, CoNLL-U, graphs and the JSON reader, on parsed sentences and on arbitrary structures."""

import copy
import csv
import json
import re
import shutil
import subprocess
from functools import cache
from itertools import islice
from pathlib import Path

import conllu
import jsonschema
import networkx as nx
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from xle_grammars import TEXT as TEXT_OF_GRAMMAR
from xle_grammars import xle

import lfg
from lfg import Analysis, CStructure, FSet, FStructure, LFGError, Predicate
from lfg.export import (
    from_json,
    json_schema,
    to_conllu,
    to_dot,
    to_json,
    to_latex,
    to_networkx,
    to_prolog,
    to_text,
)
from lfg.export.decoding import _DeepDecoder

EXAMPLES = Path(__file__).parents[2] / "examples"
VALIDATOR = jsonschema.Draft202012Validator(json_schema())
PROLOG_TOKEN = re.compile(r"%.*|'(?:\\x[0-9a-f]+\\|\\.|[^'\\\n])*'|\w+|\S")


@cache
def grammar(name):
    if name == "control":
        return lfg.load(EXAMPLES / "control.gram", [EXAMPLES / "control.lex"])
    return lfg.load(name)


def best(name, sentence):
    return next(iter(grammar(name).parse(sentence)))


def terms(text):
    """Prolog terms: a compound is a tuple, a list a list, and an atom keeps its quotes."""
    stack = [[]]
    for token in PROLOG_TOKEN.findall(text):
        if token == "(":
            stack.append([stack[-1].pop()])
        elif token == "[":
            stack.append([])
        elif token in ")]":
            done = stack.pop()
            stack[-1].append(tuple(done) if token == ")" else done)
        elif token not in ",." and token[0] != "%":
            stack[-1].append(int(token) if token.isdigit() else token)
    (found,) = stack
    return found


def facts(section, functor):
    return [fact[1:] for _, _, fact in section if fact[0] == functor]


def constraint_graph(term):
    """The constraints as a graph in which variables and instances have no names."""
    graph = nx.DiGraph()

    def add(part):
        is_var = isinstance(part, tuple) and part[0] == "var"
        node = part if is_var else len(graph)
        if is_var or not isinstance(part, tuple | list):
            graph.add_node(node, label=ascii(part == ("var", 0) if is_var else part))
            return node
        graph.add_node(node, label="term")
        for place, inner in enumerate(part[:2] + part[3:] if "semform" in part else part):
            graph.add_edge(node, add(inner), place=place)
        return node

    for _, _, fact in term[5]:
        add(fact)
    return graph.to_undirected()


def prolog_tree(term):
    """The one tree that the subtree and terminal facts describe, as nested lists."""
    subtrees = {fact[0]: fact[1:] for fact in facts(term[6], "subtree")}
    terminals = {fact[0]: fact[1] for fact in facts(term[6], "terminal")}

    def tree(node):
        if node in terminals:
            return terminals[node]
        label, left, right = subtrees[node]
        return [*([label] if left == "-" else tree(left)), tree(right)]

    (root,) = set(subtrees) - {node for _, *parts in subtrees.values() for node in parts}
    assert {node for node, _ in facts(term[6], "phi")} == {*subtrees, *terminals}
    return tree(root)


def check_exports(item):
    """What holds of every result and of every analysis."""
    sentences = conllu.parse(to_conllu(item))
    assert sentences
    for sentence in sentences:
        words = [word for word in sentence if isinstance(word["id"], int)]
        assert [word["id"] for word in words] == list(range(1, len(words) + 1))
        assert [word["deprel"] for word in words if word["head"] == 0] == ["root"]
        tree = nx.DiGraph((word["head"], word["id"]) for word in words)
        assert nx.is_arborescence(tree) and len(tree) == len(words) + 1
        assert all((word["deprel"], word["head"]) in word["deps"] for word in words)
        if not isinstance(item, Analysis):
            text, last = "", 0
            for token in sentence:
                if isinstance(token["id"], tuple) or token["id"] > last:
                    last = token["id"][2] if isinstance(token["id"], tuple) else token["id"]
                    text += token["form"] + ("" if token["misc"] else " ")
            assert text.split() == item.sentence.split()
    assert len([prolog_tree(term) for term in terms(to_prolog(item))]) == len(sentences)
    line = to_json(item)
    assert to_json(from_json(line)) == line
    assert to_json(from_json(json.dumps(json.loads(line), sort_keys=True))) == line
    assert len(conllu.parse(to_conllu(from_json(line)))) == len(sentences)


TEXT = st.text("ab ]'\"\\<&|=é\t\n#_", min_size=1, max_size=3)
FUNCTIONS = st.sampled_from(["SUBJ", "OBJ", "ADJUNCT", "TOPIC", "CHECK", "a b", "s::"])


@st.composite
def analyses(draw):
    """Any sharing, cycles, sets and unattached structures, under any tree."""
    kinds = draw(st.lists(st.sampled_from([FStructure, FStructure, FSet]), min_size=1, max_size=6))
    structures = {number: kind(number) for number, kind in enumerate(kinds, 1)}
    some = st.sampled_from(list(structures.values()))
    forms = st.builds(
        Predicate,
        TEXT | st.just("pro"),
        st.sampled_from([(), ("SUBJ", "ARG2"), ("OBJ OBJ", "NULL")]),
        token=st.none() | st.integers(0, 5),
        embedded=st.just(()) | st.tuples(st.tuples(st.just("ARG2"), some | TEXT)),
    )
    for structure in structures.values():
        structure.attributes |= draw(st.dictionaries(FUNCTIONS, some | TEXT, max_size=3))
        if draw(st.booleans()):
            structure.attributes["PRED"] = draw(forms)
        if isinstance(structure, FSet):
            structure.members += draw(st.lists(some | TEXT, max_size=3))
    ids = st.sampled_from(list(structures))
    nodes = [
        CStructure(draw(st.sampled_from(["N", "CL", "V_BASE"])), draw(ids), (), word, (at, at + 1))
        for at, word in enumerate(draw(st.lists(TEXT, min_size=1, max_size=6)))
    ]
    while len(nodes) > 2:
        at = draw(st.integers(0, len(nodes) - 2))
        nodes[at : at + 2] = [CStructure("XP", draw(ids), tuple(nodes[at : at + 2]))]
    return Analysis(CStructure("S", 1, tuple(nodes)), structures[1], structures)


@settings(max_examples=50)
@given(analyses())
def test_any_analysis_is_exported(analysis):
    check_exports(analysis)
    schema = {"$ref": "#/$defs/analysis", "$defs": VALIDATOR.schema["$defs"]}
    VALIDATOR.evolve(schema=schema).validate(json.loads(to_json(analysis)))


@pytest.mark.parametrize(
    "path",
    ["fr-frgramm/basic-french.lfg", "tr-bati/bati_turkish_grammar.lfg", "es-mayer/grammar_19.lfg"],
)
def test_corpus_analyses_are_exported(shared, path):
    path = shared / "corpus/xle" / path
    loaded = lfg.load(path)
    with open(path.with_name("expected.tsv"), encoding="utf-8") as file:
        rows = list(csv.DictReader(file, delimiter="\t", quoting=csv.QUOTE_NONE))
    results = (loaded.parse(row["sentence"], start=row["root"] or None) for row in rows)
    parsed = list(islice(filter(None, results), 8))
    assert parsed
    for result in parsed:
        check_exports(result)


def arcs(item):
    (sentence,) = conllu.parse(to_conllu(item, limit=1))
    return " ".join(
        f"{word['form']}/{word['head']}/{word['deprel']}" if word["deprel"] != "_" else word["form"]
        for word in sentence
    )


@pytest.mark.parametrize(
    ("name", "sentence", "expected"),
    [
        ("spanish", "Dámelo.", "Dámelo da/0/root me/1/obj-th lo/1/obj ./1/punct"),
        (
            "spanish",
            "Vengo del parque",
            "Vengo/0/root del de/1/obl el/4/spec:det parque/2/obj",
        ),
        ("spanish", "Lo he visto", "Lo/3/obj he/3/cohead visto/0/root"),
        ("english", "Kim sings and dances", "Kim/2/subj sings/0/root and/2/cc dances/2/conj"),
        ("english", "What did Kim see?", "What/4/obj did/4/cohead Kim/4/subj see/0/root ?/4/punct"),
        ("english", "New York sleeps", "New York/2/subj sleeps/0/root"),
        ("control", "Kim sleeps.", "Kim/2/subj sleeps/0/root ./2/punct"),
    ],
)
def test_dependencies(name, sentence, expected):
    result = grammar(name).parse(sentence)
    assert arcs(result) == expected
    check_exports(result)


def test_further_heads_are_in_deps():
    (sentence,) = conllu.parse(to_conllu(best("english", "Kim wants to sleep")))
    assert sentence[0]["deps"] == [("subj", 2), ("subj", 4)]
    assert (sentence[1]["lemma"], sentence[0]["feats"]["NUM"]) == ("want", "sg")


def test_a_stem_and_its_tags_are_one_word(tmp_path):
    text = TEXT_OF_GRAMMAR.replace("EPSILON", "MORPHOLOGY (T X). EPSILON").format(
        """S --> N: (^ SUBJ)=!; V. N --> N_BASE T_BASE+. V --> V_BASE T_BASE.
        ----
        T X MORPHOLOGY (1.0)
        ANALYZE:
        absent.fst""",
        "",
        """dog N XLE (^ PRED)='dog'. bark V XLE (^ PRED)='bark<(^ SUBJ)>'.
        +Noun T XLE. +Pl T XLE (^ NUM)=pl. +Verb T XLE.""",
    )
    (tmp_path / "g.lfg").write_text(text.replace("\n        ", "\n"))
    result = lfg.load(tmp_path / "g.lfg").parse("dog+Noun+Pl bark+Verb")
    assert arcs(result) == "dog+Noun+Pl/2/subj bark+Verb/0/root"
    assert "\n1\tdog\tdog\t_\tN\tNUM=pl\t2\tsubj" in to_conllu(from_json(to_json(result)))
    (term,) = terms(to_prolog(result))
    assert [forms for *_, forms in facts(term[6], "terminal")] == [[1], [1], [1], [2], [2]]


def test_a_result_is_a_whole_document():
    text = to_latex(grammar("control").parse("Kim sleeps"))
    assert text.count("\\documentclass") == text.count("\\end{document}") == 1


def test_dependencies_without_a_pred():
    loaded = xle("S --> NP: (^ X)=!; VP: (^ Y)=!. NP --> A B. VP --> C.")
    assert arcs(loaded.parse("a b c")) == "a/0/root b/1/cohead c/1/y"


def test_a_rejected_sentence_keeps_its_place():
    result = grammar("control").parse("Kim\nsnores")
    (sentence,) = conllu.parse(to_conllu(result))
    assert [(word["form"], word["head"]) for word in sentence] == [("Kim", None), ("snores", None)]
    assert sentence.metadata["failure"].startswith("unknown-word")
    assert terms(to_prolog(result)) == [] and "unknown-word" in to_prolog(result)
    assert "unknown-word" in to_dot(result)
    with pytest.raises(LFGError, match="no analysis"):
        to_networkx(result)


def test_prolog_facts():
    lexicon = "é A * (^ PRED)='é'. b B * (^ PRED)='b<NULL>(^ SUBJ)' Bad $ o::*."
    (term,) = terms(to_prolog(xle("S --> A: (^ SUBJ)=!; B.", "", lexicon).parse("é b")))
    assert term[:2] == ("fstructure", "'é b'") and term[3:5] == ([], [])
    form = ("semform", "'b'", 2, ["'NULL'"], [("var", 1)])
    assert (("attr", ("var", 0), "'PRED'"), form) in facts(term[5], "eq")
    assert facts(term[5], "in_set") == [("'Bad'", ("var", 3))]
    assert prolog_tree(term) == ["'S'", ["'A'", "'é'"], ["'B'", "'b'"]]
    assert facts(term[6], "surfaceform") == [(1, "'é'", 1, 3), (2, "'b'", 4, 5)]


def one_word(word):
    root = FStructure(1)
    root.attributes[word] = word
    return Analysis(CStructure(word, 1, word=word, span=(0, 1)), root, {1: root})


def test_prolog_quoting():
    assert r"terminal(3,'l\'a\\\n\x7\',[1])" in to_prolog(one_word("l'a\\\n\a"))


def test_prolog_matches_xle(shared, tmp_path):
    """The corpus has only the start of the large noun lexicon, so two entries are supplied."""
    nouns = tmp_path / "nouns.lfg"
    nouns.write_text(
        """NOUN_ALL SINHALA LEXICON (1.0)
        පොත N * (^PRED)='පොත්' (^CASE)=acc (^LIV)=no (^NUMB)=sg (^PERS)=3.
        ළමයාට N * (^PRED)='ළම' (^CASE)=dat (^GEN)=masc (^LIV)=yes (^NUMB)=sg (^PERS)=3.
        \n----\n""",
        "utf-8",
    )
    folder = shared / "corpus/xle/si-checker"
    (recorded,) = terms((folder / "fs9.pl").read_text("utf-8"))
    result = lfg.load(folder / "error.lfg", [nouns]).parse(recorded[1].strip("'"))

    def shape(term):
        graph = constraint_graph(term)
        digest = nx.weisfeiler_lehman_graph_hash(graph, "place", "label", iterations=12)
        return digest, prolog_tree(term), [fact[1:] for fact in facts(term[6], "surfaceform")]

    assert shape(recorded) in [shape(term) for term in terms(to_prolog(result, limit=None))]


@pytest.mark.skipif(not shutil.which("dot"), reason="Graphviz is absent")
def test_graphviz_shows_any_text():
    word = '<a&"\\N]>'
    run = subprocess.run(
        ["dot", "-Tjson"], input=to_dot(one_word(word)), capture_output=True, text=True, check=True
    )
    drawn = [step for node in json.loads(run.stdout)["objects"] for step in node.get("_ldraw_", ())]
    assert [step.get("text", "").strip() for step in drawn].count(word) == 4 and not run.stderr


@pytest.mark.skipif(not shutil.which("dot"), reason="Graphviz is absent")
def test_graphviz_keeps_daughters_in_order():
    source = to_dot(best("english", "Kim wants to sing and dance."))
    plain = subprocess.check_output(["dot", "-Tplain"], input=source, text=True)
    across = {name: float(x) for name, x in re.findall(r"^node (\w+) (\S+)", plain, re.M)}
    tree = nx.DiGraph(re.findall(r"(c\d+) -> (c\d+)", source))
    assert len(tree) > 10
    for mother in tree:
        assert list(tree[mother]) == sorted(tree[mother], key=across.get)


def test_networkx_shares_structures():
    analysis = best("english", "Kim wants to sleep")
    graph = to_networkx(analysis)
    subject = f"f{analysis.fstructure['SUBJ'].id}"
    assert [label for *_, label in graph.in_edges(subject, data="label")] == ["SUBJ", "SUBJ"]
    values = {label: graph.nodes[to]["label"] for _, to, label in graph.edges(subject, "label")}
    assert (values["PRED"], values["NUM"]) == ("'Kim'", "sg")
    both = to_networkx(analysis, cstructure=True)
    words = [data["label"] for _, data in both.nodes(data=True) if data["kind"] == "word"]
    assert words == ["Kim", "wants", "to", "sleep"] and both.has_edge("c1", both.graph["root"])
    assert len(nx.parse_graphml("".join(nx.generate_graphml(both)))) == len(both)


@pytest.mark.parametrize(
    ("name", "sentence", "options"),
    [
        ("english", "Kim sings and dances in the park", {}),
        ("english", "Kim sees the blorf", {"guess": True}),
        ("english", "Kim sees the dog in the park", {"timeout": 1e-9}),
        ("english", "Kim sleep", {}),
        ("control", "Kim snores", {}),
        ("control", "Kim Kim", {}),
    ],
)
def test_every_kind_of_line_is_valid_and_read_back(name, sentence, options):
    result = grammar(name).parse(sentence, **options)
    line = to_json(result)
    VALIDATOR.validate(json.loads(line))
    for source in line, line.encode(), json.loads(line):
        stored = from_json(source)
        assert (stored.count, stored.failure) == (result.count, result.failure)
        assert to_json(stored) == line
    assert to_text(stored) == to_text(result)


def changed(path, value):
    data = json.loads(to_json(grammar("control").parse("Kim sleeps")))
    holder = data
    *steps, last = [int(step) if step.isdigit() else step for step in path.split()]
    for step in steps:
        holder = holder[step]
    if value is ...:
        del holder[last]
    else:
        holder[last] = copy.deepcopy(value)
    return data


@pytest.mark.parametrize(
    ("path", "value", "cause"),
    [
        ("version", 2, "newer than 1"),
        ("status", "fine", '"status" is "fine"'),
        ("count", None, '"count" of the sentence must be an integer, not null'),
        ("count", -1, "negative"),
        ("sentence", ..., 'has no "sentence"'),
        ("analyses 0", [], "analysis 1 must be an object"),
        ("analyses 0 marks", [1], 'each of "marks"'),
        ("analyses 0 fstructure TENSE", 3, '"TENSE" of structure 1 in analysis 1 must be a string'),
        ("analyses 0 fstructure SUBJ $id", ..., 'has no "$id"'),
        ("analyses 0 fstructure SUBJ $set", {}, "must be a list"),
        ("analyses 0 fstructure SUBJ", {"$ref": "2"}, "must be an integer"),
        ("analyses 0 fstructure PRED $args", "SUBJ", '"$args"'),
        ("analyses 0 fstructure", {"$pred": "x"}, "must hold f-structures"),
        ("analyses 0 cstructure word", "w", 'needs "word" or "children"'),
    ],
)
def test_wrong_objects_are_refused(path, value, cause):
    data = changed(path, value)
    assert not VALIDATOR.is_valid(data)
    with pytest.raises(LFGError, match=re.escape(cause)):
        from_json(data)


@pytest.mark.parametrize(
    ("source", "cause"),
    [
        ("", "line 1, column 1"),
        ("{}\n{}", "one line at a time"),
        ("[]", "must be an object"),
        ("{}", "neither"),
        (b'{"a": "\xff"}', "byte 7"),
        ("[" * 30_000, "column 30001"),
        (("analyses 0 fstructure X", {"$ref": 9}), '"$ref" is 9'),
        (("analyses 0 fstructure X", {"$id": 2}), "two structures"),
        (("analyses 0 cstructure f", 9), '"f" of the node s is 9'),
    ],
    ids=range(9),
)
def test_bad_input_names_its_cause(source, cause):
    with pytest.raises(LFGError, match=re.escape(cause)):
        from_json(changed(*source) if isinstance(source, tuple) else source)


@pytest.mark.parametrize(
    "place", ["", "analyses 0", "analyses 0 cstructure", "analyses 0 fstructure"]
)
def test_unknown_fields_are_ignored(place):
    jsonschema.Draft202012Validator.check_schema(VALIDATOR.schema)
    data = changed(f"{place} $new", [1])
    VALIDATOR.validate(data)
    assert to_json(from_json(data)) == to_json(grammar("control").parse("Kim sleeps"))


def test_analyses_before_a_limit_are_kept():
    limit = {"status": "limit", "count": None, "suboptimal": None}
    data = changed("failure", {"kind": "limit", "message": "time"}) | limit
    VALIDATOR.validate(data)
    assert json.loads(to_json(from_json(data))) == data


def test_depth_and_size_are_unbounded():
    structures = {number: FStructure(number) for number in range(1, 2001)}
    tree = CStructure("W", 2000, word="w", span=(0, 1))
    for number in range(1999, 0, -1):
        structures[number].attributes["COMP"] = structures[number + 1]
        tree = CStructure("S", number, (tree,))
    structures[2000].attributes["TOP"] = structures[1]
    text = to_json(Analysis(tree, structures[1], structures))
    read = from_json(text)
    assert read.structures[2000]["TOP"] is read.fstructure and to_json(read) == text
    assert arcs(read) == "w/0/root"
    assert to_prolog(read).count("subtree(") == to_dot(read).count("ordering") == 2000
    line = json.dumps(changed("count", 7)).replace('"count": 7', '"count": 1' + "0" * 5000)
    assert from_json(line).count == 10**5000


@settings(max_examples=40)
@given(
    st.recursive(
        st.none() | st.integers() | TEXT,
        lambda inner: st.lists(inner) | st.dictionaries(TEXT, inner),
    )
)
def test_the_deep_decoder_agrees_with_the_standard_one(value):
    assert _DeepDecoder(json.dumps(value, indent=1)).decode() == value
