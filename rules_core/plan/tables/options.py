"""What a user may state about a table that the table leaves open. None of it overrides what the table says."""

from typing import Annotated, Literal

from pydantic import BaseModel, ConfigDict, Field, ValidationError

from rules_core.plan.faults import PlanError, fault
from rules_core.plan.hull import Unit
from rules_core.plan.numbers import DecimalSign, Notation, NumberError, plain
from rules_core.text import _

Datum = Literal["aft_perpendicular", "midships", "midships_aft", "frames", "stations"]
Side = Literal["port", "starboard"]
Length = Annotated[float, Field(ge=0.1, le=1000)]


class Options(BaseModel):
    model_config = ConfigDict(frozen=True, defer_build=True)

    sheet: str | None = Field(None, description="The sheet that holds the table.")
    columns: str | None = Field(
        None,
        pattern=r"^[A-Z]{1,3}:[a-z0-9_]+(,[A-Z]{1,3}:[a-z0-9_]+)*$",
        description="Meanings in place of those of the headings, such as `B:mass_t,F:unused`.",
    )
    length_unit: Unit | None = Field(None, description="Of lengths that have no unit.")
    mass_unit: Literal["t", "kg"] | None = Field(None, description="Of masses that have no unit.")
    force_unit: Literal["kN", "N", "tf"] | None = Field(None, description="Of forces that have no unit.")
    x_from: Datum | None = Field(None, description="Where x is measured from. `midships_aft` is positive aft.")
    y_to: Side | None = Field(None, description="The side on which y is positive.")
    decimal: DecimalSign | None = Field(None, description="The decimal sign.")
    hidden_rows: Literal["read", "skip"] | None = Field(None, description="What to do with hidden rows.")
    totals: Literal["ignore"] | None = Field(None, description="Leave out totals even if they disagree.")
    sum_row: Literal["item", "total"] | None = Field(None, description="What the rows are that look like sums.")
    gravity: Literal["convert"] | None = Field(None, description="Convert between force and mass, by 9.81 m/s².")
    off_centre: Literal["split", "spread"] | None = Field(
        None, description="For a weight whose centre is not the middle of its extent."
    )
    length_m: Length | None = Field(None, description="The vessel's length, if the plan has none.")
    frame_spacing_m: Length | None = Field(None, description="The frame spacing, if the plan has none.")
    station_spacing_m: Length | None = Field(None, description="The spacing of numbered stations.")
    water_density_t_m3: Annotated[float, Field(ge=0.9, le=1.3)] | None = Field(
        None, description="For displacements that are given as masses."
    )
    existing: Literal["replace", "keep"] | None = Field(None, description="Whether a list's present rows stay.")

    @classmethod
    def typed(cls, given: dict[str, str]) -> "Options":
        """From a query or a form, whose other entries are ignored. Raises PlanError."""
        known = {name: text for name, text in given.items() if name in cls.model_fields and text}
        try:
            return cls.model_validate({name: _read(name, text) for name, text in known.items()})
        except ValidationError as error:
            names = (str(detail["loc"][0]) for detail in error.errors())
            raise PlanError(fault(name, known[name], _("This value is not valid here.")) for name in names) from None


def _read(name: str, text: str) -> object:
    try:
        return Notation().number(plain(text)) if name.endswith(("_m", "_m3")) else text
    except NumberError:
        return text
