"""XLE's Prolog format: one unpacked `fstructure/6` term for each analysis."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from itertools import accumulate, count

from lfg.export.heads import lexical_heads
from lfg.export.selection import Selection, digits
from lfg.export.style import Style
from lfg.export.surface import descend, surface_forms
from lfg.export.traversal import Structure, attributes
from lfg.model.lattice import Token
from lfg.solver.structures import Analysis, CStructure, FSet, Predicate, Value

_HEADER = "% -*- coding: utf-8 -*-\n\n"
_ESCAPES = {"\\": "\\\\", "'": "\\'", "\n": "\\n", "\t": "\\t"}


def write_analysis(analysis: Analysis, style: Style) -> str:
    """One term, whose sentence is the words of the tree."""
    return _Term(analysis, style, "", ()).write({})


def write_result(selection: Selection, style: Style) -> Iterator[str]:
    """A term for each analysis. A failure, or a count with no analysis shown, is a comment."""
    result = selection.result
    total = digits(result.count or 0)
    if result.suboptimal:
        total += f"+{digits(result.suboptimal)}"
    solutions = f"{total} solution{'' if total == '1' else 's'}"
    shown = False
    for analysis in selection:
        shown = True
        term = _Term(analysis, style, result.sentence, result.tokens)
        yield term.write({} if result.count is None else {"statistics": solutions}) + "\n\n"
    if selection.failure or not shown:
        comment = f"% {result.sentence}: {selection.failure or solutions}"
        yield style.notation(comment) + "\n\n"


class _Term:
    def __init__(
        self, analysis: Analysis, style: Style, sentence: str, tokens: Sequence[Token]
    ) -> None:
        self.analysis = analysis
        self.sentence, self.forms = surface_forms(analysis.cstructure, sentence, tokens)
        self.ascii = not style.encoding.lower().startswith("utf")  # as the header says UTF-8
        root = analysis.fstructure
        self.structures = sorted(analysis.structures.values(), key=lambda s: (s is not root, s.id))
        self.variables = {s.id: f"var({number})" for number, s in enumerate(self.structures)}
        self.words = [word for form in self.forms for word in form.words]
        self.heads = lexical_heads(analysis, self.words)
        # As in XLE, the instances of semantic forms rise from left to right.
        places = {word: place for place, word in enumerate(self.words)}
        self.instances: dict[int, int] = {}
        for structure in sorted(self.heads, key=lambda s: places[self.heads[s]]):
            self.instance(structure["PRED"])

    def write(self, extra: dict[str, str]) -> str:
        properties = {
            "markup_free_sentence": self.sentence,
            "word_count": str(sum(any(map(str.isalnum, form.text)) for form in self.forms)),
            **extra,
            "rootcategory": self.analysis.cstructure.category,
        }
        sections = {
            "Properties": [f"{self.atom(k)}({self.atom(v)})" for k, v in properties.items()],
            "Choices": [],
            "Equivalences": [],
            "Constraints": [f"cf(1,{fact})" for fact in self.constraints()],
            "C-Structure": [f"cf(1,{fact})" for fact in self.cstructure()],
        }
        lists = (
            f"\t% {title}:\n\t[\n\t" + ",\n\t".join(items) + "\n\t]"
            for title, items in sections.items()
        )
        return f"{_HEADER}fstructure({self.atom(self.sentence)},\n" + ",\n".join(lists) + ")."

    def constraints(self) -> Iterator[str]:
        for structure in self.structures:
            variable = self.variables[structure.id]
            for name, value in attributes(structure):
                functor = "proj" if name.endswith("::") else "attr"
                yield f"eq({functor}({variable},{self.atom(name)}),{self.value(value, structure)})"
            for member in structure.members if isinstance(structure, FSet) else ():
                yield f"in_set({self.value(member, structure)},{variable})"
        if self.analysis.marks:
            handle = len(self.structures)
            yield f"eq(proj(var({handle}),'o::'),var({handle + 1}))"
            for mark in self.analysis.marks:
                yield f"in_set({self.atom(mark)},var({handle + 1}))"

    def value(self, root: Value, holder: Structure) -> str:
        pieces = []
        stack: list[Value | list[str]] = [root]  # a list holds finished text
        while stack:
            value = stack.pop()
            if isinstance(value, list):
                pieces += value
            elif isinstance(value, str):
                pieces.append(self.atom(value))
            elif isinstance(value, Predicate):
                pieces.append(f"semform({self.atom(value.name)},{self.instance(value)},[")
                rest: list[Value | list[str]] = []
                for slots, end in (value.arguments, "],["), (value.nonthematic, "])"):
                    for place, slot in enumerate(slots):
                        rest += ["," * bool(place)], _argument(value, slot, holder)
                    rest.append([end])
                stack += reversed(rest)
            else:
                pieces.append(self.variables[value.id])
        return "".join(pieces)

    def instance(self, form: Predicate) -> int:
        return self.instances.setdefault(id(form), len(self.instances) + 1)

    def cstructure(self) -> Iterator[str]:
        nodes = list(descend(self.analysis.cstructure))
        fresh = count(len(self.forms) + 1)
        numbers = {node: next(fresh) for node, _ in nodes}
        sizes = (len(character.encode("utf-8", "replace")) for character in self.sentence)
        offsets = list(accumulate(sizes, initial=1))
        places = [(offsets[form.start], offsets[form.end]) for form in self.forms]
        sources = {
            leaf: place
            for place, form in enumerate(self.forms)
            for word in form.words
            for leaf in word.leaves
        }
        for node, _ in nodes:
            label, variable = self.atom(node.category), self.variables[node.f]
            daughters = [numbers[child] for child in node.children]
            if node.word is not None:
                daughters = [next(fresh)]
            left = "-"
            for daughter in daughters:
                part = numbers[node] if daughter == daughters[-1] else next(fresh)
                yield f"subtree({part},{label},{left},{daughter})"
                yield f"phi({part},{variable})"
                left = str(part)
            if not daughters:
                yield f"terminal({numbers[node]},{label},[])"
                yield f"phi({numbers[node]},{variable})"
            if node.word is not None:
                yield f"terminal({daughters[0]},{self.atom(node.word)},[{sources[node] + 1}])"
                yield f"phi({daughters[0]},{variable})"
        if self.analysis.marks:
            yield f"cproj({numbers[self.analysis.cstructure]},var({len(self.structures)}))"
        spans: dict[CStructure, tuple[int, int]] = {}
        for node, _ in reversed(nodes):
            if node in sources:
                spans[node] = places[sources[node]]
            elif below := [spans[child] for child in node.children if child in spans]:
                spans[node] = below[0][0], below[-1][1]
        data = {
            self.instance(structure["PRED"]): word.leaves[0]
            for structure, word in self.heads.items()
            if word.leaves
        }
        for instance, leaf in sorted(data.items()):
            yield f"semform_data({instance},{numbers[leaf]},{spans[leaf][0]},{spans[leaf][1]})"
        yield from dict.fromkeys(
            f"fspan({self.variables[node.f]},{spans[node][0]},{spans[node][1]})"
            for node, mother in nodes
            if node in spans and (mother is None or mother.f != node.f)
        )
        for number, (form, (start, end)) in enumerate(zip(self.forms, places, strict=True), 1):
            yield f"surfaceform({number},{self.atom(form.text)},{start},{end})"

    def atom(self, text: str) -> str:
        return "'" + "".join(map(self.character, text)) + "'"

    def character(self, character: str) -> str:
        if character in _ESCAPES:
            return _ESCAPES[character]
        if "\ud800" <= character <= "\udfff":
            character = "\ufffd"
        joiner = character in "\u200c\u200d"
        if (character.isprintable() or joiner) and (character.isascii() or not self.ascii):
            return character
        return f"\\x{ord(character):x}\\"


def _argument(form: Predicate, slot: str, holder: Structure) -> Value:
    """What fills a slot of a semantic form, or NULL."""
    for name, value in form.embedded:
        if name == slot:
            return value
    found: Value | None = holder
    for attribute in slot.split():
        found = found.attributes.get(attribute) if isinstance(found, Structure) else None
    # A form that is its own argument would never end.
    endless = isinstance(found, Predicate) and (found.arguments or found.nonthematic)
    return "NULL" if found is None or endless else found
