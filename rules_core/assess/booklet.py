"""A hull's own booklet tables, in the form in which a plan takes them."""

import math
from typing import Any

import numpy as np

from rules_core.assess.inland.ship import Ship
from rules_core.hull.body import MeshBody, Waterline
from rules_core.plan import Plan
from rules_core.working.values import Unknown, known

DRAUGHTS = np.arange(2, 39) / 40  # As shares of the depth.
HEELS = np.array([*range(0, 40, 2), *range(40, 91, 5)], dtype=float)
STATIONS = 81
LEVELS = 25


def booklet_of(plan: Plan) -> dict[str, Any] | Unknown:
    """Upright on an even keel; heeled, free to trim with G half the depth above the baseline."""
    ship = Ship(plan)
    body = ship.body
    if not isinstance(body, MeshBody) or isinstance(ship.bonjean, Unknown):
        return body if isinstance(body, Unknown) else Unknown((plan.vessel.path("hull.form"),))
    depth = known(ship.depth).number
    lines = [line for line in map(body.level, DRAUGHTS * depth) if line.volume > 0]
    curves = [
        (line, body.righting(line.volume, np.array([line.lcb, 0, depth / 2]), 1, np.radians(HEELS))) for line in lines
    ]
    whole = [(line, curve) for line, curve in curves if len(curve.heels) == len(HEELS)]
    volumes = [line.volume for line, _curve in whole]
    arms = [curve.arms + depth / 2 * np.sin(curve.heels) for _line, curve in whole]
    angles = {"limiting_heel_deg": [_degrees(min(curve.deck_edge, curve.bilge)) for _line, curve in whole]}
    if ship.is_symmetric and not ship.unstated_openings:
        angles["flooding_deg"] = [_degrees(curve.flooding) for _line, curve in whole]
    sections = ship.bonjean.at(np.linspace(ship.bonjean.stations[0], ship.bonjean.stations[-1], STATIONS))
    levels = np.linspace(sections.levels[0], sections.levels[-1], LEVELS)
    areas = np.transpose([sections.immersed(np.full(STATIONS, level))[0] for level in levels])
    tables: dict[str, dict[str, Any]] = {
        "hydrostatics": _hydrostatics(lines),
        "cross_curves": {"volume_m3": volumes, "heel_deg": HEELS, "kn_m": arms},
        "angles": {"volume_m3": volumes, **angles},
        "bonjean": {"x_m": sections.stations, "z_m": levels, "area_m2": areas},
    }
    rounded = {name: {f: (np.round(c, 5) + 0.0).tolist() for f, c in table.items()} for name, table in tables.items()}
    return {"form": "tables", "tables": rounded}


def _degrees(angle: float) -> float:
    return min(math.degrees(angle), 90)


def _hydrostatics(lines: list[Waterline]) -> dict[str, list[float]]:
    return {
        "draught_m": [line.aft for line in lines],
        "volume_m3": [line.volume for line in lines],
        "kb_m": [line.kb for line in lines],
        "km_m": [line.kb + line.inertia / line.volume for line in lines],
        "kml_m": [line.kb + line.longitudinal_inertia / line.volume for line in lines],
        "lcb_m": [line.lcb for line in lines],
        "lcf_m": [line.lcf for line in lines],
        "waterplane_area_m2": [line.area for line in lines],
        "waterline_breadth_m": [line.breadth for line in lines],
        "waterline_length_m": [line.length for line in lines],
    }
