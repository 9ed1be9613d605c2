"""The kinds of field that only a sea voyage has."""

from typing import Annotated, Any

from pydantic import Field


def _between(**bounds: Any) -> Any:
    return Field(strict=True, allow_inf_nan=False, **bounds)


Knots = Annotated[float, _between(ge=0.5, le=40)]
Miles = Annotated[float, _between(ge=1, le=30_000)]
WaveHeight = Annotated[float, _between(ge=0.1, le=30)]
WavePeriod = Annotated[float, _between(ge=1, le=200)]
WindSpeed = Annotated[float, _between(gt=0, le=100)]
Coefficient = Annotated[float, _between(ge=0.3, le=3)]
Peakedness = Annotated[float, _between(ge=1, le=7)]
Exponent = Annotated[float, _between(ge=2, le=20)]
DampingRatio = Annotated[float, _between(ge=0, le=0.3)]
Motion = Annotated[float, _between(ge=0, le=100)]
Tilt = Annotated[float, _between(ge=0, le=60)]
Degrees = Annotated[float, _between(ge=-360, le=360)]
Occurrences = Annotated[float, _between(ge=0, le=1e12)]
GirderLoad = Annotated[float, _between(ge=1, le=1e9)]
DeckLoad = Annotated[float, _between(ge=0.1, le=1000)]
Flow = Annotated[float, _between(ge=1, le=1_000_000)]
Size = Annotated[float, _between(ge=0.02, le=400)]
Millimetres = Annotated[float, _between(ge=1, le=20_000)]
SteelArea = Annotated[float, _between(ge=1, le=20_000)]
Yield = Annotated[float, _between(ge=150, le=1000)]
Repeats = Annotated[int, Field(strict=True, ge=1, le=400)]

ROWS = Field(min_length=2, max_length=5000)
