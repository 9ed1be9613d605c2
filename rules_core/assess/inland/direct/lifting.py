"""The stages of a lift: a cargo that a shore crane sets down, or that hangs from the ship's own."""

import math
from dataclasses import replace
from itertools import product

import numpy as np

from rules_core.assess.inland.afloat import Afloat, float_ship
from rules_core.assess.inland.direct import unit_loads
from rules_core.assess.inland.direct.cargo_loads import Bearing, PointLoads, in_harbour, static_loads
from rules_core.assess.inland.direct.situations import Situation, bearings_aboard, web_spacing
from rules_core.assess.inland.ship import Ship
from rules_core.assess.inland.stages import Stage, stages_of
from rules_core.assess.inland.weights import weigh
from rules_core.assess.measures import weight
from rules_core.plan.schema import Transfer
from rules_core.plan.structure_layout import Layout
from rules_core.text import _, listed
from rules_core.working.sheet import Sheet
from rules_core.working.values import Unknown, known, unknown_among

SET_DOWN = _("stage {number}, with {share:.0%} of the load set down")
HANGING = _("stage {number}, with {share:.0%} of the load on the hook")


def lifted(
    ship: Ship, layout: Layout, stowed: Situation, bearings: dict[str, Bearing | Unknown]
) -> list[Situation | Unknown]:
    """Each stage but the one that is the stowed condition itself. There are none unless the transfer is a lift."""
    transfer = stowed.condition.transfer
    if not transfer or transfer.method not in ("shore_crane", "ship_crane"):
        return []
    hangs = transfer.method == "ship_crane"
    stages, own = stages_of(ship.plan, stowed.condition, transfer), bearings[transfer.cargo]
    if unknown := unknown_among(stages, own, transfer.lacks("crane_x_m", "crane_y_m") if hangs else None):
        return [unknown]
    assert isinstance(stages, list) and isinstance(own, Bearing)
    numbered = enumerate(stages if hangs else stages[:-1], start=1)
    return [_situation(ship, layout, stowed, bearings, own, number, stage) for number, stage in numbered]


def _situation(
    ship: Ship,
    layout: Layout,
    stowed: Situation,
    bearings: dict[str, Bearing | Unknown],
    own: Bearing,
    number: int,
    stage: Stage,
) -> Situation | Unknown:
    transfer, scratch = stowed.condition.transfer, Sheet(is_scratch=True)
    afloat = float_ship(ship, weigh(ship, stage.condition, scratch), scratch)
    aboard = bearings_aboard(ship, stage.condition, bearings)
    point_loads = unit_loads.standing(ship.plan.units_aboard(stowed.condition))
    if unknown := unknown_among(afloat.heel, aboard, point_loads):
        return unknown
    assert transfer and isinstance(aboard, list) and isinstance(point_loads, PointLoads)
    reach = None
    if transfer.method == "ship_crane":
        feet = _under_crane(transfer, stage, afloat, layout.depth)
        xs, margin = feet.points[:, 0], web_spacing(layout)
        point_loads, reach = PointLoads.together([point_loads, feet]), (xs.min() - margin, xs.max() + margin)
    else:
        aboard.append(replace(own, rigid=stage.share * own.rigid, by_rule=stage.share * own.by_rule))
    title = (HANGING if reach else SET_DOWN).format(number=number, share=stage.share)
    variants = [
        replace(
            each,
            key=f"stage_{number}_{each.key}".rstrip("_"),
            title=listed([title, *filter(None, [each.title])]),
            loads=PointLoads.together([each.loads, point_loads]),
        )
        for each in in_harbour(aboard)
    ]
    # The model takes the load at its supports, and so not also as one of the stage's weights.
    condition = stowed.condition.model_copy(update={"tank_fill": stage.condition.tank_fill})
    static = PointLoads.together([static_loads(aboard), point_loads])
    return Situation(stowed.name, condition, weigh(ship, condition, scratch), afloat, static, variants, [], None, reach)


def _under_crane(transfer: Transfer, stage: Stage, afloat: Afloat, deck: float) -> PointLoads:
    """At the corners of a rigid base, which press or pull. Her heel carries the hook further out over the deck."""
    load = stage.condition.weights[-1]
    assert transfer.crane_x_m and transfer.crane_y_m and load.x_m and load.mass_t is not None and load.vcg_m is not None
    feet = np.array(list(product(transfer.crane_x_m, transfer.crane_y_m, [deck])))
    swing = (load.vcg_m - deck) * math.tan(math.radians(known(afloat.heel).number))
    arms, lever = feet[:, :2] - feet[:, :2].mean(axis=0), (load.x_m[0], load.tcg_m - swing) - feet[:, :2].mean(axis=0)
    return PointLoads.down(feet, weight.plain(load.mass_t) * (1 / 4 + arms @ (lever / (arms**2).sum(axis=0))))
