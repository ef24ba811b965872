"""Reads the declarations of a grammar."""

from __future__ import annotations

import re
from dataclasses import dataclass, field, replace

from lark import Token

from lfg.model.features import Feature
from lfg.model.location import Location
from lfg.model.ranking import Ranking
from lfg.notation.optimality import extended
from lfg.notation.paper.features import read_features
from lfg.notation.paper.tokens import Source, spelling, touches

KEYWORDS = {
    **dict.fromkeys(("start", "root"), "start"),
    **dict.fromkeys(("fallback", "fallback-start", "fallback_start"), "fallback"),
    **dict.fromkeys(("semantic", "semantic-functions", "semantic_functions"), "semantic"),
    **dict.fromkeys(("nondistributive", "non-distributive", "nondistributives"), "nondistributive"),
    **dict.fromkeys(("optimality", "optimality-order", "ranking"), "optimality"),
    **dict.fromkeys(("feature", "features"), "feature"),
    "governable": "governable",
    "nogood": "nogood",
}
_SECOND_WORDS = ("start", "functions", "order", "attributes", "category")


@dataclass
class Declarations:
    """What has been declared so far. Lists add up."""

    starts: dict[str, tuple[str, Location]] = field(default_factory=dict)
    governable: list[str] | None = None
    semantic: set[str] = field(default_factory=set)
    nondistributive: set[str] = field(default_factory=set)
    ranking: Ranking = field(default_factory=Ranking)
    features: dict[str, Feature] = field(default_factory=dict)

    def read(self, tokens: list[Token], source: Source) -> None:
        keyword, *rest = tokens
        kind = KEYWORDS[keyword.lower()]
        if len(rest) > 1 and rest[0] in _SECOND_WORDS:
            rest = rest[1:]
        words = _words(rest[1:] if rest and rest[0] in (":", "=") else rest)
        for word in words:
            if word in (*KEYWORDS, "include", "lexicon") and word.line != keyword.line:
                raise source.unended(f"`{word}`", word)
        if kind == "feature":
            for feature in read_features(tokens, source):
                if (first := self.features.setdefault(feature.name, feature)) is not feature:
                    cause = f"the feature {feature.name} is already declared at {first.origin}"
                    raise source.sources.error(cause, feature.origin)
            return
        if kind == "optimality":
            self._order(words, source)
            return
        for word in words:
            pattern = kind == "governable" and "*" in word
            if word.type not in ("NAME", "STRING") and not pattern:
                raise source.error(f"a name is needed here, not `{word}`", word)
        names = [spelling(word) for word in words]
        if kind in ("start", "fallback"):
            if len(names) != 1:
                raise source.error(f"`{keyword}` takes one category and then `;`", keyword)
            # A grammar's own declaration outranks that of a file it includes.
            earlier = self.starts.get(kind)
            if earlier and earlier[1].file == source.file and earlier[0] != names[0]:
                raise source.error(f"`{keyword}` is already declared at {earlier[1]}", keyword)
            if not earlier or _rank(source.file, source) < _rank(earlier[1].file, source):
                self.starts[kind] = names[0], source.at(words[0])
        elif kind == "governable":
            self.governable = [*(self.governable or ()), *(_pattern(w, source) for w in words)]
        elif kind == "nogood":
            self.ranking = replace(self.ranking, nogood=self.ranking.nogood.union(names))
        else:
            chosen = self.semantic if kind == "semantic" else self.nondistributive
            chosen.update(name.upper() for name in names)

    def _order(self, words: list[Token], source: Source) -> None:
        group: list[Token] | None = None
        for word in words:
            if word.type == "OPEN" and group is None:
                group = []
            elif word.type == "CLOSE" and group is not None:
                self.ranking = extended(self.ranking, [spelling(mark) for mark in group])
                group = None
            elif word in (">", ">>"):
                continue
            elif not re.fullmatch(r"[+*]*[^\s()\[\]{}=<>+*|~-].*", word):
                raise source.error(f"a mark is needed here, not `{word}`", word)
            elif group is not None:
                group.append(word)
            else:
                self.ranking = extended(self.ranking, [spelling(word)])


def _rank(file: str, source: Source) -> int:
    return list(source.sources.texts).index(file)


def _words(tokens: list[Token]) -> list[Token]:
    """Joins the tokens of words such as `OBL-*` and `*Bad`, and drops commas."""
    words: list[Token] = []
    for token in tokens:
        last = words[-1] if words else None
        if last and touches(last, token) and _joins(last) and _joins(token):
            words[-1] = last.update("NAME", last + token)
        elif token.type != "COMMA":
            words.append(token)
    return words


def _joins(token: Token) -> bool:
    return token.type == "NAME" or token in ("*", "+", "-")


def _pattern(word: Token, source: Source) -> str:
    if word.type != "STRING":
        return ".*".join(re.escape(part) for part in re.split(r"[*…]", word.upper()))
    pattern = f"(?i:{word[1:-1]})"
    try:
        re.compile(pattern)
    except re.error as error:
        raise source.error(f"this is not a regular expression: {error.msg}", word) from None
    except (OverflowError, ValueError):
        raise source.error("a count in this regular expression is too large", word) from None
    return pattern
