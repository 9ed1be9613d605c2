"""The rule scantlings of GD008-2026 1.1.3(1): required against fitted, for every row of the vessel's structure."""

from rules_core.assess.inland.girder.scope import is_barge
from rules_core.assess.inland.scantlings.alignment import check_alignment
from rules_core.assess.inland.scantlings.bay import Bay
from rules_core.assess.inland.scantlings.bulkheads import check_bulkheads
from rules_core.assess.inland.scantlings.coaming import check_coaming
from rules_core.assess.inland.scantlings.double_bottom import check_double_bottom
from rules_core.assess.inland.scantlings.ends import check_machinery_space
from rules_core.assess.inland.scantlings.holds import check_holds
from rules_core.assess.inland.scantlings.hull import Hull
from rules_core.assess.inland.scantlings.members import check_members
from rules_core.assess.inland.scantlings.plating import check_plating, check_steps
from rules_core.assess.inland.scantlings.single_side import check_torsion_box
from rules_core.assess.inland.scantlings.spacing import check_divisions, check_spacings
from rules_core.assess.inland.scantlings.struts import check_struts
from rules_core.assess.inland.ship import Ship
from rules_core.plan.structure_layout import Layout
from rules_core.rules.gd008_2026 import clause
from rules_core.rules.gd008_2026.stability import DESIGN_DRAUGHT
from rules_core.rules.gd008_2026.structure import OWN_APPROVAL
from rules_core.rules.inland_hull.scantlings.general import PROTECTED_IN_RAPIDS
from rules_core.text import _, sentences
from rules_core.working.sheet import Requirement, Sheet
from rules_core.working.values import Unknown, Value, derived, largest, unknown_among

SHIP_RULES = Requirement("structure.ship_rules", clause("1.1.1"), _("Hull built to the rules for its ship type"))
EXTENT = Requirement("scantlings.extent", clause("1.1.3"), _("Parts of the hull beyond the scantling calculation"))

OR_ATTACH = Unknown(reasons=(_("Describe the vessel's structure, or attach an outside calculation."),))
DEEPER = _("It exceeds the design draught, and takes its place.")
SCOPE = _(
    "Scantlings are checked over the whole length, for this plan's cargo. The clauses for the cargo region are applied "
    "from x = {aft:g} to {fore:g} m."
)
NOT_CALCULATED = _(
    "Not calculated: stem, stern frame, the special framing of the peaks and transoms, a transom that the structure "
    "does not describe, the places of the watertight bulkheads, engine seats, superstructures, hatch ends, corners and "
    "covers, brackets, openings, local reinforcement, ice strengthening, welding, and what the rules add for bulk "
    "cargo and oil tanks."
)
NO_MACHINERY = _("Nor is what they add in the machinery space, since its extent is not given.")
IN_RAPIDS = _(
    "In a rapids reach she also needs a double bottom, side collision tanks or damage stability (1.6.5), and that is "
    "not checked."
)
APPROVED = _("For these the plan relies on the ship's own approval: {approval}.")
UNAPPROVED = _("Name the ship's own approval that covers these, or attach an outside calculation.")


def check_scantlings(ship: Ship, sheet: Sheet) -> None:
    vessel, layout = ship.vessel, ship.layout
    if isinstance(layout, Unknown) and not (vessel.structure and vessel.structure.plates):
        return sheet.not_made(SHIP_RULES, unknown_among(layout, OR_ATTACH) or layout)
    region = (
        vessel.girder.lacks("cargo_region_x_m") if vessel.girder else Unknown((vessel.path("girder.cargo_region_x_m"),))
    )
    if unknown := unknown_among(layout, vessel.lacks("type"), ship.zone, ship.design_draught, region):
        return sheet.not_made(SHIP_RULES, unknown)
    assert isinstance(layout, Layout) and vessel.girder
    hull = Hull(ship, layout, vessel.girder, _draught(ship, sheet))
    bays = [Bay(hull, piece) for piece in hull.pieces()]
    for bay in bays:
        check_plating(bay)
        check_members(bay)
        check_double_bottom(bay)
        check_spacings(bay)
        check_alignment(bay)
        if bay.hatch_edge and not hull.is_deck_ship:
            check_coaming(bay)
        if bay.has_torsion_box:
            check_torsion_box(bay)
        if bay.has_machinery:
            check_machinery_space(bay)
    check_steps(bays)
    check_divisions(hull, bays)
    check_holds(hull)
    check_bulkheads(hull, bays)
    check_struts(hull)
    _state_extent(hull, bays, sheet)
    return hull.tally.record(vessel.girder.edition, sheet)


def _draught(ship: Ship, sheet: Sheet) -> Value:
    """At the quay she may float deeper than the design draught, and the water presses all the same."""
    floated = (check.value or 0 for check in sheet.checks if check.id == DESIGN_DRAUGHT.id)
    deepest = derived(max(floated, default=0), "d", "m", _("Deepest draught in the plan"), DEEPER)
    return largest([ship.design_draught, deepest])


def _state_extent(hull: Hull, bays: list[Bay], sheet: Sheet) -> None:
    """What is due and not calculated lets no plan pass, until the designer names the paper that covers it."""
    vessel = hull.ship.vessel
    has_no_gap = is_barge(vessel) or any(bay.has_machinery for bay in bays)
    left = [NOT_CALCULATED] if has_no_gap else [NOT_CALCULATED, NO_MACHINERY]
    if hull.ship.plan.route.rapids and not is_barge(vessel) and hull.layout.length > PROTECTED_IN_RAPIDS:
        left.append(IN_RAPIDS)
    scope = [SCOPE.format(aft=hull.reach[0], fore=hull.reach[1]), *left]
    if vessel.hull_approval:
        sheet.state(OWN_APPROVAL, "pass")
        scope.append(APPROVED.format(approval=vessel.hull_approval))
    else:
        sheet.not_made(OWN_APPROVAL, Unknown((vessel.path("hull_approval"),), (*left, UNAPPROVED)))
    sheet.state(EXTENT, "advisory", sentences(scope))
