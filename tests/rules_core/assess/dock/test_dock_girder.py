"""Flotation and longitudinal strength, on a dock small enough to work by hand."""

import pytest
from pytest import approx

from tests.docks import given_section, plates, sectional_dock, small_dock, stiffened
from tests.plans import Outcome

LIFTED = {"subject": None, "case": "lifted"}


@pytest.fixture(scope="module")
def small():
    return Outcome(small_dock())


@pytest.mark.parametrize("stage", ["lifted", "blocks_emerging", "deck_awash"])
def test_direct_integration_gives_the_rules_moment(small, stage):
    assert small.value("dock.sagging_moment", case=stage) == approx(0.327 * 400 * 40, rel=0.001)
    assert small.value("dock.hogging_moment", case=stage) == 0


def test_a_shorter_ship_gives_the_moment_of_the_curves_formula():
    outcome = Outcome(small_dock(shortest_ship_m=20))
    by_hand = 1.2263 * 400 * (40 - 0.917 * 20)
    assert outcome["dock.shortest_ship_moment"] == approx(by_hand)
    assert outcome.value("dock.sagging_moment", **LIFTED) == approx(by_hand, rel=0.001)


def test_the_shear_force_peaks_near_the_ships_end(small):
    # Buoyancy exceeds the dock's weight by 98.1 kN/m. The ship gives 122.625 (2/3 + 2 s (1 − s)), which equals that
    # at s = 0.07183, or x = 6.2986 m. Abaft it lies 3924 × (0.047887 + 0.004913) = 207.19 kN of her.
    assert small.value("dock.shear_force", **LIFTED) == approx(98.1 * 6.2986 - 207.19, rel=1e-3)


@pytest.mark.parametrize(
    ("stage", "draught", "ballast"),
    [("lifted", 1.75, 840 - 640), ("blocks_emerging", 3, 960 + 120 - 640), ("submerged", 4.5, 960 + 300 - 240)],
)
def test_ballast_brings_the_dock_to_each_draught(small, stage, draught, ballast):
    found = [small.value(id, case=stage) for id in ("draught", "trim", "dock.ballast")]
    assert found == approx([draught, 0, ballast])


def test_stability_with_only_the_walls_in_the_surface(small):
    # KB = (960 + 120 × 2.5) / 1080. I = 40 (12³ − 9³) / 12 = 3330, less 2 × 40 × 6³ / 12 = 1440 for the tanks.
    # KG = (240 × 2 + 440 × 0.45833 + 400 × 5) / 1080.
    assert small.value("gm", case="blocks_emerging") == approx((1260 + 1890 - 2681.667) / 1080, rel=1e-5)


def test_water_high_in_the_walls_has_a_small_surface(small):
    # 960 t fill the pontoon, and 60 t stand 0.5 m in the walls: I = 2 × 40 × 1.5³ / 12 = 22.5.
    moments = (960 + 300 * 3.25) + 3330 - 22.5 - (480 + 960 + 60 * 2.25)
    assert small.value("gm", case="submerged") == approx(moments / 1260)


def test_a_centred_tank_has_one_broad_surface_and_the_dock_capsizes():
    outcome = Outcome(small_dock(tanks=[{"name": "All", "x_m": [0, 40], "y_m": [-6, 6], "z_m": [0, 5]}]))
    check = outcome.check("dock.gm", case="blocks_emerging")
    assert (check.status, check.value) == ("fail", approx((1260 + 3330 - 5760 - 2681.667) / 1080, rel=1e-5))


def test_the_section_and_its_stresses(small):
    # ΣA = 0.46 m², ΣAz = 1.06 m³, and about the baseline I = 4.29333 m⁴.
    axis, inertia = 1.06 / 0.46, 4.29333 - 1.06**2 / 0.46
    assert (small["dock.neutral_axis"], small["dock.inertia"]) == approx((axis, 1e4 * inertia), rel=1e-4)
    assert small.value("dock.top_stress", **LIFTED) == approx(5.232 * (6 - axis) / inertia, rel=1e-3)
    assert small.value("dock.bottom_stress", **LIFTED) == approx(5.232 * axis / inertia, rel=1e-3)


def test_only_the_walls_of_a_sectional_dock_bend():
    outcome = Outcome(sectional_dock(web_frame_spacing_m=None))
    # Two boxes of 1.5 × 4 m: 2 × (2 × 0.015 × 2² + 2 × 0.01 × 4³ / 12).
    assert (outcome["dock.neutral_axis"], outcome["dock.inertia"]) == approx((4, 4533.3), rel=1e-4)
    # On 38 m of pontoon the ballast is 798 − 640 t. Half of it and of the buoyancy act 10.5 m from the middle, half
    # the dock at 10 m, and half the ship at 32 × 11/48 m.
    by_hand = 9.81 * (320 * 10.5 - 120 * 10 - 200 * 32 * 11 / 48)
    assert outcome.value("dock.sagging_moment", **LIFTED) == approx(by_hand, rel=1e-3)
    # In each box S = 0.015 × 2 + 2 × 0.02 × 1 at the axis.
    force = outcome.value("dock.shear_force", **LIFTED)
    assert outcome.check("dock.shear", **LIFTED).value == approx(force * 0.14 / (0.45333 * 40), rel=1e-3)


def test_deflection_by_the_unit_load_method(small):
    # A load symmetric about the middle deflects it by the integral of q (3 L² a − 4 a³) / 24 EI over one half, a
    # being the distance from the end. Summed here in steps of 1 cm.
    def load(a):
        share = (a - 4) / 32
        return (3924 / 32 * (2 / 3 + 2 * share * (1 - share)) if a > 4 else 0) - 98.1

    total = sum(load(a) * (4800 * a - 4 * a**3) * 0.01 for a in (0.005 + n / 100 for n in range(2000)))
    assert small.value("dock.deflection", **LIFTED) == approx(total / (24 * 2.06e8 * 1.85072), rel=1e-3)


def test_the_greatest_deflection_and_the_alarm():
    outcome = Outcome(small_dock(midship_section=given_section(0.4)))
    greatest = 137_000 * 0.1 * 40**2 / (10 * 2.06e8 * 0.4)
    assert (outcome["dock.max_deflection"], outcome["dock.alarm_deflection"]) == approx((greatest, 0.7 * greatest))
    assert outcome["dock.envelope_deflection"] == approx(greatest * 5232 / 13_700, rel=1e-3)


@pytest.mark.parametrize(
    ("inertia", "steel", "status"), [(0.153, 235, "pass"), (0.152, 235, "fail"), (0.152, 315, "pass")]
)
def test_bending_at_its_limit(inertia, steel, status):
    # 5232 kN·m × 4 m / 137 N/mm² = 0.15276 m⁴.
    outcome = Outcome(small_dock(midship_section=given_section(inertia), yield_mpa=steel))
    assert outcome.status("dock.bending", **LIFTED) == status


def test_the_formula_fails_a_dock_whose_loads_are_unknown_and_else_advises():
    plan = small_dock(midship_section=given_section(0.13), differential_ballast=True)
    outcome = Outcome(plan)
    assert (outcome.status("dock.bending", case="formula"), outcome.status("dock.bending", **LIFTED)) == (
        "advisory",
        "pass",
    )
    del plan["dock"]["tanks"]
    assert Outcome(plan).status("dock.bending", case="formula") == "fail"


def test_one_mild_plate_sets_the_material_factor():
    plan = small_dock(yield_mpa=355)
    for plate in plates(plan)[1:]:
        plate["yield_mpa"] = 355
    assert Outcome(plan)["dock.material_factor"] == 1
    plates(plan)[0]["yield_mpa"] = 315
    assert Outcome(plan)["dock.material_factor"] == 0.78


def test_bare_plating_buckles_and_stiffened_plating_does_not(small):
    # The top deck: 9 mm net and 1.5 m wide, so 18.62 × 0.36 × 4 = 26.8 N/mm². The walls are weaker still.
    assert small.value("buckling.limit", subject="0.5 L/Top", case="sagging") == approx(26.81, abs=0.01)
    assert small.status("dock.panel_buckling", **LIFTED) == "fail"
    assert small.status("dock.curve_buckling") == "advisory"
    assert Outcome(stiffened(small_dock())).status("dock.panel_buckling", **LIFTED) == "pass"


def test_towing_adds_the_rules_wave():
    outcome = Outcome(small_dock(towed=True, residual_water_m=0.5) | {"towing": {"zone": "B"}})
    # With D = 2: K = (738 − 244.8 − 253.2 + 2420) / 10⁴ = 0.266, and M = 0.6 × 0.266 × 1600 × 12 × 1.55.
    assert outcome["dock.wave_moment"] == approx(4749.696)
    check = outcome.check("dock.towed_bending")
    assert (check.value, check.limit) == approx((4.749696 * (6 - 1.06 / 0.46) / 1.85072, 157), rel=1e-4)
    # A wall-sided hull on a cosine wave has M = ρ g B h L² / 4π². The pontoon floats at 1 m, so it stays wall-sided.
    height = outcome["dock.wave_height"]
    assert height == approx(0.6 * 0.791 * 1.390532 * 1.7, rel=1e-5)
    moments = [step.value for step in outcome.result.steps if step.title.en.endswith("moment on the design wave")]
    assert moments == approx([9.81 * 12 * height * 1600 / 39.478], rel=1e-3)


def test_tanks_that_cannot_sink_the_dock_fail():
    plan = small_dock()
    for tank in plan["dock"]["tanks"]:
        tank["z_m"] = [0, 2]
    check = Outcome(plan).check("dock.submergence")
    assert (check.status, check.value, check.limit) == ("fail", approx(1020), approx(960))


def test_a_lift_too_heavy_for_the_pontoon_loses_its_freeboard_or_sinks():
    check = Outcome(small_dock(lift_capacity_t=672)).check("dock.freeboard")
    assert (check.status, check.value) == ("fail", approx(2 - 912 / 480))
    assert Outcome(small_dock(lift_capacity_t=1300)).status("dock.bending", **LIFTED) == "fail"


def test_a_condition_with_its_own_ballast_trims_and_hogs():
    ballast = [{"name": "T0", "depth_m": 0.5}, {"name": "T3", "depth_m": 1}]
    outcome = Outcome(small_dock() | {"conditions": [{"name": "Own", "ballast": ballast}]})
    # 60 t at −15 m and 120 t at +15 m, on a waterplane of 12 × 40³ / 12 m⁴.
    assert outcome.value("trim", condition="Own") == approx(900 * 40 / 64_000, rel=1e-4)
    assert outcome.value("dock.freeboard", condition="Own") == approx(2 - 420 / 480 - 0.28125, rel=1e-4)
    # Amidships only the symmetric part bends: 90 t at 15 m, against the same spread over 20 m.
    curve = next(c for c in outcome.result.curves if c.key[:2] == ("dock.bending_curve", "Own"))
    assert curve.ys[1].values[50] == approx(9.81 * 90 * 5, rel=1e-4)
