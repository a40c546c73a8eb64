"""`confirm "CLAUSE" for ELEMENTS { … }`."""

import re
from typing import Annotated

from fireclause.dsl.fields import Prose, items
from fireclause.dsl.kind import Kind
from fireclause.dsl.suggestions import unknown
from fireclause.engine.paragraphs import spelling, subjects
from fireclause.engine.rulebook import Rulebook
from fireclause.engine.rules import Role
from fireclause.errors import Refusal
from fireclause.model.base import top_level
from fireclause.model.project.requirement import Selector, read_selector


@top_level
class Confirmation(Kind):
    """`confirm "EN 1995-1-2 4.3.5(1)" for B1 { … }` closes an open item of the ledger. It selects like `require`."""

    keyword = "confirm"
    named = False

    by: Annotated[str, Prose("Who answers for it.")]
    note: Annotated[str, Prose("Why it holds, or where that is shown.")] = ""

    def head(self, book: Rulebook) -> tuple[str, list[Selector]]:
        """The clause as the ledger spells it, and the elements."""
        title = self.block.title
        found = re.fullmatch(r'"([^"]+)"\s+for\s+(.+)', title.text)
        if not found:
            raise Refusal('write `confirm "EN 1995-1-2 4.3.5(1)" for B1 { by: "…" }`')
        asked = [rule.cited.short for rules in book.by_symbol.values() for rule in rules if rule.role is Role.CONFIRM]
        clauses = {spelling(clause): clause for clause in (*subjects(book.editions), *asked)}
        if spelling(found[1]) not in clauses:
            raise Refusal(unknown("clause", found[1], clauses.values(), "`check --strict` lists the open items"))
        selection = title._replace(text=found[2], place=title.place.part(found.start(2), len(found[2])))
        return clauses[spelling(found[1])], [read_selector(item) for item in items(selection)]
