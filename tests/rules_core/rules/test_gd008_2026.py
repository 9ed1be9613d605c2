"""The rule's tables and the branches that the worked cases do not reach."""

import pytest

from rules_core.rules.gd008_2026 import lashing, motions, supports
from rules_core.rules.inland_statutory import stability as statutory


@pytest.mark.parametrize(
    ("period", "zone_a", "zones_b_c", "statutory_f"),
    [
        (2.0, 0.223, 0.208, 0.00863),
        (3.5, 0.217, 0.199, 0.00858),
        (4.0, 0.210, 0.182, 0.00851),
        (4.5, 0.204, 0.166, 0.00840),
        (5.0, 0.197, 0.150, 0.00752),
        (5.5, 0.183, 0.130, 0.00606),
        (6.0, 0.159, 0.110, 0.00466),
        (6.5, 0.130, 0.097, 0.00388),
        (7.0, 0.091, 0.085, 0.00348),
        (7.25, 0.086, 0.080, 0.00339),
        (12.0, 0.081, 0.075, 0.00330),
    ],
)
def test_table_2_5_3_2(period, zone_a, zones_b_c, statutory_f):
    assert [motions.coefficient_c1.plain(period, zone) for zone in "ABC"] == pytest.approx([zone_a, *[zones_b_c] * 2])
    assert statutory.coefficient_f.plain(period) == pytest.approx(statutory_f)


def test_the_caps_of_table_2_5_3_1():
    assert motions.coefficient_c2.plain(KG=10, d=1) == 1
    assert motions.coefficient_c3.plain(f=0.00863, B_s=20, d=1) == pytest.approx(0.03363)
    assert motions.bilge_keel_ratio.plain(A_b=100, L=50, B_s=10) == 4
    assert motions.coefficient_c4.plain(4) == pytest.approx(-3.7888 + 8.7296 - 6.0864 + 1.0064 - 0.0604 + 1)
    assert motions.roll_axis.plain(d_s=2, D=5) == 2.5


@pytest.mark.parametrize(("length", "alpha"), [(24.79, 1), (24.8, 1.5), (49.6, 1.5), (49.61, 1)])
def test_alpha_includes_both_ends_of_its_band(length, alpha):
    assert supports.coefficient_alpha.plain(supports.cargo_length.plain(10.1, 10.1 + length, 62), 62) == alpha


def test_a_cargo_longer_than_the_ship_counts_as_long_as_the_ship():
    length = supports.cargo_length.plain(-5, 70, L=60)
    assert supports.end_factor.plain(1, length, 60) == pytest.approx(0.781 + 17.73 - 35.71 + 18.73)


@pytest.mark.parametrize(("zone", "low", "high"), [("A", 0.2254, 0.3604), ("B", 0.2055, 0.3309), ("C", 0.1866, 0.3018)])
def test_wind_pressure_is_held_between_1_and_7_metres(zone, low, high):
    pressures = [lashing.wind_pressure.plain(lashing.wind_height.plain(z, d=2), zone) for z in (2.5, 30)]
    assert pressures == pytest.approx([low, high])


@pytest.mark.parametrize(
    ("gear", "swl"), [("wire_rope", 200), ("mild_steel_chain", 200), ("high_tensile_chain", 240), ("fitting", 300)]
)
def test_table_3_2_6(gear, swl):
    assert lashing.safe_working_load.plain(600, gear) == swl
