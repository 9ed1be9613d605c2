"""The ends, the machinery space, the half hold and the single side. The pontoon is that of test_scantlings."""

import pytest
from pytest import approx

from tests.plans import Outcome
from tests.rules_core.assess.test_scantlings import HEAD, changed, checks_of, example, truss
from tests.structures import halves, member, plate

AFT, FORE = {"to_frame": 12}, {"from_frame": 116}


@pytest.fixture(scope="module")
def light_ends():
    plates = [
        plate("Bow deck", "deck", (0, 4), (6, 4), 3.5, **FORE),
        plate("Stern", "bottom", (0, 0), (5, 0), 4, **AFT),
    ]
    bars = [member(f"Bow {on}", on, "FB60x6", at_m=halves(0.5, 1.5), **FORE) for on in ("Bottom", "Deck")]
    transom = {"name": "Transom", "frames": [128], "thickness_mm": 5.5, "tank_sides": 0}
    transom |= {"stiffener": "L125x80x8", "stiffener_spacing_m": 0.5}
    floors = [member("Peak floors", "Bottom", "T200x8/100x10", every=4, **FORE)]
    return checks_of(changed(plates=plates, longitudinals=bars, bulkheads=[transom], web_frames=floors))


@pytest.mark.parametrize(
    ("id", "name", "required", "status"),
    [
        ("deck.plating.thickness", "Bow deck", 4, "fail"),  # 0.9 × 0.85 × 0.83 × (3.89 + 0.038 × 64) = 4.01.
        ("bottom.plating.thickness", "Stern", 5, "fail"),  # As amidships: 0.85 (0.055 × 64 + 1.9 + 0.3) = 4.86.
        ("bottom.longitudinal.modulus", "Bow Bottom", 0.8 * 6.56 * 0.5 * 3.75 * 4, "fail"),
        ("deck.longitudinal.modulus", "Bow Deck", 0.8 * 7.2 * 1.2 * 0.5 * 0.5 * 4, "pass"),
        ("cross_bulkhead.plating.thickness", "Transom", 6, "fail"),  # 4.86 + 1.
        ("cross_bulkhead.stiffener.modulus", "Transom", 0.97 * 6.6 * 0.5 * 2.5 * 16, "fail"),  # As a tank's.
        ("bottom.web_frame.modulus", "Peak floors", (7.1 - 2.88 + 0.896) * 2 * 3.75 * 16, "fail"),  # Pillar to side.
    ],
)
def test_the_ends_are_held_to_chapter_2(light_ends, id, name, required, status):
    assert (light_ends[id, name].limit, light_ends[id, name].status) == (approx(required), status)


def test_a_machinery_space_needs_closer_floors_and_a_stringer():
    plan = changed(frames=[member("Frames", "Side", "L100x63x8", every=1)])
    del plan["vessel"]["structure"]["longitudinals"][1]
    plan["vessel"]["girder"]["machinery_space_x_m"] = [0, 8]
    found = checks_of(plan)
    spacing, stringer = found["bottom.layout.machinery_spacing", None], found["side.layout.unsupported", None]
    assert [(each.value, each.limit, each.status) for each in (spacing, stringer)] == [
        (2, 1.25, "fail"),
        (4, 2, "fail"),
    ]


def test_a_large_hatch_ships_floors_beyond_her_hold():
    """Five keelsons cross the 12 m between the inner sides, and no compartment is 1.1 times as long."""
    found, load = checks_of(example("large-hatch")), 1.5 * (3.8 + 0.75) * 144
    assert found["bottom.web_frame.modulus", "Floors"].limit == approx(1.8 * load)
    assert found["bottom.web_frame.modulus", "Engine room floors"].limit == approx(1.3 * 0.6 * load)


def half_hold(height=2.5, edge=4.5, has_inner_side=True):
    """The cargo deck runs from side to side between the end bulkheads, on crossed trusses at y = 0 and 2 m."""
    plan, hold = changed(trusses=[truss([0, 2], from_frame=16, to_frame=112)]), {"from_frame": 16, "to_frame": 112}
    structure = plan["vessel"]["structure"]
    structure["plates"][2:] = [
        plate("Deck", "deck", (edge, 4), (6, 4)),
        plate("Deck aft", "deck", (0, 4), (edge, 4), to_frame=16),
        plate("Deck forward", "deck", (0, 4), (edge, 4), from_frame=112),
        plate("Cargo deck", "platform", (0, height), (6, height), **hold),
    ]
    structure["longitudinals"].append(member("Cargo deck", "Cargo deck", "FB100x10", at_m=halves(0.5, 5.5), **hold))
    structure["girders"].append(member("Cargo deck", "Cargo deck", "T500x10/200x15", at_m=[0, 2, 4], **hold))
    structure["web_frames"].append(member("Cargo deck", "Cargo deck", "T500x10/200x15", every=4, **hold))
    structure["bulkheads"][0]["frames"] = [16, 112]
    structure["bulkheads"].append(
        structure["bulkheads"][0] | {"name": "Under", "frames": [40, 64, 88], "z_m": [0, height]}
    )
    if has_inner_side:
        structure["plates"].append(plate("Inner side", "inner_side", (edge, height), (edge, 4), tank_sides=0, **hold))
        structure["longitudinals"].append(member("Inner side", "Inner side", "FB100x10", at_m=[3, 3.5], **hold))
        structure["web_frames"].append(member("Inner side", "Inner side", "T500x10/200x15", every=4, **hold))
    plan["cargo"][0] |= {"z_m": [height + 0.5, height + 4.5], "lashings": []}
    plan["cargo"][0]["support"]["deck_z_m"] = height
    return plan


@pytest.fixture(scope="module")
def sunk():
    return checks_of(half_hold())


@pytest.mark.parametrize(
    ("id", "name", "required"),
    [
        ("platform.plating.thickness", "Cargo deck", 8.5),  # 6.3 × 0.5 √7.1875 = 8.44.
        ("platform.longitudinal.modulus", "Cargo deck", 7.2 * 0.5 * HEAD * 4),
        ("platform.web_frame.modulus", "Cargo deck", 5.7 * 2 * HEAD * 4),  # From truss to truss.
        ("deck.plating.thickness", "Deck", 9),  # 1.1 √64 = 8.8.
        ("inner_side.plating.thickness", "Inner side", 7.5),  # 0.85 × 8.8 = 7.48.
        ("inner_side.longitudinal.modulus", "Inner side", 0.85 * 4.63 * 0.5 * 3.75 * 4),
        ("truss.layout.bulkhead_spacing", None, 3 * 2.5),
    ],
)
def test_a_half_hold_is_held_to_chapter_7(sunk, id, name, required):
    assert sunk[id, name].limit == approx(required)


def test_a_half_holds_pillars_carry_its_cargo_deck(sunk):
    assert sunk["truss.pillar.load", "Pillars"].value == approx(9.81 * (HEAD + 3) / 2 * 2 * 3)
    assert [key for key, check in sunk.items() if check.status == "needs_input"] == [("structure.own_approval", None)]


def test_a_recess_may_be_too_deep_or_too_wide_for_a_half_hold():
    found = checks_of(half_hold(height=1.5, edge=5, has_inner_side=False))
    assert [found[id, None].status for id in ("platform.layout.recess", "deck.layout.breadth")] == ["fail", "fail"]


def test_a_half_hold_ship_is_left_to_the_reviewer():
    assert Outcome(half_hold()).status("scope.stowage") == "needs_input"


def single_side(*, box):
    """A 48 × 9 m hatch, with 23 light transverses under the 1.5 m of deck beside it."""
    plan, hold = changed(), {"from_frame": 16, "to_frame": 112}
    vessel, structure = plan["vessel"], plan["vessel"]["structure"]
    vessel["type"], plan["cargo"], structure["pillars"] = "large_hatch", [], []
    vessel["girder"]["hold_structure"] = "double_bottom_torsion_box" if box else "single_hull"
    structure["plates"][2:] = [
        plate("Deck", "deck", (4.5, 4), (6, 4)),
        plate("Deck aft", "deck", (0, 4), (4.5, 4), to_frame=16),
        plate("Deck forward", "deck", (0, 4), (4.5, 4), from_frame=112),
    ]
    structure["web_frames"][1]["profile"] = "T200x8/80x8"
    structure["web_frames"].append(member("Cantilevers", "Deck", "T300x8/100x10", every=4, **hold))
    structure["bulkheads"][0]["frames"] = [16, 112]
    if box:
        structure["plates"].append(plate("Box floor", "platform", (4.5, 3.25), (6, 3.25), 5, **hold))
        structure["plates"].append(plate("Box side", "inner_side", (4.5, 3.25), (4.5, 4), **hold))
        structure["longitudinals"].append(member("Box floor", "Box floor", "FB60x6", at_m=[5, 5.5], **hold))
    return checks_of(plan)


def test_a_cantilever_carries_its_share_of_the_deck_and_the_covers():
    found, share = single_side(box=False), 48 * (9 * 0.25 + 1.5 * 0.5) / 24
    beam = found["deck.web_frame.modulus", "Cantilevers"]
    assert beam.limit == approx(5.5 * 0.5 * 2 * 1.5**2 + 28.5 * 1.5 * share)
    assert found["deck.web_frame.web_area", "Cantilevers"].limit >= 0.7 * share
    assert found["side.web_frame.modulus", "Side"].status == "fail"


def test_a_torsion_box_is_held_to_section_8_9():
    found = single_side(box=True)
    sizes = [found[f"platform.layout.{id}", None] for id in ("height", "breadth")]
    assert [(each.value, each.limit, each.status) for each in sizes] == [(750, 1000, "fail"), (1500, 1200, "pass")]
    assert (
        found["platform.plating.thickness", "Box floor"].limit == 5
    )  # As the side: 0.85 (0.05 × 64 + 1.95 + 1) = 5.23.
    assert found["platform.longitudinal.modulus", "Box floor"].status == "fail"
