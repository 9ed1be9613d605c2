"""The hull's form."""

from dataclasses import replace
from typing import TYPE_CHECKING, Annotated, Literal

import numpy as np
from pydantic import Field, PrivateAttr

from rules_core.hull.mesh import Floats
from rules_core.hull.shapes import HullShape, barge
from rules_core.limits import MOST_POINTS, MOST_STATIONS
from rules_core.plan.booklet import Booklet
from rules_core.plan.fields import (
    Coordinate,
    Dimension,
    Distance,
    Extent,
    Flag,
    Name,
    Named,
    Part,
    Point,
    Sha256,
    optional,
    required,
)
from rules_core.text import _
from rules_core.working.values import Unknown, unknown_among

if TYPE_CHECKING:
    from rules_core.plan.vessel import Vessel

Unit = Literal["m", "cm", "mm", "ft", "in"]
Axis = Literal["+x", "-x", "+y", "-y", "+z", "-z"]
Scale = Annotated[float, Field(strict=True, ge=0.001, le=1000)]
Shift = Annotated[float, Field(strict=True, ge=-1e7, le=1e7)]
Heights = Annotated[list[Coordinate], Field(min_length=1, max_length=MOST_POINTS)]
HalfBreadths = Annotated[list[Distance], Field(min_length=1, max_length=MOST_POINTS)]
Polyline = Annotated[list[Point], Field(min_length=2, max_length=MOST_POINTS)]


class Rake(Part):
    """A straight rise of the bottom toward one end."""

    length_m: Distance = required(_("Rake length"))
    height_m: Distance = required(_("Height of the bottom at the end"))


class Station(Part):
    """Half a section, from the bottom up to the deck edge."""

    x_m: Coordinate = required(_("Position of the station"))
    z_m: Heights = required(_("Heights"))
    half_breadth_m: HalfBreadths = required(_("Half-breadths"))

    @property
    def points(self) -> Floats:
        return np.array([(self.x_m, y, z) for y, z in zip(self.half_breadth_m, self.z_m, strict=True)])


Stations = Annotated[list[Station], Field(min_length=2, max_length=MOST_STATIONS)]


class Hold(Named):
    """A hold that is open above: water enters over its coaming."""

    x_m: Extent = required(_("Extent in x"))
    y_m: Extent = required(_("Extent in y"))
    floor_z_m: Distance | None = optional(_("Height of the hold's floor"))
    coaming_top_z_m: Dimension = required(_("Height of the coaming's top"))

    @property
    def coaming_corners(self) -> Floats:
        return np.array([(x, y, self.coaming_top_z_m) for x in self.x_m for y in self.y_m])


class Hull(Part):
    """A wall-sided hull of the vessel's dimensions, a table of offsets, a mesh, or a booklet's tables."""

    form: Literal["box", "barge", "offsets", "mesh", "tables"] = required(_("Hull form"))
    aft_rake: Rake | None = optional(_("Aft rake"))
    fore_rake: Rake | None = optional(_("Fore rake"))
    aft_sheer_m: Distance | None = optional(_("Sheer aft"))
    fore_sheer_m: Distance | None = optional(_("Sheer forward"))
    stations: Stations | None = optional(_("Offsets"))
    file: Name | None = optional(_("Hull file"))
    sha256: Sha256 | None = optional(_("SHA-256 of the hull file"))
    unit: Unit | None = optional(_("Unit of the hull file"))
    scale: Scale | None = optional(_("Ratio of ship to model"))
    forward: Axis | None = optional(_("Axis that points forward"))
    up: Axis | None = optional(_("Axis that points up"))
    origin_m: tuple[Shift, Shift, Shift] | None = optional(_("Position of the geometry's origin"))
    station_spacing_m: Dimension | None = optional(_("Spacing of numbered stations"))
    top_z_m: Dimension | None = optional(_("Height at which the geometry is cut off"))
    weathertight_erections: Flag | None = optional(_("Erections are weathertight"))
    deck_edge_m: Polyline | None = optional(_("Edge of the freeboard deck"))
    holds: list[Hold] = optional(_("Holds"), [])
    tables: Booklet | None = optional(_("Booklet tables"))

    _loaded: HullShape | None = PrivateAttr(None)

    def keep(self, loaded: HullShape) -> None:
        """Hold the offsets or the mesh that the plan's reader has loaded and checked."""
        self._loaded = loaded

    def shape(self, vessel: "Vessel") -> HullShape | Unknown:
        """The hull in the ship's axes. Booklet tables have no shape."""
        body = self._wall_sided(vessel) if self.form in ("box", "barge") else self._loaded
        if not isinstance(body, HullShape):
            source = None if self.stations else self.lacks("file")
            return unknown_among(vessel.lacks("length_m", "breadth_m", "depth_m"), source) or Unknown((self.path(),))
        return replace(body, flooding_points={hold.name: hold.coaming_corners for hold in self.holds})

    def _wall_sided(self, vessel: "Vessel") -> HullShape | Unknown:
        if unknown := vessel.lacks("length_m", "breadth_m", "depth_m"):
            return unknown
        assert vessel.length_m and vessel.breadth_m and vessel.depth_m
        aft, fore = ((rake.length_m, rake.height_m) if rake else (0, 0) for rake in (self.aft_rake, self.fore_rake))
        sheer = self.aft_sheer_m or 0, self.fore_sheer_m or 0
        return barge(vessel.length_m, vessel.breadth_m, vessel.depth_m, aft, fore, sheer)
