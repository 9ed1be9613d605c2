import math

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from rules_core.hull.flotation import float_at_heels, float_freely
from rules_core.hull.shapes import barge

BOX = barge(40, 10, 6).mesh
VOLUME = 40 * 10 * 3
KB, BM, BM_L = 1.5, 10**2 / (12 * 3), 40**2 / (12 * 3)


def wall_sided_offset(angle, gm, bm):
    """How far off centre G lies if a wall-sided ship rests at this angle."""
    return math.tan(angle) * (gm + bm * math.tan(angle) ** 2 / 2)


def test_trim_follows_the_wall_sided_formula():
    trim = math.radians(4)
    gravity = np.array([20 + wall_sided_offset(trim, KB + BM_L - 3, BM_L), 0, 3])
    floating = float_at_heels(BOX, VOLUME, gravity, np.zeros(1))
    assert floating.trim == pytest.approx([trim])
    assert floating.draught(20) == pytest.approx([3])
    assert floating.draught(40) - floating.draught(0) == pytest.approx([40 * math.tan(trim)])


@pytest.mark.parametrize("degrees", [-25, -0.2, 0, 0.004, 7, 25])
@pytest.mark.parametrize("correction", [0, 0.4])
def test_heel_follows_the_wall_sided_formula(degrees, correction):
    heel = math.radians(degrees)
    gravity = np.array([20, -wall_sided_offset(heel, KB + BM - 3 - correction, BM), 3])
    assert float_freely(BOX, VOLUME, gravity, correction).heel == pytest.approx([heel], abs=1e-8)


def test_a_ship_with_negative_gm_lolls():
    lolling = float_freely(BOX, VOLUME, np.array([20, 0, KB + BM + 0.1]), 0)
    assert lolling.heel == pytest.approx([math.atan(math.sqrt(2 * 0.1 / BM))])


def test_a_ship_that_no_heel_rights_capsizes():
    assert float_freely(BOX, VOLUME, np.array([20, 0, 9.0]), 0) is None


def test_a_ship_loaded_at_her_very_end_has_no_floating_position():
    assert not float_at_heels(BOX, VOLUME, np.array([39, 0, 3.0]), np.zeros(1)).afloat[0]


@pytest.mark.parametrize(
    ("size", "volume", "kg", "degrees", "arms"),
    [
        (
            (8, 4, 1.5),
            11.5 / 1.025,
            0.75,
            range(10, 91, 10),
            [0.571, 0.869, 0.933, 0.911, 0.811, 0.649, 0.451, 0.231, 0],
        ),
        *(((80, 16, 4.5), 1280 * d, 5, [30], [gz]) for d, gz in [(1, 2.995), (2.5, 1.293), (3.5, -0.126), (4, -0.776)]),
    ],
)
def test_righting_arms_of_boxes_past_deck_edge_and_bilge(size, volume, kg, degrees, arms):
    floating = float_at_heels(barge(*size).mesh, volume, np.array([size[0] / 2, 0, kg]), np.radians(degrees))
    assert floating.afloat.all()
    assert floating.righting_arm == pytest.approx(arms, abs=0.0006)


@settings(deadline=None)
@given(st.floats(0.02, 0.9), st.floats(-0.05, 0.05))
def test_a_position_is_found_at_every_heel_and_it_balances(share, offset):
    mesh = barge(70, 14, 4, aft=(9, 2.2), fore=(10, 3.2)).mesh
    gravity = np.array([35 + 70 * offset * (1 - share), 0, 3])
    floating = float_at_heels(mesh, share * mesh.volume, gravity, np.radians(np.arange(0, 91, 5)))
    assert floating.afloat.all()
    assert floating.immersion.volume == pytest.approx(share * mesh.volume)
    assert np.cross(floating.immersion.centre[0] - gravity, floating.normal[0]) == pytest.approx(0, abs=1e-6)
