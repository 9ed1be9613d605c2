"""The criteria as plain arithmetic, so that many heights of the centre of gravity are tried at once."""

from dataclasses import dataclass

import numpy as np

from rules_core.hull.body import Waterline
from rules_core.hull.levers import Levers
from rules_core.hull.mesh import Floats
from rules_core.rules.gd008_2026 import motions
from rules_core.rules.gd008_2026.stability import GM, LEAST_GM, STATIC_HEEL
from rules_core.rules.inland_statutory import requirements
from rules_core.rules.inland_statutory import stability as rule
from rules_core.working.sheet import Requirement

CANDIDATES = 64


@dataclass(frozen=True)
class Voyage:
    """All that the criteria under way take, at the present KG. Angles are in degrees, and `speed` in m/s."""

    zone: str
    rapids: str | None
    length: float
    speed: float
    turns: bool
    bilge_factor: float
    waterline: Waterline
    displacement: float
    kg: float
    free_surface: float
    wind_lever: float | Floats  # One for each KG that is tried, where the windage grows with it.
    heels: Floats
    arms: Floats
    flooding: float
    limiting_heel: float
    largest_list: float

    @property
    def draught(self) -> float:
        return self.waterline.draught(self.length / 2)

    def turning_lever(self, speed: Floats | float, kg: Floats | float) -> Floats:
        length, draught = self.waterline.length, self.draught
        froude = rule.froude_number.plain(speed, length)
        a_2, a_3 = rule.coefficient_a2.plain(self.waterline.breadth, draught), rule.coefficient_a3.plain(froude)
        return np.asarray(rule.turning_lever.plain(speed, length, kg, a_2, a_3, froude, draught))

    def is_met_at(self, kg: Floats) -> Floats:
        return np.asarray(np.all(list(self.criteria_at(kg).values()), axis=0))

    def criteria_at(self, kg: Floats) -> dict[Requirement, Floats]:
        """Raising G takes its rise times sin θ off every arm. Its slight effect on the trim is ignored."""
        levers = Levers(self.heels, self.arms - np.outer(kg - self.kg, np.sin(self.heels)))
        breadth, length, draught = self.waterline.breadth, self.waterline.length, self.draught
        gm0 = self.waterline.kb + self.waterline.inertia / self.waterline.volume - kg
        flooding, no_roll = np.radians(np.full_like(kg, self.flooding)), np.zeros_like(kg)
        end = rule.area_end.plain(np.degrees(levers.peak), self.flooding)
        area, length_factor = levers.area(np.radians(end)), rule.length_factor.plain(self.length)
        at_rest = levers.tangent(no_roll, flooding)[0]

        met = {GM: levers.is_stable & (gm0 - self.free_surface >= LEAST_GM.number)}
        met[requirements.LIST] = np.degrees(levers.list) <= self.largest_list
        met[STATIC_HEEL] = np.degrees(levers.list) <= self.limiting_heel
        if self.zone == "C":
            met[requirements.WIND] = at_rest >= self.wind_lever
        else:
            roll = np.radians(self._roll(kg, np.maximum(gm0, 0.01)))
            met[requirements.WIND] = levers.tangent(roll, flooding)[0] >= self.wind_lever
            met[requirements.AREA] = area >= rule.least_area.plain(length_factor, end, self.zone)
        if self.zone == "A":
            met[requirements.PEAK] = np.degrees(levers.peak) >= requirements.EARLIEST_PEAK.number
        if self.rapids:
            number = rule.rapids_number.plain(
                rule.rapids_speed.plain(self.speed, self.rapids), self.displacement, length
            )
            c_j, a_1 = rule.coefficient_cj.plain(number), rule.coefficient_a1.plain(breadth, draught)
            current = rule.rapids_lever.plain(c_j, length, draught, kg, a_1, self.displacement)
            met[requirements.RAPIDS] = at_rest >= current
            met[requirements.RAPIDS_AREA] = area >= rule.least_rapids_area.plain(length_factor)
        if self.turns:
            turning = np.degrees(levers.heel_under(self.turning_lever(self.speed, kg)))
            met[requirements.TURNING] = turning <= min(self.limiting_heel, self.flooding)
        return {requirement: np.asarray(holds) for requirement, holds in met.items()}

    def _roll(self, kg: Floats, gm0: Floats) -> Floats:
        breadth, draught = self.waterline.breadth, self.draught
        period = motions.roll_period.plain(breadth, draught, gm0)
        c_1, c_2 = motions.coefficient_c1.plain(period, self.zone), motions.coefficient_c2.plain(kg, draught)
        c_3 = motions.coefficient_c3.plain(rule.coefficient_f.plain(period), breadth, draught)
        return np.asarray(rule.roll_angle.plain(c_1, c_2, c_3, self.bilge_factor))

    def greatest_kg(self) -> float | None:
        """The top of the first range of KG that meets every criterion, to a few millimetres; None if none does."""
        metacentre = self.waterline.kb + self.waterline.inertia / self.waterline.volume
        candidates = np.linspace(0, max(metacentre, 0.1), CANDIDATES)
        met = self.is_met_at(candidates)
        if not met.any():
            return None
        last = met.argmax() + np.argmin(met[met.argmax() :]) - 1  # G at the metacentre always fails.
        finer = np.linspace(candidates[last], candidates[last + 1], CANDIDATES)
        return float(finer[np.argmin(self.is_met_at(finer)) - 1])

    def greatest_speed(self) -> float:
        """The fastest turn, up to her full speed, that keeps her within the limiting heel."""
        speeds = np.linspace(0, self.speed, 401)
        levers = Levers(self.heels, np.broadcast_to(self.arms, (len(speeds), len(self.arms))))
        heels = np.degrees(levers.heel_under(self.turning_lever(speeds, self.kg)))
        too_far = heels > min(self.limiting_heel, self.flooding)
        return float(speeds[max(int(too_far.argmax()) - 1, 0)]) if too_far.any() else self.speed
