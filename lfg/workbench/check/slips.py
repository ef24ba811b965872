"""Beginners' slips: what is well formed, but hardly ever meant."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterator

from lfg.model.designators import Atom, Meta, Path, plain_steps
from lfg.model.display import show
from lfg.model.lexicon import Lemma, Scope
from lfg.model.rules import Daughter
from lfg.model.schemata import Disjunction, Operator, Relation
from lfg.model.traversal import annotation
from lfg.workbench.check.contents import Contents, Schemata, daughters
from lfg.workbench.check.problems import Problem, problem

_USUALLY = 0.9  # the share of a category's words that must be inflected


def check_slips(contents: Contents) -> Iterator[Problem]:
    model = contents.model
    phrases = {rule.category for rule in model.rules}
    for rule in model.rules:
        for daughter in daughters(rule.daughters):
            if written := [r for r in _relations(daughter.schemata) if _equates_down(r)]:
                message = "down is read as a value here; the daughter's f-structure is dn"
                yield problem("warning", "slip", message, written[0].origin)
            # Where categories are bundles of features, daughters pass values up one by one.
            elif (
                daughter.category in phrases
                and not model.repeatable_categories
                and _is_loose(daughter)
            ):
                message = f"nothing joins the f-structure of {daughter.category} to that of "
                message += f"{rule.category}; add ↑ = ↓, or an equation such as (↑ OBJ) = ↓"
                yield problem("warning", "slip", message, daughter.origin)
    for body in contents.entries:
        for relation in _relations(body.schemata):
            if _defined(relation) == ("PRED",) and isinstance(relation.right, Atom):
                message = f"the PRED {show(relation.right)} is no semantic form; put it in 'quotes'"
                yield problem("warning", "slip", message, body.lemmas[0].origin)
    yield from _uninflected(contents)


def _relations(schemata: Schemata) -> Iterator[Relation]:
    pending = list(schemata)
    for schema in pending:
        if isinstance(schema, Disjunction):
            pending += (inner for alternative in schema.alternatives for inner in alternative)
        elif isinstance(schema, Relation):
            yield schema


def _equates_down(relation: Relation) -> bool:
    if relation.operator is Operator.MEMBER:
        return relation.left == Atom("down")
    path = _defined(relation) or ("",)
    takes_phrase = relation.left is Meta.UP or path[-1].startswith(
        ("SUBJ", "OBJ", "OBL", "COMP", "XCOMP")
    )
    return takes_phrase and relation.right == Atom("down")


def _is_loose(daughter: Daughter) -> bool:
    """Whether it has equations, and none puts its f-structure or a part of that anywhere."""
    links = (
        relation
        for relation in _relations(annotation(daughter))
        if "↓" in show(relation) and not isinstance(relation.right, Atom)
    )
    return bool(daughter.schemata) and next(links, None) is None


def _defined(relation: Relation) -> tuple[str, ...] | None:
    """The plain path that an equation gives a value."""
    if relation.operator is Operator.EQUALS and isinstance(relation.left, Path):
        return plain_steps(relation.left.steps)
    return None


def _uninflected(contents: Contents) -> Iterator[Problem]:
    """Words that have neither a class, like the rest of their category, nor its features."""
    classes: dict[str, Counter[tuple[str, ...]]] = {}
    for lemma in contents.model.lexicon.lemmas:
        classes.setdefault(lemma.category, Counter())[lemma.classes] += 1

    def usual_class(lemma: Lemma) -> tuple[str, ...]:
        counts = classes[lemma.category]
        bare = not lemma.classes and lemma.scope is Scope.HEADWORD
        return (
            counts.most_common(1)[0][0]
            if bare and counts[()] <= (1 - _USUALLY) * counts.total()
            else ()
        )

    for body in contents.entries:
        for lemma in body.lemmas:
            if usual := usual_class(lemma):
                cells = [{*map(_defined, _relations(cell))} for cell in contents.paradigms[usual]]
                given = set().union(*cells) - {None}
                # Where each form has a category of its own, no rule wants the lemma's.
                if (
                    all(cell.category for cell in contents.model.lexicon.cells[usual])
                    or len(cells) > 1
                    and given.isdisjoint(map(_defined, _relations(body.schemata)))
                ):
                    message = f"{lemma.headword} has no inflection class; most words of the "
                    message += f"category {lemma.category} have {' '.join(usual)}"
                    yield problem("warning", "slip", message, lemma.origin)
