"""Runs a command again whenever one of its files is saved."""

import time
from collections.abc import Callable, Iterable
from contextlib import suppress
from pathlib import Path

import click

from fireclause.errors import FireclauseError

_PAUSE = 0.2  # s


def watch(files: Iterable[Path], run: Callable[[Callable[[Iterable[str]], None]], object]) -> None:
    """`run` gets a function to which it names further files. Ends with Ctrl-C."""
    stamps = {path: _stamp(path) for path in files}

    def add(names: Iterable[str]) -> None:
        for path in map(Path, names):
            stamps.setdefault(path, _stamp(path))

    with suppress(KeyboardInterrupt):
        while True:
            click.clear()
            try:
                run(add)
            except FireclauseError as error:
                click.echo(error.for_console(), err=True)
            click.echo(f"{time.strftime('%H:%M:%S')} Watching for changes. Ctrl-C ends.", err=True)
            while all(_stamp(path) == stamp for path, stamp in stamps.items()):
                time.sleep(_PAUSE)
            time.sleep(_PAUSE)  # an editor may save in several steps
            stamps.update({path: _stamp(path) for path in stamps})


def _stamp(path: Path) -> tuple[int, ...]:
    try:
        status = path.stat()
    except OSError:
        return ()
    return status.st_mtime_ns, status.st_size, status.st_ino
