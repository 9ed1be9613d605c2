"""Semi-submersibles in round numbers."""

from rules_core.assess import assess
from rules_core.plan import parse_plan
from tests.plans import Outcome

STOPPER = {
    "contact_height_mm": 400,
    "length_mm": 800,
    "thickness_mm": 25,
    "yield_mpa": 355,
    "weld_throat_mm": 10,
    "weld_yield_mpa": 400,
}


def box(name, x, y, z, **more):
    return {"name": name, "x_m": list(x), "y_m": list(y), "z_m": list(z), **more}


def blocks(name, x, y, length, width, **more):
    return {"name": name, "x_m": x, "y_m": y, "length_m": length, "width_m": width, **more}


def solid(name, mass, vcg=2, x=(0, 100)):
    return {"name": name, "mass_t": mass, "x_m": list(x), "vcg_m": vcg}


def given(acceleration, heave, angle, angular):
    motions = {"acceleration_m_s2": acceleration, "heave_m_s2": heave, "angle_deg": angle}
    return motions | {"angular_acceleration_deg_s2": angular, "wind_angle_deg": 0, "wind_force_t": 0}


def lighter():
    """A 100 x 20 x 8 m box in fresh water, level at 4 m with KG = (6800 × 4 + 1200 × 12) / 8000 = 5.2 m.

    Her cargo is a 40 x 10 m box that would float at 3 m. It stands on two 40 x 0.5 m strips at y = ±4 m.
    """
    return {
        "format": 1,
        "kind": "semi_submersible_transport",
        "vessel": {
            "length_m": 100,
            "breadth_m": 20,
            "depth_m": 8,
            "design_draught_m": 5,
            "self_propelled": False,
            "max_speed_knots": 10,
            "bilge": "hard_chine",
            "roll_gyradius_m": 7,
            "hull": {"form": "box"},
            "lightship": [solid("Hull", 6800, 4)],
            "windage": [],
            "openings": [],
        },
        "route": {"water_density_t_m3": 1},
        "cargo": [
            {
                **box("Load", (30, 70), (-5, 5), (8.3, 16.3)),
                "mass_t": 1200,
                "cog_m": [50, 0, 12],
                "roll_gyradius_m": 3,
                "pitch_gyradius_m": 12,
                "bearing": "timber",
                "buoyancy": [box("Hull", (30, 70), (-5, 5), (8.3, 16.3))],
                "cribbing": {
                    "pattern": "parallel",
                    "height_m": 0.3,
                    "protrusion_m": 0,
                    "blocks": [blocks("Strips", 50, -4, 40, 0.5, count=2, step_y_m=8)],
                },
            }
        ],
        "motions": {
            "source": "given",
            "transverse": given(2.943, 0.981, 0, 0),
            "longitudinal": given(0.981, 0.981, 0, 0),
        },
        "conditions": [{"name": "Out", "phase": "departure"}],
    }


class Memory(dict):
    """A cache."""

    put = dict.__setitem__

    def __bool__(self):
        return True


class Kept(Outcome):
    """An outcome that was reached with a cache."""

    def __init__(self, data, cache, quick=False, progress=lambda share: None):
        self.plan = parse_plan(data)
        self.result = assess(self.plan, progress, cache=cache, quick=quick)


def curve(outcome, id, **place):
    (found,) = outcome.rows(outcome.result.curves, id, **place)
    return {series.symbol: series.values for series in (found.x, *found.ys)}
