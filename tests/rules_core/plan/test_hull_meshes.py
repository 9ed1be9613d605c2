import hashlib

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from rules_core.hull.mesh import Mesh, clipped
from rules_core.plan import PlanError
from rules_core.working.values import Unknown
from tests.hulls import (
    GHS,
    RAKED,
    RAKED_VOLUME,
    box,
    obj,
    ply,
    refusal_of,
    shape_of,
    stl,
    text_stl,
    together,
    told,
    without,
)

STL = {"form": "mesh", "file": "hull.stl"}
OBJ = {"form": "mesh", "file": "hull.obj"}
BOX = box((0, 40), (-5, 5), (0, 4))
HOLD = {"name": "Hold", "x_m": [10, 30], "y_m": [-4, 4], "coaming_top_z_m": 5}
POINTED = b"""# A plan of 30 x 10 m with a bow of 10 m, in faces of four and five corners.
v 0 -5 0\nv 30 -5 0\nv 40 0 0\nv 30 5 0\nv 0 5 0\nv 0 -5 4\nv 30 -5 4\nv 40 0 4\nv 30 5 4\nv 0 5 4
f 5 4 3 2 1\nf -5 -4 -3 -2 -1\nf 1/1 2/1 7/1 6/1\nf 2//1 3//1 8//1 7//1\nf 3 4 9 8\nf 4 5 10 9\nf 5 1 6 10
"""
FILES = {
    "binary.stl": stl(RAKED),
    "TEXT.STL": text_stl(RAKED),
    "utf16.stl": text_stl(RAKED).decode().upper().replace("\n", "\r\n").encode("utf-16"),
    "hull.obj": obj(RAKED),
    "text.ply": ply(RAKED),
    "little.ply": ply(RAKED, "binary_little_endian"),
    "big.ply": ply(RAKED, "binary_big_endian"),
}


def changed(mesh, matrix):
    return Mesh(mesh.vertices @ np.array(matrix), mesh.faces)


def area(polygon):
    x, z = np.transpose(polygon)
    return (x @ np.roll(z, -1) - z @ np.roll(x, -1)) / 2


@pytest.mark.parametrize("name", FILES)
def test_every_format_gives_the_hull_and_needs_no_repair(name):
    shape = shape_of({"form": "mesh", "file": name}, FILES[name])
    assert (shape.mesh.volume, shape.repairs) == (pytest.approx(RAKED_VOLUME), [])


def test_a_mesh_has_the_lines_of_the_barge_that_it_was_made_from():
    rakes = {"aft_rake": {"length_m": 8, "height_m": 2}, "fore_rake": {"length_m": 8, "height_m": 3}}
    made, found = shape_of({"form": "barge", **rakes}), shape_of(STL, stl(RAKED))
    assert found.deck_edge == pytest.approx(made.deck_edge)
    assert found.bilge.tolist() == made.bilge.tolist() == [[20, 5, 0], [20, -5, 0]]
    for outline in ("profile", "deck", "section"):
        assert set(getattr(found, outline)) == set(getattr(made, outline))


def test_sheer_is_given_to_a_box_and_found_again_on_its_mesh():
    made = shape_of({"form": "box", "aft_sheer_m": 0.3, "fore_sheer_m": 0.9})
    assert made.mesh.volume == pytest.approx(1600 + 10 * 20 * (0.3 + 0.9) / 3, rel=1e-3)
    assert np.interp([0, 20, 30, 40], *made.deck_edge[:21, [0, 2]].T) == pytest.approx([4.3, 4, 4.225, 4.9])
    assert shape_of(OBJ, obj(made.mesh)).deck_edge == pytest.approx(made.deck_edge)


def test_the_profile_keeps_the_notch_above_a_bulb_and_the_step_of_a_forecastle():
    parts = BOX, box((40, 43), (-1, 1), (0, 1)), box((34, 42), (-5, 5), (4, 6))
    shape = shape_of(STL | {"forward": "+x", "weathertight_erections": True}, stl(together(*parts)))
    assert area(shape.profile) == pytest.approx(160 + 3 + 16)


def test_a_ghs_half_shape_is_mirrored_turned_and_read_in_feet():
    size = {"length_m": 30.48, "breadth_m": 6.096, "depth_m": 3.048, "design_draught_m": 2}
    shape = shape_of({"form": "mesh", "file": "hull.gf"}, GHS, **size)
    assert shape.mesh.bounds == pytest.approx(np.array([[0, -3.048, 0], [30.48, 3.048, 3.048]]))
    assert shape.mesh.volume == pytest.approx(20_000 * 0.3048**3)


def some_reversed(mesh):
    return Mesh(mesh.vertices, np.where(np.arange(len(mesh.faces))[:, None] % 3, mesh.faces, mesh.faces[:, ::-1]))


def jittered(mesh):
    return Mesh.from_triangles(mesh.triangles + np.random.default_rng(1).uniform(-4e-5, 4e-5, mesh.triangles.shape))


def with_one_face_split(mesh):
    (a, b, c), middle = mesh.faces[0], len(mesh.vertices)
    vertices = np.vstack([mesh.vertices, (mesh.vertices[a] + 2 * mesh.vertices[b]) / 3])
    return Mesh(vertices, np.vstack([mesh.faces[1:], (a, middle, c), (middle, b, c)]))


def port_half(mesh, lid=False):
    return clipped(mesh, np.array([0.0, -1, 0]), 0, lid=lid)


def open_deck(mesh):
    return without(mesh, lambda x, y, z: z == 4)


MENDED = {
    "some reversed": (some_reversed(RAKED), "Reversed faces were turned outward: 7."),
    "inside out": (Mesh(RAKED.vertices, RAKED.faces[:, ::-1]), "Reversed faces were turned outward: 20."),
    "loose faces": (together(RAKED), "Duplicate vertices were merged: 48."),
    "small gaps": (jittered(RAKED), "Duplicate vertices were merged: 48."),
    "sliver": (Mesh(RAKED.vertices, np.vstack([RAKED.faces, (0, 1, 1)])), "Slivers"),
    "face twice": (Mesh(RAKED.vertices, np.vstack([RAKED.faces, RAKED.faces[:2]])), "Repeated faces were removed: 2."),
    "back face": (Mesh(RAKED.vertices, np.vstack([RAKED.faces, RAKED.faces[:2, ::-1]])), "Repeated faces"),
    "two-sided": (Mesh(RAKED.vertices, np.vstack([RAKED.faces, RAKED.faces[:, ::-1]])), "Repeated faces"),
    "seam": (with_one_face_split(RAKED), "Seams were closed"),
    "open deck": (open_deck(RAKED), "open from x = 0 to 40 m, above z = 4 m"),
    "open half": (port_half(RAKED), "mirrored about y = 0 m"),
    "closed half": (port_half(RAKED, lid=True), "mirrored about y = 0 m"),
    "all at once": (some_reversed(port_half(open_deck(RAKED))).moved(np.array([0, 70, 0])), "mirrored about y = 70 m"),
    "far away": (RAKED.moved(np.array([5000, -300, 80])), "moved by x = -5000, y = 300, z = -80 m"),
    "tank inside": (together(RAKED, box((10, 20), (-2, 2), (1, 3))), "A body of 80 m³"),
    "rudder stock": (together(RAKED, box((1, 2), (-0.1, 0.1), (1, 3))), "A body of 0.4 m³"),
}


@pytest.mark.parametrize("flaw", MENDED)
def test_a_flaw_is_repaired_and_the_user_is_told(flaw):
    mesh, words = MENDED[flaw]
    shape = shape_of(OBJ, obj(mesh))
    assert shape.mesh.volume == pytest.approx(RAKED_VOLUME, rel=2e-5)
    assert shape.mesh.bounds == pytest.approx(RAKED.bounds, abs=1e-4)
    assert words in told(shape)


@pytest.mark.parametrize(
    ("bodies", "volume"),
    [
        ([box((0, 40), (-5, -2), (0, 4)), changed(box((0, 40), (-5, -2), (0, 4)), np.diag([1, -1, 1]))], 960),
        ([box((0, 25), (-5, 5), (0, 4)), box((25, 40), (-5, 5), (0, 4))], 1600),
    ],
    ids=["apart, one inside out", "touching"],
)
def test_separate_bodies_all_count(bodies, volume):
    assert shape_of(STL, stl(together(*bodies))).mesh.volume == pytest.approx(volume)


@pytest.mark.parametrize(
    ("matrix", "words", "cure"),
    [
        (1000 * np.eye(3), 'Set "unit" to "mm"', {"unit": "mm"}),
        (np.eye(3) / 0.3048, 'Set "unit" to "ft"', {"unit": "ft"}),
        (np.eye(3) / 25, '"scale" to its ratio, about 25', {"scale": 25}),
        (np.diag([-1, -1, 1]), '"forward" to "-x"', {"forward": "-x"}),
        ([[0, 1, 0], [-1, 0, 0], [0, 0, 1]], "another axis", {"forward": "+y"}),
        ([[1, 0, 0], [0, 0, -1], [0, 1, 0]], 'which axis is "up"', {"up": "+y"}),
    ],
)
def test_a_hull_in_other_units_or_axes_is_refused_with_a_cure_that_works(matrix, words, cure):
    content = obj(changed(RAKED, matrix))
    assert words in refusal_of(OBJ, content)
    assert shape_of(OBJ | cure, content).mesh.vertices == pytest.approx(RAKED.vertices)


def test_a_hull_whose_bow_is_at_the_origin_is_refused_until_it_is_turned():
    swapped = POINTED.replace(b"v 30", b"v 10").replace(b"v 40", b"v -0").replace(b"v 0", b"v 40")
    assert "vessel.hull.forward: Bow and stern seem swapped" in refusal_of(OBJ, swapped)
    assert shape_of(OBJ | {"forward": "-x"}, swapped).deck == shape_of(OBJ, POINTED).deck
    assert shape_of(OBJ, POINTED).mesh.volume == pytest.approx(4 * (300 + 50))


def test_a_hull_with_overhangs_is_never_placed_by_guess():
    content = stl(box((-22, 21), (-5, 5), (0, 4)))
    assert "vessel.hull.origin_m: The geometry spans x = -22 to 21 m" in refusal_of(STL, content)
    assert "x = -12 to 31 m" in refusal_of(STL | {"origin_m": [10, 0, 0]}, content)
    assert shape_of(STL | {"origin_m": [20, 0, 0]}, content).mesh.bounds[:, 0].tolist() == [-2, 41]


TROUGH = [((0, 40), (-5, -4), (0, 4)), ((0, 40), (-4, 4), (0, 1)), ((0, 40), (4, 5), (0, 4))]


@pytest.mark.parametrize(
    ("mesh", "words"),
    [
        (without(RAKED, lambda x, y, z: z == 0), "hole under water at x = "),
        (without(RAKED, lambda x, y, z: y == 5), "hole under water"),
        (box((0, 40), (-5.2, 5.2), (0, 4)), "10.4 m under water, but the ship's breadth is 10 m"),
        (box((0, 40), (-4.8, 4.8), (0, 4)), "9.6 m wide"),
        (box((0, 40), (-5, 5), (0, 3.8)), "deck edge is at 3.8 m"),
        (box((0, 40), (-5, 5), (0, 5)), "Only the hull up to the deck is buoyant"),
        (box((0, 38), (-5, 5), (0, 4)), "the ship is 40 m long"),
        (together(box((0, 30), (-5, 5), (0, 4)), box((20, 40), (-4, 4), (0, 4))), "would count twice"),
        (together(*(box(*extents) for extents in TROUGH)), "is hollow"),
        (Mesh(RAKED.vertices, np.vstack([RAKED.faces, (1, 7, 10)])), "Three faces meet"),
        (Mesh(RAKED.vertices * [1, 1, np.nan], RAKED.faces), "not a finite number"),
    ],
)
def test_a_hull_that_would_give_wrong_buoyancy_is_refused(mesh, words):
    assert words in refusal_of(STL, stl(mesh))


def test_what_stands_on_the_deck_floats_the_ship_only_if_declared_tight_and_never_over_a_hold():
    content = stl(together(BOX, box((10, 30), (-4, 4), (4, 5))))
    assert "would count as buoyancy" in refusal_of(STL, content)
    assert shape_of(STL | {"weathertight_erections": True}, content).mesh.volume == pytest.approx(1760)
    assert "over an open hold" in refusal_of(STL | {"weathertight_erections": True, "holds": [HOLD]}, content)
    cut_off = shape_of(STL | {"top_z_m": 4, "holds": [HOLD]}, content)
    assert cut_off.mesh.volume == pytest.approx(1600)
    assert cut_off.flooding_points["Hold"].tolist() == [[10, -4, 5], [10, 4, 5], [30, -4, 5], [30, 4, 5]]


def test_a_given_deck_edge_replaces_the_hulls_own_but_cannot_add_freeboard():
    def with_edge(*points):
        return STL | {"deck_edge_m": list(points)}, stl(BOX)

    lower = shape_of(*with_edge([0, 5, 3.5], [40, 5, 4]))
    assert lower.deck_edge.tolist() == [[0, -5, 3.5], [40, -5, 4], [40, 5, 4], [0, 5, 3.5]]
    assert "above the hull" in refusal_of(*with_edge([0, 5, 3], [40, 5, 4.5]))
    assert "whole length" in refusal_of(*with_edge([0, 5, 4], [30, 5, 4]))
    assert "out to her side" in refusal_of(*with_edge([0, 4, 4], [40, 4, 4]))


@pytest.mark.parametrize(
    ("hull", "content", "words"),
    [
        (STL, None, 'vessel.hull.file = "hull.stl": The hull file was not found'),
        (STL, b"", "is empty"),
        (STL, stl(RAKED)[:-70], "cut short"),
        (STL, text_stl(RAKED)[:-20], "cut short"),
        (OBJ, b"v 0 0 0\nv 1 one 0", "Line 2 cannot be read"),
        (OBJ, b"v 0 0 0\nf 1 2 3", "names a vertex"),
        (OBJ, b"v 0 0 0", "has no surface"),
        (STL | {"file": "hull.ply"}, ply(RAKED)[:-9], "cut short"),
        (STL | {"file": "hull.gf"}, GHS[:90], "cut short"),
        (STL | {"file": "hull.gf"}, GHS.replace(b"\n1.\n", b"\n-1\n"), "counts -1 times"),
        (STL | {"file": "hull.igs"}, b"S", "Save the hull as one of these"),
        (STL | {"form": "offsets"}, stl(RAKED), 'the form is "mesh"'),
        (STL | {"sha256": "0" * 64}, stl(RAKED), hashlib.sha256(stl(RAKED)).hexdigest()),
        (STL | {"sha256": "abc"}, stl(RAKED), "64 hexadecimal digits"),
        (STL | {"forward": "+z"}, stl(RAKED), "the same axis"),
        (STL | {"fore_sheer_m": 1}, stl(RAKED), "only with these hull forms: box, barge"),
        ({"form": "box", "file": "hull.stl"}, stl(RAKED), "only with these hull forms: offsets, mesh"),
        ({"form": "box", "holds": [HOLD | {"coaming_top_z_m": 1}]}, None, "Measure it from the baseline"),
        ({"form": "box", "holds": [HOLD | {"y_m": [-6, 4]}]}, None, "reaches outside the hull"),
        ({"form": "box", "holds": [HOLD, HOLD | {"name": "Other"}]}, None, 'overlaps "Hold"'),
    ],
    ids=lambda given: given if isinstance(given, str) else "",
)
def test_a_bad_file_or_field_is_a_fault(hull, content, words):
    assert words in refusal_of(hull, content)


def test_a_hull_is_unknown_without_its_file_or_the_dimensions_to_check_it_by():
    assert shape_of({"form": "mesh"}) == Unknown(("vessel.hull.file",))
    assert shape_of(STL, stl(RAKED), depth_m=None) == Unknown(("vessel.depth_m",))


@settings(deadline=None, derandomize=True, max_examples=300)
@given(st.sampled_from([*FILES.items(), ("hull.gf", GHS)]), st.data())
def test_a_damaged_file_gives_a_hull_or_a_refusal(file, data):
    name, content = file
    for _damage in range(data.draw(st.integers(1, 3))):
        at = data.draw(st.integers(0, len(content)))
        put = data.draw(st.binary(max_size=4) | st.sampled_from([b"-", b"9", b"0", b"\n", b"e99", b" nan "]))
        content = content[:at] + put + content[at + data.draw(st.integers(0, 4)) :]
    try:
        assert shape_of({"form": "mesh", "file": name}, content).mesh.volume > 0
    except PlanError as error:
        assert all(fault.field.startswith("vessel.hull.") for fault in error.faults)
