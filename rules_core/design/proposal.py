"""What the design assistant hands back."""

from typing import Any, Literal

from pydantic import Field
from pydantic.json_schema import SkipJsonSchema

from rules_core.plan.design import DesignPart
from rules_core.text import Text
from rules_core.working.result import Check, Record, Result, Verdict

RemedyKind = Literal["centre_of_gravity", "speed", "route", "mass", "gear", "locks", "limits"]


class Change(Record):
    part: DesignPart
    subject: str = Field(description="The cargo item, or for ballast the condition.")
    description: Text


class Material(Record):
    """A line of the bill of materials."""

    kind: Literal["pier", "lashing", "fitting", "pad_eye", "lug"]
    cargo: str
    description: Text
    count: int
    length_m: float | None = Field(default=None, description="In all, from point to point.")
    mass_kg: float | None = Field(default=None, description="In all.")
    load_kn: float | None = Field(
        default=None, description="Safe working load; for a pier, the greatest load that it bears."
    )


class PumpingStep(Record):
    """The tanks at one stage of a transfer, and the pumping that leads to it from the stage before."""

    stage: int = Field(description="As the assessment numbers it. Discharge runs from the last to the first.")
    travel_m: float
    share_aboard: float
    tank_fill: dict[str, float]
    pumped_m3: dict[str, float] = Field(description="Into each tank; out of it if negative.")
    duration_min: float | None = Field(description="The least that the pumps need. None without their rates.")
    ramp_step_m: float | None = Field(description="The deck above the quay, while the cargo bears on both.")


class Schedule(Record):
    condition: str
    steps: list[PumpingStep]
    duration_min: float | None


class Conflict(Record):
    """Requirements that the search could not meet together."""

    message: Text
    checks: list[str] = Field(description="The ids of the checks concerned, or the paths of the plan's own limits.")


class Edit(Record):
    field: str
    present: Any
    proposed: Any


class Remedy(Record):
    """The least of one kind of change with which a design was found that fails none of the assistant's checks."""

    kind: RemedyKind
    description: Text
    edits: list[Edit]
    plan: dict[str, Any] = Field(description="The plan so changed, with its design.")
    verdict: Verdict = Field(description="The assessment's, of that plan.")
    changes: list[Change] = Field(default=[], description="What its design changes, besides the edits.")
    provisos: list[Text] = Field(default=[], description="As the proposal's, for that plan.")


class Proposal(Record):
    format: Literal[1] = 1
    plan: dict[str, Any] = Field(description="The whole proposed plan.")
    verdict: Verdict = Field(description="The assessment's, of the proposed plan.")
    solved: bool = Field(description="All that is not locked was designed, and no check that it bears on fails.")
    open_checks: list[Check] = Field(description="The assessment's checks that fail, advise or need input.")
    changes: list[Change]
    materials: list[Material]
    schedules: list[Schedule]
    provisos: list[Text] = Field(description="What must be fitted, confirmed or entered for the proposal to hold.")
    conflicts: list[Conflict]
    remedies: list[Remedy]
    result: SkipJsonSchema[Result | None] = Field(default=None, exclude=True, repr=False)
