"""A user's file as text, however it was saved."""

import codecs
import hashlib
import re
import unicodedata
from collections.abc import Mapping
from dataclasses import dataclass, field
from pathlib import Path

from fireclause.errors import Place, Refusal

TABLES = (".csv", ".tsv", ".xlsx", ".xlsm", ".xls")
GUESSED_ENCODING = "cp1252"
MAX_BYTES, MAX_TABLE_BYTES = 20_000_000, 300_000_000
LINE_END = re.compile(r"\r*\n|[\r\v\x85\u2028\u2029]")
_LOOKALIKES = (
    dict.fromkeys("\u00a0\u2007\u2009\u202f\f", " ") | dict.fromkeys("„“”", '"') | dict.fromkeys("\ufeff\u200b\x1a", "")
)
_CONTROL = [chr(code) for code in (*range(0x09), *range(0x0E, 0x1A), *range(0x1B, 0x20))]


@dataclass(frozen=True)
class Source:
    name: str
    content: bytes
    folder: Path = Path()
    stated_encoding: str = ""
    bundle: Mapping[str, bytes] | None = field(default=None, compare=False)  # by name, all files that it may reach

    @classmethod
    def open(cls, path: Path, limit: int | None = None) -> "Source":
        limit = limit or (MAX_TABLE_BYTES if path.suffix.lower() in (*TABLES, ".txt") else MAX_BYTES)
        try:
            with path.open("rb") as file:
                content = file.read(limit + 1)
        except IsADirectoryError:
            mend = (path / "*.fire").as_posix()
            raise Refusal(f"this is a folder; name its files, as in `{mend}`", Place(path.as_posix())) from None
        except (OSError, ValueError) as error:
            cause = error.strerror if isinstance(error, OSError) else error
            raise Refusal(f"cannot read this file: {cause}", Place(path.as_posix())) from None
        if len(content) > limit:
            raise Refusal(f"the file is larger than the limit of {limit // 10**6} MB", Place(path.as_posix()))
        return cls(path.as_posix(), content, path.parent)

    @property
    def is_table(self) -> bool:
        """A `.txt` file may hold a table, or the language."""
        if self.name.lower().endswith(".txt"):
            start = self.content[:100_000].replace(b"\0", b"")
            return b"{" not in start and not re.search(rb"^\W*(require|let|confirm)\s", start, re.MULTILINE)
        return self.name.lower().endswith(TABLES)

    @property
    def sha256(self) -> str:
        return hashlib.sha256(self.content).hexdigest()

    @property
    def encoding(self) -> str:
        if self.stated_encoding:
            return self.stated_encoding
        content = self.content
        if content.startswith((codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE)):
            return "utf-16"
        if content.count(0) * 3 > len(content):
            return "utf-16-le" if content[1::2].count(0) > content[::2].count(0) else "utf-16-be"
        try:
            content.decode()
        except UnicodeDecodeError:
            return GUESSED_ENCODING
        return "utf-8-sig" if content.startswith(codecs.BOM_UTF8) else "utf-8"

    def decoded(self) -> str:
        try:
            text = self.content.removeprefix(codecs.BOM_UTF8).decode(self.encoding)
        except UnicodeDecodeError:
            text = "\0"
        if any(character in text for character in _CONTROL):
            encodings = self.stated_encoding or "UTF-8, UTF-16 or Windows-1252"
            raise Refusal(f"this is no text file in {encodings}", Place(self.name))
        return text

    def text(self) -> str:
        """Decoded and plain, with `\\n` for every line end."""
        text = self.decoded()
        if "\r\r" not in text:
            text = text.replace("\r\n", "\n")  # in a large table, the pattern would take far longer
        if any(end in text for end in "\r\v\x85\u2028\u2029"):
            text = LINE_END.sub("\n", text)
        return plain(text)


def plain(text: str) -> str:
    """With composed letters, and ordinary spaces and quotes."""
    if text.isascii():
        return text
    text = unicodedata.normalize("NFC", text)
    for lookalike, meant in _LOOKALIKES.items():
        text = text.replace(lookalike, meant)
    return text
