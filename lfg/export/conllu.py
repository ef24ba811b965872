"""CoNLL-U: one sentence for each analysis, with the dependencies its f-structure implies."""

from __future__ import annotations

from collections.abc import Iterator, Sequence

from lfg.export.conllu_rows import Row, write_sentence
from lfg.export.dependencies import Dependency, dependencies
from lfg.export.selection import Selection, digits
from lfg.export.style import Style
from lfg.export.surface import Word, is_morpheme, surface_forms
from lfg.model.lattice import Token
from lfg.solver.structures import Analysis, Predicate
from lfg.words.tokenizer import is_word, tokenize

_NO_SPACE = {"SpaceAfter": "No"}


def write_analysis(analysis: Analysis, style: Style) -> str:
    """One sentence, whose text is the words of the tree."""
    return _sentence(analysis, style, "", (), {})


def write_result(selection: Selection, style: Style) -> Iterator[str]:
    """A sentence for each analysis. With none to show, or at a limit, the tokens with no heads."""
    result = selection.result
    number = 0
    for number, analysis in enumerate(selection, 1):
        comments = {"analysis": str(number)}
        if analysis.marks:
            comments["marks"] = " ".join(analysis.marks)
        if not analysis.optimal:
            comments["optimal"] = "no"
        yield _sentence(analysis, style, result.sentence, result.tokens, comments) + "\n\n"
    if selection.failure or not number:
        comments = {"text": result.sentence}
        if selection.failure:
            comments["failure"] = str(selection.failure)
        else:
            comments["count"] = digits(result.count or 0)
        rows = [
            Row(place, token.text, misc=_spacing(result.sentence, token.end))
            for place, token in enumerate(tokenize(result.sentence), 1)
        ]
        yield _write(rows, comments, style) + "\n\n"


def _sentence(
    analysis: Analysis,
    style: Style,
    sentence: str,
    tokens: Sequence[Token],
    comments: dict[str, str],
) -> str:
    sentence, forms = surface_forms(analysis.cstructure, sentence, tokens)
    words = [word for form in forms for word in form.words]
    numbers = {word: number for number, word in enumerate(words, 1)}
    found = dependencies(analysis, words)
    rows = []
    for form in forms:
        parts = [_row(word, found[word], numbers) for word in form.words]
        if len(parts) > 1:
            parts.insert(0, Row((numbers[form.words[0]], numbers[form.words[-1]]), ""))
        parts[0].form, parts[0].misc = form.text, _spacing(sentence, form.end)
        rows += parts
    return _write(rows, {"text": sentence} | comments, style)


def _row(word: Word, dependency: Dependency, numbers: dict[Word, int]) -> Row:
    values = dependency.structure.attributes if dependency.structure is not None else {}
    lemma = word.text if not word.leaves or is_morpheme(word.leaves[0]) else ""
    form = values.get("PRED")
    if isinstance(form, Predicate) and form.name.lower() != "pro":
        lemma = form.name
    head = numbers[dependency.head] if dependency.head else 0
    others = [(numbers[other], relation) for other, relation in dependency.others]
    punctuation = dependency.relation == "punct" and not is_word(word.text)
    return Row(
        numbers[word],
        word.text,
        lemma=word.text if punctuation else lemma,
        upos="PUNCT" if punctuation else "",
        xpos=word.category,
        feats={name: value for name, value in values.items() if isinstance(value, str)},
        head=head,
        deprel=dependency.relation,
        deps=[(head, dependency.relation), *others],
    )


def _spacing(sentence: str, end: int) -> dict[str, str]:
    return _NO_SPACE if sentence[end : end + 1].strip() else {}


def _write(rows: list[Row], comments: dict[str, str], style: Style) -> str:
    lines = write_sentence(rows, comments).split("\n")
    return "\n".join("\t".join(map(style.text, line.split("\t"))) for line in lines)
