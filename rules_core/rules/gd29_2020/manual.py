"""GD29-2020 1.4.1: those contents of the manual that no calculation can supply."""

from rules_core.rules.gd29_2020 import clause
from rules_core.text import _
from rules_core.working.sheet import Requirement

PARTICULARS = Requirement("manual.particulars", clause("1.4.1(1)"), _("Particulars of the ship"))
CARGO = Requirement("manual.cargo", clause("1.4.1(2)"), _("Particulars of the cargo"))
# By the field of the plan's procedures that holds each.
CHAPTERS = {
    "purpose": Requirement("manual.purpose", clause("1.4.1(3)"), _("Purpose of the manual and outline of the project")),
    "loading": Requirement("manual.loading", clause("1.4.1(11)"), _("Loading procedure")),
    "discharge": Requirement("manual.discharge", clause("1.4.1(12)"), _("Discharge procedure")),
    "ballasting": Requirement(
        "manual.ballasting", clause("1.4.1(13)"), _("Ballasting procedure for submerging and emerging")
    ),
    "mooring": Requirement("manual.mooring", clause("1.4.1(14)"), _("Mooring plan")),
}
