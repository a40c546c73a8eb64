"""Which edition of each standard is in force."""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field

from fireclause.engine.citations import Standard
from fireclause.engine.library import LIBRARY, Paragraphs
from fireclause.engine.rules import Role, Rule


@dataclass(frozen=True)
class Editions:
    """`chosen` holds an edition by the name of its standard. All other standards are in their default edition."""

    chosen: Mapping[str, str] = field(default_factory=dict)

    def of(self, name: str) -> str:
        return self.chosen.get(name) or LIBRARY.editions.get(name, [""])[0]

    def has_in_force(self, standard: Standard) -> bool:
        """A document without an edition holds beside every edition of its name."""
        if standard.supplements and not self.has_in_force(standard.supplements):
            return False
        in_force = ["", self.of(standard.name)]
        while (earlier := LIBRARY.amended.get((standard.name, in_force[-1]), "")) not in in_force:
            in_force.append(earlier)
        return (standard.stands_in_for or standard.edition) in in_force

    def rules(self, every: Iterable[Rule]) -> list[Rule]:
        """Those in force. A range of validity stays with any rule that names it, whichever edition it comes from."""
        every = list(every)
        holding = {rule for rule in every if rule.citation is None or self.has_in_force(rule.citation.standard)}
        # A formula that only takes the place of another edition's has no place here.
        holding -= {rule for rule in holding if self._only_amends_others(rule, holding)}
        holding |= self._checks_not_taken_over(every, holding)
        holding |= {limit for rule in holding for limit in rule.valid}
        return [rule for rule in every if rule in holding]

    def paragraphs(self) -> list[Paragraphs]:
        return [group for group in LIBRARY.paragraphs if self.has_in_force(group.standard)]

    def _only_amends_others(self, rule: Rule, holding: set[Rule]) -> bool:
        """Whether it belongs to a national annex, and replaces nothing that is in force."""
        return bool(rule.replaces and rule.cited.standard.annex) and holding.isdisjoint(rule.replaces)

    def _checks_not_taken_over(self, every: list[Rule], holding: set[Rule]) -> set[Rule]:
        """No check is lost by choosing an edition. One of the default stays until the other has it, or `drops` it."""
        chosen = {rule for rule in holding if rule.citation and rule.cited.standard.name in self.chosen}
        taken_over = {(rule.cited.standard.name, rule.symbol) for rule in chosen if rule.role is Role.CHECK}
        taken_over |= {(rule.cited.standard.name, symbol) for rule in chosen for symbol in rule.cited.standard.drops}
        checks = (rule for rule in every if rule.role is Role.CHECK and rule.cited.standard.name in self.chosen)
        return {
            rule
            for rule in checks
            if Editions().has_in_force(rule.cited.standard)
            and (rule.cited.standard.name, rule.symbol) not in taken_over
        }
