"""The commands of the shell. The docstring of each is its help."""

from __future__ import annotations

import os
import shlex
import sys
from collections.abc import Callable
from pathlib import Path
from typing import NamedTuple

from lfg.cli.shell.session import Session
from lfg.cli.terminal import complain, emit, output_style
from lfg.errors import LFGError, LimitError
from lfg.export import formats, text
from lfg.export.selection import digits
from lfg.export.style import Style
from lfg.model.display import show
from lfg.notation.expansion import suggestion

Action = Callable[[Session, str], None]


class Command(NamedTuple):
    """`usage` describes the argument, and is empty if there is none."""

    action: Action
    usage: str


COMMANDS: dict[str, Command] = {}
_SHORT = {"p": "previous", "s": "show", "g": "grammar", "e": "explain", "?": "help", "exit": "quit"}
_SUFFIXES = {".txt": "text", ".tex": "latex", ".pl": "prolog", ".gv": "dot"}


def run(session: Session, line: str) -> None:
    """Obey one line. A fault is reported, and the shell goes on."""
    line = line.strip()
    if not line or line.startswith("#"):
        return
    try:
        name, argument = split(line)
        if argument and not COMMANDS[name].usage:
            raise LFGError(f":{name} takes no argument")
        if name not in ("quit", "reload", "help") and not (name == "grammar" and argument):
            session.refresh()
        COMMANDS[name].action(session, argument)
    except LFGError as error:
        complain("limit" if isinstance(error, LimitError) else "error", str(error))
    session.warnings.print_new()


def split(line: str) -> tuple[str, str]:
    """The full name of a line's command, and its argument."""
    if not line.startswith(":"):
        return "parse", line
    name, *rest = line[1:].split(maxsplit=1) or ["help"]
    if name.isdecimal():
        return "show", line[1:].strip()
    name = _SHORT.get(name, name)
    found = [full for full in COMMANDS if full.startswith(name)]
    if len(found) > 1:
        raise LFGError(f":{name} could be {' or '.join(f':{full}' for full in found)}")
    if not found:
        hint = suggestion(f":{name}", [f":{full}" for full in COMMANDS]) or "; :help lists them"
        raise LFGError(f"there is no command :{name}{hint}")
    return found[0], "".join(rest)


def _command(name: str, usage: str = "") -> Callable[[Action], Action]:
    def register(action: Action) -> Action:
        COMMANDS[name] = Command(action, usage)
        return action

    return register


def _say(message: str) -> None:
    style = output_style()
    emit(style.notation(line) + "\n" for line in message.split("\n"))


def _words(argument: str) -> list[str]:
    """Arguments with optional quotes. A backslash is no escape: Windows paths have them."""
    lexer = shlex.shlex(argument, posix=True)
    lexer.whitespace_split, lexer.escape, lexer.commenters = True, "", ""
    try:
        return [os.path.expanduser(word) for word in lexer]
    except ValueError:
        raise LFGError("a quotation mark is not closed") from None


def _display(session: Session, number: int) -> None:
    analysis = session.go_to(number)
    if heading := text.heading_of(analysis, number, session.total):
        _say(f"{heading}\n")
    emit([formats.load(session.format).write_analysis(analysis, output_style()), "\n\n"])


def _known_format(name: str) -> str:
    if name not in formats.FORMATS:
        raise LFGError(f"there is no format {name}; the formats are {', '.join(formats.FORMATS)}")
    return name


@_command("parse", "[SENTENCE]")
def _parse(session: Session, sentence: str) -> None:
    """Parse a sentence, or the last one again."""
    session.set_sentence(sentence)
    _say(text.verdict(session.result))
    if session.total:
        _display(session, 1)


@_command("next")
def _next(session: Session, _: str) -> None:
    """Show the next analysis."""
    if session.position == session.total > 0:
        _say("That was the last analysis.")
    else:
        _display(session, session.position + 1)


@_command("previous")
def _previous(session: Session, _: str) -> None:
    """Show the previous analysis."""
    if session.position == 1:
        _say("That was the first analysis.")
    else:
        _display(session, max(1, session.position - 1))


@_command("show", "[N]")
def _show(session: Session, number: str) -> None:
    """Show this analysis again, or the N-th; :N is short for it."""
    try:
        place = int(number or session.position or 1)
    except ValueError:
        raise LFGError(f"give the number of an analysis, not {number}") from None
    _display(session, place)


@_command("explain", "[SENTENCE]")
def _explain(session: Session, sentence: str) -> None:
    """Say why there is no analysis, or where the analyses differ."""
    from lfg.workbench.explain import explain

    session.set_sentence(sentence)
    _say(str(explain(session.result)))


@_command("trace", "[SENTENCE]")
def _trace(session: Session, sentence: str) -> None:
    """Show each stage of the best analysis or the nearest miss."""
    from lfg.export.stages import write_trace
    from lfg.solver.trace import trace

    session.set_sentence(sentence)
    emit(write_trace(trace(session.result), output_style()))


@_command("word", "WORD")
def _word(session: Session, word: str) -> None:
    """Show a word's entries, with their templates expanded."""
    if not word:
        raise LFGError("give a word, as in :word sees")
    lexicon = session.grammar._model.lexicon
    lattice = session.grammar._lookup.lattice(word, guess=session.guess)
    entries = [*lexicon.entries(word), *lexicon.entries(word, analysed=True)]
    if not lattice.unknown and not entries:  # a capital, a contraction, morphemes
        entries = [arc.entry for arc in lattice.words]
    if not entries:
        raise LFGError(f'"{word}" has no entry{suggestion(word, list(lexicon.forms))}')
    for entry in dict.fromkeys(entries):
        _say(f"{entry.origin}: {entry.headword} {entry.category}")
        for schema in entry.schemata:
            _say(f"  {show(schema)}")


@_command("check")
def _check(session: Session, _: str) -> None:
    """Look for faults in the grammar."""
    from lfg.workbench.check import check

    problems = check(session.name, session.lexicons)
    _say("\n".join(map(str, problems)) or "No problems found.")


@_command("grammar", "[GRAMMAR [LEXICON]...]")
def _grammar(session: Session, argument: str) -> None:
    """Change the grammar, or name the present one."""
    if words := _words(argument):
        session.load(words[0], tuple(words[1:]))
    _say(f"Grammar: {shlex.join([session.name, *session.lexicons])}")


@_command("lexicon", "LEXICON...")
def _lexicon(session: Session, argument: str) -> None:
    """Add lexicon files."""
    if not argument:
        raise LFGError("give a lexicon file")
    session.load(session.name, tuple(dict.fromkeys([*session.lexicons, *_words(argument)])))
    _grammar(session, "")


@_command("reload")
def _reload(session: Session, _: str) -> None:
    """Read the grammar again, even if no file seems changed."""
    session.load(session.name, session.lexicons)
    _grammar(session, "")


@_command("start", "[CATEGORY]")
def _start(session: Session, category: str) -> None:
    """Parse as this category; with none, as the grammar's own."""
    session.set_start(category or None)
    _say(f"Start category: {session.start or session.grammar._model.start}")


@_command("guess", "[on|off]")
def _guess(session: Session, setting: str) -> None:
    """Guess the readings of unknown words."""
    if setting not in ("on", "off", ""):
        raise LFGError(f"give on or off, not {setting}")
    if setting:
        session.guess = setting == "on"
        session.forget()
    _say(f"Guessing: {'on' if session.guess else 'off'}")


@_command("format", "[FORMAT]")
def _format(session: Session, name: str) -> None:
    """Change the output format, or name the present one."""
    session.format = _known_format(name or session.format)
    _say(f"Format: {session.format}")


@_command("save", "FILE [FORMAT]")
def _save(session: Session, argument: str) -> None:
    """Write this analysis to a new file, in the format of its suffix."""
    from lfg.export import _export

    words = _words(argument)
    if not 1 <= len(words) <= 2:
        raise LFGError("give a file and perhaps a format, as in :save tree.svg")
    path = Path(words[0])
    suffixes = {f".{name}": name for name in formats.FORMATS} | _SUFFIXES
    name = _known_format(
        words[1] if words[1:] else suffixes.get(path.suffix.lower(), session.format)
    )
    content = _export(name, session.go_to(session.position or 1), None, Style())
    try:
        with path.open("x", encoding="utf-8") as file:
            file.write(content + "\n")
    except FileExistsError:
        raise LFGError(f"{path} exists already; choose another name") from None
    except (OSError, ValueError) as error:
        raise LFGError(f"{path} cannot be written: {getattr(error, 'strerror', error)}") from None
    _say(f"Saved analysis {digits(session.position)} to {path} as {name}.")


@_command("help")
def _help(session: Session, _: str) -> None:
    """List the commands."""
    _say("Type a sentence to parse it. The first letters of a command will do, as in :n.")
    for name, (action, usage) in COMMANDS.items():
        form = f":{name} {usage}"
        _say(f"  {form:<20}" + (" " if len(form) <= 20 else "\n" + " " * 23) + str(action.__doc__))
    if sys.stdin.isatty():
        _say("Tab completes, Up recalls, Ctrl-R searches, Ctrl-C stops a parse, Ctrl-D quits.")


@_command("quit")
def _quit(session: Session, _: str) -> None:
    """Leave the shell."""
    session.finished = True
