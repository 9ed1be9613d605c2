"""The states of the ship that a model is loaded with, whatever the model."""

from dataclasses import dataclass, replace

import numpy as np

from rules_core.assess.inland.afloat import Afloat
from rules_core.assess.inland.direct import unit_loads
from rules_core.assess.inland.direct.cargo_loads import (
    Bearing,
    PointLoads,
    Variant,
    in_harbour,
    static_loads,
    under_way,
)
from rules_core.assess.inland.direct.rolling import Run
from rules_core.assess.inland.ship import Ship
from rules_core.assess.inland.under_way import Seaway
from rules_core.assess.inland.weights import Loading, weigh
from rules_core.plan.schema import Condition
from rules_core.plan.structure_layout import Layout
from rules_core.plan.structure_pieces import Interval
from rules_core.structure.fe.model import Floats, LoadCase
from rules_core.text import Text, _, listed
from rules_core.working.result import joined
from rules_core.working.sheet import Sheet
from rules_core.working.values import Choice, Unknown, unknown_among

HARBOUR, HOGGING, SAGGING = (
    Choice("harbour", _("in harbour")),
    Choice("hogging", _("hogging")),
    Choice("sagging", _("sagging")),
)


@dataclass(frozen=True, eq=False)
class Case:
    """A load case, with the condition that it belongs to and the length of the ship that is checked in it."""

    load: LoadCase
    condition: str
    is_under_way: bool
    region: Interval


@dataclass(frozen=True, eq=False)
class Situation:
    """`static` is the cargo's weight, and `loading` has every other mass. `afloat` has them all.

    While a load rolls, `afloat` stays that of the stowed condition: the model then finds its own waterline.
    """

    name: str
    condition: Condition
    loading: Loading
    afloat: Afloat
    static: PointLoads
    in_harbour: list[Variant]
    under_way: list[Variant]
    gaps: Unknown | None = None
    reach: Interval | None = None  # What a moving load adds to the length that is checked.

    @property
    def most_cases(self) -> int:
        """About: under way a hold model has three states of the water, and a whole ship two."""
        return len(self.in_harbour) + 3 * len(self.under_way)

    def variants(self, water: Choice) -> list[Variant]:
        return self.in_harbour if water.key.startswith(HARBOUR.key) else self.under_way

    def case(
        self,
        water: Choice,
        variant: Variant,
        loads: tuple[Floats, Floats],
        region: Interval,
        reaction: float | None = None,
    ) -> Case:
        """`loads` are the nodal forces and the pressures."""
        name = joined(*filter(None, (self.name, water.key, variant.key)))
        parts: list[Text | str] = [self.name, water.label, *filter(None, [variant.title])]
        ends = [*region, *(self.reach or ())]
        is_under_way = self.variants(water) is self.under_way
        load = LoadCase(name, listed(parts), *loads, reaction, is_advisory=variant.is_advisory)
        return Case(load, self.name, is_under_way, (min(ends), max(ends)))


def stowed(
    ship: Ship, condition: Condition, afloat: Afloat, bearings: dict[str, Bearing | Unknown], seaway: Seaway | None
) -> Situation | Unknown:
    aboard = bearings_aboard(ship, condition, bearings)
    if isinstance(aboard, Unknown):
        return aboard
    units = unit_loads.standing(ship.plan.units_aboard(condition))
    if isinstance(units, Unknown):
        return units
    harbour = in_harbour(aboard)
    at_sea = under_way(ship, aboard, seaway) if seaway else list(harbour) if condition.is_under_way else []
    at_sea = unit_loads.added(at_sea, unit_loads.moving(ship, afloat, units)) if at_sea else at_sea
    gaps = unknown_among(at_sea, *(need.gaps for need in (seaway.needs.values() if seaway else ())))
    variants = [] if isinstance(at_sea, Unknown) else at_sea
    harbour = [replace(each, loads=PointLoads.together([each.loads, units])) for each in harbour]
    static = PointLoads.together([static_loads(aboard), units])
    return Situation(condition.name, condition, afloat.loading, afloat, static, harbour, variants, gaps)


def on_the_move(
    ship: Ship, layout: Layout, base: Situation, run: Run, bearings: dict[str, Bearing | Unknown]
) -> list[Situation]:
    situations, units = [], unit_loads.standing(ship.plan.units_aboard(base.condition))
    assert not isinstance(units, Unknown)
    for stop in run.stops(layout):
        others = bearings_aboard(ship, stop.condition, bearings)
        assert not isinstance(others, Unknown)  # They are all aboard in the stowed condition too.
        title = _("load {travel:.2f} m past the edge").format(travel=stop.travel)
        variant = Variant(
            f"{stop.travel:.3f}", title, PointLoads.together([in_harbour(others)[0].loads, units, stop.loads])
        )
        xs, margin = stop.loads.points[:, 0], web_spacing(layout)
        situations.append(
            replace(
                base,
                condition=stop.condition,
                loading=weigh(ship, stop.condition, Sheet(is_scratch=True)),
                static=PointLoads.together([static_loads(others), units, stop.loads]),
                in_harbour=[variant],
                reach=(xs.min() - margin, xs.max() + margin),
            )
        )
    return situations


def web_spacing(layout: Layout) -> float:
    """The usual distance between web frames, or between frames if there are none."""
    xs = [frame.x for frame in layout.frames if frame.walls or any(rib.is_primary for rib in frame.ribs)]
    return float(np.quantile(np.diff(xs), 0.75)) if len(xs) > 1 else layout.spacing


def bearings_aboard(
    ship: Ship, condition: Condition, bearings: dict[str, Bearing | Unknown]
) -> list[Bearing] | Unknown:
    found = [bearings[item.name] for item in ship.plan.aboard(condition)]
    return unknown_among(*found) or [each for each in found if isinstance(each, Bearing)]
