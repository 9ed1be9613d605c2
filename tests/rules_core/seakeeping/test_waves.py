"""Panels, operators and extremes against closed forms and symmetries."""

import math
from dataclasses import replace

import numpy as np
import pytest

from rules_core.hull.shapes import barge
from rules_core.seakeeping.climate import fitted
from rules_core.seakeeping.operators import HEAVE, PITCH, ROLL, Operators, RigidBody, respond
from rules_core.seakeeping.panels import Panels, area_vectors, panelled
from rules_core.seakeeping.radiation import solve
from rules_core.seakeeping.seas import FREQUENCIES, STEPS, Seas, extremes, spectrum
from tests.hulls import box

# 40 x 10 m at a draught of 2.5 m. The rakes take wedges of 80 and 83.3 m³ from the box.
BARGE = barge(40, 10, 4, aft=(8, 2), fore=(8, 3)).mesh.moved(np.array([-20, 0, -2.5]))
VOLUME = 1000 - 80 - (120 - 10 * 0.5 * (0.5 * 8 / 3) / 2)
HEADINGS = np.array([0.0, 45, 90, 180, 270, 315])
OMEGAS = np.array([0.15, 0.7, 0.9, 1.1, 1.3, 1.5])


def afloat(shift):
    shift = np.array(shift, dtype=float)
    body = RigidBody(BARGE.moved(shift), 1, VOLUME, np.array([-0.56, 0, 1]) + shift, VOLUME * np.diag([16, 100, 100]))
    return solve(panelled([BARGE], 2.5).moved(shift), OMEGAS, HEADINGS), body


@pytest.fixture(scope="module")
def centred():
    return afloat([0, 0, 0])


@pytest.fixture(scope="module")
def shifted():
    """Off the centreplane she is solved whole, with no use of symmetry."""
    return afloat([7, 3, 0])


def test_panels_on_a_box_are_exact():
    panels = panelled([box((-20, 20), (-5, 5), (-2.5, 1))], 2)
    assert panels.volume == pytest.approx(1000, rel=1e-4)
    assert np.linalg.norm(area_vectors(panels.hull), axis=1).sum() == pytest.approx(400 + 250, rel=1e-4)
    assert (area_vectors(panels.lid)[:, 2] < 0).all()


def test_only_a_symmetric_body_is_halved():
    sponsons = [box((0, 8), y, (-1, 1)) for y in ((6, 9), (-9, -6))]
    both = panelled([BARGE, *sponsons], 2)
    assert both.volume == pytest.approx(VOLUME + 48, rel=0.005)
    assert 2 * len(both.port_half().hull) == len(both.hull)
    assert panelled([BARGE, sponsons[0]], 2).port_half() is None


def test_in_long_waves_she_follows_the_surface(centred):
    motions = respond(*centred, 0, OMEGAS)[0].motions[:, 0]
    slope = 0.15**2 / 9.81
    assert motions[:, HEAVE] == pytest.approx(1, abs=0.02)
    # The surface is cos(ωt - ky), which rises to port a quarter of a period after the crest has passed.
    assert motions[2, ROLL] == pytest.approx(-1j * slope, abs=0.03 * slope)
    assert motions[0, PITCH] == pytest.approx(1j * slope, abs=0.03 * slope)


@pytest.mark.parametrize("solved", ["centred", "shifted"])
def test_mirrored_headings_give_mirrored_motions(solved, request):
    sizes = np.abs(respond(*request.getfixturevalue(solved), 0.05, OMEGAS)[0].motions)
    assert sizes[[1, 2], 2, ROLL].min() > 0.01
    assert sizes[[1, 2]] == pytest.approx(sizes[[5, 4]], abs=1e-5)


def about_the_barge(solved, shift):
    """Her motions, with their phases taken from the wave at her own middle."""
    travel = shift[0] * np.cos(np.radians(HEADINGS)) + shift[1] * np.sin(np.radians(HEADINGS))
    return respond(*solved, 0.05, OMEGAS)[0].motions * np.exp(1j * np.outer(travel, OMEGAS**2 / 9.81))[..., None]


def test_moving_the_origin_changes_nothing(shifted):
    elsewhere = [-30, -12, 0]
    assert about_the_barge(afloat(elsewhere), elsewhere) == pytest.approx(about_the_barge(shifted, [7, 3]), abs=1e-6)


def test_one_half_gives_the_motions_of_the_whole(centred, shifted):
    # Capytaine splits a warped panel by one diagonal, which is the other one on the mirror image that it makes.
    assert about_the_barge(centred, [0, 0]) == pytest.approx(about_the_barge(shifted, [7, 3]), abs=1e-4)


def test_viscous_damping_sets_the_resonant_roll(centred):
    found, body = centred
    moment = np.zeros_like(found.excitation)
    moment[..., ROLL] = 1
    dry = replace(found, added_mass=0 * found.added_mass, damping=0 * found.damping, excitation=moment)
    natural = math.sqrt(body.stiffness[ROLL, ROLL] / (16 * VOLUME))
    operators, period = respond(dry, body, 0.05, np.array([natural]))
    assert period == pytest.approx(2 * math.pi / natural)
    assert abs(operators.motions[0, 0, ROLL]) * body.stiffness[ROLL, ROLL] == pytest.approx(1 / (2 * 0.05))


def test_the_lid_removes_the_first_irregular_frequency():
    # The water inside a 20 x 10 x 5 m box sloshes at ω² = g k / tanh(k d), with k = π √(1/L² + 1/B²).
    k = math.pi * math.hypot(1 / 20, 1 / 10)
    around = math.sqrt(9.81 * k / math.tanh(5 * k)) * np.linspace(0.97, 1.03, 7)
    panels = panelled([box((-10, 10), (-5, 5), (-5, 1))], 1.6)

    def roughness(these):
        added = solve(these, around, np.zeros(1)).added_mass[:, HEAVE, HEAVE]
        return np.abs(np.diff(added, 2)).max() / added.mean()

    assert roughness(panels) < 0.002 < 0.02 < roughness(Panels(panels.hull, panels.lid[:0]))


def operators_of(mode, amplitudes, headings=(90.0,)):
    motions = np.zeros((len(headings), len(FREQUENCIES), 6), dtype=complex)
    motions[..., mode] = amplitudes
    return Operators(FREQUENCIES, np.array(headings), np.zeros(3), motions)


def sea(height, period, count=1, spreading=None):
    return Seas(np.full(count, height), np.full((count, 1), period), 1.0, spreading, 10800)


def test_the_pierson_moskowitz_spectrum():
    peak = 2 * np.pi / 10
    expected = 5 / 16 * 4**2 * peak**4 / FREQUENCIES**5 * np.exp(-1.25 * (peak / FREQUENCIES) ** 4)
    assert spectrum(np.array(4.0), np.array(10.0), 1) == pytest.approx(expected, rel=1e-3)


def test_a_jonswap_sea_has_its_height_and_its_known_zero_crossing_period():
    energy = spectrum(np.array(4.0), np.array(10.0), 3.3) * STEPS
    assert 4 * math.sqrt(energy.sum()) == pytest.approx(4)
    assert 2 * np.pi * math.sqrt(energy.sum() / (energy @ FREQUENCIES**2)) == pytest.approx(7.77, rel=0.01)


def test_the_most_probable_extreme_follows_rayleigh():
    # σ = Hs/4 for each unit of the operator, and Tz = 0.7104 Tp.
    expected = 0.01 * math.sqrt(2 * math.log(10800 / 7.104))
    assert extremes(operators_of(PITCH, 0.01), sea(4, 10)).pitch.item() == pytest.approx(expected, rel=1e-3)


def test_a_slow_roll_of_ten_degrees_gives_g_sin_theta_along_the_deck():
    unit = extremes(operators_of(ROLL, 1), sea(2, 30)).roll.item()
    found = extremes(operators_of(ROLL, math.radians(10) / unit), sea(2, 30))
    assert math.degrees(found.roll.item()) == pytest.approx(10)
    assert found.across.item() == pytest.approx(1.7035, abs=0.001)


@pytest.mark.parametrize(("mode", "angle", "acceleration"), [(ROLL, "roll", "across"), (PITCH, "pitch", "along")])
def test_above_the_axis_inertia_adds_to_gravity(mode, angle, acceleration):
    narrow = operators_of(mode, 0.01 * (np.abs(FREQUENCIES - 0.6) < 0.005))
    found = extremes(narrow.at(np.array([0, 0, 20.0])), sea(4, 10))
    assert getattr(found, acceleration) / getattr(found, angle) == pytest.approx(9.81 + 0.6**2 * 20, rel=0.005)


def test_short_crests_spread_the_energy():
    headings = np.arange(0, 360, 15.0)
    rolling = operators_of(ROLL, 0.01 * np.sin(np.radians(headings))[:, None], headings)
    long, short = (extremes(rolling, sea(4, 10, 24, spreading)).roll[:, 0] for spreading in (None, 2))
    # With cos² spreading, the mean of sin² is 1/4 about a following sea and 3/4 about a beam sea.
    assert short[[0, 6]] / long[6] == pytest.approx([0.5, math.sqrt(0.75)])


def test_an_extreme_is_no_less_than_the_table_shows():
    # One sea state in 500 lies above 9 m, far out from the others.
    fit = fitted(np.array([1.0, 1.2, 1.4, 1.6, 1.8, 2, 9, 10]), np.array([600.0, 300, 70, 20, 5, 2, 1, 2]))
    assert fit.once_in(500.1) >= 9


def test_a_weibull_table_gives_back_its_own_parameters():
    bounds = np.arange(1.0, 15)
    counts = np.diff(-np.exp(-((np.arange(15) / 2) ** 1.5)))
    fit = fitted(np.tile(bounds, 2), np.concatenate([0.3 * counts, 0.7 * counts]))
    assert (fit.scale, fit.shape) == pytest.approx((2, 1.5), rel=0.01)
    assert fitted(bounds[:3], counts[:3]) is None
