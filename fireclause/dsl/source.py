"""A user's file as text, however it was saved."""

import codecs
import hashlib
import re
import unicodedata
from dataclasses import dataclass
from pathlib import Path

from fireclause.errors import Place, Refusal

MAX_BYTES = 20_000_000
LINE_END = re.compile(r"\r*\n|[\r\v\x85\u2028\u2029]")
_LOOKALIKES = str.maketrans(
    dict.fromkeys("\u00a0\u2007\u2009\u202f\f", " ") | dict.fromkeys("„“”", '"') | dict.fromkeys("\ufeff\u200b\x1a", "")
)
_CONTROL = re.compile(r"[\x00-\x08\x0e-\x19\x1b-\x1f]")


@dataclass(frozen=True)
class Source:
    name: str
    content: bytes
    folder: Path = Path()

    @classmethod
    def open(cls, path: Path, limit: int = MAX_BYTES) -> "Source":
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
    def sha256(self) -> str:
        return hashlib.sha256(self.content).hexdigest()

    @property
    def encoding(self) -> str:
        content = self.content
        if content.startswith((codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE)):
            return "utf-16"
        if content.count(0) * 3 > len(content):
            return "utf-16-le" if content[1::2].count(0) > content[::2].count(0) else "utf-16-be"
        try:
            content.decode()
        except UnicodeDecodeError:
            return "cp1252"
        return "utf-8-sig" if content.startswith(codecs.BOM_UTF8) else "utf-8"

    def decoded(self) -> str:
        try:
            text = self.content.removeprefix(codecs.BOM_UTF8).decode(self.encoding)
        except UnicodeDecodeError:
            text = "\0"
        if _CONTROL.search(text):
            raise Refusal("this is no text file in UTF-8, UTF-16 or Windows-1252", Place(self.name))
        return text

    def text(self) -> str:
        """Decoded and plain, with `\\n` for every line end."""
        return plain(LINE_END.sub("\n", self.decoded()))


def plain(text: str) -> str:
    """With composed letters, and ordinary spaces and quotes."""
    return text if text.isascii() else unicodedata.normalize("NFC", text).translate(_LOOKALIKES)
