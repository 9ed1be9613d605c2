"""The statutory tables and the branches that the worked cases do not reach."""

import pytest

from rules_core.rules.inland_statutory import stability as rule


@pytest.mark.parametrize(
    ("zone", "length", "end", "area"),
    [("A", 60, 30, 0.052), ("B", 60, 20, 0.0468), ("A", 60, 12, 0.064), ("B", 10, 16, 0.9 * (0.052 * 0.85 + 0.006))],
)
def test_least_area(zone, length, end, area):
    assert rule.least_area.plain(rule.length_factor.plain(length), end, zone) == pytest.approx(area)


@pytest.mark.parametrize(
    ("height", "pressures"),
    [
        (0.2, (225, 206, 187)),
        (2.25, (271, 248.5, 225)),
        (4, (320, 293, 266)),
        (5.5, (347, 318, 289)),
        (9, (361, 330, 300)),
    ],
)
def test_wind_pressure(height, pressures):
    assert [rule.wind_pressure.plain(height + 2, 2, zone) for zone in "ABC"] == pytest.approx(pressures)


@pytest.mark.parametrize(("ratio", "c4"), [(0, 1), (0.5, 0.99), (1.5, 0.95), (2.25, 0.86), (3.5, 0.81), (6, 0.8)])
def test_bilge_keels(ratio, c4):
    assert rule.coefficient_c4.plain(ratio) == pytest.approx(c4)


@pytest.mark.parametrize(
    ("ratio", "a0", "a1", "a2"),
    [(3, 1, 0.5, 0.45), (3.8, 1, 0.5, 0.18), (6, 0.8, 0.44, 0), (7.25, 0.675, 0.3175, 0), (12, 0.5, 0.085, 0)],
)
def test_coefficients_of_the_breadth_ratio(ratio, a0, a1, a2):
    coefficients = rule.coefficient_a0, rule.coefficient_a1, rule.coefficient_a2
    assert [each.plain(2 * ratio, 2) for each in coefficients] == pytest.approx([a0, a1, a2])


def test_rapids_and_turning_are_capped():
    assert [rule.rapids_speed.plain(9, reach) for reach in ("J1", "J2")] == [5.83, 4.44]
    assert [rule.coefficient_cj.plain(f) for f in (0.5, 4.5, 12)] == pytest.approx([0.255, 0.336, 0.377])
    assert [rule.coefficient_a3.plain(froude) for froude in (0.3, 0.38, 0.5)] == pytest.approx([0, 0.5, 1])
