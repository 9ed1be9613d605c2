"""Intact and damage stability of boxes, against closed forms."""

import math

import numpy as np
import pytest
from scipy.optimize import brentq

from rules_core.hull.damage import Reached, damages
from tests.plans import Outcome
from tests.semis import box, curve, lighter, solid

GM, BM = 2 + 400 / 48 - 5.2, 400 / 48


def wall_sided_arm(heel, gm=GM, bm=BM):
    return math.sin(heel) * (gm + bm / 2 * math.tan(heel) ** 2)


def wall_sided_area(heel, gm=GM, bm=BM):
    return gm * (1 - math.cos(heel)) + bm / 2 * (1 / math.cos(heel) + math.cos(heel) - 2)


def with_openings(*points, **more):
    plan = lighter()
    plan["vessel"]["openings"] = [{"name": str(point), "point_m": point, **more} for point in points]
    return plan


def test_a_box_floats_and_heels_as_the_wall_sided_formula_says():
    found = Outcome(lighter())
    assert [found[id] for id in ("draught", "trim", "kg", "gm")] == pytest.approx([4, 0, 5.2, GM], abs=1e-6)
    arms = curve(found, "stability.gz")
    assert np.interp(20, arms["phi"], arms["GZ"]) == pytest.approx(wall_sided_arm(math.radians(20)), abs=1e-5)
    assert found["stability.deck_edge_angle"] == pytest.approx(math.degrees(math.atan(0.4)), abs=0.01)


def test_the_weather_criterion_by_hand():
    found = Outcome(with_openings([50, 10, 7.5], [50, -10, 7.5]))
    lever = 504 * (400 * (6 - 2) + 320 * (12.3 - 2)) / (1000 * 9.81 * 8000)
    period = 2 * (0.373 + 0.023 * 5 - 0.043) * 20 / math.sqrt(GM)
    s = 0.098 - 0.005 * (period - 7)
    roll = math.radians(109 * 0.7 * 0.8 * 1.0 * math.sqrt((0.73 + 0.6 * 1.2 / 4) * s))
    steady, gust = (brentq(lambda heel, at=at: wall_sided_arm(heel) - at, 0, 0.3) for at in (lever, 1.5 * lever))
    flooding = math.atan(0.35)
    a = 1.5 * lever * (gust - steady + roll) - wall_sided_area(gust) + wall_sided_area(steady - roll)
    b = wall_sided_area(flooding) - wall_sided_area(gust) - 1.5 * lever * (flooding - gust)
    ids = "wind_lever", "roll_angle", "wind_heel", "flooding_angle", "area_a", "area_b", "area_40"
    expected = lever, *map(math.degrees, (roll, steady, flooding)), a, b, wall_sided_area(flooding)
    assert [found[f"stability.{id}"] for id in ids] == pytest.approx(expected, rel=1e-3)
    assert found.status("stability.wind_criterion") == "pass"
    assert found.status("stability.area_30_40") == found.status("stability.gz_30") == "fail"


def test_an_opening_on_one_side_is_found_from_either():
    for side in 10, -10:
        found = Outcome(with_openings([50, side, 6]))
        assert {check.status for check in found.rows(found.result.checks, "stability.wind_criterion")} == {
            "pass",
            "fail",
        }
    assert Outcome(with_openings([50, 10, 6], weathertight=True)).status("stability.wind_criterion") == "pass"


def test_an_early_peak_fails_unless_the_alternative_is_accepted():
    plan = lighter()
    plan["vessel"]["lightship"] = [solid("Hull", 9800, 5.4)]
    plain = Outcome(plan)
    peak = plain["stability.angle_of_max_gz"]
    assert 15 < peak < 25
    assert plain.status("stability.peak_angle") == "fail"
    accepted = Outcome(plan | {"consents": {"alternative_criteria": "Letter 7"}})
    assert accepted.status("stability.peak_angle") == "pass"
    assert accepted.check("stability.area_to_peak").limit == pytest.approx(0.055 + 0.001 * (30 - peak))


def test_cargo_buoyancy_counts_only_once_its_watertightness_is_defined():
    plan = lighter()
    plan["cargo"][0] |= {"y_m": [-14, 14], "buoyancy": [box("Wide", (30, 70), (-14, 14), (8.3, 16.3))]}
    plain = Outcome(plan)["stability.area_40"]
    plan["cargo"][0]["buoyancy_counts"] = True
    undefined = Outcome(plan)
    assert (undefined["stability.area_40"], undefined.status("stability.cargo_buoyancy")) == (plain, "needs_input")
    plan["cargo"][0]["watertightness"] = "Welded shut."
    assert Outcome(plan)["stability.area_40"] > 1.2 * plain


def test_a_slack_tank_takes_its_free_surface_off_gm():
    plan = lighter()
    plan["vessel"]["tanks"] = [box("Centre", (40, 60), (-5, 5), (0, 4), use="ballast", density_t_m3=1)]
    for fill, correction in (0.5, 20 * 10**3 / 12 / 8400), (0.98, 0):
        plan["conditions"][0]["tank_fill"] = {"Centre": fill}
        assert Outcome(plan)["free_surface_correction"] == pytest.approx(correction)


def test_over_ballasting_needs_the_mark_and_the_consent():
    plan = lighter()
    plan["vessel"]["design_draught_m"] = 3.5
    assert Outcome(plan).status("stability.load_line") == "fail"
    plan["conditions"][0]["over_ballasted"] = True
    statuses = []
    for mark, consent in (None, "Letter"), (4.5, None), (3.9, "Letter"), (4.5, "Letter"):
        plan["vessel"]["over_ballast_draught_m"], plan["consents"] = mark, {"over_ballasting": consent}
        statuses.append(Outcome(plan).status("stability.over_ballast"))
    assert statuses == ["needs_input", "needs_input", "fail", "pass"]


@pytest.mark.parametrize("lightship", [solid("Heavy", 15000), solid("High", 6800, 14), solid("Aft", 9000, 4, (0, 10))])
def test_a_ship_that_is_lost_fails(lightship):
    plan = lighter()
    plan["vessel"]["lightship"] = [lightship]
    assert Outcome(plan).status("stability.flotation") == "fail"


def subdivided(**subdivision):
    """Ten compartments of 10 m. Amidships, one has wings 4 m wide."""
    plan = lighter()
    spaces = [box(f"C{x}", (x, x + 10), (-10, 10), (0, 8)) for x in (5, 15, 25, 35, 55, 65, 75)]
    spaces[0]["x_m"][0] = 0
    spaces += [box("C85", (85, 90), (-10, 10), (0, 8)), box("Bow", (90, 100), (-10, 10), (0, 8))]
    spaces += [box(name, (45, 55), y, (0, 8)) for name, y in (("S", (-10, -6)), ("Middle", (-6, 6)), ("P", (6, 10)))]
    plan["vessel"] |= {"self_propelled": True, "compartments": spaces, "subdivision": {"freeboard": "B"} | subdivision}
    return plan


def flooded(outcome, subject, side="starboard", condition="Out"):
    ids = "draught", "trim", "heel", "gm"
    return [outcome.value(f"damage.{id}", subject=subject, case=side, condition=condition) for id in ids]


@pytest.mark.parametrize(("machinery", "permeability"), [(False, 0.95), (True, 0.85)])
def test_a_flooded_middle_sinks_the_box_level(machinery, permeability):
    plan = subdivided()
    plan["vessel"]["compartments"][-3:] = [box("Middle", (45, 55), (-10, 10), (0, 8), machinery=machinery)]
    length = 100 - 10 * permeability
    draught = 400 / length
    expected = draught, 0, 0, draught / 2 + length * 20**3 / 12 / 8000 - 5.2
    assert flooded(Outcome(plan), "Middle") == pytest.approx(expected, abs=1e-6)


@pytest.fixture(scope="module")
def damaged():
    return Outcome(subdivided())


def test_a_flooded_end_trims_the_box(damaged):
    area = 2000 - 190
    centre = (2000 * 50 - 190 * 95) / area
    inertia = 20 * 100**3 / 12 + 2000 * (50 - centre) ** 2 - 190 * (10**2 / 12 + (95 - centre) ** 2)
    sunk, bm = 8000 / area, inertia / 8000
    slope = brentq(lambda t: t * (sunk / 2 + bm - 5.2 + bm / 2 * t**2) - (50 - centre), 0, 1)
    # GM is measured along the true vertical, on which both BM and BG are longer by 1/cos.
    gm = (sunk / 2 + bm / 2 * slope**2 + 90.5 * 20**3 / 12 / 8000 - 5.2) * math.hypot(1, slope)
    assert flooded(damaged, "Bow") == pytest.approx([sunk + slope * (50 - centre), 100 * slope, 0, gm], abs=1e-5)


def test_a_flooded_wing_heels_the_box(damaged):
    area = 2000 - 38
    centre = 38 * 8 / area
    bm = (100 * 20**3 / 12 + 2000 * centre**2 - 38 * (4**2 / 12 + (8 + centre) ** 2)) / 8000
    gm = 8000 / area / 2 + bm - 5.2
    slope = brentq(lambda t: t * (gm + bm / 2 * t**2) - centre, 0, 1)
    for name, side in ("S", "starboard"), ("P", "port"):
        expected = 8000 / area + slope * centre, 0, math.degrees(math.atan(slope))
        assert flooded(damaged, name, side)[:3] == pytest.approx(expected, abs=2e-3)


def test_damage_reaches_a_fifth_of_the_breadth_and_passes_close_bulkheads(damaged):
    cases = {row.subject for row in damaged.rows(damaged.result.quantities, "damage.heel", case="starboard")}
    # Bulkheads count at 100^(2/3)/3 = 7.18 m apart, which those of C85 are not.
    assert cases == {"C5", "C15", "C25", "C35", "S", "C55", "C65", "C75", "C75/C85", "C85/Bow", "Bow"}
    assert damaged.status("damage.area") == "pass"


def test_lesser_damages_and_pairs():
    wing, bottom = Reached("Wing", (0, 20), (2, 8), 0, False), Reached("Bottom", (0, 20), (0, 2), 0, False)
    inner, engine = Reached("Inner", (0, 20), (2, 8), 3, False), Reached("Engine", (20, 40), (0, 8), 0, True)
    peak = Reached("Peak", (-20, 0), (0, 8), 0, False)
    one = {" ".join(case) for case in damages([wing, bottom, inner], 7, 1)}
    assert one == {"Wing Bottom Inner", "Wing Inner", "Wing Bottom", "Wing", "Bottom"}
    assert {" ".join(case) for case in damages([peak, wing, engine], 7, 2)} == {"Peak", "Wing", "Engine", "Peak Wing"}


def test_a_holed_tank_loses_its_contents():
    plan = subdivided()
    plan["vessel"]["tanks"] = [plan["vessel"]["compartments"].pop() | {"use": "ballast", "density_t_m3": 1}]
    empty = flooded(Outcome(plan), "P", "port")
    plan["conditions"][0]["tank_fill"] = {"P": 1}
    assert flooded(Outcome(plan), "P", "port") == pytest.approx(empty)


def test_a_flooding_that_is_not_survived_fails():
    plan = subdivided()
    plan["vessel"]["openings"] = [{"name": "Pipe", "point_m": [100, 0, 5.5], "weathertight": True}]
    assert Outcome(plan).status("damage.openings") == "fail"
    plan["vessel"]["compartments"] = [box("Aft", (0, 60), (-10, 10), (0, 8)), box("Fore", (60, 100), (-10, 10), (0, 8))]
    assert "With Aft flooded she sinks" in Outcome(plan).check("damage.heel").message.en


def test_a_space_that_is_left_out_withholds_the_pass():
    plan = subdivided()
    del plan["vessel"]["compartments"][-1]
    assert "320 m³" in Outcome(plan).check("damage.spaces").message.en


def test_the_limiting_curve_stands_in_for_flooding_unless_the_freeboard_is_reduced():
    for limits, status in ([6, 5], "pass"), ([5.3, 5], "fail"):
        found = Outcome(subdivided(limiting_kg={"draught_m": [3, 5], "kg_m": limits}))
        assert (found.status("damage.limiting_kg"), found.has("damage.heel")) == (status, False)
    beyond = Outcome(subdivided(limiting_kg={"draught_m": [4.5, 5], "kg_m": [9, 9]}))
    assert beyond.status("damage.limiting_kg") == "needs_input"
    reduced = Outcome(subdivided(freeboard="B-60", summer_kg_m=6))
    assert reduced.status("damage.limiting_kg") == "needs_input"
    assert flooded(reduced, "S", condition=None)[0] == pytest.approx(10000 / 1962, abs=0.02)
