"""Pictures in SVG."""

import re
from itertools import combinations
from xml.etree import ElementTree

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from pictures import SPECIAL, chain, tangle

import lfg
from lfg import Analysis, CStructure, FStructure
from lfg.export import notebook, svg
from lfg.export.selection import Selection
from lfg.export.style import Style
from lfg.export.svg.elements import text_width

SVG = "{http://www.w3.org/2000/svg}"


@pytest.fixture(scope="module")
def english():
    return lfg.load("english")


def picture(analysis, encoding="utf-8"):
    return ElementTree.fromstring(svg.write_analysis(analysis, Style(encoding=encoding)).encode())


def groups(root, kind):
    return [group for group in root.iter(f"{SVG}g") if group.get("class") == kind]


def ids(root, kind):
    return sorted(int(group.get("data-f")) for group in groups(root, kind))


def texts(root):
    return [item.text for item in root.iter(f"{SVG}text")]


def boxes(item, x=0.0, y=0.0, anchor="start"):
    """The left, top, right and bottom of each text."""
    anchor = item.get("text-anchor", anchor)
    if moved := re.fullmatch(r"translate\((.*) (.*)\)", item.get("transform", "")):
        x, y = x + float(moved[1]), y + float(moved[2])
    if item.tag == f"{SVG}text":
        size = float(item.get("font-size"))
        width = sum(
            text_width(part.text or "", float(part.get("font-size"))) for part in item.iter()
        )
        x += float(item.get("x")) - (width / 2 if anchor == "middle" else 0)
        y += float(item.get("y"))
        yield x, y - 0.9 * size, x + width, y + 0.25 * size
    for child in item:
        yield from boxes(child, x, y, anchor)


def assert_legible(root):
    found = list(boxes(root))
    assert found
    for left, top, right, bottom in found:
        assert 0 <= left <= right <= float(root.get("width"))
        assert 0 <= top <= bottom <= float(root.get("height"))
    for a, b in combinations(found, 2):
        assert a[2] <= b[0] or b[2] <= a[0] or a[3] <= b[1] or b[3] <= a[1]


def test_each_structure_is_drawn_once_and_has_one_arrow_if_a_node_maps_to_it():
    root = picture(tangle())
    assert ids(root, "fs") == [1, 2, 3, 4, 5, 7, 8]
    assert ids(root, "ref") == [1, 2, 2]
    assert ids(root, "phi") == [1, 2, 3, 4, 5]
    assert {SPECIAL, "'try<SUBJ, XCOMP>'", "ε", "LOOSE", "FORM"} <= set(texts(root))


def test_arrows_to_a_set_and_to_its_first_member_run_apart():
    heads = [group[1].get("d").split()[2] for group in groups(picture(tangle()), "phi")]
    assert len(set(heads)) == 5


def test_the_halves_can_be_lit_up_under_a_strict_policy():
    tree, matrix = (ElementTree.fromstring(f(tangle())) for f in (svg.tree_svg, svg.matrix_svg))
    assert ids(tree, "node") == [1, 2, 2, 3, 4, 4, 5, 6]
    assert groups(matrix, "fs")[0].get("data-f") in "15"
    for group in groups(tree, "node") + groups(matrix, "fs"):
        assert group[0].tag == f"{SVG}rect"
    for item in [*tree.iter(), *matrix.iter(), *picture(tangle()).iter()]:
        assert not {"id", "style"} & set(item.attrib)
        assert item.tag.removeprefix(SVG) in {"svg", "g", "rect", "path", "text", "tspan"}


@settings(max_examples=40)
@given(st.text(st.characters(), min_size=1, max_size=20))
def test_any_text_is_well_formed_and_has_room(text):
    assert_legible(picture(tangle(text)))


def test_forbidden_characters_are_replaced():
    assert "a\ufffd\ufffd\ufffd b" in texts(picture(tangle("a\0\ud800\uffff\nb")))


def test_other_encodings_get_character_references():
    assert svg.write_analysis(tangle("é猫"), Style(encoding="latin-1")).isascii()
    assert "é猫" in texts(picture(tangle("é猫"), "latin-1"))


labels = st.sampled_from(["N", "VP[fin]", "WWWWWWWWWWWW", "猫猫"])
trees = st.recursive(
    st.builds(CStructure, labels, st.just(1), word=labels),
    lambda below: st.builds(CStructure, labels, st.just(1), st.lists(below, max_size=4).map(tuple)),
    max_leaves=12,
)


@settings(max_examples=40)
@given(trees)
def test_any_tree_has_room_and_keeps_its_words_in_order(tree):
    root = picture(Analysis(tree, FStructure(1), {}))
    assert_legible(root)
    words = [item for item in root.iter(f"{SVG}text") if item.get("class") == "word"]
    words.sort(key=lambda item: float(item.get("x")))

    def leaves(node):
        return [word for child in node.children for word in leaves(child)] or [node.word or "ε"]

    assert [item.text for item in words] == leaves(tree)


def test_depth_needs_no_recursion():
    root = picture(chain(1200))
    assert ids(root, "fs") == ids(root, "phi") == list(range(1, 1201))


def test_a_sentence_is_one_document_on_one_line(english):
    result = english.parse("She saw the man with the telescope")
    output = "".join(svg.write_result(Selection(result, 2), Style()))
    root = ElementTree.fromstring(output)
    assert output.count("\n") == 1
    assert texts(root)[0] == result.sentence
    assert len(groups(root, "tree")) == 2
    assert_legible(root)


def test_a_rejection_shows_its_reason(english):
    result = english.parse("The dogs barks")
    root = ElementTree.fromstring("".join(svg.write_result(Selection(result, 1), Style())))
    assert " ".join(str(result.failure).split()) in " ".join(texts(root))


def test_notebooks_get_pictures(english):
    notebook.install()
    result = english.parse("She sleeps")
    analysis = next(iter(result))
    items = result, analysis, analysis.cstructure, analysis.fstructure
    roots = [ElementTree.fromstring(item._repr_svg_()) for item in items]
    shown = [(bool(groups(root, "tree")), bool(groups(root, "matrix"))) for root in roots]
    assert shown == [(True, True), (True, True), (True, False), (False, True)]
