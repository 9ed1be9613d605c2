"""The plan of a transport on a semi-submersible ship. What is absent makes a check ask for it."""

from typing import Literal

from pydantic import Field

from rules_core.plan.base import BasePlan
from rules_core.plan.fields import Flag, Line, optional, required
from rules_core.plan.hull import Hull
from rules_core.plan.semi_submersible.cargo import SeaCargo
from rules_core.plan.semi_submersible.operations import Consents, Operation, Procedures, SeaCondition
from rules_core.plan.semi_submersible.vessel import SemiSubmersible
from rules_core.plan.semi_submersible.voyage import Motions, SeaRoute, Weather
from rules_core.text import _


class SemiSubmersiblePlan(BasePlan):
    """A transport on a semi-submersible ship."""

    kind: Literal["semi_submersible_transport"] = required(_("Kind"))
    manual_number: Line | None = optional(_("Number or version of the manual"))
    vessel: SemiSubmersible = Field(default_factory=SemiSubmersible, title=_("Vessel").en)
    cargo: list[SeaCargo] = optional(_("Cargo"), [])
    route: SeaRoute = Field(default_factory=SeaRoute, title=_("Route").en)
    weather: Weather = Field(default_factory=Weather, title=_("Design weather").en)
    motions: Motions = Field(default_factory=Motions, title=_("Motions").en)
    conditions: list[SeaCondition] = optional(_("Conditions"), [])
    operations: list[Operation] = optional(_("Loading and discharge"), [])
    discharge_reverses_loading: Flag = optional(_("Discharge is the reverse of loading"), False)
    procedures: Procedures = Field(default_factory=Procedures, title=_("Procedures").en)
    consents: Consents = Field(default_factory=Consents, title=_("Consents").en)

    @property
    def vessel_name(self) -> str | None:
        return self.vessel.name

    @property
    def hull(self) -> Hull | None:
        return self.vessel.hull

    def floating(self, operation: Operation) -> SeaCargo | None:
        return next((item for item in self.cargo if item.name == operation.floating_cargo), None)

    def stowed(self, operation: Operation) -> list[SeaCargo]:
        """The cargo that is aboard throughout."""
        others = [item for item in self.cargo if item.name != operation.floating_cargo]
        return [item for item in others if operation.cargo is None or item.name in operation.cargo]
