"""The kinds of field that describe steel: scantlings, stresses and the masses of fittings."""

from dataclasses import replace
from typing import Annotated, Literal

from pydantic import Field

from rules_core.plan.fields import Part, unit_of
from rules_core.working.values import Known, Value

STEEL_UNITS = {"mm": "mm", "mpa": "N/mm2", "kg": "kg"}

Thickness = Annotated[float, Field(strict=True, allow_inf_nan=False, ge=2.5, le=100)]
Diameter = Annotated[float, Field(strict=True, allow_inf_nan=False, ge=1, le=200)]
Stress = Annotated[float, Field(strict=True, allow_inf_nan=False, gt=0, le=1000)]
Factor = Annotated[float, Field(strict=True, allow_inf_nan=False, ge=0, le=5)]
SectionMoment = Annotated[float, Field(strict=True, allow_inf_nan=False, ge=1e-4, le=1000)]
Kilograms = Annotated[float, Field(strict=True, allow_inf_nan=False, ge=1, le=100_000)]
Count = Annotated[int, Field(strict=True, ge=0, le=100)]
Steel = Literal[235, 315, 355, 390]


def steel_unit_of(field: str) -> str:
    return STEEL_UNITS.get(field.rpartition("_")[2]) or unit_of(field)


class Steelwork(Part):
    """A part whose fields may be in the units of steelwork."""

    def value(self, field: str, symbol: str, index: int | None = None) -> Value:
        value = super().value(field, symbol, index)
        return replace(value, unit=steel_unit_of(field)) if isinstance(value, Known) else value
