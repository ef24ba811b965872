"""Lexical entries. A reader makes a `Lemma` of each, and hands them to `Lexicon`."""

from __future__ import annotations

from collections.abc import Callable, Hashable, Iterable, KeysView
from enum import Enum
from functools import lru_cache

from lfg.errors import GrammarError
from lfg.model.inflection import Cell, Fault, InflectionClass, Paradigm, lineage
from lfg.model.joining import Clitics, Contraction
from lfg.model.location import NOWHERE, Location
from lfg.model.record import unique_record
from lfg.model.schemata import Schema
from lfg.model.spelling import normal


@unique_record
class Entry:
    """One reading of a word form, with its templates expanded.

    Entries compare by identity, and the solver caches its work on each: a lexicon gives the
    same object for the same reading. The headword of an inflected form is its lemma.
    """

    headword: str
    category: str
    schemata: tuple[Schema, ...]
    origin: Location = NOWHERE


class Scope(Enum):
    """The words that a lemma serves."""

    HEADWORD = "headword"
    UNKNOWN = "unknown"  # any word that is no headword: XLE's -unknown
    TOKEN = "token"  # every token, known or not: XLE's -token
    GUESS = "guess"  # like UNKNOWN, but only when guesses are asked for and nothing else fits


def _no_schemata(_: object) -> tuple[Schema, ...]:
    return ()


@unique_record
class Lemma:
    """An entry as written. With no inflection class, the headword is its only form.

    To keep an UNKNOWN lemma beside a word's own (XLE's ETC), list a copy of it:
    `dataclasses.replace(lemma, headword=word, scope=Scope.HEADWORD)`.
    """

    headword: str
    category: str
    expand: Callable[[tuple[Schema, ...]], tuple[Schema, ...]] = _no_schemata
    """Given a cell's schemata as written, the lemma's and the cell's together, expanded.
    Called when a form is first looked up."""
    classes: tuple[str, ...] = ()
    parts: tuple[str, ...] = ()
    """The principal parts, for all its classes in order."""
    origin: Location = NOWHERE
    analysed: bool = False
    """Whether it matches a stem or tag from the analyser (XLE's code `XLE`), and not a token.
    The reader adds `_BASE` to the category."""
    scope: Scope = Scope.HEADWORD
    """Outside HEADWORD, the headword only names the lemma, and it has no classes."""
    expand_for: Callable[[str], tuple[Schema, ...]] | None = None
    """Given the matched word (for `%stem`), the schemata, expanded. If given it replaces
    `expand`. For a HEADWORD lemma the word is the headword. Called on first look-up."""
    pattern: Callable[[str], str | None] | None = None
    """Outside HEADWORD: given a word, its stem, or None if the lemma does not serve it."""
    body: Hashable = None
    """Equal for lemmas whose schemata are written alike. None if that is not known."""
    shape: Hashable = None
    """Like `body`, but equal too where only the names of predicates differ."""


_UNINFLECTED = Cell("-")
_REMEMBERED = 4096  # entries made for words that are no headwords


def _plain_fault(cause: str, origin: Location) -> GrammarError:
    return GrammarError(cause, origin.file, origin.line, origin.column)


class Lexicon:
    """The entries of a grammar, by word form.

    A fault in a class, or in a lemma's use of one, raises the error that `fault` makes.
    `known` lists headwords that have no lemma left, and that UNKNOWN lemmas must not serve.
    """

    def __init__(
        self,
        lemmas: Iterable[Lemma] = (),
        classes: Iterable[InflectionClass] = (),
        fault: Fault = _plain_fault,
        known: Iterable[str] = (),
        contractions: Iterable[Contraction] = (),
        clitics: Iterable[Clitics] = (),
    ) -> None:
        self.lemmas = tuple(lemmas)
        self._known = {normal(headword) for headword in known}
        self.classes = {each.name: each for each in classes}
        self.contractions = tuple(contractions)
        self.clitics = tuple(clitics)
        self.cells: dict[tuple[str, ...], list[Cell]] = {}
        """The cells of each combination of classes that a headword has."""
        self._readings: dict[bool, dict[str, list[tuple[int, Cell]]]] = {False: {}, True: {}}
        self._entries: dict[tuple[str, bool], tuple[Entry, ...]] = {}
        self._open: dict[tuple[Scope, bool], list[Lemma]] = {}
        self._open_entry = lru_cache(_REMEMBERED)(_open_entry)
        for each in self.classes.values():
            lineage([each.name], self.classes, each.origin, fault)
        groups: dict[tuple[str, ...], list[int]] = {}
        categories: set[str] = set()
        for number, lemma in enumerate(self.lemmas):
            if lemma.scope is Scope.HEADWORD:
                groups.setdefault(lemma.classes, []).append(number)
            else:
                analysed = lemma.analysed and lemma.scope is not Scope.TOKEN
                self._open.setdefault((lemma.scope, analysed), []).append(lemma)
                categories.add(lemma.category)
        for names, numbers in groups.items():
            members = [self.lemmas[number] for number in numbers]
            own = {lemma.category for lemma in members}
            for cell, forms in self._inflect(members, fault):
                self.cells.setdefault(names, []).append(cell)
                categories.update([cell.category] if cell.category else own)
                for number, form in zip(numbers, forms, strict=True):
                    if form:
                        readings = self._readings[self.lemmas[number].analysed]
                        readings.setdefault(form, []).append((number, cell))
        self.categories = frozenset(categories)
        """Every category that an entry has."""

    def _inflect(self, lemmas: list[Lemma], fault: Fault) -> list[tuple[Cell, list[str]]]:
        """The forms of lemmas that have the same classes."""
        first = lemmas[0]
        headwords = [normal(lemma.headword) for lemma in lemmas]
        if not first.classes:
            return [(_UNINFLECTED, headwords)]
        paradigm = Paradigm(lineage(first.classes, self.classes, first.origin, fault), fault)
        names = " ".join(first.classes)
        for lemma, headword in zip(lemmas, headwords, strict=True):
            for ending, name in paradigm.endings.items():
                if not headword.endswith(ending):
                    cause = f"{headword} does not end in -{ending}, as the class {name} requires"
                    raise fault(cause, lemma.origin)
            if len(lemma.parts) != len(paradigm.parts):
                wanted = f"({', '.join(paradigm.parts)})" if paradigm.parts else "none"
                cause = f"{headword} lists {len(lemma.parts)} principal part(s)"
                raise fault(f"{cause}, but the class {names} takes {wanted}", lemma.origin)
        table = paradigm.inflect(headwords, [lemma.parts for lemma in lemmas])
        if not table:
            cause = f"the class {names} gives {first.headword} no forms; add a class that has cells"
            raise fault(cause, first.origin)
        return table

    @property
    def forms(self) -> KeysView[str]:
        """Every word form, in normal spelling."""
        return self._readings[False].keys()

    @property
    def morphemes(self) -> KeysView[str]:
        """Every stem and tag that has an entry for the analyser's output."""
        return self._readings[True].keys()

    def lists(self, form: str) -> bool:
        """Whether a word in normal spelling is a headword or a form of one."""
        return form in self._readings[False] or form in self._readings[True] or form in self._known

    def entries(self, form: str, analysed: bool = False) -> tuple[Entry, ...]:
        """The readings of a form, or of a morpheme, in the order of their lemmas. Case matters."""
        form = normal(form)
        if form not in self._readings[analysed]:
            return ()
        if (form, analysed) not in self._entries:
            readings = sorted(self._readings[analysed][form], key=lambda reading: reading[0])
            made = tuple(_entry(self.lemmas[number], cell) for number, cell in readings)
            self._entries.setdefault((form, analysed), made)  # the first of two threads wins
        return self._entries[form, analysed]

    def open_entries(
        self, scope: Scope, written: str, analysed: bool = False, lowered: str | None = None
    ) -> tuple[Entry, ...]:
        """What the lemmas of a scope make of a word. A pattern tries `lowered` first."""
        entries = []
        for lemma in self._open.get((scope, analysed), ()):
            stem: str | None = written
            if lemma.pattern:
                stem = (lowered and lemma.pattern(lowered)) or lemma.pattern(written)
            if stem:
                entries.append(self._open_entry(lemma, stem))
        return tuple(entries)


def _open_entry(lemma: Lemma, stem: str) -> Entry:
    schemata = lemma.expand_for(stem) if lemma.expand_for else lemma.expand(())
    return Entry(stem, lemma.category, schemata, lemma.origin)


def _entry(lemma: Lemma, cell: Cell) -> Entry:
    category = cell.category or lemma.category
    schemata = lemma.expand_for(lemma.headword) if lemma.expand_for else lemma.expand(cell.schemata)
    return Entry(lemma.headword, category, schemata, lemma.origin)
