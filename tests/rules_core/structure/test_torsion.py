"""Thin-walled sections and beams against their closed forms."""

import numpy as np
import pytest

from rules_core.structure.torsion import SHEAR, YOUNG, gauss_points, twist, warping_of

B, H, T, L = 12, 4, 0.01, 60  # A channel: the breadth of its bottom, the height of its sides, and its thickness.
POINTS = np.array([(0, 0), (B / 2, 0), (B / 2, H), (0, H)], float)
WALLS = [(0, 1, T), (1, 2, T), (2, 3, T)]

ECCENTRICITY = 3 * H**2 / (6 * H + B)
J = (B + 2 * H) * T**3 / 3
I_W = T * H**3 * B**2 * (3 * H + 2 * B) / (12 * (6 * H + B))


def channel():
    return warping_of(POINTS[:3], WALLS[:2], np.zeros(3))


def test_a_channel_has_its_textbook_constants():
    found = channel()
    assert (found.centre, found.torsion_constant, found.warping_constant) == pytest.approx((-ECCENTRICITY, J, I_W))
    assert found.sectorial[1:] == pytest.approx([-ECCENTRICITY * B / 2, (H - ECCENTRICITY) * B / 2])


def test_a_box_has_bredts_constant():
    found = warping_of(POINTS, WALLS, np.zeros(4))
    assert found.centre == pytest.approx(H / 2)
    assert found.torsion_constant == pytest.approx(4 * (B * H) ** 2 * T / (2 * (B + H)) + 2 * (B + H) * T**3 / 3)
    assert found.warping_constant == pytest.approx(T * (B * H * (B - H)) ** 2 / (24 * (B + H)))


def test_two_wing_cells_add_their_constants():
    points = np.array([(0, 0), (5, 0), (6, 0), (6, 4), (5, 4)], float)
    found = warping_of(points, [(a, b, T) for a, b in ((0, 1), (1, 2), (2, 3), (3, 4), (4, 1))], np.zeros(5))
    assert found.torsion_constant == pytest.approx(2 * 4 * 4**2 * T / 10 + 30 * T**3 / 3)


def test_walls_that_are_apart_have_no_constants():
    assert warping_of(np.array([(0, 0), (5, 0), (6, 1), (6, 4)], float), [(0, 1, T), (2, 3, T)], np.zeros(4)) is None


def test_a_channel_that_is_held_at_one_end_twists_as_vlasov_found():
    xs, torque = np.linspace(0, L, 21), 100
    found = twist(xs, [channel()] * 20, np.full((20, 3), torque), held=[0])
    k = np.sqrt(SHEAR * J / (YOUNG * I_W))
    assert found.angle[-1] == pytest.approx(torque / (SHEAR * J) * (L - np.tanh(k * L) / k), rel=1e-6)
    assert abs(found.bimoment[0, 0]) == pytest.approx(torque * np.tanh(k * L) / k, rel=1e-6)


def test_a_channel_with_both_ends_held_carries_the_rules_wave_torque():
    """G J θ' - E Iw θ''' = M (1 - cos w x) / 2, with θ' = 0 at both ends."""
    xs, peak, w = np.linspace(0, L, 41), 1000, 2 * np.pi / L
    found = twist(xs, [channel()] * 40, peak / 2 * (1 - np.cos(w * gauss_points(xs))), held=[0, 40])
    k = np.sqrt(SHEAR * J / (YOUNG * I_W))
    steady, waving = peak / 2 / (SHEAR * J), peak / 2 / (SHEAR * J + YOUNG * I_W * w**2)
    ends = (waving - steady) / np.cosh(k * L / 2)
    assert found.rate == pytest.approx(steady - waving * np.cos(w * xs) + ends * np.cosh(k * (xs - L / 2)), abs=1e-9)
    bimoment = YOUNG * I_W * (waving * w * np.sin(w * xs) + ends * k * np.sinh(k * (xs - L / 2)))
    assert -found.bimoment[:, 0] == pytest.approx(bimoment[:-1], abs=1e-5 * np.abs(bimoment).max())
