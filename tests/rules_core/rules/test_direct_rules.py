"""The formulas of 1.9.6, 2.11.3.3 and 11.4, against the rule's tables and sums worked by hand."""

import pytest

from rules_core.plan.profiles import bar_of
from rules_core.rules.inland_hull import direct, pillars, wheels

LENGTHS = (1.0, 1.25, 1.5, 2.0, 2.5, 3.0, 3.5, 4.0, 4.5)
# Rows of tables 2.11.5.12(1) and (2) of the 2012 amendment: area, radius, and the load in kN at each length.
TABLE = {
    "2L45x45x5": (8.58, 1.37, [80.2, 67.6, 52.2, 28.4, 18.2]),
    "2L50x50x5": (9.61, 1.53, [94.8, 83.5, 69.7, 39.7, 25.4, 17.6]),
    "2L63x63x6": (14.58, 1.93, [154.8, 144.1, 131.3, 98.0, 61.4, 42.6, 31.3, 23.9]),
    "2L75x75x8": (23.01, 2.28, [253.8, 241.1, 226.4, 188.2, 139.2, 93.8, 68.9, 52.7, 41.7]),
    "2L80x80x6": (18.79, 2.47, [209.7, 200.9, 191.1, 164.6, 130.3, 89.9, 66.1, 50.6, 40.0]),
    "2L90x90x8": (27.89, 2.76, [315.6, 305.8, 293.0, 261.7, 221.5, 172.5, 122.5, 93.7, 74.0]),
    "2L100x100x10": (38.52, 3.05, [440.0, 429.2, 414.5, 379.3, 334.2, 278.3, 211.7, 157.8, 124.5]),
    "2L125x125x14": (66.73, 3.80, [775.2, 762.4, 746.8, 707.6, 656.6, 593.9, 520.4, 435.1, 339.1]),
    "L50x50x4": (3.90, 0.99, [27.2, 17.3, 12.0, 6.8]),
    "L63x63x6": (7.29, 1.24, [63.9, 50.9, 35.2, 19.8, 12.6]),
    "L75x75x8": (11.50, 1.47, [111.7, 96.7, 78.8, 43.8, 28.0, 19.5]),
    "L90x90x10": (17.18, 1.76, [178.4, 162.7, 144.1, 96.7, 60.1, 41.8, 30.7]),
    "L100x100x10": (19.26, 1.96, [205.8, 192.1, 175.4, 132.3, 83.5, 58.0, 42.6, 32.6]),
}


def load(area, radius, length, kind="single", factor=1):
    limit = pillars.allowable_compression.plain(pillars.effective_length.plain(kind, length), radius, factor)
    return float(pillars.allowable_load.plain(area, limit))


@pytest.mark.parametrize("designation", TABLE)
def test_the_loads_of_table_2_11_5_12(designation):
    area, radius, loads = TABLE[designation]
    lengths, bar = LENGTHS[: len(loads)], bar_of(designation)
    assert [load(area, radius, length) for length in lengths] == pytest.approx(loads, rel=0.01)
    # A designation has no fillets.
    assert [load(bar.area, bar.radius, length) for length in lengths] == pytest.approx(loads, rel=0.03)


def test_crossed_diagonals_count_with_six_tenths_of_their_length():
    assert load(23.01, 2.28, 5, "crossed") == pytest.approx(93.8, rel=0.01)


def test_stronger_steel_helps_only_a_stocky_pillar():
    # 119.56/0.78 - 0.0049 x 2500/0.6084, and 705600/110², past the bound of 120 x √0.78 = 106.
    assert pillars.allowable_compression.plain(50, 1, 0.78) == pytest.approx(133.147, abs=0.001)
    assert pillars.allowable_compression.plain(110, 1, 0.78) == pytest.approx(58.314, abs=0.001)


def test_the_buckling_coefficients_of_a_simply_supported_plate():
    assert [direct.short_edge_coefficient.plain(phi) for phi in (1, 0, -1)] == pytest.approx([4, 7.636, 24], abs=0.001)
    assert direct.shear_coefficient.plain(1, 1) == pytest.approx(9.34)

    def across(phi, length):
        return direct.long_edge_coefficient.plain(phi, 1, length, direct.bending_coefficient.plain(1, length))

    assert [across(1, 1), across(-1, 1), across(1, 4), across(-1, 2)] == pytest.approx([4, 24, 1.0625**2, 6.5])
    assert across(-1e-6, 3) == pytest.approx(across(0, 3), rel=1e-3)


def test_the_safety_factor_adds_the_shares_of_a_square_panel_and_their_squares_otherwise():
    assert direct.safety_factor.plain(0.3, 0.4, 0, 1, 1.4) == pytest.approx(1 / 0.7)
    assert direct.safety_factor.plain(0.3, 0.4, 0, 1, 1.5) == pytest.approx(2)
    assert direct.safety_factor.plain(0.3, 0.4, 1.2, 1, 1) == pytest.approx(1 / 1.3)


def test_the_formulas_for_wheels():
    assert wheels.least_thickness.plain(0.5, 5) == pytest.approx(11.0, abs=0.02)
    moduli = [wheels.least_modulus.plain(kind, 10, 2) for kind in ("longitudinal", "girder", "web_frame")]
    assert moduli == pytest.approx([81.4, 282, 180])
    assert wheels.least_inertia.plain(282, 2) == pytest.approx(1551)
