"""The guide's tables, and its two worked examples row by row."""

import math

import pytest

from rules_core.rules.gd29_2020 import cribbing, seafastening, weather
from tests.plans import Outcome, case

COLUMNS = [(f"Cargo/{direction}", heave) for direction in ("transverse", "longitudinal") for heave in ("up", "down")]
# Appendix 1 rounds accelerations to 0.001 m/s² and then to 0.001 g, which is 4 t either way on 8,000 t.
APPENDIX_1 = {
    "wind_heel_part": ([0.202, 0.14, 0, 0], 0.0005),
    "heave_part": ([0.307, -0.307, 0.085, -0.085], 0.0005),
    "wind_part": ([0.123] * 4, 0.0005),
    "acceleration": ([3.084, 2.409, 1.68, 1.509], 0.0015),
    "relieved": ([2.776, 2.409, 1.512, 1.509], 0.0015),  # It prints 3.084 - 0.308 as 2.775.
    "load": ([2264, 1968, 1232, 1232], 4),
    "friction": ([1674, 1291, 1578, 1434], 1),
    "net_load": ([590, 677, -346, -202], 5),
}


@pytest.fixture(scope="module")
def appendix_1():
    return Outcome(case("seafastening"))


@pytest.mark.parametrize("row", APPENDIX_1)
def test_appendix_1(appendix_1, row):
    printed, rounding = APPENDIX_1[row]
    found = [appendix_1.value(f"seafastening.{row}", subject=subject, case=heave) for subject, heave in COLUMNS]
    assert found == pytest.approx(printed, abs=rounding)


def test_the_seafastening_case_matches_the_independent_calculation(appendix_1):
    rows = case("seafastening", "expected")["quantities"]
    found = {row.key: (row.value, row.unit) for row in appendix_1.result.quantities}
    assert len(rows) == 5
    for row in rows:
        expected = pytest.approx(row["value"], abs=row["tolerance"]), row["unit"]
        assert found[row["id"], None, row["subject"], None] == expected
    assert appendix_1.result.verdict == "incomplete"


W, H, AREA = 45000, 11.2, 444.37
ACROSS = {"inertia": 20022, "a": 0.281, "k": 6.71, "alpha": 0.0082, "r": 0, "wind": 245.5, "heel": (0.074, 0.139)}
ALONG = {"inertia": 759510, "a": 0.111, "k": 41.34, "alpha": 0.004, "r": -3.73, "wind": 35.8, "heel": (0, 0)}
POINTS = [(ACROSS, 12.28), (ACROSS, -12.28), (ALONG, 77.24), (ALONG, -83.67)]
# Each with half a unit of its last printed digit. Where the appendix prints 657 t·m, sin 0.074° gives 651.
APPENDIX_2 = {
    "modulus": ([1630.46, 1630.46, 9833.12, 9077.45], 0.005),
    "mean heel moment": ([651, 651, 0, 0], 0.5),
    "extreme heel moment": ([1222, 1222, 0, 0], 1),
    "eccentric moment": ([0, 0, -167850, -167850], 0.5),
    "acceleration moment": ([158237.9, 158237.9, 363563.2, 363563.2], 0.05),
    "mean wind moment": ([2750, 2750, 401, 401], 0.5),
    "extreme wind moment": ([4026.3, 4026.3, 587.1, 587.1], 0.7),
    "static": ([101.267] * 4, 0.0005),
    "heave": ([18.13] * 4, 0.005),
    "eccentric": ([0, 0, -17.07, 18.49], 0.005),
    "acceleration": ([97.05, 97.05, 36.97, 40.05], 0.005),
    "mean heel": ([0.40, 0.40, 0, 0], 0.005),
    "extreme heel": ([0.75, 0.75, 0, 0], 0.005),
    "mean wind": ([1.69, 1.69, 0.04, 0.04], 0.005),
    "extreme wind": ([2.47, 2.47, 0.06, 0.06], 0.005),
    "at rest": ([101.267, 101.267, 84.20, 119.76], 0.005),
    "total": ([202.09, 202.09, 125.42, 163.76], 0.01),
}


def appendix_2(given, edge):
    """The appendix gives both accelerations in g."""
    accelerations = 9.81 * given["a"], H, given["k"], math.degrees(9.81 * given["alpha"])
    moments = {
        "acceleration": cribbing.acceleration_moment.plain(*accelerations, W),
        "mean heel": cribbing.heel_moment.plain(given["heel"][0], H, W),
        "extreme heel": cribbing.heel_moment.plain(given["heel"][1], H, W),
        "mean wind": cribbing.wind_moment.plain(given["wind"], H),
        "extreme wind": cribbing.wind_moment.plain(seafastening.in_a_gust.plain(given["wind"]), H),
    }
    rows = {f"{name} moment": moment for name, moment in moments.items()}
    rows["modulus"] = cribbing.modulus.plain(given["inertia"], edge)
    rows["eccentric moment"] = cribbing.eccentric_moment.plain(given["r"], 0, W)
    rows["eccentric"] = cribbing.eccentric_pressure.plain(rows["eccentric moment"], edge, given["inertia"])
    rows["static"] = cribbing.static_pressure.plain(W, AREA)
    rows["heave"] = cribbing.heave_pressure.plain(0.179 * 9.81, W, AREA)
    rows["at rest"] = cribbing.pressure_at_rest.plain(rows["static"], rows["eccentric"])
    parts = {name: cribbing.bending_pressure.plain(moment, rows["modulus"]) for name, moment in moments.items()}
    return rows | parts | {"total": cribbing.total_pressure.plain(rows["at rest"], rows["heave"], *parts.values())}


@pytest.mark.parametrize("row", APPENDIX_2)
def test_appendix_2(row):
    printed, rounding = APPENDIX_2[row]
    assert [appendix_2(*point)[row] for point in POINTS] == pytest.approx(printed, abs=rounding)


@pytest.mark.parametrize(
    ("overhang", "row"),
    [
        (0, [0, 0.1, 0.2, 0.2, 0.2, 0.2, 0.2]),
        (14.9, [0, 0, 0.1, 0.2, 0.2, 0.2, 0.2]),
        (15, [0, 0, 0, 0.1, 0.2, 0.2, 0.2]),
        (25, [0, 0, 0, 0, 0.1, 0.2, 0.2]),
        (35, [0, 0, 0, 0, 0, 0.1, 0.1]),
        (45, [0, 0, 0, 0, 0, 0.1, 0.1]),
        (45.1, [0] * 7),
    ],
)
def test_the_friction_table(overhang, row):
    for weights in (1, 100, 1000, 5000, 10000, 20000, 40000), (99, 999, 4999, 9999, 19999, 39999, 90000):
        assert [seafastening.friction_coefficient(weight, overhang) for weight in weights] == row


@pytest.mark.parametrize(
    ("weight", "across", "along"),
    [(500, 15, 10), (3000, 12.5, 7.5), (5000, 10, 5), (20000, 10, 5), (30000, 7.5, 4), (60000, 5, 3)],
)
def test_the_least_forces(weight, across, along):
    found = [100 * seafastening.least_force.plain(weight, way) / weight for way in ("transverse", "longitudinal")]
    assert found == pytest.approx([across, along])


def test_the_wave_height_by_heading():
    found = [weather.reduced_height.plain(10, heading) for heading in range(0, 181, 15)]
    assert found == pytest.approx([10, 10, 10, 9, 8, 7, 6, 7, 8, 9, 10, 10, 10])


def test_the_peak_period_at_speed():
    # At 7.8 m/s, a wave of 10 s travels twice as fast as the ship.
    assert [weather.period_at_speed.plain(10, 7.8, angle) for angle in (0, 90, 180)] == pytest.approx(
        [10 / 1.5, 10, 20]
    )
    assert weather.period_at_speed.plain(5, 7.8, 180) == pytest.approx(30)
