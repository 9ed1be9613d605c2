import math

import pytest

from rules_core.plan import PlanError, parse_plan
from tests.plans import Outcome, pontoon

ROLL = {
    "cargo": "Load",
    "method": "roll",
    "over": "stern",
    "bearing_length_m": 16,
    "carrier_mass_t": 20,
    "lift_m": 0.5,
    "quay_height_m": 3.2,
    "largest_step_m": 1.5,
}


def loading(mass_t=100, **transfer):
    plan = pontoon()
    plan["cargo"][0]["mass_t"] = mass_t
    plan["conditions"] = [{"name": "Quay", "phase": "loading", "transfer": ROLL | transfer}]
    return plan


def table(outcome, id="transfer.stages"):
    (curve,) = outcome.rows(outcome.result.curves, id)
    return {series.symbol: series.values for series in curve.ys}


def test_a_load_rolled_over_the_stern_trims_a_box_as_the_closed_form_says():
    outcome = Outcome(loading())
    stages = table(outcome)
    assert stages["eta"] == [n / 8 for n in range(9)] + [1] * 4
    # At the fifth stage half of the 120 t is aboard, 4 m from the stern and 6.5 m up.
    mass = 468 + 60
    draught, kg = mass / 768, (468 * 2 + 60 * 6.5) / mass
    trim = 64 * (60 * 28 / mass) / (draught / 2 + 64**2 / 12 / draught - kg)
    assert (stages["d_A"][4], stages["d_F"][4]) == pytest.approx((draught + trim / 2, draught - trim / 2), rel=1e-3)
    assert table(outcome, "transfer.ramp")["s"][4] == pytest.approx(4 - draught - trim / 2 - 3.2, abs=1e-3)
    assert stages["d_A"][-1] == pytest.approx(stages["d_F"][-1])


def test_the_worst_stages_are_assessed_in_full():
    outcome = Outcome(loading())
    stages = table(outcome)
    worst = stages["M_h"].index(max(stages["M_h"])) + 1
    assert outcome.value("girder.hogging_moment", condition=f"Quay #{worst}") == pytest.approx(max(stages["M_h"]))
    least = min(row.value for row in outcome.rows(outcome.result.checks, "stability.gm"))
    assert least == pytest.approx(min(stages["GM"]))


def test_a_stage_that_fails_fails_the_plan_although_the_stowed_ship_is_sound():
    outcome = Outcome(loading(300, over="port", bearing_length_m=4))
    assert outcome.status("stability.static_heel", condition="Quay") == "pass"
    assert "fail" in [check.status for check in outcome.rows(outcome.result.checks, "stability.static_heel")]


def test_ballast_shifted_as_the_cargo_crosses_keeps_the_step_small():
    plan = loading(largest_step_m=0.3, quay_height_m=3.25)
    plan["vessel"]["tanks"][0] |= {"x_m": [0, 16], "y_m": [-3, 3], "z_m": [0, 1.25]}  # 120 t, where the cargo boards.
    assert Outcome(plan).status("transfer.ramp_step") == "fail"
    plan["conditions"][0]["transfer"] |= {"tank_fill_ashore": {"Centre": 1}, "tank_fill_boarded": {"Centre": 0}}
    plan["conditions"][0]["transfer"]["quay_height_m"] = 2.88
    assert Outcome(plan).status("transfer.ramp_step") == "pass"


def test_a_shore_crane_sets_the_load_down_bit_by_bit():
    outcome = Outcome(loading(method="shore_crane"))
    assert table(outcome)["d_A"] == pytest.approx([(468 + 25 * n) / 768 for n in range(5)], abs=1e-6)
    assert not outcome.has("transfer.ramp_step")


def test_the_ships_own_crane_lifts_at_the_hook_and_needs_the_crane_criteria():
    outcome = Outcome(loading(20, method="ship_crane", hook_m=[32, -9, 20]))
    draught = 488 / 768
    gm = draught / 2 + 12 / draught - (468 * 2 + 20 * 20) / 488
    assert table(outcome)["GM"][2] == pytest.approx(gm)
    assert table(outcome)["theta_0"][2] == pytest.approx(math.degrees(20 * 9 / 488 / gm), rel=1e-3)
    assert outcome.status("stability.crane") == "needs_input"


@pytest.mark.parametrize("field", sorted(set(ROLL) - {"cargo", "method"}))
def test_each_field_of_a_transfer_is_asked_for(field):
    checks = Outcome(loading(**{field: None})).result.checks
    assert {check.status for check in checks if f"conditions[0].transfer.{field}" in check.missing} == {"needs_input"}


def test_a_loading_condition_without_its_transfer_is_an_advisory():
    plan = pontoon() | {"conditions": [{"name": "Quay", "phase": "loading"}]}
    assert Outcome(plan).status("transfer.stages") == "advisory"


def test_a_transfer_must_fit_its_condition():
    plan = loading(cargo="Lode", tank_fill_ashore={"Aft": 1})
    plan["conditions"][0]["phase"] = "departure"
    with pytest.raises(PlanError) as refusal:
        parse_plan(plan)
    fields = [fault.field.removeprefix("conditions[0].") for fault in refusal.value.faults]
    assert fields == ["phase", "transfer.cargo", "transfer.tank_fill_ashore.Aft"]
