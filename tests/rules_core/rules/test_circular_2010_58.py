"""Each formula of the circular against a value worked by hand."""

import numpy as np
import pytest

from rules_core.rules.circular_2010_58 import direct, general, local, longitudinal, transverse


@pytest.mark.parametrize(
    ("formula", "arguments", "expected"),
    [
        (general.widest_spacing, [30], 5),
        (longitudinal.assumed_ship_length, [100], 80),
        (longitudinal.rule_moment, [3500, 100], 114_450),  # 0.327 × 350,000
        (longitudinal.ship_moment, [2000, 100, 50], 132_808.29),  # 1.2263 × 2000 × 54.15
        (longitudinal.modulus, [105_000, 10, 3.1], 1_521_739.13),  # 10.5 m⁴ / 6.9 m
        (longitudinal.modulus, [105_000, 0, 3.1], 3_387_096.77),  # 10.5 m⁴ / 3.1 m
        (longitudinal.still_water_stress, [-120_000, 1_500_000], 80),  # 120 MN·m / 1.5 m³
        (longitudinal.towed_stress, [-120_000, -30_000, 1_500_000], 100),
        (longitudinal.permitted_moment, [137, 1_500_000], 205_500),
        (longitudinal.curve_moment, [200_000], 140_000),
        (longitudinal.permitted_mass, [140_000, 100, 40, 3500], 1802.978),  # 140,000 / (1.2263 × 63.32)
        (longitudinal.permitted_mass, [140_000, 100, 73, 3500], 3453.358),  # 140,000 / (1.2263 × 33.059)
        (longitudinal.permitted_mass, [140_000, 100, 74, 3500], 3500),  # 3551.9, over the capacity
        (longitudinal.permitted_mass, [140_000, 100, 120, 3500], 3500),  # The lever would be negative.
        (longitudinal.full_lift_length, [140_000, 100, 3500], 73.48045),  # (100 − 32.61844) / 0.917
        (longitudinal.full_lift_length, [500_000, 100, 3500], 0),  # 100 − 116.5 < 0
        (longitudinal.greatest_deflection, [206_000, 100, 2.06e8, 100_000], 0.1),  # 2.06e5 × 1e4 / (10 × 2.06e8 × 10)
        (longitudinal.alarm_deflection, [0.1], 0.07),
        (transverse.attached_breadth, [2, 24, 4.8], 4),  # 24 / 6
        (transverse.attached_breadth, [2, 24, 3], 3),
        (transverse.attached_breadth, [1, 24, 2.4], 2),  # Half of 24 / 6
        (transverse.attached_breadth, [1, 24, 1.5], 1.5),
        (transverse.smeared_thickness, [10, 18, 0.6], 13),  # 1800 mm² over 600 mm
        (transverse.equivalent_thickness, [10, 0.9, 3.6], 7.5),
        (transverse.wall_reaction, [100, 300, 50, 150, 400], 50),
        (transverse.bending_stress, [-15_000, 150_000], 100),  # 15 MN·m / 0.15 m³
        (transverse.shear_stress, [-1800, 1000, 3000, 10], 60),  # 1.8 MN × 0.1 m³ / (0.3 m⁴ × 0.01 m)
        (local.bottom_thickness, [60], 6),  # 3.43, under the floor
        (local.bottom_thickness, [98.9], 6),  # 5.9974
        (local.bottom_thickness, [99], 6.004),
        (local.bottom_thickness, [130], 8.05),
        (local.deck_thickness, [8.05], 6.44),
        (local.bulkhead_thickness, [8.05], 7.245),
        (local.wall_thickness, [8.05], 7.245),
        (direct.greatest_reaction, [10_000], 2943),
    ],
)
def test_a_formula_gives_the_value_worked_by_hand(formula, arguments, expected):
    assert formula.plain(*arguments) == pytest.approx(expected, rel=2e-6)


@pytest.mark.parametrize(
    ("formula", "mild", "of_355"),
    [
        (longitudinal.allowable_still_water, 137, 190.28),
        (longitudinal.allowable_towed, 157, 218.06),
        (transverse.allowable_bending, 141, 195.83),
        (transverse.allowable_shear, 95, 131.94),
        # The tables of 2.3.4.1 and 2.5.6.1.
        (direct.allowable_equivalent, 185, 256.94),
        (direct.allowable_shear, 100, 138.89),
        (direct.allowable_axial, 176, 244.44),
        (direct.allowable_concentrated, 205, 284.72),
    ],
)
def test_the_allowable_stresses(formula, mild, of_355):
    assert (formula.plain(1), formula.plain(0.72)) == (mild, pytest.approx(of_355, abs=0.005))


def test_the_fine_mesh_rows_of_the_table():
    assert (direct.allowable_fine.plain(185), direct.allowable_at_weld.plain(185)) == (314.5, 277.5)


def test_the_two_moment_formulas_agree_only_with_the_lift_in_tonnes():
    assert longitudinal.ship_moment.plain(3500, 100, 80) == pytest.approx(114_450, rel=0.002)


def test_the_assumed_weight_curve_is_a_parabola_on_a_rectangle_of_twice_its_area():
    # Per unit length: the rectangle is 2/3 high, and the parabola adds 1.5 × 1/3 in the middle.
    shares = np.array([0, 1e-6, 0.5 - 5e-7, 0.5 + 5e-7, 1])
    abaft = longitudinal.weight_abaft(shares)
    assert (np.diff(abaft) / np.diff(shares))[[0, 2]] == pytest.approx([2 / 3, 7 / 6], rel=1e-5)
    assert abaft[-1] == 1
