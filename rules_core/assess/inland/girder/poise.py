"""The ship balanced under her weights, in still water or on a wave, and how she bends there."""

from dataclasses import dataclass

import numpy as np

from rules_core.assess.inland.ship import Ship
from rules_core.assess.measures import weight
from rules_core.hull.mesh import Floats
from rules_core.hull.sections import Bonjean, balance
from rules_core.structure.beam import Bending, Loads, bend
from rules_core.text import _
from rules_core.working.values import Unknown, numbers, unknown_among

SLICES = 200
ROUNDING_M = 0.01

NO_BALANCE = Unknown(reasons=(_("Not checked: at no draught and trim does the hull carry this load."),))
BEYOND_TABLE = Unknown(
    ("vessel.hull.tables",), (_("The water lies beyond the Bonjean table. Extend it from the keel to the deck."),)
)


@dataclass(frozen=True)
class Poise:
    weights: Loads
    buoyancy: Loads
    bending: Bending


@dataclass(frozen=True, eq=False)
class Slices:
    """The hull, cut into equal slices. `stations` are further places at which its bending is wanted."""

    edges: Floats
    sections: Bonjean
    length: float
    depth: float
    specific_weight: float
    stations: Floats

    @classmethod
    def of(cls, ship: Ship, stations: list[float]) -> "Slices | Unknown":
        particulars = ship.length, ship.depth, weight(ship.water_density)
        if unknown := unknown_among(ship.bonjean, *particulars):
            return unknown
        assert isinstance(ship.bonjean, Bonjean)
        edges = np.linspace(ship.bonjean.stations[0], ship.bonjean.stations[-1], SLICES + 1)
        length, depth, specific_weight = numbers(particulars)
        sections = ship.bonjean.at((edges[:-1] + edges[1:]) / 2)
        return cls(edges, sections, length, depth, specific_weight, np.array([*stations, length / 2]))

    def poise(self, weights: Loads, wave_height: float = 0.0) -> Poise | Unknown:
        """A positive wave has its crest amidships, and a negative one its trough."""
        sections, spacing = self.sections, self.edges[1] - self.edges[0]
        wave = -wave_height / 2 * np.cos(2 * np.pi * sections.stations / self.length)
        heights = balance(sections, spacing, weights.total / self.specific_weight, weights.centre, wave)
        if heights is None:
            return BEYOND_TABLE if self.is_beyond(np.array([0, self.depth])) else NO_BALANCE
        if self.is_beyond(heights):
            return BEYOND_TABLE
        buoyancy = Loads.between(self.edges, sections.immersed(heights)[0] * spacing * self.specific_weight)
        return Poise(weights, buoyancy, bend(Loads.together([weights, buoyancy.times(-1)]), self.stations))

    def is_beyond(self, heights: Floats) -> bool:
        """Whether water at these heights meets a part of the hull that her Bonjean table leaves out."""
        low, high = self.sections.levels[[0, -1]]
        lacks_top, lacks_bottom = high < self.depth - ROUNDING_M, low > ROUNDING_M
        return bool((lacks_top and heights.max() > high) or (lacks_bottom and heights.min() < low))
