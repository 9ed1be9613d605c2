"""What holds for the ship in every condition: her hull, her tanks, her speed and her axes of motion."""

from functools import cached_property

import numpy as np

from rules_core.assess.inland.hull_source import DesignWaterline, booklet_body, booklet_bonjean
from rules_core.hull.body import Body, MeshBody
from rules_core.hull.booklet import NotTabulated
from rules_core.hull.mesh import Floats, Mesh, inside_box
from rules_core.hull.sections import Bonjean, bonjean_of
from rules_core.hull.shapes import HullShape, barge
from rules_core.hull.tanks import Liquid, liquid
from rules_core.plan import Plan
from rules_core.plan.booklet import Booklet
from rules_core.plan.schema import Condition
from rules_core.plan.structure_layout import Layout, layout_of
from rules_core.plan.vessel import Tank
from rules_core.rules.gd008_2026 import motions, readings
from rules_core.text import _
from rules_core.working.formula import formula
from rules_core.working.result import Outlines
from rules_core.working.terms import Num
from rules_core.working.values import Choice, Unknown, Value, known, numbers, unknown_among

SMALLEST_TANK_M3 = 1e-6


@formula(None, "V_m", "m/s", _("Maximum speed"))
def metres_per_second(V: Num) -> Num:
    return V / 3.6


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
    def structural_zone(self) -> Choice | Unknown:
        """Rapids call for the structure of zone B at least (hull rules 1.2.1.3)."""
        route = self.plan.route
        return Choice("B", _("Zone B, for rapids in zone C")) if route.zone == "C" and route.rapids else self.zone

    @cached_property
    def speed(self) -> Value:
        """Her own, or her convoy's."""
        vessel = self.vessel
        if vessel.is_self_propelled or (self.unstated_propulsion and not vessel.convoy):
            return metres_per_second(vessel.value("max_speed_kmh", "V"))
        return metres_per_second(
            vessel.convoy.value("max_speed_kmh", "V") if vessel.convoy else vessel.value("convoy", "V")
        )

    @cached_property
    def booklet(self) -> Booklet | None:
        hull = self.vessel.hull
        return hull.tables if hull and hull.form == "tables" else None

    @cached_property
    def hull(self) -> HullShape | Unknown:
        """Booklet tables have no shape, so the box around the hull stands in for it."""
        hull, size = self.vessel.hull, (self.length, self.breadth, self.depth)
        if hull and hull.form != "tables":
            return hull.shape(self.vessel)
        if unknown := unknown_among(hull.lacks("tables") if hull else self.vessel.lacks("hull"), *size):
            return unknown
        length, breadth, depth = numbers(size)
        return barge(length, breadth, depth)

    @cached_property
    def layout(self) -> Layout | Unknown:
        return layout_of(self.vessel)

    @cached_property
    def openings(self) -> dict[str, Floats]:
        """The points by which she floods, by the name of each opening or hold."""
        holds = self.vessel.hull.holds if self.vessel.hull else []
        points = {each.name: np.array([each.point_m]) for each in self.vessel.openings if each.point_m}
        for hold in holds:
            points[hold.name] = np.concatenate([points.get(hold.name, np.empty((0, 3))), hold.coaming_corners])
        return points

    @cached_property
    def body(self) -> Body | Unknown:
        if isinstance(self.hull, Unknown):
            return self.hull
        if self.booklet:
            return booklet_body(self.booklet, known(self.length).number)
        return MeshBody(self.hull, np.concatenate([np.empty((0, 3)), *self.openings.values()]))

    @cached_property
    def bonjean(self) -> Bonjean | Unknown:
        if isinstance(self.hull, Unknown):
            return self.hull
        return booklet_bonjean(self.booklet) if self.booklet else bonjean_of(self.hull.mesh)

    @cached_property
    def is_symmetric(self) -> bool:
        """Whether her hull and her openings are alike on both sides, to a centimetre."""
        if not isinstance(self.body, MeshBody):
            return True
        return all(_mirror_each_other(points) for points in (self.body.openings, self.body.shape.mesh.vertices))

    @property
    def outlines(self) -> Outlines | None:
        if isinstance(self.hull, Unknown):
            return None
        return Outlines(profile=self.hull.profile, deck=self.hull.deck, section=self.hull.section)

    @cached_property
    def design_waterline(self) -> DesignWaterline:
        if unknown := unknown_among(self.body, self.design_draught):
            return DesignWaterline.lacking(unknown)
        assert not isinstance(self.body, Unknown)
        try:
            return DesignWaterline.of(self.body.level(known(self.design_draught).number), self.design_draught)
        except NotTabulated as gap:
            return DesignWaterline.lacking(self.beyond_tables(gap))

    @cached_property
    def pitch_axis(self) -> Value:
        return self.design_waterline.centre.named("x_F", _("Position of the pitch axis")).read_as(readings.AXES)

    def beyond_tables(self, gap: NotTabulated) -> Unknown:
        assert self.booklet
        if gap.span is None:
            return Unknown((self.booklet.path(gap.table),))
        reason = _("The table runs from {low:g} to {high:g}, and {wanted:.5g} is wanted. It is not extrapolated.")
        low, high = gap.span
        return Unknown((self.booklet.path(gap.table),), (reason.format(low=low, high=high, wanted=gap.wanted),))

    # What the plan leaves unsaid. Figures are given on the mildest assumption, but no check passes on them.

    @cached_property
    def unstated_rapids(self) -> Unknown | None:
        if "rapids" in self.plan.route.model_fields_set:
            return None
        reason = _("The figures assume no rapids. Confirm that with null, or name the reach.")
        return Unknown((self.plan.route.path("rapids"),), (reason,))

    @cached_property
    def unstated_propulsion(self) -> Unknown | None:
        vessel = self.vessel
        return vessel.lacks("rudder_areas_m2") if vessel.self_propelled is None and not vessel.convoy else None

    @cached_property
    def unstated_openings(self) -> Unknown | None:
        vessel = self.vessel
        if self.booklet:
            return self._unstated_angle("flooding_deg")
        if vessel.type == "large_hatch" and not self.openings:
            reason = _("A large-hatch ship floods over her coamings. Give her holds, or the coamings as openings.")
            return Unknown((vessel.path("hull.holds"),), (reason,))
        if "openings" not in vessel.model_fields_set:
            reason = _("The figures assume no openings. Confirm that with [], or list them.")
            return Unknown((vessel.path("openings"),), (reason,))
        return unknown_among(*(opening.lacks("point_m") for opening in vessel.openings))

    @cached_property
    def unstated_limit(self) -> Unknown | None:
        return self._unstated_angle("limiting_heel_deg") if self.booklet else None

    def _unstated_angle(self, column: str) -> Unknown | None:
        assert self.booklet
        angles = self.booklet.angles
        return angles.lacks(column) if angles else Unknown((self.booklet.path(f"angles.{column}"),))

    def tank_space(self, tank: Tank) -> Mesh | Unknown:
        if tank.name not in self._tanks:
            self._tanks[tank.name] = self._clipped(tank)
        return self._tanks[tank.name]

    def liquid(self, tank: Tank, condition: Condition) -> Liquid | Unknown:
        space = self.tank_space(tank)
        return space if isinstance(space, Unknown) else liquid(space, condition.tank_fill[tank.name])

    def _clipped(self, tank: Tank) -> Mesh | Unknown:
        if unknown := unknown_among(self.hull, tank.lacks("x_m", "y_m", "z_m")):
            return unknown
        assert isinstance(self.hull, HullShape) and tank.x_m and tank.y_m and tank.z_m
        space = inside_box(self.hull.mesh, tank.x_m, tank.y_m, tank.z_m)
        if space.volume < SMALLEST_TANK_M3:
            reason = _('The tank "{name}" lies outside the hull. Correct its extents.').format(name=tank.name)
            return Unknown((tank.path("x_m"), tank.path("z_m")), (reason,))
        return space


def _mirror_each_other(points: Floats) -> bool:
    centimetres = np.rint(points * 100).astype(np.int64)
    one, other = (np.unique((centimetres * [1, sign, 1]) @ [1 << 40, 1 << 20, 1]) for sign in (1, -1))
    return np.array_equal(one, other)
