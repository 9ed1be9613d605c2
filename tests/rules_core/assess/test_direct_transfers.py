"""Cargo on its way aboard: the stages of a lift in the model, and wheels against 11.4."""

import numpy as np
import pytest
from pytest import approx

from rules_core.assess.inland.direct.rolling import run_of
from rules_core.assess.inland.direct.wheels import Lane, check_wheels
from rules_core.assess.inland.ship import Ship
from rules_core.plan import parse_plan
from rules_core.working.sheet import Sheet
from tests.plans import Outcome
from tests.structures import framed_pontoon, member, small_pontoon, solved

G = 9.81
SHIP_CRANE = {"method": "ship_crane", "hook_m": [22, 8, 14]}


def transferred(plan, **transfer):
    return plan | {"conditions": [{"name": "In", "phase": "loading", "transfer": {"cargo": "Load"} | transfer}]}


def down(run, name, *point):
    (node,) = np.flatnonzero(np.isclose(run.model.nodes, point).all(axis=1))
    return -run.loads(f"In/harbour/{name}")[node, 2]


@pytest.mark.parametrize("model", ["hold", "whole_ship"])
def test_a_shore_crane_sets_the_load_down_by_quarters_while_the_ballast_goes_out(model):
    plan = transferred(small_pontoon(), method="shore_crane", tank_fill_ashore={"Centre": 1})
    run = solved(plan, model)
    assert not Outcome.rows(run.result.checks, "direct.condition")
    stages = ["stage_1", *(f"stage_{number}_rigid" for number in (2, 3, 4)), "rigid"]
    on_pier = np.array([down(run, name, 26, 2, 4) for name in stages])
    assert on_pier - on_pier[0] == approx(G * 300 / 21 * np.linspace(0, 1, 5), abs=0.01)
    # The full tank holds 120 t over 10 m, and she floats level.
    shares, bottom = np.linspace(0, 1, 5), run.model.shells.group == [g.key for g in run.model.groups].index("bottom")
    heads = [run.solution.cases[run.case(f"In/harbour/{name}")].pressures[bottom].mean() / G for name in stages]
    assert heads == approx((468 + 300 * shares + 120 * (1 - shares)) / (64 * 12), rel=1e-4)
    forces = [run.solution.section_forces(x, (0, heads[0] / 3))[run.case("In/harbour/stage_1")] for x in (31.5, 32.5)]
    assert forces[0][4] + forces[0][2] / 2 == approx(G * (60 * 2.5 - 60 * 16), rel=0.02)


def test_the_ships_crane_presses_and_pulls_at_the_corners_of_its_base():
    plan = transferred(small_pontoon(), **SHIP_CRANE, crane_x_m=[20, 24], crane_y_m=[0, 4])
    plan["cargo"][0]["mass_t"] = 30
    run = solved(plan, "whole_ship")
    (stages,) = Outcome.rows(run.result.curves, "transfer.stages")
    heels = np.radians(next(each.values for each in stages.ys if each.symbol == "theta_0"))
    for name, heel, (x, y) in ("stage_3", heels[2], (22, 8)), ("stage_4", heels[3], (32, 0)):
        corners = np.array([(20, 0), (24, 0), (20, 4), (24, 4)])
        loads = np.array([down(run, name, *each, 4) - down(run, "stage_1", *each, 4) for each in corners])
        # The hook is 10 m above the deck, so her heel to port carries it further out.
        assert loads @ corners / loads.sum() == approx([x, y - 10 * np.tan(heel)], abs=0.02)
        assert loads.sum() == approx(G * 30, rel=0.001)
        assert loads.min() < 0
    assert heels[2] < -0.01


@pytest.mark.parametrize(
    ("model", "missing"),
    [("hold", ["direct_calculation"]), ("whole_ship", [f"conditions[0].transfer.crane_{axis}_m" for axis in "xy"])],
)
def test_a_lift_whose_loads_the_model_cannot_take_withholds_every_pass(model, missing):
    run = solved(transferred(small_pontoon(), **SHIP_CRANE), model)
    assert run.check("direct.condition").missing == missing
    assert run.check("direct.lengthwise_stress.deck").status == "needs_input"


@pytest.mark.parametrize(
    ("axles", "tracks", "on_print", "on_axle"),
    [
        (8, [-1, 1], 20, 40),
        (8, [-1.1, -0.9, 0.9, 1.1], 20, 40),  # Twin wheels, on one panel 500 mm wide.
        (8, [-1.25, -0.75, 0.75, 1.25], 10, 40),
        (32, [-1, 1], 10, 20),  # Axles 250 mm apart.
    ],
)
def test_wheels_that_share_a_panel_count_as_one(axles, tracks, on_print, on_axle):
    roll = {"method": "roll", "over": "bow", "bearing_length_m": 8, "carrier_mass_t": 20, "lift_m": 0}
    plan = parse_plan(transferred(framed_pontoon(), **roll, axles=axles, tracks_m=tracks))
    lane, sheet = Lane.of_run(run_of(plan, plan.conditions[0], plan.conditions[0].transfer)), Sheet()
    check_wheels(Ship(plan).layout, lane, sheet)
    assert [each.value for each in sheet.quantities] == approx([on_print, on_axle])
    assert sheet.checks[0].limit == approx(500 * (on_print + 1) / (27 * on_print + 138))


def test_a_wheel_between_widely_spaced_transverses_bears_on_both():
    webs = [member(on, on, "T500x10/200x15", every=12) for on in ("Bottom", "Side")]
    plan = framed_pontoon(web_frames=[*webs, member("Light", "Deck", "T80x6/40x6", every=12)], pillars=[])
    lane, sheet = Lane((32.5, 33.5), (-1, 1), 4, np.array([[32.5, 1], [33.5, -1]]), np.array([5.0, 5.0])), Sheet()
    check_wheels(Ship(parse_plan(plan)).layout, lane, sheet)
    assert (sheet.checks[1].status, sheet.checks[1].limit) == ("fail", approx(9 * 5 * 12))
