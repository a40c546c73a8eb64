"""The `fireclause` command. Each subcommand has a module of its name here, imported only when it runs."""

import gc
import importlib
import io
import os
import pkgutil
import sys
import traceback
from contextlib import suppress
from typing import Any

import click

from fireclause.errors import FireclauseError
from fireclause.version import __version__

BAD_INPUT = 2
INTERNAL_ERROR = 70  # Python's own status for a crash is 1, which would read as a failed check
INTERRUPTED, PIPE_CLOSED = 130, 141  # as shells have them, so that neither reads as a verdict


class _Commands(click.Group):
    def list_commands(self, ctx: click.Context) -> list[str]:
        return [module.name for module in pkgutil.iter_modules(__path__) if not module.name.startswith("_")]

    def get_command(self, ctx: click.Context, cmd_name: str) -> click.Command | None:
        if cmd_name not in self.list_commands(ctx):
            return None
        command: click.Command = getattr(importlib.import_module(f"{__name__}.{cmd_name}"), cmd_name)
        return command

    def invoke(self, ctx: click.Context) -> Any:
        for stream in (sys.stdout, sys.stderr):
            if isinstance(stream, io.TextIOWrapper):
                # A console may lack Greek letters. A file or a pipe gets every letter, whatever the code page.
                stream.reconfigure(encoding=None if stream.isatty() else "utf-8", errors="replace")
        try:
            return super().invoke(ctx)
        except FireclauseError as error:
            click.echo(error.for_console(), err=True)
            ctx.exit(BAD_INPUT)
        except KeyboardInterrupt:
            click.echo("Interrupted.", err=True)
            ctx.exit(INTERRUPTED)
        except BrokenPipeError:
            ctx.exit(PIPE_CLOSED)
        except OSError as error:
            click.echo(f"error: {error}", err=True)
            ctx.exit(BAD_INPUT)
        except (click.ClickException, click.exceptions.Exit, click.Abort):
            raise
        except Exception as error:
            click.echo(_apology(error), err=True)
            ctx.exit(INTERNAL_ERROR)


def _apology(error: Exception) -> str:
    where = traceback.extract_tb(error.__traceback__)[-1]
    cause = f"{type(error).__name__}: {error!s:.200} ({os.path.basename(where.filename)}:{where.lineno})"
    return (
        f"internal error in fireclause {__version__}: {cause}\nThere is no verdict. Please report it with your files."
    )


@click.group(cls=_Commands)
@click.version_option(__version__, prog_name="fireclause")
def main() -> None:
    """Structural fire checks by the Eurocodes, with every number traced to its clause."""


def run() -> None:
    """The program. It leaves without freeing what it built, which takes seconds for a large project."""
    gc.set_threshold(5_000, 10**6)  # what outlives one collection stays to the end
    try:
        main(prog_name="fireclause")
    except SystemExit as end:
        for stream in (sys.stdout, sys.stderr):
            with suppress(OSError, ValueError, AttributeError):
                stream.flush()
        os._exit(end.code if isinstance(end.code, int) else bool(end.code))
