"""Motions against results from outside the project, within the tolerances that come with them."""

import numpy as np
import pytest

from rules_core.hull.mesh import Mesh
from rules_core.plan.hull_files import read_geometry
from rules_core.seakeeping.operators import HEAVE, PITCH, ROLL, RigidBody, respond
from rules_core.seakeeping.panels import panel_size, panelled
from rules_core.seakeeping.radiation import solve
from tests.hulls import reference, shape_of

pytestmark = pytest.mark.slow


def table(path):
    return np.genfromtxt(reference(path), delimiter=",", skip_header=1)


@pytest.fixture(scope="module")
def fpso():
    """At the product's own panel size. Returns a function of the periods, and WAMIT's periods and motions."""
    mesh = read_geometry("hull.stl", reference("fpso/hull.stl").read_bytes(), None, None).mesh
    volume, _draught, *gravity, roll, pitch, yaw, _g = table("fpso/loading.csv")
    gravity = np.array(gravity)
    inertia = np.diag([roll**2, pitch**2, yaw**2]) - gravity @ gravity * np.eye(3) + np.outer(gravity, gravity)
    rows = table("fpso/rao.csv").reshape(7, -1, 14)[:, ::-1]
    rows = rows[:, rows[0, :, 1] >= 8]
    periods = rows[0, :, 1]
    found = solve(panelled([mesh], panel_size(mesh)), 2 * np.pi / periods, rows[:, 0, 0])

    def motions(wanted):
        body = RigidBody(mesh, 1, volume, gravity, volume * inertia)
        return respond(found, body, 0, 2 * np.pi / wanted)[0].at(np.zeros(3)).motions

    return motions, periods, rows[..., 2::2] * np.exp(1j * np.radians(rows[..., 3::2]))


def test_the_fpso_matches_wamit_in_amplitude_and_phase(fpso):
    motions, periods, wamit = fpso
    # The distance in the complex plane bounds the error in both amplitude and phase.
    errors = np.abs(motions(periods) - wamit) / np.abs(wamit).max(axis=1, keepdims=True).clip(1e-6)
    errors[:, (periods > 12) & (periods < 15.5), ROLL] = 0
    assert len(periods) == 17
    assert errors.max() < 0.05


def test_the_fpso_rolls_most_at_its_natural_period(fpso):
    motions, _periods, _wamit = fpso
    periods = np.arange(15.5, 12, -0.01)
    assert periods[np.abs(motions(periods)[3, :, ROLL]).argmax()] == pytest.approx(13.5, abs=0.1)


def test_the_wigley_hull_matches_the_towing_tank_at_zero_speed():
    size = {"length_m": 3, "breadth_m": 0.3, "depth_m": 0.25, "design_draught_m": 0.1875}
    content = reference("wigley3/offsets_m.csv").read_bytes()
    hull = shape_of({"form": "offsets", "file": "offsets_m.csv", "forward": "+x"}, content, **size).mesh
    mesh = Mesh(hull.vertices - [1.5, 0, 0.1875], hull.faces)
    runs = table("wigley3/rao_measured.csv")
    _froude, ratios, _wave, heave, heave_phase, pitch, pitch_phase = runs[runs[:, 0] == 0].T
    frequencies = np.sqrt(2 * np.pi * 9.81 / (3 * ratios))
    panels = panelled([mesh], 1.5 * panel_size(mesh))
    found = solve(panels, np.unique(frequencies), np.array([180.0]))
    body = RigidBody(mesh, 1, 0.078, np.array([0, 0, 0.17 - 0.1875]), 0.078 * np.diag([0.1, 0.75, 0.75]) ** 2)
    motions = respond(found, body, 0, frequencies)[0].motions[0]
    assert panels.volume == pytest.approx(0.078, rel=0.02)
    for ours, sizes, phases, kept in (
        (motions[:, HEAVE], heave, heave_phase, ratios > 0),
        (motions[:, PITCH] * 3 / (2 * np.pi), pitch, pitch_phase, ratios != 0.5),
    ):
        assert np.abs(ours[kept]) == pytest.approx(sizes[kept], abs=0.12)
        lead = np.angle(ours / np.exp(1j * np.radians(phases)), deg=True)
        assert np.abs(lead[kept & (sizes > 0.2)]).max() < 20
