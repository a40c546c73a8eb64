"""The proposals as lines to paste."""

from fireclause.report import amounts
from fireclause.sizing.search import Proposal


def as_text(proposals: list[Proposal], variant: str | None) -> str:
    return "\n".join([*map(_paragraph, proposals), _conclusion(proposals, variant)])


def _paragraph(proposal: Proposal) -> str:
    found = f"utilisation {amounts.utilisation(proposal.utilisation)}" if proposal.lines else "nothing found"
    head = f"# {proposal.element}: {'; '.join(filter(None, [found, proposal.remark]))}\n"
    return head + (f"{proposal.lines}\n" if proposal.lines else "")


def _conclusion(proposals: list[Proposal], variant: str | None) -> str:
    under = f", under the variant `{variant}`" if variant else ""
    if not proposals:
        return f"# Nothing needs to change{under}."
    if not (lacking := [proposal.element for proposal in proposals if not proposal.lines]):
        return f"# These pass in fire{under}, if all are pasted in. The cold design is not checked."
    rest = f" The others pass in fire{under}. The cold design is not checked." if len(lacking) < len(proposals) else ""
    return f"# There is no proposal for {', '.join(lacking)}.{rest}"
