"""Which edition of each standard is in force."""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field

from fireclause.engine.citations import Standard
from fireclause.engine.library import LIBRARY, Paragraphs
from fireclause.engine.rules import Rule


@dataclass(frozen=True)
class Editions:
    """`chosen` holds an edition by the name of its standard. All other standards are in their default edition."""

    chosen: Mapping[str, str] = field(default_factory=dict)

    def of(self, name: str) -> str:
        return self.chosen.get(name) or LIBRARY.editions.get(name, [""])[0]

    def hold(self, standard: Standard) -> bool:
        """A document without an edition holds beside every edition of its name."""
        if standard.supplements and not self.hold(standard.supplements):
            return False
        return (standard.stands_in_for or standard.edition) in ("", self.of(standard.name))

    def rules(self, every: Iterable[Rule]) -> list[Rule]:
        """Those in force. A range of validity stays with any rule that names it, whichever edition it comes from."""
        every = list(every)
        holding = {rule for rule in every if rule.citation is None or self.hold(rule.citation.standard)}
        # A formula that only takes the place of another edition's has no place here.
        holding -= {rule for rule in holding if self._only_amends_others(rule, holding)}
        holding |= {limit for rule in holding for limit in rule.valid}
        return [rule for rule in every if rule in holding]

    def paragraphs(self) -> list[Paragraphs]:
        return [group for group in LIBRARY.paragraphs if self.hold(group.standard)]

    def _only_amends_others(self, rule: Rule, holding: set[Rule]) -> bool:
        """Whether it belongs to a national annex, and replaces nothing that is in force."""
        return bool(rule.replaces and rule.cited.standard.annex) and holding.isdisjoint(rule.replaces)
