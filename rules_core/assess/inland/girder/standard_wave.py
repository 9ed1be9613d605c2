"""The ship poised across the standard wave of chapter 14 (2012), on its crest and in its trough."""

from dataclasses import dataclass, replace

import numpy as np

from rules_core.assess.inland.girder.demands import EFFECTS, Wave, design_wave
from rules_core.assess.inland.girder.poise import BEYOND_TABLE, NO_BALANCE, Poise, Slices
from rules_core.assess.inland.ship import Ship
from rules_core.hull.mesh import Floats
from rules_core.hull.oblique import CosineWave, Immersion, Strips
from rules_core.rules.inland_hull import standard_wave as rule
from rules_core.structure.beam import Bending, Loads, bend
from rules_core.text import _
from rules_core.working.sheet import Sheet
from rules_core.working.values import Known, Unknown, derived, known, numbers, unknown_among

TITLES = _("Added hogging moment"), _("Added sagging moment"), _("Added shear force")
ADDED = _("The greatest load of the buoyancy on the wave, less that in still water.")
TWISTING = _("The greatest moment of the buoyancy and of the pressure on the sides, about the shear centre.")


@dataclass(frozen=True)
class WaveTorque:
    """`torques` at `xs`, in the sense of their peak."""

    peak: Known
    xs: Floats
    torques: Floats


@dataclass(frozen=True)
class Poised:
    immersions: list[Immersion]
    wave: Wave


class StandardWave:
    def __init__(self, ship: Ship, slices: Slices, sheet: Sheet) -> None:
        self._slices, self._strips = slices, Strips(slices.sections, slices.edges[1] - slices.edges[0])
        length = sheet.quantity("girder.standard_wave_length", rule.length(ship.structural_zone))
        self._size = (
            sheet.quantity("girder.standard_wave_height", rule.height(ship.structural_zone)),
            length,
            sheet.quantity("girder.standard_wave_heading", rule.heading(ship.length, length)),
        )

    def poised(self, still: Poise, sheet: Sheet) -> Poised | Unknown:
        if unknown := unknown_among(*self._size):
            return unknown
        (height, length, heading), slices, weights = numbers(self._size), self._slices, still.weights
        waves = (CosineWave(sign * height, length, heading, slices.length / 2) for sign in (1, -1))
        found = (self._strips.immersion(wave, weights.total / slices.specific_weight, weights.centre) for wave in waves)
        if len(immersions := [each for each in found if each]) < 2:
            return NO_BALANCE
        if any(slices.is_beyond(each.levels + sign * height / 2) for each in immersions for sign in (1, -1)):
            return BEYOND_TABLE
        curves = [self._bending(still, each) for each in immersions]
        self._record(still.bending, curves, sheet)
        method = _("The load on the standard wave, less that in still water.")
        return Poised(immersions, design_wave(self._size[0], curves, method))

    def torque(self, poised: Poised, shear_centre: float, sheet: Sheet) -> WaveTorque:
        curves = (self._strips.torque(each, shear_centre) for each in poised.immersions)
        torques = max(curves, key=lambda curve: np.abs(curve).max()) * self._slices.specific_weight
        peak = torques[np.abs(torques).argmax()]
        traced = derived(abs(peak), "M_T", "kN*m", _("Wave torque"), TWISTING, *self._size)
        traced = known(sheet.quantity("girder.standard_wave_torque", replace(traced, clause=rule.TORQUE)))
        return WaveTorque(traced, self._slices.edges, torques * np.sign(peak))

    def _bending(self, still: Poise, immersion: Immersion) -> Bending:
        lift = immersion.areas.sum(axis=1) * self._strips.spacing * self._slices.specific_weight
        return bend(Loads.together([still.weights, Loads.between(self._slices.edges, -lift)]), self._slices.stations)

    def _record(self, still: Bending, curves: list[Bending], sheet: Sheet) -> None:
        added = [Bending(still.xs, each.shear - still.shear, each.moment - still.moment) for each in curves]
        for effect, title in zip(EFFECTS, TITLES, strict=True):
            peak, load = max(effect.along(each).max() for each in added), effect.kind.wave
            traced = derived(peak, load.symbol, load.unit, title, ADDED, *self._size)
            sheet.quantity(f"girder.standard_wave_{effect.id}", replace(traced, clause=rule.LOADS))
