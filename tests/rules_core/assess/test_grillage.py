"""The grillage's σ2 against closed forms, and the hull girder's sections as they follow from the structure."""

import json

import numpy as np
import pytest

from rules_core.assess.inland.direct.cargo_loads import PointLoads
from rules_core.assess.inland.direct.grillage import on_deck
from rules_core.assess.inland.direct.grillage_frame import GIRDERS, Grillage
from rules_core.assess.inland.girder import derived_slices
from rules_core.assess.inland.ship import Ship
from rules_core.examples import example_file
from rules_core.plan import PlanError, parse_plan
from rules_core.structure.fe.model import LoadCase
from rules_core.structure.fe.solver import solve
from rules_core.text import _
from tests.girders import built_pontoon
from tests.plans import Outcome
from tests.structures import framed_pontoon, halves, member, plate


def moments(plan, point):
    """The greatest moment in a deck girder and in a keelson under 100 kN, on the hold from 24 to 40 m."""
    points = np.array([point], float)
    grillage = Grillage.of(Ship(parse_plan(plan)).layout, (24, 40), points)
    model, forces = grillage.model, on_deck(grillage, PointLoads.down(points, np.array([100.0])))
    found = np.abs(solve(model, [LoadCase("", _("Load"), forces, np.zeros(0))]).beam_forces[0, :, :, 4]).max(axis=1)
    is_deck = model.nodes[model.beams.nodes[:, 0], 2] > 0
    return [found[(model.beams.group == GIRDERS) & (is_deck == layer)].max() for layer in (True, False)]


def centre_girders(**changes):
    girders = [member(on, on, "T500x10/200x15", at_m=[0]) for on in ("Bottom", "Deck")]
    return framed_pontoon(**{"girders": girders, "web_frames": [], "pillars": []} | changes)


def test_a_lone_girder_is_a_simple_beam():
    assert moments(centre_girders(), (28, 0, 4)) == pytest.approx([100 * 4 * 12 / 16, 0], abs=1e-6)


def test_a_pillar_shares_a_load_between_like_girders():
    pillars = [{"name": "P", "y_m": [0], "section": "O300x20", "every": 16, "from_frame": 64, "to_frame": 64}]
    assert moments(centre_girders(pillars=pillars), (32, 0, 4)) == pytest.approx([200, 200], rel=0.01)


def test_a_truss_takes_the_moment_as_forces_in_its_chords():
    rows = {"name": "T", "y_m": [0], "section": "O300x20", "every": 8, "from_frame": 48, "to_frame": 80}
    plan = centre_girders(pillars=[rows], trusses=[rows | {"diagonals": "crossed"}])
    assert max(moments(plan, (32, 0, 4))) < 0.05 * 400


def test_a_load_on_a_transverse_reaches_the_girder_by_their_stiffness():
    """Crossed beams, 16 and 12 m long, with 16/6 and 2 m of plating. A load at a on the second bends both."""
    webs = [member("Webs", "Deck", "T500x10/200x15", every=16, from_frame=64, to_frame=64)]

    def flexibility(span, breadth):
        areas, heights = np.array([breadth * 0.01, 0.005, 0.003]), np.array([0, 0.255, 0.5125])
        inertia = areas @ (heights - areas @ heights / areas.sum()) ** 2 + 0.01 * 0.5**3 / 12
        return span**3 / 48 / inertia, span / 4 / 0.005 * 2.6

    girder, transverse = flexibility(16, 16 / 6), flexibility(12, 2)
    sag = transverse[0] * 11 / 16 + transverse[1] / 2  # In the middle, from a unit load at a quarter of the span.
    share = sag / (sum(girder) + sum(transverse))
    assert moments(centre_girders(web_frames=webs), (32, 3, 4))[0] == pytest.approx(100 * share * 16 / 4, rel=0.01)


def test_the_calculated_stress_is_added_to_the_girders_unless_a_greater_one_is_given():
    plan = framed_pontoon()
    outcome = Outcome(plan)
    section = next(q.subject for q in outcome.result.quantities if q.id == "section.area")
    hull = outcome.value("girder.deck_stress", subject=section, case="under_way")
    assert outcome.check("girder.combined_stress").value == pytest.approx(hull + outcome["girder.grillage_stress"])
    for given, used in (1, outcome["girder.grillage_stress"]), (400, 400):
        plan["vessel"]["girder"]["grillage_stress_mpa"] = given
        assert Outcome(plan).check("girder.combined_stress").value == pytest.approx(hull + used)


def test_a_structure_gives_the_section_that_its_plates_would():
    bars = [member(on, on, "FB100x10", at_m=at) for on, at in (("Bottom", halves(0, 5.5)), ("Side", halves(0.5, 3.5)))]
    plan = framed_pontoon(girders=[], pillars=[], longitudinals=[*bars, bars[0] | {"name": "Deck", "on": "Deck"}])
    plan["vessel"]["girder"]["cargo_region_x_m"] = [6.4, 57.6]
    derived, given = Outcome(plan), Outcome(built_pontoon())
    assert derived["section.inertia"] == pytest.approx(given["section.inertia"])
    for id in "bending", "shear", "panel_buckling", "longitudinal_buckling", "shear_buckling":
        ours, theirs = (each.check(f"girder.{id}", case="under_way") for each in (derived, given))
        assert (ours.value, ours.limit) == pytest.approx((theirs.value, theirs.limit))
    fields = {step.field for step in derived.result.steps if step.field and "structure" in step.field}
    assert "vessel.structure.plates[2].thickness_mm" in fields
    assert {field.rpartition(".")[2] for field in fields} == {"thickness_mm", "yield_mpa"}


@pytest.mark.parametrize(
    ("frames", "thickness", "counted"), [((50, 78), 20, 10), ((50, 78), 6, 6), ((20, 108), 20, 20)]
)
def test_amidships_only_steel_that_runs_right_through_counts(frames, thickness, counted):
    plan = framed_pontoon()
    insert = plate("Insert", "deck", (0, 4), (6, 4), thickness, from_frame=frames[0], to_frame=frames[1])
    plan["vessel"]["structure"]["plates"].append(insert)
    (middle,) = (each for each in derived_slices(Ship(parse_plan(plan))) if each.steel.x[0] < 32 < each.steel.x[1])
    assert [each.thickness_mm for each in middle.section().plates if each.role == "deck"] == [counted]


def test_a_section_in_a_rake_is_taken_where_it_is_shallowest():
    plan = framed_pontoon()
    plan["vessel"]["hull"] = {"form": "barge", "aft_rake": {"length_m": 12.8, "height_m": 2}}
    section = derived_slices(Ship(parse_plan(plan)))[1].section()
    assert section.x_m == (3.2, 6.4)
    assert section.plates[0].from_m == pytest.approx((0, 1.5))


def test_a_peak_beyond_the_cargo_region_brings_in_its_own_section():
    plan = framed_pontoon()
    plan["vessel"]["hull"] = {"form": "barge", "aft_rake": {"length_m": 6.4, "height_m": 0.5}}
    plan["conditions"][0] |= {"cargo": [], "weights": [{"name": "Crane", "mass_t": 200, "x_m": [0, 4], "vcg_m": 4}]}
    outcome = Outcome(plan)
    assert outcome.rows(outcome.result.quantities, "girder.side_stress", subject="x 3.2–6.4 m")
    assert outcome.status("girder.shear", case="harbour") == "pass"


def test_a_deck_across_a_hatch_is_refused():
    plan = json.loads(example_file("large-hatch"))
    next(row for row in plan["vessel"]["structure"]["plates"] if row["name"] == "Deck aft")["to_frame"] = 60
    with pytest.raises(PlanError, match='covers the hatch "Hold"'):
        parse_plan(plan)


def test_sections_and_a_structure_are_not_both_given():
    plan = framed_pontoon()
    plan["vessel"]["girder"] = built_pontoon()["vessel"]["girder"]
    with pytest.raises(PlanError, match="follow from the vessel's structure"):
        parse_plan(plan)
