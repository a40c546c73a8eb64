"""Writes a file whole or not at all."""

import os
from contextlib import suppress
from pathlib import Path

from fireclause.errors import FireclauseError


def write(path: Path, content: bytes) -> None:
    """An existing file keeps its permissions, and a link stays a link."""
    target = Path(os.path.realpath(path))
    draft = target.parent / f".fireclause-{os.urandom(6).hex()}.tmp"
    try:
        draft.write_bytes(content)
        if target.is_file():
            target.open("ab").close()  # replacing would pass over a write protection
            draft.chmod(target.stat().st_mode)
        draft.replace(target)
    except OSError as error:
        raise FireclauseError(f"cannot write {path}: {error.strerror}") from error
    finally:
        with suppress(OSError):
            draft.unlink()
