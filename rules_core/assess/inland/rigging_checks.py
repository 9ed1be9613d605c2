"""The checks of one cargo item's lashing arrangement that hold whatever the condition."""

from rules_core.assess.inland.rigging import ACROSS, Rigging
from rules_core.assess.measures import count, has_low_wind_centre, has_small_windage
from rules_core.plan.cargo import Cargo
from rules_core.plan.consistency import LUG_ALLOWANCE_M
from rules_core.plan.vessel import Vessel
from rules_core.rules.gd008_2026 import lashing_requirements as rule
from rules_core.text import _, listed
from rules_core.working.sheet import Sheet, concerning
from rules_core.working.values import Unknown, numbers, unknown_among


def check_rigging(rigging: Rigging, vessel: Vessel, sheet: Sheet) -> None:
    _check_count(rigging, sheet)
    _check_held(rigging, sheet)
    _check_on_cargo(rigging, sheet)
    _check_angles(rigging, sheet)
    _check_stowage(rigging.item, vessel, sheet)
    _check_windage(rigging.item, sheet)


def _check_count(rigging: Rigging, sheet: Sheet) -> None:
    if rigging.gaps:
        return sheet.not_made(rule.COUNT, rigging.gaps)
    fewest = min(([lead for lead in rigging.leads.values() if lead.holds(way)] for way in ACROSS), key=len)
    counted = count(fewest, "n", _("Lashings on the side that has fewer"), rigging.item.path("lashings"))
    return sheet.at_least(rule.COUNT, counted, rule.FEWEST_A_SIDE)


def _check_held(rigging: Rigging, sheet: Sheet) -> None:
    if rigging.gaps:
        return sheet.not_made(rule.HELD, rigging.gaps)
    free = [direction.label for direction, holding in rigging.by_rule.sliding.items() if holding is None]
    detail = _("No lashing holds it from sliding {direction}.").format(direction=listed(free))
    return sheet.holds(rule.HELD, not free, detail)


def _check_windage(item: Cargo, sheet: Sheet) -> None:
    if has_low_wind_centre(item):
        sheet.holds(rule.WIND_CENTRE, False)
    if has_small_windage(item):
        sheet.holds(rule.WINDAGE, False)


def _check_on_cargo(rigging: Rigging, sheet: Sheet) -> None:
    item = rigging.item
    if unknown := unknown_among(rigging.gaps, item.lacks("x_m", "y_m", "z_m")):
        return sheet.not_made(rule.ON_CARGO, unknown)
    extents = [extent for extent in (item.x_m, item.y_m, item.z_m) if extent]
    adrift = [
        lead.name
        for lead in rigging.leads.values()
        if any(
            not low - LUG_ALLOWANCE_M <= at <= high + LUG_ALLOWANCE_M
            for at, (low, high) in zip(numbers(lead.on_cargo), extents, strict=True)
        )
    ]
    return sheet.holds(rule.ON_CARGO, not adrift, concerning(adrift))


def _check_angles(rigging: Rigging, sheet: Sheet) -> None:
    item, lashings = rigging.item, rigging.item.lashings or []
    gaps = unknown_among(rigging.gaps, *(each.lacks("purpose") for each in lashings))
    sliding, tipping = (
        [rigging.leads[each.name] for each in lashings if each.purpose == purpose and each.name in rigging.leads]
        for purpose in ("sliding", "tipping")
    )
    sheet.each(rule.SLIDING_ANGLE, "<=", {lead.name: (lead.slope, rule.STEEPEST_SLIDING) for lead in sliding}, gaps)
    least = {lead.name: (lead.slope, rule.FLATTEST_TIPPING) for lead in tipping}
    sheet.each(rule.TIPPING_ANGLE_LEAST, ">=", least, gaps)
    greatest = {lead.name: (lead.slope, rule.STEEPEST_TIPPING) for lead in tipping}
    sheet.each(rule.TIPPING_ANGLE_GREATEST, "<=", greatest, gaps)
    gravity = item.value("cog_m", "z_G", 2)
    sheet.each(rule.TIPPING_HEIGHT, ">=", {lead.name: (lead.on_cargo[2], gravity) for lead in tipping}, gaps)


def _check_stowage(item: Cargo, vessel: Vessel, sheet: Sheet) -> None:
    if unknown := unknown_among(item.lacks("x_m", "y_m"), vessel.lacks("length_m", "breadth_m")):
        return sheet.not_made(rule.OVERHANG, unknown)
    assert item.x_m and item.y_m and vessel.length_m and vessel.breadth_m
    (aft, fore), (starboard, port) = item.x_m, item.y_m
    sheet.holds(rule.LENGTHWISE, fore - aft >= port - starboard - 0.001)
    overhang = max(-aft, fore - vessel.length_m, max(port, -starboard) - vessel.breadth_m / 2)
    if overhang < 0.001:
        return sheet.state(rule.OVERHANG, "not_applicable")
    reason = _(
        "The cargo overhangs the hull by {overhang:.2f} m. The rule gives no formula for this and leaves it to "
        "special consideration by the surveyor."
    )
    return sheet.not_made(rule.OVERHANG, Unknown(reasons=(reason.format(overhang=overhang),)))
