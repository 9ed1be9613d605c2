"""On GZ = sin 2θ, whose area from upright is sin² θ."""

import math

import numpy as np
import pytest

from rules_core.hull.booklet import smooth
from rules_core.hull.levers import Levers

HEELS = np.radians(np.arange(0, 100.1, 0.7))
SINE = Levers(HEELS, np.sin(2 * HEELS)[None])


def at(degrees):
    return np.radians([degrees])


def test_the_angles_and_areas_of_a_sine():
    assert np.degrees([SINE.list, SINE.peak, SINE.vanishing]).ravel() == pytest.approx([0, 45, 90], abs=0.01)
    assert SINE.area(at(33.3)) == pytest.approx(np.sin(at(33.3)) ** 2, rel=1e-3)
    assert SINE.heel_under(np.array([0.5])) == pytest.approx(at(15), abs=1e-4)
    assert SINE.heel_under(np.array([1.1])) == [math.inf]


@pytest.mark.parametrize(("roll", "end"), [(0, 100), (15, 100), (15, 40.2), (0, 20)])
def test_the_capsizing_lever_is_the_steepest_line_to_the_dynamic_curve(roll, end):
    heels, start = np.radians(np.linspace(0.01, min(end, 90), 9000)), math.radians(roll)
    steepest = np.max((np.sin(heels) ** 2 - math.sin(start) ** 2) / (heels + start))
    assert SINE.tangent(at(roll), at(end))[0] == pytest.approx([steepest], rel=1e-3)


def test_a_roll_past_the_flooding_angle_leaves_no_lever():
    assert SINE.tangent(at(15), at(12))[0] == [0]


def test_a_listed_ship_starts_from_her_list():
    listed = Levers(HEELS, np.sin(2 * (HEELS - math.radians(5)))[None])
    assert listed.list == pytest.approx(at(5), abs=1e-5)
    assert listed.tangent(at(15), at(45))[0] == pytest.approx(SINE.tangent(at(15), at(40))[0], rel=1e-3)


def test_a_second_hump_beyond_the_vanishing_angle_does_not_count():
    humps = Levers(HEELS, (np.sin(6 * HEELS) * (1 + 3 * HEELS))[None])
    assert humps.vanishing == pytest.approx(at(30), abs=1e-3)
    assert humps.peak < at(30)


def test_smoothing_follows_a_curve_and_never_overshoots_a_step():
    xs, between = np.linspace(1, 5, 9), np.linspace(1, 5, 50)
    assert smooth(between, xs, np.sqrt(xs)) == pytest.approx(np.sqrt(between), rel=2e-3)
    stepped = smooth(between, xs, np.where(xs > 3, 1.0, 0.0))
    assert 0 <= stepped.min() < stepped.max() <= 1
