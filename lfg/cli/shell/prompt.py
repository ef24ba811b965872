"""The shell at a terminal: the prompt, its history and its completion."""

from __future__ import annotations

import os
import re
from collections.abc import Iterable, Iterator
from contextlib import suppress
from pathlib import Path

import click
from prompt_toolkit import PromptSession
from prompt_toolkit.completion import CompleteEvent, Completer, Completion, PathCompleter
from prompt_toolkit.document import Document
from prompt_toolkit.history import FileHistory, History, InMemoryHistory

from lfg import bundled
from lfg.cli.shell.commands import COMMANDS, run, split
from lfg.cli.shell.session import Session
from lfg.cli.terminal import complain
from lfg.errors import LFGError
from lfg.export.formats import FORMATS

_MOST = 500  # completions offered at once


def converse(session: Session) -> None:
    """Read and obey lines until the user quits."""
    prompt: PromptSession[str] = PromptSession(
        history=history(), completer=Completions(session), complete_while_typing=False
    )
    click.echo("Type a sentence, or :help for the commands. Ctrl-D quits.")
    while not session.finished:
        start = f" {session.start}" if session.start else ""
        try:
            lines = prompt.prompt(f"{Path(session.name).stem}{start}> ")
        except KeyboardInterrupt:
            continue
        except EOFError:
            return
        try:
            for line in lines.splitlines():  # several, if they were pasted
                if not session.finished:
                    run(session, line)
        except KeyboardInterrupt:
            click.echo("\nInterrupted.", err=True)
            _recover(session)
        except Exception as error:
            complain("internal error", repr(error))
            _recover(session)


def _recover(session: Session) -> None:
    while True:
        with suppress(KeyboardInterrupt):  # an impatient second Ctrl-C
            return session.recover()


class _ForgivingHistory(FileHistory):
    """Where its file cannot be read or written, the history lasts for this run."""

    def load_history_strings(self) -> Iterable[str]:
        with suppress(OSError):
            return super().load_history_strings()
        return []

    def store_string(self, string: str) -> None:
        with suppress(OSError, UnicodeError):
            Path(os.fsdecode(self.filename)).parent.mkdir(mode=0o700, parents=True, exist_ok=True)
            super().store_string(string)


def history() -> History:
    """The history in the user's state folder."""
    folder = os.environ.get("LOCALAPPDATA" if os.name == "nt" else "XDG_STATE_HOME", "")
    try:
        state = Path(folder) if os.path.isabs(folder) else Path.home() / ".local" / "state"
    except RuntimeError:  # there is no home folder
        return InMemoryHistory()
    return _ForgivingHistory(state / "lfg" / "history")


class Completions(Completer):
    """Completes a command, and then whatever it takes: words, categories, formats or files."""

    def __init__(self, session: Session) -> None:
        self._session = session

    def get_completions(
        self, document: Document, complete_event: CompleteEvent
    ) -> Iterator[Completion]:
        line = document.text_before_cursor.lstrip()
        if re.fullmatch(r":\S*", line):
            for name, command in COMMANDS.items():
                if name.startswith(line[1:]):
                    yield Completion(f":{name}", -len(line), display_meta=command.action.__doc__)
            return
        try:
            name, argument = split(line)
        except LFGError:
            return
        *before, word = re.split(r"\s+", argument)
        if name in ("parse", "explain", "trace", "word"):
            yield from self._words(word.lstrip('¿¡"(«“'))
        elif name == "start":
            yield from _matching(word, self._session.categories)
        elif name == "guess":
            yield from _matching(word, ["on", "off"])
        elif name == "format" or (name == "save" and before):
            yield from _matching(word, FORMATS)
        elif name in ("grammar", "lexicon", "save"):
            if name == "grammar" and not before:
                yield from _matching(word, bundled.names())
            yield from PathCompleter(expanduser=True).get_completions(
                Document(word), complete_event
            )

    def _words(self, word: str) -> Iterator[Completion]:
        lexicon = self._session.grammar._model.lexicon
        forms = [*lexicon.forms, *lexicon.morphemes]
        if word[:1].isupper():
            forms += [form[:1].upper() + form[1:] for form in forms]
        return _matching(word, forms)


def _matching(word: str, choices: Iterable[str]) -> Iterator[Completion]:
    for choice in sorted({choice for choice in choices if choice.startswith(word)})[:_MOST]:
        yield Completion(choice, -len(word))
