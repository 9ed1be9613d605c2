"""The strong members under a deck or an inner bottom, as lines in plan: what a pier or a deck point may stand on."""

import math
from dataclasses import dataclass
from typing import Literal

from rules_core.plan.structure_layout import Layout, layout_of
from rules_core.plan.structure_pieces import SAME_PLACE_M, Interval, Surface, common, holds, united
from rules_core.plan.vessel import Vessel

LOADED_ROLES = ("deck", "inner_bottom", "platform", "coaming")


@dataclass(frozen=True)
class StrongLine:
    """It lies at x = `at` or at y = `at`, as `axis` says, over `extent` in the other, under plating at height `z`."""

    name: str
    axis: Literal["x", "y"]
    at: float
    extent: Interval
    z: float

    def nearest(self, x: float, y: float) -> tuple[float, float]:
        along = min(max(y if self.axis == "x" else x, self.extent[0]), self.extent[1])
        return (self.at, along) if self.axis == "x" else (along, self.at)

    def distance(self, x: float, y: float) -> float:
        return math.dist((x, y), self.nearest(x, y))


def strong_members(vessel: Vessel) -> list[StrongLine]:
    """On both sides of the ship. There are none while her structure is not described in full."""
    layout = layout_of(vessel)
    return strong_lines(layout) if isinstance(layout, Layout) else []


def strong_lines(layout: Layout) -> list[StrongLine]:
    runs: dict[tuple[str, Literal["x", "y"], float, float], list[Interval]] = {}
    for stretch in layout.stretches:
        for surface in _loaded([strake.surface for strake in stretch.strakes]):
            lines = [
                (each.source.name, each.at) for each in stretch.runners if each.is_primary and each.surface == surface
            ]
            upright = [each for each in stretch.strakes if not each.surface.is_level]
            lines += [(each.source.name, each.surface.at) for each in upright if _is_under(each.across, surface)]
            for name, y in lines:
                for side in (y, -y + 0.0) if stretch.strakes_at(surface, y) else ():
                    runs.setdefault((name, "y", side, surface.at), []).append(stretch.x)
    for frame in layout.frames:
        strakes = [strake for stretch in layout.stretches_at(frame.x) for strake in stretch.strakes]
        for surface in _loaded([strake.surface for strake in strakes]):
            members = [(rib.source.name, rib.across) for rib in frame.ribs if rib.is_primary and rib.surface == surface]
            members += [(wall.source.name, wall.y) for wall in frame.walls if _is_under(wall.z, surface)]
            for name, across in members:
                for strake in (strake for strake in strakes if strake.surface == surface):
                    if run := common(across, strake.across):
                        runs.setdefault((name, "x", frame.x, surface.at), []).extend([run, (-run[1], -run[0])])
    return [StrongLine(name, axis, at, run, z) for (name, axis, at, z), found in runs.items() for run in united(found)]


def _loaded(surfaces: list[Surface]) -> list[Surface]:
    return [surface for surface in dict.fromkeys(surfaces) if surface.is_level and surface.role in LOADED_ROLES]


def _is_under(heights: Interval, surface: Surface) -> bool:
    return holds(heights, surface.at) and heights[0] < surface.at - SAME_PLACE_M
