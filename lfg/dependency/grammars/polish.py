"""Agreement, coordination and relative clauses in Polish: the second example of Obrębski (2016).

A category ends in its gender (m, f) and its case (n, a).
"""

from lfg.dependency import Node, Rule, WordClass, category, clo, dp, hd_by, right

lexicon = {
    "Jan": ["Nmn"],
    "Jana": ["Nma"],
    "Maria": ["Nfn"],
    "Marię": ["Nfa"],
    "książka": ["Nfn"],
    "książkę": ["Nfa"],
    "dobra": ["ADJfn"],
    "dobrą": ["ADJfa"],
    "widział": ["Vm"],
    "widziała": ["Vf"],
    "czyta": ["Vm", "Vf"],
    "czytał": ["Vm"],
    "czytała": ["Vf"],
    "który": ["RELmn"],
    "którego": ["RELma"],
    "która": ["RELfn"],
    "którą": ["RELfa"],
    "i": ["CONJ"],
}


def marked(mark: str) -> WordClass:
    """The words whose category has this mark."""
    return WordClass(lambda node: mark in str(node.category))


verb = category("Vm", "Vf")
noun = category("Nmn", "Nma", "Nfn", "Nfa")
adjective, relative, conjunction = marked("ADJ"), marked("REL"), category("CONJ")
nominative, accusative, masculine, feminine = map(marked, "namf")


def same_gender(one: Node, other: Node) -> bool:
    return any(gender(one) and gender(other) for gender in (masculine, feminine))


def same_case(one: Node, other: Node) -> bool:
    return any(case(one) and case(other) for case in (nominative, accusative))


def conjuncts_agree(head: Node, dependent: Node) -> bool:
    return any(same_case(first, dependent) for first in hd_by("Coord")(head))


def pronoun_agrees(head: Node, clause: Node) -> bool:
    """As in the paper, the pronoun has the noun's case as well as its gender."""
    pronouns = clo(dp).where(relative)(clause)
    return any(same_gender(head, each) and same_case(head, each) for each in pronouns)


rules = [
    Rule("Subj", verb, (noun | relative) & nominative, [same_gender]),
    Rule("Cmpl", verb, (noun | relative) & accusative),
    Rule("Coord", noun, conjunction, [right]),
    Rule("CCmpl", conjunction, noun, [right, conjuncts_agree]),
    Rule("Rel", noun, verb, [pronoun_agrees]),
    Rule("Mod", noun, adjective, [same_case, same_gender]),
]
single = ["Subj", "Cmpl", "CCmpl", "Rel"]
obligatory = [(conjunction, ["CCmpl"])]
