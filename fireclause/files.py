"""Writes a file whole or not at all."""

import os
from contextlib import suppress
from pathlib import Path

from fireclause.errors import FireclauseError


def write(path: Path, content: bytes) -> None:
    draft = path.parent / f".fireclause-{os.urandom(6).hex()}.tmp"
    try:
        draft.write_bytes(content)
        draft.replace(path)
    except OSError as error:
        raise FireclauseError(f"cannot write {path}: {error.strerror}") from error
    finally:
        with suppress(OSError):
            draft.unlink()
