"""The plan as a whole. Nearly every field is optional: what is absent makes a check ask for it."""

from typing import Any, Literal, Self

from pydantic import Field, field_validator, model_validator
from pydantic_core import PydanticKnownError

from rules_core.plan.cargo import Cargo
from rules_core.plan.fields import Flag, Line, Name, Named, Part, Share, WaterDensity, optional, required
from rules_core.plan.vessel import Vessel, Weight
from rules_core.text import _

Phase = Literal["departure", "arrival", "loading", "discharge"]


class Route(Part):
    zone: Literal["A", "B", "C"] | None = optional(_("Navigation zone"))
    rapids: Literal["J1", "J2"] | None = optional(_("Rapids"))
    water_density_t_m3: WaterDensity = optional(_("Water density"), 1.0)


class Condition(Named):
    phase: Phase | None = optional(_("Phase"))
    tank_fill: dict[Name, Share] = optional(_("Tank fill"), {})
    weights: list[Weight] = optional(_("Other weights"), [])
    cargo: list[Name] | None = optional(_("Cargo aboard"))

    @property
    def is_under_way(self) -> bool:
        return self.phase in ("departure", "arrival")


class Plan(Part):
    """A heavy-cargo transport on an inland ship."""

    format: Literal[1] = required(_("Format"))
    kind: Literal["inland_heavy_cargo"] = required(_("Kind"))
    title: Line | None = optional(_("Title"))
    vessel: Vessel = Field(default_factory=Vessel, title=_("Vessel").en)
    route: Route = Field(default_factory=Route, title=_("Route").en)
    cargo: list[Cargo] = optional(_("Cargo"), [])
    conditions: list[Condition] = optional(_("Conditions"), [])
    discharge_reverses_loading: Flag = optional(_("Discharge is the reverse of loading"), False)

    @field_validator("format", mode="before")
    @classmethod
    def _true_is_not_one(cls, given: object) -> object:
        if isinstance(given, bool):
            raise PydanticKnownError("literal_error", {"expected": "1"})
        return given

    @model_validator(mode="after")
    def _locate_parts(self) -> Self:
        self.locate()
        return self

    def aboard(self, condition: Condition) -> list[Cargo]:
        return [item for item in self.cargo if condition.cargo is None or item.name in condition.cargo]

    def to_data(self) -> dict[str, Any]:
        """The plan as JSON data, with just the fields that were given."""
        return self.model_dump(mode="json", exclude_unset=True)
