"""Cribbing, deck and fasteners under given motions: 0.3 g across, 0.1 g along and 0.1 g of heave on 1,200 t."""

import math

import numpy as np
import pytest

from rules_core.structure.bed import Bed
from tests.plans import Outcome
from tests.semis import STOPPER, blocks, curve, given, lighter

INERTIA = 2 * (20 * 4**2 + 40 * 0.5**3 / 12)
MOMENT = 1200 * 0.3 * 3.7
PEAK = 30 + math.hypot(3, MOMENT * 4.25 / INERTIA)


def changed(**fields):
    plan = lighter()
    plan["cargo"][0] |= fields
    return plan


def laid(*rows, **fields):
    return changed(cribbing=lighter()["cargo"][0]["cribbing"] | {"blocks": list(rows)} | fields)


def test_the_layout_gives_area_inertias_and_pressures():
    found = Outcome(lighter())
    across, along = (
        [found.value(f"cribbing.{id}", subject=f"Load/{way}") for id in ("area", "centre", "inertia")]
        for way in ("transverse", "longitudinal")
    )
    assert (across, along) == (pytest.approx([40, 0, INERTIA]), pytest.approx([40, 50, 40**3 / 12]))
    assert found.value("cribbing.pressure", case="port") == pytest.approx(PEAK)
    assert found.value("cribbing.pressure", case="aft") == pytest.approx(
        30 + math.hypot(3, MOMENT / 3 * 20 / (40**3 / 12))
    )
    assert found.check("cribbing.pressure").value == pytest.approx(PEAK * 9.81 / 1000)
    assert curve(found, "cribbing.map")["p_t"] == pytest.approx([PEAK * 9.81 / 1000] * 2, abs=1e-6)


def test_wind_and_angular_acceleration_enter_as_in_appendix_2():
    plan = lighter()
    plan["motions"]["transverse"] |= {
        "angular_acceleration_deg_s2": 5,
        "wind_angle_deg": 2,
        "mean_wind_angle_deg": 1,
        "wind_force_t": 146.41,
    }
    heel = [1200 * 3.7 * math.sin(math.radians(angle)) for angle in (1, 2)]
    swing, unit = MOMENT + 1200 * 9 * math.radians(5) / 9.81, 4.25 / INERTIA
    expected = 30 + unit * (heel[0] + 400) + math.hypot(3, unit * swing, unit * (heel[1] - heel[0] + 46.41 * 4))
    assert Outcome(plan).value("cribbing.pressure", case="port") == pytest.approx(expected)


def test_a_corner_takes_the_eccentricity_of_both_directions():
    found = Outcome(changed(cog_m=[53, 1, 12]))
    corner = PEAK + 1200 * (1 * 4.25 / INERTIA + 3 * 20 / (40**3 / 12))
    assert found["cribbing.greatest_pressure"] == pytest.approx(corner * 9.81 / 1000)


def test_herringbone_has_half_the_permitted_pressure():
    row = blocks("Strips", 50, -4, 40, 0.15, count=2, step_y_m=8)
    found = [Outcome(laid(row, pattern=pattern)).check("cribbing.pressure") for pattern in ("parallel", "herringbone")]
    assert [(check.limit, check.status) for check in found] == [(2, "pass"), (1, "fail")]


def test_height_advises_and_clearance_fails():
    found = Outcome(laid(blocks("Bed", 50, 0, 40, 10), height_m=0.14, protrusion_m=0.07))
    assert (found.status("cribbing.height"), found.status("cribbing.clearance")) == ("advisory", "fail")


def test_a_bed_that_cannot_pull():
    corners = np.array([[(0, -3), (10, -3), (10, 3), (0, 3)]], dtype=float)
    # A load 1 m from the edge bears on a triangle 3 m wide: p = 2 N / (3 × 10).
    assert Bed(corners).settled(np.array([5, 2.0]), corners[0]) == pytest.approx([0, 0, 2 / 30, 2 / 30], rel=0.01)
    assert Bed(corners).settled(np.array([5, 3.1]), corners[0]) is None


def test_a_turned_block_has_the_inertia_of_its_turned_axes():
    found = Outcome(laid(blocks("Slant", 50, 0, 12, 1, angle_deg=30)))
    assert found.value("cribbing.inertia", subject="Load/transverse") == pytest.approx(144 * 0.25 + 1 * 0.75)


def test_lifted_cribbing_is_calculated_without_tension():
    found = Outcome(laid(blocks("Bed", 50, 0, 40, 3)))
    assert found.check("cribbing.lifted").value == pytest.approx(9.81e-3 * 2400 / (40 * 3 * (1.5 - 1.11)), rel=0.02)


def test_steel_and_overhang_take_friction_away():
    assert Outcome(lighter())["seafastening.friction_coefficient"] == 0.2
    assert Outcome(changed(bearing="steel"))["seafastening.friction_coefficient"] == 0
    assert Outcome(changed(y_m=[-5, 12], overhang_m=0))["seafastening.friction_coefficient"] == 0.1


def stoppers(x=35, count=4, **more):
    return {"name": "Port", "side": "port", "x_m": x, "y_m": 5, "count": count, "step_x_m": 10, **STOPPER, **more}


def test_a_stopper_and_its_weld_by_hand():
    found = Outcome(changed(stoppers=[stoppers()]))
    # The least force, 14.75% of 1,200 t, governs over 360 t less 216 t of friction.
    load = 177 * 9.81 / 4 * 1000
    shear, bending = 1.5 * load / (800 * 25), load * 400 / (25 * 800**2 / 6)
    along, normal = load / (2 * 10 * 800), load * 400 / (2 * 10 * 800**2 / 6) / math.sqrt(2)
    expected = {
        "fastener.shear": (shear, 0.58 * 355),
        "fastener.equivalent": (math.sqrt(bending**2 + 3 * shear**2), 0.88 * 355),
        "weld.shear": (math.hypot(along, normal), 0.55 * 400),
        "weld.equivalent": (math.sqrt(normal**2 + 3 * (along**2 + normal**2)), 0.9 * 400),
    }
    for id, pair in expected.items():
        assert (found.check(id).value, found.check(id).limit) == pytest.approx(pair, rel=1e-4)
    assert [found.status("seafastening.sliding", case=side) for side in ("port", "starboard")] == ["pass", "fail"]


def test_stoppers_share_by_the_lever_rule_and_cannot_all_stand_at_one_end():
    uneven = Outcome(changed(stoppers=[stoppers(48, 2)]))
    assert uneven["fastener.load"] == pytest.approx(0.8 * 177 * 9.81)
    aft = Outcome(changed(stoppers=[stoppers(35, 2)]))
    assert (aft.status("seafastening.sliding", case="port"), aft.status("weld.shear")) == ("fail", "needs_input")


def test_a_standard_fastener_needs_its_certificate():
    found = Outcome(changed(stoppers=[stoppers(swl_kn=400)]))
    assert (found.status("fastener.working_load"), found.status("fastener.certificate")) == ("fail", "needs_input")


def test_a_connection_that_is_not_calculated_is_pointed_out():
    found = Outcome(changed(stoppers=[stoppers(welded=False)]))
    assert (found.status("fastener.connection"), found.has("weld.shear")) == ("advisory", False)


def test_braces_hold_down_a_cargo_that_would_tip():
    plan = laid(blocks("Bed", 50, 0, 40, 2))
    assert Outcome(plan).status("seafastening.overturning", case="port") == "fail"
    brace = {"name": "Tie", "cargo_point_m": [40, -5, 12], "deck_point_m": [40, -8, 8], "count": 2, "step_x_m": 20}
    plan["cargo"][0]["braces"] = [
        brace | {"area_cm2": 100, "yield_mpa": 235, "weld_throat_mm": 8, "weld_length_mm": 1500}
    ]
    found = Outcome(plan)
    assert [found.status("seafastening.overturning", case=side) for side in ("port", "starboard")] == ["pass", "fail"]
    # Each pulls 0.6 across and 0.8 down, 3.7 m above and 6 m inboard of the port edge.
    tension = 9.81 * (177 / 2 / 0.6 + (MOMENT - 1200 * 0.9 * 1) / 2 / (0.6 * 3.7 + 0.8 * 6))
    assert found["fastener.load"] == pytest.approx(tension)
    assert [found["fastener.equivalent"], found["weld.shear"]] == pytest.approx([tension / 10, tension / 12])


def with_deck(plan, permitted, **more):
    plan["vessel"]["deck"] = {"permitted_load_t_m2": permitted, "panel_length_m": 2.5, "panel_breadth_m": 2, **more}
    return plan


def test_the_deck_load_is_that_of_the_heaviest_panel():
    assert Outcome(with_deck(lighter(), 20, permitted_load_is_static=True))["deck.load"] == pytest.approx(30 / 4)
    found = Outcome(with_deck(lighter(), 20))
    assert found["deck.load"] == pytest.approx((30 + math.hypot(3, MOMENT * 4 / INERTIA)) / 4, rel=1e-3)
    assert (found.status("deck.load"), found.has("direct.deck_shear")) == ("pass", False)


def test_an_overloaded_deck_fails_unless_a_direct_calculation_is_offered():
    plan = with_deck(lighter(), 5)
    assert Outcome(plan).status("deck.load") == "fail"
    plan["attachments"] = [{"name": "Deck", "contents": ["direct_calculation"], "file": "deck.pdf"}]
    found = Outcome(plan)
    check = found.check("direct.deck_equivalent")
    assert (found.status("deck.load"), check.status, check.attachment) == ("advisory", "needs_input", "Deck")


def test_the_direct_calculation_of_a_long_evenly_loaded_deck_is_that_of_a_beam():
    plan = laid(blocks("Bed", 50, 0, 100, 20))
    plan["cargo"][0] |= {"x_m": [0, 100], "y_m": [-10, 10], "mass_t": 3000}
    plan["motions"] |= {"transverse": given(0, 0, 0, 0), "longitudinal": given(0, 0, 0, 0)}
    frames = {"web_height_mm": 1000, "web_thickness_mm": 12, "flange_width_mm": 300, "flange_thickness_mm": 20}
    structure = {
        "plate_thickness_mm": 12,
        "longitudinals": {"web_height_mm": 200, "web_thickness_mm": 12, "spacing_m": 0.5},
        "web_frames": frames | {"spacing_m": 2},
        "longitudinal_bulkheads_y_m": [],
        "transverse_bulkheads_x_m": [],
        "bulkhead_thickness_mm": 12,
        "yield_mpa": 235,
        "girder_stress_mpa": 50,
    }
    found = Outcome(with_deck(plan, 1, structure=structure))
    # Each transverse spans 20 m with 2 m of plating, under 1.5 t/m². Heights are from the underside of its flange.
    areas, heights = np.array([6000, 12000, 24000]), np.array([10, 520, 1026])
    axis = areas @ heights / areas.sum()
    inertia = areas @ (heights - axis) ** 2 + 12 * 1000**3 / 12
    line = 1.5 * 9.81 * 2
    beam = {"equivalent": line * 20000**2 / 8 * axis / inertia, "shear": line * 9750 / 12000}
    for id, stress in beam.items():
        # Near its ends, a beam on an elastic bed overshoots by up to exp(-3π/4) / √2, which is 6.7%.
        assert 1 <= found.value(f"direct.deck_{id}", subject="transverses") / stress < 1.067
    assert [found.check(f"direct.deck_{id}").limit for id in ("shear", "equivalent")] == pytest.approx([94, 206.8])
    assert (found.status("deck.load"), found.status("direct.deck_equivalent")) == ("advisory", "pass")
    plan["cargo"][0]["mass_t"] = 4000
    assert Outcome(plan).status("direct.deck_equivalent") == "fail"
