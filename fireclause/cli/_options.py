"""What several commands share."""

from pathlib import Path

import click

from fireclause.result import Verdict

EXIT = {Verdict.PASS: 0, Verdict.FAIL: 1, Verdict.NOT_VERIFIED: 3}

files = click.argument("files", nargs=-1, required=True, type=click.Path(path_type=Path))
annex = click.option("--annex", metavar="NAME", help="The national annex, in place of the project's.")
