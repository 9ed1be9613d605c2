"""The semi-submersible ship, and the limits that her approved papers set."""

from typing import Annotated, Literal

from pydantic import Field

from rules_core.plan.booklet import Columns
from rules_core.plan.fields import (
    AreaOrZero,
    Coordinate,
    Dimension,
    Distance,
    Extent,
    Flag,
    Line,
    Name,
    Part,
    optional,
    required,
)
from rules_core.plan.hull import Hull
from rules_core.plan.semi_submersible.fields import ROWS, DeckLoad, Flow, GirderLoad, Knots, Millimetres, Tilt, Yield
from rules_core.plan.steelwork import Stress, Thickness
from rules_core.plan.vessel import Box, Opening, Tank, Vessel, Weight, Windage
from rules_core.text import _

GirderLoads = Annotated[list[GirderLoad], ROWS]
Lines = Annotated[list[Coordinate], Field(max_length=100)]


class Compartment(Box):
    """A watertight space that is no tank: a box, clipped by the hull and the casings."""

    machinery: Flag = optional(_("Machinery space"), False)


class SeaOpening(Opening):
    weathertight: Flag = optional(_("Can be closed weathertight"), False)


class LimitingKg(Columns):
    ascending = ("draught_m",)

    draught_m: Annotated[list[Dimension], ROWS] = required(_("Draught amidships"))
    kg_m: Annotated[list[Dimension], ROWS] = required(_("Limiting KG"))


class Subdivision(Part):
    freeboard: Literal["B", "B-60", "B-100"] | None = optional(_("Freeboard type"))
    summer_kg_m: Dimension | None = optional(_("KG for flooding at the summer load line"))
    limiting_kg: LimitingKg | None = optional(_("Limiting KG under SOLAS II-1"))


class SubmergingLimits(Part):
    source: Line | None = optional(_("Source of the limits"))
    least_gm_m: Distance | None = optional(_("Least GM while submerging and emerging"))
    least_gm_deepest_m: Distance | None = optional(_("Least GM at the deepest step"))
    greatest_draught_m: Dimension | None = optional(_("Greatest submerged draught"))
    greatest_heel_deg: Tilt | None = optional(_("Greatest heel while submerging"))


class Permissible(Columns):
    """The loading manual's still-water values. Those at sea hold in harbour unless others are given."""

    ascending = ("x_m",)

    x_m: Annotated[list[Coordinate], ROWS] = required(_("Position in x"))
    hogging_knm: GirderLoads = required(_("Permissible hogging moment at sea"))
    sagging_knm: GirderLoads = required(_("Permissible sagging moment at sea"))
    shear_kn: GirderLoads = required(_("Permissible shear force at sea"))
    harbour_hogging_knm: GirderLoads | None = optional(_("Permissible hogging moment in harbour"))
    harbour_sagging_knm: GirderLoads | None = optional(_("Permissible sagging moment in harbour"))
    harbour_shear_kn: GirderLoads | None = optional(_("Permissible shear force in harbour"))


class Tee(Part):
    web_height_mm: Millimetres | None = optional(_("Height of the web"))
    web_thickness_mm: Thickness | None = optional(_("Thickness of the web"))
    flange_width_mm: Millimetres | None = optional(_("Width of the flange"))
    flange_thickness_mm: Thickness | None = optional(_("Thickness of the flange"))
    spacing_m: Dimension | None = optional(_("Spacing"))


class DeckStructure(Part):
    """Plating on longitudinals and web frames, which the sides and the bulkheads carry."""

    plate_thickness_mm: Thickness | None = optional(_("Thickness of the deck plating"))
    longitudinals: Tee | None = optional(_("Deck longitudinals"))
    web_frames: Tee | None = optional(_("Deck transverses"))
    longitudinal_bulkheads_y_m: Lines | None = optional(_("Longitudinal bulkheads, each on both sides"))
    transverse_bulkheads_x_m: Lines | None = optional(_("Transverse bulkheads"))
    bulkhead_thickness_mm: Thickness | None = optional(_("Least thickness of the sides and bulkheads under the deck"))
    yield_mpa: Yield | None = optional(_("Yield stress"))
    girder_stress_mpa: Stress | None = optional(_("Hull girder stress in the deck at sea"))


class Deck(Part):
    x_m: Extent | None = optional(_("Extent of the cargo deck in x"))
    permitted_load_t_m2: DeckLoad | None = optional(_("Permitted deck load"))
    permitted_load_is_static: Flag = optional(_("The permitted load already allows for motions"), False)
    panel_length_m: Dimension | None = optional(_("Length over which the deck load is averaged"))
    panel_breadth_m: Dimension | None = optional(_("Breadth over which the deck load is averaged"))
    structure: DeckStructure | None = optional(_("Deck structure"))


class SemiSubmersible(Part):
    name: Name | None = optional(_("Name"))
    length_m: Dimension | None = optional(_("Length"))
    breadth_m: Dimension | None = optional(_("Breadth"))
    depth_m: Dimension | None = optional(_("Depth"))
    design_draught_m: Dimension | None = optional(_("Summer draught"))
    over_ballast_draught_m: Dimension | None = optional(_("Draught of the over-ballasting mark"))
    self_propelled: Flag | None = optional(_("Self-propelled"))
    propulsion: Line | None = optional(_("Propulsion"))
    max_speed_knots: Knots | None = optional(_("Maximum design speed"))
    ballast_rate_m3_h: Flow | None = optional(_("Capacity of the ballast system"))
    bilge: Literal["round", "hard_chine"] = optional(_("Bilge"), "round")
    bilge_keel_area_m2: AreaOrZero = optional(_("Bilge keel area"), 0.0)
    roll_gyradius_m: Dimension | None = optional(_("Lightship's radius of gyration in roll"))
    hull: Hull | None = optional(_("Hull"))
    casings: list[Box] = optional(_("Buoyancy casings and forecastle"), [])
    lightship: list[Weight] = optional(_("Lightship"), [])
    tanks: list[Tank] = optional(_("Tanks"), [])
    compartments: list[Compartment] = optional(_("Other compartments"), [])
    windage: list[Windage] = optional(_("Windage"), [])
    openings: list[SeaOpening] = optional(_("Openings"), [])
    subdivision: Subdivision = Field(default_factory=Subdivision, title=_("Subdivision").en)
    submerging: SubmergingLimits = Field(default_factory=SubmergingLimits, title=_("Limits of submerging").en)
    permissible: Permissible | None = optional(_("Permissible moments and shear forces"))
    deck: Deck = Field(default_factory=Deck, title=_("Cargo deck").en)

    def as_hull_owner(self) -> Vessel:
        """Her hull with her dimensions, as the hull's loader takes them."""
        fields = "length_m", "breadth_m", "depth_m", "design_draught_m", "hull"
        vessel = Vessel.model_construct(**{field: getattr(self, field) for field in fields})
        vessel.locate(self.path())
        return vessel
