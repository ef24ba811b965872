"""The algebra of unification, and independence of order."""

from hypothesis import given, settings
from hypothesis import strategies as st

from grammars import grammar, shape
from lfg.solver.ftable import ATOM, FTable, Inconsistent, Node, find

PATH = st.lists(st.sampled_from("ABC"), max_size=3).map(tuple)
STRUCTURE = st.lists(st.tuples(PATH.filter(bool), PATH | st.sampled_from("xy")), max_size=4)


def made(table, term):
    """A list of equations as a new structure, or a pair of terms as their unification."""
    if isinstance(term, tuple):
        left, right = made(table, term[0]), made(table, term[1])
        table.unify(left, right)
        return left
    root = table.new()

    def value(side):
        node = Node(ATOM, side) if isinstance(side, str) else root
        for attribute in side if isinstance(side, tuple) else ():
            node = table.ensure(node, attribute)
        return node

    for left, right in term:
        table.unify(value(left), value(right))
    return root


def outcome(term):
    seen = {}

    def text(node):
        node = find(node)
        if node.kind == ATOM:
            return node.value
        if node in seen:
            return seen[node]
        seen[node] = len(seen)
        return {attribute: text(node.attrs[attribute]) for attribute in sorted(node.attrs)}

    try:
        return text(made(FTable(), term))
    except Inconsistent:
        return None


@given(STRUCTURE, STRUCTURE)
def test_unification_is_commutative(a, b):
    assert outcome((a, b)) == outcome((b, a)) == outcome(a + b)


@given(STRUCTURE, STRUCTURE, STRUCTURE)
def test_unification_is_associative(a, b, c):
    assert outcome(((a, b), c)) == outcome((a, (b, c)))


@given(STRUCTURE)
def test_unification_is_idempotent(a):
    assert outcome((a, a)) == outcome(a)


EQUATIONS = [
    "(up a num) = sg",
    "(up b num) = pl",
    "(up a) = (up b)",
    "(up a c) = up",
    "(up a pred) = 'x'",
    "(up b pred) = 'y'",
    "(up m) in (up set)",
    "(up n) in (up set)",
    "(up set d num) = sg",
    "(up set d) = (up a)",
    "(up m d case) = acc",
    "(up a* top) = (up b)",
    "(up b* a) = (up n)",
    "(up a num) =c sg",
    "~(up b c)",
    "{ (up x) = 1 | (up a num) = pl }",
]


@settings(max_examples=80)
@given(st.lists(st.sampled_from(EQUATIONS), unique=True, min_size=2, max_size=7), st.randoms())
def test_shuffled_equations_give_the_same_f_structures(equations, random):
    def solved():
        result = grammar("s -> n;", f"w n ({', '.join(equations)});").parse("w")
        return sorted(repr(_unordered(shape(analysis.fstructure))) for analysis in result)

    before = solved()
    random.shuffle(equations)
    assert solved() == before


def _unordered(value):
    """Members with no words have no order."""
    if not isinstance(value, tuple):
        return value
    attributes, members = value
    inner = tuple((attribute, _unordered(part)) for attribute, part in attributes)
    return inner, members and sorted(repr(_unordered(member)) for member in members)
