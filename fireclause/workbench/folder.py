"""The one folder that the workbench may read and write."""

import hashlib
import os
from collections.abc import Iterable, Iterator, Mapping
from contextlib import suppress
from pathlib import Path, PureWindowsPath

from fireclause.dsl.source import GUESSED_ENCODING, TABLES, Source
from fireclause.dsl.writing import write
from fireclause.errors import FireclauseError, Refusal

_DEEPEST, _MOST_FILES = 4, 500


class Folder(Mapping[str, bytes]):
    """Its files by their relative names. `unsaved` texts stand in for those on the disk."""

    def __init__(self, root: Path, unsaved: Mapping[str, str] | None = None) -> None:
        self.root, self._unsaved = Path(os.path.realpath(root)), unsaved or {}
        self.seen: dict[str, str] = {}  # the version in which each file was first read from the disk

    def path(self, name: str) -> Path:
        """Raises `FireclauseError` for a name that leads outside, also by way of a link."""
        is_plain = not PureWindowsPath(name).anchor and "\0" not in name and ":" not in name
        if is_plain and (path := Path(os.path.realpath(self.root / name))).is_relative_to(self.root):
            return path
        raise FireclauseError(f"{name} lies outside the folder of the workbench")

    def __contains__(self, name: object) -> bool:
        try:
            return isinstance(name, str) and (name in self._unsaved or self.path(name).is_file())
        except (FireclauseError, OSError):
            return False

    def __getitem__(self, name: str) -> bytes:
        if name in self._unsaved:
            return self._unsaved[name].encode(errors="replace")
        if not self.path(name).is_file():
            raise Refusal(f"there is no file {name}")
        source = Source.open(self.path(name))
        self.seen.setdefault(name, source.sha256)
        return source.content

    def __iter__(self) -> Iterator[str]:
        """The files that a project may be meant to have. A link that leads outside is named, but cannot be read."""
        found: list[str] = []
        for parent, folders, files in os.walk(self.root):
            place = Path(parent).relative_to(self.root)
            folders[:] = sorted(name for name in folders if name[0] != "." and len(place.parts) < _DEEPEST)
            names = (
                (place / name).as_posix() for name in sorted(files) if name.lower().endswith((".fire", ".txt", *TABLES))
            )
            found += names
            if len(found) >= _MOST_FILES:
                break
        return iter(found)

    def __len__(self) -> int:
        return sum(1 for _ in self)

    def source(self, name: str) -> Source:
        """Whatever it names is looked for in this folder alone."""
        return Source(name, self[name], Path(name).parent, bundle=self)

    def version(self, name: str) -> str:
        """It changes with the file. Empty if there is none."""
        return hashlib.sha256(self[name]).hexdigest() if name in self else ""

    def stamp(self, others: Iterable[str] = ()) -> str:
        """It changes with any of its files or of these others, and is quick to find."""
        states = [(name, self.path(name).stat() if name in self else None) for name in sorted({*self, *others})]
        return str(hash(tuple((name, state and (state.st_mtime_ns, state.st_size)) for name, state in states)))

    def save(self, name: str, text: str, version: str) -> str:
        """`version` is that which was opened, or empty for a new file. Returns the new one."""
        if not name.lower().endswith(".fire") or self.path(name).suffix.lower() != ".fire":
            raise FireclauseError("the name must end in .fire")
        if self.version(name) != version:
            what = "has been changed elsewhere" if version else "exists already"
            raise FireclauseError(f"{name} {what}, and is not overwritten; save your text under another name")
        line_end = "\r\n" if version and b"\r" in self[name] else "\n"
        content = text.replace("\n", line_end).encode(errors="replace")
        if version and self.source(name).encoding == GUESSED_ENCODING:
            with suppress(UnicodeError):  # the guess may be wrong, so its letters keep their bytes
                content = text.replace("\n", line_end).encode(GUESSED_ENCODING)
        write(self.path(name), content)
        return hashlib.sha256(content).hexdigest()

    def add(self, files: Mapping[str, bytes], title: str) -> list[str]:
        """Writes the files of a new project. Beside another project they get a folder of their own."""
        place = Path()
        if any(self.root.glob("*.fire")) or any(os.path.lexists(self.root / name) for name in files):
            tried = (Path(title if number == 1 else f"{title}_{number}") for number in range(1, 10_000))
            place = next(each for each in tried if not os.path.lexists(self.root / each))
            self.path(place.as_posix()).mkdir()
        for name, content in files.items():
            write(self.path((place / name).as_posix()), content)
        return [(place / name).as_posix() for name in files]
