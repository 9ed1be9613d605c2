"""The empty dock under tow: the rule's wave loads, and a direct balance on the design wave beside them."""

from dataclasses import replace

from rules_core.assess.dock.afloat import Afloat, float_dock
from rules_core.assess.dock.girder import Demands, DockGirder, demands_in
from rules_core.assess.dock.section import FIBRES, titled
from rules_core.assess.inland.girder.demands import HOGGING, SAGGING, SHEAR
from rules_core.assess.inland.girder.stresses import Pair, worst
from rules_core.plan.dock import DockPlan
from rules_core.rules.circular_2010_58 import longitudinal as rule
from rules_core.rules.circular_2010_58 import readings
from rules_core.rules.inland_hull import loads, minimums, stresses
from rules_core.text import _
from rules_core.working.sheet import Sheet
from rules_core.working.values import Choice, Known, Unknown, Value, known, largest, unknown_among

IN_FULL = Known(1, "K", "-", _("Lengthwise factor of the wave loads"), rule.TOWED_BENDING.clause)
ON_WAVE = {
    HOGGING: _("Hogging moment on the design wave"),
    SAGGING: _("Sagging moment on the design wave"),
    SHEAR: _("Shear force on the design wave"),
}
ON_DESIGN_WAVE = replace(stresses.ON_DESIGN_WAVE, id="dock.design_wave", readings=(readings.TOWING,))


def check_towing(plan: DockPlan, girder: DockGirder, afloat: Afloat | Unknown, still: Demands, sheet: Sheet) -> None:
    moment, shear, height = _waves(plan, afloat)
    for id, value in ("wave_moment", moment), ("wave_shear", shear), ("wave_height", height):
        sheet.quantity(f"dock.{id}", value)
    still_moment = largest([still[HOGGING], still[SAGGING]])
    bending = [
        titled(FIBRES[place], rule.towed_stress(still_moment, moment, modulus))
        for place, modulus in girder.section.moduli.items()
    ]
    allowable = rule.allowable_towed(girder.section.material_factor)
    sheet.at_most(rule.TOWED_BENDING, largest(bending), allowable)
    demands = {effect: loads.total_moment(still[effect], moment) for effect in (HOGGING, SAGGING)}
    demands[SHEAR] = loads.total_shear(still[SHEAR], shear)
    for requirement, pairs in girder.shear_and_buckling(demands).items():
        title = _("{title}, in waves").format(title=requirement.title)
        sheet.each(replace(requirement, id=requirement.id.replace(".", ".towed_"), title=title), "<=", pairs)
    if isinstance(afloat, Afloat) and isinstance(height, Known):
        sheet.at_most(ON_DESIGN_WAVE, *_on_design_wave(girder, afloat, height, allowable))


def _waves(plan: DockPlan, afloat: Afloat | Unknown) -> tuple[Value, Value, Value]:
    """The wave moment, the wave shear force and the height of the design wave."""
    if unknown := unknown_among(afloat, plan.towing.lacks("zone")):
        return unknown, unknown, unknown
    assert isinstance(afloat, Afloat) and plan.towing.zone
    dock, hull, zone = plan.dock, afloat.hull, plan.towing.zone
    length, breadth = dock.value("length_m", "L"), dock.value("breadth_m", "B")
    depths = dock.value("depth_m", "D"), dock.value("pontoon_depth_m", "D")
    factor = loads.wave_factor(Choice(zone, _("Zone {zone}").format(zone=zone)))
    share = sum(fore - aft for aft, fore in hull.pontoons) / hull.length
    block = afloat.measured(share, "C_b", "-", _("Block and waterplane coefficient of the pontoons"))
    bounded = minimums.bounded_block(block)
    of_moment, of_shear, of_height = (
        largest(coefficient(length, breadth, depth) for depth in depths).read_as(readings.TOWING)
        for coefficient in (loads.moment_coefficient, loads.shear_coefficient, loads.height_coefficient)
    )
    if min(known(coefficient).number for coefficient in (of_moment, of_shear, of_height)) <= 0:
        beyond = Unknown(reasons=(_("The formulas for the wave loads do not cover these proportions."),))
        return beyond, beyond, beyond
    return (
        loads.wave_moment(factor, IN_FULL, of_moment, length, breadth, bounded),
        loads.wave_shear(factor, IN_FULL, of_shear, length, breadth, bounded),
        loads.wave_height(factor, block, of_height, block),
    )


def _on_design_wave(girder: DockGirder, afloat: Afloat, height: Known, allowable: Value) -> Pair:
    pairs: list[Pair] = []
    for sign in 1, -1:
        demands = demands_in(float_dock(afloat.hull, None, afloat.levels, sign * height.number))
        demands = {effect: load.named(effect.kind.letter, ON_WAVE[effect]) for effect, load in demands.items()}
        moment = largest([demands[HOGGING], demands[SAGGING]])
        pairs += [(rule.still_water_stress(moment, modulus), allowable) for modulus in girder.section.moduli.values()]
        pairs += [pair for each in girder.shear_and_buckling(demands).values() for pair in each.values()]
    return worst(pairs)
