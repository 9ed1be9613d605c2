"""The pontoon cut into strips, one to each transverse bulkhead, and the sections that each strip has."""

from collections.abc import Iterator
from dataclasses import dataclass
from itertools import pairwise

from rules_core.assess.dock.hull import Extent, Hull
from rules_core.assess.dock.section import titled
from rules_core.assess.inland.girder.cross_section import CM2
from rules_core.plan.dock.schema import Dock
from rules_core.plan.dock.structure import Bulkheads, DockPlate
from rules_core.plan.profiles import profile_of
from rules_core.rules.circular_2010_58 import longitudinal
from rules_core.rules.circular_2010_58 import transverse as rule
from rules_core.structure.panels import TOUCHING_M
from rules_core.text import _
from rules_core.working.formula import formula
from rules_core.working.terms import Num
from rules_core.working.values import Known, Unknown, Value, derived, unknown_among

MEASURED = _("Measured on the dock.")
OPEN_END = _("Each end of a pontoon needs a transverse bulkhead.")
OPEN_PONTOON = _("The bottom and the pontoon deck must reach from the centreline to the inner wall.")


@formula(None, "A", "cm2", _("Area"))
def plate_area(b: Num, t: Num) -> Num:
    return 10 * b * t


@formula(None, "z_h", "m", _("Height of the neutral axis"))
def neutral_axis(A_d: Num, A_b: Num, A_w: Num, h: Num) -> Num:
    return (A_d + A_w / 2) * h / (A_d + A_b + A_w)


@formula(None, "I_h", "cm2*m2", _("Moment of inertia"))
def inertia(A_d: Num, A_b: Num, A_w: Num, h: Num, z_h: Num) -> Num:
    return (A_d + A_w / 3) * h**2 - (A_d + A_b + A_w) * z_h**2


@formula(None, "S_z", "cm2*m", _("First moment of the area above the neutral axis"))
def first_moment(A_d: Num, A_w: Num, h: Num, z_h: Num) -> Num:
    return A_d * (h - z_h) + A_w * (h - z_h) ** 2 / (2 * h)


@dataclass(frozen=True)
class Cut:
    """A strip's section, which holds over the stretch `ys`. Its pairs are for the pontoon deck, then the bottom."""

    ys: Extent
    plates: tuple[DockPlate, DockPlate]
    moduli: tuple[Value, Value]
    first_moment: Value
    inertia: Value
    thickness: Value


@dataclass(frozen=True)
class Strip:
    """`floats` is its length of pontoon. `carries` reaches on to the middle of a gap, for the ship's weight there."""

    row: Bulkheads
    x: float
    floats: Extent
    carries: Extent
    cuts: list[Cut]


def bays_of(dock: Dock, pontoons: list[Extent]) -> list[list[tuple[float, Bulkheads]]] | Unknown:
    """Each pontoon's bulkheads, from aft forward."""
    if unknown := unknown_among(*(row.lacks("x_m") for row in dock.bulkheads)):
        return unknown
    placed = sorted(((x, row) for row in dock.bulkheads for x in row.x_m or []), key=lambda pair: pair[0])
    bays = [[(x, row) for x, row in placed if aft - 1e-6 <= x <= fore + 1e-6] for aft, fore in pontoons]
    for (aft, fore), its in zip(pontoons, bays, strict=True):
        if len(its) < 2 or its[0][0] > aft + TOUCHING_M or its[-1][0] < fore - TOUCHING_M:
            return Unknown((dock.path("bulkheads"),), (OPEN_END,))
    return bays


def strips_of(hull: Hull) -> list[Strip] | Unknown:
    dock = hull.source
    bays, flanges = bays_of(dock, hull.pontoons), _flanges(hull)
    if unknown := unknown_among(
        bays, flanges, *(row.lacks("thickness_mm", "opening_height_m") for row in dock.bulkheads)
    ):
        return unknown
    assert isinstance(bays, list) and isinstance(flanges, list)
    places = [(x, row, its[0][0], its[-1][0]) for its in bays for x, row in its]
    # A point load at the dock's very end is spread a little beyond it.
    halves = [-1, *((a[0] + b[0]) / 2 for a, b in pairwise(places)), hull.length + 1]
    strips = []
    for (x, row, first, last), carries in zip(places, pairwise(halves), strict=True):
        floats = max(carries[0], first), min(carries[1], last)
        breadth = rule.attached_breadth(
            Known(1 if x in (first, last) else 2, "n", "-", _("Sides of the bulkhead with plating")),
            derived(2 * hull.inner_wall, "l_s", "m", _("Span between the inner walls"), MEASURED),
            derived(floats[1] - floats[0], "s", "m", _("Length of pontoon that the bulkhead carries"), MEASURED),
        )
        strips.append(Strip(row, x, floats, carries, [_cut(row, breadth, *flange) for flange in flanges]))
    return strips


def _flanges(hull: Hull) -> list[tuple[Extent, DockPlate, DockPlate]] | Unknown:
    """The stretches of the half breadth over which one plate of the deck lies above one of the bottom."""
    section = hull.source.midship_section
    if unknown := unknown_among(*(plate.lacks("role", "from_m", "to_m", "thickness_mm") for plate in section.plates)):
        return unknown
    spans = [(plate, _span(plate)) for plate in section.plates if plate.role in ("pontoon_deck", "bottom")]
    ends = sorted({0, hull.inner_wall, *(y for _plate, span in spans for y in span if y < hull.inner_wall)})
    flanges = []
    for a, b in (pair for pair in pairwise(ends) if pair[1] - pair[0] > TOUCHING_M):
        here = {plate.role: plate for plate, (low, high) in spans if low < (a + b) / 2 < high}
        if len(here) < 2:
            return Unknown((section.path("plates"),), (OPEN_PONTOON,))
        flanges.append(((a, b), here["pontoon_deck"], here["bottom"]))
    return flanges or Unknown((section.path("plates"),), (OPEN_PONTOON,))


def _span(plate: DockPlate) -> Extent:
    assert plate.from_m and plate.to_m
    return min(plate.from_m[0], plate.to_m[0]), max(plate.from_m[0], plate.to_m[0])


def _heights(plate: DockPlate, ys: Extent) -> Iterator[float]:
    assert plate.from_m and plate.to_m
    (y0, z0), (y1, z1) = plate.from_m, plate.to_m
    return (z0 + (z1 - z0) * (y - y0) / (y1 - y0) for y in ys)


def _flange_area(plate: DockPlate, breadth: Value, symbol: str) -> Value:
    thickness = plate.value("thickness_mm", "t")
    if (frame := profile_of(plate.frame_profile or "")) and plate.frame_spacing_m:
        area = CM2 * sum(across * thick for across, thick in (frame.web, frame.flange)) / 1e6
        bar = derived(area, "A", "cm2", _("Area of the profile"), _("From the profile's dimensions."))
        thickness = rule.smeared_thickness(thickness, bar, plate.value("frame_spacing_m", "s"))
    return titled(plate.name, plate_area(breadth, thickness).named(symbol, plate_area.title))


def _cut(row: Bulkheads, breadth: Value, ys: Extent, deck: DockPlate, bottom: DockPlate) -> Cut:
    least = min(top - foot for top, foot in zip(_heights(deck, ys), _heights(bottom, ys), strict=True))
    depth = derived(least, "h", "m", _("Depth of the pontoon"), MEASURED)
    thickness = rule.equivalent_thickness(row.value("thickness_mm", "t"), row.value("opening_height_m", "h_o"), depth)
    top, foot = _flange_area(deck, breadth, "A_d"), _flange_area(bottom, breadth, "A_b")
    web = titled(row.name, plate_area(depth, thickness).named("A_w", plate_area.title))
    axis = neutral_axis(top, foot, web, depth)
    stiffness = inertia(top, foot, web, depth, axis)
    at_deck, at_bottom = (
        titled(plate.name, longitudinal.modulus(stiffness, z, axis).named("W_h", longitudinal.modulus.title))
        for plate, z in ((deck, depth), (bottom, Known(0, "z", "m", _("Baseline"))))
    )
    return Cut(ys, (deck, bottom), (at_deck, at_bottom), first_moment(top, web, depth, axis), stiffness, thickness)
