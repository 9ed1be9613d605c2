"""A floating dock's plan. Nearly every field is optional: what is absent makes a check ask for it."""

from typing import Annotated, Literal

from pydantic import Field

from rules_core.plan.base import BasePlan
from rules_core.plan.dock.structure import Brace, Bulkheads, MidshipSection
from rules_core.plan.fields import (
    Coordinate,
    Dimension,
    Distance,
    Extent,
    Flag,
    Line,
    Mass,
    Name,
    Named,
    Part,
    Span,
    WaterDensity,
    optional,
    required,
)
from rules_core.plan.steelwork import Steel, Steelwork, Stress
from rules_core.plan.vessel import Box
from rules_core.text import _


class SpreadMass(Named):
    """A mass spread evenly over a length."""

    mass_t: Mass | None = optional(_("Mass"))
    x_m: Span | None = optional(_("Extent in x"))


class DockWeight(SpreadMass):
    """A part of the dock's own mass."""

    vcg_m: Distance | None = optional(_("Vertical centre of gravity"))


class Pontoon(Named):
    x_m: Extent | None = optional(_("Extent in x"))


class BallastTank(Box):
    """A box, clipped by the dock. One to port has a twin to starboard; one that is centred stands alone."""


class Limits(Steelwork):
    """What the Rules for Classification of Floating Docks allow this dock."""

    shear_stress_mpa: Stress | None = optional(_("Allowable shear stress"))
    pontoon_freeboard_m: Distance | None = optional(_("Least freeboard of the pontoon deck"))
    wall_freeboard_m: Distance | None = optional(_("Least freeboard of the top deck"))
    gm_m: Distance | None = optional(_("Least metacentric height"))


class Confirmations(Part):
    """What the circular demands and no number shows."""

    inland_service: Flag | None = optional(_("A welded steel dock that works at a fixed inland berth"))
    contract_date: Flag | None = optional(_("Contracted or converted since the circular came into force"))
    dock_rules: Flag | None = optional(_("All else meets the Rules for Classification of Floating Docks"))
    survey: Flag | None = optional(_("Surveyed under the statutory rules for inland ships"))
    materials: Flag | None = optional(_("The steel meets the rules for inland steel ships"))
    top_deck_closed: Flag | None = optional(_("No opening in the middle half of the top deck"))
    equipment_seats: Flag | None = optional(_("Strengthened for mooring, anchoring and lifting gear"))
    midship_continuity: Flag | None = optional(_("The section holds over the middle 0.4 L, and has no crane rails"))
    ends_as_midship: Flag | None = optional(_("The ends are no lighter than the midship section"))
    curve_displayed: Flag | None = optional(_("The approved length-weight curve is fixed in the control room"))
    towing_seats: Flag | None = optional(_("Towing gear is arranged, and the dock strengthened for it"))


class Dock(Steelwork):
    name: Line | None = optional(_("Name"))
    type: Literal["integral", "sectional"] | None = optional(_("Type of dock"))
    length_m: Dimension | None = optional(_("Length of the dock"))
    breadth_m: Dimension | None = optional(_("Breadth of the dock"))
    depth_m: Dimension | None = optional(_("Depth to the top deck"))
    pontoon_depth_m: Dimension | None = optional(_("Depth of the pontoon"))
    wall_breadth_m: Dimension | None = optional(_("Breadth of each wall"))
    block_height_m: Dimension | None = optional(_("Height of the keel blocks"))
    working_freeboard_m: Distance | None = optional(_("Freeboard of the pontoon deck in a normal lift"))
    submerged_draught_m: Dimension | None = optional(_("Draught at the greatest submergence"))
    water_density_t_m3: WaterDensity = optional(_("Water density"), 1.0)
    lift_capacity_t: Mass | None = optional(_("Lift capacity"))
    shortest_ship_m: Dimension | None = optional(_("Length of the shortest ship at full lift"))
    ship_vcg_m: Distance | None = optional(_("Centre of gravity of that ship above her keel"))
    differential_ballast: Flag = optional(_("The full lift relies on differential ballast"), False)
    deflection_meter: Flag | None = optional(_("A deflection meter is fitted"))
    towed: Flag | None = optional(_("The dock is to be towed"))
    yield_mpa: Steel | None = optional(_("Yield stress"))
    pontoons: Annotated[list[Pontoon], Field(max_length=30)] = optional(_("Pontoons"), [])
    lightship: Annotated[list[DockWeight], Field(max_length=200)] = optional(_("Lightship"), [])
    tanks: Annotated[list[BallastTank], Field(max_length=100)] = optional(_("Ballast tanks"), [])
    residual_water_m: Distance | None = optional(_("Depth of water that the pumps leave"))
    midship_section: MidshipSection = Field(default_factory=MidshipSection, title=_("Midship section").en)
    bulkheads: Annotated[list[Bulkheads], Field(max_length=20)] = optional(_("Transverse bulkheads"), [])
    web_frame_spacing_m: Dimension | None = optional(_("Greatest spacing of the web frames"))
    braces: Annotated[list[Brace], Field(max_length=40)] = optional(_("Pillars and braces"), [])


class DockedShip(Named):
    """The x of her weights runs from the aft end of the keel that bears on the blocks."""

    length_m: Dimension | None = optional(_("Length"))
    mass_t: Mass | None = optional(_("Mass"))
    vcg_m: Distance | None = optional(_("Centre of gravity above her keel"))
    offset_m: Coordinate = optional(_("Her middle forward of the dock's"), 0.0)
    bearing_length_m: Dimension | None = optional(_("Length of keel on the blocks"))
    weights: Annotated[list[SpreadMass], Field(max_length=200)] = optional(_("Weight curve"), [])


class Sounding(Named):
    """The water in the tank of this name."""

    depth_m: Distance | None = optional(_("Depth of water"))


class DockCondition(Named):
    """A further condition with its own ballast. A tank that is not listed holds its residual water."""

    ship: Name | None = optional(_("Ship on the blocks"))
    ballast: Annotated[list[Sounding], Field(max_length=100)] = optional(_("Ballast"), [])


class Towing(Part):
    """The empty dock under tow. A tank that is not listed holds its residual water."""

    zone: Literal["A", "B", "C"] | None = optional(_("Navigation zone"))
    ballast: Annotated[list[Sounding], Field(max_length=100)] = optional(_("Ballast"), [])


class DockPlan(BasePlan):
    """An inland floating dock and the ships that it lifts."""

    kind: Literal["floating_dock"] = required(_("Kind"))
    dock: Dock = Field(default_factory=Dock, title=_("Floating dock").en)
    limits: Limits = Field(default_factory=Limits, title=_("Limits from the floating dock rules").en)
    confirmations: Confirmations = Field(default_factory=Confirmations, title=_("Confirmations").en)
    docked_ships: Annotated[list[DockedShip], Field(max_length=50)] = optional(_("Docked ships"), [])
    conditions: Annotated[list[DockCondition], Field(max_length=50)] = optional(_("Further conditions"), [])
    towing: Towing = Field(default_factory=Towing, title=_("Towing").en)
    direct_calculation: Flag = optional(_("Run the finite-element model even if it is not due"), False)

    @property
    def vessel_name(self) -> str | None:
        return self.dock.name
