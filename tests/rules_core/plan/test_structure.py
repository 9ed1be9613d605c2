"""The structure's rows, what they expand to, and their faults."""

import math

import pytest

from rules_core.plan import PlanError, parse_plan
from rules_core.plan.profiles import bar_of
from rules_core.plan.structure_layout import layout_of
from rules_core.plan.structure_members import fields_of, members_of
from tests.structures import framed_pontoon, member, plate


def layout(plan):
    return layout_of(parse_plan(plan).vessel)


def sizes(plan, kind, role):
    found = [each for each in members_of(layout(plan)) if each.kind == kind]
    return {(each.across, each.spacing, each.span) for each in found if getattr(each.surface, "role", None) == role}


def test_a_longitudinal_spans_between_web_frames_and_gives_way_to_a_girder():
    places = (0.5, 1, 1.5, 2.5, 3, 3.5, 4.5, 5, 5.5)
    assert sizes(framed_pontoon(), "longitudinal", "deck") == {((y, y), 0.5, 2) for y in places}


def test_a_girder_spans_between_pillars_or_else_between_bulkheads():
    assert sizes(framed_pontoon(), "girder", "deck") == {((0, 0), 2, 2), ((2, 2), 2, 2), ((4, 4), 2, 16)}


def test_a_web_frame_spans_between_pillars_and_plating():
    plan = framed_pontoon()
    inner = {size for size in sizes(plan, "web_frame", "bottom") if size[1] == 2}  # Those at the ends carry half.
    assert inner == {((0, 6), 2, 4)}
    assert ((0, 4), 2, 4) in sizes(plan, "web_frame", "side")
    assert ((1, 1), 0.5, 4) in sizes(plan, "stiffener", None)


def test_frames_stand_between_web_frames_and_span_between_girders():
    plan = framed_pontoon(longitudinals=[], frames=[member("Beams", "Deck", "L75x50x6", every=1)])
    assert sizes(plan, "frame", "deck") == {((0, 6), 0.5, 2)}
    assert [[rib.is_primary for rib in frame.ribs] for frame in layout(plan).frames[3:5]] == [[False], [True] * 3]
    deck = next(field for field in fields_of(layout(plan)) if field.strake.surface.role == "deck")
    assert (deck.breadth, deck.length, deck.is_framed_lengthwise) == (2, 0.5, False)


def test_a_bulkhead_takes_the_place_of_web_frames_and_pillars():
    found = layout(framed_pontoon())
    assert (found.frames[48].x, found.frames[48].ribs) == (24, [])
    assert len(found.struts) == 2 * (33 - 4)


def test_a_later_row_replaces_an_earlier_one():
    plan = framed_pontoon()
    plan["vessel"]["structure"]["plates"].append(
        plate("Insert", "deck", (1, 4), (3, 4), 20, from_frame=50, to_frame=78)
    )
    stretches = layout(plan).stretches
    assert [stretch.x for stretch in stretches] == [(0, 25), (25, 39), (39, 64)]
    deck = sorted((each.across, each.thickness) for each in stretches[1].strakes if each.surface.role == "deck")
    assert deck == [((0, 1), 10), ((1, 3), 20), ((3, 6), 10)]


@pytest.mark.parametrize(("diagonals", "count"), [("crossed", 8), ("single", 4)])
def test_a_truss_has_diagonals_in_each_bay(diagonals, count):
    truss = {"name": "T", "y_m": [0], "section": "L90x90x8", "every": 8, "from_frame": 48, "to_frame": 80}
    struts = layout(framed_pontoon(trusses=[truss | {"diagonals": diagonals}])).struts
    assert [strut.length for strut in struts if strut.kind == diagonals] == pytest.approx([4 * math.sqrt(2)] * count)


def test_what_a_row_lacks_is_asked_for_by_name():
    plan = framed_pontoon()
    del plan["vessel"]["structure"]["girders"][1]["profile"], plan["vessel"]["frame_spacing_m"]
    del plan["vessel"]["structure"]["bulkheads"][0]["stiffener_spacing_m"]
    assert layout(plan).fields == (
        "vessel.frame_spacing_m",
        "vessel.structure.girders[1].profile",
        "vessel.structure.bulkheads[0].stiffener_spacing_m",
    )


@pytest.mark.parametrize(
    ("rows", "change", "field", "words"),
    [
        ("plates", {"to_m": [5, 0]}, "plates", "The bottom has no plating from 5 to 6 m"),
        ("plates", {"to_frame": 100}, "plates", "between x = 50 and 64 m"),
        ("plates", {"to_m": [6, 0.5]}, "plates[0].to_m", "level or upright"),
        ("plates", {"to_m": [7, 0]}, "plates[0].to_m", "outside the hull"),
        ("plates", {"role": "side"}, "plates[0].role", "does not lie this way"),
        ("plates", {"role": "deck"}, "plates[0].from_m", "the deck at z = 4 m"),
        ("plates", {"opening_m": 4}, "plates[0].opening_m", "at most 60%"),
        ("longitudinals", {"on": "Botom"}, "longitudinals[0].on", 'Did you mean "Bottom"'),
        ("longitudinals", {"at_m": [6.5]}, "longitudinals[0].at_m", "no plating"),
        ("longitudinals", {"from_frame": 20, "to_frame": 10}, "longitudinals[0].to_frame", "forward of"),
        ("girders", {"profile": "I500"}, "girders[0].profile", "no profile"),
        ("bulkheads", {"frames": [300]}, "bulkheads[0].frames", "from 0 to 128"),
        ("pillars", {"section": "168"}, "pillars[0].section", "no section"),
        ("pillars", {"y_m": [1], "every": 3}, "pillars[0].y_m", "At frame 3, y = 1 m"),
    ],
)
def test_a_fault_names_its_field(rows, change, field, words):
    plan = framed_pontoon()
    plan["vessel"]["structure"][rows][0].update(change)
    with pytest.raises(PlanError) as refusal:
        parse_plan(plan)
    messages = [fault.message.en for fault in refusal.value.faults if fault.field == f"vessel.structure.{field}"]
    assert any(words in message for message in messages)


def test_a_plate_that_meets_no_other_is_refused():
    plan = framed_pontoon()
    plan["vessel"]["structure"]["plates"].append(plate("Adrift", "bulkhead", (3, 1), (3, 3)))
    with pytest.raises(PlanError, match="meets no other"):
        parse_plan(plan)


@pytest.mark.parametrize(
    ("designation", "area", "radius"),
    [
        ("O108x4", 13.1, 3.68),  # The tube of the digest of 2.11.3.3.
        ("2L75x75x8", 23.01, 2.28),  # Table 2.11.5.12(1), whose angles have fillets.
        ("L100x100x10", 19.26, 1.96),  # Table 2.11.5.12(2).
        ("S100x10", 36, math.sqrt((100**4 - 80**4) / 12 / 3600) / 10),
        ("H200x200x8x12", 62.08, math.sqrt((2 * 12 * 200**3 + 176 * 8**3) / 12 / 6208) / 10),
    ],
)
def test_the_sections_of_pillars(designation, area, radius):
    bar = bar_of(designation)
    assert (bar.area, bar.radius) == pytest.approx((area, radius), rel=0.015)
