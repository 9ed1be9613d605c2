"""Chapter 1: scope. Also the conditions that chapters 2 and 4 call for."""

from rules_core.rules.gd008_2026 import clause, readings
from rules_core.text import _
from rules_core.working.sheet import Requirement

SCOPE = Requirement(
    "scope.stowage",
    clause("1.1.1"),
    _("Ship type and place of stowage"),
    _("The guidelines cover cargo on the deck of a deck ship, or in the hold of a large-hatch ship. This is neither."),
)
RAPIDS_STATED = Requirement("scope.rapids", clause("3.2.4"), _("Rapids on the route"))
PHASE_STATED = Requirement("conditions.phase", clause("2.1.5"), _("Phase of the condition"))
PHASES = {
    phase: Requirement(f"conditions.{phase}", clause("2.1.5, 4.2.1"), title, readings=(readings.PHASES,))
    for phase, title in (
        ("departure", _("Departure condition with the cargo")),
        ("arrival", _("Arrival condition with the cargo")),
        ("loading", _("Loading condition with the cargo")),
        ("discharge", _("Discharge condition with the cargo")),
    )
}
CARGO_CLEAR = Requirement(
    "stowage.cargo_clear",
    clause("1.1.4"),
    _("Cargo items clear of each other"),
    _("The boxes around these items overlap. Confirm that the items do not."),
    severity="advisory",
)
TANKS_CLEAR = Requirement(
    "stowage.tanks_clear",
    clause("1.1.4"),
    _("Filled tanks clear of each other"),
    _("These tanks overlap, so some liquid is counted twice. Correct their extents."),
    severity="advisory",
)
HULL_AS_GIVEN = Requirement(
    "hull.repairs",
    clause("1.1.2"),
    _("Hull geometry used as given"),
    _("The hull's geometry was changed or completed in reading it. Confirm the drawing."),
    severity="advisory",
)
