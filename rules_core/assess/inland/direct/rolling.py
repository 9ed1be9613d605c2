"""A transporter, or a skidded load, at the places on its way aboard where the deck is tried."""

import math
from dataclasses import dataclass

import numpy as np

from rules_core.assess.inland.direct.cargo_loads import PointLoads
from rules_core.assess.inland.stages import Stage, stages_of
from rules_core.assess.measures import weight
from rules_core.hull.mesh import Floats
from rules_core.plan import Plan
from rules_core.plan.cargo import Cargo
from rules_core.plan.schema import Condition, Transfer
from rules_core.plan.structure_layout import Layout
from rules_core.plan.structure_lines import strong_lines
from rules_core.structure.bearing import rigid_shares
from rules_core.text import _
from rules_core.working.values import Unknown, unknown_among

SKID_PATCH_M = 0.25
STOPS_PER_LENGTH = 3  # In each length over which the load bears.
MOST_STOPS = 24


@dataclass(frozen=True, eq=False)
class Stop:
    """`condition` has the ballast of that moment, and lacks the moving load."""

    travel: float
    condition: Condition
    loads: PointLoads


@dataclass(frozen=True, eq=False)
class Run:
    """`axis` is that of its travel, which starts at `edge` and goes `inward`. `behind` places each axle."""

    item: Cargo
    stages: list[Stage]
    axis: int
    edge: float
    inward: int
    behind: Floats
    tracks: Floats
    track_shares: Floats
    axle_load: float
    deck_z: float

    @property
    def lane(self) -> tuple[tuple[float, float], tuple[float, float]]:
        """The extents in x and in y that its wheels cross."""
        low, high = sorted((self.edge, self.edge + self.inward * (self.stages[-1].travel - self.behind[0])))
        across = float(self.tracks.min()), float(self.tracks.max())
        return ((low, high), across) if self.axis == 0 else (across, (low, high))

    def stops(self, layout: Layout) -> list[Stop]:
        """At even steps, each moved so that the middle axle aboard is on a strong member, and then between two."""
        whole, length = self.stages[-1].travel, self.behind[0] + self.behind[-1]
        members = {line.at for line in strong_lines(layout) if line.axis == "xy"[self.axis]}
        over = np.unique([self.inward * (at - self.edge) for at in members] or [0.0])
        travels = [whole]
        for travel in np.linspace(0, whole, min(math.ceil(STOPS_PER_LENGTH * whole / length), MOST_STOPS) + 1)[1:]:
            aboard = travel - self.behind[self.behind <= max(travel, self.behind[0])]
            for targets in filter(len, (over, (over[:-1] + over[1:]) / 2)):
                shifts = targets - aboard[len(aboard) // 2]
                travels.append(min(travel + shifts[np.abs(shifts).argmin()], whole))
        return [self._stop(travel) for travel in np.unique(np.round(travels, 3)) if travel >= self.behind[0]]

    def _stop(self, travel: float) -> Stop:
        along = self.edge + self.inward * (travel - self.behind[self.behind <= travel + 1e-3])
        points = np.full((len(along), len(self.tracks), 3), self.deck_z)
        points[..., self.axis], points[..., 1 - self.axis] = along[:, None], self.tracks
        loads = PointLoads.down(points.reshape(-1, 3), np.tile(self.axle_load * self.track_shares, len(along)))
        travels, conditions = [stage.travel for stage in self.stages], [stage.condition for stage in self.stages]
        last = conditions[-1]
        fills = {
            name: float(np.interp(travel, travels, [each.tank_fill[name] for each in conditions]))
            for name in last.tank_fill
        }
        return Stop(travel, last.model_copy(update={"tank_fill": fills, "weights": last.weights[:-1]}), loads)


def moving(condition: Condition) -> Transfer | None:
    """The condition's transfer, if the cargo crosses the deck in it."""
    transfer = condition.transfer
    return transfer if transfer and transfer.method in ("roll", "skid") else None


def run_of(plan: Plan, condition: Condition, transfer: Transfer) -> Run | Unknown:
    item = next(item for item in plan.cargo if item.name == transfer.cargo)
    stages, is_rolled = stages_of(plan, condition, transfer), transfer.method == "roll"
    deck = item.support.lacks("deck_z_m") if item.support else item.lacks("support")
    if unknown := unknown_among(stages, deck, transfer.lacks("tracks_m", *(["axles"] if is_rolled else []))):
        return unknown
    assert isinstance(stages, list) and stages[0].edge and transfer.bearing_length_m and transfer.tracks_m
    assert item.mass_t and item.cog_m and item.support and item.support.deck_z_m is not None
    offsets, length = np.array(transfer.tracks_m), transfer.bearing_length_m
    shares = rigid_shares(np.column_stack([offsets, 0 * offsets]), (0, 0))
    if shares is None:
        reason = _("The cargo's centre of gravity must lie between its tracks.")
        return Unknown((transfer.path("tracks_m"),), (reason,))
    count = (is_rolled and transfer.axles) or math.ceil(length / SKID_PATCH_M)
    axis, inward = int(transfer.over in ("port", "starboard")), 1 if transfer.over in ("stern", "starboard") else -1
    behind, tracks = (np.arange(count) + 0.5) * length / count, item.cog_m[1 - axis] + offsets
    load = weight.plain(item.mass_t + (transfer.carrier_mass_t or 0)) / count
    return Run(item, stages, axis, stages[0].edge[axis], inward, behind, tracks, shares, load, item.support.deck_z_m)
