"""Chapter 14's standard wave, against the closed forms for a box.

The pontoon is 64 × 12 × 4 m. With 1,000 t more she floats at 2.3 m, so that no wave lifts her bottom or wets her deck.
Across her, a wave of amplitude a and wave number k sin χ has the mean a sin(q)/q, with q = 6 k sin χ.
"""

import math

import numpy as np
import pytest
from pytest import approx

from rules_core.hull.oblique import CosineWave, Strips
from rules_core.hull.sections import Bonjean
from rules_core.plan.editions import under
from rules_core.rules.inland_hull import standard_wave
from tests.girders import built_pontoon
from tests.helpers import example
from tests.plans import Outcome

WAVES = {"A": (2.5, 30), "B": (1.5, 15), "C": (0.5, 5)}


def across(length):
    return 2 * math.pi / length * math.sqrt(1 - (length / 64) ** 2)


def laden(zone, edition="2012"):
    plan = built_pontoon(edition=edition)
    plan["route"]["zone"] = zone
    plan["vessel"]["lightship"][0]["mass_t"] += 1000
    return plan


@pytest.mark.parametrize("zone", WAVES)
def test_a_box_bends_as_under_the_mean_rise_across_her(zone):
    """Under a cos(2πx/L), the greatest moment is ρgBaL²/2π², and the greatest shear force ρgBaL/2π."""
    height, length = WAVES[zone]
    q = 6 * across(length)
    load = 9.81 * 12 * height / 2 * abs(math.sin(q) / q)
    outcome = Outcome(laden(zone))
    assert (outcome["girder.standard_wave_height"], outcome["girder.standard_wave_length"]) == (height, length)
    assert outcome["girder.standard_wave_heading"] == approx(math.acos(length / 64))
    for sense in "hogging", "sagging":
        assert outcome[f"girder.standard_wave_{sense}"] == approx(load * 64**2 / (2 * math.pi**2), rel=0.005)
    assert outcome["girder.standard_wave_shear"] == approx(load * 64 / (2 * math.pi), rel=0.005)
    still, poised = (outcome.value("girder.design_sagging", case=case) for case in ("harbour", "standard_wave"))
    assert poised - still == approx(outcome["girder.standard_wave_sagging"])


def test_a_ship_no_longer_than_the_wave_meets_it_head_on():
    assert [standard_wave.heading.plain(length, 30) for length in (25, 30, 60)] == approx([0, 0, math.pi / 3])


@pytest.mark.parametrize("axis", [-2, 1])
def test_the_torque_on_a_box(axis):
    """The rise that is odd in y is a sin(2πx/L) sin ky. The torque amidships is L/π times the moment's amplitude."""
    levels, stations = np.linspace(0, 4, 5), (np.arange(200) + 0.5) * 0.32
    strips = Strips(Bonjean(stations, levels, np.tile(12 * levels, (200, 1))), 0.32)
    wave, k = CosineWave(0.1, 30, math.acos(30 / 64), 32), across(30)
    buoyancy = 2 * (math.sin(6 * k) / k**2 - 6 * math.cos(6 * k) / k)
    sides = 2 * math.sin(6 * k) * 2 * (1 - axis)  # The difference in head acts on the 2 m draught, 1 m up.
    torque = strips.torque(strips.immersion(wave, 64 * 12 * 2, 32), axis)
    assert abs(torque[100]) == approx(0.05 * (buoyancy + sides) * 64 / math.pi, rel=0.002)
    assert torque[[0, -1]] == approx(0, abs=1e-9)


def test_it_can_only_advise_and_2016_has_none():
    plan = laden("A")
    for plate in plan["vessel"]["girder"]["sections"][0]["plates"]:
        plate["thickness_mm"] = 4
    assert Outcome(plan).status("girder.standard_wave") == "advisory"
    assert Outcome(laden("A")).status("girder.standard_wave") == "pass"
    assert not Outcome(laden("A", "2016")).has("girder.standard_wave")


def test_at_her_design_draught_the_torque_is_near_the_rules_formula():
    """2.2.5.4 is offered in place of this very calculation, so the two must be alike."""
    plan = under(example("large-hatch"), "2012")
    plan["route"]["zone"], plan["conditions"] = "A", plan["conditions"][:1]
    plan["vessel"]["lightship"][0]["mass_t"] += 2800
    outcome = Outcome(plan)
    assert outcome["draught"] == approx(3.6, abs=0.2)
    assert outcome["girder.standard_wave_torque"] == approx(outcome["girder.wave_torque"], rel=0.15)
