"""Whether a particular ship may be docked, and with what ballast."""

import numpy as np
import pytest
from pytest import approx

from tests.docks import given_section, small_dock, stiffened, with_ship
from tests.plans import Outcome, case

HERS = {"condition": None, "subject": "Ship", "case": "lifted"}


def limber(**ship):
    """Its curve allows 0.7 × 137 × 50 = 4795 kN·m: 180.5 t on a length of 20 m."""
    return Outcome(with_ship(small_dock(midship_section=given_section(0.2)), **ship))


def ballast(outcome):
    (curve,) = outcome.rows(outcome.result.curves, "dock.ballast_plan", **HERS)
    return np.array(curve.ys[1].values)


def test_the_worked_case_matches():
    outcome, expected = Outcome(case("floating-dock")), case("floating-dock", "expected")
    for row in expected["quantities"]:
        (found,) = outcome.rows(outcome.result.quantities, row["id"], subject=row["subject"])
        assert (found.value, found.unit) == (approx(row["value"], abs=row["tolerance"]), row["unit"])
    assert [outcome.status(row["id"], subject=row["subject"]) for row in expected["checks"]] == [
        row["status"] for row in expected["checks"]
    ]
    assert outcome.result.verdict == "fail"


def test_the_curve_is_the_formula_up_to_the_capacity():
    (curve,) = (curve for curve in limber().result.curves if curve.id == "dock.length_weight_curve")
    at = dict(zip(curve.x.values, zip(*(series.values for series in curve.ys), strict=True), strict=True))
    assert at[20] == approx([4795 / (1.2263 * 21.66)] * 2)
    assert at[8] == approx((4795 / (1.2263 * 32.664), 400 * 8 / 32))
    assert at[40] == (400, 400)


def test_a_ship_under_the_curve_needs_no_deflection_check_and_even_ballast():
    outcome = limber(mass_t=150)
    assert outcome.status("dock.length_weight") == "pass"
    assert not outcome.rows(outcome.result.checks, "dock.deflection") and not outcome.has("dock.even_ballast")
    assert ballast(outcome) == approx([(840 - 390) / 4] * 4)


def test_ballast_shifted_to_the_ends_lets_a_ship_above_the_curve_dock():
    outcome = limber(mass_t=250)
    assert outcome.status("dock.length_weight") == outcome.status("dock.even_ballast", **HERS) == "advisory"
    assert outcome.check("dock.deflection", **HERS).utilisation == approx(0.9, abs=0.002)
    masses = ballast(outcome)
    assert masses.sum() == approx(840 - 490) and masses[0] == approx(masses[3]) and masses[0] > masses[1]
    # About the middle: buoyancy less lightship at 10 m, the tanks at 15 and 5 m, and half the ship at 20 × 11/48 m.
    by_hand = 9.81 * (300 * 10 - masses[0] * 15 - masses[1] * 5 - 125 * 20 * 11 / 48)
    assert outcome.value("dock.sagging_moment", **HERS) == approx(by_hand, rel=1e-3)


def test_a_ship_that_no_ballast_can_help_fails():
    outcome = limber(mass_t=400, length_m=10)
    assert ballast(outcome) == approx([100, 0, 0, 100], abs=1e-4)
    assert (outcome.status("dock.deflection", **HERS), outcome.result.verdict) == ("fail", "fail")


def test_a_ship_over_the_capacity_fails_however_little_the_dock_bends():
    outcome = Outcome(with_ship(small_dock(), mass_t=401, length_m=40))
    assert outcome.status("dock.capacity") == outcome.status("dock.length_weight") == "fail"


def test_an_off_centre_ship_is_levelled_and_judged_by_her_deflection():
    outcome = limber(mass_t=150, offset_m=6)
    assert outcome.status("dock.length_weight") == "not_applicable"
    assert outcome.status("dock.deflection", **HERS) == "pass"
    assert outcome.value("trim", **HERS) == approx(0, abs=1e-5)
    assert ballast(outcome) @ [-15, -5, 5, 15] == approx(-150 * 6)


def test_a_ship_too_far_off_centre_trims_the_deck_under():
    outcome = Outcome(with_ship(small_dock(), mass_t=400, offset_m=10))
    assert outcome.status("dock.even_keel", **HERS) == "advisory"
    # 200 t of ballast at −15 m leave 1000 t·m, or 0.625 m of trim.
    assert outcome.status("dock.freeboard", **HERS) == "fail"


def test_an_off_centre_ship_never_passes_on_the_curve_alone():
    plan = case("floating-dock")
    plan["docked_ships"] = [{"name": "Ship", "length_m": 60, "mass_t": 100, "offset_m": 5}]
    assert Outcome(plan).status("dock.deflection", **HERS) == "needs_input"


def test_her_own_weight_curve_takes_the_place_of_the_assumed_one():
    outcome = Outcome(with_ship(stiffened(small_dock()), weights=[{"name": "All", "mass_t": 300, "x_m": [5, 15]}]))
    assert outcome.value("dock.sagging_moment", **HERS) == approx(9.81 * 300 * (40 - 10) / 8)


def test_an_overhanging_ship_is_asked_for_her_bearing_length():
    check = limber(length_m=44, mass_t=100).check("dock.length_weight")
    assert (check.status, check.missing) == ("needs_input", ["docked_ships[0].bearing_length_m"])
    assert limber(length_m=44, bearing_length_m=20, mass_t=100)["dock.permitted_mass"] == approx(180.52, abs=0.01)


@pytest.mark.parametrize(("depth", "status"), [(0.5, "pass"), (1.5, "needs_input")])
def test_a_ship_partly_afloat_is_not_calculated(depth, status):
    soundings = [{"name": f"T{n}", "depth_m": depth} for n in range(4)]
    plan = with_ship(small_dock()) | {"conditions": [{"name": "Own", "ship": "Ship", "ballast": soundings}]}
    assert Outcome(plan).status("dock.bending", condition="Own") == status
