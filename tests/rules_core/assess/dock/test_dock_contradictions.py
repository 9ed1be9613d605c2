"""Figures that would ease a check, and that the dock's own section shows to be wrong."""

import pytest

from rules_core.plan import PlanError, parse_plan
from tests.docks import bulkheads, plate, plates, small_dock


def refusal(plan):
    with pytest.raises(PlanError) as refused:
        parse_plan(plan)
    return refused.value.faults


def test_a_tank_ends_at_a_bulkhead():
    tanks = [{"name": str(y), "x_m": [0, 40], "y_m": [y, y + 3], "z_m": [0, 5]} for y in (0, 3)]
    plan = small_dock(tanks=tanks)
    assert [fault.field for fault in refusal(plan)] == ["dock.tanks[0].y_m", "dock.tanks[1].y_m"]
    plates(plan).append(plate("Wing", "bulkhead", [3, 0], [3, 2]))
    assert len(parse_plan(plan).dock.tanks) == 2


def test_water_runs_through_a_bulkhead_with_openings():
    """The tanks meet at x = 10, 20 and 30 m. The first place has no bulkhead, and the last a swash bulkhead."""
    swash = bulkheads([30]) | {"name": "Swash", "opening_height_m": 0.5}
    faults = refusal(small_dock(bulkheads=[bulkheads([0, 20.4, 40]), swash]))
    assert [fault.field for fault in faults] == [f"dock.tanks[{number}].x_m" for number in range(4)]


def test_a_dock_weighs_no_less_than_its_plates():
    # 12 + 9 + 2 + 12 + 8 + 3 = 46 m of 10 mm plate, 40 m long, weigh 144 t.
    (fault,) = refusal(small_dock(lightship=[{"name": "All", "mass_t": 24, "x_m": [0, 40], "vcg_m": 2}]))
    assert (fault.field, "144 t" in fault.message.en) == ("dock.lightship[0].mass_t", True)
