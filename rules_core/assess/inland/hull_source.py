"""From a plan's booklet tables to the hull that the mechanics takes, and the design waterline of any hull."""

from dataclasses import dataclass
from typing import Self

import numpy as np

from rules_core.hull.body import Waterline
from rules_core.hull.booklet import TabulatedBody
from rules_core.hull.sections import Bonjean
from rules_core.plan.booklet import Booklet
from rules_core.text import _
from rules_core.working.values import Unknown, Value, derived


def booklet_body(booklet: Booklet, length: float) -> TabulatedBody:
    tables = {
        name: {field: np.array(column) for field, column in table if column is not None}
        for name, table in booklet.children()
    }
    return TabulatedBody(tables, length, booklet.trim_m)


def booklet_bonjean(booklet: Booklet) -> Bonjean | Unknown:
    if (table := booklet.bonjean) is None:
        return Unknown((booklet.path("bonjean"),))
    return Bonjean(np.array(table.x_m), np.array(table.z_m), np.array(table.area_m2))


@dataclass(frozen=True)
class DesignWaterline:
    volume: Value
    area: Value
    breadth: Value
    length: Value
    centre: Value

    @classmethod
    def lacking(cls, unknown: Unknown) -> Self:
        return cls(unknown, unknown, unknown, unknown, unknown)

    @classmethod
    def of(cls, waterline: Waterline, draught: Value) -> Self:
        method = _("From the hull, at the design draught and without trim.")
        figures = (
            (waterline.volume, "V_s", "m3", _("Displaced volume at the design draught")),
            (waterline.area, "A_w", "m2", _("Waterplane area at the design draught")),
            (waterline.breadth, "B_wl", "m", _("Waterline breadth at the design draught")),
            (waterline.length, "L_wl", "m", _("Waterline length at the design draught")),
            (waterline.lcf, "x_F", "m", _("Longitudinal centre of flotation")),
        )
        return cls(*(derived(*figure, method, draught) for figure in figures))
