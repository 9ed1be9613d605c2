"""Container rows and vehicles, alone and beside a heavy cargo."""

from functools import cache
from math import cos, degrees, radians, sin

import numpy as np
import pytest
from pytest import approx

from rules_core.plan import PlanError, parse_plan
from tests.helpers import example
from tests.plans import Outcome, pontoon
from tests.structures import small_pontoon, solved
from tests.units import alone, lorry, row, with_units

LASHED = {"method": "cross_lashings", "lashing_gear": ["Chain", "Lock"], "lashing_height_m": 4, "lashing_run_m": 3}

# The pontoon with the 300 t row floats level at 1 m. KG = (468 × 2 + 300 × 7.9) / 768 = 4.3047, and GM = 8.1953.
PERIOD = 5.8266  # (0.55 + 0.07 × 12) × 12 / √8.1953
ROLL = radians(7.9136)  # 11.75 × 0.11694 × √(1 / 0.030146), with C1 and f 65.3% of the way from 5.5 s to 6 s
HEAVING = 1.1  # 1 + 4 × 0.256 / 3.2²
TURNING = 0.57870  # 20 × 1.5 × (16 / 3.6)² × 0.8 × 5 / (64² × 1)
# The ship's wind centre: A = 192 + 47.252 and M = 192 × 2.5 + 47.252 × 7.9, so Z = 853.29 × 1.05 / (239.25 × 1.025)
# = 3.65 m. The tiers' centres are higher, at 4.3, 6.9 and 9.5 m above the water.
WINDS = [pressure * 6.058 * 2.6 / 1000 for pressure in (299, 329.4, 330)]
ARMS = 1.3, 3.9, 6.5


def on_stack(toward_low_side, is_windward):
    """Ny and Nz on each tier. The roll axis is 3 m above the baseline, and so 1 m under the deck."""
    winds = WINDS if is_windward else [0, 0, 0]
    across = [
        245.25 * (HEAVING * sin(ROLL) + 4 * ROLL * (arm + 1) / PERIOD**2) + wind * cos(ROLL) + 25 * TURNING
        for arm, wind in zip(ARMS, winds, strict=True)
    ]
    down = [245.25 * (HEAVING * cos(ROLL) + 4 * ROLL * toward_low_side / PERIOD**2) - w * sin(ROLL) for w in winds]
    return np.array(across), np.array(down)


STACKS = [on_stack(y, is_windward=y == -3.75) for y in (-3.75, -1.25, 1.25, 3.75)]
MOMENT = sum(np.maximum(across * ARMS - down * 1.219, 0).sum() for across, down in STACKS)


@cache
def locked():
    return Outcome(alone([row()]))


def statuses(outcome, *wanted):
    return {c.id for c in outcome.result.checks if c.status in wanted and c.id.startswith("securing.")}


def test_the_motions_are_the_statutory_roll_and_the_turning_of_ii_4_3_3():
    found = [locked()[f"securing.{id}"] for id in ("roll_period", "roll", "turning")]
    assert found == approx([PERIOD, ROLL, TURNING], rel=1e-4)


def test_the_loads_in_a_twistlocked_row():
    across, down = STACKS[0]
    heeling = [2 * (ny * ARMS).sum() / (4 * 2.438) for ny, _nz in STACKS]
    expected = {
        "racking": across[0] / 4 + across[1:].sum() / 2,
        "bottom_shear": 0.275 * across.sum(),
        "top_shear": 0.275 * across[1:].sum(),
        "post": max(nz.sum() / 4 + moment for (_ny, nz), moment in zip(STACKS, heeling, strict=True)),
        "bottom_lift": heeling[0] - down.sum() / 4,
        "bridge_gear": MOMENT / (2 * 7.8) * 3 / 4,
    }
    assert {id: locked().check(f"securing.{id}").value for id in expected} == approx(expected, abs=0.02)
    assert locked().value("securing.box_ny", subject="Row/1/3") == approx(across[2], rel=1e-4)
    assert not locked().has("securing.lashing")


def test_a_lashed_row_loads_its_corners_and_its_weakest_part():
    outcome, tension = Outcome(alone([row(**LASHED)])), MOMENT / (2 * 4 * 0.6)
    found = [outcome.check(f"securing.{id}") for id in ("lashing_gear", "lashing_across", "lashing_down")]
    assert [check.value for check in found] == approx([tension, 0.6 * tension, 0.8 * tension], rel=1e-3)
    assert (found[0].limit, found[0].status) == (100, "fail")
    assert outcome.check("securing.post").value - locked().check("securing.post").value == approx(found[2].value)
    assert outcome.value("securing.pieces", subject="Lock") == 48 + 6 + 4


def test_the_cautious_result_is_no_milder_and_a_fast_turn_racks_the_row():
    rule = max(c.utilisation or 0 for c in locked().result.checks if c.subject == "Row" and c.id != "securing.cautious")
    assert locked().check("securing.cautious").utilisation > rule
    plan = alone([row()])
    plan["vessel"]["max_speed_kmh"] = 32  # Four times the turning force adds 1.25 × 3 × 14.47 = 54.3 kN to 97.9 kN.
    check = Outcome(plan).check("securing.racking")
    assert (check.value, check.status) == (approx(152.1, abs=0.1), "fail")


def test_a_row_weighs_bends_the_hull_at_its_corners_and_catches_the_wind():
    outcome = locked()
    assert (outcome["displacement"], outcome["kg"]) == approx((768, 4.3047), abs=1e-4)
    assert outcome.value("windage.area", subject="cargo/Row") == approx(6.058 * 7.8)
    assert outcome["equipment.side_area"] == approx(64 * 3 + 6.058 * 7.8)
    assert outcome["equipment.breadth"] == approx(9.938)
    (curve,) = outcome.rows(outcome.result.curves, "girder.moment_curve")
    moments = curve.ys[0]  # In still water.
    # The moment is greatest under a corner, 28.971 m from the end, with 300 / 64 t/m of net buoyancy beyond it.
    assert np.abs(moments.values).max() == approx(9.81 * 300 / 64 * 28.971**2 / 2, rel=1e-3)


def test_an_uneven_row_lists_the_ship():
    uneven = row()
    uneven["tiers"][2]["masses_t"] = [25, 25, 25, 5]
    assert Outcome(alone([uneven]))["tcg"] == approx(-20 * 3.75 / 748)


def test_units_alone_are_asked_for_nothing_of_a_heavy_cargo_and_cannot_pass_unreviewed():
    ids = {check.id for check in locked().result.checks}
    assert not {id for id in ids if id.startswith(("scope.stowage", "conditions.", "papers.", "lashing.", "direct."))}
    assert not ids & {"structure.direct", "structure.support_stiffness"}
    assert locked().status("stability.container_ship") == locked().status("scantlings.under_units") == "needs_input"
    assert locked().status("securing.conditions") == "needs_input"  # It has no arrival.


def test_a_condition_may_leave_units_ashore():
    plan = alone([row()], [lorry()])
    plan["conditions"][0]["vehicles"] = []
    outcome = Outcome(plan)
    assert outcome["displacement"] == 768
    assert not outcome.has("securing.vehicle_gear")


def test_vehicles_abreast_show_one_side_but_their_whole_breadth():
    outcome = Outcome(alone(vehicles=[lorry("P", y=3), lorry("S", y=-3)]))
    assert [q.value for q in outcome.rows(outcome.result.quantities, "windage.area")][1:] == [40]
    assert outcome["equipment.breadth"] == 8.5


def test_a_vehicles_lashings():
    # The row of 270 t and the lorry's 30 t leave her level at 1 m, and the lorry at the pitch axis.
    rows = [row("Aft", 15.971, [33.75]), row("Fore", 41.971, [33.75])]
    outcome = Outcome(alone(rows, [lorry(aft=28)]))
    roll, period, wind = outcome["securing.roll"], outcome["securing.roll_period"], 311 * 40 / 1000
    across = 294.3 * (HEAVING * sin(roll) + 4 * roll * 3 / period**2) + wind * cos(roll)
    down = 294.3 * HEAVING * cos(roll) - wind * sin(roll)
    needed = 1.5 * (across - 0.1 * down) / (3 * 0.483013)  # sin 60° sin 30° + 0.1 cos 60°
    check = outcome.check("securing.vehicle_gear")
    assert (check.value, check.limit) == approx((needed, 100), rel=1e-5)
    assert outcome.check("securing.deck_points").value == approx(2 * needed, rel=1e-5)
    assert statuses(outcome, "fail") == set()


def test_a_tall_vehicle_that_tips_only_by_the_2016_edition_is_pointed_out():
    """Amidships, 2.8 m above the deck and 3.8 m above the roll axis. Heave leaves 0.9 of its 294.3 kN."""
    rows = [row("Aft", 15.971, [33.75]), row("Fore", 41.971, [33.75])]
    outcome = Outcome(alone(rows, [lorry(aft=28, cog_m=[32, 0, 6.8])]))
    roll, period, wind = outcome["securing.roll"], outcome["securing.roll_period"], 311 * 40 / 1000
    across = 294.3 * (0.9 * sin(roll + 0.175) + 4 * roll * 3.8 / period**2) + wind * cos(roll + 0.175)
    down = 294.3 * 0.9 * cos(roll + 0.175) - wind * sin(roll + 0.175)
    tipping, sliding = outcome.check("securing.upright_2016"), outcome.check("securing.sliding_2016")
    assert (tipping.value, tipping.status) == (approx(2.8 * across - 1.25 * down, rel=1e-4), "advisory")
    assert sliding.value == approx(1.5 * (across - 0.3 * down) / (3 * 0.583013), rel=1e-4)  # 0.433013 + 0.3 cos 60°
    assert outcome.status("securing.upright") == "pass"


@pytest.mark.parametrize(
    ("vehicles", "securing", "failed"),
    [
        ([lorry(points_per_side=2, lashings_per_side=2, point_strength_kn=180)], {}, "point_count"),
        ([lorry(lashings_per_side=4)], {}, "one_to_a_point"),
        ([lorry(point_aperture_mm=79)], {}, "aperture"),
        ([lorry(point_strength_kn=119)], {}, "point_strength"),
        ([lorry(to_length_deg=0)], {}, "vehicle_gear"),
        ([lorry(lashings_per_side=0)], {}, "lashed"),
        ([lorry(lashings_per_side=0)], {"service": "ferry"}, "held_by_friction"),
        ([lorry(y=4)], {}, "among_points"),
        ([lorry(y=5)], {}, "inboard"),
        ([lorry()], {"deck_point_swl_kn": 10}, "deck_points"),
        ([lorry()], {"deck_points_x_m": [44, 46.51, 49, 51.5]}, "points_along"),
        ([lorry()], {"deck_points_y_m": [-1.39, 1.4]}, "points_narrowest"),
        ([lorry()], {"deck_points_y_m": [-1.51, 1.5]}, "points_widest"),
        ([lorry()], {"is_chocked": False}, "is_chocked"),
        ([lorry(), lorry("Other", aft=40)], {"service": "ferry"}, "clear"),
    ],
)
def test_each_breach_by_a_vehicle_fails(vehicles, securing, failed):
    assert f"securing.{failed}" in statuses(Outcome(alone(vehicles=vehicles, **securing)), "fail")


@pytest.mark.parametrize(("service", "along", "across"), [("passenger_roro", 0.3, 0.5), ("car_carrier", 0.2, 0.12)])
@pytest.mark.parametrize(("short", "status"), [(0, "pass"), (0.01, "fail")])
def test_the_gaps_of_iii_1_2_3(service, along, across, short, status):
    for other in lorry("Other", aft=34 - along + short), lorry("Other", y=2.5 + across - short):
        assert Outcome(alone(vehicles=[lorry(), other], service=service)).status("securing.spacing") == status


@pytest.mark.parametrize(
    ("route", "status"), [({"rapids": None}, "not_applicable"), ({"rapids": "J2"}, "fail"), ({}, "needs_input")]
)
def test_zone_c_needs_no_lashings_but_in_rapids(route, status):
    plan = alone(vehicles=[lorry(lashings_per_side=0)]) | {"route": {"zone": "C"} | route}
    assert Outcome(plan).status("securing.lashed") == status


def test_cones_alone_serve_only_below_a_coaming_where_no_wind_blows():
    plan = alone([row(masses=[25], method="cones")])
    assert Outcome(plan).status("securing.below_coaming") == "fail"
    hold = {"name": "Hold", "x_m": [10, 54], "y_m": [-5, 5], "coaming_top_z_m": 4.5}
    plan["vessel"] |= {"type": "large_hatch", "hull": {"form": "box", "holds": [hold]}}
    plan["container_rows"][0]["z_m"] = [1, 3.6]
    outcome = Outcome(plan)
    assert outcome.status("securing.below_coaming") == outcome.status("securing.no_lift") == "pass"
    outer, inner = (outcome.value("securing.box_ny", subject=f"Row/{stack}/1") for stack in (1, 2))
    assert outer == inner


@pytest.mark.parametrize(("aft", "is_foul"), [(30, True), (38.2, True), (42, False)])
def test_a_row_in_a_heavy_cargo_or_across_its_lashings_is_noticed(aft, is_foul):
    outcome = Outcome(with_units(pontoon(), [row(aft=aft, masses=[10], y_m=[-5.5, 5.5])]))
    assert outcome.has("securing.clear_of_cargo") == is_foul
    assert outcome["displacement"] == 808
    assert outcome.has("lashing.strength")


def fields_of(plan):
    parts = {"container_rows[0]": plan["container_rows"][0], "vehicles[0]": plan["vehicles"][0]}
    parts |= {"securing": plan["securing"], "securing.gear[0]": plan["securing"]["gear"][0]}
    parts["container_rows[0].tiers[0]"] = plan["container_rows"][0]["tiers"][0]
    return {f"{path}.{key}": (part, key) for path, part in parts.items() for key in part if key != "name"}


def mixed():
    return alone([row(masses=[20, 10], **LASHED)], [lorry(), lorry("Other", aft=12)])


@pytest.mark.parametrize("path", sorted(fields_of(mixed()).keys() - {"securing.gear", "securing.has_wedges"}))
def test_every_field_that_is_left_out_is_asked_for(path):
    plan = mixed()
    part, key = fields_of(plan)[path]
    del part[key]
    assert path in {field for check in Outcome(plan).result.checks for field in check.missing}


@pytest.mark.parametrize(
    ("path", "value"),
    [
        ("container_rows[0].x_m", [28, 40]),
        ("container_rows[0].y_m", [-4, 4]),
        ("container_rows[0].y_m", [-6, 6]),
        ("container_rows[0].z_m", [4, 8]),
        ("container_rows[0].z_m", [0, 5.2]),
        ("container_rows[0].corner_gear", "Chain"),
        ("container_rows[0].lashing_gear", ["Chian"]),
        ("container_rows[0].lashing_height_m", 6),
        ("container_rows[0].tiers[0].masses_t", [20, 20]),
        ("vehicles[0].cog_m", [48, 2, 6]),
        ("vehicles[0].axles_x_m", [2, 8]),
    ],
)
def test_a_field_that_contradicts_another_is_named(path, value):
    plan = mixed()
    part, key = fields_of(plan)[path]
    part[key] = value
    with pytest.raises(PlanError) as raised:
        parse_plan(plan)
    assert [fault.field for fault in raised.value.faults] == [path]


def test_a_name_is_not_shared_with_a_cargo():
    with pytest.raises(PlanError, match="has this name already"):
        parse_plan(with_units(pontoon(), vehicles=[lorry("Load")]))


@pytest.mark.parametrize("model", ["whole_ship", "hold"])
def test_a_model_bears_a_row_at_its_corners_with_the_dynamic_factor(model):
    run = solved(with_units(small_pontoon() | {"cargo": []}, [row()]), model)
    x, _y, z = run.model.nodes.T
    under_corners = (z == 4) & (np.abs(np.abs(x - 32) - 3.029) < 1)
    # These nodes bear a little of the hull's own weight too.
    still, moving = (-run.loads(f"Out/{water}")[under_corners, 2].sum() for water in ("harbour", "sagging"))
    assert still == approx(2943, rel=0.04)
    # k = (1.1 + 4 × 0.03375 × 3.029 / 5.76²) cos θ + 4 θ × 2.5 / T², with GD008's θ of 0.1307 rad, is 1.141.
    # The whole ship, being free, takes a little of the excess back as inertia at these nodes.
    assert moving - still == approx(0.141 * 2943, rel=0.05)


def test_the_example_lacks_only_what_is_not_calculated():
    outcome = Outcome(example("containers-and-lorries"))
    assert statuses(outcome, "fail", "needs_input", "advisory") == set()
    assert outcome.result.verdict == "incomplete"


def test_containers_heel_her_by_half_the_wind_lever():
    """At so small a heel, sin θ = l / GM."""
    outcome = locked()
    for check in (found := outcome.rows(outcome.result.checks, "stability.container_heel")):
        lever, gm = (outcome.value(id, condition=check.condition) for id in ("stability.wind_lever", "gm"))
        assert (check.value, check.status) == (approx(degrees(lever / 2 / gm), rel=0.01), "pass")
    assert found
