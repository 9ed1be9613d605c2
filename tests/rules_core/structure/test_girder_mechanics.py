import numpy as np
import pytest

from rules_core.structure.beam import Loads, bend
from rules_core.structure.panels import panels_of
from rules_core.structure.section import Strip, figure_of, stiffener


def test_a_point_load_on_even_support_sags_the_beam_by_pl_over_8():
    support = Loads.between(np.array([0.0, 10.0]), np.array([-80.0]))
    bending = bend(Loads.together([support, Loads.at_points(np.array([5.0]), np.array([80.0]))]), np.array([5.0]))
    assert bending.moment.min() == pytest.approx(-100, abs=0.02)
    assert np.abs(bending.shear).max() == pytest.approx(40, abs=0.01)
    assert (bending.shear[-1], bending.moment[-1]) == pytest.approx((0, 0), abs=1e-9)


def test_a_tee_by_hand():
    # A 200 x 10 web (20 cm² at 10 cm) under a 100 x 20 flange (20 cm² at 21 cm): the centre is at 15.5 cm.
    figure = figure_of(stiffener((0, 0), (0, 1), (0.2, 0.01), (0.1, 0.02), is_tee=True))
    inertia_cm4 = 1 * 20**3 / 12 + 10 * 2**3 / 12 + 40 * 5.5**2
    assert (figure.area, figure.centre, figure.inertia) == pytest.approx((40e-4, 0.155, inertia_cm4 * 1e-8))


def test_the_first_moment_counts_only_what_lies_above():
    assert Strip((0, 0), (3, 4), 0.01).first_moment_above(2) == pytest.approx(2.5 * 0.01 * 1)


def breadths(plates, stiffeners):
    return sorted((round(panel.breadth, 3), panel.has_free_edge) for panel in panels_of(plates, stiffeners))


def test_a_seam_does_not_support_a_panel_but_a_longitudinal_and_a_corner_do():
    plates = [Strip((0, 1), (0, 0), 0.01), Strip((0, 0), (1, 0), 0.01), Strip((1, 0), (3, 0.1), 0.012)]
    assert breadths(plates, [[], [0.4], [1.5]]) == [(0.4, False), (0.502, True), (1, True), (2.1, False)]


def test_plates_that_cross_support_each_other():
    plates = [Strip((0, 1), (3, 1), 0.01), Strip((1, 0), (1, 4), 0.01)]
    assert breadths(plates, [[0, 3], [0, 4]]) == [(1, False), (1, False), (2, False), (3, False)]
