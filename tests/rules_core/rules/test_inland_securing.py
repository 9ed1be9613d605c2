"""Appendices II and III: each formula against arithmetic done by hand, and each table against the text."""

import math

import pytest
from pytest import approx

from rules_core.rules.inland_securing import containers, forces, gear, vehicles, vehicles_2016

# θ = 0.2 rad in 4 s, φ = 0.04 rad in 4 s, 0.25 m of heave in 2 s, 10 m from the pitch axis.
# The bracket is 1 + 4·0.04·10/16 + 4·0.25/4 = 1.35. sin θ = 0.198669 and cos θ = 0.980067.
MOTIONS = 0.2, 4, 0.04, 4, 0.25, 2, 10


def test_the_forces_on_a_unit():
    # 98.1 × (1.35 × 0.198669 + 4·0.2·6/16) + 5 × 0.980067 = 55.7408 + 4.9003
    assert forces.vehicle_transverse_force.plain(10, *MOTIONS, 6, 5) == approx(60.6411, abs=1e-3)
    assert forces.transverse_force.plain(10, *MOTIONS, 6, 5, 0.3) == approx(60.6411 + 3, abs=1e-3)
    # 98.1 × (1.35 × 0.980067 + 4·0.2·(−4)/16) − 5 × 0.198669 = 110.1751 − 0.9933
    assert forces.vertical_force.plain(10, *MOTIONS, -4, 5) == approx(109.1818, abs=1e-3)
    assert forces.wind_force.plain(300, 15) == approx(4.5)
    assert forces.turning_acceleration.plain(1.2, 1.5, 5, 4, 60, 2) == approx(0.5)  # 36 × 25 × 4 / 7200
    assert forces.roll_amplitude.plain(18) == approx(math.pi / 10)


@pytest.mark.parametrize("sense", [1, -1])
def test_the_forces_on_a_vehicle_by_the_2016_edition(sense):
    """The bracket is 1 − 0.1 − 0.25 = 0.65. sin 0.375 = 0.366273 and cos 0.375 = 0.930508. No distance has a sign."""
    motions = *MOTIONS[:-1], sense * 10
    # 98.1 × (0.65 × 0.366273 + 0.3) + 5 × 0.930508 = 52.7854 + 4.6525
    assert vehicles_2016.transverse_force.plain(10, *motions, sense * 6, 5) == approx(57.4379, abs=1e-3)
    # 98.1 × (0.65 × 0.930508 − 0.2) − 5 × 0.366273 = 39.7138 − 1.8314
    assert vehicles_2016.vertical_force.plain(10, *motions, sense * 4, 5) == approx(37.8824, abs=1e-3)
    assert vehicles_2016.tipping_moment.plain(50, 2, 40, 1.25) == 50


def test_the_coordinates_take_each_sense():
    assert [forces.pitch_offset.plain(20, 32, sense) for sense in ("down", "up")] == [12, -12]
    assert [forces.roll_offset.plain(3, side) for side in ("port", "starboard")] == [3, -3]
    assert forces.height_above_axis.plain(7, 3) == 4


@pytest.mark.parametrize(("zone", "pitch", "heave"), [("A", 0.032, 2 / 3), ("B", 0.027, 0.4), ("C", 0.027, 0.4)])
def test_table_ii_4_2_1_for_a_100_m_ship(zone, pitch, heave):
    assert (forces.pitch_amplitude.plain(100, zone), forces.heave_amplitude.plain(100, zone)) == approx((pitch, heave))
    assert (forces.pitch_period.plain(100), forces.heave_period.plain(100)) == approx((7.2, 4))


def test_the_loads_on_an_end_wall():
    assert containers.racking_force.plain(40, []) == 10
    assert containers.racking_force.plain(40, [60, 20]) == 50  # 10 + 80/2
    # b ΣNz = 2.5 × 300 = 750, and 2 ΣNy·h = 2 × (40 × 1.25 + 100 × 3.75) = 850.
    stack = 2.5, [200, 100], [40, 100], [1.25, 3.75]
    assert containers.least_corner_pressure.plain(*stack) == -10
    assert containers.greatest_corner_pressure.plain(*stack) == 160
    assert containers.corner_shear.plain([40, 100]) == approx(38.5)
    assert [containers.corner_lift.plain(pressure) for pressure in (-10, 0, 10)] == [10, 0, 0]
    assert containers.post_load.plain(160, 30) == 190


def test_the_lashing_and_the_bridge_fitting():
    assert containers.tipping_moment.plain(100, 3.75, 100, 2.5) == 250  # 375 − 125
    assert containers.tipping_moment.plain(40, 1.25, 200, 2.5) == 0  # 50 − 250
    alpha = containers.lashing_angle.plain(4, 3)  # cos α = 0.6
    assert containers.lashing_tension.plain([250, 0, 230], 4, alpha) == approx(100)  # 480 / 4.8
    assert [containers.lashing_tension.plain([m], 4, alpha) for m in (0, 72, 76.8)] == approx([15, 15, 16])
    assert (containers.horizontal_part.plain(100, alpha), containers.vertical_part.plain(100, alpha)) == approx(
        (60, 80)
    )
    assert [containers.bridge_load.plain(100, n) for n in (1, 2, 5)] == [0, 50, 80]


@pytest.mark.parametrize(
    ("size", "column"),
    [("20ft", [150, 300, 300, 150, 250, 250, 864, 225, 350]), ("40ft", [150, 300, 300, 150, 250, 250, 864, 340, 500])],
)
def test_table_ii_4_5_2(size, column):
    rows = "lashing_across lashing_down lashing racking top_lift bottom_lift post top_shear bottom_shear"
    assert [containers.permitted_load(key, size).number for key in rows.split()] == column


@pytest.mark.parametrize(
    ("material", "swl", "has_proof_load"),
    [
        ("wire_rope", 100, False),
        ("mild_steel_rod", 100, True),
        ("high_tensile_rod", 150, True),
        ("mild_steel_chain", 100, False),
        ("high_tensile_chain", 120, False),
        ("fitting", 150, True),
        ("fibre_rope", 100, False),
    ],
)
def test_table_ii_2_3_1_for_gear_that_breaks_at_300_kn(material, swl, has_proof_load):
    assert gear.safe_working_load.plain(300, material) == swl
    assert (material in gear.PROOF_TESTED) == has_proof_load


def test_the_test_loads_and_samples():
    assert gear.proof_load.plain(300) == 450
    # The branches part at 25 × 9.81 = 245.25 kN: 1.5 SWL below, and SWL + 122.625 from there on.
    assert [gear.no_set_load.plain(swl) for swl in (245, 245.25, 246)] == approx([367.5, 367.875, 368.625])
    assert [gear.batch_samples(pieces) for pieces in (1, 50, 51, 100, 101)] == [1, 1, 2, 2, 3]


@pytest.mark.parametrize(
    ("loads", "passes"),
    [
        ([100, 100], True),
        ([99, 120], False),  # A third is due.
        ([95, 100, 105], True),
        ([94, 110, 110], False),  # Under 95%.
        ([96, 99, 120], False),  # Two broke early.
        ([95, 101, 102], False),  # The mean is 99.3.
    ],
)
def test_prototypes_of_gear_designed_to_break_at_100_kn(loads, passes):
    assert (gear.shown_breaking_load.plain(loads) >= 100) == passes


@pytest.mark.parametrize(
    ("mass", "points"), [(3.49, None), (3.5, 2), (20, 2), (20.01, 3), (40, 3), (40.01, 4), (60, 4), (60.01, None)]
)
def test_table_iii_2_2_2(mass, points):
    found = vehicles.least_points(mass)
    assert (found and found.number) == points


def test_a_vehicles_lashing():
    assert vehicles.sliding_force.plain(100, 0.1, 300) == 70
    assert vehicles.tipping_moment.plain(100, 2, 150, 1) == 50
    # α = 60°, β = 30°: 0.866025 × 0.5 + 0.1 × 0.5 = 0.483013. With β = 20°: 0.866025 × 0.342020 + 0.05 = 0.346198.
    tensions = [vehicles.lashing_tension.plain(70, 2, 60, beta, 0.1) for beta in (20, 30, 90)]
    assert tensions == approx([35 / 0.346198, 35 / 0.483013, 35 / 0.483013], rel=1e-5)
    assert vehicles.lashing_tension.plain(-5, 2, 60, 30, 0.1) == 0
    assert vehicles.required_swl.plain(60) == 90
    assert vehicles.deck_point_demand.plain(2, 90) == 180
    assert vehicles.least_point_strength.plain(30, 3) == approx(120)
