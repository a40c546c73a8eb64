"""Which edition of each standard is in force."""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field

from fireclause.engine.citations import Standard
from fireclause.engine.library import LIBRARY, Paragraphs
from fireclause.engine.rules import Role, Rule

_JUDGING = (Role.CHECK, Role.PREMISE, Role.OBJECTION)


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
        holding |= self._safeguards_not_taken_over(every, holding)
        holding |= {limit for rule in holding for limit in rule.valid}
        return [rule for rule in every if rule in holding]

    def paragraphs(self) -> list[Paragraphs]:
        return [group for group in LIBRARY.paragraphs if self.has_in_force(group.standard)]

    def _only_amends_others(self, rule: Rule, holding: set[Rule]) -> bool:
        """Whether it belongs to a national annex, and replaces nothing that is in force."""
        return bool(rule.replaces and rule.cited.standard.annex) and holding.isdisjoint(rule.replaces)

    def _safeguards_not_taken_over(self, every: list[Rule], holding: set[Rule]) -> set[Rule]:
        """Nothing is lost unnoticed by choosing an edition. Such rules stay until the other has them, or `drops` them.

        They are the checks, and the rules for symbols that may be unknown, since these decide which checks apply.
        """
        may_be_unknown = {symbol for rule in every for symbol in rule.optional}
        affected = [rule for rule in every if rule.citation and rule.cited.standard.name in self.chosen]
        safeguards = [rule for rule in affected if rule.role in _JUDGING or rule.symbol in may_be_unknown]
        taken_over = {(rule.cited.standard.name, rule.symbol) for rule in holding.intersection(safeguards)}
        for standard in {rule.cited.standard for rule in holding.intersection(affected)}:
            taken_over |= {(standard.name, symbol) for symbol in standard.drops}
        return {
            rule
            for rule in safeguards
            if Editions().has_in_force(rule.cited.standard)
            and (rule.cited.standard.name, rule.symbol) not in taken_over
        }
