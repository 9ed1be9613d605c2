"""Whether the rule's formulas cover the ship, or a direct calculation must take their place."""

from collections.abc import Iterable

from rules_core.assess.inland.ship import Ship
from rules_core.assess.measures import distance
from rules_core.plan.girder import Girder, Hatch
from rules_core.plan.vessel import Vessel
from rules_core.rules.inland_hull import scope as rule
from rules_core.text import Text, _, sentences
from rules_core.working.sheet import ROUNDING, Requirement, Sheet, concerning
from rules_core.working.values import Choice, Known, Unknown, Value, known, largest, unknown_among

GAP_M = 0.01
BEYOND_HATCH_M = 0.1
DRAWN_TO_M = 0.1  # How closely a waterline's length can be taken from offsets or a mesh.

WITH_RUDDER, WITHOUT_RUDDER = Choice("rudder", _("With a rudder")), Choice("none", _("Without a rudder"))
SHORT = _(
    "Her design waterline is {waterline:.2f} m long, so the rule's length is {least:.2f} m or more. A shorter one "
    "understates what is asked of her. Correct the length, the design draught or the geometry."
)
SEAKEEPING = _("The wave loads must come from a seakeeping calculation, which this version does not make.")
DIRECT_LOCAL = _("Local strength must be shown by direct calculation.")
DIRECT_LONGITUDINAL = _("Longitudinal strength must be shown by direct calculation.")
SPECIAL = _("The ship lies outside the rule's proportions. Agree her strength with the reviewer.")


def is_barge(vessel: Vessel) -> bool:
    """A barge's limits are the easier ones, so mere silence about rudders does not make her one."""
    is_stated = vessel.self_propelled is not None or vessel.rudder_areas_m2 is not None or vessel.convoy is not None
    return is_stated and not vessel.is_self_propelled


def check_scope(ship: Ship, girder: Girder, sheet: Sheet) -> Unknown | None:
    """Returns what keeps the rule's wave loads from holding for this ship, if anything does."""
    if isinstance(ship.length, Unknown):
        sheet.not_made(rule.LENGTH, ship.length)
    else:
        sheet.holds(rule.LENGTH, rule.LENGTHS[0] <= ship.length.number <= rule.LENGTHS[1])
        _check_rule_length(ship, sheet)
        _check_continuity(ship.length.number, girder, sheet)
        _check_sections(ship.length.number, girder, sheet)
    _check_steel_grades(girder, sheet)
    if ship.vessel.type == "large_hatch":
        _check_hatches(ship, girder, sheet)
    if girder.edition == "2016" or ship.vessel.type != "large_hatch":
        slenderness = rule.ratio(ship.length, ship.breadth).named("r", rule.LENGTH_TO_BREADTH.title)
        if _exceeds(rule.LEAST_LENGTH_RATIO, slenderness):
            _beyond(rule.LENGTH_TO_BREADTH, slenderness, rule.LEAST_LENGTH_RATIO, [DIRECT_LONGITUDINAL], sheet)
        else:
            sheet.at_least(rule.LENGTH_TO_BREADTH, slenderness, rule.LEAST_LENGTH_RATIO)
    return _check_proportions(ship, girder, sheet)


def uncovered(girder: Girder, stretches: Iterable[tuple[float, float]]) -> Unknown | None:
    """The first place in the stretches for which the plan has no section."""
    extents = sorted(section.x_m for section in girder.sections if section.x_m)
    for reached, end in stretches:
        is_covered = False
        for aft, fore in extents:
            if aft - GAP_M <= reached <= fore + GAP_M:
                reached, is_covered = max(reached, fore), fore + GAP_M >= end or is_covered
        if not is_covered:
            reason = _("No section holds at x = {x:.2f} m. Add one, or extend one.")
            unplaced = tuple(section.path("x_m") for section in girder.sections if not section.x_m)
            return Unknown(unplaced or (girder.path("sections"),), (reason.format(x=reached),))
    return None


def beyond_hatches(ship: Ship, girder: Girder) -> list[float]:
    """The x of the sections abaft and forward of each large hatch, at which 8.2.4.2 also checks torsion."""
    hatches = [hatch.x_m for hatch in girder.hatches if hatch.x_m] if ship.vessel.type == "large_hatch" else []
    return [x for aft, fore in hatches for x in (aft - BEYOND_HATCH_M, fore + BEYOND_HATCH_M)]


def _exceeds(value: Value, limit: Value) -> bool:
    return isinstance(value, Known) and isinstance(limit, Known) and value.number > limit.number + ROUNDING


def _beyond(requirement: Requirement, value: Value, limit: Value, then: list[Text], sheet: Sheet) -> None:
    """Such a ship does not fail: she needs a calculation that the plan does not hold."""
    figures = _("The ratio is {value:.2f}, and the limit of the formulas is {limit:g}.")
    reason = sentences([figures.format(value=known(value).number, limit=known(limit).number), *then])
    sheet.not_made(requirement, Unknown(reasons=(reason,)))


def _check_proportions(ship: Ship, girder: Girder, sheet: Sheet) -> Unknown | None:
    vessel, zone = ship.vessel, ship.plan.route.zone
    unstated = unknown_among(vessel.lacks("type"), ship.zone)
    limits = (
        (unstated, unstated) if unstated else rule.proportion_limits(str(vessel.type), not is_barge(vessel), str(zone))
    )
    needs_seakeeping = zone == "A" or girder.edition == "2012"
    is_outside = False
    for requirement, size, limit, then in (
        (rule.LENGTH_TO_DEPTH, ship.length, limits[0], []),
        (rule.BREADTH_TO_DEPTH, ship.breadth, limits[1], [DIRECT_LOCAL]),
    ):
        ratio = rule.ratio(size, ship.depth).named("r", requirement.title)
        if _exceeds(ratio, limit):
            is_outside = True
            _beyond(requirement, ratio, limit, [*then, SEAKEEPING if needs_seakeeping else SPECIAL], sheet)
        else:
            sheet.at_most(requirement, ratio, limit)
    return Unknown(reasons=(SEAKEEPING,)) if is_outside and needs_seakeeping else unstated


def _check_rule_length(ship: Ship, sheet: Sheet) -> None:
    """Only lines that are drawn apart from the stated length can belie it."""
    vessel, waterline = ship.vessel, ship.design_waterline.length
    if not vessel.hull or vessel.hull.form not in ("offsets", "mesh") or isinstance(waterline, Unknown):
        return
    has_rudder = vessel.rudder_areas_m2 or not is_barge(vessel)
    least = known(rule.least_length(WITH_RUDDER if has_rudder else WITHOUT_RUDDER, waterline))
    if known(ship.length).number < least.number - DRAWN_TO_M:
        reason = SHORT.format(waterline=waterline.number, least=least.number)
        sheet.not_made(rule.RULE_LENGTH, Unknown((vessel.path("length_m"),), (reason,)))
    else:
        sheet.state(rule.RULE_LENGTH, "pass")


def _check_continuity(length: float, girder: Girder, sheet: Sheet) -> None:
    if length < rule.LONG_SHIP or girder.edition == "2012":
        return
    if girder.abrupt_change is False:
        sheet.state(rule.CONTINUITY, "pass")
    else:
        due = Unknown(reasons=(DIRECT_LONGITUDINAL, DIRECT_LOCAL))
        sheet.not_made(rule.CONTINUITY, girder.lacks("abrupt_change") or due)


def _check_steel_grades(girder: Girder, sheet: Sheet) -> None:
    weaker = []
    for section in girder.sections:
        deck = max((plate.yield_mpa for plate in section.plates if plate.role == "deck"), default=0)
        for plate in section.plates:
            is_flange = plate.role in ("deck", "bottom")
            if is_flange and any(group.yield_mpa < plate.yield_mpa for group in plate.longitudinals):
                weaker.append(plate.name)
            if plate.role == "coaming" and plate.yield_mpa < deck:
                weaker.append(plate.name)
    if weaker:
        sheet.holds(rule.STEEL_GRADES, False, concerning(dict.fromkeys(weaker)))


def _check_sections(length: float, girder: Girder, sheet: Sheet) -> None:
    middle = rule.QUARTER_LENGTHS[0] * length, rule.QUARTER_LENGTHS[1] * length
    gap = uncovered(girder, [middle, girder.cargo_region_x_m or middle])
    if gaps := unknown_among(girder.lacks("cargo_region_x_m"), gap):
        sheet.not_made(rule.SECTIONS, gaps)
    else:
        sheet.state(rule.SECTIONS, "pass")


def _check_hatches(ship: Ship, girder: Girder, sheet: Sheet) -> None:
    if unknown := girder.lacks("hold_structure"):
        sheet.not_made(rule.HOLD_STRUCTURE, unknown)
    else:
        sheet.holds(rule.HOLD_STRUCTURE, girder.hold_structure == "double_hull")
    if not girder.hatches:
        for requirement in rule.HATCH_SIZE, rule.HATCH_BREADTH, rule.HOLD_LENGTH:
            sheet.not_made(requirement, Unknown((girder.path("hatches"),)))
        return
    lengths = [_hatch_length(hatch) for hatch in girder.hatches]
    measures, breadths = [], {}
    for hatch, length in zip(girder.hatches, lengths, strict=True):
        breadth, hold = hatch.value("breadth_m", "b"), hatch.value("hold_length_m", "l_BH")
        measures.append(rule.hatch_measure(breadth, ship.breadth, length, hold, lengths, ship.length))
        breadths[hatch.name] = rule.ratio(breadth, ship.breadth), rule.WIDEST_HATCH
    sheet.at_least(rule.HATCH_SIZE, largest(measures), rule.LARGE_HATCH)
    sheet.each(rule.HATCH_BREADTH, "<=", breadths)
    if isinstance(ship.length, Known) and ship.length.number < rule.HOLD_LIMITED_FROM:
        return
    if girder.edition == "2016":
        limit, lengths = rule.longest_hold(ship.length), [hatch.value("hold_length_m", "l") for hatch in girder.hatches]
    else:
        limit = rule.longest_hatch_2012(ship.length)
    sheet.each(
        rule.HOLD_LENGTH,
        "<=",
        {hatch.name: (length, limit) for hatch, length in zip(girder.hatches, lengths, strict=True)},
    )


def _hatch_length(hatch: Hatch) -> Value:
    return distance(hatch.value("x_m", "x_1", 0), hatch.value("x_m", "x_2", 1)).named("l_H", _("Length of the hatch"))
