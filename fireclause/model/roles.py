"""What an element states for the building code: its roles, and a certificate."""

import re
from collections.abc import Iterable
from typing import Annotated, Self

from pydantic import model_validator

from fireclause.dsl.fields import Choice, Prose, items
from fireclause.dsl.kind import Kind, Reader
from fireclause.dsl.reading import Reading
from fireclause.dsl.syntax import Value, unquoted
from fireclause.errors import Refusal
from fireclause.model.rating import BURNOUT, COMBUSTIBLE, CONSTRUCTIONS, Rating, read_rating
from fireclause.rules.building_law.roles import ROLES

STOREY = Choice(
    "",
    "For `require code`. A floor belongs to the storey below it. Unstated: above ground.",
    ("above_ground", "basement", "roof_space"),
)
_ENCAPSULATED = CONSTRUCTIONS["encapsulated"]
_IMPACT = re.compile(r"(?i)\s*[-+]?\s*M$")


class Roles(Reader):
    doc = "What it does in the building, for `require code`."
    _one = Choice("", "", ROLES)

    def read(self, written: Value, reading: Reading) -> tuple[str, ...]:
        return tuple(dict.fromkeys(self._one.read(item, reading) for item in items(reading.arithmetic.expand(written))))

    def expects(self) -> str:
        return "one or more of " + ", ".join(f"`{role}`" for role in ROLES)

    def options(self) -> Iterable[str]:
        return ROLES


class _Certified(Reader):
    doc = "As the certificate gives it, with `-M` for impact."

    def read(self, written: Value, reading: Reading) -> Rating:
        rating = read_rating(written._replace(text=_IMPACT.sub("", unquoted(written.text))))
        if rating is BURNOUT or not rating.minutes:
            raise Refusal(f"expected {self.expects()}")
        return rating

    def expects(self) -> str:
        return "a rating such as `EI30`, `REI90-M` or `F90-A`"


class Classified(Kind):
    """A certificate, which stands in for the calculation up to its rating."""

    keyword = "classified"
    named = False

    rating: Annotated[Rating, _Certified()]
    by: Annotated[str, Prose("The certificate, with its number.")]
    construction: Annotated[
        float | None, Choice("", "Unstated: what the letters of a class F or a legal term say.", CONSTRUCTIONS)
    ] = None

    @model_validator(mode="after")
    def _consistent(self) -> Self:
        claims_more = self.rating.label.endswith("-B") and (self.construction or COMBUSTIBLE) < _ENCAPSULATED
        if claims_more or (self.construction or 0) > self.rating.construction:
            raise Refusal(f"this contradicts the rating {self.rating.label}", self.block.place_of("construction"))
        return self

    @property
    def values(self) -> dict[str, float | str]:
        """By symbol."""
        rating, written = self.rating, self.block.get("rating")
        values: dict[str, float | str] = {
            "classified_by": self.by,
            "t_classified": float(rating.minutes),
            "criteria_classified": rating.criteria,
        }
        if written and _IMPACT.search(unquoted(written.text)):
            values["t_impact"] = float(rating.minutes)
        if self.construction or rating.construction < COMBUSTIBLE or rating.label.endswith("-B"):
            values["construction_classified"] = self.construction or rating.construction
        return values
