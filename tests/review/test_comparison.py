import pytest

from assessments.review.comments import _paths
from frontend.review.checks import moves
from frontend.review.inputs import changed_inputs, groups_of
from rules_core.assess import assess
from rules_core.examples import example_file, example_names
from rules_core.plan import parse_plan, read_plan
from tests.helpers import sample_plan


@pytest.fixture
def plan():
    return sample_plan()


def changes(after):
    return [
        (change.kind, change.group.heading, [tuple(side and side.shown for side in pair) for pair in change.pairs])
        for change in changed_inputs(parse_plan(sample_plan()), parse_plan(after))
    ]


def leaves(data, path=()):
    if isinstance(data, dict | list):
        for key, inner in data.items() if isinstance(data, dict) else enumerate(data):
            yield from leaves(inner, (*path, key))
    elif isinstance(data, int | float) and not isinstance(data, bool):
        yield path


def test_a_changed_value_is_shown_as_it_was_and_is(plan):
    plan["cargo"][0]["mass_t"] = 372.5
    plan["route"]["rapids"] = None
    plan["conditions"][1]["tank_fill"]["Fuel"] = 0.2
    assert changes(plan) == [
        ("changed", "Route", [("J2", "No rapids")]),
        ("changed", "Cargo › Transformer", [("380 t", "372.5 t")]),
        ("changed", "Conditions › Arrival", [("0.1", "0.2")]),
    ]


def test_items_are_matched_by_name_not_by_place(plan):
    lashings = plan["cargo"][0]["lashings"]
    del lashings[0]
    lashings.reverse()
    lashings.insert(0, lashings[0] | {"name": "Extra"})
    assert [change[:2] for change in changes(plan)] == [
        ("added", "Cargo › Transformer › Lashings › Extra"),
        ("removed", "Cargo › Transformer › Lashings › P1"),
    ]


def test_a_default_that_is_spelt_out_is_no_change(plan):
    del plan["route"]["water_density_t_m3"]
    plan["conditions"][0]["weights"] = []
    plan["cargo"][0]["mass_t"] = 380.0
    assert changes(plan) == []


def test_no_cargo_aboard_differs_from_all_of_it(plan):
    plan["conditions"][0]["cargo"] = []
    assert changes(plan) == [("changed", "Conditions › Departure", [(None, "None given")])]


def test_no_number_of_a_plan_can_change_unseen(plan):
    before, tried = parse_plan(plan), 0
    for *parents, last in list(leaves(plan))[1::5]:  # The first is the format.
        changed = holder = sample_plan()
        for key in parents:
            holder = holder[key]
        holder[last] += 1 if isinstance(holder[last], int) and last == "count" else 1e-6
        after = type(before).model_validate(changed)
        assert len(changed_inputs(before, after)) == 1, (parents, last)
        tried += 1
    assert tried > 80


@pytest.mark.parametrize("name", example_names())
def test_every_input_that_is_shown_can_be_commented_on(name):
    plan = read_plan(example_file(name))
    shown = [each.path for group in groups_of(plan) for each in group.inputs.values()]
    assert len(set(shown)) == len(shown)
    assert set(shown) <= set(_paths(plan))


def test_a_check_that_turned_comes_first_with_how_far_it_moved(plan):
    before = assess(parse_plan(plan))
    for lashing in plan["cargo"][0]["lashings"]:
        lashing["breaking_load_kn"] /= 4
    moved = moves(before, assess(parse_plan(plan)))
    first = next(move for move in moved if move.after.row.check.id == "lashing.strength")
    was = first.before.row.check
    assert (was.status, first.after.row.check.status, was.key) == ("pass", "fail", first.after.row.check.key)
    assert first.points == pytest.approx(300 * was.utilisation)  # A quarter of the strength is used four times as much.
    assert moved[0].is_turned
    assert {move.line.row.check.id.split(".")[0] for move in moved} == {"lashing"}
    assert moves(before, before) == []


def test_the_checks_of_a_condition_that_went_are_listed(plan):
    before = assess(parse_plan(plan))
    plan["conditions"] = [each for each in plan["conditions"] if each["name"] != "Before loading"]
    gone = [move.before.row.check for move in moves(before, assess(parse_plan(plan))) if not move.after]
    assert {check.key for check in gone} == {
        check.key for check in before.checks if check.condition == "Before loading"
    }
