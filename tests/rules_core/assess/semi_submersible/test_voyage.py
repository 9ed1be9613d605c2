"""Weather and motions, from the plan to the loads."""

import math
import subprocess
import sys

import numpy as np
import pytest

from rules_core.assess.semi_submersible import operators
from rules_core.seakeeping import panels, radiation
from tests.plans import Outcome
from tests.semis import Kept, Memory, box, curve, lighter

REDUNDANCY = "main_engines", "fuel_supplies", "transmissions", "switchboards", "steering", "holds_heading"
MODES = {"surge": "m_m", "sway": "m_m", "heave": "m_m", "roll": "deg_m", "pitch": "deg_m", "yaw": "deg_m"}


@pytest.fixture(autouse=True)
def _coarse(monkeypatch):
    monkeypatch.setattr(panels, "SQUARES", 60)
    monkeypatch.setattr(operators, "SOLVED_FREQUENCIES", 8)


def area(name, scale):
    """Exponential, so that the value exceeded once in N is scale × ln N."""
    bounds = np.arange(1, 25) * scale
    counts = np.diff(-np.exp(-np.arange(25.0))).tolist()
    tables = {"waves": {"height_m": bounds.tolist(), "occurrences": counts}}
    return {
        "name": name,
        "database": "Made up",
        **tables,
        "winds": {"speed_m_s": (4 * bounds).tolist(), "occurrences": counts},
    }


def routed(**weather):
    legs = [("Rough", 720), ("Calm", 9600), ("Rough", 480)]
    plan = lighter()
    plan["route"] |= {
        "legs": [
            {"name": str(n), "sea_area": at, "distance_nmi": miles, "speed_knots": 10}
            for n, (at, miles) in enumerate(legs)
        ],
        "sea_areas": [area("Rough", 1), area("Calm", 0.5)],
    }
    return plan | {"weather": {"source": "scatter", **weather}}


def test_the_ten_year_monthly_extreme_and_the_shorter_exposure():
    month, passage = Outcome(routed()), Outcome(routed(short_exposure=True))
    assert month.value("route.time", subject=None) == pytest.approx(45)
    assert month.value("weather.wave_height", subject=None) == pytest.approx(math.log(10 * 30 * 8), rel=0.01)
    assert [passage.value("weather.exposure", subject=name) for name in ("Rough", "Calm")] == pytest.approx([5, 30])
    assert passage.value("weather.wind_speed", subject=None) == pytest.approx(4 * math.log(10 * 5 * 8), rel=0.01)


def at_sea(source="calculated", **weather):
    plan = lighter()
    plan["weather"] = {"source": "given", "wave_height_m": 4, "wind_speed_m_s": 20, "wind_coefficient": 1, **weather}
    plan["motions"] = {
        "source": source,
        "spectrum": "pierson_moskowitz",
        "roll_damping": 0.1,
        "roll_damping_source": "Test",
    }
    return plan


def test_given_extremes_need_consent():
    assert Outcome(at_sea("given")).check("weather.consent").missing == ["consents.design_values"]


def test_a_given_acceleration_that_leaves_gravity_out_is_queried():
    plan = lighter()
    for angle, status in (17, "pass"), (18, "advisory"):
        plan["motions"]["transverse"]["angle_deg"] = angle  # 0.3 g is g·sin 17.46°.
        assert Outcome(plan).status("motions.gravity") == status


def imported(headings=(0, 45, 90, 135, 180), periods=(4, 40), **weather):
    """She rolls 1° for each metre of wave, about the cargo's centre of gravity, whatever the sea."""
    rows = [(heading, period) for period in periods for heading in headings]
    table = {"heading_deg": [row[0] for row in rows], "period_s": [row[1] for row in rows]}
    for mode, unit in MODES.items():
        table |= {f"{mode}_{unit}": [int(mode == "roll")] * len(rows), f"{mode}_phase_deg": [0] * len(rows)}
    plan = at_sea("imported", **weather)
    plan["conditions"][0]["operators"] = {"origin_m": [50, 0, 12], "table": table}
    return plan


def test_imported_operators_give_the_extreme_of_the_shortest_period():
    found = Outcome(imported())
    rose, speed = curve(found, "motions.extremes"), 10 * 1852 / 3600
    assert rose["beta"] == list(range(0, 360, 45))
    assert [rose["T_1"][2], rose["T_2"][2]] == pytest.approx([52**0.5, 120**0.5])
    at_speed = [period / (1 + sense * speed / (1.56 * period)) for period, sense in ((52**0.5, 1), (120**0.5, -1))]
    assert [rose["T_1"][4], rose["T_2"][4]] == pytest.approx(at_speed)
    roll = math.sqrt(2 * math.log(10800 / (0.7104 * at_speed[0])))
    assert found["motions.roll"] == pytest.approx(roll, rel=0.005)
    assert found.value("loads.acceleration", subject="Load/transverse") == pytest.approx(
        9.81 * math.sin(math.radians(roll)), rel=0.005
    )


def test_the_wind_on_the_cargo_and_the_heel_that_it_causes():
    found, pressure = Outcome(imported()), 0.5 * 1.225 * 20**2
    heel = math.degrees(pressure * (400 * 4 + 320 * 10.3) / (9810 * 8000 * (2 + 400 / 48 - 5.2)))
    loads = [
        found.value(f"loads.{id}", subject="Load/transverse") for id in ("wind_force", "mean_wind_angle", "wind_angle")
    ]
    assert loads == pytest.approx([1.21**2 * pressure * 320 / 9810, heel, 1.21**2 * heel])


@pytest.mark.parametrize("short", [{"headings": (0, 90, 135, 180)}, {"periods": (8, 40)}, {"periods": (4, 14)}])
def test_a_table_that_falls_short_is_not_used(short):
    found = Outcome(imported(**short))
    assert (found.status("motions.responses"), found.has("motions.roll")) == ("needs_input", False)


@pytest.mark.parametrize("unmet", [None, "self_propelled", *REDUNDANCY])
def test_the_wave_height_is_reduced_only_with_every_condition_met(unmet):
    plan = imported(reduce_by_heading=True, redundancy={name: name != unmet for name in REDUNDANCY})
    plan["vessel"]["self_propelled"] = unmet != "self_propelled"
    assert curve(Outcome(plan), "motions.extremes")["H_s"][:3] == ([4, 4, 4] if unmet else [4, 3.6, 2.4])


def test_calculated_motions_ignore_free_surfaces_and_sum_the_inertia():
    plan = at_sea()
    plan["vessel"]["tanks"] = [box("Film", (0, 100), (-5, 5), (0, 1), use="ballast", density_t_m3=1)]
    plan["conditions"][0]["tank_fill"] = {"Film": 1e-6}
    found = Outcome(plan)
    assert found["motions.gm"] == pytest.approx(2 + 400 / 48 - 5.2, abs=1e-4)
    assert found["gm"] < found["motions.gm"] - 1
    roll = (6800 * (7**2 + 1.2**2) + 1200 * (3**2 + 6.8**2)) / 8000
    pitch = (6800 * (100**2 / 12 + 1.2**2) + 1200 * (12**2 + 6.8**2)) / 8000
    assert [found["motions.roll_gyradius"] ** 2, found["motions.pitch_gyradius"] ** 2] == pytest.approx([roll, pitch])
    rose = curve(found, "motions.extremes")
    assert rose["a_y"][1:] == pytest.approx(rose["a_y"][:0:-1])
    assert rose["theta_r"][0] == pytest.approx(0, abs=1e-5)


def test_immersed_cargo_stiffens_her_and_is_panelled():
    plan = at_sea()
    legs = [box(str(y), (30, 70), y, (2, 8)) for y in ((12, 14), (-14, -12))]
    plan["cargo"][0] |= {"y_m": [-14, 14], "z_m": [2, 16.3], "buoyancy": legs}
    found = Outcome(plan)
    draught = (8000 + 160 * 2) / 2160
    kb = (2000 * draught**2 / 2 + 160 * (draught**2 - 4) / 2) / 8000
    assert found["motions.gm"] == pytest.approx(kb + (100 * 20**3 / 12 + 160 * (13**2 + 4 / 12)) / 8000 - 5.2)
    assert found["motions.panels"] > Kept(at_sea(), None, quick=True)["motions.panels"]
    assert found.status("motions.cargo_immersion") == "advisory"


def test_the_solution_is_kept_while_hull_and_draught_stay(monkeypatch):
    cache, shares = Memory(), []
    assert Kept(at_sea(), cache, quick=True).status("motions.responses") == "needs_input"
    first = Kept(at_sea(), cache, progress=shares.append)
    assert shares == sorted(shares)
    assert len(shares) > 8
    ((key, data),) = cache.items()
    cache[key] = data[:300] + b"\xff" * 8 + data[308:]
    assert Kept(at_sea(), cache)["motions.roll"] == first["motions.roll"]

    monkeypatch.delattr(radiation, "solve")
    other = at_sea(wave_height_m=6)
    other["cargo"][0]["cog_m"][2] = 14
    assert Kept(other, cache, quick=True)["motions.across"] > first["motions.across"]
    other["cargo"][0]["mass_t"] = 1500
    assert not Kept(other, cache, quick=True).has("motions.across")


def test_capytaine_is_imported_only_to_solve():
    code = "import sys, reports.contents, rules_core.assess.semi_submersible; sys.exit('capytaine' in sys.modules)"
    assert subprocess.run([sys.executable, "-c", code], check=False).returncode == 0
