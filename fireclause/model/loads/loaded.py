"""What members, floors and connections share: forces or loads act on them."""

from collections.abc import Iterator, Sequence
from typing import NamedTuple

from fireclause.engine.nodes import Facts, Node
from fireclause.errors import Place
from fireclause.model.base import RESERVED, Element, Setting, assumed, from_file
from fireclause.model.loads.carried import Carried
from fireclause.model.loads.forces import ForceBlock
from fireclause.model.loads.load import Load


class Loading(NamedTuple):
    """What acts on an element."""

    forces: Sequence[ForceBlock]
    loads: Sequence[Load] = ()
    span: float | None = None  # if it has just one
    outline: tuple[float, float] = (1, 1)  # the width and depth of its section
    width: float | None = None  # on which area loads act
    carries: Sequence[Carried] = ()


class Loaded(Element):
    """Its `facts` hold no forces. `analysis` makes load cases of its `loading`, and puts it `under` them."""

    @property
    def loading(self) -> Loading:
        raise NotImplementedError

    @property
    def presumes_cold_design(self) -> bool:
        """Whether its rules also look at the combinations at normal temperature."""
        return False

    @property
    def is_strip(self) -> bool:
        """Whether it stands for each metre of a panel."""
        return False

    def combining(self, facts: Facts) -> list[Node]:
        """What bears on the factors of the actions."""
        return self.given_factors()

    def completed(self, cases: list[Facts]) -> list[Facts]:
        """The cases as the element takes them, in fire or cold."""
        return cases

    def under(self, facts: Facts, cases: list[Facts], setting: Setting) -> Facts:
        """Its facts with these load cases."""
        for case in cases:
            case.parts += self.loaded_parts(setting)
        return Facts(facts.inputs, cases + facts.parts)

    def loaded_parts(self, setting: Setting) -> list[Facts]:
        """Parts that must see the forces, and so belong to each case."""
        return []

    def cold_parts(self) -> list[Facts]:
        """Parts that belong to each combination of the cold design."""
        return []

    def remarks(self) -> Iterator[tuple[str, str]]:
        if names := ", ".join(each.name for each in self.loading.carries if each.vertically):
            yield (
                f"It takes only the vertical reactions of {names}. Something else must take the horizontal ones.",
                f"Es nimmt nur die vertikalen Auflagerkräfte von {names} auf; die horizontalen gehen anderswohin.",
            )
        forces, loads, *_ = self.loading
        combined = {block.name for block in forces if block.name in RESERVED}
        by_action = bool(loads or self.loading.carries) or any(block.name not in RESERVED for block in forces)
        if len(combined) + by_action > 1:
            yield (
                "`forces fire` and `forces design` are cases of their own: no other forces or loads are added to them.",
                "`forces fire` und `forces design` sind eigene Lastfälle: Nichts anderes wird zu ihnen addiert.",
            )


def torque(forces: Sequence[ForceBlock], place: Place) -> list[Node]:
    """What an element knows on which some torque acts. Only the blocks that state one have it as an input."""
    if not any(block.greatest("Mx") for block in forces):
        return []
    unstated = [assumed(f"M_x_{basis}", 0.0, place, "no Mx is stated") for basis in "kd"]
    return [from_file("with_torque", True, place, "its forces"), *unstated]


def loaded_width(loading: Loading, place: Place) -> list[Node]:
    """For an element whose `spacing` sets another symbol, or that has none."""
    has_areas = any(load.area is not None for load in loading.loads)
    return [from_file("s_loaded", loading.width, place, "the width that it carries")] if has_areas else []
