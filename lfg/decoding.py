"""From bytes as people save them to text in one normal form, whole or a line at a time."""

from __future__ import annotations

import codecs
import io
import re
import unicodedata
from collections.abc import Iterator

from lfg.errors import GrammarError
from lfg.limits import Enforced

_ODD_SPACE = re.compile("[\u00a0\u2007\u202f]")
_LINE_END = re.compile("\r\n?|[\u0085\u2028\u2029]")
_INVISIBLE = re.compile("[\ufeff\u200b\u00ad\x1a]")
_CONTROL = re.compile("[\x00-\x08\x0e-\x19]")
_CURLED = re.compile(r"((?:=c?|->|\|)[ \t]*(?=[‘’])|(?<![^\s(])(?=‘))[‘’]([^‘\n]{1,500}?)’(?!\w)")
_STRAY = re.compile("[\udc80-\udcff]")
_NOT_TEXT = "this is not a text file; save it as plain text"


def decode_text(data: bytes, file: str, declared: str | None = None) -> str:
    """The text, in NFC with plain spaces and line ends. `declared` is tried after UTF-8."""
    if wide := _wide_encoding(data):
        text = _first_decoding(data, wide)
    elif b"\0" in data:
        text = None
    elif (text := _first_decoding(data, "utf-8", declared or "utf-8")) is None:
        # Line by line, so that one Latin-1 comment does not garble a file in UTF-8.
        text = "".join(map(_narrow, data.splitlines(keepends=True)))
    if text is None or _CONTROL.search(text):
        raise GrammarError(_NOT_TEXT, file)
    return _normal(text)


def decode_lines(stream: io.BufferedReader, file: str, limits: Enforced) -> Iterator[str]:
    """The lines that `decode_text` would give, each as it arrives."""
    text = io.TextIOWrapper(stream, _wide_encoding(stream.peek()) or "utf-8", "surrogateescape")
    most, number = limits.file_size * 2**20, 0
    try:
        while line := text.readline(most + 1):
            number += 1
            if _CONTROL.search(line):
                raise GrammarError(_NOT_TEXT, file, number)
            if len(line) > most:
                raise limits.exceeded("file_size", "the line is too long", f"{file}:{number}")
            yield from _normal(_narrow(line.encode("utf-8", "surrogateescape"))).split("\n")
    except UnicodeError:
        raise GrammarError(_NOT_TEXT, file, number + 1) from None


def decode_argument(text: str) -> str:
    """A command's argument, with any bytes that the locale could not decode read as in a file."""
    return _narrow(text.encode("utf-8", "surrogateescape")) if _STRAY.search(text) else text


def straighten_quotes(text: str) -> str:
    """Plain quotes in place of a curly pair round a semantic form or a terminal."""
    return _CURLED.sub(r"\1'\2'", text) if "’" in text else text


def _wide_encoding(head: bytes) -> str | None:
    if head.startswith((codecs.BOM_UTF32_LE, codecs.BOM_UTF32_BE)):
        return "utf-32"
    if head.startswith((codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE)):
        return "utf-16"
    if head.count(0) * 16 > len(head):  # no mark, but spaces and line ends have a zero byte
        return "utf-16-le" if head[1::2].count(0) > head[::2].count(0) else "utf-16-be"
    return None


def _narrow(line: bytes) -> str:
    """UTF-8, perhaps with a few stray bytes, or else a Western code page."""
    text = line.decode("utf-8", "surrogateescape")
    strays = 0 if text.isascii() else len(_STRAY.findall(text))
    if not strays:
        return text
    if sum(not character.isascii() for character in text) > 2 * strays:
        return _STRAY.sub(lambda byte: _western(byte[0].encode("utf-8", "surrogateescape")), text)
    return _western(line)


def _western(data: bytes) -> str:
    return _first_decoding(data, "cp1252", "latin-1") or ""


def _first_decoding(data: bytes, *encodings: str) -> str | None:
    for encoding in encodings:
        try:
            return data.decode(encoding)
        except UnicodeError:
            continue
    return None


def _normal(text: str) -> str:
    text = _INVISIBLE.sub("", _ODD_SPACE.sub(" ", _LINE_END.sub("\n", text)))
    return unicodedata.normalize("NFC", text)
