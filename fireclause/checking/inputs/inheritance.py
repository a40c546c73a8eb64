"""What a block takes from another, and what is lost or left unclear on the way."""

from collections.abc import Iterable, Iterator
from contextlib import suppress

from fireclause.dsl.fields import Amount, Choice
from fireclause.dsl.reading import Reading
from fireclause.dsl.syntax import Block, Remark, Value, unquoted
from fireclause.engine.library import LIBRARY
from fireclause.errors import Refusal
from fireclause.model.base import ACTING
from fireclause.model.member import Faces

NEVER_SHARED = ("like", "from", "to", "title")
_AXES = ("buckling_length_y", "buckling_length_z")
_BOTH_AXES = ("buckling_length", "continuous")
_LOADS = {"line": "kN/m", "area": "kN/m2", "point": "kN"}
_JOINT = "fastener diameter joins material side_thickness middle_thickness plate_thickness a_3 boarding interlayer"
_LOADING = ("span", "overhang_start", "overhang_end", "cantilever", "spacing", "forces", "load", "carries")
# Fields that are a result of a test or of a calculation, with the fields for which that result was found.
RESTS_ON = {
    "failure_time": {"layers", "joints", "spacing", "position", "kind"},
    "rating": {"layers", "section", "material", "protection", "protection_thickness", "thickness", "kind"},
    "start_of_charring": {"layers", "joints", "spacing", "kind"},
    "characteristic_resistance": set(_JOINT.split()),
    "bolt_resistance": set(_JOINT.split()),
    "slip_modulus": set(_JOINT.split()),
    "protection_thickness": {"protection"},
    "resistance": {"material"},
    "required_area": {"material", *_LOADING},
    **{key: {"section"} for key in ("axial_resistance", "shear_resistance", "moment_resistance")},
    "utilisation": {"thickness", "axis_distance", "section", *_LOADING},
}


class Heir:
    """A block while it takes from its sources. What it states itself always holds."""

    def __init__(self, block: Block, reading: Reading) -> None:
        self.block, self._reading = block, reading
        self._own_fields, self._own_blocks = list(block.fields), list(block.blocks)
        self._has_axes = block.kind not in ("wall", "floor")  # there, `buckling_length` is that out of the plane
        self._own_keys = {subject for key, _ in block.fields for subject in self._subjects(key)}
        self._sources: list[Block] = []

    def take(self, source: Block, inner: list[Block], *, loads_add_up: bool = True, settled: bool = False) -> None:
        """Takes the source's fields, and of its `inner` blocks those whose heads are new.

        Without `loads_add_up`, one force or load of its own keeps out all of the source's. `settled` says that an
        earlier source has already weighed this one against its own statements.
        """
        own_heads = {block.head for block in self._own_blocks}
        has_loads = any(block.kind in ACTING for block in self.block.blocks)
        heads = {block.head for block in self.block.blocks}
        taken = [b for b in inner if b.head not in heads and (loads_add_up or not has_loads or b.kind not in ACTING)]
        lost = [block for block in inner if block not in taken]
        if not settled:
            self._note(self._disagreements(source, [block for block in lost if block.head not in own_heads]))
        self._note(self._losses(source, [block for block in lost if block.head in own_heads or not loads_add_up]))
        kept_out = self._own_keys | {block.head for block in lost}
        self._note(remark for remark in source.remarks if remark.about not in kept_out)
        changed = self._changed(source, lost)
        self._note(self._outdated(source, taken, changed))
        for block in taken:
            self.block.changed_beside[block] = changed | source.changed_beside.get(block, frozenset())
        self._take_fields(source)
        self.block.blocks += taken
        self._sources.append(source)

    def _note(self, remarks: Iterable[Remark]) -> None:
        self.block.remarks[:] = dict.fromkeys([*self.block.remarks, *remarks])

    def _take_fields(self, source: Block) -> None:
        block = self.block
        stated = {key for key, _ in block.fields}
        if self._has_axes and stated.intersection(_BOTH_AXES):
            stated |= {*_BOTH_AXES, *_AXES} | (set() if "continuous" in stated else {"storey_height"})
        for key, value in source.fields:
            split = self._has_axes and key == "buckling_length" and stated.intersection(_AXES)
            keys = _AXES if split else (key,)
            block.fields += [(each, value) for each in keys if each not in stated and each not in NEVER_SHARED]

    def _changed(self, source: Block, lost: list[Block]) -> frozenset[str]:
        keys = {
            key
            for key, own in self._own_fields
            for other, value in source.fields
            if self._subjects(key) & self._subjects(other) and not self._agree(key, own, other, value)
        }
        if source.kind not in ("template", "layer"):  # a whole element, in which a field's absence has a meaning too
            keys |= {key for key, _ in self._own_fields if not source.get(key)}
            keys |= {"kind"} if source.kind != self.block.kind else set()
        return frozenset(keys | {block.kind for block in lost})

    def _outdated(self, source: Block, taken: list[Block], changed: frozenset[str]) -> Iterator[Remark]:
        """Inherited fields that the block's own ones call into question."""
        own = {key for key, _ in self._own_fields}
        inherited = [
            (key, key) for key, value in source.fields if key not in own and (value.text != "none" or key == "exposed")
        ]
        inherited += [(block.head, key) for block in taken for key, _ in block.fields if key in RESTS_ON]
        for about, key in inherited:
            if others := RESTS_ON.get(key, set()) & changed:
                yield Remark(
                    about,
                    f"The `{key}` of {source.head} was written beside another `{min(others)}`; state its own",
                    f"`{key}` aus {source.head} gilt für eine andere Angabe `{min(others)}`; eine eigene ist nötig",
                    is_doubt=True,
                )
            elif key in _AXES and "continuous" in own:
                yield Remark(
                    key,
                    f"Its `continuous` would drop the `{key}` of {source.head}; repeat that, or write `{key}: none`",
                    f"Mit `continuous` entfiele `{key}` aus {source.head}; es ist zu wiederholen, oder `{key}: none`",
                    is_doubt=True,
                )

    def _subjects(self, key: str) -> set[str]:
        """What a field decides."""
        return set(_AXES) if self._has_axes and key in _BOTH_AXES else {key}

    def _disagreements(self, source: Block, lost: list[Block]) -> Iterator[Remark]:
        for earlier in self._sources:
            for key, value in source.fields:
                for other, held in earlier.fields:
                    open_subjects = (
                        (self._subjects(key) & self._subjects(other)) - self._own_keys - {"tags", *NEVER_SHARED}
                    )
                    if open_subjects and not self._agree(key, value, other, held):
                        yield _disagreement(min(open_subjects), key, earlier, source)
            for head in dict.fromkeys(block.head for block in lost):
                held_blocks = [block for block in earlier.blocks if block.head == head and block in self.block.blocks]
                if held_blocks and _content(held_blocks) != _content(b for b in lost if b.head == head):
                    yield _disagreement(head, head, earlier, source)

    def _agree(self, key: str, value: Value, other_key: str, other: Value) -> bool:
        """Whether two fields say the same, however they are spelt."""
        if _plain(value) == _plain(other):
            return True
        for kind in LIBRARY.kinds["member" if self.block.kind in ("template", "layer") else self.block.kind].variants():
            _, reader = kind.readers().get(key, (None, None))
            if isinstance(reader, Amount | Choice | Faces) and other_key in kind.readers():
                with suppress(Refusal):
                    return bool(reader.read(value, self._reading) == reader.read(other, self._reading))
        return False

    def _losses(self, source: Block, lost: list[Block]) -> Iterator[Remark]:
        for head in dict.fromkeys(block.head for block in lost):
            own = [block for block in self._own_blocks if block.head == head]
            theirs = [block for block in lost if block.head == head]
            if not own:
                yield Remark(
                    head,
                    f"It has forces or loads of its own, and so lacks the `{head}` of {source.head}.",
                    f"Wegen eigener Schnittgrößen oder Lasten fehlt ihm `{head}` aus {source.head}.",
                )
            elif theirs[0].kind == "load" and (missing := sorted(_loads(theirs) - _loads(own))):
                key = missing[0][0]
                zero = f"`{key}: 0 {_LOADS[key]}`"
                yield Remark(
                    head,
                    f"Its `{head}` would drop the `{key}` load of {source.head}; repeat that load, or write {zero}",
                    f"Mit `{head}` entfiele die Last `{key}` aus {source.head}; sie ist zu wiederholen, oder {zero}",
                    is_doubt=True,
                )
            elif dropped := sorted(_inner_loads(theirs) - _inner_loads(own)):
                load, key = dropped[0]
                yield Remark(
                    head,
                    f"The new `{head}` of {source.head} would drop the `{key}` of its `{load}`; repeat it, or write 0",
                    f"Mit dem neuen `{head}` in {source.head} entfiele `{key}` aus `{load}`; wiederholen, oder 0",
                    is_doubt=True,
                )
            else:
                yield Remark(
                    head,
                    f"Its own `{head}` replaces that of {source.head}.",
                    f"Sein eigener Block `{head}` ersetzt den aus {source.head}.",
                )


def _plain(value: Value) -> str:
    return "".join(unquoted(value.text).split())


def _content(blocks: Iterable[Block]) -> list[list[tuple[str, str]]]:
    return sorted(sorted((key, _plain(value)) for key, value in block.fields) for block in blocks)


def _loads(blocks: list[Block]) -> set[tuple[str, str]]:
    """Each kind of load among them, with its direction."""
    return {
        (key, direction.text.lower() if (direction := block.get("direction")) else "down")
        for block in blocks
        for key, _ in block.fields
        if key in _LOADS
    }


def _inner_loads(blocks: list[Block]) -> set[tuple[str, str]]:
    """Each kind of load on these nodes or members of a frame."""
    loads = (inner for block in blocks for inner in block.blocks if inner.kind == "load")
    return {
        (load.head, key) for load in loads for key, _ in load.fields if key not in ("at", "from", "to", "direction")
    }


def _disagreement(about: str, key: str, one: Block, other: Block) -> Remark:
    return Remark(
        about,
        f"The {one.head} and the {other.head} disagree on `{key}`; state it in the element itself",
        f"{one.head} und {other.head} widersprechen sich in `{key}`; es ist im Bauteil selbst anzugeben",
        is_doubt=True,
    )
