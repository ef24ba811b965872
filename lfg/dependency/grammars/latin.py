"""Three words of Latin in any order: the first example of Obrębski (2016), with bare functions."""

from lfg.dependency import Node, preds

lexicon = {"Joannes": ["Nn"], "Mariam": ["Na"], "amat": ["V"]}

ROLES: dict[tuple[object, object], list[str]] = {("V", "Nn"): ["Subj"], ("V", "Na"): ["Cmpl"]}


def link(head: Node, dependent: Node) -> list[str]:
    return ROLES.get((head.category, dependent.category), [])


def heads(node: Node) -> list[tuple[str, Node]]:
    return [(role, head) for head in preds(node) for role in link(head, node)]


def deps(node: Node) -> list[tuple[str, Node]]:
    return [(role, dependent) for dependent in preds(node) for role in link(node, dependent)]
