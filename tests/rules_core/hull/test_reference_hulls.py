"""Hulls and values from outside the project, each within the tolerance that comes with it."""

import numpy as np
import pytest

from rules_core.hull.flotation import float_at_heels
from rules_core.hull.immersion import immerse_level, waterline
from rules_core.hull.mesh import clipped
from tests.hulls import reference, shape_of

UP = np.array([0.0, 0, 1])


def table(path):
    rows = np.genfromtxt(reference(path), delimiter=",", names=True)
    return {name: rows[name].tolist() for name in rows.dtype.names}


def hull(path, length, breadth, depth, draught, content=None):
    described = {"form": "offsets" if path.endswith(".csv") else "mesh", "file": path}
    size = {"length_m": length, "breadth_m": breadth, "depth_m": depth, "design_draught_m": draught}
    return shape_of(described, content or reference(path).read_bytes(), **size)


def afloat_at(mesh, draught):
    """Displaced volume and KM."""
    under = immerse_level(mesh, np.array([draught]))
    return under.volume[0], under.centre[0, 2] + under.spread[0, 1, 1] / under.volume[0]


@pytest.fixture
def dtmb():
    return hull("dtmb5415/hull.stl", 142, 19.06, 10.98, 6.15).mesh


def test_dtmb_5415_hydrostatics(dtmb):
    expected = table("dtmb5415/hydrostatics.csv")
    volume, km = afloat_at(dtmb, 6.15)
    wetted = np.linalg.norm(clipped(dtmb, UP, 6.15, lid=False).area_vectors, axis=1).sum()
    assert volume == pytest.approx(expected["volume_m3"], rel=0.01)
    assert wetted == pytest.approx(expected["wetted_area_m2"], rel=0.01)
    assert km - 7.555 == pytest.approx(expected["gmt_m"], abs=0.03)


def test_dtmb_5415_righting_arms_and_trim(dtmb):
    expected = table("dtmb5415/gz.csv")
    published, level = (
        float_at_heels(dtmb, 8635 / 1.025, np.array([lcg, 0, 7.555]), np.radians(expected["heel_deg"]))
        for lcg in (71.67, 70.255)
    )
    assert published.righting_arm == pytest.approx(expected["gz_m"], abs=0.04)
    assert level.righting_arm == pytest.approx(expected["gz_m"], abs=0.04)
    assert np.degrees(level.trim) == pytest.approx(expected["trim_deg"], abs=0.05)


def test_series_60_form_coefficients():
    mesh, expected = hull("series60/offsets_m.csv", 130, 20, 12, 8).mesh, table("series60/expected.csv")
    ahead = np.array([1.0, 0, 0])
    whole, aft, slice_end = (afloat_at(clipped(mesh, ahead, x), 8)[0] for x in (131, 65, 66))
    midship_area = slice_end - aft
    found = whole / (130 * 20 * 8), *(np.array([whole / 130, (whole - aft) / 65, aft / 65]) / midship_area)
    assert found == pytest.approx([expected[name] for name in ("cb", "cp", "cp_forebody", "cp_afterbody")], abs=0.006)


def test_fpso_hydrostatics():
    mesh = hull("fpso/hull.stl", 200, 44, 20, 12).mesh.moved(np.array([-100, 0, -12]))
    expected, under = table("fpso/hydrostatics.csv"), immerse_level(mesh, np.zeros(1))
    volume, area, lcf = under.volume[0], under.area[0], under.area_centre[0, 0]
    from_weight = volume * (under.centre[0, 2] - table("fpso/loading.csv")["zg_m"])
    assert volume == pytest.approx(expected["volume_m3"], rel=0.005)
    assert area == pytest.approx(expected["waterplane_area_m2"], rel=0.005)
    assert under.centre[0] == pytest.approx([expected["xb_m"], 0, expected["zb_m"]], abs=0.05)
    assert -area * lcf == pytest.approx(expected["c35_over_rho_g_m3"], rel=0.005)
    assert under.spread[0, 1, 1] + from_weight == pytest.approx(expected["c44_over_rho_g_m4"], rel=0.005)
    assert under.spread[0, 0, 0] + area * lcf**2 + from_weight == pytest.approx(
        expected["c55_over_rho_g_m4"], rel=0.005
    )


def test_wigley_volume():
    mesh = hull("wigley3/offsets_m.csv", 3, 0.3, 0.25, 0.1875).mesh
    assert afloat_at(mesh, 0.1875)[0] == pytest.approx(table("wigley3/loading.csv")["volume_m3"], rel=0.005)


def test_the_ghs_file():
    shape = hull("ghs-hull/hull_30fr.gf", 100, 20, 10, 6)
    assert shape.mesh.bounds == pytest.approx(np.array([[0, -10, 0], [100, 10, 14.29]]), abs=0.01)
    assert shape.deck_edge[shape.deck_edge[:, 0] < 60, 2] == pytest.approx(10, abs=0.01)
    assert shape.mesh.volume == pytest.approx(14_658, rel=0.02)


def test_one_hull_as_mesh_and_as_offsets(dtmb):
    rows = ["x,z,y"]
    for x in np.linspace(dtmb.bounds[0, 0] + 0.1, dtmb.bounds[1, 0] - 0.1, 61):
        starts, ends = np.split(waterline(dtmb, np.array([1.0, 0, 0]), x)[:, 1:], 2)
        sloping = starts[:, 1] != ends[:, 1]
        (y0, z0), (y1, z1) = starts[sloping].T, ends[sloping].T
        low, high = np.minimum(z0, z1), np.maximum(z0, z1)
        for z in low.min() + (high.max() - low.min()) * np.linspace(0.001, 0.99999, 31) ** 1.5:
            rows.append(
                f"{x},{z},{np.max(y0 + (y1 - y0) * (z - z0) / (z1 - z0), where=(low <= z) & (z <= high), initial=0)}"
            )
    lofted = hull("offsets.csv", 142, 19.06, 10.98, 6.15, "\n".join(rows).encode()).mesh
    assert afloat_at(lofted, 6.15) == pytest.approx(afloat_at(dtmb, 6.15), rel=0.01)
    as_mesh, as_offsets = (
        float_at_heels(mesh, 8635 / 1.025, np.array([70.255, 0, 7.555]), np.radians(np.arange(0, 61, 5))).righting_arm
        for mesh in (dtmb, lofted)
    )
    assert as_offsets == pytest.approx(as_mesh, abs=0.01 * as_mesh.max())
