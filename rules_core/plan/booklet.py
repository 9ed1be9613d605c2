"""The tables of an approved stability booklet, and a tank's sounding table. Each is given column by column."""

from collections.abc import Iterator
from itertools import pairwise
from typing import Annotated, ClassVar

from pydantic import Field

from rules_core.plan.faults import Fault, fault
from rules_core.plan.fields import Coordinate, Part, optional, required
from rules_core.text import _

Amount = Annotated[float, Field(strict=True, allow_inf_nan=False, ge=0, le=1e9)]
Positive = Annotated[Amount, Field(gt=0)]
Angle = Annotated[float, Field(strict=True, allow_inf_nan=False, ge=0, le=90)]
ROWS = Field(min_length=2, max_length=500)


class Columns(Part):
    """Columns of equal length, keyed by the first. A grid's rows follow the first, and its columns `across`."""

    ascending: ClassVar[tuple[str, ...]] = ()
    across: ClassVar[str] = ""

    def faults(self) -> Iterator[Fault]:
        columns = {field: column for field, column in self if column is not None}
        key = self.ascending[0]
        for field, column in columns.items():
            if field in self.ascending and any(a >= b for a, b in pairwise(column)):
                yield fault(self.path(field), column, _("Each number must be greater than the one before."))
            elif field != self.across and len(column) != len(columns[key]):
                message = _("This needs one entry for each of {field}: {count} in all.")
                yield fault(self.path(field), column, message.format(field=key, count=len(columns[key])))
            elif isinstance(column[0], list) and any(len(row) != len(columns[self.across]) for row in column):
                message = _("Each row needs one entry for each of {field}: {count} in all.")
                yield fault(
                    self.path(field), column, message.format(field=self.across, count=len(columns[self.across]))
                )


class Hydrostatics(Columns):
    ascending = ("draught_m", "volume_m3")

    draught_m: Annotated[list[Positive], ROWS] = required(_("Draught amidships"))
    volume_m3: Annotated[list[Positive], ROWS] = required(_("Displaced volume"))
    kb_m: Annotated[list[Coordinate], ROWS] = required(_("Height of the centre of buoyancy"))
    km_m: Annotated[list[Positive], ROWS] = required(_("Height of the transverse metacentre"))
    kml_m: Annotated[list[Positive], ROWS] = required(_("Height of the longitudinal metacentre"))
    lcb_m: Annotated[list[Coordinate], ROWS] = required(_("Longitudinal centre of buoyancy"))
    lcf_m: Annotated[list[Coordinate], ROWS] = required(_("Longitudinal centre of flotation"))
    waterplane_area_m2: Annotated[list[Positive], ROWS] = required(_("Waterplane area"))
    waterline_breadth_m: Annotated[list[Positive], ROWS] = required(_("Waterline breadth"))
    waterline_length_m: Annotated[list[Positive], ROWS] = required(_("Waterline length"))


class CrossCurves(Columns):
    """Righting arms for a centre of gravity at the baseline."""

    ascending = ("volume_m3", "heel_deg")
    across = "heel_deg"

    volume_m3: Annotated[list[Positive], ROWS] = required(_("Displaced volume"))
    heel_deg: Annotated[list[Angle], ROWS] = required(_("Heel"))
    kn_m: Annotated[list[list[Coordinate]], ROWS] = required(_("Righting arm from the keel"))


class Angles(Columns):
    ascending = ("volume_m3",)

    volume_m3: Annotated[list[Positive], ROWS] = required(_("Displaced volume"))
    flooding_deg: Annotated[list[Angle], ROWS] | None = optional(_("Flooding angle"))
    limiting_heel_deg: Annotated[list[Angle], ROWS] | None = optional(_("Limiting static heel"))


class BonjeanTable(Columns):
    """Whole sections' areas, both sides, at each station (x) below each height (z)."""

    ascending = ("x_m", "z_m")
    across = "z_m"

    x_m: Annotated[list[Coordinate], ROWS] = required(_("Station"))
    z_m: Annotated[list[Coordinate], ROWS] = required(_("Height above the baseline"))
    area_m2: Annotated[list[list[Amount]], ROWS] = required(_("Section area"))


class Booklet(Part):
    trim_m: Coordinate = optional(_("Trim of the tables, by the bow"), 0.0)
    hydrostatics: Hydrostatics | None = optional(_("Hydrostatics"))
    cross_curves: CrossCurves | None = optional(_("Cross curves"))
    angles: Angles | None = optional(_("Flooding angle and limiting heel"))
    bonjean: BonjeanTable | None = optional(_("Bonjean curves"))


class Soundings(Columns):
    """The liquid in a tank at each volume. The last row is the full tank."""

    ascending = ("volume_m3",)

    volume_m3: Annotated[list[Amount], ROWS] = required(_("Volume"))
    lcg_m: Annotated[list[Coordinate], ROWS] = required(_("Longitudinal centre of gravity"))
    tcg_m: Annotated[list[Coordinate], ROWS] = required(_("Transverse centre of gravity"))
    vcg_m: Annotated[list[Coordinate], ROWS] = required(_("Vertical centre of gravity"))
    surface_inertia_m4: Annotated[list[Amount], ROWS] = required(_("Inertia of the free surface"))
