"""The moments and shear forces for which a stretch of the hull is checked."""

from collections.abc import Callable
from dataclasses import dataclass

import numpy as np

from rules_core.assess.inland.ship import Ship
from rules_core.assess.measures import distance
from rules_core.hull.mesh import Floats
from rules_core.plan.girder import Girder
from rules_core.rules.inland_hull import loads as rule
from rules_core.rules.inland_hull import minimums, readings
from rules_core.structure.beam import Bending
from rules_core.text import Text, _
from rules_core.working.formula import Formula, formula
from rules_core.working.sheet import Sheet
from rules_core.working.terms import Num
from rules_core.working.values import Known, Unknown, Value, derived, known, largest, unknown_among

INTEGRATED = _("Weight less buoyancy, integrated forward from the stern.")
ON_DESIGN_WAVE = _("The load on the design wave, less that in still water.")
GOVERNING = _("The place in the section's stretch where the load is greatest.")


@dataclass(frozen=True)
class Kind:
    """Moments, or shear forces: the rule treats them alike, each with its own formulas."""

    letter: str
    factors_field: str
    least: Formula
    design: Formula
    coefficient: Formula
    wave: Formula
    total: Formula


MOMENT = Kind(
    "M", "wave_moment_factors", rule.least_moment, rule.design_moment, rule.moment_coefficient, rule.wave_moment,
    rule.total_moment,
)  # fmt: skip
FORCE = Kind(
    "F", "wave_shear_factors", rule.least_shear, rule.design_shear, rule.shear_coefficient, rule.wave_shear,
    rule.total_shear,
)  # fmt: skip


@dataclass(frozen=True)
class Effect:
    """`along` reads it off the curves, positive in its own sense."""

    id: str
    title: Text
    kind: Kind
    along: Callable[[Bending], Floats]

    def value(self, number: float, *inputs: Value) -> Known:
        found = derived(number, f"{self.kind.letter}_c", self.kind.total.unit, self.title, INTEGRATED, *inputs)
        return found.read_as(readings.BALANCE)


HOGGING = Effect("hogging", _("Still-water hogging moment"), MOMENT, lambda bending: bending.moment)
SAGGING = Effect("sagging", _("Still-water sagging moment"), MOMENT, lambda bending: -bending.moment)
SHEAR = Effect("shear", _("Still-water shear force"), FORCE, lambda bending: np.abs(bending.shear))
EFFECTS = HOGGING, SAGGING, SHEAR


@dataclass(frozen=True, eq=False)
class Addition:
    """What a wave adds along the curves, and the same traced at one index, whose x is given."""

    numbers: Floats
    at: Callable[[int, Known], Value]


Wave = Callable[[Effect, Bending], Addition | Unknown]


@formula(None, "Delta_s", "t", _("Full-load displacement"))
def full_load(rho: Num, V: Num) -> Num:
    return rho * V


class RuleLoads:
    """The loads that the rule sets for the ship, whatever her condition."""

    def __init__(self, ship: Ship, girder: Girder, displacements: list[Value], sheet: Sheet) -> None:
        self.girder, self.length, self.breadth = girder, ship.length, ship.breadth
        size, waterline = (ship.length, ship.breadth, ship.depth), ship.design_waterline
        block = minimums.block_coefficient(waterline.volume, ship.length, waterline.breadth, ship.design_draught)
        self.block = sheet.quantity("girder.block_coefficient", minimums.bounded_block(block))
        self._zone_factor = rule.wave_factor(ship.structural_zone)
        self._coefficients = {kind: kind.coefficient(*size) for kind in (MOMENT, FORCE)}
        self.least_peak: Value | None = None  # The 2012 amendment sets no minimum.
        if girder.edition == "2016":
            region = distance(girder.value("cargo_region_x_m", "x_1", 0), girder.value("cargo_region_x_m", "x_2", 1))
            displacement = full_load(ship.water_density, waterline.volume)
            # A design draught that is understated must not shrink the minimum.
            if isinstance(displacement, Known):
                heavier = [
                    each for each in displacements if isinstance(each, Known) and each.number > displacement.number
                ]
                displacement = largest(heavier) if heavier else displacement
            peak = rule.least_peak_moment(
                region.named("l_c", _("Length of the cargo region")), ship.length, displacement
            )
            self.least_peak = sheet.quantity("girder.least_moment", peak)
            fullness = rule.waterplane_coefficient(waterline.area, ship.length, waterline.breadth)
            height = rule.wave_height(self._zone_factor, fullness, rule.height_coefficient(*size), block)
        else:
            height = rule.wave_height_2012(self._zone_factor, ship.length)
        self.wave_height = sheet.quantity("girder.wave_height", height)
        if girder.wave_moment_factors or girder.wave_shear_factors:
            sheet.holds(rule.OWN_DISTRIBUTION, False)
        for id, kind in ("girder.wave_moment", MOMENT), ("girder.wave_shear", FORCE):
            sheet.quantity(id, self._wave_load(kind, self._factor(kind, max(self._distribution(kind)[1]))))

    def wave(self, effect: Effect, still: Bending) -> Addition | Unknown:
        """The rule's wave load."""
        kind = effect.kind
        whole = self._wave_load(kind, self._factor(kind, 1))
        if isinstance(whole, Unknown):
            return whole
        factors = np.interp(still.xs / known(self.length).number, *self._distribution(kind))
        return Addition(whole.number * factors, lambda i, x: self._wave_load(kind, self._factor(kind, factors[i], x)))

    def in_harbour(self, effect: Effect, still: Bending) -> Floats:
        """The design still-water load along the curves."""
        if not isinstance(self.least_peak, Known):
            return effect.along(still)
        length = known(self.length).number
        least = effect.kind.least.plain(self.least_peak.number, still.xs.clip(0, length), length)
        design: Floats = effect.kind.design.plain(effect.along(still), least)
        return design

    def demand(self, effect: Effect, still: Bending, stretch: tuple[float, float], wave: Wave | None) -> Value:
        """The greatest load in the stretch: in harbour, or under way if there is a wave."""
        addition = wave(effect, still) if wave else None
        if isinstance(addition, Unknown):
            return addition
        loads = self.in_harbour(effect, still) + (addition.numbers if addition else 0)
        index = int(np.where((stretch[0] <= still.xs) & (still.xs <= stretch[1]), loads, -np.inf).argmax())
        x = derived(still.xs[index], "x", "m", _("Position in x"), GOVERNING, self.length)
        load: Value = effect.value(effect.along(still)[index], x)
        if isinstance(self.least_peak, Known):
            load = effect.kind.design(load, effect.kind.least(self.least_peak, x, self.length))
        return effect.kind.total(load, addition.at(index, x)) if addition else load

    def _distribution(self, kind: Kind) -> tuple[list[float], list[float]]:
        pairs = getattr(self.girder, kind.factors_field) or [(0, 1), (1, 1)]
        return [place for place, _factor in pairs], [factor for _place, factor in pairs]

    def _factor(self, kind: Kind, number: float, *x: Known) -> Known:
        symbol, title = f"K_{kind.letter}", self.girder.title_of(kind.factors_field)
        if self.girder.lacks(kind.factors_field):
            return Known(1, symbol, "-", title, readings=(readings.FULL_WAVE,))
        return derived(number, symbol, "-", title, _("From the plan's own curve."), *x)

    def _wave_load(self, kind: Kind, factor: Known) -> Value:
        load = kind.wave(self._zone_factor, factor, self._coefficients[kind], self.length, self.breadth, self.block)
        return load.read_as(readings.OLDER_EDITION) if self.girder.edition == "2012" else load


def design_wave(height: Value, poised: list[Bending] | Unknown, method: Text = ON_DESIGN_WAVE) -> Wave:
    """The wave that a direct balance gives. `poised` holds the curves on the crest and in the trough."""

    def addition(effect: Effect, still: Bending) -> Addition | Unknown:
        if unknown := unknown_among(height, poised):
            return unknown
        assert isinstance(poised, list)
        added = np.maximum(np.max([effect.along(bending) for bending in poised], axis=0) - effect.along(still), 0)
        wave = effect.kind.wave
        return Addition(added, lambda i, x: derived(added[i], wave.symbol, wave.unit, wave.title, method, height, x))

    return addition
