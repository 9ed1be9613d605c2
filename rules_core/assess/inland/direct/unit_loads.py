"""The forces that container rows and vehicles put on a model, at their corners and wheels. In kN and m."""

from dataclasses import replace

import numpy as np

from rules_core.assess.inland.afloat import Afloat
from rules_core.assess.inland.direct.cargo_loads import PointLoads, Variant, dynamic_factors
from rules_core.assess.inland.motions import rule_and_cautious_motions
from rules_core.assess.inland.ship import Ship
from rules_core.assess.inland.under_way import Seaway
from rules_core.assess.inland.units import footprint
from rules_core.assess.measures import weight
from rules_core.plan.securing import Unit
from rules_core.working.sheet import Sheet
from rules_core.working.values import Unknown, unknown_among


def standing(units: list[Unit]) -> PointLoads | Unknown:
    found = [footprint(unit) for unit in units]
    return unknown_among(*found) or PointLoads.together(
        PointLoads.down(each[0], weight.plain(each[1])) for each in found if isinstance(each, tuple)
    )


def moving(ship: Ship, afloat: Afloat, static: PointLoads) -> PointLoads | Unknown:
    """With the dynamic factor that a pier would have in each place."""
    if not len(static.points):
        return static
    motions, _cautious = rule_and_cautious_motions(ship, afloat, Sheet(is_scratch=True))
    factors = dynamic_factors(ship, Seaway(motions, {}, {}), static.points)
    return factors if isinstance(factors, Unknown) else replace(static, forces=static.forces * factors[:, np.newaxis])


def added(variants: list[Variant] | Unknown, loads: PointLoads | Unknown) -> list[Variant] | Unknown:
    if isinstance(variants, Unknown) or isinstance(loads, Unknown):
        return unknown_among(variants, loads) or Unknown()
    return [replace(variant, loads=PointLoads.together([variant.loads, loads])) for variant in variants]
