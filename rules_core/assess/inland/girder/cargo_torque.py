"""The torque of what a large-hatch ship carries in one condition (8.2.4.7)."""

from rules_core.assess.inland.ship import Ship
from rules_core.assess.inland.units import mass_of, row_centre, row_mass
from rules_core.plan.schema import Condition
from rules_core.plan.securing import ContainerRow, Vehicle
from rules_core.plan.structure_pieces import Interval, common
from rules_core.rules.inland_hull import torsion as rule
from rules_core.text import _
from rules_core.working.values import Known, Value, largest, unknown_among


def cargo_torque(ship: Ship, condition: Condition) -> Value:
    units = ship.plan.units_aboard(condition)
    rows = [unit for unit in units if isinstance(unit, ContainerRow)]
    if unknown := unknown_among(*(mass_of(row)[0] for row in rows)):
        return unknown
    single = [*ship.plan.aboard(condition), *(unit for unit in units if isinstance(unit, Vehicle))]
    loads = [(each.value("mass_t", "M"), each.value("cog_m", "y", 1)) for each in single]
    loads += [_together([row for row in rows if row.x_m == x]) for x in dict.fromkeys(row.x_m for row in rows)]
    off_centre = rule.cargo_torque([mass for mass, _y in loads], [y for _mass, y in loads])
    # Every set of rows that one section cuts is cut just forward of some row's aft end.
    sections = [[each for each in rows if _cuts(each.x_m, row.x_m)] for row in rows]
    return largest([off_centre, *(rule.with_containers(off_centre, ship.breadth, *_counts(cut)) for cut in sections)])


def _together(rows: list[ContainerRow]) -> tuple[Value, Value]:
    weighed = [mass_of(row) for row in rows]
    masses = [mass for mass, _centre in weighed]
    mass = row_mass(masses)
    return mass, row_centre(masses, [centre[1] for _mass, centre in weighed], mass)


def _cuts(extent: Interval | None, aft_end_of: Interval | None) -> bool:
    return bool(extent and aft_end_of and extent[0] <= aft_end_of[0] < extent[1] and common(extent, aft_end_of))


def _counts(rows: list[ContainerRow]) -> tuple[Known, Known]:
    """The stacks across a section, and its tiers. A row that stands over another adds tiers, and no stacks."""
    below = [[other for other in rows if _is_under(other, row)] for row in rows]
    lowest = sum(row.columns for row, under in zip(rows, below, strict=True) if not under)
    stacks = max(lowest, *(row.columns for row in rows), sum(row.columns for row in rows) - lowest)

    def tiers(row: ContainerRow) -> int:
        return len(row.tiers) + max((tiers(other) for other in rows if _is_under(other, row)), default=0)

    return (
        Known(stacks, "n_s", "-", _("Number of stacks"), field="container_rows"),
        Known(max(map(tiers, rows)), "n_t", "-", _("Number of tiers"), field="container_rows"),
    )


def _is_under(lower: ContainerRow, upper: ContainerRow) -> bool:
    assert lower.y_m and lower.z_m and upper.y_m and upper.z_m
    return lower.z_m[0] < upper.z_m[0] and bool(common(lower.y_m, upper.y_m))
