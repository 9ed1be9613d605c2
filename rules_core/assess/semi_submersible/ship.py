"""What holds in every condition: the ship's watertight body, her spaces, and the shapes of her cargo."""

from collections.abc import Iterable
from functools import cached_property

import numpy as np

from rules_core.hull.composite import Extents, cuboid, together, with_boxes
from rules_core.hull.mesh import Floats, Mesh, inside_box
from rules_core.hull.shapes import HullShape
from rules_core.hull.tanks import Calibration
from rules_core.plan.semi_submersible import SemiSubmersiblePlan
from rules_core.plan.semi_submersible.cargo import SeaCargo
from rules_core.plan.vessel import Box
from rules_core.structure.bed import Bed
from rules_core.text import _
from rules_core.working.result import Outlines
from rules_core.working.values import Unknown, unknown_among

SMALLEST_SPACE_M3 = 1e-3


def extents(box: Box) -> Extents:
    assert box.x_m and box.y_m and box.z_m
    return box.x_m, box.y_m, box.z_m


def unplaced(boxes: Iterable[Box]) -> Unknown | None:
    return unknown_among(*(box.lacks("x_m", "y_m", "z_m") for box in boxes))


class Ship:
    def __init__(self, plan: SemiSubmersiblePlan) -> None:
        self.plan = plan
        self.vessel = vessel = plan.vessel
        self.length = vessel.value("length_m", "L")
        self.breadth = vessel.value("breadth_m", "B")
        self.depth = vessel.value("depth_m", "D")
        self.summer_draught = vessel.value("design_draught_m", "d_s")
        self.density = plan.route.water_density_t_m3
        self._spaces: dict[str, Mesh | Unknown] = {}
        self._calibrations: dict[str, Calibration] = {}
        self.beds = {item.name: _bed(item) for item in plan.cargo}

    @cached_property
    def hull(self) -> HullShape | Unknown:
        vessel = self.vessel
        return vessel.hull.shape(vessel.as_hull_owner()) if vessel.hull else Unknown((vessel.path("hull"),))

    @cached_property
    def body(self) -> Mesh | Unknown:
        """The hull with its casings."""
        if unknown := unknown_among(self.hull, unplaced(self.vessel.casings)):
            return unknown
        assert isinstance(self.hull, HullShape)
        return with_boxes(self.hull.mesh, map(extents, self.vessel.casings))

    @property
    def deck_edge(self) -> Floats:
        assert isinstance(self.hull, HullShape)
        return self.hull.deck_edge

    @property
    def outlines(self) -> Outlines | None:
        if isinstance(self.hull, Unknown):
            return None
        return Outlines(profile=self.hull.profile, deck=self.hull.deck, section=self.hull.section)

    def openings(self, weathertight_too: bool) -> Floats:
        points = [o.point_m for o in self.vessel.openings if o.point_m and (weathertight_too or not o.weathertight)]
        return np.array(points, dtype=float).reshape(-1, 3)

    @cached_property
    def unstated_openings(self) -> Unknown | None:
        if "openings" not in self.vessel.model_fields_set:
            reason = _("The figures assume no openings. Confirm that with [], or list them.")
            return Unknown((self.vessel.path("openings"),), (reason,))
        return unknown_among(*(opening.lacks("point_m") for opening in self.vessel.openings))

    def space(self, box: Box) -> Mesh | Unknown:
        """A tank or a compartment."""
        if box.name not in self._spaces:
            self._spaces[box.name] = unknown_among(self.body, unplaced([box])) or self._clipped(box)
        return self._spaces[box.name]

    def _clipped(self, box: Box) -> Mesh | Unknown:
        assert isinstance(self.body, Mesh)
        space = inside_box(self.body, *extents(box))
        if space.volume < SMALLEST_SPACE_M3:
            reason = _('"{name}" lies outside the hull and the casings. Correct its extents.').format(name=box.name)
            return Unknown((box.path("x_m"), box.path("z_m")), (reason,))
        return space

    def known_space(self, box: Box) -> Mesh:
        space = self.space(box)
        assert isinstance(space, Mesh)
        return space

    def span(self, box: Box) -> Floats:
        """The least x, y and z of a space, and the greatest."""
        span: Floats = np.clip(self.known_space(box).bounds, *np.transpose(extents(box)))
        return span

    def calibration(self, tank: Box) -> Calibration:
        if tank.name not in self._calibrations:
            self._calibrations[tank.name] = Calibration(self.known_space(tank))
        return self._calibrations[tank.name]

    def with_volumes(self, cargo: Iterable[SeaCargo]) -> Mesh:
        """The ship and the watertight volumes of this cargo."""
        assert isinstance(self.body, Mesh)
        return together([self.body, *(volume for item in cargo for volume in volumes_of(item))])


def volumes_of(item: SeaCargo) -> list[Mesh]:
    return [cuboid(extents(box)) for box in item.buoyancy]


def _bed(item: SeaCargo) -> Bed | Unknown:
    if not item.cribbing.blocks:
        return Unknown((item.path("cribbing.blocks"),))
    return Bed(np.concatenate([row.corners for row in item.cribbing.blocks]))
