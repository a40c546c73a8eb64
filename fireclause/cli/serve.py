import webbrowser
from contextlib import suppress
from pathlib import Path

import click

from fireclause.errors import FireclauseError


@click.command()
@click.argument("folder", default=".", type=click.Path(exists=True, file_okay=False, path_type=Path))
@click.option("--port", type=click.IntRange(0, 65535), default=0, help="Unstated: any that is free.")
@click.option("--no-browser", is_flag=True, help="Only print the address.")
def serve(folder: Path, port: int, no_browser: bool) -> None:
    """Open the workbench in the browser, for the files in FOLDER. Ctrl+C ends it."""
    try:
        from fireclause.workbench.server import Workbench
    except ImportError as error:
        raise FireclauseError(
            f'the workbench needs {error.name}: run `pip install ".[workbench]"` in the clone'
        ) from None
    workbench = Workbench(folder, port)
    click.echo(f"The workbench is at {workbench.address}")
    if not no_browser:
        webbrowser.open(workbench.address)
    with suppress(KeyboardInterrupt):
        workbench.serve()
