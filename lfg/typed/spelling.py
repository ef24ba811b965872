"""From forms to words and text, and from text back to words."""

from __future__ import annotations

import re
import unicodedata
from collections.abc import Mapping, Sequence

from lfg.typed.rules import Form, Variant
from lfg.words.tokenizer import tokenize

_ELIDED = re.compile(r"[^']*'|[^']+")


def split(text: str) -> list[str]:
    """The tokens of a text, with an elided word such as "qu'" as a token of its own."""
    text = unicodedata.normalize("NFC", text).replace("’", "'")
    words: list[str] = []
    end = -1
    for token in tokenize(text):
        if token.text == "'" and token.start == end:
            words[-1] += "'"
        else:
            words += _ELIDED.findall(token.text)
        end = token.end
    return words


def concatenate(left: Form, right: Form) -> Form:
    """Two forms written as one. It is the later that meets the next word, if it has variants."""
    if len(right) > 1:
        return tuple(variant._replace(text=left[-1].text + variant.text) for variant in right)
    return tuple(variant._replace(text=variant.text + right[0].text) for variant in left)


def choose(forms: Sequence[Form], contractions: Mapping[tuple[str, ...], str]) -> list[str]:
    """The words of a row of forms, each in the variant that suits the next word."""
    backwards: list[str] = []
    for form in reversed(forms):
        following = backwards[-1] if backwards else ""
        backwards += reversed(split(next(v for v in form if _suits(v, following)).text))
    words: list[str] = []
    for word in reversed(backwards):
        if words and (words[-1], word) in contractions:
            word = contractions[words.pop(), word]
        words.append(word)
    return words


def _suits(variant: Variant, following: str) -> bool:
    if variant.before_vowel:
        initial = unicodedata.normalize("NFD", following.lower())[:1]
        elides = variant.text.endswith("'") and len(following) > 1
        return bool(initial) and initial in ("aeiouæœhy" if elides else "aeiouæœ")
    return not variant.before or following in variant.before


def join(words: Sequence[str]) -> str:
    """The words as a text."""
    return re.sub(r"(?<=\w') | (?=[,.;:!?)])|(?<=[(¿¡]) ", "", " ".join(words))
