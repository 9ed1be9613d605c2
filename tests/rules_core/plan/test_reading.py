import json

import pytest

from rules_core.plan import PlanError, parse_plan, read_plan
from tests.plans import CASE_NAMES, case, lashing, pontoon


def faults_of(data):
    with pytest.raises(PlanError) as refusal:
        read_plan(data if isinstance(data, bytes) else json.dumps(data).encode())
    return refusal.value.faults


def changed(path, value):
    plan = holder = pontoon()
    *parents, last = (
        int(step) if step.isdigit() else step for step in path.replace("]", "").replace("[", ".").split(".")
    )
    for step in parents:
        holder = holder[step]
    holder[last] = value
    return plan


@pytest.mark.parametrize("name", CASE_NAMES)
def test_a_plan_gives_back_what_it_was_given(name):
    assert parse_plan(case(name)).to_data() == case(name)


@pytest.mark.parametrize(
    ("field", "value", "cause"),
    [
        ("cargo[0].mass_t", "300 t", "not a number"),
        ("cargo[0].mass_t", "300", "not a number"),
        ("cargo[0].mass_t", True, "not a number"),
        ("cargo[0].mass_t", float("nan"), "not a finite number"),
        ("cargo[0].mass_t", -300, "greater than 0"),
        ("vessel.lightship[0].mass_t", -1, "cannot be negative"),
        ("vessel.length_m", 64000, "Check its unit"),
        ("vessel.lenght_m", 64, 'Did you mean "length_m"?'),
        ("vessel.design_draught_m", 4.5, "exceeds the depth"),
        ("vessel.hull.form", "lines", "must be one of"),
        ("vessel.tanks[0].y_m", [7.0, 9.0], "outside the hull"),
        ("route.zone", "D", '"A", "B", "C"'),
        ("format", True, "one of: 1"),
        ("title", "X\u202e", "control character"),
        ("kind", "inland", "must be one of"),
        ("cargo[0].name", " ", "cannot be blank"),
        ("cargo[0].name", "a\x00b", "control character"),
        ("cargo[0].x_m", [38, 26], "smaller end must come first"),
        ("cargo[0].cog_m", [32, 0], "A number is missing"),
        ("cargo[0].cog_m", [32.0, 2.5, 6.0], "outside the cargo, which spans -2 to 2 m in y"),
        ("cargo[0].wind_centre_z_m", 2.0, "outside the cargo"),
        ("cargo[0].z_m", [3.0, 8.5], "below the deck"),
        ("cargo[0].support.type", "pier", '"piers", "strip_base"'),
        ("cargo[0].support.y_m", [-7.0, 0.0, 2.0], "off the deck"),
        ("cargo[0].support.tipping_line_y_m", [-2.0, 3.0], "Nothing bears there"),
        ("vessel.lightship[0].vcg_m", -20, "cannot be negative"),
        ("cargo[0].support.x_m", [26.0, 26.0, 38.0], "listed twice"),
        ("cargo[0].lashings[0].deck_point_m", [28.0, 2.0, 5.0], "no length"),
        ("cargo[0].lashings[0].deck_point_m", [25.0, 6.5, 4.0], "off the deck"),
        ("cargo[0].lashings[0].deck_point_m", [25.0, 6.0, 0.0], "off the deck"),
        ("cargo[0].lashings[1].name", "P1", "has this name already"),
    ],
)
def test_a_fault_names_its_field_its_value_and_its_cause(field, value, cause):
    (fault,) = faults_of(changed(field, value))
    assert (fault.field, fault.value) == (field, json.dumps(value))
    assert cause in fault.message.en
    assert fault.message.zh != fault.message.en


def test_every_fault_is_reported_at_once():
    plan = pontoon()
    plan["vessel"]["tanks"].append(7)
    plan["vessel"]["hull"] = {"form": "barge", "aft_rake": {"length_m": 5}}
    plan["cargo"][0] |= {"mass_t": "heavy", "cog_m": [50, 0, 6]}
    plan["cargo"][0]["support"]["x_m"] = [26, 32, 70]
    plan["cargo"][0]["lashings"] += [lashing("Short", (30, 2, 4.5), (30, 2, 4.5)), {"gear": "wire_rope"}]
    plan["conditions"][0] |= {"tank_fill": {"Center": 95}, "cargo": ["Lode"]}
    faults = faults_of(plan)
    assert sorted(fault.field for fault in faults) == [
        "cargo[0].cog_m",
        "cargo[0].lashings[4].deck_point_m",
        "cargo[0].lashings[5].name",
        "cargo[0].mass_t",
        "cargo[0].support.x_m",
        "conditions[0].cargo[0]",
        "conditions[0].tank_fill.Center",
        "conditions[0].tank_fill.Center",
        "vessel.hull.aft_rake.height_m",
        "vessel.tanks[1]",
    ]
    assert any('no tank named "Center". Did you mean "Centre"?' in fault.message.en for fault in faults)


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-be", "gb18030"])
def test_a_file_is_read_in_the_encodings_that_windows_saves(encoding):
    text = json.dumps(pontoon() | {"title": "重大件 堃"}, ensure_ascii=False, indent=1).replace("\n", "\r\n")
    assert read_plan(text.encode(encoding)).title == "重大件 堃"


@pytest.mark.parametrize(
    ("content", "cause"),
    [
        (b"", "empty"),
        (b"[]", "JSON object"),
        (b'{"format": 1,\n}', "line 2, column 1"),
        (b"\x89PNG\xff\xff", "not text"),
        (b"[" * 100_000, "nested"),
        (b'{"a":' * 50 + b"1" + b"}" * 50, "nested"),
        (b" " * (10 * 2**20 + 1), "larger than 10 MB"),
        (b'{"format": 1, "kind": "inland_heavy_cargo", "title": "a", "title": "b"}', "more than once"),
        (b'{"format": 1, "kind": "inland_heavy_cargo", "title": "\\ud800"}', "broken one"),
        (b'{"format": 1, "kind": "inland_heavy_cargo", "vessel": {"depth_m": ' + b"9" * 5000 + b"}}", "finite"),
    ],
    ids=lambda given: given if isinstance(given, str) else "",
)
def test_a_file_that_is_no_plan_is_refused_with_the_cause(content, cause):
    (fault,) = faults_of(content)
    assert cause in fault.describe("en").encode().decode()
