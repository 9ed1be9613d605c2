"""Scope and arrangement; and that nothing passes unexamined, or ends in a traceback."""

import json
from contextlib import suppress
from copy import deepcopy

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from rules_core.examples import example_file
from rules_core.plan import PlanError, parse_plan
from rules_core.plan.dock.schema import Confirmations
from rules_core.working.result import Result
from tests.docks import given_section, plates, sectional_dock, small_dock, stiffened, with_ship
from tests.partial_plans import holder_of, locations, path_of
from tests.plans import Outcome

BARE = {"format": 1, "kind": "floating_dock"}


def sound_dock():
    plan = with_ship(stiffened(small_dock(towed=True, deflection_meter=False)))
    return plan | {"towing": {"zone": "C"}, "confirmations": dict.fromkeys(Confirmations.model_fields, True)}


def test_the_example_passes_and_names_each_row_once():
    result = Outcome(json.loads(example_file("floating-dock"))).result
    assert result.verdict == "pass"
    assert all(
        len({row.key for row in rows}) == len(rows) for rows in (result.quantities, result.checks, result.curves)
    )
    assert Result.model_validate_json(result.model_dump_json()) == result


def test_the_emptiest_plan_only_asks():
    assert {check.status for check in Outcome(BARE).result.checks} == {"needs_input"}


def test_the_sound_dock_passes():
    assert Outcome(sound_dock()).result.verdict == "pass"


# Fields that only the finite elements read, lists that may be empty, and what another field can stand in for.
SPARE = {"format", "kind", "name", "dock", "docked_ships", "longitudinals", "deflection_meter", "in_walls"}
SPARE |= {"web_frame_profile", "stiffener_profile", "stiffener_spacing_m"}
NEEDED = [at for at in locations(sound_dock()) if isinstance(at[-1], str) and at[-1] not in SPARE]


@pytest.mark.parametrize("location", [at for at in NEEDED if not any(key in range(1, 99) for key in at)], ids=path_of)
def test_every_field_that_is_left_out_is_asked_for_by_name(location):
    plan = sound_dock()
    del holder_of(plan, location)[location[-1]]
    result = Outcome(plan).result
    assert result.verdict == "incomplete"
    assert any(field.startswith(path_of(location)) for check in result.checks for field in check.missing)


@pytest.mark.parametrize("field", Confirmations.model_fields)
def test_a_denied_confirmation_never_passes(field):
    plan = BARE | {"dock": {"towed": True, "deflection_meter": False}, "confirmations": {field: False}}
    id = {"curve_displayed": "dock.monitoring", "ends_as_midship": "direct.dock_ends"}.get(field, f"dock.{field}")
    assert Outcome(plan).status(id) == ("needs_input" if field == "ends_as_midship" else "fail")


def test_a_deflection_meter_takes_the_place_of_the_curve():
    plan = BARE | {"dock": {"deflection_meter": True}, "confirmations": {"curve_displayed": False}}
    assert Outcome(plan).status("dock.monitoring") == "pass"


@pytest.mark.parametrize(("lift", "length", "status"), [(5000, 130, "pass"), (5001, 130.1, "fail")])
def test_the_edges_of_the_scope(lift, length, status):
    outcome = Outcome(BARE | {"dock": {"lift_capacity_t": lift, "length_m": length}})
    assert outcome.status("dock.scope_lift") == outcome.status("dock.scope_length") == status


@pytest.mark.parametrize("change", [{"to_m": [0, 1.8]}, {"from_m": [2, 0], "to_m": [2, 2]}, {"role": "girder"}])
def test_the_pontoon_needs_a_whole_centreline_bulkhead(change):
    plan = small_dock()
    plates(plan)[2] |= change
    assert Outcome(plan).status("dock.centre_bulkhead") == "fail"


@pytest.mark.parametrize(
    ("index", "member", "least"), [(0, "bottom", 6), (1, "pontoon_deck", 4.8), (2, "bulkhead", 5.4), (5, "wall", 5.4)]
)
def test_each_least_thickness_at_its_edge(index, member, least):
    plan = small_dock(tanks=[])
    for thickness, status in (least, "pass"), (least - 0.1, "fail"):
        plates(plan)[index]["thickness_mm"] = thickness
        assert Outcome(plan).status(f"dock.{member}_thickness") == status


@pytest.mark.parametrize(("towed", "bottom"), [(True, "pass"), (False, "advisory")])
def test_framing_only_advises(towed, bottom):
    outcome = Outcome(stiffened(small_dock(towed=towed, tanks=[])))
    found = [outcome.status(f"dock.{part}_framing") for part in ("wall", "deck", "bottom", "bulkhead")]
    assert found == ["pass", "advisory", bottom, "advisory"]


@pytest.mark.parametrize(
    ("path", "value", "words"),
    [
        ("dock.pontoon_depth_m", 6, "less than the depth"),
        ("dock.wall_breadth_m", 6, "half the breadth"),
        ("dock.submerged_draught_m", 2.5, "between 3 and 6"),
        ("dock.shortest_ship_m", 41, "between 0 and 40"),
        ("dock.lightship.0.x_m", [0, 41], "between 0 and 40"),
        ("dock.tanks.1.x_m", [5, 20], 'overlaps "T0"'),
        ("dock.tanks.0.y_m", [-6, 0], "port tank"),
        ("dock.bulkheads.0.x_m", [0, 0, 40], "overlaps"),
        ("dock.bulkheads.0.opening_height_m", 2, "depth of the pontoon"),
        ("dock.bulkheads.0.stiffener_profile", "X1", "no profile"),
        ("dock.midship_section.inertia_m4", 1, "not both"),
        ("dock.midship_section.plates.1.role", "top_deck", "lies at z = 6"),
        ("dock.midship_section.plates.6.from_m", [3, 6], "outside the pontoon"),
        ("docked_ships.0.bearing_length_m", 21, "between 0 and 20"),
        ("dock.towed", False, "describes a tow"),
    ],
)
def test_a_contradiction_is_refused_by_its_field(path, value, words):
    plan, location = sound_dock(), [int(key) if key.isdigit() else key for key in path.split(".")]
    holder_of(plan, location)[location[-1]] = value
    assert words in refusal(plan)[path_of(location)]


def test_names_masses_units_and_gaps_are_checked():
    plan = with_ship(sectional_dock(), weights=[{"name": "Hull", "mass_t": 200, "x_m": [0, 20]}])
    plan["conditions"] = [{"name": "Own", "ship": "Shop", "ballast": [{"name": "T1", "depth_m": 6}, {"name": "T9"}]}]
    plan["dock"]["bulkheads"][0]["x_m"].append(20)
    plan["dock"]["midship_section"] = given_section(1) | {"inertia_m4": 999}
    assert set(refusal(plan)) == {
        "docked_ships[0].mass_t",
        "conditions[0].ship",
        "conditions[0].ballast[0].depth_m",
        "conditions[0].ballast[1].name",
        "dock.bulkheads[0].x_m",
        *(f"dock.midship_section.{field}" for field in ("inertia_m4", "neutral_axis_m", "first_moment_m3")),
    }


def refusal(plan):
    with pytest.raises(PlanError) as error:
        parse_plan(plan)
    faults = error.value.faults
    return {fault.field: " ".join(f.message.en for f in faults if f.field == fault.field) for fault in faults}


ODD_VALUES = st.sampled_from([None, True, "", "x", [], {}, [1, 2], {"name": "x"}, 0, -1, 1e-300, 0.1, 1000, 1e6])


@settings(deadline=None, max_examples=100, derandomize=True)
@given(st.lists(st.tuples(st.sampled_from(list(locations(sound_dock()))), ODD_VALUES | st.floats(-9, 50)), max_size=2))
def test_any_edit_gives_a_refusal_or_a_result(edits):
    plan = sound_dock()
    plan["dock"]["bulkheads"][0]["in_walls"] = False  # So that no edit starts the finite elements.
    for location, value in edits:
        with suppress(LookupError, TypeError):
            holder_of(plan, location)[location[-1]] = deepcopy(value)
    try:
        assert "NaN" not in Outcome(plan).result.model_dump_json()
    except PlanError as error:
        assert all(fault.field and fault.message.en for fault in error.faults)
