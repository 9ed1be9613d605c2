"""How elements are laid out flat and coloured."""

import re

import numpy as np
import pytest
from pytest import approx

from reports.drawings.contours import STEPS, outline
from reports.drawings.contours_layers import OVER_LIMIT, UTILISATION, Layer, layers_of
from reports.drawings.contours_layout import planes_of, tiled
from rules_core.structure.fe.fields import Study
from rules_core.structure.fe.solver import solve
from rules_core.text import Text
from tests.meshes import Mesh, small_hold

UNTITLED = Text("", "")


def labels(model, key):
    group = [group.key for group in model.groups].index(key)
    return [plane.label for plane in planes_of(model, group)]


@pytest.mark.parametrize(
    ("group", "expected"),
    [
        ("deck", ["z = 2.00 m"]),
        ("side", ["y = 2.00 m", "y = −2.00 m"]),
        ("bulkhead", ["x = 3.00 m", "x = 9.00 m"]),
        ("longitudinal", ["z = 2.00 m", "z = 0.00 m"]),
        ("pillar", ["x = 6.00 m"]),
    ],
)
def test_a_group_is_parted_into_its_planes(group, expected):
    assert labels(small_hold()[0], group) == expected


def test_sides_that_meet_at_a_stem_do_not_cover_each_other():
    mesh = Mesh()
    for side in (1, -1):
        mesh.plate((0, side, 0), (8, -side, 0), (0, 0, 2), (4, 2), 0.01, "side")
    assert labels(mesh.model(), "side") == ["y = 0.00 … 1.00 m", "y = −1.00 … 0.00 m"]


def test_every_element_is_drawn_once_and_none_covers_another():
    model = small_hold()[0]
    drawn = []
    for group in range(len(model.groups)):
        flat = tiled(model, planes_of(model, group), 2)
        drawn += flat.elements.tolist()
        assert len(np.unique(flat.polygons.mean(axis=1).round(3), axis=0)) == len(flat.elements)
        assert ((flat.polygons > 0) & (flat.polygons < [flat.width, flat.height])).all()
    assert sorted(drawn) == list(range(len(model.centres)))


def test_a_deck_is_seen_from_above_with_the_bow_to_the_right():
    model = small_hold()[0]
    flat = tiled(model, planes_of(model, 1), 2)
    seen, true = flat.polygons.mean(axis=1), model.centres[flat.elements, :2]
    assert seen - seen[0] == approx((true - true[0]) * [1, -1])


def signed_areas(path):
    areas = []
    for steps in re.findall(r"l([-\d ]+)z", path):
        x, y = np.array(steps.split(), float).reshape(-1, 2).cumsum(axis=0).T / STEPS
        areas.append((x @ np.roll(y, -1) - y @ np.roll(x, -1)) / 2)
    return sorted(areas)


def test_neighbours_merge_and_leave_their_holes():
    square = np.array([(0, 0), (1, 0), (1, 1), (0, 1)], float)
    ring = np.array([square[:: 1 if i % 2 else -1] + np.array([i, j]) for i, j in np.ndindex(5, 3) if (i, j) != (2, 1)])
    assert signed_areas(outline(ring)) == [-1, 15]
    assert len(outline(ring)) < 100


def test_only_a_utilisation_above_the_limit_has_the_colour_of_a_breach():
    values = np.array([[0, 10, 10.1, 100, 100.01, np.inf, np.nan]], np.float32)
    scale = Layer("stress", UNTITLED, UTILISATION, values, np.array([0])).scale
    assert scale.bands(values[0]).tolist() == [0, 0, 1, 9, 10, 10, -1]
    assert scale.colours[10] == OVER_LIMIT


def test_the_worst_of_the_binding_cases_keeps_its_sign_and_names_its_case():
    values = np.array([[74, 20, 1], [30, -10, np.nan], [-72, 5, np.nan]], np.float32)
    layer = Layer("axial", UNTITLED, "N/mm²", values, binding=np.array([1, 2]))
    assert layer.under(None) == approx([-72, -10, np.nan], nan_ok=True)
    assert (layer.worst_cases[:2].tolist(), layer.peak()) == ([2, 1], (2, 0))
    assert layer.scale.edges == [-75, -60, -45, -30, -15, 0, 15, 30, 45, 60, 75]


def test_layers_follow_the_elements_in_any_order():
    solution = solve(*small_hold())
    plates = len(solution.model.shells)
    layers = layers_of(Study.of("hold", UNTITLED, solution, {}), np.array([plates + 7, 300]))
    assert layers["von_mises"].under(1) == approx([np.nan, solution.von_mises[1, 300]], nan_ok=True, rel=1e-5)
    assert layers["axial"].under(0) == approx([solution.beam_axial[0, 7], np.nan], nan_ok=True)
    assert layers["thickness"].under(0)[1] == approx(10)
