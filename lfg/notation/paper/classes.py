"""Reads inflection classes."""

from __future__ import annotations

from lark import Token

from lfg.model.inflection import Cell, InflectionClass
from lfg.model.spelling import SpellingRule
from lfg.notation.paper.entries import entry_schemata, names_in
from lfg.notation.paper.schemata import SchemaReader
from lfg.notation.paper.syntax import Item, first_token, is_a, parse, split, text_of
from lfg.notation.paper.tokens import Source, spelling


def read_class(tokens: list[Token], sign: int, source: Source) -> InflectionClass:
    """`class name(parts) -ending : parents = item | item …`, with `=` at `sign`."""
    reader = SchemaReader(source, lexical=True)
    usage = "a class starts as in: class NAME(PARTS) -ENDING : PARENTS ="
    head, *choices = parse(tokens[2:sign], source)
    own, *inherited = split(head, ":")
    parts = names_in(own[0]) if own else None
    own = own[1:] if parts else own
    parents = [item for run in inherited for item in run if not is_a(item, "COMMA")]
    for item in own[1:] + [p for p in parents if not is_a(p, "NAME")]:
        raise reader.error(usage, item)
    if choices or (own and not _is_form(own[0])):
        raise source.error(usage, tokens[2])
    rules: list[SpellingRule] = []
    cells = []
    for run in filter(None, parse(tokens[sign + 1 :], source)):
        if all(map(_is_rule, run)):
            rules += (_rule(item, reader) for item in run)
        else:
            cells.append(_cell(run, reader))
    return InflectionClass(
        spelling(tokens[1]),
        tuple(cells),
        ending=spelling(first_token(own[0])).removeprefix("-") if own else None,
        parents=tuple(map(text_of, parents)),
        parts=parts or (),
        rules=tuple(rules),
        origin=source.at(tokens[0]),
    )


def _cell(run: list[Item], reader: SchemaReader) -> Cell:
    """`stem label: form "rule" category schemata`"""
    start = first_token(run[0])
    origin = reader.source.at(start)
    is_stem = start == "stem" and len(run) > 2 and text_of(run[2]) == ":"
    run = run[1:] if is_stem else run
    label = None
    if len(run) > 1 and text_of(run[1]) == ":":
        label, run = text_of(run[0]), run[2:]
    if label and len(run) == 1 and text_of(run[0]) == "!":
        return Cell(None, label=label, origin=origin)
    if not run or not _is_form(run[0]):
        cause = "a form is needed here, such as -s, or - for no ending"
        raise reader.error(cause, run[0] if run else start)
    form, run = first_token(run[0]), run[1:]
    rules = []
    while run and is_a(run[0], "STRING"):
        rules.append(_rule(run.pop(0), reader))
    category = text_of(run.pop(0)) if run and is_a(run[0], "NAME") else None
    for item in run:
        if text_of(item).startswith("-") or text_of(item) == ":":
            raise reader.error("a `|` is missing between two forms of this class", item)
    if category and category.startswith("-"):
        raise reader.error(f"a `|` is missing between {form} and {category}", form)
    schemata = entry_schemata(run, reader, form)
    return Cell(spelling(form), schemata, label, category, tuple(rules), is_stem, origin)


def _is_rule(item: Item) -> bool:
    return is_a(item, "STRING") and any(arrow in text_of(item) for arrow in ("->", "→"))


def _is_form(item: Item) -> bool:
    return (is_a(item, "NAME", "STRING") and not _is_rule(item)) or text_of(item) == "-"


def _rule(item: Item, reader: SchemaReader) -> SpellingRule:
    try:
        return SpellingRule(text_of(item)[1:-1])
    except (ValueError, OverflowError) as error:
        raise reader.error(str(error), item) from None
