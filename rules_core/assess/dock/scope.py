"""Scope, arrangement and least thicknesses: all that does not depend on the load."""

from collections.abc import Callable

from rules_core.plan.dock import DockPlan
from rules_core.plan.dock.schema import Confirmations, Dock
from rules_core.plan.dock.structure import DockPlate
from rules_core.plan.girder_consistency import DECK_RISE_M, SAME_PLACE_M
from rules_core.rules.circular_2010_58 import general as rule
from rules_core.rules.circular_2010_58 import local
from rules_core.text import _
from rules_core.working.sheet import Requirement, Sheet, concerning
from rules_core.working.values import Unknown, unknown_among

ROLES = {
    "bottom": ("bottom",),
    "pontoon_deck": ("pontoon_deck",),
    "bulkhead": ("bulkhead",),
    "wall": ("outer_wall", "inner_wall", "wall_bottom"),
}
CONFIRMED = _("Confirmed in the plan, not calculated.")
LIGHTER_ENDS = Unknown(
    ("attachments",), (_("The midship section is applied along the whole dock. Attach a calculation for the ends."),)
)


def check_scope(plan: DockPlan, sheet: Sheet) -> None:
    dock, said = plan.dock, plan.confirmations
    sheet.at_most(rule.LIFT, dock.value("lift_capacity_t", "F_L"), rule.GREATEST_LIFT)
    sheet.at_most(rule.LENGTH, dock.value("length_m", "L_D"), rule.GREATEST_LENGTH)
    due = rule.CONFIRMED | ({"towing_seats": "2.1.2.1"} if dock.towed else {})
    for field, number in due.items():
        _confirm(rule.confirmation(field, number, said.title_of(field)), said, field, sheet)
    if dock.deflection_meter:
        sheet.state(rule.MONITORING, "pass", CONFIRMED)
    elif not said.curve_displayed and (unknown := dock.lacks("deflection_meter")):
        sheet.not_made(rule.MONITORING, unknown)
    else:
        _confirm(rule.MONITORING, said, "curve_displayed", sheet)
    if said.ends_as_midship is False:
        sheet.not_made(rule.END_SECTIONS, LIGHTER_ENDS)
    else:
        _confirm(rule.END_SECTIONS, said, "ends_as_midship", sheet)
    _check_centre_bulkhead(dock, sheet)
    _check_framing(dock, sheet)
    _check_thicknesses(dock, sheet)


def _confirm(requirement: Requirement, said: Confirmations, field: str, sheet: Sheet) -> None:
    if unknown := said.lacks(field):
        sheet.not_made(requirement, unknown)
    elif getattr(said, field):
        sheet.state(requirement, "pass", CONFIRMED)
    else:
        sheet.holds(requirement, False)


def _placed_plates(dock: Dock) -> list[DockPlate] | Unknown:
    section = dock.midship_section
    gaps = unknown_among(*(plate.lacks("role", "from_m", "to_m") for plate in section.plates))
    return gaps or section.plates or Unknown((section.path("plates"),))


def _heights(plate: DockPlate) -> list[float]:
    return sorted(end[1] for end in (plate.from_m, plate.to_m) if end)


def _is_central(plate: DockPlate) -> bool:
    return all(end[0] < SAME_PLACE_M for end in (plate.from_m, plate.to_m) if end)


def _check_centre_bulkhead(dock: Dock, sheet: Sheet) -> None:
    plates = _placed_plates(dock)
    if unknown := unknown_among(plates, dock.lacks("pontoon_depth_m")):
        return sheet.not_made(rule.CENTRE_BULKHEAD, unknown)
    assert isinstance(plates, list) and dock.pontoon_depth_m
    central = [p for p in plates if p.role == "bulkhead" and _is_central(p)]
    reach = 0.0
    for low, high in sorted(map(_heights, central)):
        reach = high if low <= reach + SAME_PLACE_M else reach
    decks = [z for plate in plates if plate.role == "pontoon_deck" for z in _heights(plate)]
    deck = min(decks, default=dock.pontoon_depth_m - DECK_RISE_M)
    return sheet.holds(rule.CENTRE_BULKHEAD, reach >= deck - SAME_PLACE_M)


def _check_framing(dock: Dock, sheet: Sheet) -> None:
    plates = _placed_plates(dock)

    def advise(requirement: Requirement, concerns: Callable[[DockPlate], bool], is_lengthwise: bool) -> None:
        if isinstance(plates, Unknown):
            return sheet.not_made(requirement, plates)
        # A plate with ordinary frames is framed transversely, even if a few girders run along it.
        others = [
            p.name for p in plates if concerns(p) and is_lengthwise == bool(p.frame_profile or not p.longitudinals)
        ]
        return sheet.holds(requirement, not others, concerning(others))

    decks = [] if isinstance(plates, Unknown) else [_heights(p)[1] for p in plates if p.role == "safety_deck"]
    safety_deck = max(decks, default=(dock.depth_m or 0) - DECK_RISE_M)
    advise(rule.WALL_FRAMING, lambda p: p.role != "girder" and _heights(p)[1] > safety_deck + SAME_PLACE_M, True)
    advise(rule.DECK_FRAMING, lambda plate: plate.role == "pontoon_deck", False)
    if unknown := dock.lacks("towed"):
        sheet.not_made(rule.BOTTOM_FRAMING, unknown)
    else:
        advise(rule.BOTTOM_FRAMING, lambda plate: plate.role == "bottom", bool(dock.towed))
    gaps = [row.lacks("stiffener_direction") for row in dock.bulkheads] or [Unknown((dock.path("bulkheads"),))]
    if unknown := unknown_among(*gaps):
        sheet.not_made(rule.BULKHEAD_FRAMING, unknown)
    else:
        upright = [row.name for row in dock.bulkheads if row.stiffener_direction == "vertical"]
        sheet.holds(rule.BULKHEAD_FRAMING, not upright, concerning(upright))


def _check_thicknesses(dock: Dock, sheet: Sheet) -> None:
    section, bottom = dock.midship_section, local.bottom_thickness(dock.value("length_m", "L_D"))
    least = {
        "bottom": bottom,
        "pontoon_deck": local.deck_thickness(bottom),
        "bulkhead": local.bulkhead_thickness(bottom),
        "wall": local.wall_thickness(bottom),
    }
    for member, requirement in local.THICKNESSES.items():
        sheet.at(subject=member).quantity("dock.min_thickness", least[member])
        plates = [plate for plate in section.plates if plate.role in ROLES[member]]
        gaps = [plate.lacks("role") for plate in section.plates] + [
            None if plates else Unknown((section.path("plates"),))
        ]
        pairs = {plate.name: (plate.value("thickness_mm", "t"), least[member]) for plate in plates}
        sheet.each(requirement, ">=", pairs, unknown_among(*gaps))
