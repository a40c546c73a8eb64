"""The files that a report's PDF carries. They stay in memory, and their names are never used as paths."""

import io
import logging
from collections.abc import Iterator
from contextlib import contextmanager
from typing import TYPE_CHECKING

from fireclause.errors import Refusal

if TYPE_CHECKING:
    from pypdf import PdfReader

RESULT, PREVIOUS, REQUEST = "result.json", "previous-result.json", "report.json"


def is_pdf(content: bytes) -> bool:
    return b"%PDF-" in content[:1024] and not content.lstrip().startswith(b"{")


@contextmanager
def opened(content: bytes) -> Iterator["PdfReader"]:
    """Raises `Refusal` for whatever goes wrong in reading it."""
    try:
        from pypdf import PdfReader
    except ImportError:
        raise Refusal('reading a PDF needs the package pypdf: run `pip install ".[pdf]"` in the clone') from None
    logging.getLogger("pypdf").setLevel(logging.CRITICAL)
    try:
        yield PdfReader(io.BytesIO(content))
    except Exception as error:  # a damaged file can make the reader raise anything
        raise Refusal(f"this PDF cannot be read: {error}") from None


def attachments_of(content: bytes) -> dict[str, bytes]:
    """Raises `Refusal`."""
    with opened(content) as reader:
        found = {name: list(contents) for name, contents in reader.attachments.items()}
    if RESULT not in found:
        raise Refusal("this PDF carries no result; it was written with `--no-attachments`, or by another program")
    if twice := next((name for name, contents in found.items() if len(contents) != 1), None):
        raise Refusal(f"this PDF has two attachments named `{twice}`")
    return {name: contents[0] for name, contents in found.items()}
