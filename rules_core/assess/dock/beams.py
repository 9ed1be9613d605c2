"""A strip of the pontoon as a loaded beam, which the walls hold in balance (2.3.2)."""

from collections.abc import Iterator
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from rules_core.assess.dock.afloat import Afloat
from rules_core.assess.dock.hull import GRAVITY, Extent, Hull
from rules_core.assess.dock.strips import Cut, Strip
from rules_core.rules.circular_2010_58 import transverse as rule
from rules_core.structure.beam import POINT_LENGTH, Bending, Floats, Loads, bend
from rules_core.text import _
from rules_core.working.values import Known, Value, derived, known, largest, numbers

STATIONS = 61
# The loads on a strip, by their symbols in the formula for the walls' reaction.
LOADS = {
    "G": _("Weight of the dock"),
    "P": _("Load on the keel blocks"),
    "Q_d": _("Water on the pontoon deck"),
    "Q_t": _("Weight of the ballast"),
    "Q_b": _("Water pressure on the bottom"),
}


@dataclass(frozen=True)
class Beam:
    """The port half of a strip in one condition. `loads` lie along y, and `totals` are for both halves."""

    strip: Strip
    totals: dict[str, float]
    bending: Bending

    def peak(self, curve: Floats, cut: Cut) -> tuple[float, float]:
        """The greatest of a curve within a cut's stretch, and its y."""
        inside = np.abs(curve) * ((cut.ys[0] - 1e-9 <= self.bending.xs) & (self.bending.xs <= cut.ys[1] + 1e-9))
        at = inside.argmax()
        return float(curve[at]) if inside[at] else 0.0, float(self.bending.xs[at])

    @cached_property
    def bending_stresses(self) -> list[float]:
        return [
            rule.bending_stress.plain(self.peak(self.bending.moment, cut)[0], min(numbers(cut.moduli)))
            for cut in self.strip.cuts
        ]

    @cached_property
    def shear_stresses(self) -> list[float]:
        return [
            rule.shear_stress.plain(self.peak(self.bending.shear, cut)[0], *numbers(_web(cut)))
            for cut in self.strip.cuts
        ]

    def worst_bending(self) -> Value:
        cut = self.strip.cuts[int(np.argmax(self.bending_stresses))]
        moment = self._traced(self.bending.moment, cut, "M_h", "kN*m")
        return largest(rule.bending_stress(moment, modulus) for modulus in cut.moduli)

    def worst_shear(self) -> Value:
        cut = self.strip.cuts[int(np.argmax(self.shear_stresses))]
        return rule.shear_stress(self._traced(self.bending.shear, cut, "Q", "kN"), *_web(cut))

    def compressions(self) -> Iterator[tuple[float, Cut, int]]:
        """The compressive stress in each cut's deck (0), which sagging raises, and in its bottom (1)."""
        for cut in self.strip.cuts:
            for flange, modulus in enumerate(numbers(cut.moduli)):
                yield rule.bending_stress.plain(self.peak(self._compressing(flange), cut)[0], modulus), cut, flange

    def compression(self, cut: Cut, flange: int) -> Value:
        return rule.bending_stress(self._traced(self._compressing(flange), cut, "M_h", "kN*m"), cut.moduli[flange])

    def _compressing(self, flange: int) -> Floats:
        return (np.maximum if flange else np.minimum)(self.bending.moment, 0)

    def _traced(self, curve: Floats, cut: Cut, symbol: str, unit: str) -> Known:
        value, y = self.peak(curve, cut)
        on_strip = _("On the strip from x = {aft:.2f} to {fore:.2f} m.").format(
            aft=self.strip.floats[0], fore=self.strip.floats[1]
        )
        totals = {load: derived(self.totals[load], load, "kN", title, on_strip) for load, title in LOADS.items()}
        title = _("Transverse bending moment") if unit == "kN*m" else _("Transverse shear force")
        method = _("At x = {x:.2f} m and y = {y:.2f} m, from the loads and reactions outboard of that section.")
        return derived(value, symbol, unit, title, method.format(x=self.strip.x, y=y), rule.wall_reaction(**totals))


def _web(cut: Cut) -> tuple[Value, Value, Value]:
    return cut.first_moment, cut.inertia, cut.thickness


def steel_shares(hull: Hull) -> Loads:
    """How the dock's weight lies along y in the port half. They add up to one."""
    plates = [plate for plate in hull.source.midship_section.plates if plate.from_m and plate.to_m]
    ends = np.array([(plate.from_m, plate.to_m) for plate in plates])
    starts, stops = np.sort(ends[:, :, 0]).T
    thickness = np.array([known(plate.value("thickness_mm", "t")).number for plate in plates])
    areas = np.linalg.norm(np.diff(ends, axis=1)[:, 0], axis=1) * thickness * np.where(stops < POINT_LENGTH, 0.5, 1)
    return Loads(np.minimum(starts, stops - POINT_LENGTH), stops, areas / areas.sum())


def _within(loads: Loads | None, extent: Extent) -> float:
    return float(np.diff(loads.abaft(np.array(extent)))[0]) if loads else 0.0


def _ballast(strip: Strip, afloat: Afloat) -> Iterator[tuple[float, float, float]]:
    for tank, level in zip(afloat.hull.tanks, afloat.levels, strict=True):
        for (xs, ys, _zs), depth in zip(tank.boxes.tolist(), tank.depths(level).tolist(), strict=True):
            if (length := min(xs[1], strip.floats[1]) - max(xs[0], strip.floats[0])) > 0:
                yield ys[0], ys[1], GRAVITY * afloat.hull.density * length * (ys[1] - ys[0]) * depth


def loaded(strip: Strip, afloat: Afloat, steel: Loads) -> Beam:
    hull, (aft, fore) = afloat.hull, strip.floats
    half, inner = hull.breadth / 2, hull.inner_wall
    draught = float(afloat.draught_at(np.array((aft + fore) / 2)))
    per_head = GRAVITY * hull.density * (fore - aft)
    loads = {
        "G": steel.times(_within(hull.lightship, strip.carries) / 2),
        "Q_d": Loads(*np.array([[0], [inner], [per_head * inner * max(draught - hull.pontoon_depth, 0)]])),
        "Q_t": Loads(*np.array([*_ballast(strip, afloat)]).reshape(-1, 3).T),
        "Q_b": Loads(*np.array([[0], [half], [per_head * half * max(draught, 0)]])),
    }
    totals = {symbol: 2 * load.total for symbol, load in loads.items()} | {
        "P": _within(afloat.on_blocks, strip.carries)
    }
    walls = np.array([inner + POINT_LENGTH / 2, half])
    reactions = Loads.at_points(walls, np.full(2, -rule.wall_reaction.plain(**totals)))
    downward = Loads.together([loads["G"], loads["Q_d"], loads["Q_t"], loads["Q_b"].times(-1), reactions])
    # The free end must come first, so the beam is taken from the side toward the centreline.
    stations = np.union1d(np.linspace(0, half, STATIONS), [y for cut in strip.cuts for y in cut.ys])
    inward = bend(Loads(-downward.ends, -downward.starts, downward.forces), -stations)
    return Beam(strip, totals, Bending(-inward.xs[::-1], inward.shear[::-1], inward.moment[::-1]))
