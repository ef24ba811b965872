"""Text and JSON for structures built directly, so that any shape can be tried."""

import json
import re
from dataclasses import dataclass

import pytest
from hypothesis import given
from hypothesis import strategies as st

from lfg.errors import LimitError
from lfg.export import to_json, to_text
from lfg.export.style import columns
from lfg.solver.structures import Analysis, CStructure, FSet, FStructure, Predicate


def structure(number, *members, **attributes):
    made = FSet(number) if members else FStructure(number)
    if members:
        made.members += members
    made.attributes.update(attributes)
    return made


def analysis(*structures, tree=None, **fields):
    tree = tree or CStructure("S", structures[0].id, word="w")
    return Analysis(tree, structures[0], {item.id: item for item in structures}, **fields)


@dataclass
class Counted:
    """A result with any counts. An exception among its analyses is raised when reached."""

    analyses: list
    count: int = 1
    suboptimal: int = 0
    sentence = "w"
    status = "parsed"
    failure = None
    ungrammatical = False
    guessed = ()

    def __iter__(self):
        for item in self.analyses:
            if isinstance(item, Exception):
                raise item
            yield item


def control():
    kim = structure(2, NUM="sg", PRED=Predicate("Kim"))
    adjuncts = structure(4, structure(5, PRED=Predicate("today")))
    sleep = structure(3, SUBJ=kim, PRED=Predicate("sleep", ("SUBJ",)))
    root = structure(
        1, ADJ=adjuncts, XCOMP=sleep, SUBJ=kim, PRED=Predicate("try", ("SUBJ", "XCOMP"))
    )
    verbs = CStructure("V", 1, word="tries"), CStructure("V", 3, word="sleeping")
    tree = CStructure("S", 1, (CStructure("N", 2, word="Kim"), CStructure("VP", 1, verbs)))
    return analysis(root, kim, sleep, adjuncts, tree=tree)


CONTROL = """\
     S:f1
 ┌────┴─────┐
N:f2        VP
 │      ┌───┴───┐
Kim     V      V:f3
        │       │
      tries  sleeping

f1 ⎡ PRED   'try<SUBJ, XCOMP>'         ⎤
   ⎢ SUBJ   f2 ⎡ PRED  'Kim' ⎤         ⎥
   ⎢           ⎣ NUM   sg    ⎦         ⎥
   ⎢ XCOMP  f3 ⎡ PRED  'sleep<SUBJ>' ⎤ ⎥
   ⎢           ⎣ SUBJ  → f2 'Kim'    ⎦ ⎥
   ⎣ ADJ    { [ PRED  'today' ] }      ⎦
"""


def test_tree_and_matrix():
    assert to_text(control()) + "\n" == CONTROL


def test_ascii_has_the_same_layout():
    plain = to_text(control(), ascii_only=True)
    assert plain.isascii()
    assert "-> f2 'Kim'" in plain
    assert len(plain.splitlines()) == len(CONTROL.splitlines())


def test_narrow_output_uses_an_outline_and_moves_matrices_out():
    text = to_text(control(), width=12)
    assert "├─ N:f2  Kim" in text
    assert re.search(r"^f3 ⎡ PRED  'sleep<SUBJ>'", text, re.MULTILINE)


@pytest.mark.parametrize("word, width", [("猫が", 4), ("nin\u0303o", 4), ("\u1112\u1161\u11ab", 2)])
def test_brackets_align_after_wide_and_combining_characters(word, width):
    lines = to_text(analysis(structure(1, A=word, B="x" * width))).splitlines()
    assert lines[-2:] == [f"f1 ⎡ A  {word} ⎤", f"   ⎣ B  {'x' * width} ⎦"]


def test_a_cycle_is_a_reference():
    root = structure(1)
    root.attributes["SELF"] = root
    assert to_text(analysis(root)).endswith("f1 [ SELF  → f1 ]")
    assert json.loads(to_json(analysis(root)))["fstructure"] == {"$id": 1, "SELF": {"$ref": 1}}


def test_a_set_keeps_its_own_attributes():
    item = analysis(structure(1, "a", "b", NUM="pl"))
    assert json.loads(to_json(item))["fstructure"] == {"$id": 1, "$set": ["a", "b"], "NUM": "pl"}
    assert to_text(item).splitlines()[-3:] == [
        "f1 ⎡ ⎧ a ⎫   ⎤",
        "   ⎢ ⎩ b ⎭   ⎥",
        "   ⎣ NUM  pl ⎦",
    ]


def test_embedded_arguments_and_unattached_structures():
    held, inner = structure(2, A="held"), structure(3, A="inner")
    root = structure(1, PRED=Predicate("p", ("ARG1",), embedded=(("ARG1", held),)))
    item = analysis(root, held, inner, structure(4, B=inner))
    data = json.loads(to_json(item))
    assert data["fstructure"]["PRED"]["$embedded"] == {"ARG1": {"$id": 2, "A": "held"}}
    assert data["unattached"] == [{"$id": 4, "B": {"$id": 3, "A": "inner"}}]
    assert "PRED ARG1  [ A  held ]" in to_text(item)
    assert to_text(item).endswith("f4 [ B  [ A  inner ] ]")


def test_depth_is_no_obstacle():
    depth = 2000
    structures, tree = [structure(depth, A="end")], CStructure("X", depth, word="w")
    for number in range(depth - 1, 0, -1):
        structures.append(structure(number, COMP=structures[-1]))
        tree = CStructure("X", number, (CStructure("W", number, word="w"), tree))
    item = analysis(*reversed(structures), tree=tree)
    line = to_json(item)
    assert line.count('"$id"') == line.count('"word"') == depth
    text = to_text(item, width=80)
    assert text.count("COMP") == text.count("W  w") == depth - 1
    assert max(map(columns, text.splitlines())) <= 80
    assert to_text(item, width=10**6).count("COMP") == depth - 1


def test_counts_of_any_size():
    result = Counted([], count=10**5000, suboptimal=2)
    assert f'"count": 1{"0" * 5000}, "suboptimal": 2' in to_json(result)
    assert f"1{'0' * 5000}+2 analyses" in to_text(result)


def test_suboptimal_analyses_are_labelled_and_the_limit_builds_no_more():
    worse = analysis(structure(1), marks=("Rare",), optimal=False)
    result = Counted([control(), worse, AssertionError()], suboptimal=2)
    text = to_text(result, limit=2)
    assert "Analysis 2 of 3 (suboptimal; marks: Rare)" in text
    assert text.endswith("(1 more not shown)")
    shown = json.loads(to_json(result, limit=2))["analyses"]
    assert [(item["optimal"], item["marks"]) for item in shown] == [(True, []), (False, ["Rare"])]


def test_a_limit_while_building_analyses_is_a_limit():
    result = Counted([control(), LimitError("out of time")], count=2)
    data = json.loads(to_json(result))
    assert (data["status"], data["count"], data["suboptimal"]) == ("limit", None, None)
    assert data["failure"] == {"kind": "limit", "message": "out of time"}
    assert to_text(result).endswith("limit: out of time")


@given(st.text(st.sampled_from('a"\\\n\x1b\x85\u2028\udc80ñ猫')))
def test_any_atom_survives_on_one_line_of_json(atom):
    line = to_json(analysis(structure(1, A=atom)))
    assert len(line.splitlines()) == 1
    assert json.loads(line.encode())["fstructure"]["A"] == atom


@given(
    st.lists(st.tuples(st.integers(0, 5), st.sampled_from("ABC"), st.integers(0, 5))),
    st.integers(1, 80),
)
def test_each_structure_of_any_graph_is_written_once(arcs, width):
    structures = [structure(number + 1, NAME=f"name{number}") for number in range(6)]
    for source, attribute, target in arcs:
        structures[source].attributes[attribute] = structures[target]
    item = analysis(*structures)
    text, line = to_text(item, width=width), to_json(item)
    for output in text, line:
        assert sorted(re.findall(r"name(\d)", output)) == list("012345")
    assert set(re.findall(r"→ f(\d)", text)) <= set(re.findall(r"f(\d) [⎡\[]", text))
    for reference in re.finditer(r'"\$ref": (\d)', line):
        assert f'"$id": {reference[1]}' in line[: reference.start()]
