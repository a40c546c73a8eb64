"""`project`."""

from typing import Annotated

from fireclause.dsl.fields import Prose
from fireclause.dsl.kind import Kind
from fireclause.model.base import top_level


@top_level
class Project(Kind):
    """The project's name and its national annex. At most one file has it."""

    keyword = "project"
    named = False

    annex: Annotated[str, Prose("A national annex, or an `annex` block. `EN` stands for the recommended values.")] = (
        "EN"
    )
