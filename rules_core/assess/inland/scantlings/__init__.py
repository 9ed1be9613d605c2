"""The rule scantlings of GD008-2026 1.1.3(1): required against fitted, for every row of the vessel's structure."""

from rules_core.assess.inland.scantlings.bay import Bay
from rules_core.assess.inland.scantlings.bulkheads import check_bulkheads
from rules_core.assess.inland.scantlings.coaming import check_coaming
from rules_core.assess.inland.scantlings.double_bottom import check_double_bottom
from rules_core.assess.inland.scantlings.hull import Hull
from rules_core.assess.inland.scantlings.members import check_members
from rules_core.assess.inland.scantlings.plating import check_plating
from rules_core.assess.inland.scantlings.spacing import check_divisions, check_spacings
from rules_core.assess.inland.scantlings.struts import check_struts
from rules_core.assess.inland.ship import Ship
from rules_core.plan.structure_layout import Layout
from rules_core.rules.gd008_2026 import clause
from rules_core.rules.gd008_2026.stability import DESIGN_DRAUGHT
from rules_core.text import _, listed, sentences
from rules_core.working.sheet import Requirement, Sheet
from rules_core.working.values import Unknown, Value, derived, largest, unknown_among

SHIP_RULES = Requirement("structure.ship_rules", clause("1.1.1"), _("Hull built to the rules for its ship type"))
EXTENT = Requirement("scantlings.extent", clause("1.1.3"), _("Parts of the hull beyond the scantling calculation"))

OR_ATTACH = Unknown(reasons=(_("Describe the vessel's structure, or attach an outside calculation."),))
DEEPER = _("It exceeds the design draught, and takes its place.")
BEYOND = _(
    "Scantlings are checked from x = {aft:g} to {fore:g} m, for this plan's cargo. Not checked: the hull beyond that "
    "length, the machinery space, superstructures, hatch ends, corners and covers, brackets, openings, local "
    "reinforcement, ice strengthening, welding, and what the rules add for bulk cargo and containers. The ship's own "
    "approval must cover these."
)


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
        if bay.hatch_edge and not hull.is_deck_ship:
            check_coaming(bay)
    check_divisions(hull, bays)
    check_bulkheads(hull)
    check_struts(hull)
    _state_extent(hull, sheet)
    return hull.tally.record(vessel.girder.edition, sheet)


def _draught(ship: Ship, sheet: Sheet) -> Value:
    """At the quay she may float deeper than the design draught, and the water presses all the same."""
    floated = (check.value or 0 for check in sheet.checks if check.id == DESIGN_DRAUGHT.id)
    deepest = derived(max(floated, default=0), "d", "m", _("Deepest draught in the plan"), DEEPER)
    return largest([ship.design_draught, deepest])


def _state_extent(hull: Hull, sheet: Sheet) -> None:
    message = [BEYOND.format(aft=hull.reach[0], fore=hull.reach[1])]
    if rows := [row.name for row in hull.layout.structure.rows() if row.path() not in hull.tally.rows]:
        message.append(_("These rows have no steel in that length: {names}.").format(names=listed(dict.fromkeys(rows))))
    sheet.state(EXTENT, "advisory", sentences(message))
