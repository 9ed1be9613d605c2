"""What goes with the numbers: attached drawings and calculations, and the words of the operation plan."""

from typing import Annotated, Literal

from pydantic import Field

from rules_core.plan.fields import Name, Named, Paragraphs, Part, Sha256, optional, required
from rules_core.text import _
from rules_core.working.values import Unknown, unknown_among

BLANK = "____"

Drawing = Literal[
    "general_arrangement",
    "lines_plan",
    "construction_plan",
    "cross_sections",
    "hydrostatic_curves",
    "bonjean_curves",
    "securing_arrangement",
    "pier_structure",
]
OutsideCalculation = Literal["scantlings", "direct_calculation", "seating"]
Content = Drawing | OutsideCalculation | Literal["other"]


class Attachment(Named):
    """A document for the reviewer. The calculation never reads it."""

    contents: Annotated[list[Content], Field(min_length=1, max_length=12)] = required(_("What it holds"))
    file: Name | None = optional(_("File"))
    sha256: Sha256 | None = optional(_("SHA-256 of the file"))


class OperationPlan(Part):
    """The items of the operation plan that no calculation can supply."""

    handling: Paragraphs | None = optional(_("Method and sequence of loading and discharge"))
    securing: Paragraphs | None = optional(_("Securing requirements, with any timber or chocks"))
    ballasting: Paragraphs | None = optional(_("Ballasting requirements"))
    weather: Paragraphs | None = optional(_("Limits of wind, waves and current"))
    signals: Paragraphs | None = optional(_("Additional signals"))
    manoeuvring: Paragraphs | None = optional(_("Manoeuvring procedure"))
    other_papers: Paragraphs | None = optional(_("Other papers that the authority requires"))

    def unwritten(self, *items: str) -> Unknown | None:
        """Those of the items that are absent, or that still hold a blank of their outline."""
        blank = tuple(self.path(item) for item in items if BLANK in (getattr(self, item) or ""))
        reason = _("A text still has a blank ({blank}) to fill in.").format(blank=BLANK)
        return unknown_among(self.lacks(*items), Unknown(blank, (reason,)) if blank else None)
