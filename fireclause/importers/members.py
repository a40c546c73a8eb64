"""The members that programs' exports bring. What we do not know of one leaves it unchecked, and stops nothing."""

from collections.abc import Iterator
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

from fireclause.dsl.reading import Reading
from fireclause.dsl.syntax import Block, Value, unquoted
from fireclause.errors import Refusal
from fireclause.importers.columns import quoted
from fireclause.importers.spellings import bare_name, grade_in, plain_header, section_in
from fireclause.rules.data.names import grade_row
from fireclause.rules.data.section_names import is_thin_walled, thin_walled_reason

TAG = "imported"
# Fields that hold a reason: the export lacks something, or states what we do not know.
LACKING, UNKNOWN = "unchecked", "unknown"


@dataclass
class Imported:
    """`known` holds its material and section, and `unknown` why either cannot be used."""

    name: Value
    folder: Path
    known: dict[str, Value] = field(default_factory=dict)
    unknown: dict[str, Value] = field(default_factory=dict)
    tags: list[str] = field(default_factory=lambda: [TAG])
    stated_type: str = ""  # of its material
    last_said: str = ""  # of its section, which each of its rows may repeat

    def add_tag(self, name: str) -> None:
        if name and quoted(name) not in self.tags:
            self.tags.append(quoted(name))


class ImportedMembers:
    def __init__(self, reading: Reading) -> None:
        self._reading = reading
        self.by_name: dict[str, Imported] = {}

    def member(self, name: Value, folder: Path) -> Imported:
        return self.by_name.setdefault(unquoted(name.text), Imported(name, folder))

    def set_material(self, member: Imported, written: Value, stated_type: str = "") -> None:
        """A name that only tells the type, such as `Steel`, leaves the grade open."""
        name = bare_name(written.text)
        member.stated_type = member.stated_type or stated_type.lower()
        if name in self._reading.names("material"):
            self._set(member, "material", written._replace(text=quoted(name)))
        elif grade := grade_in(written.text, stated_type):
            self._set(member, "material", written._replace(text=grade))
        elif name.lower() not in ("", "steel", "timber"):
            self.set_unknown(member, "material", written, f"is {stated_type.lower()} {name}".replace("  ", " "))
            member.add_tag(name)

    def set_section(self, member: Imported, written: Value) -> None:
        name = written._replace(text=section_in(written.text))
        if self._section(name):
            self._set(member, "section", name)
        elif name.text:
            what = thin_walled_reason(name.text) if is_thin_walled(name.text) else f"is `{name.text}`"
            self.set_unknown(member, "section", written, what)
            member.add_tag(name.text)

    def set_unknown(self, member: Imported, key: str, written: Value, what: str) -> None:
        member.unknown.setdefault(key, written._replace(text=f"its {key} {what}"))

    def blocks(self) -> Iterator[Block]:
        for member in self.by_name.values():
            self._require_steel_for_profiles(member)
            fields = [("tags", member.name._replace(text=", ".join(member.tags)))]
            for key in ("material", "section"):
                if key in member.unknown:
                    fields.append((UNKNOWN, member.unknown[key]))
                elif key in member.known:
                    fields.append((key, member.known[key]))
                elif "kind" not in member.unknown:
                    fields.append((LACKING, member.name._replace(text=f"its {key} is not stated")))
            fields += [(UNKNOWN, member.unknown["kind"])] if "kind" in member.unknown else []
            yield Block("member", member.name, member.folder, fields)

    def _set(self, member: Imported, key: str, value: Value) -> None:
        first = member.known.setdefault(key, value)
        if plain_header(first.text) != plain_header(value.text):
            self.set_unknown(member, key, value, f"is both `{first.text}` and `{value.text}`")

    def _section(self, name: Value) -> Any:
        """None unless the language can read it."""
        try:
            return self._reading.kinds["member"].readers()["section"][1].read(name, self._reading)
        except Refusal:
            return None

    def _require_steel_for_profiles(self, member: Imported) -> None:
        section, material = member.known.get("section"), member.known.get("material")
        row = grade_row(material.text) if material else None
        is_steel = row is None or row[0].rows[row[1]]["system"] == "steel"
        if section and not is_steel and self._section(section).shape not in ("rect", "round"):
            self.set_unknown(member, "section", section, f"`{section.text}` does not suit its material")
