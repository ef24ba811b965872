"""The syntax shared by all statements: runs of items, with brackets, calls and annotations.

`{A | B}` may be daughters, attributes or schemata, and `(A B)` a path or an option, so what a
run means is left to the readers of rules, schemata and designators.
"""

from __future__ import annotations

from collections.abc import Iterable
from typing import NamedTuple

from lark import Token, Tree, UnexpectedToken

from lfg.errors import GrammarError
from lfg.limits import limits_in_force
from lfg.notation.extent import too_deep
from lfg.notation.tables import lalr_parser
from lfg.notation.xle.syntax.tokens import Source, spelling

_GRAMMAR = """
start: _runs
_runs: run (_BAR run)*
run: (_item | annotation | COMMA | SEMICOLON)*
annotation: COLON _item*
_item: NAME | LOCAL | FORM | META | PROJECTION | OPERATOR | SIGN | COUNT | bracket | call
bracket: LPAR _runs _RPAR | LSQB _runs _RSQB | LBRACE _runs _RBRACE
call: AT NAME | AT LPAR NAME run _RPAR
%declare NAME LOCAL FORM META PROJECTION OPERATOR SIGN COUNT COMMA SEMICOLON COLON AT
%declare LPAR _RPAR LSQB _RSQB LBRACE _RBRACE _BAR
"""
_CLOSERS = {"(": ")", "[": "]", "{": "}"}
_DEPTHS = {"LPAR": 1, "LSQB": 1, "LBRACE": 1, "_RPAR": -1, "_RSQB": -1, "_RBRACE": -1}


class Bracket(NamedTuple):
    """`( … )`, `[ … ]` or `{ … }`, with one run for each alternative."""

    token: Token
    runs: list[list[Item]]


class Call(NamedTuple):
    """`@name` or `@(name arguments)`."""

    token: Token
    name: str
    arguments: list[Item]


class Annotation(NamedTuple):
    """A colon, and the schemata of a daughter or a step that follow it."""

    token: Token
    run: list[Item]


Item = Token | Bracket | Call | Annotation


class Cursor:
    """A place in a run."""

    def __init__(self, run: list[Item]) -> None:
        self.run = run
        self.index = 0

    def __bool__(self) -> bool:
        return self.index < len(self.run)

    def peek(self, ahead: int = 0) -> Item | None:
        index = self.index + ahead
        return self.run[index] if 0 <= index < len(self.run) else None

    def take(self) -> Item:
        self.index += 1
        return self.run[self.index - 1]

    def accept(self, *texts: str) -> Token | None:
        """Takes the next item if it is one of these tokens."""
        return first_token(self.take()) if text_of(self.peek()) in texts else None


def first_token(item: Item) -> Token:
    return item if isinstance(item, Token) else item.token


def is_a(item: Item | None, *kinds: str) -> bool:
    """Whether the item is a token of one of these kinds."""
    return isinstance(item, Token) and item.type in kinds


def text_of(item: Item | None) -> str:
    """The text of a token; other items have none."""
    return str(item) if isinstance(item, Token) else ""


def parse(tokens: Iterable[Token], source: Source) -> list[list[Item]]:
    """The runs that `|` separates in a piece of a statement."""
    feed = lalr_parser(_GRAMMAR).parse_interactive().parser_state.feed_token
    seen: list[Token] = []
    depth, deepest = 0, limits_in_force().nesting
    try:
        for token in tokens:
            depth += _DEPTHS.get(token.type, 0)
            if depth > deepest:
                raise too_deep("brackets", source.at(token))
            seen.append(token)
            feed(token)
        seen.append(Token("$END", ""))
        tree = feed(seen[-1], True)
    except UnexpectedToken:
        raise _fault(seen, source) from None
    return [_run(run.children) for run in tree.children]


def _fault(seen: list[Token], source: Source) -> GrammarError:
    """Says why the last token cannot follow the others."""
    *before, last = seen
    if before[-1:] == ["@"] or before[-2:] == ["@", "("]:
        return source.error("the name of a template or macro must follow `@`", before[-1])
    opened: list[Token] = []
    for token in before:
        if token in _CLOSERS:
            opened.append(token)
        elif token in _CLOSERS.values():
            opened.pop()
    if not opened:
        return source.error(f"this `{last}` closes nothing", last)
    cause = f"this `{opened[-1]}` has no `{_CLOSERS[opened[-1]]}`"
    if last:
        cause += f" before the `{last}` in line {source.at(last).line}"
    return source.error(cause, opened[-1])


def _run(children: list[Token | Tree[Token]]) -> list[Item]:
    return [c if isinstance(c, Token) else _item(c) for c in children]


def _item(tree: Tree[Token]) -> Item:
    token, *rest = tree.children
    assert isinstance(token, Token)
    if tree.data == "annotation":
        return Annotation(token, _run(rest))
    runs = [_run(run.children) for run in rest if isinstance(run, Tree)]
    if tree.data == "bracket":
        return Bracket(token, runs)
    return Call(token, spelling(str(rest[1 if runs else 0])), runs[0] if runs else [])
