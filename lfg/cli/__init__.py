"""The `lfg` command. Each subcommand is the `command` of a module, imported on first use."""

from __future__ import annotations

import os
import sys
from importlib import import_module
from typing import Any, cast

import click

from lfg.cli.terminal import Exit, complain
from lfg.errors import LFGError, LimitError

COMMANDS = {
    "parse": "lfg.cli.parse",
    "explain": "lfg.cli.explain",
    "trace": "lfg.cli.trace",
    "check": "lfg.cli.check",
    "test": "lfg.cli.test",
    "shell": "lfg.cli.shell",
    "serve": "lfg.cli.serve",
    "users": "lfg.cli.users",
    "dependency": "lfg.cli.dependency",
    "typed": "lfg.cli.typed",
}


class _Commands(click.Group):
    def list_commands(self, ctx: click.Context) -> list[str]:
        return list(COMMANDS)

    def get_command(self, ctx: click.Context, cmd_name: str) -> click.Command | None:
        if cmd_name not in COMMANDS:
            return None
        return cast(click.Command, import_module(COMMANDS[cmd_name]).command)

    def invoke(self, ctx: click.Context) -> Any:
        """Run the subcommand, and turn whatever stops it into a message and an exit status."""
        try:
            return super().invoke(ctx)
        except (click.ClickException, click.exceptions.Exit, click.Abort):
            raise
        except KeyboardInterrupt:
            ctx.exit(Exit.INTERRUPTED)
        except BrokenPipeError:
            _abandon_output()
            ctx.exit(Exit.BROKEN_PIPE)
        except (LimitError, MemoryError) as error:
            complain("limit", str(error) or "out of memory")
            ctx.exit(Exit.LIMIT)
        except LFGError as error:
            complain("error", str(error))
            ctx.exit(Exit.ERROR)
        except OSError as error:
            complain("error", str(error))
            _abandon_output()
            ctx.exit(Exit.ERROR)
        except Exception as error:
            if sys.flags.dev_mode:
                raise
            complain("internal error", f"{error!r}; set PYTHONDEVMODE=1 for a traceback")
            ctx.exit(Exit.INTERNAL)


def _abandon_output() -> None:
    """Python flushes standard output as it exits, and would report the same fault again."""
    try:
        sys.stdout.flush()
    except OSError:
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())


@click.group(cls=_Commands, context_settings={"help_option_names": ["-h", "--help"]})
@click.version_option(package_name="lfg", message="lfg %(version)s")
def main() -> None:
    """Parse sentences with a Lexical Functional Grammar.

    \b
    Try:
      lfg parse -g english "Abrams chased Browne."
      lfg explain -g spanish "Los gatos ladra."
      lfg shell
    """
