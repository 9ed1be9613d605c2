"""The forces on one cargo item, for every sense in which the ship can move."""

from dataclasses import dataclass
from itertools import product
from typing import Self

from rules_core.assess.inland.afloat import Afloat
from rules_core.assess.inland.motions import Motions, excused
from rules_core.assess.inland.ship import Ship
from rules_core.assess.measures import rectangle, wind_centre
from rules_core.plan.cargo import Cargo
from rules_core.rules.gd008_2026 import lashing, readings
from rules_core.text import Text, _, listed
from rules_core.working.formula import formula
from rules_core.working.sheet import Sheet
from rules_core.working.terms import Num
from rules_core.working.values import Choice, Value

PORT, STARBOARD = LOW_SIDES = Choice("port", _("port side low")), Choice("starboard", _("starboard side low"))
DOWN, UP = Choice("down", _("pitch adding weight")), Choice("up", _("pitch taking weight off"))


@formula(lashing.FORCES, "X_c", "m", _("Centre of gravity from the pitch axis"), readings.WORST_SENSE)
def pitch_offset(x_G: Num, x_F: Num, sense: str) -> Num:
    return abs(x_G - x_F) if sense == "down" else -abs(x_G - x_F)


@formula(lashing.FORCES, "Y_c", "m", _("Centre of gravity toward the low side"), readings.WORST_SENSE)
def roll_offset(y_G: Num, low_side: str) -> Num:
    return y_G if low_side == "port" else -y_G


@formula(None, "Z_m", "m", _("Heave amplitude, taking weight off"), readings.CAUTIOUS)
def reversed_heave(Z_m: Num) -> Num:
    return -Z_m


@formula(None, "Z_c", "m", _("Distance of the centre of gravity from the roll axis"), readings.CAUTIOUS)
def unsigned_height(Z_c: Num) -> Num:
    return abs(Z_c)


@dataclass(frozen=True)
class Exposure:
    """The cargo's mass, its place relative to the axes of motion, and the wind on it."""

    mass: Value
    from_pitch_axis: dict[Choice, Value]
    from_centreline: dict[Choice, Value]
    above_roll_axis: Value
    side_wind: Value
    end_wind: Value

    @classmethod
    def of(cls, item: Cargo, ship: Ship, afloat: Afloat, sheet: Sheet) -> Self:
        x, y, z = (item.value("cog_m", f"{axis}_G", index) for index, axis in enumerate("xyz"))
        height = lashing.wind_height(wind_centre(item), excused(afloat.draught))
        pressure = sheet.quantity("lashing.wind_pressure", lashing.wind_pressure(height, ship.zone))

        def wind(id: str, field: str, along: str, title: Text) -> Value:
            return sheet.quantity(id, lashing.wind_force(pressure, _area(item, field, along)).named("F", title))

        return cls(
            item.value("mass_t", "M"),
            {sense: pitch_offset(x, ship.pitch_axis, sense) for sense in (DOWN, UP)},
            {side: roll_offset(y, side) for side in LOW_SIDES},
            lashing.height_above_axis(z, ship.roll_axis),
            wind("lashing.side_wind", "side_area_m2", "x", _("Wind force on the side")),
            wind("lashing.end_wind", "end_area_m2", "y", _("Wind force on the end")),
        )


@dataclass(frozen=True)
class Forces:
    """The three forces of 3.2.2 at one instant."""

    low_side: Choice
    along: Value
    across: Value
    down: Value


def cargo_forces(cargo: Exposure, motions: Motions, cautious: bool) -> list[Forces]:
    heaves = [motions.heave, reversed_heave(motions.heave)] if cautious else [motions.heave]
    height = unsigned_height(cargo.above_roll_axis) if cautious else cargo.above_roll_axis
    cases = []
    for sense, heave in product((DOWN, UP), heaves):
        roll = motions.roll, motions.roll_period
        vertical = motions.pitch, motions.pitch_period, heave, motions.heave_period, cargo.from_pitch_axis[sense]
        along = lashing.longitudinal_force(cargo.mass, *vertical, height, cargo.end_wind).noted(sense.label)
        across = lashing.transverse_force(cargo.mass, *roll, *vertical, height, cargo.side_wind, motions.turning)
        across = across.noted(sense.label)
        for side in LOW_SIDES:
            down = lashing.vertical_force(cargo.mass, *roll, *vertical, cargo.from_centreline[side], cargo.side_wind)
            cases.append(Forces(side, along, across, down.noted(listed([side.label, sense.label]))))
    return cases


def side_area(item: Cargo) -> Value:
    return _area(item, "side_area_m2", "x")


def _area(item: Cargo, field: str, along: str) -> Value:
    if not item.lacks(field):
        return item.value(field, "A")
    corners = [item.value(f"{axis}_m", f"{axis}_{end + 1}", end) for axis in (along, "z") for end in (0, 1)]
    return rectangle(*corners).named("A", item.title_of(field))
