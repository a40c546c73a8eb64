"""The protection that each steel member of a project needs."""

from dataclasses import dataclass

from fireclause.result import InputFile, Note, Verdict


@dataclass(frozen=True)
class Item:
    """One member. `verdict` is that with this protection, or None if nothing is required of it.

    A member without a `product` is bare. Lengths are in m, thicknesses in mm, and areas in m².
    """

    member: str
    verdict: Verdict | None
    section: str = ""
    length: float | None = None
    pieces: int | None = 1
    faces: tuple[str, ...] = ()
    ratings: tuple[str, ...] = ()
    section_factor: float | None = None
    critical_temperature: float | None = None
    temperature: float | None = None  # that which the steel reaches
    utilisation: float | None = None
    product: str = ""
    thickness: float | None = None
    area: float | None = None  # of all its pieces
    is_stated: bool = False  # the input has this protection already
    reason: Note | None = None  # why it does not pass
    is_galvanised: bool = False


@dataclass(frozen=True)
class Total:
    """`area` leaves out the members `without_length`."""

    product: str
    thickness: float
    pieces: int
    area: float
    without_length: tuple[str, ...]


@dataclass(frozen=True)
class Schedule:
    """`protect` is the text of a `.fire` file that holds the choice."""

    project: str
    annex: str
    variant: str
    inputs: list[InputFile]
    items: list[Item]
    protect: str
    open_items: int
    others_failing: tuple[str, ...] = ()  # elements of other materials that do not pass

    @property
    def is_complete(self) -> bool:
        return all(item.verdict in (Verdict.PASS, None) for item in self.items)

    @property
    def totals(self) -> list[Total]:
        groups: dict[tuple[str, float], list[Item]] = {}
        for item in self.items:
            if item.verdict is Verdict.PASS and item.thickness:
                groups.setdefault((item.product, item.thickness), []).append(item)
        return [
            Total(
                product,
                thickness,
                sum(item.pieces or 0 for item in items),
                sum(item.area or 0 for item in items),
                tuple(item.member for item in items if item.area is None),
            )
            for (product, thickness), items in sorted(groups.items())
        ]
