"""GD008-2026 1.1.2 and 1.1.4: the drawings that go with a plan, and its operation plan."""

from rules_core.plan.papers import Content, Drawing
from rules_core.rules.gd008_2026 import clause
from rules_core.text import Text, _
from rules_core.working.sheet import Requirement

CONTENTS: dict[Content, Text] = {
    "general_arrangement": _("General arrangement"),
    "lines_plan": _("Lines plan"),
    "construction_plan": _("Construction profile and decks"),
    "cross_sections": _("Transverse sections"),
    "hydrostatic_curves": _("Hydrostatic curves"),
    "bonjean_curves": _("Bonjean curves"),
    "securing_arrangement": _("Securing arrangement of the cargo and its support"),
    "pier_structure": _("Structural drawing of the piers"),
    "scantlings": _("Rule scantling calculation"),
    "direct_calculation": _("Direct strength calculation"),
    "seating": _("Seating of piers and deck points on strong members"),
    "other": _("Other document"),
}
# The last is asked for by 1.1.4(4), and the others by 1.1.2.
TO_ATTACH: tuple[Drawing, ...] = (
    "general_arrangement",
    "lines_plan",
    "construction_plan",
    "cross_sections",
    "pier_structure",
)
DRAWN_IN_THE_BOOKS: tuple[Drawing, ...] = ("hydrostatic_curves", "bonjean_curves", "securing_arrangement")

DRAWINGS = Requirement(
    "papers.drawings",
    clause("1.1.2, 1.1.4(4)"),
    _("Drawings and data"),
    _("The plan lists every drawing that is due. Keelblock does not read them: compare them with the plan."),
    severity="advisory",
)
OPERATION_PLAN = Requirement("papers.operation_plan", clause("1.1.4"), _("Operation plan"))
CHOCKS = Requirement(
    "structure.chocks",
    clause("3.2.1(6)"),
    _("Timber or chocks where needed"),
    _("The rule leaves the need to judgement. See that the operation plan's securing requirements meet it."),
    severity="advisory",
)
