"""The greatest height of one mass's centre on each route. She is floated once, and many heights are tried at once."""

from dataclasses import dataclass, replace

import numpy as np

from rules_core.assess.inland.afloat import Afloat
from rules_core.assess.inland.stability import Stability
from rules_core.assess.inland.stability.limits import Sailing, voyages
from rules_core.assess.inland.stability.margins import Voyage
from rules_core.assess.inland.stability.windage import screen_of, solid_windage
from rules_core.design.margins.trials import LOWEST_CENTRE_M, Trials, lightest, obstacles
from rules_core.hull.mesh import Floats
from rules_core.rules.gd008_2026.stability import BUOYANCY, DESIGN_DRAUGHT
from rules_core.rules.inland_statutory import stability as rule
from rules_core.rules.inland_statutory.requirements import TABLE_TRIM
from rules_core.working.sheet import Requirement, Sheet
from rules_core.working.values import known, numbers, unknown_among

CANDIDATES = 48
HIGHEST_CENTRE = 1.5  # Of her breadth.
# The criteria that the heights are tried against imply the other checks of flotation.
BY_MASS_ALONE = BUOYANCY.id, DESIGN_DRAUGHT.id, TABLE_TRIM.id


@dataclass(frozen=True)
class Ceiling:
    """Every height up to this passes. `limit` fails next, unless the search ends here."""

    height: float
    limit: Requirement | None


def highest_centre(trials: Trials) -> float:
    return float(np.ceil(HIGHEST_CENTRE * known(trials.ship.breadth).number))


def ceilings(routes: list[Trials], mass: float, near: float) -> list[Ceiling | None]:
    """None where even the lowest centre does not pass. `near` is a guess, at which her trim is exact."""
    sheet, first = Sheet(is_scratch=True, is_for_books=False), routes[0]
    floated = first.afloat(mass, near, sheet)
    if any(limit.id in BY_MASS_ALONE for limit in obstacles(sheet.checks)):
        return [None] * len(routes)
    if any(unknown_among(afloat.draught, *stability.curves) for afloat, stability in floated):
        # The guess may itself capsize her.
        return ceilings(routes, mass, LOWEST_CENTRE_M) if near > LOWEST_CENTRE_M else [None] * len(routes)
    bare = [solid_windage(first.ship, afloat, [], sheet) for afloat, _stability in floated]
    if unknown_among(*(part for solid in bare for part in (solid.area, solid.moment))):
        return [None] * len(routes)
    sides = np.array([numbers([solid.area, solid.moment]) for solid in bare])
    screen = known(screen_of(first.ship, first.ship.plan.cargo[0])).number
    return [_Heights(route, mass, near, floated, sides, screen).ceiling() for route in routes]


@dataclass(frozen=True)
class _Heights:
    """`sides` holds each condition's side area without the cargo, and its moment. Above `screen` the cargo adds."""

    route: Trials
    mass: float
    near: float
    floated: list[tuple[Afloat, Stability]]
    sides: Floats
    screen: float

    def ceiling(self) -> Ceiling | None:
        sailings = [Sailing(each, *pair) for each, pair in zip(self.route.conditions, self.floated, strict=True)]
        found = [voyages(self.route.ship, sailing) for sailing in sailings]
        if not all(found):
            return None
        heights = np.linspace(LOWEST_CENTRE_M, highest_centre(self.route), CANDIDATES)
        coarse = [(index, each, self._breach(index, each, heights)) for index, its in enumerate(found) for each in its]
        first = min(breach[0] for _index, _voyage, breach in coarse)
        if first in (0, CANDIDATES):
            return Ceiling(float(heights[-1]), None) if first else None
        finer = np.linspace(heights[first - 1], heights[first], CANDIDATES)
        fine = [self._breach(index, voyage, finer) for index, voyage, breach in coarse if breach[0] == first]
        at, limit = min(fine, key=lambda breach: breach[0])
        return Ceiling(float(finer[max(at - 1, 0)]), limit)

    def _breach(self, condition: int, voyage: Voyage, heights: Floats) -> tuple[int, Requirement | None]:
        """The first of the heights that fails, and what it fails; past the last if none does."""
        kg = voyage.kg + (heights - self.near) * self.mass / voyage.displacement
        criteria = replace(voyage, wind_lever=self._wind_lever(condition, voyage, heights)).criteria_at(kg)
        breaches = [(int(met.argmin()), requirement) for requirement, met in criteria.items() if not met.all()]
        return min(breaches, key=lambda breach: breach[0]) if breaches else (len(heights), None)

    def _wind_lever(self, condition: int, voyage: Voyage, heights: Floats) -> Floats:
        berth = self.route.berth
        top = np.maximum(berth.placing.deck_z_m + berth.top(heights), self.screen)
        exposed = berth.placing.length_m * (top - self.screen)
        cargo = np.array([exposed, exposed * (top + self.screen) / 2])
        area, moment = self.sides[condition][:, None] + cargo
        light_area, light_moment = self.sides[lightest([afloat for afloat, _ in self.floated])][:, None] + cargo
        whole = rule.windage_area.plain(area, light_area)
        centre, draught = rule.windage_centre.plain(moment, light_moment, whole), voyage.draught
        pressure = rule.wind_pressure.plain(centre, draught, voyage.zone)
        a_0 = rule.coefficient_a0.plain(voyage.waterline.breadth, draught)
        return np.asarray(rule.wind_lever.plain(pressure, whole, centre, a_0, draught, voyage.displacement))
