"""Right-hand sides as terms with partial derivatives, from which automata are built lazily."""

from __future__ import annotations

from dataclasses import replace
from typing import Final

from lfg.model import regular
from lfg.model.rules import ANY, EMPTY, Daughter

LEAF: Final = 0
SEQUENCE: Final = 1
CHOICE: Final = 2
STAR: Final = 3
SHUFFLE: Final = 4
BOTH: Final = 5
NEITHER: Final = 6
IGNORING: Final = 7
FILLED: Final = 8  # the matches that take a word
HOLLOW: Final = 9  # the matches that take none


class Label:
    """A distinct daughter. `order` is its place in the grammar."""

    def __init__(self, daughter: Daughter, order: tuple[int, ...]) -> None:
        self.daughter = daughter
        self.category = daughter.category
        self.order = order


class Term:
    """What is left of a right-hand side. `final` says that it matches the empty sequence."""

    def __init__(self, kind: int, parts: tuple[Term, ...], final: bool) -> None:
        self.kind = kind
        self.parts = parts
        self.final = final
        self.moves: list[Move] | None = None


Move = tuple[Label, bool, Term]
"""A daughter, whether it covers no word, and the term that remains."""


class Terms:
    """Builds each term once, and derives its moves."""

    def __init__(self, categories: list[str], nullable: frozenset[str]) -> None:
        self.categories = categories
        self.nullable = nullable
        self.labels: dict[Daughter, Label] = {}
        self.leaves: dict[Label, Term] = {}
        self.terms: dict[tuple[int, tuple[Term, ...]], Term] = {}
        self.done = self.make(SEQUENCE, (), True)
        self.done.moves = []

    def make(self, kind: int, parts: tuple[Term, ...], final: bool) -> Term:
        term = self.terms.get((kind, parts))
        if term is None:
            term = self.terms[kind, parts] = Term(kind, parts, final)
        return term

    def label(self, daughter: Daughter, order: tuple[int, ...] = ()) -> Label:
        fresh = Label(daughter, order or (len(self.labels),))
        return self.labels.setdefault(daughter, fresh)

    def leaf(self, daughter: Daughter) -> Term:
        if daughter.category == ANY:
            return self.choice([self.leaf(replace(daughter, category=c)) for c in self.categories])
        if daughter.category == EMPTY and not daughter.schemata:
            return self.done
        label = self.label(daughter)
        if label not in self.leaves:
            self.leaves[label] = Term(LEAF, (), False)
            self.leaves[label].moves = [(label, h, self.done) for h in self.ways(label.category)]
        return self.leaves[label]

    def ways(self, category: str) -> tuple[bool, ...]:
        """Whether the category may cover no word, some words, or either."""
        if category == EMPTY:
            return (True,)
        return (False, True) if category in self.nullable else (False,)

    def then(self, first: Term, rest: Term) -> Term:
        if first is self.done or rest is self.done:
            return rest if first is self.done else first
        return self.make(SEQUENCE, (first, rest), first.final and rest.final)

    def choice(self, parts: list[Term]) -> Term:
        return self.make(CHOICE, tuple(parts), any(part.final for part in parts))

    def pair(self, kind: int, left: Term, right: Term) -> Term:
        return self.make(kind, (left, right), left.final and (kind == IGNORING or right.final))

    def filled(self, term: Term) -> Term:
        return self.make(FILLED, (term,), False)

    def hollow(self, term: Term) -> Term:
        return self.make(HOLLOW, (term,), term.final)

    def neither(self, terms: list[Term]) -> Term:
        """The complement. It judges categories alone, so empty-string daughters are skipped."""
        terms = list(dict.fromkeys(terms))
        for term in terms:
            skipped = [rest for label, _, rest in self.moves(term) if label.category == EMPTY]
            terms += [rest for rest in dict.fromkeys(skipped) if rest not in terms]
        terms.sort(key=id)
        return self.make(NEITHER, tuple(terms), not any(term.final for term in terms))

    def convert(self, item: regular.Regular) -> Term:
        """The term for a right-hand side."""
        if isinstance(item, Daughter):
            return self.leaf(item)
        if isinstance(item, regular.Repeat):
            return self.repeat(self.convert(item.item), item.least, item.most)
        if isinstance(item, regular.Complement):
            for category in self.categories:
                self.label(Daughter(category, default_head=True))
            return self.neither([self.convert(item.item)])
        if isinstance(item, regular.Ignoring):
            kept = self.convert(item.item)
            return self.pair(IGNORING, kept, self.filled(self.convert(item.ignored)))
        if isinstance(item, regular.Choice):
            return self.choice([self.convert(part) for part in item.items])
        assert isinstance(item, regular.Sequence | regular.Shuffle | regular.Intersection)
        parts = [self.convert(part) for part in item.items]
        term = parts.pop() if parts else self.done
        for part in reversed(parts):
            if isinstance(item, regular.Sequence):
                term = self.then(part, term)
            else:
                term = self.pair(SHUFFLE if isinstance(item, regular.Shuffle) else BOTH, part, term)
        return term

    def repeat(self, item: Term, least: int, most: int | None) -> Term:
        """Spare copies must take a word, so an optional item neither loops nor multiplies."""
        if most is None:
            term = self.make(STAR, (self.filled(item),), True)
            if least:
                term = self.choice([self.then(self.filled(item), term), self.hollow(item)])
                least -= 1
        else:
            spare = item if most == 1 else self.filled(item)
            term = self.done
            for _ in range(most - least):
                term = self.choice([self.done, self.then(spare, term)])
        for _ in range(least):
            term = self.then(item, term)
        return term

    def moves(self, term: Term) -> list[Move]:
        """Each daughter that can come first."""
        if term.moves is None:
            term.moves = list(dict.fromkeys(self.derive(term)))
        return term.moves

    def derive(self, term: Term) -> list[Move]:
        kind = term.kind
        if kind == CHOICE:
            return [move for part in term.parts for move in self.moves(part)]
        if kind == NEITHER:
            return self.derive_neither(term)
        if kind == SEQUENCE:
            return self.derive_sequence(term)
        left, right = term.parts[0], term.parts[-1]
        first = self.moves(left)
        if kind == STAR:
            return [(label, h, self.then(rest, term)) for label, h, rest in first]
        if kind == FILLED:
            return [(label, h, self.filled(rest) if h else rest) for label, h, rest in first]
        if kind == HOLLOW:
            return [(label, h, self.hollow(rest)) for label, h, rest in first if h]
        second = self.moves(right)
        if kind == BOTH:
            return self.derive_both(left, right)
        moves = [(label, h, self.pair(kind, rest, right)) for label, h, rest in first]
        if kind == SHUFFLE:
            return moves + [(label, h, self.pair(kind, left, rest)) for label, h, rest in second]
        return moves + [(label, h, self.then(rest, term)) for label, h, rest in second]

    def derive_sequence(self, term: Term) -> list[Move]:
        moves: list[Move] = []
        while term.kind == SEQUENCE and term.parts:
            first, term = term.parts[0], term.parts[1]
            moves += [(label, h, self.then(rest, term)) for label, h, rest in self.moves(first)]
            if not first.final:
                return moves
        return moves + self.moves(term)

    def derive_neither(self, term: Term) -> list[Move]:
        rests: dict[str, list[Term]] = {category: [] for category in self.categories}
        for part in term.parts:
            for label, _, rest in self.moves(part):
                if label.category in rests:
                    rests[label.category].append(rest)
        return [
            (self.label(Daughter(category, default_head=True)), h, self.neither(terms))
            for category, terms in rests.items()
            for h in self.ways(category)
        ]

    def derive_both(self, left: Term, right: Term) -> list[Move]:
        moves: list[Move] = []
        others: dict[tuple[str, bool], list[Move]] = {}
        for move in self.moves(right):
            others.setdefault((move[0].category, move[1]), []).append(move)
        for label, h, rest in self.moves(left):
            if label.category == EMPTY:
                moves.append((label, h, self.pair(BOTH, rest, right)))
                continue
            for other, _, other_rest in others.get((label.category, h), []):
                moves.append((self.conjoin(label, other), h, self.pair(BOTH, rest, other_rest)))
        for label, h, rest in others.get((EMPTY, True), []):
            moves.append((label, h, self.pair(BOTH, left, rest)))
        return moves

    def conjoin(self, left: Label, right: Label) -> Label:
        if not left.daughter.schemata or not right.daughter.schemata:
            return right if right.daughter.schemata else left
        schemata = left.daughter.schemata + right.daughter.schemata
        return self.label(replace(left.daughter, schemata=schemata), left.order + right.order)
