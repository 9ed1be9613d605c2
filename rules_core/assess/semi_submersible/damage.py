"""Damage stability: the limiting curve of SOLAS, and flooding under the Load Line Convention."""

import math
from collections.abc import Iterator
from dataclasses import astuple, dataclass, fields

import numpy as np

from rules_core.assess.inland.afloat import WATER
from rules_core.assess.semi_submersible.afloat import Sailing
from rules_core.assess.semi_submersible.keeping import Keeper
from rules_core.assess.semi_submersible.ship import Ship
from rules_core.assess.semi_submersible.weights import Item, Lading
from rules_core.hull.composite import Composite
from rules_core.hull.damage import GAP_M, Marks, Reached, Survivor, damages, survivor
from rules_core.hull.immersion import immerse_level, waterline
from rules_core.hull.mesh import Floats, Mesh
from rules_core.plan.semi_submersible.vessel import Compartment, LimitingKg
from rules_core.plan.vessel import Box, Weight
from rules_core.rules.gd29_2020 import ship as guide
from rules_core.rules.load_lines import flooding as rule
from rules_core.text import Text, _, listed
from rules_core.working.formula import formula
from rules_core.working.result import joined
from rules_core.working.sheet import Requirement, Sheet
from rules_core.working.terms import Num
from rules_core.working.values import Known, Unknown, Value, derived, known, numbers, unknown_among

SIDES = {"starboard": 1, "port": -1}
LEAST_SHARE_DESCRIBED = 0.998
CRITERIA = rule.HEEL, rule.GM, rule.OPENINGS, rule.RANGE, rule.ARM, rule.AREA
# A field of `Survivor`, with its symbol, its unit and its title.
FIGURES = {
    "draught": ("d", "m", _("Draught amidships")),
    "trim": ("t", "m", _("Trim by the bow")),
    "heel": ("phi_e", "deg", rule.HEEL.title),
    "gm": ("GM", "m", rule.GM.title),
    "opening_height": ("h_o", "m", _("Height of the opening above the water")),
    "range": ("phi_r", "deg", rule.RANGE.title),
    "arm": ("GZ", "m", rule.ARM.title),
    "area": ("A", "m*rad", rule.AREA.title),
}


@formula(None, "KG_f", "m", _("KG, corrected for free surface"))
def fluid_kg(KG: Num, dGM: Num) -> Num:
    return KG + dGM


@dataclass(frozen=True)
class Case:
    side: str
    spaces: tuple[Box, ...]

    @property
    def names(self) -> list[str]:
        return [space.name for space in self.spaces]


def check_damage(ship: Ship, sailings: list[Sailing], keeper: Keeper, sheet: Sheet) -> None:
    vessel, subdivision = ship.vessel, ship.vessel.subdivision
    if vessel.self_propelled is False:
        return sheet.state(guide.DAMAGE, "not_applicable", _("The ship is not self-propelled."))
    if unknown := unknown_among(vessel.lacks("self_propelled"), subdivision.lacks("freeboard")):
        sheet.not_made(guide.DAMAGE, unknown)
    is_reduced = subdivision.freeboard in ("B-60", "B-100")
    if subdivision.limiting_kg:
        for sailing in sailings:
            _check_limiting_kg(subdivision.limiting_kg, sailing)
        if is_reduced:
            limit = _limiting_kg(subdivision.limiting_kg, ship.summer_draught)
            sheet.at_least(guide.SUMMER_KG, subdivision.value("summer_kg_m", "KG"), limit)
    elif is_reduced:
        reason = _("A ship with a reduced freeboard and deck cargo needs this curve as well as regulation 27.")
        sheet.not_made(guide.LIMITING_KG, Unknown((subdivision.path("limiting_kg"),), (reason,)))
    if is_reduced or not subdivision.limiting_kg:
        _check_flooding(ship, sailings, is_reduced, keeper, sheet)
    return None


def _check_limiting_kg(curve: LimitingKg, sailing: Sailing) -> None:
    afloat, sheet = sailing.afloat, sailing.sheet
    if isinstance(afloat, Unknown):
        return sheet.not_made(guide.LIMITING_KG, afloat)
    limit = sheet.quantity("damage.limiting_kg", _limiting_kg(curve, afloat.draught))
    kg = sheet.quantity("damage.kg", fluid_kg(afloat.totals.centre[2], afloat.totals.free_surface_correction))
    return sheet.at_most(guide.LIMITING_KG, kg, limit)


def _limiting_kg(curve: LimitingKg, draught: Value) -> Value:
    if isinstance(draught, Unknown):
        return draught
    low, high = curve.draught_m[0], curve.draught_m[-1]
    if not low <= draught.number <= high:
        reason = _("The table runs from {low:g} to {high:g}, and {wanted:.5g} is wanted. It is not extrapolated.")
        return Unknown((curve.path("draught_m"),), (reason.format(low=low, high=high, wanted=draught.number),))
    method = _("From the plan's table, linear between its rows.")
    number = float(np.interp(draught.number, curve.draught_m, curve.kg_m))
    return derived(number, "KG_a", "m", _("Limiting KG"), method, draught)


def _check_flooding(ship: Ship, sailings: list[Sailing], is_reduced: bool, keeper: Keeper, sheet: Sheet) -> None:
    spaces: list[Box] = [*ship.vessel.tanks, *ship.vessel.compartments]
    if unknown := unknown_among(ship.body, ship.summer_draught, *map(ship.space, spaces)) or _undescribed(ship, spaces):
        return sheet.not_made(rule.SPACES, unknown)
    reach = sheet.quantity("damage.penetration", rule.penetration(ship.breadth))
    spacing = sheet.quantity("damage.bulkhead_spacing", rule.bulkhead_spacing(ship.length))
    cases = list(_cases(ship, spaces, *numbers([reach, spacing])))
    sheet.holds(rule.SPACES, bool(cases))
    for sailing in sailings:
        afloat = sailing.afloat
        lading = afloat if isinstance(afloat, Unknown) else afloat.lading
        _flood(ship, cases, lading, [reach, spacing], keeper, sailing.sheet)
    if is_reduced:
        _flood(ship, cases, _at_summer_draught(ship), [reach, spacing], keeper, sheet)
    return None


def _undescribed(ship: Ship, spaces: list[Box]) -> Unknown | None:
    """What is in no compartment would never flood."""
    assert isinstance(ship.body, Mesh)
    described = sum(ship.known_space(space).volume for space in spaces)
    if described >= LEAST_SHARE_DESCRIBED * ship.body.volume:
        return None
    reason = _("{volume:.0f} m³ of the hull and the casings lie in no tank or compartment. List every space.")
    return Unknown((ship.vessel.path("compartments"),), (reason.format(volume=ship.body.volume - described),))


def _cases(ship: Ship, spaces: list[Box], reach: float, spacing: float) -> Iterator[Case]:
    assert isinstance(ship.body, Mesh)
    edges = waterline(ship.body, np.array([0.0, 0, 1]), known(ship.summer_draught).number).reshape(2, -1, 3)
    by_name = {space.name: space for space in spaces}
    for side, sign in SIDES.items():
        reached = []
        for space in spaces:
            (aft, starboard, bottom), (fore, port, top) = ship.span(space).tolist()
            shell = min(_half_breadth(edges, x, sign) for x in np.linspace(aft + GAP_M, fore - GAP_M, 5))
            inset = round(max(shell - (-starboard if sign > 0 else port), 0), 2)
            if inset < reach - GAP_M / 2:
                reached.append(Reached(space.name, (aft, fore), (bottom, top), inset, _is_machinery(space)))
        for names in damages(reached, spacing, 2 if ship.vessel.subdivision.freeboard == "B-100" else 1):
            yield Case(side, tuple(by_name[name] for name in names))


def _half_breadth(edges: Floats, x: float, sign: int) -> float:
    """Of the waterline at x, or at its nearer end."""
    start, end = edges
    x = float(np.clip(x, edges[..., 0].min() + GAP_M, edges[..., 0].max() - GAP_M))
    crosses = (start[:, 0] < x) != (end[:, 0] < x)
    start, end = start[crosses], end[crosses]
    ys = start[:, 1] + (x - start[:, 0]) / (end[:, 0] - start[:, 0]) * (end[:, 1] - start[:, 1])
    return float((-sign * ys).max(initial=0))


def _is_machinery(space: Box) -> bool:
    return isinstance(space, Compartment) and space.machinery


def _at_summer_draught(ship: Ship) -> Lading | Unknown:
    subdivision = ship.vessel.subdivision
    if unknown := subdivision.lacks("summer_kg_m"):
        return unknown
    assert isinstance(ship.body, Mesh)
    under = immerse_level(ship.body, np.array(numbers([ship.summer_draught])))
    gravity = np.array([*under.centre[0, :2], subdivision.summer_kg_m])
    return Lading([Item(Weight.model_construct(name=""), "other", ship.density * float(under.volume[0]), gravity)])


def _flood(
    ship: Ship, cases: list[Case], lading: Lading | Unknown, inputs: list[Value], keeper: Keeper, sheet: Sheet
) -> None:
    outcomes = lading if isinstance(lading, Unknown) else _outcomes(ship, cases, lading, keeper)
    if isinstance(outcomes, Unknown):
        for requirement in CRITERIA:
            sheet.not_made(requirement, outcomes)
        return
    pairs: dict[Requirement, dict[str, tuple[Value, Value]]] = {requirement: {} for requirement in CRITERIA}
    for case, found in zip(cases, outcomes, strict=True):
        page = sheet.at(subject=joined(*case.names), case=case.side)
        name = " + ".join(case.names) + (" (S)" if case.side == "starboard" else " (P)")
        for requirement, pair in zip(CRITERIA, _compared(case, found, inputs, page), strict=True):
            if pair:
                pairs[requirement][name] = pair
    for requirement, compared in pairs.items():
        gaps = None if requirement in (rule.HEEL, rule.GM) else ship.unstated_openings
        sheet.each(requirement, "<=" if requirement is rule.HEEL else ">=", compared, gaps)


def _outcomes(ship: Ship, cases: list[Case], lading: Lading, keeper: Keeper) -> list[Survivor | None] | Unknown:
    assert isinstance(ship.body, Mesh)
    marks = Marks(known(ship.length).number, ship.deck_edge, ship.openings(True), ship.openings(False))
    span, width = math.radians(rule.LEAST_RANGE.number), len(fields(Survivor))
    problems, inputs = [], [np.ravel(part) for part in astuple(marks)]
    for case in cases:
        left = Lading([item for item in lading.items if not any(item.source is space for space in case.spaces)])
        lost = [
            (ship.known_space(space), -(rule.MACHINERY_PERMEABILITY if _is_machinery(space) else rule.PERMEABILITY))
            for space in case.spaces
        ]
        mesh = Composite.of([(ship.body, 1.0), *lost])
        volume, rise, side = left.mass / ship.density, left.surface_moment / left.mass, SIDES[case.side]
        problems.append((mesh, volume, left.gravity, rise, marks, side, span))
        inputs += [mesh.vertices, mesh.faces, mesh.weights, np.array([volume, *left.gravity, rise, side, span])]

    def solve() -> list[Floats]:
        found = (survivor(*problem) for problem in problems)
        return [np.array([astuple(each) if each else [np.nan] * width for each in found]).reshape(-1, width)]

    kept = keeper.kept("flooding", inputs, solve)
    return kept if isinstance(kept, Unknown) else [None if np.isnan(row[0]) else Survivor(*row) for row in kept[0]]


def _compared(
    case: Case, found: Survivor | None, inputs: list[Value], sheet: Sheet
) -> list[tuple[Value, Value] | None]:
    """For each of CRITERIA a value and its limit."""
    spaces = listed(case.names)
    if found is None:
        reason = _("With {spaces} flooded she sinks or capsizes.").format(spaces=spaces)
        sheet.quantity("damage.lost", derived(1, "n", "-", reason, reason, *inputs))
        return [(Unknown(reasons=(reason,), fatal=True), rule.HEEL_LIMIT), *[None] * (len(CRITERIA) - 1)]
    method = _("By lost buoyancy, free in draught, trim and heel, with {spaces} flooded.").format(spaces=spaces)

    def figure(field: str, symbol: str, unit: str, title: Text) -> Known:
        number = abs(math.degrees(getattr(found, field))) if unit == "deg" else getattr(found, field)
        return known(sheet.quantity(f"damage.{field}", derived(number, symbol, unit, title, method, *inputs)))

    has_openings = found.opening_height < 1e8
    got = {
        field: figure(field, *about) for field, about in FIGURES.items() if has_openings or field != "opening_height"
    }
    return [
        (got["heel"], rule.HEEL_LIMIT_DRY if found.deck_height > 0 else rule.HEEL_LIMIT),
        (got["gm"], rule.LEAST_GM),
        (got["opening_height"], WATER) if has_openings else None,
        (got["range"], rule.LEAST_RANGE),
        (got["arm"], rule.LEAST_ARM),
        (got["area"], rule.LEAST_AREA),
    ]
