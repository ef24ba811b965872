"""JSON text of any depth, with integers of any size, as dicts and lists."""

from __future__ import annotations

import json
import re
from decimal import Decimal
from typing import Any

_DECODER = json.JSONDecoder(parse_int=lambda digits: int(Decimal(digits)))
_SPACE = re.compile(r"[ \t\r\n]*")


def decode(text: str) -> Any:
    """The value of a JSON text. Raises json.JSONDecodeError."""
    try:
        return _DECODER.decode(text)
    except RecursionError:
        return _DeepDecoder(text).decode()


class _DeepDecoder:
    """The standard decoder recurses, so here it only gets the leaves."""

    def __init__(self, text: str) -> None:
        self.text = text
        self.place = 0

    def decode(self) -> Any:
        top: list[Any] = []
        stack: list[Any] = [top]
        while True:
            holder = stack[-1]
            key = self.key() if isinstance(holder, dict) else None
            value = {} if self.take("{") else [] if self.take("[") else self.leaf()
            if key is None:
                holder.append(value)
            else:
                holder[key] = value
            if isinstance(value, dict | list) and not self.close(value):
                stack.append(value)
                continue
            while len(stack) > 1 and self.close(stack[-1]):
                stack.pop()
            if len(stack) == 1:
                self.require(not self.peek(), "Extra data")
                return top[0]
            self.require(self.take(","), "Expecting ',' delimiter")

    def key(self) -> Any:
        self.require(self.peek() == '"', "Expecting property name enclosed in double quotes")
        key = self.leaf()
        self.require(self.take(":"), "Expecting ':' delimiter")
        return key

    def leaf(self) -> Any:
        value, self.place = _DECODER.raw_decode(self.text, self.place)
        return value

    def close(self, holder: object) -> bool:
        return self.take("}" if isinstance(holder, dict) else "]")

    def peek(self) -> str:
        if space := _SPACE.match(self.text, self.place):
            self.place = space.end()
        return self.text[self.place : self.place + 1]

    def take(self, mark: str) -> bool:
        found = self.peek() == mark
        self.place += found
        return found

    def require(self, condition: bool, message: str) -> None:
        if not condition:
            raise json.JSONDecodeError(message, self.text, self.place)
