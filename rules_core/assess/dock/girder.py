"""Longitudinal strength: the dock as one girder, in still water and under tow."""

from dataclasses import dataclass

import numpy as np

from rules_core.assess.dock.afloat import Afloat
from rules_core.assess.dock.ballast import Capacity
from rules_core.assess.dock.curve import Permitted
from rules_core.assess.dock.section import FIBRES, Midship, titled
from rules_core.assess.inland.girder.buckling import Strut
from rules_core.assess.inland.girder.cross_section import CM2
from rules_core.assess.inland.girder.demands import HOGGING, SAGGING, SHEAR, Effect
from rules_core.assess.inland.girder.stresses import Pairs, worst
from rules_core.plan.dock.schema import Limits
from rules_core.rules.circular_2010_58 import longitudinal as rule
from rules_core.rules.inland_hull.stresses import compressive_stress
from rules_core.structure.beam import Floats
from rules_core.structure.deflection import deflection
from rules_core.text import _
from rules_core.working.formula import formula
from rules_core.working.sheet import Requirement, Sheet, series
from rules_core.working.terms import Num
from rules_core.working.values import Known, Unknown, Value, derived, known, largest, numbers, unknown_among

Demands = dict[Effect, Value]

INTERVALS = 100
PEAK_IDS = {HOGGING: "dock.hogging_moment", SAGGING: "dock.sagging_moment", SHEAR: "dock.shear_force"}
INTEGRATED = _("The greatest along the dock, from integrating its weight less its buoyancy.")


@formula(None, "tau", "N/mm2", _("Shear stress"))
def shear_stress(F: Num, tau_1: Num) -> Num:
    return F * tau_1 / 1000


def demands_in(afloat: Afloat | Unknown) -> Demands:
    if isinstance(afloat, Unknown):
        return dict.fromkeys(PEAK_IDS, afloat)
    bending, displacement = afloat.bending, afloat.displacement
    # Rounded, so that the residue of the balance is not taken for a load.
    peaks = {effect: round(effect.along(bending).max(), 3) for effect in PEAK_IDS}
    return {
        effect: derived(peak, f"{effect.kind.letter}_s", effect.kind.total.unit, effect.title, INTEGRATED, displacement)
        for effect, peak in peaks.items()
    }


@dataclass(frozen=True)
class DockGirder:
    section: Midship
    permitted: Permitted
    limits: Limits

    @property
    def capacity(self) -> Capacity | Unknown:
        """As far as it is known: a limit that is lacking does not steer the ballast."""
        section, permitted = self.section, self.permitted
        if unknown := unknown_among(permitted.moment, permitted.deflection):
            return unknown
        moment, allowed, inertia = numbers([permitted.moment, permitted.deflection, section.inertia])
        moments = dict.fromkeys((HOGGING, SAGGING), moment)
        for struts in (*section.buckling.panels.values(), *section.buckling.longitudinals.values()):
            for strut in (strut for strut in struts if not unknown_among(strut.lever, strut.limit)):
                per_moment = compressive_stress.plain(1, known(strut.lever).number, inertia)
                moments[strut.effect] = min(moments[strut.effect], known(strut.limit).number / per_moment)
        pairs = [pair for each in self._shear(Known(1, "F", "kN", SHEAR.title)).values() for pair in each.values()]
        shears = [limit / stress for stress, limit in (numbers(p) for p in pairs if not unknown_among(*p)) if stress]
        return Capacity(moments[HOGGING], moments[SAGGING], min(shears, default=np.inf), allowed, self._stiffness)

    @property
    def _stiffness(self) -> float:
        return rule.YOUNGS_MODULUS.number * known(self.section.inertia).number / CM2

    def check(self, afloat: Afloat | Unknown, sheet: Sheet) -> Demands:
        """In still water."""
        demands = demands_in(afloat)
        for effect, id in PEAK_IDS.items():
            sheet.quantity(id, demands[effect])
        sheet.quantity("dock.deflection", self.deflection(afloat))
        self.check_bending(rule.BENDING, largest([demands[HOGGING], demands[SAGGING]]), sheet)
        for requirement, pairs in self.shear_and_buckling(demands).items():
            sheet.each(requirement, "<=", pairs)
        if isinstance(afloat, Afloat):
            self._record_curves(afloat, sheet)
        return demands

    def check_bending(self, requirement: Requirement, moment: Value, sheet: Sheet) -> None:
        stresses = [
            sheet.quantity(f"dock.{place}_stress", titled(FIBRES[place], rule.still_water_stress(moment, modulus)))
            for place, modulus in self.section.moduli.items()
        ]
        sheet.at_most(requirement, largest(stresses), rule.allowable_still_water(self.section.material_factor))

    def check_section(self, sheet: Sheet) -> None:
        """What holds whatever the condition."""
        sheet.each(rule.FRAMES, ">=", self.section.buckling.frames)
        sagging: Demands = {HOGGING: Known(0, "M", "kN*m", HOGGING.title), SAGGING: self.permitted.curve_moment}
        members = self.section.buckling.panels | self.section.buckling.longitudinals
        sheet.each(rule.CURVE_BUCKLING, "<=", self._compression(members, sagging))

    def shear_and_buckling(self, demands: Demands) -> dict[Requirement, Pairs]:
        buckling = self.section.buckling
        return self._shear(demands[SHEAR]) | {
            rule.PANELS: self._compression(buckling.panels, demands),
            rule.LONGITUDINALS: self._compression(buckling.longitudinals, demands),
        }

    def deflection(self, afloat: Afloat | Unknown) -> Value:
        if unknown := unknown_among(afloat, self.section.inertia):
            return unknown
        assert isinstance(afloat, Afloat)
        method = _("The greatest along the dock, from integrating M/EI twice.")
        inputs = afloat.displacement, rule.YOUNGS_MODULUS, self.section.inertia
        return derived(np.abs(self._deflections(afloat)).max(), "mu", "m", _("Deflection"), method, *inputs)

    def check_deflection(self, afloat: Afloat | Unknown, envelope: Value, sheet: Sheet) -> None:
        """`envelope` is the greatest deflection by the other reading of 2.2.5.1."""
        found = self.deflection(afloat)
        sheet.at_most(rule.DEFLECTION, found, self.permitted.deflection)
        if not unknown_among(found, envelope):
            sheet.at_most(rule.ENVELOPE_DEFLECTION, found, rule.alarm_deflection(envelope))

    def _deflections(self, afloat: Afloat) -> Floats:
        return deflection(afloat.bending.xs, afloat.bending.moment, self._stiffness)

    def _shear(self, force: Value) -> dict[Requirement, Pairs]:
        stresses = {name: shear_stress(force, unit) for name, unit in self.section.unit_shears.items()}
        allowable, panels = self.limits.value("shear_stress_mpa", "tau_a"), self.section.buckling.shear_panels
        return {
            rule.SHEAR: {name: (stress, allowable) for name, stress in stresses.items()},
            rule.SHEAR_PANELS: {name: (stresses[name], panel.limit) for name, panel in panels.items()},
        }

    def _compression(self, members: dict[str, list[Strut]], demands: Demands) -> Pairs:
        inertia = self.section.inertia
        return {
            name: worst((compressive_stress(demands[one.effect], one.lever, inertia), one.limit) for one in struts)
            for name, struts in members.items()
            if struts
        }

    def _record_curves(self, afloat: Afloat, sheet: Sheet) -> None:
        bending, xs = afloat.bending, np.linspace(0, afloat.hull.length, INTERVALS + 1)
        weight, buoyancy = (np.diff(loads.abaft(xs)) / np.diff(xs) for loads in (afloat.weights, afloat.buoyancy))
        sheet.curve(
            "dock.load_curve",
            series("x", "m", _("Position in x"), (xs[:-1] + xs[1:]) / 2),
            series("w", "kN/m", _("Weight"), weight.round(2)),
            series("b", "kN/m", _("Buoyancy"), buoyancy.round(2)),
        )
        curves = [
            series("F_s", "kN", _("Shear force"), np.interp(xs, bending.xs, bending.shear).round(2)),
            series("M_s", "kN*m", _("Bending moment"), np.interp(xs, bending.xs, bending.moment).round(2)),
        ]
        if isinstance(self.section.inertia, Known):
            curves.append(series("mu", "m", _("Deflection"), np.interp(xs, bending.xs, self._deflections(afloat))))
        sheet.curve("dock.bending_curve", series("x", "m", _("Position in x"), xs), *curves)
