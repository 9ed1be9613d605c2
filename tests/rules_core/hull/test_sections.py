import numpy as np
import pytest

from rules_core.hull.mesh import Mesh
from rules_core.hull.sections import Bonjean, balance, bonjean_of, section_areas
from rules_core.hull.shapes import barge


def test_a_box_has_breadth_times_height_at_every_station():
    curves = bonjean_of(barge(60, 12, 4).mesh)
    assert curves.areas == pytest.approx(np.tile(12 * curves.levels, (len(curves.stations), 1)))


def test_a_rake_lifts_the_bottom_of_its_sections():
    # The bottom rises 2 m over the last 10 m, so at x = 55 it lies at 1 m.
    mesh = barge(60, 12, 4, fore=(10, 2)).mesh
    areas = section_areas(mesh, np.array([50.0, 55.0]), np.array([0.5, 1.0, 3.0, 9.0]))
    assert areas == pytest.approx(np.array([[6, 12, 36, 48], [0, 0, 24, 36]]))


def test_sloping_sides_away_from_the_origin():
    # An octahedron: at its middle, a square of diagonal 2 standing on a corner.
    corners = np.concatenate([np.eye(3), -np.eye(3)]) + np.array([5, 7, 1])
    faces = [(0, 1, 2), (1, 3, 2), (3, 4, 2), (4, 0, 2), (1, 0, 5), (3, 1, 5), (4, 3, 5), (0, 4, 5)]
    areas = section_areas(Mesh(corners, np.array(faces)), np.array([5.0, 5.5]), np.array([0.5, 1.0, 1.5, 2.0]))
    assert areas == pytest.approx(np.array([[0.25, 1, 1.75, 2], [0, 0.25, 0.5, 0.5]]))


def test_a_table_is_linear_between_its_entries_and_empty_beyond_its_stations():
    table = Bonjean(np.array([0.0, 10.0]), np.array([0.0, 2.0]), np.array([[0.0, 8.0], [0.0, 16.0]]))
    areas, breadths = table.at(np.array([-1.0, 5.0, 10.0])).immersed(np.array([1.0, 1.0, 3.0]))
    assert areas == pytest.approx([0, 6, 16])
    assert breadths == pytest.approx([0, 6, 0])


def slices_of(mesh):
    return bonjean_of(mesh).at(np.arange(0.25, 60, 0.5))


def test_a_box_trims_until_its_buoyancy_lies_under_its_weight():
    # The centre moves by slope x L² / (12 d), so 1 m at a draught of 2 m takes a slope of 1 in 150.
    slices = slices_of(barge(60, 12, 4).mesh)
    heights = balance(slices, 0.5, 60 * 12 * 2, 31, np.zeros(120))
    assert heights == pytest.approx(2 + (slices.stations - 30) / 150, abs=1e-4)


def test_a_light_box_lifts_one_end_clear():
    # A wedge has its centre at a third of its length: 30 m long, and 2 m deep for 360 m³.
    slices = slices_of(barge(60, 12, 4).mesh)
    assert balance(slices, 0.5, 360, 10, np.zeros(120)) == pytest.approx(2 - slices.stations / 15, abs=2e-3)


@pytest.mark.parametrize(("volume", "centre"), [(2900, 30), (2000, 15), (100, 70)])
def test_there_is_no_balance_for_a_load_that_she_cannot_carry(volume, centre):
    assert balance(slices_of(barge(60, 12, 4).mesh), 0.5, volume, centre, np.zeros(120)) is None
