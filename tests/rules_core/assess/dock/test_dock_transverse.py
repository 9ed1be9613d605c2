"""The strip amidships, 2 m long, worked by hand.

The ship loads it with P = 3924 × (0.041667 + 0.031209) = 285.97 kN, and the dock with G = 117.72 kN. Of the half
section's 23 m of plating, 1 m is on the centreline, and its centre lies 90/23 m out.
The flanges are 9/6 = 1.5 m wide: I = 2 × 150 + 200 × 4/12 = 366.67 cm²·m², W = 36,667 cm³, S = 200 cm²·m.
"""

import pytest
from pytest import approx

from tests.docks import bulkheads, plates, small_dock, stiffened
from tests.plans import Outcome

OWN_MOMENT = 58.86 * 90 / 23
ONE_TANK = [{"name": "All", "x_m": [0, 40], "y_m": [0, 6], "z_m": [0, 5]}]


def stresses(plan, stage="lifted"):
    outcome = Outcome(plan)
    return [outcome.value(f"dock.transverse_{kind}_stress", case=stage) for kind in ("bending", "shear")]


def test_a_normal_lift():
    # The bottom takes 412.02 kN and the ballast 98.1 kN, so each wall plate lifts by R = 22.44 kN.
    moment = (412.02 - 98.1) / 2 * 3 + 22.44 * (4.5 + 6) - OWN_MOMENT
    shear = 285.97 / 2 + 58.86 / 23
    assert stresses(small_dock()) == approx([moment / 36.667, shear * 200 / 3666.7], rel=1e-3)


def test_the_blocks_emerging():
    # The bottom takes 706.32 kN, the deck 176.58 kN and the ballast 215.82 kN: R is the same.
    moment = (706.32 - 215.82) / 2 * 3 - 176.58 / 2 * 2.25 + 22.44 * 10.5 - OWN_MOMENT
    assert stresses(small_dock(), "blocks_emerging")[0] == approx(moment / 36.667, rel=1e-3)


def test_openings_thin_the_bulkhead():
    # Half its depth is open: I = 300 + 100 × 4/12, S = 175, t = 5.
    plan = small_dock(bulkheads=[bulkheads(range(0, 41, 2)) | {"opening_height_m": 1}], tanks=ONE_TANK)
    assert stresses(plan)[1] == approx(145.54 * 175 / (333.33 * 5), rel=1e-3)


def test_frames_thicken_both_flanges():
    plan = small_dock()
    for plate in plates(plan)[:2]:
        plate |= {"frame_profile": "FB100x10", "frame_spacing_m": 0.5}
    # 2 mm more: I = 360 + 66.67.
    assert stresses(plan)[0] == approx(stresses(small_dock())[0] * 366.67 / 426.67, rel=1e-4)


def test_a_thin_strake_governs_where_it_lies():
    plan = small_dock()
    plates(plan)[0]["to_m"] = [1, 0]
    plates(plan).append(plates(plan)[0] | {"name": "Thin", "from_m": [1, 0], "to_m": [6, 0], "thickness_mm": 4})
    outcome = Outcome(plan)
    check = outcome.check("dock.transverse_bending", case="lifted")
    moment, modulus = (outcome.result.steps[step] for step in outcome.result.steps[check.value_step].inputs)
    # A = 150, 60 and 200 cm²: z = 1.2195 m, and I = 866.67 − 609.76 = 256.91 cm²·m².
    assert "y = 1.00" in moment.note.en and modulus.value == approx(25_691 / 1.2195, rel=1e-4)


@pytest.mark.parametrize("kind", ["bending", "shear"])
def test_bulkheads_too_far_apart_fail(kind):
    plan = small_dock(bulkheads=[bulkheads([0, 20, 40]) | {"thickness_mm": 5}], shortest_ship_m=20, tanks=ONE_TANK)
    plan["dock"]["web_frame_spacing_m"] = None
    check = Outcome(plan).check(f"dock.transverse_{kind}", case="lifted")
    assert (check.status, check.limit) == ("fail", {"bending": 141, "shear": 95}[kind])


def test_a_deck_framed_lengthwise_buckles_early_across_the_dock():
    # 8.5 mm net between longitudinals 0.5 m apart and webs 2 m apart: 18.62 × 2.89 × (1 + 1/16)².
    assert Outcome(stiffened(small_dock())).check("dock.transverse_buckling", case="lifted").limit == approx(60.7485)
    # Bare, it spans 2 m along the dock and more across: 18.62 × 0.180625 × 4.
    check = Outcome(small_dock()).check("dock.transverse_buckling", case="blocks_emerging")
    assert (check.status, check.limit) == ("advisory", approx(13.453, abs=0.001))


def test_a_pontoon_without_its_end_bulkhead_is_not_checked():
    plan = small_dock(bulkheads=[bulkheads([2, 20, 40])], tanks=ONE_TANK)
    check = Outcome(plan).check("dock.transverse_shear", case="lifted")
    assert (check.status, check.missing) == ("needs_input", ["dock.bulkheads"])
