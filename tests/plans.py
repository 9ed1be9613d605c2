"""Plans for tests, and ways to read their results."""

import json
from pathlib import Path

from rules_core.assess import assess
from rules_core.plan import parse_plan

CASES = Path(__file__).parent / "cases"
CASE_NAMES = ["transformer", "reactor", "tall-module", "two-items"]


def case(name, part="plan"):
    return json.loads((CASES / f"{name}.{part}.json").read_text(encoding="utf-8"))


def lashing(name, on_cargo, on_deck, purpose="sliding", **more):
    ends = {"cargo_point_m": list(on_cargo), "deck_point_m": list(on_deck)}
    gear = {"gear": "wire_rope", "breaking_load_kn": 3000, "deck_point_swl_kn": 1000}
    return {"name": name, "purpose": purpose, **ends, **gear, **more}


def pontoon():
    """A plan in round numbers: a 64 x 12 x 4 m box that floats level at 1 m with a 300 t cargo amidships.

    Each lashing runs 3 m along, 4 m across and 1 m down, so its length is √26 m.
    """
    lashings = [
        lashing(f"{side}{number}", (x, 2 * sign, 5), (x + run, 6 * sign, 4))
        for side, sign in (("P", 1), ("S", -1))
        for number, x, run in ((1, 28, -3), (2, 36, 3))
    ]
    return {
        "format": 1,
        "kind": "inland_heavy_cargo",
        "vessel": {
            "name": "Pontoon",
            "type": "deck_ship",
            "length_m": 64,
            "breadth_m": 12,
            "depth_m": 4,
            "design_draught_m": 3,
            "max_speed_kmh": 16,
            "rudder_areas_m2": [2, 3],
            "hull": {"form": "box"},
            "lightship": [{"name": "Hull", "mass_t": 468, "x_m": [0, 64], "vcg_m": 2}],
            "windage": [],
            "openings": [],
            "tanks": [
                {
                    "name": "Centre",
                    "use": "ballast",
                    "x_m": [27, 37],
                    "y_m": [-3, 3],
                    "z_m": [0, 2],
                    "density_t_m3": 1,
                }
            ],
        },
        "route": {"zone": "B", "rapids": None},
        "cargo": [
            {
                "name": "Load",
                "mass_t": 300,
                "x_m": [26, 38],
                "y_m": [-2, 2],
                "z_m": [4.5, 8.5],
                "cog_m": [32, 0, 6],
                "support": {"type": "piers", "deck_z_m": 4, "x_m": [26, 28, 30, 32, 34, 36, 38], "y_m": [-2, 0, 2]},
                "lashings": lashings,
            }
        ],
        "conditions": [{"name": "Out", "phase": "departure"}],
    }


class Outcome:
    """The result of a plan given as data. A row is found by its id and as much of its place as tells it apart."""

    def __init__(self, data, checks_only=False):
        self.plan = parse_plan(data)
        self.result = assess(self.plan, quick=self.plan.kind == "inland_heavy_cargo", checks_only=checks_only)

    def __getitem__(self, id):
        return self.value(id)

    def value(self, id, **place):
        (row,) = self.rows(self.result.quantities, id, **place)
        return row.value

    def check(self, id, **place):
        (row,) = self.rows(self.result.checks, id, **place)
        return row

    def status(self, id, **place):
        return self.check(id, **place).status

    def has(self, id):
        return bool(self.rows([*self.result.quantities, *self.result.checks], id))

    @staticmethod
    def rows(rows, id, **place):
        return [row for row in rows if row.id == id and all(getattr(row, key) == at for key, at in place.items())]
