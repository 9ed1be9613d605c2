import math

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from rules_core.hull.immersion import immerse, immerse_level
from rules_core.hull.mesh import clipped, inside_box
from rules_core.hull.shapes import barge
from rules_core.hull.tanks import greatest_surface_inertia, liquid

BOX = barge(40, 10, 4).mesh
RAKED = barge(40, 10, 4, aft=(8, 2), fore=(6, 4)).mesh


def test_a_box_has_its_closed_forms():
    under = immerse_level(BOX, np.array([1.5]))
    assert under.volume == pytest.approx([600])
    assert under.centre[0] == pytest.approx([20, 0, 0.75])
    assert under.area == pytest.approx([400])
    assert np.diag(under.spread[0]) == pytest.approx([10 * 40**3 / 12, 40 * 10**3 / 12, 0])


def test_rakes_take_their_wedges_away():
    # At 1 m the waterline runs from x = 4 to 35.5; the wedges under it are 4 m and 1.5 m long.
    under = immerse_level(RAKED, np.array([1.0]))
    assert under.volume == pytest.approx([10 * (26 + 4 / 2 + 1.5 / 2)])
    assert under.area_centre[0] == pytest.approx([(4 + 35.5) / 2, 0, 1])
    assert RAKED.volume == pytest.approx(10 * (160 - 8 * 2 / 2 - 6 * 4 / 2))


def test_planes_through_vertices_and_clear_of_the_hull():
    assert immerse_level(BOX, np.array([-1.0, 0, 4, 5])).volume == pytest.approx([0, 0, 1600, 1600])
    diagonal = np.array([[0, 4, 10]]) / math.hypot(4, 10)
    under = immerse(BOX, diagonal, diagonal @ [0, -5, 4])
    assert under.volume == pytest.approx([800])
    assert under.centre[0] == pytest.approx([20, -5 / 3, 4 / 3])


@given(st.tuples(*[st.floats(-1, 1)] * 3).filter(lambda v: math.hypot(*v) > 0.1), st.floats(-25, 25))
def test_the_two_sides_of_any_plane_make_the_whole(direction, distance):
    normal = np.array(direction) / math.hypot(*direction)
    offset = normal @ [20, 0, 2] + distance
    under = immerse(RAKED, np.array([normal, -normal]), np.array([offset, -offset]))
    assert under.volume.sum() == pytest.approx(1400)
    assert clipped(RAKED, normal, offset).volume == pytest.approx(under.volume[0], abs=1e-6)


def test_a_tank_is_clipped_by_the_rake_and_by_the_side():
    # Under the aft rake the bottom rises 0.25 m in each metre, so the section is a triangle 8 m by 2 m.
    tank = inside_box(RAKED, (0, 8), (2, 9), (0, 2))
    assert tank.volume == pytest.approx(3 * 8 * 2 / 2)
    quarter = liquid(tank, 0.25)  # A similar triangle of half the size.
    assert quarter.centre == pytest.approx([8 - 4 / 3, 3.5, 2 / 3])
    assert quarter.surface_inertia == pytest.approx(4 * 3**3 / 12)
    assert greatest_surface_inertia(tank) == pytest.approx(8 * 3**3 / 12)


def test_a_tank_outside_the_hull_has_no_volume():
    assert inside_box(RAKED, (0, 2), (-1, 1), (0, 1)).volume == pytest.approx(0)
