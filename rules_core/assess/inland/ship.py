"""What holds for the ship in every condition: her hull, her tanks and her axes of motion."""

from functools import cached_property

import numpy as np

from rules_core.hull.immersion import immerse_level
from rules_core.hull.mesh import Mesh, inside_box
from rules_core.hull.shapes import HullShape
from rules_core.plan import Plan
from rules_core.plan.vessel import Tank
from rules_core.rules.gd008_2026 import motions, readings
from rules_core.text import _
from rules_core.working.result import Outlines
from rules_core.working.values import Choice, Unknown, Value, derived, known, unknown_among

SMALLEST_TANK_M3 = 1e-6


class Ship:
    def __init__(self, plan: Plan) -> None:
        self.plan = plan
        self.vessel = plan.vessel
        self.length = self.vessel.value("length_m", "L")
        self.breadth = self.vessel.value("breadth_m", "B")
        self.depth = self.vessel.value("depth_m", "D")
        self.design_draught = self.vessel.value("design_draught_m", "d_s")
        self.water_density = plan.route.value("water_density_t_m3", "rho")
        self.roll_axis = motions.roll_axis(self.design_draught, self.depth)
        self._tanks: dict[str, Mesh | Unknown] = {}

    @cached_property
    def zone(self) -> Choice | Unknown:
        route = self.plan.route
        return route.lacks("zone") or Choice(str(route.zone), _("Zone {zone}").format(zone=route.zone))

    @cached_property
    def hull(self) -> HullShape | Unknown:
        if self.vessel.hull:
            return self.vessel.hull.shape(self.vessel)
        return unknown_among(self.vessel.lacks("hull"), self.length, self.breadth, self.depth) or Unknown()

    @property
    def outlines(self) -> Outlines | None:
        if isinstance(self.hull, Unknown):
            return None
        return Outlines(profile=self.hull.profile, deck=self.hull.deck, section=self.hull.section)

    @cached_property
    def pitch_axis(self) -> Value:
        if unknown := unknown_among(self.hull, self.design_draught):
            return unknown
        assert isinstance(self.hull, HullShape)
        waterplane = immerse_level(self.hull.mesh, np.array([known(self.design_draught).number]))
        title, method = _("Position of the pitch axis"), _("Centre of the hull's waterplane at the design draught.")
        centre = derived(waterplane.area_centre[0, 0], "x_F", "m", title, method, self.design_draught)
        return centre.read_as(readings.AXES)

    def tank_space(self, tank: Tank) -> Mesh | Unknown:
        if tank.name not in self._tanks:
            self._tanks[tank.name] = self._clipped(tank)
        return self._tanks[tank.name]

    def _clipped(self, tank: Tank) -> Mesh | Unknown:
        if unknown := unknown_among(self.hull, tank.lacks("x_m", "y_m", "z_m")):
            return unknown
        assert isinstance(self.hull, HullShape) and tank.x_m and tank.y_m and tank.z_m
        space = inside_box(self.hull.mesh, tank.x_m, tank.y_m, tank.z_m)
        if space.volume < SMALLEST_TANK_M3:
            reason = _('The tank "{name}" lies outside the hull. Correct its extents.').format(name=tank.name)
            return Unknown((tank.path("x_m"), tank.path("z_m")), (reason,))
        return space
