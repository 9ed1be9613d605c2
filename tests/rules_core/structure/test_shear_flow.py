import numpy as np
import pytest

from rules_core.structure.deflection import deflection
from rules_core.structure.section import Strip
from rules_core.structure.shear_flow import shear_stresses


def box(left=0.0, width=4.0, height=2.0):
    right = left + width
    corners = (left, 0), (right, 0), (right, height), (left, height)
    return [Strip(corners[n], corners[(n + 1) % 4], 0.01) for n in range(4)]


def test_a_flat_web_has_one_and_a_half_times_its_mean_stress():
    assert shear_stresses([Strip((0, 0), (0, 2), 0.01)], []) == pytest.approx([1.5 / 0.02])


def test_a_box():
    # I = 2 × 0.04 + 2 × 0.01 × 8/12 = 0.09333. S is 0.02 at a corner, and 0.025 at the axis, for each side.
    assert shear_stresses(box(), []) == pytest.approx([21.4286, 26.7857] * 2, rel=1e-5)


def test_a_centre_web_takes_more_than_a_side():
    # Cut each flange at the centre web. With I = 0.1, the open flows are 0.2 at a side's corner, peaking at 0.25, and
    # 0.05 in the centre web. No twist: 6 q + 2 q = 0.4 + 0.4667 − 0.0667 for the flow q round each cell, less the
    # neighbour's: (2 + 2 + 2 + 2 × 2) q = 0.8, so q = 0.08.
    stresses = shear_stresses([*box(), Strip((2, 0), (2, 2), 0.01)], [])
    assert (stresses[1], stresses[4]) == pytest.approx((17, 21))


def test_stiffeners_add_their_area():
    # An I of 2 × 0.01 m² at ±1 m on a web: I = 0.02 + 0.00667, and S = 0.01 + 0.005.
    bars = [((0, z), (0, z), 0.01) for z in (0, 2)]
    assert shear_stresses([Strip((0, 0), (0, 2), 0.01)], bars) == pytest.approx([56.25])


def test_two_separate_walls_share_the_force():
    assert shear_stresses([*box(), *box(left=10)], [])[1] == pytest.approx(26.7857 / 2, rel=1e-5)


def test_a_plate_that_hangs_on_nothing_has_no_answer():
    assert shear_stresses([*box(), Strip((0, 3), (4, 3), 0.01)], []) is None


def test_deflection_under_a_uniform_and_a_triangular_moment():
    xs = np.array([0, 5, 10.0])
    assert deflection(xs, np.full(3, 80.0), 1000) == pytest.approx([0, 80 * 100 / 8000, 0])
    assert deflection(xs, np.array([0, -60.0, 0]), 1000) == pytest.approx([0, -60 * 100 / 12_000, 0])
