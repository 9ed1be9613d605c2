"""Holds a hull's geometry against the vessel's stated dimensions, and says what would make the two agree."""

from dataclasses import dataclass

import numpy as np

from rules_core.hull.geometry import Geometry, HullError, place_of
from rules_core.hull.mesh import Flags, Floats, Mesh, clipped
from rules_core.hull.outlines import deck_faces, section_points
from rules_core.plan.hull import Hull
from rules_core.plan.hull_files.limits import METRES_IN
from rules_core.text import Text, _, sentences

AGREEMENT = 0.01
# Overhangs make a hull longer than L, and flare or a sponson deck wider than B.
LONGEST, WIDEST = 1.2, 1.3
SHORTFALL = 0.02  # Of L, at either end.
GREATEST_CAMBER = 1 / 25  # Of the breadth: twice the usual.

COAMING = _(
    "The geometry rises above the deck at {place}, over an open hold. A coaming gives no buoyancy: "
    'remove it from the geometry, or cut it off with "top_z_m".'
)
ERECTION = _(
    "The geometry rises above the deck at {place}, which would count as buoyancy. Remove that part, cut it off with "
    '"top_z_m", or set "weathertight_erections" to true if it is strong and weathertight.'
)
RECESS = _(
    "The geometry is hollow at {place}, where the sea would seem to stand inside the ship. "
    'Export only the outer shell, and give the holds in "holds".'
)


@dataclass(frozen=True)
class Dimensions:
    length: float
    breadth: float
    depth: float
    draught: float  # The design draught; without one, most of the depth.


def check_length(mesh: Mesh, stated: Dimensions, hull: Hull) -> None:
    length, breadth, height = spans = np.ptp(mesh.bounds, axis=0)
    if _is_about(length, stated.length):
        return
    cause = _("The geometry measures {length:.5g} × {breadth:.5g} × {height:.5g} m, but the ship is {stated:g} m long.")
    cause = cause.format(length=length, breadth=breadth, height=height, stated=stated.length)
    if _is_about(spans.max(), stated.length):
        raise HullError(sentences([cause, _('It lies along another axis: set "forward" and "up".')]), "forward")
    for unit, metres in METRES_IN.items():
        if hull.file and _is_about(spans.max() / METRES_IN[hull.unit or "m"] * metres, stated.length):
            raise HullError(sentences([cause, _('Set "unit" to "{unit}".').format(unit=unit)]), "unit")
    cure = _(
        'If it is a model, set "scale" to its ratio, about {ratio:.3g}. Otherwise correct the length or the geometry.'
    )
    raise HullError(sentences([cause, cure.format(ratio=stated.length / spans.max() * (hull.scale or 1))]), "scale")


def placed(geometry: Geometry, stated: Dimensions, hull: Hull, *, knows_its_bow: bool) -> Geometry:
    """On the ship's axes. Without a given origin it is moved there, if only one position is possible."""
    mesh = geometry.mesh
    (aft, starboard, _lowest), (fore, port, _highest) = mesh.bounds
    keel = _keel(mesh)
    slack = SHORTFALL * stated.length
    is_off = [
        aft > slack or fore < stated.length - slack,
        abs(starboard + port) / 2 > AGREEMENT * stated.breadth,
        abs(keel) > AGREEMENT * stated.depth,
    ]
    if not any(is_off):
        return geometry
    shift = np.where(is_off, [-aft, -(starboard + port) / 2, -keel], 0.0)
    has_overhangs = fore - aft > (1 + AGREEMENT / 10) * stated.length
    may_face_aft = abs(fore) < stated.length / 4 and not knows_its_bow
    if hull.origin_m is None and not (is_off[0] and (has_overhangs or may_face_aft)):
        repair = _("The geometry lay off the ship's axes. It was moved by {shift}.").format(shift=place_of(shift))
        return geometry.changed(mesh.moved(shift), repair)
    message = _(
        "The geometry spans x = {aft:.5g} to {fore:.5g} m, with its centreline at y = {y:.4g} m and its keel at "
        "z = {z:.4g} m. The ship runs from x = 0 at the aft perpendicular to {length:g} m, with the other two at 0. "
        'Set "origin_m" to where the geometry\'s origin lies in the ship, and "forward" to "-x" if its x points aft.'
    )
    message = message.format(aft=aft, fore=fore, y=(starboard + port) / 2, z=keel, length=stated.length)
    raise HullError(message, "origin_m")


def check_breadth(mesh: Mesh, stated: Dimensions) -> None:
    greatest = np.ptp(mesh.bounds[:, 1])
    under_water = clipped(mesh, np.array([0.0, 0.0, 1.0]), stated.draught, lid=False).vertices[:, 1]
    moulded = np.ptp(under_water) if len(under_water) else 0
    if moulded > (1 + AGREEMENT) * stated.breadth or not 1 - AGREEMENT <= greatest / stated.breadth <= WIDEST:
        message = _(
            "The geometry is {greatest:.5g} m wide, and {moulded:.5g} m under water, but the ship's breadth is "
            '{stated:g} m. Correct the breadth or the geometry, and check which axis is "up".'
        )
        raise HullError(message.format(greatest=greatest, moulded=moulded, stated=stated.breadth))


def check_depth(sides: list[Floats], stated: Dimensions) -> None:
    heights = [float(np.interp(stated.length / 2, side[:, 0], side[:, 2])) for side in sides] or [0.0]
    height = max(heights, key=lambda z: abs(z - stated.depth))
    if abs(height - stated.depth) > AGREEMENT * stated.depth:
        cause = _("Amidships the geometry's deck edge is at {height:.5g} m, but the ship's depth is {stated:g} m.")
        cure = (
            _('Only the hull up to the deck is buoyant. Remove what lies above it, or cut that off with "top_z_m".')
            if height > stated.depth
            else _("Carry the geometry up to the deck, or correct the depth.")
        )
        raise HullError(sentences([cause.format(height=height, stated=stated.depth), cure]))


def check_bow(mesh: Mesh, stated: Dimensions) -> None:
    """A stern is fuller at the deck than a bow. A hull that is the other way about may be facing aft."""
    aft, fore = mesh.bounds[:, 0] + np.array([0.01, -0.01]) * stated.length
    stern, bow = (float(np.ptp(y)) if len(y := section_points(mesh, x)[:, 1]) else 0 for x in (aft, fore))
    if bow > 1.25 * stern + 0.05 * stated.breadth:
        message = _(
            "Bow and stern seem swapped: the geometry is {bow:.3g} m wide at its fore end and {stern:.3g} m at its aft "
            'end. If so, set "forward" to "-x". If it is right as it is, set "forward" to "+x".'
        )
        raise HullError(message.format(bow=bow, stern=stern), "forward")


def check_deck(mesh: Mesh, side: Floats, stated: Dimensions, hull: Hull) -> None:
    """Nothing may stand on the deck and pass for buoyancy, nor lie sunk in it and pass for sea."""
    upward = deck_faces(mesh)
    centres, areas = mesh.triangles[upward].mean(axis=1), mesh.area_vectors[upward, 2]
    x, y, z = centres.T
    # A step in the deck need not lie square across the ship.
    nearby = [np.interp(x + reach * stated.length, side[:, 0], side[:, 2]) for reach in (-0.01, 0, 0.01)]
    camber = GREATEST_CAMBER * stated.breadth

    def refuse(faces: Flags, share_of_deck: float, message: Text) -> None:
        if areas[faces].sum() > share_of_deck * stated.length * stated.breadth:
            raise HullError(message.format(place=place_of(centres[faces][areas[faces].argmax()])))

    raised = z > np.max(nearby, axis=0) + camber
    for hold in hull.holds:
        refuse(raised & (hold.x_m[0] < x) & (x < hold.x_m[1]), 0, COAMING)
    if not hull.weathertight_erections:
        refuse(raised, 0.002, ERECTION)
    is_inboard = (np.abs(x / stated.length - 0.5) < 0.4) & (np.abs(y / stated.breadth) < 0.4)
    refuse(is_inboard & (z < np.min(nearby, axis=0) - camber), 0.02, RECESS)


def check_given_deck_edge(given: Floats, found: Floats, stated: Dimensions) -> None:
    """Both lines run forward, with y positive. The given one may lie under a forecastle, but not in the air."""
    x = np.union1d(given[:, 0], found[:, 0])
    x = np.concatenate([0.999 * x[:-1] + 0.001 * x[1:], 0.001 * x[:-1] + 0.999 * x[1:]])  # Either side of each step.
    heights = [np.interp(x, line[:, 0], line[:, 2]) for line in (given, found)]
    slack = SHORTFALL * stated.length
    spans_the_ship = given[0, 0] <= slack and given[-1, 0] >= stated.length - slack
    if not spans_the_ship or given[:, 1].max() < (1 - AGREEMENT) * min(stated.breadth / 2, found[:, 1].max()):
        raise HullError(_("The deck edge must run the ship's whole length, out to her side."), "deck_edge_m")
    if (excess := heights[0] - heights[1]).max() > AGREEMENT * stated.depth:
        message = _("At x = {x:.4g} m this lies {excess:.3g} m above the hull. Correct one or the other.")
        raise HullError(message.format(x=x[excess.argmax()], excess=excess.max()), "deck_edge_m")


def _is_about(overall: float, length: float) -> bool:
    return (1 - SHORTFALL) * length <= overall <= LONGEST * length


def _keel(mesh: Mesh) -> float:
    """The lowest point halfway along, where no dome or skeg hangs below the baseline."""
    section = section_points(mesh, mesh.bounds[:, 0].mean())
    return float(section[:, 2].min() if len(section) else mesh.bounds[0, 2])
