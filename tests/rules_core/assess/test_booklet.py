"""Hulls and tanks that are given by tables."""

import json
from functools import cache

import numpy as np
import pytest

from keelblock.cli import main
from rules_core.assess.booklet import booklet_of
from rules_core.assess.inland.ship import Ship
from rules_core.examples import example_file
from rules_core.plan import PlanError, parse_plan
from tests.plans import CASES, Outcome, case, pontoon


@cache
def exported(plan):
    return json.dumps(booklet_of(parse_plan(json.loads(plan))))


def from_tables(plan):
    return plan | {"vessel": plan["vessel"] | {"hull": json.loads(exported(json.dumps(plan)))}}


def at_level(plan, hull, draught):
    """The plan's ship with another hull, weighing just what her own displaces level at the draught, with KG 2 m."""
    waterline = Ship(parse_plan(plan)).body.level(draught)
    mass = {"name": "All", "mass_t": waterline.volume, "x_m": [waterline.lcb] * 2, "vcg_m": 2}
    vessel = plan["vessel"] | {"hull": hull, "lightship": [mass]}
    return Outcome(plan | {"vessel": vessel, "conditions": [{"name": "Level", "phase": "loading", "cargo": []}]})


@pytest.mark.parametrize("name", ["transformer", "shaped-hull"])
@pytest.mark.parametrize("draught", [0.7, 1.33, 2.5])
@pytest.mark.slow
def test_a_hull_and_its_own_tables_agree_at_equal_trim(name, draught):
    plan = json.loads(example_file(name))
    hull, tables = (at_level(plan, each["vessel"]["hull"], draught) for each in (plan, from_tables(plan)))
    assert tables["draught"] == pytest.approx(draught, rel=0.01)
    assert tables["gm0"] + 2 == pytest.approx(hull["gm0"] + 2, rel=0.01)
    (exact,), (tabulated,) = (outcome.rows(outcome.result.curves, "stability.gz") for outcome in (hull, tables))
    assert tabulated.ys[0].values == pytest.approx(exact.ys[0].values, abs=0.01 * max(exact.ys[0].values))


def test_tables_trim_and_heel_a_box_as_its_metacentres_say():
    plan = pontoon()
    plan["cargo"][0]["cog_m"] = [33, 0.5, 6]
    tables, exact = Outcome(from_tables(plan)), Outcome(plan)
    assert tables["trim"] == pytest.approx(64 * (300 / 768) / (0.5 + 64**2 / 12 - 3.5625), rel=1e-3)
    for id in ("heel", "freeboard", "stability.wind_criterion", "lashing.ny", "girder.sagging_moment"):
        assert tables[id] == pytest.approx(exact[id], rel=0.01)
    assert "booklet" in [reading.id for reading in tables.result.readings]


def test_a_trim_far_from_that_of_the_tables_proves_nothing():
    plan = from_tables(pontoon())
    assert Outcome(plan).status("stability.table_trim") == "pass"
    plan["cargo"][0]["cog_m"] = [37, 0, 6]
    assert Outcome(plan).status("stability.table_trim") == "needs_input"


def test_tables_are_not_extrapolated():
    plan = from_tables(pontoon())
    curves = plan["vessel"]["hull"]["tables"]["cross_curves"]
    curves |= {"volume_m3": curves["volume_m3"][10:], "kn_m": curves["kn_m"][10:]}
    outcome = Outcome(plan)
    check = outcome.check("stability.wind_criterion")
    assert (outcome.status("stability.gm"), check.status) == ("pass", "needs_input")
    assert check.missing == ["vessel.hull.tables.cross_curves.volume_m3"]
    assert "and 768 is wanted. It is not extrapolated." in check.message.en


@pytest.mark.parametrize(
    ("table", "id"),
    [("hydrostatics", "stability.gm"), ("cross_curves", "stability.gz_area"), ("angles", "stability.turning_heel")],
)
def test_a_table_that_is_absent_is_asked_for(table, id):
    plan = from_tables(pontoon())
    del plan["vessel"]["hull"]["tables"][table]
    check = Outcome(plan).check(id)
    assert check.status == "needs_input"
    assert check.missing[0].startswith(f"vessel.hull.tables.{table}")


def test_ragged_and_unordered_tables_are_refused():
    plan = from_tables(pontoon())
    tables = plan["vessel"]["hull"]["tables"]
    tables["hydrostatics"]["draught_m"].reverse()
    tables["hydrostatics"]["km_m"].pop()
    tables["cross_curves"]["kn_m"][3].pop()
    with pytest.raises(PlanError) as refusal:
        parse_plan(plan)
    fields = [fault.field.removeprefix("vessel.hull.tables.") for fault in refusal.value.faults]
    assert fields == ["hydrostatics.draught_m", "hydrostatics.km_m", "cross_curves.kn_m"]


@pytest.mark.parametrize(
    ("table", "column", "factor"),
    [
        ("cross_curves", "kn_m", 100),
        ("cross_curves", "kn_m", 1 / 0.3048),
        ("hydrostatics", "km_m", 1 / 0.3048),
        ("hydrostatics", "km_m", (64 / 12) ** 2),  # The longitudinal metacentre's column.
        ("hydrostatics", "kml_m", 100),
        ("hydrostatics", "volume_m3", 9.81),
        ("hydrostatics", "kb_m", 100),
        ("hydrostatics", "waterplane_area_m2", 2),
        ("hydrostatics", "waterline_breadth_m", 2),
        ("hydrostatics", "waterline_length_m", 2),
        ("bonjean", "area_m2", 2),
    ],
)
def test_a_column_that_no_hull_of_her_size_could_have_is_refused(table, column, factor):
    plan = from_tables(pontoon())
    columns = plan["vessel"]["hull"]["tables"][table]
    columns[column] = (factor * np.array(columns[column])).tolist()
    with pytest.raises(PlanError) as refusal:
        parse_plan(plan)
    (found,) = (each for each in refusal.value.faults if each.field.startswith(f"vessel.hull.tables.{table}.{column}"))
    assert "Check its unit and column." in found.message.en


def test_the_command_prints_a_hull_that_a_plan_takes(capsys):
    assert main(["tables", str(CASES / "reactor.plan.json")]) == 0
    plan, expected = case("reactor"), case("reactor", "expected")["quantities"]
    plan["vessel"]["hull"] = json.loads(capsys.readouterr().out)
    (draught,) = (row for row in expected if (row["id"], row["condition"]) == ("draught", "Departure"))
    assert Outcome(plan).value("draught", condition="Departure") == pytest.approx(draught["value"], rel=0.005)


@pytest.mark.parametrize(("use", "inertia"), [("ballast", 75), ("fuel", 180)])
def test_a_sounding_table_replaces_the_box(use, inertia):
    plan = pontoon()
    columns = {"volume_m3": [0, 40, 100], "lcg_m": [30, 30, 32], "tcg_m": [0, 0, 0], "vcg_m": [0, 0.8, 1.2]}
    plan["vessel"]["tanks"][0] |= {"use": use, "soundings": columns | {"surface_inertia_m4": [0, 150, 180]}}
    plan["conditions"][0]["tank_fill"] = {"Centre": 0.2}
    outcome = Outcome(plan)
    assert (outcome["displacement"], outcome["kg"]) == pytest.approx((788, (2736 + 20 * 0.4) / 788))
    assert outcome["free_surface_correction"] == pytest.approx(inertia / 788)
