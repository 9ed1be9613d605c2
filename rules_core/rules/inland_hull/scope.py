"""Which ships the formulas cover (1.1.1, 1.2.9, 2.2.1), and the limits on hatches (8.1.2). Lengths in m."""

from rules_core.rules.gd008_2026 import clause as guideline
from rules_core.rules.inland_hull import clause
from rules_core.text import _
from rules_core.working.formula import formula
from rules_core.working.sheet import Requirement
from rules_core.working.terms import Num, maximum, minimum, total
from rules_core.working.values import Known

LENGTHS = (20, 140)
MIDSHIP_REGION = (0.3, 0.7)  # As shares of L.
QUARTER_LENGTHS = (0.25, 0.75)
LONG_SHIP = 80  # From this length, an abrupt change of structure calls for direct calculation.
LEAST_LENGTH_RATIO = Known(3.5, "r_min", "-", _("Least ratio of length to breadth"), clause("1.2.9"))
WIDEST_HATCH = Known(0.8, "r_max", "-", _("Greatest ratio of hatch breadth to breadth"), clause("8.1.2.1"))
LARGE_HATCH = Known(1, "r_min", "-", _("Least measure of a large hatch"), clause("2.2.1.3"))
HOLD_LIMITED_FROM = 60  # The length from which a double hull's holds are limited.

# By ship type and whether she is self-propelled: (zone A, zones B and C).
_LENGTH_TO_DEPTH = {
    ("large_hatch", True): (25, 30),
    ("large_hatch", False): (28, 33),
    ("deck_ship", True): (25, 30),
    ("deck_ship", False): (28, 35),
}
_BREADTH_TO_DEPTH = {
    ("large_hatch", True): (4.0, 4.5),
    ("large_hatch", False): (5.0, 5.0),
    ("deck_ship", True): (4.5, 5.5),
    ("deck_ship", False): (5.5, 6.0),
}

LENGTH = Requirement(
    "girder.length",
    clause("1.1.1.1"),
    _("Length within the hull rules"),
    _("The hull rules cover ships from 20 to 140 m long."),
)
RULE_LENGTH = Requirement("girder.rule_length", clause("1.1.2.1"), _("Length against the waterline"), is_capacity=False)
LOAD_LINE = Requirement(
    "flotation.design_draught",
    clause("1.1.2.4"),
    _("Draught within the design draught"),
    _("She would sail deeper than her load line, by which her hull was built. Carry less ballast or cargo."),
)
LENGTH_TO_DEPTH = Requirement(
    "girder.length_to_depth", clause("2.2.1.1, 7.2.1.1"), _("Ratio of length to depth"), is_capacity=False
)
BREADTH_TO_DEPTH = Requirement(
    "girder.breadth_to_depth", clause("2.2.1.1, 7.2.1.1"), _("Ratio of breadth to depth"), is_capacity=False
)
LENGTH_TO_BREADTH = Requirement(
    "girder.length_to_breadth", clause("1.2.9"), _("Ratio of length to breadth"), is_capacity=False
)
CONTINUITY = Requirement("girder.continuity", clause("1.2.9"), _("Continuity of the longitudinal structure"))
STEEL_GRADES = Requirement(
    "girder.steel_grades",
    clause("1.3.2.6"),
    _("Grade of the members on higher-strength plating"),
    _("Longitudinals and coamings must be of the same steel as the deck or bottom that they join."),
)
SECTIONS = Requirement("girder.sections", clause("2.2.4.1"), _("Sections along the length"))
HOLD_STRUCTURE = Requirement(
    "girder.hold_structure",
    guideline("1.1.1"),
    _("Double bottom and double sides"),
    _("The guidelines cover cargo in a hold only if it has a double bottom and double sides."),
)
HATCH_SIZE = Requirement(
    "girder.hatch_size",
    clause("2.2.1.3"),
    _("Hatches count as large"),
    _("With hatches this small she is no large-hatch ship, and the guidelines do not cover her."),
    is_capacity=False,
)
HATCH_BREADTH = Requirement(
    "girder.hatch_breadth",
    clause("8.1.2.1"),
    _("Breadth of the hatches"),
    _("The hatch is wider than the rules normally allow. Agree it with the reviewer."),
    severity="advisory",
    is_capacity=False,
)
HOLD_LENGTH = Requirement(
    "girder.hold_length",
    clause("8.1.2.5"),
    _("Length of the holds"),
    _("The hold is too long. Divide it with a transverse bulkhead."),
    is_capacity=False,
)


def proportion_limits(ship_type: str, is_self_propelled: bool, zone: str) -> tuple[Known, Known]:
    """The greatest L/D and B/D."""
    length, breadth = (
        table[ship_type, is_self_propelled][zone != "A"] for table in (_LENGTH_TO_DEPTH, _BREADTH_TO_DEPTH)
    )
    title, source = _("Greatest ratio that the formulas cover"), LENGTH_TO_DEPTH.clause
    return Known(length, "r_max", "-", title, source), Known(breadth, "r_max", "-", title, source)


@formula(None, "r", "-", _("Ratio"))
def ratio(a: Num, b: Num) -> Num:
    return a / b


@formula(HATCH_SIZE.clause, "r", "-", _("Measure of the hatch: from 1 it is large"))
def hatch_measure(b: Num, B: Num, l_H: Num, l_BH: Num, l_i: Num, L: Num) -> Num:
    return maximum(b / B / 0.7, total(l_i) / L / 0.6, minimum(b / B / 0.6, l_H / l_BH / 0.7))


@formula(HOLD_LENGTH.clause, "l_max", "m", _("Greatest length of a hold"))
def longest_hold(L: Num) -> Num:
    return -42 + 2.06 * L - 0.0084 * L**2


@formula(clause("8.1.1.3", "2012"), "l_max", "m", _("Greatest length of a hatch"))
def longest_hatch_2012(L: Num) -> Num:
    return -82.5 + 3.0 * L - 0.01375 * L**2


@formula(RULE_LENGTH.clause, "L_min", "m", _("Least length by the rule"))
def least_length(steering: str, L_wl: Num) -> Num:
    return 0.96 * L_wl if steering == "rudder" else L_wl
