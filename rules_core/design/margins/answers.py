"""What the studies of margins hand back."""

from typing import Literal, Self

import numpy as np
from pydantic import Field

from rules_core.design.margins.questions import Consignment, Rapids, Uncertainty, Zone
from rules_core.text import Text
from rules_core.working.result import Check, Record, Status, Verdict
from rules_core.working.sheet import Requirement


class Limit(Record):
    """The check that stands in the way. If it could not be made, `message` and `missing` say why."""

    id: str
    clause: str
    title: Text
    is_made: bool = True
    message: Text | None = None
    missing: list[str] = []

    @classmethod
    def of(cls, source: Check | Requirement) -> Self:
        named = cls(id=source.id, clause=source.clause, title=source.title)
        if isinstance(source, Check) and source.status == "needs_input":
            return named.model_copy(update={"is_made": False, "message": source.message, "missing": source.missing})
        return named


class EdgePoint(Record):
    mass_t: float
    centre_height_m: float = Field(description="The greatest that is permitted, above the deck that carries the cargo.")
    limit: Limit | None = Field(description="What fails above it. Null at the top of the range that is searched.")


class RouteEnvelope(Record):
    zone: Zone
    rapids: Rapids
    edge: list[EdgePoint] = Field(description="By mass, to be joined by straight lines. Empty if nothing is permitted.")
    lighter: Limit | None = Field(default=None, description="What stops a lighter cargo. Null if none was tried.")
    heavier: Limit | None = Field(default=None, description="What stops a heavier cargo.")
    obstacles: list[Limit] = Field(default=[], description="Why nothing is permitted.")

    def height_at(self, mass_t: float) -> float | None:
        if not self.edge or not self.edge[0].mass_t <= mass_t <= self.edge[-1].mass_t:
            return None
        masses, heights = zip(*((point.mass_t, point.centre_height_m) for point in self.edge), strict=True)
        return float(np.interp(mass_t, masses, heights))


class Placing(Record):
    length_m: float
    x_m: float
    deck_z_m: float


class Envelope(Record):
    format: Literal[1] = 1
    product_version: str
    placing: Placing | None = Field(description="Null if the vessel lacks the fields in `missing`.")
    missing: list[str] = Field(description="The vessel's fields that some route's checks lack.")
    assumptions: list[Text]
    covered: Text
    not_covered: Text
    routes: list[RouteEnvelope]


class Suitability(Record):
    answer: Literal["yes", "no", "unknown"]
    reason: Text | None = Field(default=None, description="Why the cargo could not be tried at all.")
    limits: list[Limit] = Field(default=[], description="What fails, or else what could not be checked.")
    governing: Limit | None = Field(default=None, description="With a yes, the check that is nearest to its limit.")
    utilisation: float | None = None
    greatest_centre_height_m: float | None = Field(
        default=None, description="With a yes: for this mass, on this route."
    )
    placing: Placing | None = None


class FleetMember(Suitability):
    vessel: str = Field(description="Her id.")
    name: str
    version: int


class FleetSearch(Record):
    format: Literal[1] = 1
    cargo: Consignment
    assumptions: list[Text]
    covered: Text
    not_covered: Text
    vessels: list[FleetMember] = Field(description="Those that can take it come first, the least utilised leading.")


class Deviation(Record):
    """One corner of the uncertainty."""

    mass_percent: dict[str, float] = Field(description="By cargo item.")
    shift_m: tuple[float, float, float] = Field(description="Of every item's centre of gravity.")


class Swing(Record):
    """One check, as planned and at the corner that is worst for it."""

    planned: Check | None = Field(description="Null for a check that arises only under the deviation.")
    worst: Check
    deviation: Deviation
    turns: bool = Field(description="Whether its status becomes worse.")

    @property
    def planned_status(self) -> Status:
        return self.planned.status if self.planned else "not_applicable"


class Sensitivity(Record):
    format: Literal[1] = 1
    product_version: str
    uncertainty: Uncertainty
    corners: int = Field(description="How many deviations were assessed.")
    planned_verdict: Verdict = Field(description="Without the shell models, as is the next.")
    worst_verdict: Verdict
    swings: list[Swing] = Field(description="The checks that turn, then those whose figures move for the worse.")
    not_judged: list[Limit] = Field(description="Checks that need input, or a shell model, even as planned.")
