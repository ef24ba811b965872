"""The FTable: f-structures in a union-find, and their unification."""

from __future__ import annotations

from typing import Any, Final, NamedTuple

from lfg.model.designators import PROJECTION
from lfg.model.location import Location

STRUCTURE: Final = 0  # a matrix, a set, or a value of which nothing is known yet
ATOM: Final = 1
INSTANCE: Final = 2  # an instantiated symbol
FORM: Final = 3  # a semantic form

NO_LABELS: Final[frozenset[str]] = frozenset()


class Source(NamedTuple):
    """Where a schema was written, and the number of the tree node that it was used for."""

    origin: Location
    node: int
    lexical: bool = False  # from the node's entry, not from its place in a rule


class Argument(NamedTuple):
    """An argument of a semantic form: a path, or else the form's own attribute ARGn, or NULL."""

    path: tuple[str, ...]
    slot: str
    thematic: bool


class Node:
    """A row of the table. A merged row forwards to the row that took it in."""

    def __init__(self, kind: int = STRUCTURE, value: str = "") -> None:
        self.kind = kind
        self.value = value  # an atom's text, or the name of a semantic form
        self.forward: Node | None = None
        self.attrs: dict[str, Node] = {}
        self.members: list[Node] | None = None
        self.arguments: tuple[Argument, ...] = ()
        self.position = -1  # of a semantic form's word
        self.labels = NO_LABELS  # categories of its tree nodes, and functions licensed from above
        self.source: Source | None = None
        # Equated with something, not just made by a path. A set shares a named value among its
        # members, but gives each its own copy of an unnamed one.
        self.named = False
        self.functional = False  # part of an f-structure, not of a companion structure
        self.constituent = False  # the f-structure of a c-structure node
        self.tree = False  # a c-structure node
        # What a summary left out. Touching it raises Hidden.
        self.visible: frozenset[str] | None = None
        self.hides_members = False
        self.thinned = False  # members like those that are left were dropped
        self.singular = False  # taken not to be a set
        self.shadowed = False  # a hidden edge leads here


def find(node: Node) -> Node:
    """The row that now stands for the node."""
    root = node.forward
    if root is None:
        return node
    while root.forward is not None:
        root = root.forward
    while node.forward is not None and node.forward is not root:
        following = node.forward
        node.forward = root
        node = following
    return root


def is_blank(node: Node) -> bool:
    """Whether nothing is known of the value, so that it may yet be an atom."""
    empty = not node.attrs and node.members is None and node.visible is None
    return node.kind == STRUCTURE and empty


class Fault(NamedTuple):
    """One reason why there is no f-structure.

    `node` has the `attribute` at fault. For a clash `values` are the two that would not merge,
    and `sources` say where they came from.
    """

    kind: str
    node: Node | None = None
    attribute: str = ""
    values: tuple[Node, ...] = ()
    sources: tuple[Source | None, ...] = ()
    detail: Any = None  # the Pending schema that failed, or the name of a mark


class Inconsistent(Exception):
    """The equations have no solution."""


class Hidden(Exception):
    """An equation reached something that a summary left out, so more must be kept.

    Each need is an attribute, or one of the names below.
    """

    def __init__(self, *needs: str) -> None:
        super().__init__()
        self.needs = frozenset(needs)


EVERYTHING: Final = "\0everything"
SET_CHOICES: Final = "\0set choices"
PREDICATE_NAME: Final = "\0name "  # followed by one name, or by nothing for all
MEMBERS: Final = "\0members"


class Pending:
    """A schema that waits on the table, with the node of each of its variables."""

    def __init__(self, schema: Deferred, nodes: list[Node], source: Source | None = None) -> None:
        self.schema = schema
        self.nodes = nodes
        self.source = source

    def bindings(self) -> dict[str, Node]:
        return {name: self.nodes[index] for index, name in enumerate(self.schema.variables)}


class Deferred:
    """A compiled schema that cannot act at once. Equal keys mean equal behaviour."""

    def __init__(self, key: str, variables: tuple[str, ...]) -> None:
        self.key = key
        self.variables = variables


class FTable:
    """The f-structures of one solution, with the schemata still pending on them.

    A tolerant table notes each fault and goes on; otherwise the first raises Inconsistent.
    Choices follow `script` and then take the first option: see `choices.explore`.
    """

    def __init__(self, tolerant: bool = False) -> None:
        self.tolerant = tolerant
        self.nodes: list[Node] = []
        self.tests: list[Pending] = []
        self.uncertainties: list[Pending] = []
        self.links: list[Pending] = []
        self.marks: list[str] = []
        self.faults: list[Fault] = []
        self.changes = 0
        self.script: list[int] = []
        self.widths: list[int] = []
        self.disjuncts: list[int] = []

    def choose(self, width: int) -> int:
        """One of `width` options."""
        index = len(self.widths)
        self.widths.append(width)
        return self.script[index] if index < len(self.script) else 0

    def fail(self, fault: Fault) -> None:
        self.faults.append(fault)
        if not self.tolerant:
            raise Inconsistent

    def new(self, kind: int = STRUCTURE, value: str = "") -> Node:
        node = Node(kind, value)
        self.nodes.append(node)
        return node

    def get(self, node: Node, attribute: str) -> Node | None:
        """The value of a row's attribute, if it has one."""
        value = node.attrs.get(attribute)
        if value is not None:
            return find(value)
        if node.visible is not None and attribute not in node.visible and not self.tolerant:
            raise Hidden(attribute)
        return None

    def members(self, node: Node) -> list[Node]:
        """The members of a set, once each."""
        if node.hides_members and not self.tolerant:
            raise Hidden(MEMBERS)
        return distinct(node.members or [])

    def ensure(self, node: Node, attribute: str, source: Source | None = None) -> Node:
        """The value of the attribute, made if it is missing."""
        node = find(node)
        value = self.get(node, attribute)
        if value is None:
            value = self.new()
            value.source = source
            self.put(node, attribute, value)
        return value

    def add(self, node: Node, attribute: str, value: Node) -> None:
        """`(node attribute) = value`."""
        node = find(node)
        present = self.get(node, attribute)
        if present is None:
            self.put(node, attribute, find(value))
        else:
            self.merge(present, value, node, attribute)

    def put(self, node: Node, attribute: str, value: Node) -> None:
        if node.kind != STRUCTURE and (node.kind != FORM or not is_form_part(attribute)):
            other = Node()
            other.attrs[attribute] = value
            self.fail(Fault("clash", None, "", (node, other), (node.source, value.source)))
            return
        node.attrs[attribute] = value
        self.changes += 1
        if node.functional and not value.functional and not attribute.endswith(PROJECTION):
            make_functional(value)

    def include(self, member: Node, collection: Node) -> None:
        """`member ∈ collection`."""
        member, collection = find(member), find(collection)
        if collection.kind != STRUCTURE:
            other = Node()
            other.members = [member]
            self.fail(Fault("clash", None, "", (collection, other), (collection.source, None)))
            return
        self.name(member)
        if collection.members is None:
            collection.members = []
        collection.members.append(member)
        self.changes += 1
        if collection.functional:
            make_functional(member)

    def name(self, node: Node) -> None:
        node = find(node)
        if node.kind == STRUCTURE and not node.named:
            node.named = True
            self.changes += 1

    def unify(self, left: Node, right: Node) -> None:
        """`left = right`."""
        self.merge(left, right, None, "")
        self.name(left)

    def merge(self, left: Node, right: Node, owner: Node | None, attribute: str) -> None:
        """Merge two values. Atoms merge when equal; two semantic forms never do."""
        work: list[tuple[Node, Node, Node | None, str]] = [(left, right, owner, attribute)]
        while work:
            left, right, owner, attribute = work.pop()
            left, right = find(left), find(right)
            if left is right:
                continue
            if left.kind == STRUCTURE and right.kind == STRUCTURE:
                self.absorb(left, right, work)
            elif left.kind != ATOM or right.kind != ATOM or left.value != right.value:
                value, blank = (right, left) if left.kind == STRUCTURE else (left, right)
                if blank.kind != STRUCTURE or not _may_become(blank, value):
                    sources = (left.source, right.source)
                    self.fail(Fault("clash", owner, attribute, (left, right), sources))
                    continue
                blank.forward = value
                self.changes += 1
                for part, content in blank.attrs.items():
                    work.append((value.attrs.setdefault(part, content), content, value, part))

    def absorb(
        self, node: Node, other: Node, work: list[tuple[Node, Node, Node | None, str]]
    ) -> None:
        if (node.visible is not None or other.visible is not None) and not self.tolerant:
            mine, theirs = node.attrs.get("PRED"), other.attrs.get("PRED")
            if mine is not None and theirs is not None:
                self.merge(mine, theirs, node, "PRED")
            for sealed, rest in ((node, other), (other, node)):
                if sealed.visible is not None and rest.visible is not None:
                    raise Hidden(EVERYTHING)
                if sealed.visible is not None and not sealed.visible.issuperset(rest.attrs):
                    raise Hidden(*[a for a in rest.attrs if a not in sealed.visible])
        if node.functional != other.functional:
            make_functional(other if node.functional else node)
        other.forward = node
        self.changes += 1
        attrs = node.attrs
        for attribute, value in other.attrs.items():
            present = attrs.get(attribute)
            if present is None:
                attrs[attribute] = value
            elif present is not value:
                work.append((present, value, node, attribute))
        if other.members is not None:
            node.members = (node.members or []) + other.members
        if other.labels:
            node.labels = node.labels | other.labels
        if node.visible is None:
            node.visible = other.visible
        if node.source is None:
            node.source = other.source
        node.named = node.named or other.named
        node.constituent = node.constituent or other.constituent
        node.tree = node.tree or other.tree
        node.hides_members = node.hides_members or other.hides_members
        node.thinned = node.thinned or other.thinned
        node.singular = node.singular or other.singular
        node.shadowed = node.shadowed or other.shadowed


def is_form_part(attribute: str) -> bool:
    """Whether a semantic form can have the attribute: FN for its name, or ARGn."""
    return attribute == "FN" or (attribute.startswith("ARG") and attribute[3:].isdigit())


def _may_become(blank: Node, value: Node) -> bool:
    if blank.members is not None or blank.tree or blank.visible is not None:
        return False
    return not blank.attrs or (value.kind == FORM and all(map(is_form_part, blank.attrs)))


def make_functional(node: Node) -> None:
    """Mark the node, and all that it holds, as subject to completeness and coherence."""
    stack = [node]
    while stack:
        node = find(stack.pop())
        if node.kind == STRUCTURE and not node.functional:
            node.functional = True
            stack += [v for a, v in node.attrs.items() if not a.endswith(PROJECTION)]
            stack += node.members or []


def distinct(nodes: list[Node]) -> list[Node]:
    """The rows for these nodes, once each. Equal atoms are one."""
    found: dict[object, Node] = {}
    for node in nodes:
        node = find(node)
        found.setdefault(node.value if node.kind == ATOM else node, node)
    return list(found.values())
