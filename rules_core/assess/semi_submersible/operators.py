"""The response operators of one condition: calculated from the hull and the loading, or taken from the plan."""

import math
from collections.abc import Callable
from dataclasses import replace

import numpy as np

from rules_core.assess.inland.afloat import PLUNGES
from rules_core.assess.semi_submersible.afloat import Afloat
from rules_core.assess.semi_submersible.keeping import Keeper
from rules_core.assess.semi_submersible.ship import Ship, unplaced, volumes_of
from rules_core.assess.semi_submersible.weights import Item, Lading
from rules_core.hull.immersion import immerse_level
from rules_core.hull.lifting import Floater
from rules_core.hull.mesh import Floats, Mesh
from rules_core.hull.shapes import HullShape
from rules_core.plan.semi_submersible.cargo import SeaCargo
from rules_core.plan.semi_submersible.voyage import ImportedOperators
from rules_core.plan.vessel import Tank
from rules_core.seakeeping import radiation
from rules_core.seakeeping.operators import Operators, RigidBody, respond
from rules_core.seakeeping.panels import Panels, panel_size, panelled
from rules_core.seakeeping.radiation import GRAVITY, MIRRORED_MODES, Hydrodynamics
from rules_core.seakeeping.seas import FREQUENCIES
from rules_core.text import Text, _
from rules_core.working.sheet import Sheet
from rules_core.working.values import Unknown, derived, known, unknown_among

HEADINGS = np.arange(0, 360, 15.0)
SOLVED_FREQUENCIES = 24
LOWEST_FREQUENCY = 0.15
PANELS_PER_WAVE = 8
DRAUGHT_STEP_M = 0.05  # The panels' draughts are rounded to this, so that a small change keeps the solution.
VOLUME_TOLERANCE = 0.02
MOST_PANELS = 5000
UNSTABLE = Unknown(reasons=(_("The ship has no initial stability, so her motions cannot be calculated."),), fatal=True)


def imported(given: ImportedOperators) -> Operators:
    """A table for one side only is mirrored to the other."""
    headings, periods, *columns = (np.array(column) for _field, column in given.table)
    motions = (np.array(columns[::2]) * np.exp(1j * np.radians(columns[1::2]))).T * np.repeat([1, math.pi / 180], 3)
    order = np.lexsort((-periods, headings % 360))
    headings, origin = np.unique(headings % 360), np.array(given.origin_m)
    motions = motions[order].reshape(len(headings), -1, 6)
    operators = Operators(2 * np.pi / np.unique(periods)[::-1], headings, origin, motions).at(origin * [1, 0, 1])
    if np.any((headings > 0) & (headings < 180)) and np.any(headings > 180):
        return operators
    oblique = headings % 180 != 0
    headings = np.concatenate([headings, 360 - headings[oblique]])
    motions = np.concatenate([operators.motions, operators.motions[oblique] * MIRRORED_MODES])
    return replace(operators, headings=np.sort(headings), motions=motions[np.argsort(headings)])


def calculated(
    ship: Ship, afloat: Afloat, keeper: Keeper, sheet: Sheet, progress: Callable[[float], object]
) -> Operators | Unknown:
    """Cargo that is in the water adds its buoyancy, its stiffness and its own waves."""
    plan, lading = ship.plan, afloat.lading
    if unknown := unknown_among(
        plan.motions.lacks("roll_damping"),
        ship.vessel.lacks("roll_gyradius_m"),
        *(item.lacks("roll_gyradius_m", "pitch_gyradius_m") or unplaced(item.buoyancy) for item in plan.cargo),
    ):
        return unknown
    floater = Floater(ship.with_volumes(plan.cargo), lading.mass / ship.density, lading.gravity)
    if floater.upright is None:
        return Unknown(reasons=(PLUNGES,), fatal=True)
    if floater.stiffness <= 0:
        return UNSTABLE
    length = known(ship.length).number
    draughts = np.concatenate([floater.upright.draught(x) for x in (0, length)])
    rounded = np.array([DRAUGHT_STEP_M * round(draught / DRAUGHT_STEP_M) for draught in draughts])
    hydrodynamics = _hydrodynamics(ship, rounded, keeper, sheet, progress)
    if isinstance(hydrodynamics, Unknown):
        return hydrodynamics
    inertia = _inertia(ship, lading)
    buoyant = _floated(ship, floater.mesh, draughts)
    body = RigidBody(buoyant, ship.density, lading.mass, _on_the_water(lading.gravity, length, draughts), inertia)
    frequencies = FREQUENCIES[(FREQUENCIES >= LOWEST_FREQUENCY) & (hydrodynamics.frequencies[-1] >= FREQUENCIES)]
    operators, period = respond(hydrodynamics, body, plan.motions.roll_damping or 0, frequencies)

    def record(id: str, number: float, symbol: str, unit: str, title: Text, method: Text) -> None:
        sheet.quantity(
            f"motions.{id}", derived(number, symbol, unit, title, method, afloat.volume, *afloat.totals.centre)
        )

    frozen = _("With every liquid frozen, and with the cargo that is in the water.")
    record("gm", floater.stiffness / floater.volume, "GM_0", "m", _("Metacentric height, without free surface"), frozen)
    roll, pitch, _yaw = np.sqrt(np.diag(inertia) / lading.mass)
    summed = _("Summed over the lightship, the liquids, the cargo and the other weights.")
    record("roll_gyradius", roll, "k_x", "m", _("Radius of gyration in roll"), summed)
    record("pitch_gyradius", pitch, "k_y", "m", _("Radius of gyration in pitch"), summed)
    record("roll_period", period, "T_r", "s", _("Natural period of roll"), _("With the added mass of that period."))
    return replace(operators, origin=lading.gravity)


def _on_the_water(points: Floats, length: float, draughts: Floats) -> Floats:
    """In level axes, from the point of the waterline amidships."""
    trim = math.atan2(draughts[1] - draughts[0], length)
    turn = np.array([[math.cos(trim), 0, -math.sin(trim)], [0, 1, 0], [math.sin(trim), 0, math.cos(trim)]])
    turned: Floats = (points - np.array([length / 2, 0, draughts.mean()])) @ turn
    return turned


def _floated(ship: Ship, solid: Mesh, draughts: Floats) -> Mesh:
    return Mesh(_on_the_water(solid.vertices, known(ship.length).number, draughts), solid.faces)


def _hydrodynamics(
    ship: Ship, draughts: Floats, keeper: Keeper, sheet: Sheet, progress: Callable[[float], object]
) -> Hydrodynamics | Unknown:
    assert isinstance(ship.hull, HullShape)
    solids = [ship.hull.mesh, *(volume for item in ship.plan.cargo for volume in volumes_of(item))]
    bodies = [_floated(ship, solid, draughts) for solid in solids]
    size = panel_size(bodies[0])
    panels = panelled(bodies, size)
    if misfit := _misfit(ship, panels, _floated(ship, ship.with_volumes(ship.plan.cargo), draughts)):
        return misfit
    highest = max(math.sqrt(2 * math.pi * GRAVITY / (PANELS_PER_WAVE * size)), 1.0)
    frequencies = np.linspace(LOWEST_FREQUENCY, min(highest, 3.0), SOLVED_FREQUENCIES)

    def solve() -> list[Floats | radiation.Complexes]:
        found = radiation.solve(panels, frequencies, HEADINGS, progress)
        return [found.added_mass, found.damping, found.excitation]

    kept = keeper.kept("hydrodynamics", [panels.hull, panels.lid, frequencies, HEADINGS], solve)
    method = _("Solved by Capytaine at {count} frequencies, with a lid against irregular frequencies.")
    count = derived(len(panels.hull), "n", "-", _("Number of panels"), method.format(count=len(frequencies)))
    sheet.quantity("motions.panels", count)
    return kept if isinstance(kept, Unknown) else Hydrodynamics(frequencies, HEADINGS, *kept)


def _misfit(ship: Ship, panels: Panels, buoyant: Mesh) -> Unknown | None:
    volume = float(immerse_level(buoyant, np.zeros(1)).volume[0])
    if abs(panels.volume / volume - 1) <= VOLUME_TOLERANCE and len(panels.hull) <= MOST_PANELS:
        return None
    reason = _("This shape cannot be panelled closely enough. Import response operators, or give the motions.")
    return Unknown((ship.plan.motions.path("source"),), (reason,))


def _inertia(ship: Ship, lading: Lading) -> Floats:
    """About the centre of gravity, from the second moments ∫ r rᵀ dm of all that is aboard."""
    second = np.zeros((3, 3))
    for item in lading.items:
        arm = item.centre - lading.gravity
        second += item.mass * (np.outer(arm, arm) + np.diag(_own_spread(ship, item)))
    # What the lightship's radius of gyration holds beyond the scatter of its parts is taken to lie across her.
    light = Lading([item for item in lading.items if item.group == "lightship"])
    scatter = sum(item.mass * float(np.square(item.centre - light.gravity)[1:].sum()) for item in light.items)
    second[1, 1] += max(light.mass * (ship.vessel.roll_gyradius_m or 0) ** 2 - scatter, 0)
    inertia: Floats = np.trace(second) * np.eye(3) - second
    return inertia


def _own_spread(ship: Ship, item: Item) -> list[float]:
    """The mean square distances of a mass from its own centre, in x, y and z."""
    source = item.source
    if isinstance(source, SeaCargo):
        return [(source.pitch_gyradius_m or 0) ** 2, (source.roll_gyradius_m or 0) ** 2, 0]
    if isinstance(source, Tank):
        low, high = ship.span(source)
        return [item.length**2 / 12, (high[1] - low[1]) ** 2 / 12, (item.centre[2] - low[2]) ** 2 / 3]
    return [item.length**2 / 12, 0, 0]
