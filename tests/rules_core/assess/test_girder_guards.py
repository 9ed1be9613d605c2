"""Descriptions of a hull girder that would make it seem stronger, or less loaded, than it is."""

import pytest

from rules_core.plan import PlanError, parse_plan
from tests.girders import built_pontoon
from tests.plans import Outcome

HATCH = {"name": "Hatch", "x_m": [20, 44], "breadth_m": 9, "hold_length_m": 24}


def refused_fields(plan):
    with pytest.raises(PlanError) as refusal:
        parse_plan(plan)
    return {fault.field for fault in refusal.value.faults}


def test_rapids_in_zone_c_take_the_loads_of_zone_b():
    calm, rapids, zone_b = (
        Outcome(built_pontoon() | {"route": {"zone": zone, "rapids": reach}})
        for zone, reach in (("C", None), ("C", "J2"), ("B", None))
    )
    assert rapids["girder.wave_moment"] == pytest.approx(calm["girder.wave_moment"] * 0.6 / 0.25)
    assert rapids["girder.basic_modulus"] == zone_b["girder.basic_modulus"] > calm["girder.basic_modulus"]


def test_the_minimum_moment_follows_a_condition_deeper_than_the_design_draught():
    shallow = built_pontoon()
    shallow["vessel"]["design_draught_m"] = 0.5  # She floats at 1 m, a third of the usual 3 m.
    assert Outcome(shallow)["girder.least_moment"] == pytest.approx(Outcome(built_pontoon())["girder.least_moment"] / 3)


def test_a_wave_distribution_peaks_near_one_and_is_pointed_out():
    assert refused_fields(built_pontoon(wave_moment_factors=[[0, 0], [1, 0.5]])) == {
        "vessel.girder.wave_moment_factors"
    }
    own = Outcome(built_pontoon(wave_shear_factors=[[0, 0], [0.3, 1], [1, 0]]))
    assert own.status("girder.wave_distribution") == "advisory"


def test_a_section_must_agree_with_the_hatch_and_the_hold_structure():
    assert refused_fields(built_pontoon(hatches=[HATCH], hold_structure="double_hull")) == {
        "vessel.girder.sections[0].plates[2].from_m",
        "vessel.girder.hold_structure",
    }


@pytest.mark.parametrize("extents", [{"x_m": [10, 44], "y_m": [-4, 4]}, {"x_m": [20, 44], "y_m": [-5, 5]}])
def test_an_open_hold_is_no_larger_than_its_hatch(extents):
    plan = built_pontoon(hatches=[HATCH], sections=[])
    plan["vessel"]["hull"]["holds"] = [{"name": "Hold", "coaming_top_z_m": 5, **extents}]
    assert "vessel.hull.holds[0].x_m" in refused_fields(plan)


def test_mild_steel_longitudinals_on_a_higher_strength_deck_fail():
    plan = built_pontoon()
    plan["vessel"]["girder"]["sections"][0]["plates"][2]["yield_mpa"] = 355
    assert Outcome(plan).status("girder.steel_grades") == "fail"


def test_the_equipment_number_waits_for_the_windage():
    plan = built_pontoon()
    del plan["vessel"]["windage"]
    check = Outcome(plan).check("equipment.number")
    assert (check.status, check.missing) == ("needs_input", ["vessel.windage"])
