import pytest

from rules_core.plan import PlanError, parse_plan
from rules_core.plan.profiles import profile_of
from tests.girders import built_pontoon, plate

SECTION = "vessel.girder.sections[0]"


def faults(plan):
    with pytest.raises(PlanError) as refusal:
        parse_plan(plan)
    return [fault.field for fault in refusal.value.faults]


@pytest.mark.parametrize(
    ("designation", "web", "flange"),
    [
        ("FB100x8", (100, 8), (0, 0)),
        ("l 100×63×7", (93, 7), (63, 7)),
        ("T300x8/120x10", (300, 8), (120, 10)),
        # 184 / 9.2 - 2 = 18 mm of bulb, 9 + 184 / 6.7 - 2 = 34.46 mm wide.
        ("HP184x9", (166, 9), (34.463, 18)),
    ],
)
def test_a_designation_gives_the_dimensions(designation, web, flange):
    profile = profile_of(designation)
    assert (*profile.web, *profile.flange) == pytest.approx((*web, *flange), abs=1e-3)


@pytest.mark.parametrize(
    "designation", ["100x8", "L100x7", "FB8x100", "FB0.1x0.008", "HP20x4", "T300x8/120x0", "FB#x#"]
)
def test_what_is_no_profile(designation):
    assert profile_of(designation) is None


@pytest.mark.parametrize(
    ("added", "field"),
    [
        (plate("Doubled", "deck", (5, 4), (2, 4)), "from_m"),
        (plate("Starboard", "bulkhead", (-3, 0), (3, 4)), "from_m[0]"),
        (plate("Outside", "bulkhead", (3, 0), (3, 5)), "to_m"),
        (plate("Dot", "bulkhead", (3, 1), (3, 1)), "to_m"),
        (plate("Bar", "girder", (3.2, 0), (3.2, 0.1)), "role"),
        (plate("Metres", "bulkhead", (3, 0), (3, 4), thickness=0.01), "thickness_mm"),
        (plate("Steel", "bulkhead", (3, 0), (3, 4), yield_mpa=300), "yield_mpa"),
        (plate("Long", "bulkhead", (3, 0), (3, 4), longitudinals=[{"at_m": [5]}]), "longitudinals[0].at_m"),
        (plate("Twice", "bulkhead", (3, 0), (3, 4), longitudinals=[{"at_m": [1, 1]}]), "longitudinals[0].at_m"),
        (plate("Odd", "bulkhead", (3, 0), (3, 4), longitudinals=[{"profile": "I200"}]), "longitudinals[0].profile"),
    ],
    ids=lambda given: given["name"] if isinstance(given, dict) else "",
)
def test_a_plate_that_would_overstate_the_section_is_refused(added, field):
    plan = built_pontoon()
    plan["vessel"]["girder"]["sections"][0]["plates"].append(added)
    assert faults(plan) == [f"{SECTION}.plates[3].{field}"]


@pytest.mark.parametrize(
    ("properties", "field"),
    [
        ({"inertia_m4": 100}, "inertia_m4"),
        ({"neutral_axis_m": 4}, "neutral_axis_m"),
        ({"inertia_m4": 1, "first_moment_m3": 0.14}, "first_moment_m3"),
        ({"coaming_top_m": 1}, "coaming_top_m"),
    ],
)
def test_impossible_properties_are_refused(properties, field):
    plan = built_pontoon(sections=[{"name": "Given", "properties": properties}])
    assert faults(plan) == [f"{SECTION}.properties.{field}"]


def test_a_distribution_must_span_the_length():
    assert faults(built_pontoon(wave_moment_factors=[[0.4, 1], [0.6, 1]])) == ["vessel.girder.wave_moment_factors"]
