"""The envelope is held against the ordinary assessment of plans that are written out here."""

import random

import pytest
from pytest import approx

from reports.drawings.envelope import envelope_charts
from reports.margins import envelope_text, height_table
from rules_core.assess import assess
from rules_core.design.margins.bearing import borne
from rules_core.design.margins.berth import berth_for
from rules_core.design.margins.envelope import envelope
from rules_core.design.margins.questions import Consignment, EnvelopeTerms
from rules_core.design.margins.suitability import suitability
from rules_core.design.margins.trials import Trials
from rules_core.plan import PlanError, parse_plan
from tests.helpers import example
from tests.plans import case, pontoon
from tests.studies import CONSIGNMENT

AFLOAT = "flotation.", "stability."
BALLAST = {"Ballast aft P": 1, "Ballast aft S": 0.9}


def vessel_of(data):
    return parse_plan({"format": 1, "kind": "inland_heavy_cargo", "vessel": data}).vessel


def unmet(vessel, placing, zone, rapids, mass, height, ids=AFLOAT, ballast=()):
    """The checks that are not met by the cargo that the envelope says it assumes."""
    x, z, half = placing.x_m, placing.deck_z_m, placing.length_m / 2
    outline = {"x_m": [x - half, x + half], "y_m": [-2, 2]}
    support = {"type": "strip_base", "deck_z_m": z, "mass_t": 0, **outline}
    cargo = {"name": "Block", "mass_t": mass, "z_m": [z, z + 2 * height], "cog_m": [x, 0, z + height], **outline}
    used = [tank["name"] for tank in vessel["tanks"] if tank["use"] != "ballast"]
    conditions = [
        {"name": phase, "phase": phase, "tank_fill": dict.fromkeys(used, fill) | dict(ballast)}
        for phase, fill in (("departure", 1), ("arrival", 0.1))
    ]
    plan = pontoon() | {"vessel": vessel, "route": {"zone": zone, "rapids": rapids}, "conditions": conditions}
    checks = assess(parse_plan(plan | {"cargo": [cargo | {"support": support}]}), quick=True, checks_only=True).checks
    barring = [c for c in checks if c.status in ("fail", "needs_input") or c.id == "flotation.design_draught"]
    return {c.id for c in barring if c.id.startswith(ids) and c.status != "pass"} - {"girder.combined_stress"}


@pytest.fixture(scope="module")
def ship():
    return case("transformer")["vessel"]


@pytest.fixture(scope="module")
def found(ship):
    """With a slack tank, a list and a trim, so that nothing is symmetric."""
    return envelope(vessel_of(ship), EnvelopeTerms(length_m=14, ballast=BALLAST, hull_girder=False))


@pytest.mark.parametrize("index", range(9))
@pytest.mark.slow
def test_plans_on_the_edge_pass_and_those_just_outside_fail(ship, found, index):
    route, draw = found.routes[index], random.Random(index)

    def breaches(mass, height):
        return unmet(ship, found.placing, route.zone, route.rapids, mass, height, ballast=BALLAST)

    limited = [point for point in route.edge if point.limit]
    point, between = draw.choice(limited), draw.uniform(limited[0].mass_t, limited[-1].mass_t)
    assert breaches(between, route.height_at(between)) == set()
    assert breaches(between, 1.03 * route.height_at(between) + 0.1)
    assert point.limit.id in breaches(point.mass_t, 1.03 * point.centre_height_m + 0.1)
    last = route.edge[-1]
    assert breaches(last.mass_t, last.centre_height_m) == set()
    assert route.heavier.id in breaches(1.01 * last.mass_t, 0.5)


def test_a_pontoon_takes_what_her_design_draught_displaces_less_herself():
    vessel = vessel_of(pontoon()["vessel"])
    berth = berth_for(vessel, EnvelopeTerms())
    assert (berth.deadweight, berth.placing.x_m, berth.placing.length_m) == approx((64 * 12 * 3 - 468, 32, 16))

    def answer(mass):
        light = CONSIGNMENT | {"mass_t": mass, "centre_height_m": 0.5, "height_m": 1, "zone": "C", "hull_girder": False}
        return suitability(vessel, Consignment(**light))

    assert (answer(1835).answer, answer(1835).governing.id) == ("yes", "flotation.design_draught")
    assert (answer(1837).answer, answer(1837).limits[0].id) == ("no", "flotation.design_draught")


def test_the_hull_girder_bounds_a_short_heavy_cargo():
    data = example("two-items")["vessel"]
    berth = berth_for(vessel_of(data), EnvelopeTerms(length_m=4))
    bears = borne(Trials(berth, "A", None))
    assert bears.heaviest < 0.95 * berth.deadweight
    assert unmet(data, berth.placing, "A", None, bears.heaviest, 1, ("girder.",)) == set()
    assert bears.heavier.id in unmet(data, berth.placing, "A", None, 1.01 * bears.heaviest, 1, ("girder.",))


@pytest.mark.parametrize("field", ["design_draught_m", "lightship", "hull", "type", "windage", "openings"])
def test_missing_data_gives_no_envelope(field):
    data = pontoon()["vessel"]
    del data[field]
    lacking = envelope(vessel_of(data), EnvelopeTerms(hull_girder=False))
    assert not any(route.edge for route in lacking.routes)
    assert f"vessel.{field}" in lacking.missing
    assert envelope_charts(lacking, "en") == []


def test_an_undescribed_hull_girder_is_not_passed_over():
    lacking = envelope(vessel_of(pontoon()["vessel"]))
    assert not any(route.edge for route in lacking.routes)
    assert "vessel.girder.sections" in lacking.missing
    assert suitability(vessel_of(pontoon()["vessel"]), Consignment(**CONSIGNMENT)).answer == "unknown"


def test_the_fleets_answer_agrees_with_the_assessment(ship):
    cargo = CONSIGNMENT | {"mass_t": 700, "hull_girder": False}
    taken = suitability(vessel_of(ship), Consignment(**cargo))
    highest = taken.greatest_centre_height_m
    assert (taken.answer, unmet(ship, taken.placing, "B", None, 700, highest)) == ("yes", set())
    tall = suitability(vessel_of(ship), Consignment(**cargo | {"centre_height_m": highest + 0.4, "height_m": 12}))
    assert tall.answer == "no"
    assert {limit.id for limit in tall.limits} == unmet(ship, taken.placing, "B", None, 700, highest + 0.4)


@pytest.mark.parametrize("size", [{"length_m": 55}, {"breadth_m": 14}])
def test_a_cargo_must_fit_between_the_deckhouse_and_the_sides(ship, size):
    refused = suitability(vessel_of(ship), Consignment(**CONSIGNMENT | size))
    assert (refused.answer, "free deck" in refused.reason.en) == ("no", True)


@pytest.mark.parametrize(
    ("terms", "field"),
    [({"length_m": 55}, "length_m"), ({"x_m": 10}, "x_m"), ({"ballast": {"Fuel": 1}}, "ballast.Fuel")],
)
def test_terms_that_do_not_suit_her_are_refused(ship, terms, field):
    with pytest.raises(PlanError) as refusal:
        envelope(vessel_of(ship), EnvelopeTerms(**terms))
    assert [fault.field for fault in refusal.value.faults] == [field]


def test_a_cargo_stands_on_the_floor_of_a_hold():
    data = example("large-hatch")["vessel"]
    placing, (hold, *_) = berth_for(vessel_of(data), EnvelopeTerms()).placing, data["hull"]["holds"]
    assert placing.deck_z_m == hold["floor_z_m"]
    vessel, cargo = vessel_of(data), CONSIGNMENT | {"mass_t": 1500, "hull_girder": False}
    taken = suitability(vessel, Consignment(**cargo))
    afloat = {key: part for key, part in data.items() if key != "structure"}
    assert unmet(afloat, taken.placing, "B", None, 1500, taken.greatest_centre_height_m) == set()
    assert unmet(afloat, taken.placing, "B", None, 1500, 1.03 * taken.greatest_centre_height_m + 0.1)


def test_the_table_rounds_down_and_the_words_state_the_terms(found):
    masses, rows = height_table(found)
    for route, row in zip(found.routes, rows, strict=True):
        for mass, cell in zip(masses, row, strict=True):
            height = route.height_at(float(mass))
            assert cell == "–" if height is None else 0 <= height + 1e-9 - float(cell) < 0.0101
    text = envelope_text(found, "en")
    assert all(words in text for words in ("14 m long", "Ballast aft S 90%", "Not covered: The strength of the hull"))
    assert "未包含：总纵强度" in envelope_text(found, "zh")
