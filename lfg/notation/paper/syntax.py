"""The syntax shared by all statements: runs of items, with brackets, calls and repeats.

No word is reserved, so what a run means is left to the readers of rules, schemata and entries.
"""

from __future__ import annotations

import re
from itertools import zip_longest
from typing import NamedTuple

from lark import Token, Tree, UnexpectedToken

from lfg.notation.paper.tokens import Source, touches
from lfg.notation.tables import lalr_parser

_GRAMMAR = """
start: run (_BAR run)*
run: _piece*
_piece: _item | STRETCH
_item: NAME | STRING | FORM | LOCAL | SIGN | bracket | call | repeat
bracket: OPEN run (_BAR run)* _CLOSE
call: CALL | APPLY bracket
repeat: _item POSTFIX
%declare NAME STRING FORM LOCAL SIGN STRETCH
%declare OPEN _CLOSE _BAR CALL APPLY POSTFIX
"""
_ITEMS = frozenset(("NAME", "STRING", "FORM", "LOCAL", "SIGN"))
_SEPARATORS = frozenset(("COMMA", "SEMICOLON", "OPERATOR", "ARROW"))


class Bracket(NamedTuple):
    """`( … )`, `[ … ]` or `{ … }`, with one run for each alternative."""

    token: Token
    runs: list[list[Item]]


class Call(NamedTuple):
    """`@name`, `@name(arguments)` or `@(name arguments)`."""

    token: Token
    name: str
    arguments: list[Item]


class Repeated(NamedTuple):
    """An item with `?`, `*`, `+` or a count."""

    token: Token
    item: Item


Item = Token | Bracket | Call | Repeated


def parse(tokens: list[Token], source: Source) -> list[list[Item]]:
    """The runs that `|` separates in a piece of a statement."""
    parser = lalr_parser(_GRAMMAR).parse_interactive()
    feed = parser.parser_state.feed_token
    stretch: list[Token] | None = None
    try:
        for token, following in zip_longest(tokens, tokens[1:]):
            kind = token.type
            repeated = following is not None and following.type == "POSTFIX"
            # Tokens that need no structure go to Lark as one, which halves its work.
            if kind in _SEPARATORS or (kind in _ITEMS and not repeated):
                if stretch is None:
                    feed(Token("STRETCH", stretch := []))
                stretch.append(token)
                continue
            stretch = None
            if kind in ("CLOSE", "BAR"):
                token.type = "_" + kind
            elif kind == "CALL" and following == "(" and touches(token, following):
                token.type = "APPLY"
            feed(token)
        tree = feed(Token("$END", ""), True)
    except UnexpectedToken as error:
        cause = f"`{token}` must follow the thing that it repeats"
        if token.type != "POSTFIX":
            cause = "this bracket is never closed" if not error.token else f"`{token}` is misplaced"
        raise source.error(cause, token) from None
    return [_run(run, source) for run in tree.children]


def _run(tree: Tree[Token], source: Source) -> list[Item]:
    run: list[Item] = []
    for child in tree.children:
        if isinstance(child, Tree):
            run.append(_item(child, source))
        else:
            run += child.value if child.type == "STRETCH" else [child]
    return run


def _item(tree: Tree[Token], source: Source) -> Item:
    if tree.data == "bracket":
        runs = [_run(run, source) for run in tree.children if isinstance(run, Tree)]
        assert isinstance(tree.children[0], Token)
        return Bracket(tree.children[0], runs)
    parts = _run(tree, source)
    if tree.data == "repeat":
        return Repeated(first_token(parts[1]), parts[0])
    token = first_token(parts[0])
    name, arguments = token[1:], []
    if isinstance(parts[-1], Bracket):
        if len(parts[-1].runs) > 1:
            raise source.error("put a choice among arguments in braces: { a | b }", token)
        arguments = parts[-1].runs[0]
    if not name:
        if not arguments or not is_a(arguments[0], "NAME"):
            raise source.error("the name of a template must follow `@`", token)
        name, arguments = str(arguments[0]), arguments[1:]
    return Call(token, name, arguments)


def first_token(item: Item) -> Token:
    """The token at which an item starts."""
    while isinstance(item, Repeated):
        item = item.item
    return item if isinstance(item, Token) else item.token


def is_a(item: Item, *kinds: str) -> bool:
    """Whether the item is a token of one of these kinds."""
    return isinstance(item, Token) and item.type in kinds


def text_of(item: Item) -> str:
    """The text of a token; other items have none."""
    return str(item) if isinstance(item, Token) else ""


def split(run: list[Item], *separators: str) -> list[list[Item]]:
    """The parts of a run between separators, empty ones included."""
    parts: list[list[Item]] = [[]]
    for item in run:
        if isinstance(item, Token) and item.value in separators:
            parts.append([])
        else:
            parts[-1].append(item)
    return parts


def bounds(token: Token, source: Source) -> tuple[int, int | None]:
    """The least and the most copies that a repeat sign allows."""
    if token in ("?", "*", "+"):
        return {"?": (0, 1), "*": (0, None), "+": (1, None)}[token]
    numbers = [int(digits[:9]) for digits in re.findall(r"\d+", token)]
    if numbers[0] > numbers[-1]:
        raise source.error("the smaller count must come first", token)
    if numbers[-1] > 1000:
        raise source.error("a count can be 1000 at most; use * or +", token)
    return numbers[0], None if "," in token and len(numbers) == 1 else numbers[-1]
