"""An inland heavy-cargo plan. Nearly every field is optional: what is absent makes a check ask for it."""

from typing import Annotated, Literal

from pydantic import Field

from rules_core.plan.base import BasePlan
from rules_core.plan.cargo import Cargo
from rules_core.plan.design import DesignOptions
from rules_core.plan.fields import (
    Coordinate,
    Dimension,
    Distance,
    Extent,
    Flag,
    MassOrZero,
    Name,
    Named,
    Part,
    Point,
    Positions,
    Share,
    WaterDensity,
    optional,
    required,
)
from rules_core.plan.hull import Hull
from rules_core.plan.papers import OperationPlan
from rules_core.plan.securing import ContainerRow, Securing, Unit, Vehicle
from rules_core.plan.steelwork import Count
from rules_core.plan.structure import DirectModel
from rules_core.plan.vessel import Vessel, Weight
from rules_core.text import _

Phase = Literal["departure", "arrival", "loading", "discharge"]
Minutes = Annotated[float, Field(strict=True, allow_inf_nan=False, gt=0, le=100_000)]


class Route(Part):
    zone: Literal["A", "B", "C"] | None = optional(_("Navigation zone"))
    rapids: Literal["J1", "J2"] | None = optional(_("Rapids"))
    water_density_t_m3: WaterDensity = optional(_("Water density"), 1.0)


class Transfer(Part):
    """How one cargo item comes aboard or goes ashore. The condition's own tank fill holds with it stowed."""

    cargo: Name = required(_("Cargo"))
    method: Literal["roll", "skid", "shore_crane", "ship_crane"] = required(_("Method"))
    over: Literal["stern", "bow", "port", "starboard"] | None = optional(_("Edge that the cargo crosses"))
    bearing_length_m: Dimension | None = optional(_("Length over which the load bears while it moves"))
    carrier_mass_t: MassOrZero | None = optional(_("Mass of the carrier"))
    axles: Annotated[Count, Field(ge=2)] | None = optional(_("Number of axles, evenly spaced over that length"))
    tracks_m: Positions | None = optional(_("Wheel tracks or skid ways, from the cargo's centre of gravity"))
    lift_m: Distance | None = optional(_("Height above its stowed place at which the cargo moves"))
    quay_height_m: Coordinate | None = optional(_("Height of the quay above the water"))
    largest_step_m: Distance | None = optional(_("Largest step that the ramp takes"))
    hook_m: Point | None = optional(_("Point of suspension"))
    crane_x_m: Extent | None = optional(_("Base of the crane, in x"))
    crane_y_m: Extent | None = optional(_("Base of the crane, in y"))
    tank_fill_ashore: dict[Name, Share] | None = optional(_("Tank fill with the cargo ashore"))
    tank_fill_boarded: dict[Name, Share] | None = optional(_("Tank fill with the cargo just aboard"))
    pumping_time_min: Minutes | None = optional(_("Time available for pumping"))


class Condition(Named):
    phase: Phase | None = optional(_("Phase"))
    tank_fill: dict[Name, Share] = optional(_("Tank fill"), {})
    weights: list[Weight] = optional(_("Other weights"), [])
    cargo: list[Name] | None = optional(_("Cargo aboard"))
    container_rows: list[Name] | None = optional(_("Container rows aboard"))
    vehicles: list[Name] | None = optional(_("Vehicles aboard"))
    transfer: Transfer | None = optional(_("Transfer"))

    @property
    def is_under_way(self) -> bool:
        return self.phase in ("departure", "arrival")


class Plan(BasePlan):
    """A heavy-cargo transport on an inland ship."""

    kind: Literal["inland_heavy_cargo"] = required(_("Kind"))
    guideline_edition: Literal["2026", "draft"] = optional(_("Edition of GD008"), "2026")
    vessel: Vessel = Field(default_factory=Vessel, title=_("Vessel").en)
    route: Route = Field(default_factory=Route, title=_("Route").en)
    cargo: list[Cargo] = optional(_("Cargo"), [])
    container_rows: list[ContainerRow] = optional(_("Container rows"), [])
    vehicles: list[Vehicle] = optional(_("Vehicles"), [])
    securing: Securing = Field(default_factory=Securing, title=_("Securing of containers and vehicles").en)
    conditions: list[Condition] = optional(_("Conditions"), [])
    discharge_reverses_loading: Flag = optional(_("Discharge is the reverse of loading"), False)
    direct_calculation: DirectModel | None = optional(_("Model for direct calculation"))
    operation_plan: OperationPlan = Field(default_factory=OperationPlan, title=_("Operation plan").en)
    design: DesignOptions = Field(default_factory=DesignOptions, title=_("Design assistant").en)

    @property
    def vessel_name(self) -> str | None:
        return self.vessel.name

    @property
    def hull(self) -> Hull | None:
        return self.vessel.hull

    @property
    def units(self) -> list[Unit]:
        return [*self.container_rows, *self.vehicles]

    @property
    def is_heavy_transport(self) -> bool:
        """False for a plan with containers or vehicles alone, which the heavy-cargo guidelines do not concern."""
        return bool(self.cargo) or not self.units

    def units_aboard(self, condition: Condition) -> list[Unit]:
        lists = (self.container_rows, condition.container_rows), (self.vehicles, condition.vehicles)
        return [unit for units, names in lists for unit in units if names is None or unit.name in names]

    def aboard(self, condition: Condition) -> list[Cargo]:
        return [item for item in self.cargo if condition.cargo is None or item.name in condition.cargo]
