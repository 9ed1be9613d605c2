"""A hull poised on a cosine wave that she meets at an angle. Lengths are in m.

Each section is cut into upright strips of equal breadth that share its area equally. That is exact for a rectangle.
"""

import math
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from rules_core.hull.mesh import Floats
from rules_core.hull.sections import Bonjean, balance

STRIPS = 48
ACROSS = (np.arange(STRIPS) + 0.5) / STRIPS - 0.5  # The middle of each, in shares of the breadth.


@dataclass(frozen=True)
class CosineWave:
    """A positive height puts a crest on the centreline at x = `middle`. A `heading` of 0 rad is a head sea."""

    height: float
    length: float
    heading: float
    middle: float

    def rise(self, x: Floats, y: Floats) -> Floats:
        run = (x - self.middle) * math.cos(self.heading) + y * math.sin(self.heading)
        return self.height / 2 * np.cos(2 * np.pi * run / self.length)


@dataclass(frozen=True, eq=False)
class Immersion:
    """At each station: the mean level of the water, and the area under the wave of each strip."""

    wave: CosineWave
    levels: Floats
    areas: Floats


@dataclass(frozen=True, eq=False)
class Strips:
    """Of sections that stand for slices `spacing` long."""

    sections: Bonjean
    spacing: float

    @cached_property
    def breadths(self) -> Floats:
        widest: Floats = (np.diff(self.sections.areas) / np.diff(self.sections.levels)).max(axis=1)
        return widest

    @cached_property
    def _cut(self) -> Bonjean:
        whole = self.sections
        return Bonjean(whole.stations.repeat(STRIPS), whole.levels, whole.areas.repeat(STRIPS, axis=0))

    def immersion(self, wave: CosineWave, volume: float, centre: float) -> Immersion | None:
        """Upright, at the draught and trim that displace `volume` with its centre at x = `centre`."""
        rise = wave.rise(self._cut.stations, np.outer(self.breadths, ACROSS).ravel())
        heights = balance(self._cut, self.spacing / STRIPS, volume, centre, rise)
        if heights is None:
            return None
        return Immersion(wave, (heights - rise)[::STRIPS], self._cut.immersed(heights)[0].reshape(-1, STRIPS) / STRIPS)

    def torque(self, immersion: Immersion, axis: float) -> Floats:
        """At the edges of the slices, about a lengthwise axis at a height, for water of unit specific weight.

        It comes from the buoyancy and from the pressure on the sides. A slight heel takes up what is left over.
        """
        sections, wetted = self.sections, immersion.areas.any(axis=1)
        keels = sections.levels[np.maximum((sections.areas > 0).argmax(axis=1) - 1, 0)]
        moments = immersion.areas @ ACROSS * self.breadths
        for side in (1, -1):
            surface = immersion.levels + immersion.wave.rise(sections.stations, side * self.breadths / 2)
            for sense, foot in (1, keels), (-1, sections.levels[-1]):  # Nothing presses above the deck.
                head = np.maximum(surface - foot, 0) * wetted
                moments += side * sense * head**2 / 2 * (foot + head / 3 - axis)
        righting = self.breadths**3 * wetted
        torques: Floats = np.cumsum([0, *(moments - moments.sum() * righting / righting.sum())]) * self.spacing
        return torques
