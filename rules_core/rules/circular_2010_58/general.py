"""Scope and arrangement: chapter 1 and section 2.1."""

from rules_core.rules.circular_2010_58 import clause, readings
from rules_core.text import Text, _
from rules_core.working.formula import formula
from rules_core.working.sheet import Requirement
from rules_core.working.terms import Num
from rules_core.working.values import Known

SCOPE = clause("1.1.1.1")
GREATEST_LIFT = Known(5000, "F_max", "t", _("Greatest lift capacity that the circular covers"), SCOPE)
GREATEST_LENGTH = Known(130, "L_max", "m", _("Greatest length that the circular covers"), SCOPE)

_OUT_OF_SCOPE = _("The circular does not cover this dock. Apply the Rules for Classification of Floating Docks.")
_UNMET = _("The plan says that this is not so.")

LIFT = Requirement("dock.scope_lift", SCOPE, _("Lift capacity within the circular"), _OUT_OF_SCOPE, is_capacity=False)
LENGTH = Requirement("dock.scope_length", SCOPE, _("Length within the circular"), _OUT_OF_SCOPE, is_capacity=False)
# The clause behind each field of the plan's confirmations that is always due.
CONFIRMED = {
    "inland_service": "1.1.1.1, 2.1.1.1",
    "contract_date": "1.1.1.2",
    "dock_rules": "1.1.1.3, 2.1.1.7, 2.4.1.1",
    "survey": "1.2.1.1",
    "top_deck_closed": "2.1.1.3",
    "equipment_seats": "2.1.1.5",
    "materials": "2.1.3.1",
    "midship_continuity": "2.2.1.2",
}
CENTRE_BULKHEAD = Requirement(
    "dock.centre_bulkhead",
    clause("2.1.1.2"),
    _("Centreline bulkhead in the pontoon"),
    _("The pontoon needs a bulkhead on the centreline, from the bottom to its deck."),
)
MONITORING = Requirement(
    "dock.monitoring",
    clause("2.1.1.6"),
    _("Deflection meter, or the curve in the control room"),
    _("Fit a deflection meter, or fix the approved length-weight curve in the control room."),
)
END_SECTIONS = Requirement("direct.dock_ends", clause("2.2.3.2"), _("Strength outside the middle 0.4 L"))


def confirmation(field: str, number: str, title: Text) -> Requirement:
    return Requirement(f"dock.{field}", clause(number), title, _UNMET)


def _advice(id: str, number: str, title: Text) -> Requirement:
    return Requirement(f"dock.{id}", clause(number), title, _("The circular recommends this."), severity="advisory")


WALL_FRAMING = _advice("wall_framing", "2.1.4.1", _("Longitudinal framing above the safety deck"))
DECK_FRAMING = _advice("deck_framing", "2.1.4.2", _("Transverse framing of the pontoon deck"))
BOTTOM_FRAMING = _advice("bottom_framing", "2.1.4.3", _("Bottom framed transversely, or lengthwise if towed"))
BULKHEAD_FRAMING = _advice("bulkhead_framing", "2.1.4.4", _("Horizontal stiffeners on transverse bulkheads"))

PONTOON_FREEBOARD = Requirement(
    "dock.freeboard",
    clause("2.2.1.1"),
    _("Freeboard of the pontoon deck"),
    _("The pontoon deck lies too low. Raise the working freeboard, or lighten or centre the ship."),
    (readings.DOCK_RULES,),
    is_capacity=False,
)
WALL_FREEBOARD = Requirement(
    "dock.wall_freeboard",
    clause("1.1.1.3"),
    _("Freeboard of the top deck"),
    _("The walls stand too little above the water. Submerge the dock less."),
    (readings.DOCK_RULES,),
    is_capacity=False,
)
STABILITY = Requirement(
    "dock.gm",
    clause("1.1.1.3"),
    _("Metacentric height of dock and ship"),
    _("The dock is too tender. Lower the ship's centre of gravity, or divide the tanks lengthwise."),
    (readings.DOCK_RULES,),
)
SUBMERGENCE = Requirement(
    "dock.submergence",
    clause("2.5.4"),
    _("Ballast capacity for the greatest submergence"),
    _("The tanks cannot sink the dock so deep. List every tank, or lessen the draught."),
)
EVEN_BALLAST = Requirement(
    "dock.even_ballast",
    clause("2.2.5.2"),
    _("Differential ballast"),
    _("With ballast at one level, this ship would take over 90% of a limit. The results hold for the ballast shown."),
    (readings.BALLAST,),
    "advisory",
)
EVEN_KEEL = Requirement(
    "dock.even_keel",
    clause("2.2.5.2"),
    _("Trim of the dock"),
    _("No ballast levels the dock at this draught. Move the ship toward the middle."),
    severity="advisory",
)


@formula(clause("2.1.5.3"), "s_max", "m", _("Spacing above which finite elements are due"), readings.SPACING)
def widest_spacing(B: Num) -> Num:
    return B / 6
