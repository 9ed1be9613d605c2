"""The stages of a cargo's way aboard, each as a condition of its own. Discharge is the same way backward."""

from dataclasses import dataclass, replace

import numpy as np

from rules_core.plan import Plan
from rules_core.plan.cargo import Cargo
from rules_core.plan.schema import Condition, Transfer
from rules_core.plan.vessel import Weight
from rules_core.rules.gd008_2026.readings import TRANSFER
from rules_core.text import _
from rules_core.working.values import Unknown, Value, known, unknown_among

STEPS_ACROSS = 8
STEPS_ALONG = 4
STEPS_OF_LOAD = 4


@dataclass(frozen=True)
class Stage:
    """`share` of the load is on the ship. `edge` is where she meets the quay, while the cargo bears on both."""

    condition: Condition
    share: float
    edge: tuple[float, float] | None = None
    travel: float = 0.0  # Of a rolled or skidded load: how far its leading end is past the ship's edge.


def stages_of(plan: Plan, condition: Condition, transfer: Transfer) -> list[Stage] | Unknown:
    item = next(item for item in plan.cargo if item.name == transfer.cargo)
    moves = transfer.method in ("roll", "skid")
    needed = ["over", "bearing_length_m", "carrier_mass_t", "lift_m"] if moves else []
    needed += ["hook_m"] if transfer.method == "ship_crane" else []
    size = plan.vessel.lacks("length_m", "breadth_m")
    if unknown := unknown_among(transfer.lacks(*needed), item.lacks("mass_t", "cog_m", "x_m"), size):
        return unknown
    builder = _Builder(plan, condition, transfer, item)
    if moves:
        return builder.driven()
    return builder.lifted_by_ship() if transfer.method == "ship_crane" else builder.set_down()


class _MovingLoad(Weight):
    """The share of a load that is on the ship. Its numbers are calculated, so they name no field of the plan."""

    def value(self, field: str, symbol: str, index: int | None = None) -> Value:
        note = _("Of the part of the load that is on the ship at this stage.")
        return replace(known(super().value(field, symbol, index)), field=None, note=note, readings=(TRANSFER,))


class _Builder:
    def __init__(self, plan: Plan, condition: Condition, transfer: Transfer, item: Cargo) -> None:
        assert item.mass_t and item.cog_m and item.x_m and plan.vessel.length_m and plan.vessel.breadth_m
        self.plan, self.condition, self.transfer, self.item = plan, condition, transfer, item
        self.mass, self.centre = item.mass_t, item.cog_m
        self.length, self.half_breadth = plan.vessel.length_m, plan.vessel.breadth_m / 2
        self.half_extent = min(item.cog_m[0] - item.x_m[0], item.x_m[1] - item.cog_m[0])
        self._count = 0

    def driven(self) -> list[Stage]:
        """The load bears evenly over a length about its centre of gravity. What is past the edge is on the ship."""
        transfer = self.transfer
        assert transfer.bearing_length_m and transfer.carrier_mass_t is not None and transfer.lift_m is not None
        axis = 0 if transfer.over in ("stern", "bow") else 1
        edges = {"stern": 0.0, "bow": self.length, "port": self.half_breadth, "starboard": -self.half_breadth}
        edge, inward = edges[str(transfer.over)], 1 if transfer.over in ("stern", "starboard") else -1
        bearing, mass = transfer.bearing_length_m, self.mass + transfer.carrier_mass_t
        stowed = inward * (self.centre[axis] - edge) + bearing / 2  # How far its leading end travels.
        boarded = min(bearing, stowed)
        travels = [*np.linspace(0, boarded, STEPS_ACROSS + 1), *np.linspace(boarded, stowed, STEPS_ALONG + 1)[1:]]
        x, y, z = self.centre[0], self.centre[1], self.centre[2] + transfer.lift_m
        stages = []
        for travel in dict.fromkeys(map(float, travels)):
            ends = sorted(edge + inward * distance for distance in (max(travel - bearing, 0), travel))
            share = (ends[1] - ends[0]) / bearing
            span = (ends[0], ends[1]) if axis == 0 else (x - self.half_extent, x + self.half_extent)
            load = self._load(share * mass, span, y if axis == 0 else sum(ends) / 2, z)
            progress = float(np.interp(travel, (0, boarded, max(stowed, boarded + 1e-9)), (0, 1, 2)))
            at_quay = ((edge, y) if axis == 0 else (x, edge)) if travel <= bearing else None
            stages.append(Stage(self._condition(load, progress), share, at_quay, travel))
        return stages

    def set_down(self) -> list[Stage]:
        """A shore crane gives up the load bit by bit. The share set down is taken at the cargo's own centre."""
        x, y, z = self.centre
        span = x - self.half_extent, x + self.half_extent
        shares = map(float, np.linspace(0, 1, STEPS_OF_LOAD + 1))
        return [Stage(self._condition(self._load(share * self.mass, span, y, z), 2 * share), share) for share in shares]

    def lifted_by_ship(self) -> list[Stage]:
        """A hanging load acts at its hook: over the quay as it is taken up, and then over its place."""
        assert self.transfer.hook_m
        hook_x, hook_y, height = self.transfer.hook_m
        places = [(share, hook_x, hook_y, share) for share in (0, 0.5, 1)] + [(1, *self.centre[:2], 2)]
        return [
            Stage(self._condition(self._load(share * self.mass, (x, x), y, height), progress), share)
            for share, x, y, progress in places
        ]

    def _load(self, mass: float, span: tuple[float, float], y: float, z: float) -> Weight:
        return _MovingLoad.model_construct(name=self.item.name, mass_t=mass, x_m=span, vcg_m=z, tcg_m=y)

    def _condition(self, load: Weight, progress: float) -> Condition:
        """`progress` is 0 with the cargo ashore, 1 with it just aboard, and 2 with it in its place."""
        self._count += 1
        name = f"{self.condition.name} #{self._count}"
        while any(other.name == name for other in self.plan.conditions):
            name += "′"
        others = [item.name for item in self.plan.aboard(self.condition) if item is not self.item]
        weights = [*self.condition.weights, load]
        changes = {"name": name, "cargo": others, "weights": weights, "tank_fill": self._fill(progress)}
        return self.condition.model_copy(update=changes | {"transfer": None})

    def _fill(self, progress: float) -> dict[str, float]:
        stowed = self.condition.tank_fill
        ashore = stowed | (self.transfer.tank_fill_ashore or {})
        given = [(0, ashore), (2, stowed)]
        if self.transfer.tank_fill_boarded is not None:
            given.insert(1, (1, stowed | self.transfer.tank_fill_boarded))
        tanks = dict.fromkeys(name for _at, fills in given for name in fills)
        moments = [at for at, _fills in given]
        return {name: float(np.interp(progress, moments, [fill.get(name, 0) for _at, fill in given])) for name in tanks}
