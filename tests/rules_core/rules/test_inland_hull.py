"""The formulas alone. The first figures are those worked for an 80 x 16 x 4 m ship with Cb 0.85 in zone A."""

from itertools import pairwise
from math import pi

import pytest

from rules_core.rules.inland_hull import buckling, equipment_table, loads, minimums, scope, stresses


def test_wave_loads():
    moment, shear = loads.moment_coefficient.plain(80, 16, 4), loads.shear_coefficient.plain(80, 16, 4)
    assert (moment, shear) == pytest.approx((0.23252, 0.868528))
    assert loads.wave_moment.plain(1, 1, moment, 80, 16, 0.85) == pytest.approx(36905.6, abs=0.05)
    assert loads.wave_shear.plain(1, 1, shear, 80, 16, 0.85) == pytest.approx(1723.2, abs=0.05)


def test_design_wave_heights():
    coefficient = loads.height_coefficient.plain(80, 16, 4)
    assert coefficient == pytest.approx(1.21552, abs=5e-6)
    assert loads.wave_height.plain(1, 0.9, coefficient, 0.85) == pytest.approx(1.876, abs=5e-4)
    assert loads.wave_height_2012.plain(1, 80) == pytest.approx(1.658, abs=5e-4)


def test_the_cargo_region_counts_up_to_four_fifths_of_the_length():
    # 4.52 - 4.4 x 0.8 = 1, and 4.52 - 4.4 x 0.5 = 2.32.
    assert loads.least_peak_moment.plain(80, 80, 1000) == pytest.approx(0.142 * 80_000)
    assert loads.least_peak_moment.plain(40, 80, 1000) == pytest.approx(0.142 * 2.32 * 80_000)
    assert loads.least_shear.plain(800, 60, 80) == pytest.approx(10 * pi)


def test_minimums_at_100_m():
    assert minimums.length_coefficient.plain(100) == pytest.approx((8195 - 5040 + 2700) * 1e-5)
    assert minimums.deck_ship_coefficient.plain(100) == pytest.approx((6619 - 4070 + 2200) * 1e-5)
    assert minimums.hatch_coefficient.plain("double_hull", 100) == pytest.approx(-0.783 + 3.35 - 1.4)
    assert minimums.hatch_coefficient.plain("double_hull", 80) == 1
    assert minimums.least_inertia.plain("towed", 1000, 100) == pytest.approx(0.75 * (1.053 + 3.28 - 1.38) * 1000)
    assert minimums.least_inertia_2012.plain(1000, 100) == pytest.approx(3000)
    assert scope.longest_hold.plain(100) == pytest.approx(-42 + 206 - 84)
    assert scope.longest_hatch_2012.plain(100) == pytest.approx(-82.5 + 300 - 137.5)


@pytest.mark.parametrize(("mild_reach", "factor"), [(0.5, 0.72), (0.72, 0.72), (0.73, 0.78), (0.79, 1)])
def test_stronger_steel_counts_only_as_far_as_it_extends(mild_reach, factor):
    assert minimums.material_factor([(355, 1), (235, mild_reach)]) == factor


@pytest.mark.parametrize(("steel", "factor"), [(235, 1), (315, 0.78), (355, 0.72), (390, 0.68)])
def test_table_1_3_2_3_holds_for_steel_at_the_fibre_or_beyond_it(steel, factor):
    assert [minimums.material_factor([(steel, reach)]) for reach in (1, 1.2)] == [factor, factor]


def test_one_bulkhead_as_thick_as_the_side():
    assert stresses.bulkhead_factor.plain("1", 8, 8) == pytest.approx(0.2925 + 1.068 - 0.1197)


def test_a_long_panel_buckles_as_plate_theory_says():
    theory = 4 * pi**2 * 206_000 / (12 * (1 - 0.3**2)) * (8 / 500) ** 2
    stockiness = buckling.stockiness.plain(8, 0.5)
    assert buckling.lengthwise_panel.plain("2016", stockiness, 1) == pytest.approx(theory, rel=1e-4)
    assert buckling.lengthwise_panel.plain("2012", stockiness, 1) == pytest.approx(76 * 2.56)
    assert buckling.transverse_panel.plain("2012", "floor", stockiness, 0.5, 1, 1) == pytest.approx(
        19.6 * 1.15 * 2.56 * 1.25**2
    )


@pytest.mark.parametrize(("elastic", "critical"), [(100, 100), (117.5, 117.5), (235, 176.25)])
def test_yield_lowers_the_critical_stress(elastic, critical):
    assert buckling.critical_stress.plain(elastic, 235) == pytest.approx(critical)


@pytest.mark.parametrize(
    ("plating", "thickness", "net", "net_2012"),
    [("deck", 6, 5.3, 5.3), ("bottom", 20, 17.75, 17.75), ("bulkhead_1", 10, 9.2, 8.5), ("girder", 12, 11.4, 10.2)],
)
def test_deductions(plating, thickness, net, net_2012):
    assert buckling.net_thickness.plain(plating, thickness) == pytest.approx(net)
    assert buckling.net_thickness_2012.plain(plating, thickness) == pytest.approx(net_2012)


def test_a_row_of_the_equipment_table_includes_its_upper_number():
    assert [equipment_table.row_for(number).mass_kg for number in (1400, 1400.01)] == [(1500, 1500), (1760, 1700)]
    assert equipment_table.row_for(7000.01) is None


def test_the_equipment_table_never_asks_less_of_a_larger_ship():
    for smaller, larger in pairwise(equipment_table.ROWS):
        assert smaller.number < larger.number
        assert all(a < b for a, b in zip(smaller.mass_kg, larger.mass_kg, strict=True))
        assert all(a <= b for a, b in zip(smaller.cable_m, larger.cable_m, strict=True))
