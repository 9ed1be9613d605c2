import math

import pytest
from ezdxf.math import Matrix44

from rules_core.assess import assess
from rules_core.hull.geometry import HullError
from rules_core.plan import PlanError, parse_plan
from rules_core.plan.hull_files import read_geometry
from tests.lines_plans import (
    DEPTH,
    HALF_BREADTH,
    LENGTH,
    RADIUS,
    ROUND_BILGE_AREA,
    new,
    prism,
    round_bilge,
    saved,
    wigley_body_plan,
    wigley_section,
)

PRISM = pytest.approx(LENGTH * ROUND_BILGE_AREA, rel=1e-4)
# 4/9 L B D, less the 1/n² that straight lines between n + 1 stations cut off a parabola.
WIGLEY = 4 / 9 * LENGTH * 2 * HALF_BREADTH * DEPTH * (1 - 1 / 20**2)
UPRIGHT = Matrix44.ucs((0, 1, 0), (0, 0, 1), (1, 0, 0))


def read(document, unit=None, spacing=None, binary=False):
    return read_geometry("lines.dxf", saved(document, binary), unit, spacing)


def volume(*arguments, **options):
    a, b, c = read(*arguments, **options).mesh.triangles.transpose(1, 0, 2)
    return (a * (b[:, [1, 2, 0]] * c[:, [2, 0, 1]] - b[:, [2, 0, 1]] * c[:, [1, 2, 0]])).sum() / 6


def refusal(*arguments, **options):
    with pytest.raises(HullError) as caught:
        read(*arguments, **options)
    assert caught.value.message.zh != caught.value.message.en
    return caught.value.message.en


@pytest.mark.parametrize("form", ["bulge", "old polyline", "arc", "ellipse", "spline", "closed", "whole"])
def test_each_way_of_drawing_a_round_bilge(form):
    assert volume(prism(form=form)) == PRISM
    assert volume(prism(form=form, matrix=Matrix44.scale(-1000, 1000, 1000), units=4)) == PRISM
    document, space = new()
    for x in (0, 25, LENGTH):
        for entity in round_bilge(space, "0", form):
            entity.transform(UPRIGHT @ Matrix44.translate(x, 0, 0))
    assert volume(document) == PRISM


@pytest.mark.parametrize(
    ("layers", "spacing"),
    [
        (("ST0", "ST10"), 6),
        (("Station-0", "Station-10"), 6),
        (("STA_-1", "STA_9"), 6),
        (("0", "20"), 3),
        (("－0.5站", "９½站"), 6),
        (("FR0", "FR100"), 0.6),
        (("ST0~20",), 3),
        (("X0", "X60"), None),
        (("x_-1000mm", "x_59000mm"), None),
    ],
)
def test_names_of_stations(layers, spacing):
    assert volume(prism(layers), spacing=spacing) == PRISM


@pytest.mark.parametrize("binary", [False, True])
@pytest.mark.parametrize(
    ("version", "encoding"), [("R12", "gbk"), ("R2000", "gbk"), ("R2000", "cp1252"), ("R2018", "gbk")]
)
def test_versions_and_code_pages(version, encoding, binary):
    document = prism(("0站", "10站"), "old polyline", version=version)
    document.encoding = encoding
    assert volume(document, "m", 6, binary) == PRISM


@pytest.mark.parametrize("origin", [(0, 0), (84_000, -31_500)])
def test_a_body_plan_with_the_aft_body_on_the_left(origin):
    document = wigley_body_plan(origin=origin)
    document.modelspace().add_line((-9e4, 1000), (9e4, 1000), dxfattribs={"layer": "水线"})
    assert volume(document, spacing=3) == pytest.approx(WIGLEY, rel=1e-3)
    assert any("水线" in note.en for note in read(document, spacing=3).repairs)


def test_labelled_sections_among_a_grid():
    document = wigley_body_plan("{}", labelled=True, origin=(20_000, 5000), stations=range(2, 19, 2))
    space = document.modelspace()
    space.add_line((13_000, 6000), (27_000, 6000))
    space.add_line((21_000, 4500), (21_000, 9500))
    space.add_mtext("横剖线图 1:50").set_location((20_000, 11_000))
    areas = [4 / 3 * DEPTH * wigley_section(station)[-1][0] for station in range(2, 19, 2)]
    assert volume(document, spacing=3) == pytest.approx(6 * (sum(areas) - areas[0]), rel=1e-3)


def test_polylines_in_space_among_waterlines():
    document, space = new()
    for station in range(21):
        space.add_polyline3d([(3 * station, -y, z) for y, z in wigley_section(station)][::-1])
    space.add_polyline3d([(3 * station, *wigley_section(station)[10]) for station in range(21)])
    assert volume(document) == pytest.approx(WIGLEY * (1 - 1 / 40**2), rel=1e-6)


def test_a_box_is_joined_to_a_round_section_waterline_by_waterline():
    document = prism(["X0m"])
    document.modelspace().add_lwpolyline([(0, 0), (6, 0), (6, DEPTH)], dxfattribs={"layer": "X60m"})
    assert volume(document) == pytest.approx(LENGTH * (ROUND_BILGE_AREA + 12 * DEPTH) / 2, rel=1e-3)


def test_blocks_within_blocks_take_the_layer_they_are_placed_on():
    document, space = new(4)
    round_bilge(document.blocks.new("half"), "0", "arc")
    for mirror in (1, -1):
        whole = document.blocks.get("whole") or document.blocks.new("whole")
        whole.add_blockref("half", (0, 0), {"xscale": mirror})
    for layer in ("X0", "X60000"):
        space.add_blockref("whole", (0, 0), {"layer": layer, "xscale": 1000, "yscale": 1000})
    assert volume(document) == PRISM


def test_drawn_datum_lines_place_the_hull_and_frozen_layers_are_left_out():
    document = prism(("X0m", "X60m", "X90m"), matrix=Matrix44.translate(100, 50, 0))
    document.layers.add("X90m").freeze()
    assert 'Layer "X0m", LWPOLYLINE' in refusal(document) and "centreline is not evident" in refusal(document)
    document.modelspace().add_line((100, 40), (100, 60), dxfattribs={"layer": "中心线"})
    document.modelspace().add_line((90, 50.5), (110, 50.5), dxfattribs={"layer": "Base line"})
    assert read(document).mesh.bounds.ravel() == pytest.approx([0, -6, -0.5, 60, 6, 3.5])


def test_padded_lines_are_read():
    padded = saved(prism()).replace(b"\n", b"  \r\n")
    assert read_geometry("lines.dxf", padded).mesh.volume == PRISM


def test_units_are_stated_or_asked_for():
    assert "$INSUNITS" in refusal(prism(units=0))
    assert "$INSUNITS" in refusal(prism(form="arc", version="R12"))
    assert "which is no hull" in refusal(prism(units=4))
    assert volume(prism(units=4), "m") == PRISM
    assert "states mm" in read(prism(units=4), "m").repairs[0].en


@pytest.mark.parametrize(
    ("layers", "spacing", "cause"),
    [
        (("ST0", "ST10"), None, "station_spacing_m"),
        (("X0", "X60"), 6, "Remove this"),
        (("ST0", "FR100"), 6, "count in different ways"),
        (("ST0", "ST9_5"), 6, "not clear as a station"),
        (("X-10", "X-70"), None, "minus sign or a hyphen"),
        (("LINES",), 6, "No station is named"),
    ],
)
def test_doubtful_stations_are_refused_by_layer_and_entity(layers, spacing, cause):
    message = refusal(prism(layers), spacing=spacing)
    assert cause in message and "LWPOLYLINE" in message and any(f'Layer "{layer}"' in message for layer in layers)


@pytest.mark.parametrize(
    ("layer", "points", "cause"),
    [
        ("X60m", [(6, 4.05), (6, 5)], "gap or a branch 6.000 m from the centreline, at a height of 4.050 m"),
        ("X60m", [(0, 0), (-5, 0), (-5, 4)], "differs on the two sides"),
        ("X60", [(0, 0), (5, 0), (5, 4)], "Another section is also at"),
        ("X70m", [(0, 0), (5, 0)], "no height"),
    ],
)
def test_doubtful_curves_are_refused(layer, points, cause):
    document = prism()
    document.modelspace().add_lwpolyline(points, dxfattribs={"layer": layer})
    assert cause in refusal(document)


def test_doubtful_labels_are_refused():
    document = wigley_body_plan(labelled=True, stations=(2, 10, 11))
    stray = document.modelspace().add_text("7", height=40).set_placement((5970, 4000))
    assert "is as near to SPLINE" in refusal(document, spacing=3)
    stray.set_placement((6010, 4000))
    assert "label the same curve" in refusal(document, spacing=3)


def test_a_section_slightly_out_of_its_plane_is_not_dropped_in_silence():
    document, space = new()
    for x, slip in (0, 0), (30, 0.01), (60, 0):
        space.add_polyline3d([(x, 0, 0), (x, 6, 0), (x + slip, 6, 4)])
    assert "0.01 m out of a plane" in refusal(document)


@pytest.mark.parametrize(
    ("name", "content", "cause"),
    [
        ("a.dwg", b"AC1032", "Save As"),
        ("a.dxf", b"AC1032\0\0", "Save As"),
        ("a.dxf", saved(prism())[:-900], "cut short"),
    ],
    ids=["dwg", "renamed", "cut"],
)
def test_other_files(name, content, cause):
    with pytest.raises(HullError, match=cause):
        read_geometry(name, content)


def test_a_plan_floats_at_the_closed_form_draught():
    mass = LENGTH * (2 * HALF_BREADTH * 2 - 2 * RADIUS**2 * (1 - math.pi / 4))
    vessel = {"length_m": LENGTH, "breadth_m": 12, "depth_m": DEPTH, "hull": {"form": "offsets", "file": "a.dxf"}}
    vessel["lightship"] = [{"name": "Hull", "mass_t": mass, "x_m": [0, LENGTH], "vcg_m": 2}]
    plan = {"format": 1, "kind": "inland_heavy_cargo", "vessel": vessel, "conditions": [{"name": "Light"}]}
    result = assess(parse_plan(plan, lambda *_name: saved(prism())), quick=True)
    assert next(row.value for row in result.quantities if row.id == "draught") == pytest.approx(2, abs=2e-4)
    with pytest.raises(PlanError, match=r"vessel\.hull\.unit: The drawing does not state"):
        parse_plan(plan, lambda *_name: saved(prism(units=0)))
