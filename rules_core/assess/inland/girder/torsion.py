"""A large-hatch ship as a beam of thin-walled elements, twisted by the waves and by her cargo."""

from dataclasses import dataclass
from itertools import pairwise

import numpy as np

from rules_core.assess.inland.girder.cargo_torque import cargo_torque
from rules_core.assess.inland.girder.demands import RuleLoads
from rules_core.assess.inland.girder.derived import Slice
from rules_core.assess.inland.girder.standard_wave import WaveTorque
from rules_core.assess.inland.ship import Ship
from rules_core.hull.mesh import Floats
from rules_core.plan.girder import Girder, Hatch
from rules_core.plan.schema import Condition
from rules_core.plan.structure_layout import junctions
from rules_core.plan.structure_pieces import SAME_PLACE_M, Interval, Stretch, common, holds
from rules_core.rules.inland_hull import loads, stresses
from rules_core.rules.inland_hull import torsion as rule
from rules_core.structure.torsion import Twist, Warping, gauss_points, twist, warping_of
from rules_core.text import _
from rules_core.working.sheet import Requirement, Sheet, series
from rules_core.working.values import Known, Unknown, Value, derived, known, unknown_among

ELEMENTS = 80  # The rule asks for 16, or for 20 in a ship of 80 m.
BY_ELEMENTS = _("By thin-walled beam elements.")
OF_SECTION = _("From the plan's scantlings, on both sides of the ship.")
APART = Unknown(
    reasons=(_("Not checked: the plating of a section does not hang together, so it cannot carry torque."),)
)
BEYOND_REGION = _("Not checked: this hatch reaches beyond the cargo region, whose sections alone are checked.")
NO_HATCH = Unknown(reasons=(_("Not checked: the structure has a deck where the plan has this hatch."),))


@dataclass(frozen=True)
class Shape:
    """`places` has the greatest sectorial coordinates of the deck and of the bottom."""

    warping: Warping
    places: dict[str, float]
    is_open: bool
    top: tuple[float, float]  # The height of the hatch's rim, and its sectorial coordinate.


@dataclass(frozen=True)
class Twisted:
    """The ship in one condition. `solutions` begins with the one in which warping is continuous."""

    torque: tuple[Known, Known]
    solutions: tuple[Twist, Twist]


class Torsion:
    def __init__(self, ship: Ship, girder: Girder, rule_loads: RuleLoads, slices: list[Slice], sheet: Sheet) -> None:
        self._ship, self._girder, layout = ship, girder, slices[0].layout
        fixed = [x for stretch in layout.stretches for x in stretch.x] + [x for each in slices for x in each.steel.x]
        fixed = sorted({0.0, layout.length, *(round(x, 3) for x in fixed if 0 < x < layout.length)})
        fixed = [x for before, x in pairwise([-1.0, *fixed]) if x - before > SAME_PLACE_M]
        parts = (np.linspace(a, b, int(ELEMENTS * (b - a) / layout.length) + 2)[1:] for a, b in pairwise(fixed))
        self._xs = np.concatenate([[0], *parts])
        known_shapes: dict[tuple[Stretch, Slice], Shape | None] = {}
        shapes = []
        for x in (self._xs[:-1] + self._xs[1:]) / 2:
            nearest = min(slices, key=lambda each: max(each.steel.x[0] - x, x - each.steel.x[1]))
            key = (layout.stretches_at(x) or layout.stretches[-1:])[0], nearest
            if key not in known_shapes:
                known_shapes[key] = _shape(*key)
            shapes.append(known_shapes[key])
        self._shapes = [shape for shape in shapes if shape]
        self.shear_centre = self._amidships.warping.centre if None not in shapes else 0.0
        self._wave = (
            APART if None in shapes else sheet.quantity("girder.wave_torque", self._wave_torque(rule_loads, sheet))
        )

    def twisted(self, condition: Condition, sheet: Sheet) -> Twisted | Unknown:
        cargo = sheet.quantity("girder.cargo_torque", cargo_torque(self._ship, condition))
        if unknown := unknown_among(self._wave, cargo):
            return unknown
        peaks, length = (known(self._wave), known(cargo)), known(self._ship.length).number
        torque = rule.torque_along.plain(peaks[0].number, peaks[1].number, gauss_points(self._xs), length)
        found = self._solved(peaks, torque)
        at_nodes = rule.torque_along.plain(peaks[0].number, peaks[1].number, self._xs, length)
        sheet.curve(
            "girder.torsion",
            series("x", "m", _("Position in x"), self._xs),
            series("M_x", "kN*m", rule.torque_along.title, at_nodes),
            series("theta", "deg", _("Angle of twist"), np.degrees(found.solutions[0].angle)),
        )
        return found

    def on_wave(self, twisted: Twisted, wave: WaveTorque) -> Twisted:
        """With the torque of a direct balance in place of the rule's."""
        xs, cargo = gauss_points(self._xs), twisted.torque[1]
        by_cargo = rule.torque_along.plain(0, cargo.number, xs, known(self._ship.length).number)
        return self._solved((wave.peak, cargo), np.interp(xs, wave.xs, wave.torques) + by_cargo)

    def stress(self, twisted: Twisted, stretch: Interval, place: str) -> Value:
        """The greatest in a stretch, at the deck or at the bilge (the "keel" of a section)."""
        within = [i for i, x in enumerate(pairwise(self._xs)) if common(x, stretch)]
        bimoments = np.max([np.abs(each.bimoment).max(axis=1) for each in twisted.solutions], axis=0)

        def stress_in(index: int) -> float:
            shape = self._shapes[index]
            return float(bimoments[index] * shape.places[place] / max(shape.warping.warping_constant, 1e-12))

        if not within:
            return Unknown((self._girder.path("warping_stress_mpa"),))
        index = max(within, key=stress_in)
        shape, x = self._shapes[index], self._xs[index : index + 2]
        where = _("By thin-walled beam elements, from x = {aft:.1f} to {fore:.1f} m.").format(aft=x[0], fore=x[1])
        return rule.warping_stress(
            derived(bimoments[index], "B_w", "kN*m2", _("Bimoment"), where, *twisted.torque).read_as(rule.ELEMENTS),
            derived(shape.places[place], "omega", "m2", _("Sectorial coordinate"), OF_SECTION),
            _warping_constant(shape),
        )

    def check_hatches(self, twisted: Twisted | Unknown, sheet: Sheet) -> None:
        for hatch in self._girder.hatches:
            page = sheet.at(subject=hatch.name)
            region, slack = self._girder.cargo_region_x_m, self._ship.vessel.frame_spacing_m or 0
            if region and not all(holds((region[0] - slack, region[1] + slack), x) for x in hatch.x_m or ()):
                page.not_made(
                    stresses.WITH_WARPING, Unknown((self._girder.path("cargo_region_x_m"),), (BEYOND_REGION,))
                )
            found = self._distortion(hatch, twisted)
            for requirement, value, limit in (
                (rule.TWIST, found[0], rule.MOST_TWIST),
                (rule.STRETCH, found[1], rule.MOST_STRETCH),
            ):
                _check_hatch(requirement, hatch, value, limit, page)

    def _solved(self, peaks: tuple[Known, Known], torque: Floats) -> Twisted:
        sections = [shape.warping for shape in self._shapes]
        ends = [i + 1 for i, (a, b) in enumerate(pairwise(self._shapes)) if a.is_open != b.is_open]
        return Twisted(peaks, (twist(self._xs, sections, torque), twist(self._xs, sections, torque, ends)))

    def _distortion(self, hatch: Hatch, twisted: Twisted | Unknown) -> tuple[Value, Value]:
        if unknown := unknown_among(twisted, hatch.lacks("x_m", "breadth_m")):
            return unknown, unknown
        assert isinstance(twisted, Twisted) and hatch.x_m
        inside = (shape for shape, x in zip(self._shapes, pairwise(self._xs), strict=True) if common(x, hatch.x_m))
        if not (opened := [shape for shape in inside if shape.is_open]):
            return NO_HATCH, NO_HATCH
        shape, solution = opened[len(opened) // 2], twisted.solutions[0]
        angle = float(np.diff(np.interp(hatch.x_m, self._xs, solution.angle))[0])
        along = 1000 * shape.top[1] * np.interp(hatch.x_m, self._xs, solution.rate).sum()
        across = 1000 * (shape.top[0] - shape.warping.centre) * angle
        length = derived(hatch.x_m[1] - hatch.x_m[0], "l_H", "m", _("Length of the hatch"), OF_SECTION)
        theta = derived(angle, "theta", "rad", _("Angle of twist"), BY_ELEMENTS, *twisted.torque)
        u = derived(along, "u", "mm", _("Movement of a hatch corner along the ship"), BY_ELEMENTS, *twisted.torque)
        v = derived(across, "v", "mm", _("Movement of a hatch corner across the ship"), BY_ELEMENTS, theta)
        return rule.mean_twist(theta, length), rule.diagonal_stretch(u, v, length, hatch.value("breadth_m", "b"))

    @property
    def _amidships(self) -> Shape:
        """The section there, or the open one that is nearest if a cross deck lies there."""
        middles = (self._xs[:-1] + self._xs[1:]) / 2
        distances = np.abs(middles - self._xs[-1] / 2) + [1e6 * (not shape.is_open) for shape in self._shapes]
        return self._shapes[int(distances.argmin())]

    def _wave_torque(self, rule_loads: RuleLoads, sheet: Sheet) -> Value:
        ship, shape = self._ship, self._amidships
        title = _("Distance of the shear centre from the base")
        centre = sheet.quantity(
            "girder.shear_centre", derived(abs(shape.warping.centre), "Z_s", "m", title, OF_SECTION)
        )
        constant = derived(shape.warping.torsion_constant, "J", "m4", _("Torsion constant"), OF_SECTION)
        sheet.quantity("girder.torsion_constant", constant)
        sheet.quantity("girder.warping_constant", _warping_constant(shape))
        size = ship.length, ship.breadth, ship.depth
        if self._girder.edition == "2012":
            return rule.wave_torque_2012(ship.structural_zone, *size, centre)
        is_barge = ship.vessel.hull and ship.vessel.hull.form == "barge"
        bow = Known(1.0 if is_barge else 1.1, "K_b", "-", _("Coefficient"), rule.WAVE)
        zone = loads.wave_factor(ship.structural_zone)
        return rule.wave_torque(zone, rule.torque_coefficient(*size), bow, *size, rule_loads.block, centre)


def _check_hatch(requirement: Requirement, hatch: Hatch, value: Value, limit: Known, sheet: Sheet) -> None:
    """Whether it has covers matters only if it distorts too much for them."""
    if hatch.has_covers is False:
        sheet.state(requirement, "not_applicable")
    elif (unstated := hatch.lacks("has_covers")) and isinstance(value, Known) and value.number > limit.number:
        sheet.not_made(requirement, unstated)
    else:
        sheet.at_most(requirement, value, limit)


def _warping_constant(shape: Shape) -> Known:
    return derived(shape.warping.warping_constant, "I_w", "m6", _("Warping constant"), OF_SECTION)


def _shape(steel: Stretch, form: Slice) -> Shape | None:
    nodes: list[tuple[float, float]] = []

    def node(point: tuple[float, float]) -> int:
        near = (i for i, (y, z) in enumerate(nodes) if holds((y, y), point[0]) and holds((z, z), point[1]))
        found = next(near, len(nodes))
        nodes.extend([point] * (found == len(nodes)))
        return found

    walls, roles = [], dict[str, set[int]]()
    for strake in steel.strakes:
        surface, (low, high) = strake.surface, strake.across
        inner = {*junctions(surface, steel.strakes), *(each.at for each in steel.runners if each.surface == surface)}
        along = [node(surface.point(at)) for at in (low, *sorted(at for at in inner if low < at < high), high)]
        walls += [(a, b, strake.thickness * strake.solid / 1000) for a, b in pairwise(along) if a != b]
        roles.setdefault(surface.role, set()).update(along)
    feet = [node(each.surface.point(each.at)) for each in steel.runners]
    bars = np.bincount(np.array(feet, int), [each.profile.area / 1e6 for each in steel.runners], len(nodes))
    points = form.station.place(np.array(nodes))
    walls = [wall for wall in walls if np.linalg.norm(points[wall[0]] - points[wall[1]]) > 1e-6]
    if "deck" not in roles or not (warping := warping_of(points, walls, bars.astype(float))):
        return None
    sizes = np.abs(warping.sectorial)
    places = {"deck": float(sizes[list(roles["deck"])].max()), "keel": float(sizes[list(roles["bottom"])].max())}
    edge = min(roles["deck"], key=lambda i: nodes[i][0])
    rim = max({edge, *roles.get("coaming", ())}, key=lambda i: (nodes[i][1], -nodes[i][0]))
    is_open = nodes[edge][0] > SAME_PLACE_M
    top = float(points[rim, 1]), float(warping.sectorial[rim])
    return Shape(warping, places, is_open, top)
