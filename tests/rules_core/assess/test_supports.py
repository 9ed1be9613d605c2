import math

import pytest

from tests.plans import Outcome, pontoon

WEIGHT = 9.81 * 300


def supported(**support):
    plan = pontoon()
    kept = plan["cargo"][0]["support"] if "type" not in support else {"deck_z_m": 4}
    plan["cargo"][0]["support"] = kept | support
    return plan


def dynamic_factor(outcome, x_c, y_c):
    """2.5.3(1) for the pontoon in zone B, where L = 64 m."""
    roll, period = outcome["motion.roll_amplitude"], outcome["motion.roll_period"]
    return (1 + 4 * (0.27 / 8) * x_c / 5.76**2 + 4 * 0.256 / 3.2**2) * math.cos(roll) + 4 * roll * y_c / period**2


def test_rule_loads_follow_the_printed_formula_for_an_odd_number_of_rows():
    outcome, ratio = Outcome(pontoon()), 12 / 64
    factor = 0.781 + 17.73 * ratio - 35.71 * ratio**2 + 18.73 * ratio**3
    k_1, k_2 = (1 + 0.0473 * u - 0.7364 * u**2 for u in (1 / 3, 2 / 3))
    middle = WEIGHT * (1 - 2 * factor / 7) / (3 * (1 + 2 * (k_1 + k_2)))
    end = factor * WEIGHT / 21
    loads = [outcome.value("piers.rule_load", subject=f"Load/{row}") for row in range(1, 8)]
    assert loads == pytest.approx([end, k_2 * middle, k_1 * middle, middle, k_1 * middle, k_2 * middle, end])
    assert outcome.value("piers.design_load", subject="Load/4") == pytest.approx(WEIGHT / 21)
    assert outcome["piers.max_dynamic_load"] == pytest.approx(end * dynamic_factor(outcome, 6, 2))


def test_rows_count_from_aft_whatever_their_order_in_the_plan():
    outcome, ordered = (Outcome(supported(x_m=rows)) for rows in ([38, 27, 26, 33], [26, 27, 33, 38]))
    assert [row.value for row in outcome.result.quantities] == [row.value for row in ordered.result.quantities]


def test_an_off_centre_cargo_raises_the_rigid_share_and_an_advisory():
    plan = pontoon()
    plan["cargo"][0]["cog_m"] = [33, 0.5, 6]
    outcome = Outcome(plan)
    assert outcome.value("piers.rigid_share", subject="Load/6") == pytest.approx(WEIGHT * (1 / 21 + 4 / 336 + 1 / 56))
    assert outcome.status("support.centred") == "advisory"


def test_the_overturning_moment_loads_the_low_line():
    outcome = Outcome(pontoon())
    expected = outcome["lashing.nz"] / 21 + outcome["lashing.ny"] * 2 * 2 / 56
    assert outcome["piers.overturning_load"] == pytest.approx(expected)


@pytest.mark.parametrize(
    ("support", "id", "status"),
    [
        ({"x_m": [26, 38]}, "piers.row_count", "fail"),
        ({"y_m": [-2, 2]}, "piers.line_count", "fail"),
        ({"y_m": [0]}, "piers.line_count", "fail"),
        ({"x_m": [26.8, 32, 37.2]}, "piers.row_spacing", "pass"),
        ({"x_m": [26.7, 32, 37.3]}, "piers.row_spacing", "advisory"),
        ({"y_m": [-4, 0, 4]}, "piers.line_spacing", "pass"),
        ({"y_m": [-4.1, 0, 4.1]}, "piers.line_spacing", "advisory"),
        ({"y_m": [-4, 0, 4]}, "support.under_cargo", "advisory"),
        ({"x_m": [26, 31, 38]}, "piers.symmetry", "advisory"),
        ({"y_m": [-2, 0, 1]}, "piers.symmetry", "advisory"),
        ({"x_m": [26, 30, 34, 38]}, "piers.positive_loads", "advisory"),
        ({"x_m": [26, 28, 30]}, "support.stands", "fail"),
        ({"deck_z_m": 1}, "scope.stowage", "fail"),
        ({"type": "wheels", "x_m": [27, 37], "y_m": [-1, 1]}, "support.wheel_loads", "needs_input"),
        ({"type": "strip_base", "x_m": [26, 38], "y_m": [-2, 2]}, "support.base_load", "needs_input"),
        ({"type": "strip_base", "x_m": [26, 38], "y_m": [-2, 2]}, "stability.gm", "needs_input"),
    ],
)
def test_layout_checks(support, id, status):
    assert Outcome(supported(**support)).status(id) == status


@pytest.mark.parametrize(("length", "status"), [(25, "pass"), (25.2, "advisory"), (26, "advisory"), (26.2, "pass")])
def test_a_length_near_the_jump_in_k_is_an_advisory(length, status):
    plan = pontoon()
    plan["cargo"][0]["x_m"] = [32 - length / 2, 32 + length / 2]
    assert Outcome(plan).status("piers.end_factor_jump") == status


@pytest.mark.parametrize(("more", "area"), [({}, 48), ({"area_m2": 40}, 40)])
def test_a_strip_base_spreads_the_cargo_and_its_own_mass(more, area):
    outcome = Outcome(supported(type="strip_base", x_m=[26, 38], y_m=[-2, 2], mass_t=20, **more))
    assert outcome["displacement"] == 788
    assert outcome["support.pressure"] == pytest.approx(9.81 * 320 / area)
    assert outcome["support.max_dynamic_pressure"] == pytest.approx(9.81 * 320 / area * dynamic_factor(outcome, 6, 2))


def on_four_points(*loads):
    corners = [(27, -2), (27, 2), (37, -2), (37, 2)]
    points = [{"name": f"F/{x}{y}", "x_m": x, "y_m": y, "load_kn": n} for (x, y), n in zip(corners, loads, strict=True)]
    return Outcome(supported(type="custom", points=points))


def test_given_loads_take_the_dynamic_factor_of_their_own_place():
    outcome = on_four_points(736, 736, 736, 736)
    assert outcome.status("support.given_total") == outcome.status("support.given_centre") == "pass"
    assert outcome.value("support.dynamic_load", subject="Load/F\\/272") == (
        pytest.approx(736 * dynamic_factor(outcome, 5, 2))
    )


def test_given_loads_must_carry_the_cargo():
    assert on_four_points(700, 700, 700, 700).status("support.given_total") == "fail"
    assert on_four_points(1000, 1000, 500, 500).status("support.given_centre") == "advisory"
