"""Annotations that Python has left as text mean what evaluated ones do."""

from __future__ import annotations

import typing
from typing import TYPE_CHECKING, Optional

import pytest

from fireclause import engine
from fireclause.engine import Each
from fireclause.engine.signatures import is_gathered, is_optional

if TYPE_CHECKING:
    from decimal import Decimal

    from fireclause.engine import rules

Maybe = float | None


def function(
    plain: float,
    late: Decimal,
    union: float | None,
    alias: Maybe,
    quoted: "float | None",  # noqa: UP037
    late_union: None | Decimal,  # noqa: RUF036
    late_optional: Optional[Decimal],  # noqa: UP045
    late_spelt_out: typing.Union[Decimal, None],  # noqa: UP007
    each: Each,
    dotted: engine.Each,
    late_each: rules.Each,
): ...


@pytest.mark.parametrize(
    ("test", "expected"),
    [
        (is_optional, "union alias quoted late_union late_optional late_spelt_out"),
        (is_gathered, "each dotted late_each"),
    ],
)
def test_postponed_annotations(test, expected):
    assert [name for name in function.__annotations__ if test(function, name)] == expected.split()
