"""A ship as a load on the keel blocks."""

from dataclasses import dataclass

import numpy as np

from rules_core.assess.dock.hull import GRAVITY, spread
from rules_core.plan.dock.schema import Dock, DockedShip
from rules_core.rules.circular_2010_58 import longitudinal as rule
from rules_core.structure.beam import Loads
from rules_core.text import _
from rules_core.working.values import Unknown, Value, known, numbers, unknown_among

STEPS = 160
CENTRED_M = 0.001

OVERHANGS = _("She reaches past the dock's end. Give the length of keel that bears on the blocks, or move her.")


@dataclass(frozen=True)
class Ship:
    """`height` is that of her centre of gravity above her keel."""

    mass: Value
    height: Value
    loads: Loads | Unknown


def shortest_length(dock: Dock) -> Value:
    if dock.shortest_ship_m:
        return dock.value("shortest_ship_m", "L_s")
    return rule.assumed_ship_length(dock.value("length_m", "L_D"))


def design_ship(dock: Dock) -> Ship:
    """The shortest ship that takes the whole lift, amidships."""
    mass, length, span = dock.value("lift_capacity_t", "F_L"), shortest_length(dock), dock.value("length_m", "L_D")
    if unknown := unknown_among(mass, length, span):
        return Ship(mass, unknown, unknown)
    loads = assumed_curve(known(mass).number, (known(span).number - known(length).number) / 2, known(length).number)
    return Ship(mass, dock.value("ship_vcg_m", "z_s"), loads)


def bearing_length(ship: DockedShip) -> Value:
    return ship.value("bearing_length_m" if ship.bearing_length_m else "length_m", "L_s")


def is_centred(ship: DockedShip) -> bool:
    return abs(ship.offset_m) < CENTRED_M


def overhang(ship: DockedShip, dock: Dock) -> Unknown | None:
    length = ship.bearing_length_m or ship.length_m
    if length and dock.length_m and length / 2 + abs(ship.offset_m) > dock.length_m / 2 + 1e-6:
        return Unknown((ship.path("bearing_length_m"),), (OVERHANGS,))
    return None


def listed_ship(ship: DockedShip, dock: Dock) -> Ship:
    return Ship(ship.value("mass_t", "F"), ship.value("vcg_m", "z_s"), _loads(ship, dock))


def assumed_curve(mass: float, aft: float, length: float) -> Loads:
    shares = np.linspace(0, 1, STEPS + 1)
    return Loads.between(aft + length * shares, GRAVITY * mass * np.diff(rule.weight_abaft(shares)))


def _loads(ship: DockedShip, dock: Dock) -> Loads | Unknown:
    given = ship.value("mass_t", "F"), bearing_length(ship), dock.value("length_m", "L_D")
    if unknown := unknown_among(*given, overhang(ship, dock), *(row.lacks("mass_t", "x_m") for row in ship.weights)):
        return unknown
    mass, length, span = numbers(given)
    aft = (span - length) / 2 + ship.offset_m
    if not ship.weights:
        return assumed_curve(mass, aft, length)
    own = spread(ship.weights)
    return Loads(aft + own.starts, aft + own.ends, own.forces * GRAVITY * mass / own.total)
