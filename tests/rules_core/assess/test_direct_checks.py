"""What the direct calculation checks, on models whose stresses are known, and what it says when it cannot."""

import math
from functools import cache
from types import SimpleNamespace

import numpy as np
import pytest

from rules_core.assess import assess
from rules_core.assess.inland.direct.checks import check_model
from rules_core.assess.inland.direct.measures import Solved
from rules_core.assess.inland.direct.mesher import mesh
from rules_core.assess.inland.direct.situations import Case
from rules_core.assess.inland.ship import Ship
from rules_core.plan import parse_plan
from rules_core.structure.fe.cache import FolderCache
from rules_core.structure.fe.shells import von_mises
from rules_core.text import Text
from rules_core.working.sheet import Sheet
from rules_core.working.values import Unknown
from tests.plans import Outcome
from tests.structures import framed_pontoon, halves, plate, small_pontoon, solved


def meshed(plan):
    ship = Ship(parse_plan(plan))
    return mesh(ship.layout, ship.hull, (22, 30))


@cache
def usual():
    return meshed(framed_pontoon())


def checked(stress, line=0.0, is_under_way=True, found=None, gaps=None):
    """The checks of a model that is told its stresses: `stress` is a function of x, y and z, or constant."""
    found = found or usual()
    model = found.model
    centres = model.centres[: len(model.shells)].T
    plates = np.stack(np.broadcast_arrays(*(stress(*centres) if callable(stress) else stress), centres[0])[:3], axis=-1)
    beams, rods = (np.full((1, len(each)), float(line)) for each in (model.beams, model.rods))
    solution = SimpleNamespace(model=model, ship_stress=plates[None] * 1.0, von_mises=von_mises(plates[None] * 1.0))
    vars(solution).update(beam_stress=beams, beam_axial=beams, beam_shear=beams, rod_stress=rods)
    case = Case(SimpleNamespace(title=Text("Trial", "Trial"), is_advisory=False), "Out", is_under_way, (24, 28))
    sheet = Sheet()
    check_model(Solved(found, [case], solution), gaps, sheet)
    return {check.id.removeprefix("direct."): check for check in sheet.checks}


@pytest.mark.parametrize(
    ("id", "in_harbour", "under_way"),
    [
        ("lengthwise_stress.deck", 144, 165),
        ("equivalent_stress.bottom", 179, 192),
        ("shear_stress.side", 80, 91),
        ("lengthwise_stress.keelson", 144, 165),
        ("combined_stress.deck_girder_face", 168, 181),
        ("equivalent_stress.transverse_bulkhead", 192, 192),
        ("shear_stress.floor", 105, 105),
        ("combined_stress.deck_transverse_face", 176, 176),
    ],
)
def test_the_limits_of_table_1_9_5_13(id, in_harbour, under_way):
    assert [checked((1, 1, 1), 1, at_sea)[id].limit for at_sea in (False, True)] == [in_harbour, under_way]


def test_an_overstressed_element_fails_its_group_and_is_located():
    checks = checked(
        lambda x, y, z: (np.where((abs(x - 26.25) < 0.1) & (abs(y - 1.25) < 0.1) & (z == 4), 170, 10), 0, 0)
    )
    check = checks["lengthwise_stress.deck"]
    assert (check.status, check.value, check.condition) == ("fail", 170, "Out")
    assert "x = 26.25 m, y = 1.25 m, z = 4.00 m" in check.message.en
    assert [id for id, each in checks.items() if each.status != "pass"] == ["lengthwise_stress.deck"]


def test_only_the_checked_length_counts_and_a_gap_withholds_a_pass_but_not_a_failure():
    checks = checked(lambda x, y, z: (np.where(x > 28.1, 500, 100 + 100 * (z == 0)), 0, 0), gaps=Unknown(("route",)))
    assert (checks["lengthwise_stress.deck"].status, checks["lengthwise_stress.bottom"].status) == (
        "needs_input",
        "fail",
    )
    assert checks["lengthwise_stress.bottom"].value == 200


def test_stronger_steel_raises_its_own_limit_only():
    plan = framed_pontoon()
    plan["vessel"]["structure"]["plates"][2]["yield_mpa"] = 355
    checks = checked((1, 0, 0), found=meshed(plan))
    assert [checks[f"lengthwise_stress.{group}"].limit for group in ("deck", "side")] == [165 / 0.72, 165]


def test_a_webs_shear_is_averaged_over_its_depth_and_a_plates_is_not():
    checks = checked(lambda x, y, z: (0, 0, 120 * (z < 0.1)))  # The lowest of three rows, 1/6 m each.
    assert [checks[f"shear_stress.{group}"].value for group in ("floor", "keelson", "side")] == pytest.approx(
        [40, 40, 120], abs=0.001
    )


def test_pillars_are_checked_in_compression_between_their_face_plates():
    # A 168 x 10 tube has r = √(168² + 148²)/40 = 5.597 cm, and it is 4 - 2 x 0.5 = 3 m long.
    check = checked((0, 0, 0), -110)["compression.pillar"]
    assert (check.status, check.limit) == ("fail", pytest.approx(119.56 - 0.0049 * (300 / 5.597) ** 2, abs=0.01))
    assert checked((0, 0, 0), 110)["compression.pillar"].value == 0


def test_a_bulkheads_stiffeners_are_columns_with_their_plating():
    # 500 x 8, 117 x 8 and 80 x 8 mm at 0, 62.5 and 125 mm: A = 5576 mm², z = 24.84 mm, I = 11.308e6 mm⁴.
    radius = math.sqrt(11.308e6 / 5576) / 10
    limit = checked((0, 0, 0), -10)["compression.stiffener"].limit
    assert limit == pytest.approx(119.56 - 0.0049 * (400 / radius) ** 2, abs=0.05)


def test_a_bulkheads_stiffener_is_compressed_with_its_plating():
    # 4,000 mm² of plating at 120 N/mm², and 1,576 mm² of profile at 10.
    check = checked((0, -120, 0), -10)["compression.stiffener"]
    assert (check.status, check.value) == ("fail", pytest.approx((4000 * 120 + 1576 * 10) / 5576))
    assert checked((0, 100, 0), -10)["compression.stiffener"].value == pytest.approx(10)


def test_a_vertical_web_is_checked_in_shear_too():
    plan = framed_pontoon()
    plan["vessel"]["structure"]["bulkheads"][0] |= {"web": "T300x8/100x10", "webs_y_m": [2]}
    checks = checked((0, 0, 0), 110, found=meshed(plan))
    shear, bending = checks["shear_stress.vertical_web"], checks["combined_stress.vertical_web"]
    assert [(each.status, each.limit) for each in (shear, bending)] == [("fail", 105), ("pass", 176)]


def test_lengthwise_plating_replaces_a_stiffener_in_its_plane():
    plan = framed_pontoon(pillars=[])
    plan["vessel"]["structure"]["plates"].append(plate("Wall", "bulkhead", (3, 0), (3, 4)))
    found = meshed(plan)
    assert set(np.abs(found.model.centres[found.in_groups("stiffener"), 1])) == set(halves(0, 5.5)) - {3}


def test_ordinary_stiffeners_only_advise():
    assert checked((0, 0, 0), 200)["combined_stress.deck_longitudinal"].status == "advisory"


# A deck panel is 2,000 x 500 mm between flat bars, and 10 - 1 = 9 mm thick.
REFERENCE = math.pi**2 * 206_000 / 10.92 * (9 / 500) ** 2  # 60.32
ALONG = 235 * (1 - 235 / (4 * 4 * REFERENCE))
ACROSS = 1.0625**2 * 1.1 * REFERENCE
SHEAR = 235 / 3**0.5 * (1 - 235 / 3**0.5 / (4 * 5.59 * REFERENCE))


@pytest.mark.parametrize(
    ("stress", "expected"),
    [
        ((-180, 0, 0), ALONG / 200),
        ((50, -90, 0), ACROSS / 100),
        ((0, 0, -90), SHEAR / 100),
        ((-90, -45, 45), 1 / math.hypot(100 / ALONG, 50 / ACROSS, 50 / SHEAR)),
    ],
)
def test_a_deck_panel_buckles_as_1_9_6_says(stress, expected):
    check = checked(stress)["buckling.deck"]
    assert check.value == pytest.approx(expected, rel=1e-3)
    assert check.status == ("pass" if expected >= 0.8 else "fail")


def test_a_stress_that_varies_along_the_long_edge_is_taken_at_its_end():
    # From 90 in compression at one web frame to nothing at the next: φ = 0.
    check = checked(lambda x, y, z: (0, -45 * (x % 2), 0))["buckling.deck"]
    elastic = ACROSS * 2.1 / 1.1
    assert check.value == pytest.approx(235 * (1 - 235 / (4 * elastic)) / 100, rel=1e-3)


def test_a_transversely_framed_panel_is_compressed_on_its_long_edges():
    beams = [{"name": "Beams", "on": "Deck", "profile": "L75x50x6", "every": 1}]
    check = checked((-90, 0, 0), found=meshed(framed_pontoon(longitudinals=[], frames=beams)))["buckling.deck"]
    assert check.value == pytest.approx(1.0625**2 * 1.2 * REFERENCE / 100, rel=1e-3)


def test_a_plate_with_a_free_edge_buckles_as_an_outstand():
    plan = framed_pontoon()
    plan["vessel"]["structure"]["plates"].append(plate("Coaming", "coaming", (4, 4), (4, 4.5)))
    check = checked((-90, 0, 0), found=meshed(plan))["buckling.coaming"]
    assert check.value == pytest.approx(0.425 * REFERENCE / 100, rel=1e-3)


def direct_check(plan, **options):
    result = assess(parse_plan(plan), **options)
    assert result.fields is None and not [check for check in result.checks if "_stress." in check.id]
    (check,) = Outcome.rows(result.checks, "structure.direct")
    assert check.status == "needs_input"
    return check


def test_a_calculation_that_is_not_asked_for_needs_input_or_names_an_attachment():
    plan = small_pontoon()
    assert direct_check(plan).missing == ["direct_calculation"]
    plan["attachments"] = [{"name": "FE", "contents": ["direct_calculation"], "file": "fe.pdf"}]
    assert direct_check(plan).attachment == "FE"


def test_the_preview_leaves_out_the_model():
    assert "preview" in direct_check(small_pontoon() | {"direct_calculation": "hold"}, quick=True).message.en


def test_a_model_over_the_size_limit_is_refused():
    assert "limit" in direct_check(small_pontoon() | {"direct_calculation": "hold"}, mesh_size=0.1).message.en


def test_a_load_with_no_plating_under_it_is_an_error_that_says_where():
    plan = small_pontoon() | {"direct_calculation": "hold"}
    plan["cargo"][0]["support"] |= {"deck_z_m": 2, "y_m": [-1, 0.1, 1]}
    assert "x = 26.00 m, y = -1.00 m, z = 2.00 m" in direct_check(plan).message.en


def rolled(**transfer):
    plan = small_pontoon()
    roll = {"cargo": "Load", "method": "roll", "over": "port", "bearing_length_m": 4, "carrier_mass_t": 20, "lift_m": 0}
    plan["conditions"] = [{"name": "Roll", "phase": "loading", "transfer": roll | transfer}]
    return plan


def test_a_hold_model_cannot_pass_a_cargo_that_rolls_aboard():
    run = solved(rolled(axles=4, tracks_m=[-4, 4]), "hold")
    assert run.check("direct.condition").missing == ["direct_calculation"]
    assert run.check("direct.lengthwise_stress.deck").status == "needs_input"


def test_a_load_skidded_over_the_side_bears_on_its_ways():
    run = solved(rolled(method="skid", tracks_m=[-4, 4]), "whole_ship")
    loads, nodes = run.loads("Roll/harbour/8.000")[:, 2], run.model.nodes
    under = (nodes[:, 2] == 4) & np.isin(nodes[:, 0], [28, 36]) & (np.abs(nodes[:, 1]) <= 2)
    assert -loads[under].sum() == pytest.approx(9.81 * 320, rel=0.01)  # With a little of the deck's own weight.
    assert run.check("direct.balance").status == "pass"


def test_a_strip_base_presses_evenly_and_a_model_is_solved_once(tmp_path, monkeypatch):
    plan = small_pontoon() | {"direct_calculation": "hold"}
    plan["cargo"][0]["support"] = {"type": "strip_base", "deck_z_m": 4, "x_m": [26, 38], "y_m": [-2, 2], "mass_t": 20}
    plan["conditions"][0]["phase"] = "loading"
    run = solved(plan, "hold")
    (node,) = np.flatnonzero((run.model.nodes == (31, 1, 4)).all(axis=1))
    (beside,) = np.flatnonzero((run.model.nodes == (21, 1, 4)).all(axis=1))
    loads = run.loads("Out/harbour")[:, 2]
    assert loads[beside] - loads[node] == pytest.approx(9.81 * 320 / 48)

    first = assess(parse_plan(plan), cache=FolderCache(tmp_path))
    monkeypatch.delattr("rules_core.structure.fe.cholesky.Cholesky.solve")
    assert assess(parse_plan(plan | {"title": "Renamed"}), cache=FolderCache(tmp_path)).checks == first.checks


def test_a_whole_ship_model_answers_for_a_beamy_ship():
    plan = small_pontoon()
    plan["vessel"] |= {"breadth_m": 20}
    for row in plan["vessel"]["structure"]["plates"]:
        row |= {end: [10 if row[end][0] else 0, row[end][1]] for end in ("from_m", "to_m")}
    plan["conditions"][0]["phase"] = "loading"
    assert Outcome(plan).status("girder.length_to_breadth") == "needs_input"
    assert solved(plan, "whole_ship").check("girder.length_to_breadth").status == "not_applicable"


def test_the_combined_stress_waits_for_the_lashings_pull():
    plan = framed_pontoon()
    plan["cargo"][0]["mass_t"] = 100
    assert Outcome(plan).status("girder.combined_stress") == "pass"
    del plan["vessel"]["rudder_areas_m2"]
    assert Outcome(plan).status("girder.combined_stress") == "needs_input"
