"""Transverse strength: the stresses in every strip of the pontoon, against their limits."""

import numpy as np

from rules_core.assess.dock.afloat import Afloat
from rules_core.assess.dock.beams import Beam, loaded, steel_shares
from rules_core.assess.dock.flanges import critical_stresses
from rules_core.assess.dock.hull import Hull
from rules_core.assess.dock.strips import strips_of
from rules_core.assess.inland.girder.stresses import Pairs
from rules_core.rules.circular_2010_58 import transverse as rule
from rules_core.text import _
from rules_core.working.sheet import Sheet, series
from rules_core.working.values import Unknown, Value, largest, unknown_among


class Pontoon:
    def __init__(self, hull: Hull | Unknown, material_factor: Value) -> None:
        self._strips = hull if isinstance(hull, Unknown) else strips_of(hull)
        plates = [] if isinstance(hull, Unknown) else hull.source.midship_section.plates
        self._critical = critical_stresses(plates) if isinstance(self._strips, list) else {}
        self._limits = rule.allowable_bending(material_factor), rule.allowable_shear(material_factor)

    def check(self, afloat: Afloat | Unknown, sheet: Sheet) -> None:
        if unknown := unknown_among(afloat, self._strips):
            sheet.not_made(rule.BENDING, unknown)
            return sheet.not_made(rule.SHEAR, unknown)
        assert isinstance(afloat, Afloat) and isinstance(self._strips, list)
        steel = steel_shares(afloat.hull)
        beams = [loaded(strip, afloat, steel) for strip in self._strips]
        bending: Pairs = {}
        shear: Pairs = {}
        for name in dict.fromkeys(strip.row.name for strip in self._strips):
            alike = [beam for beam in beams if beam.strip.row.name == name]
            bending[name] = max(alike, key=lambda beam: max(beam.bending_stresses)).worst_bending(), self._limits[0]
            shear[name] = max(alike, key=lambda beam: max(beam.shear_stresses)).worst_shear(), self._limits[1]
        for requirement, pairs in (rule.BENDING, bending), (rule.SHEAR, shear):
            sheet.quantity(f"{requirement.id}_stress", largest(stress for stress, _limit in pairs.values()))
            sheet.each(requirement, "<=", pairs)
        sheet.each(rule.BUCKLING, "<=", self._buckling(beams))
        return _record_curves(beams, sheet)

    def _buckling(self, beams: list[Beam]) -> Pairs:
        found = sorted(((*one, beam) for beam in beams for one in beam.compressions()), key=lambda one: one[0])
        greatest = {cut.plates[flange].name: (beam, cut, flange) for _stress, cut, flange, beam in found}
        return {name: (beam.compression(cut, i), self._critical[name]) for name, (beam, cut, i) in greatest.items()}


def _record_curves(beams: list[Beam], sheet: Sheet) -> None:
    sheet.curve(
        "dock.bulkhead_stresses",
        series("x", "m", _("Position in x"), (beam.strip.x for beam in beams)),
        series("sigma_h", "N/mm2", rule.bending_stress.title, (max(beam.bending_stresses) for beam in beams)),
        series("tau_h", "N/mm2", rule.shear_stress.title, (max(beam.shear_stresses) for beam in beams)),
    )
    worst = max(beams, key=lambda beam: max(beam.bending_stresses))
    ys = np.linspace(0, worst.strip.cuts[-1].ys[1], 25)
    sheet.curve(
        "dock.transverse_curve",
        series("y", "m", _("Position in y"), ys),
        series("Q", "kN", _("Transverse shear force"), np.interp(ys, worst.bending.xs, worst.bending.shear)),
        series("M_h", "kN*m", _("Transverse bending moment"), np.interp(ys, worst.bending.xs, worst.bending.moment)),
    )
