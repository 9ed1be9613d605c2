"""A cargo item with its cribbing and its seafastening."""

import math
from typing import Annotated, Literal

import numpy as np
from pydantic import Field

from rules_core.hull.mesh import Floats
from rules_core.plan.fields import (
    Area,
    Coordinate,
    Dimension,
    Distance,
    Flag,
    Force,
    Line,
    Mass,
    Named,
    Paragraphs,
    Part,
    Point,
    optional,
    required,
)
from rules_core.plan.semi_submersible.fields import Degrees, Millimetres, Repeats, Size, SteelArea, Yield
from rules_core.plan.steelwork import Thickness
from rules_core.plan.vessel import Box
from rules_core.text import _

Side = Literal["port", "starboard", "forward", "aft"]


class Row(Named):
    """Like things, each a step on from the one before."""

    count: Repeats = optional(_("Number"), 1)
    step_x_m: Coordinate = optional(_("Step in x"), 0.0)
    step_y_m: Coordinate = optional(_("Step in y"), 0.0)

    def places(self, x: float, y: float) -> Floats:
        places: Floats = np.array([x, y]) + np.arange(self.count)[:, None] * np.array([self.step_x_m, self.step_y_m])
        return places


class Blocks(Row):
    """Bearing rectangles. At an angle of 0° a block's length lies fore and aft, and at 90° across the ship."""

    x_m: Coordinate = required(_("Centre of the first in x"))
    y_m: Coordinate = required(_("Centre of the first in y"))
    length_m: Size = required(_("Length of a block"))
    width_m: Size = required(_("Width of a block"))
    angle_deg: Degrees = optional(_("Angle to the centreline"), 0.0)

    @property
    def corners(self) -> Floats:
        """(count, 4, 2), anticlockwise, with the first side along the length."""
        cos, sin = math.cos(math.radians(self.angle_deg)), math.sin(math.radians(self.angle_deg))
        own = np.array([(-1, -1), (1, -1), (1, 1), (-1, 1)]) * [self.length_m / 2, self.width_m / 2]
        corners: Floats = self.places(self.x_m, self.y_m)[:, None] + own @ [[cos, sin], [-sin, cos]]
        return corners


class Cribbing(Part):
    pattern: Literal["parallel", "herringbone"] | None = optional(_("Cribbing pattern"))
    height_m: Size | None = optional(_("Height of the cribbing"))
    protrusion_m: Distance | None = optional(_("Depth of the cargo's lowest point below its bearing surface"))
    blocks: Annotated[list[Blocks], Field(max_length=200)] = optional(_("Cribbing blocks"), [])


class Fastener(Row):
    """A standard one has a safe working load and a certificate. Any other is calculated from its scantlings."""

    swl_kn: Force | None = optional(_("Safe working load"))
    certificate: Line | None = optional(_("Certificate"))
    yield_mpa: Yield | None = optional(_("Yield stress"))
    welded: Flag = optional(_("Welded to the deck"), True)
    weld_throat_mm: Thickness | None = optional(_("Weld throat"))
    weld_yield_mpa: Yield | None = optional(_("Yield stress of the weld metal"))


class Stoppers(Fastener):
    """Upright plates in line with the load, each with a fillet weld along both sides of its foot."""

    side: Side = required(_("Side of the cargo"))
    x_m: Coordinate = required(_("Position of the first in x"))
    y_m: Coordinate = required(_("Position of the first in y"))
    contact_height_mm: Millimetres | None = optional(_("Height of the contact above the deck"))
    length_mm: Millimetres | None = optional(_("Length of the foot"))
    thickness_mm: Thickness | None = optional(_("Thickness"))


class Braces(Fastener):
    """Ties between the cargo and the deck. They count in tension only."""

    cargo_point_m: Point = required(_("Point on the cargo"))
    deck_point_m: Point = required(_("Point on the deck"))
    area_cm2: SteelArea | None = optional(_("Sectional area"))
    weld_length_mm: Millimetres | None = optional(_("Length of weld at each end"))


class SeaCargo(Box):
    mass_t: Mass | None = optional(_("Mass"))
    cog_m: Point | None = optional(_("Centre of gravity"))
    roll_gyradius_m: Dimension | None = optional(_("Radius of gyration in roll"))
    pitch_gyradius_m: Dimension | None = optional(_("Radius of gyration in pitch"))
    side_area_m2: Area | None = optional(_("Side windage area"))
    end_area_m2: Area | None = optional(_("End windage area"))
    wind_centre_z_m: Coordinate | None = optional(_("Height of the wind centre"))
    overhang_m: Distance | None = optional(_("Greatest overhang"))
    bearing: Literal["timber", "steel"] | None = optional(_("Bearing surface"))
    buoyancy: list[Box] = optional(_("Watertight volumes"), [])
    buoyancy_counts: Flag = optional(_("Its buoyancy counts in intact stability"), False)
    watertightness: Paragraphs | None = optional(_("Definition of its watertightness"))
    cribbing: Cribbing = Field(default_factory=Cribbing, title=_("Cribbing").en)
    stoppers: Annotated[list[Stoppers], Field(max_length=100)] = optional(_("Stoppers"), [])
    braces: Annotated[list[Braces], Field(max_length=100)] = optional(_("Braces"), [])
