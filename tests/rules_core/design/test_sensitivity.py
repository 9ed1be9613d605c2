import json

import pytest
from pytest import approx

from keelblock.cli import main
from rules_core.design.margins.questions import Uncertainty
from rules_core.design.margins.sensitivity import deviations, sensitivity
from rules_core.plan import PlanError, parse_plan
from tests.plans import Outcome, case, pontoon

# The pontoon floats at 1 m: KM = 0.5 + 12²/12, and KG = (468·2 + 300·6)/768.
GM = 12.5 - 2736 / 768


def swings(data, **uncertainty):
    found = sensitivity(parse_plan(data), Uncertainty(**uncertainty))
    return found, {swing.worst.id: swing for swing in found.swings}


def test_a_higher_centre_takes_its_moment_off_gm():
    found, by_id = swings(pontoon(), z_m=0.5)
    swing = by_id["stability.gm"]
    assert (swing.planned.value, swing.worst.value) == approx((GM, GM - 300 * 0.5 / 768))
    assert (swing.deviation.shift_m, swing.turns, found.corners) == ((0, 0, 0.5), False, 2)


@pytest.mark.parametrize(("offset", "turns"), [(0.19, False), (0.21, True)])
def test_the_list_turns_where_the_offset_heels_her_half_a_degree(offset, turns):
    """tan 0.5° · GM · 768/300 = 0.1997 m."""
    found, by_id = swings(pontoon(), y_m=offset)
    assert by_id["stability.list"].turns == turns
    assert (found.planned_verdict, found.worst_verdict) == ("incomplete", "fail" if turns else "incomplete")


def test_lashings_with_little_to_spare_turn_with_the_mass():
    plan = pontoon()
    needed = Outcome(plan)["lashing.required_swl"]
    for lashing in plan["cargo"][0]["lashings"]:
        lashing["breaking_load_kn"] = 3 * 1.02 * needed
    swing = swings(plan, mass_percent=10)[1]["lashing.strength"]
    plan["cargo"][0]["mass_t"] = 330
    assert (swing.planned.status, swing.worst.status, swing.deviation.mass_percent) == ("pass", "fail", {"Load": 10})
    assert swing.worst.value == approx(Outcome(plan)["lashing.required_swl"])


def test_two_items_also_err_against_each_other():
    corners = deviations(parse_plan(case("two-items")), Uncertainty(mass_percent=5, z_m=0.1))
    assert {tuple(each.mass_percent.values()) for each in corners} == {(5, 5), (-5, -5), (5, -5), (-5, 5)}
    assert len(corners) == 8


def test_the_stages_of_a_transfer_count_as_their_condition():
    plan = pontoon()
    transfer = {"cargo": "Load", "method": "roll", "over": "bow", "bearing_length_m": 12, "carrier_mass_t": 0}
    plan["conditions"] = [{"name": "On", "phase": "loading", "transfer": transfer | {"lift_m": 1}}]
    found = sensitivity(parse_plan(plan), Uncertainty(x_m=2, z_m=1))
    assert any("#" in (swing.worst.condition or "") for swing in found.swings)
    assert [(bool(each.planned), each.turns) for each in found.swings if each.worst.id == "stability.gm"] == [
        (True, False)
    ]


@pytest.mark.parametrize(("uncertainty", "field"), [({}, "mass_percent"), ({"y_m": 2.5}, "y_m")])
def test_an_uncertainty_that_means_nothing_is_refused(uncertainty, field):
    with pytest.raises(PlanError) as refusal:
        swings(pontoon(), **uncertainty)
    assert [fault.field for fault in refusal.value.faults] == [field]


@pytest.mark.slow
def test_the_commands_say_by_their_exit_status_what_they_found(tmp_path, capsys):
    path = tmp_path / "plan.json"
    path.write_text(json.dumps(pontoon()))
    assert main(["sensitivity", str(path), "--cog", "0,0,0.1"]) == 0
    assert main(["sensitivity", str(path), "--cog", "0,0.3,0"]) == 1
    assert "[Pass → Fail] List at departure" in capsys.readouterr().out
    assert main(["sensitivity", str(path), "--mass", "nan"]) == main(["envelope", str(path), "--length", "70"]) == 2
    assert "length_m = 70.0: She has no free deck" in capsys.readouterr().err
    assert main(["envelope", str(path)]) == 1
    assert "The vessel lacks: vessel.girder" in capsys.readouterr().out
    assert main(["envelope", str(path), "--stability-only", "--ballast", "Centre=1", "--json"]) == 0
    heaviest = max(route["edge"][-1]["mass_t"] for route in json.loads(capsys.readouterr().out)["routes"])
    assert 0.99 <= heaviest / (64 * 12 * 3 - 468 - 120) <= 1
