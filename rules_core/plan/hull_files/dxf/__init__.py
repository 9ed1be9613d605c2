"""A hull from the sections in a DXF drawing: placed in space, or drawn flat as a body plan."""

from collections import defaultdict

import numpy as np

from rules_core.hull.geometry import Geometry, HullError
from rules_core.hull.lofting import from_half_sections
from rules_core.hull.mesh import Floats
from rules_core.limits import MOST_OFFSETS, MOST_STATIONS
from rules_core.plan.hull_files.dxf import layers
from rules_core.plan.hull_files.dxf.body_plan import flat_sections
from rules_core.plan.hull_files.dxf.curves import TOUCHING_M, Curve, Drawing
from rules_core.plan.hull_files.dxf.halves import section_of, without_deck
from rules_core.text import Text, _

SKEW = 0.02  # A curve that leaves its plane by less than this share of its size was meant to lie in it.
LEVELS = 24


def read_dxf(content: bytes, unit: str | None, station_spacing: float | None) -> Geometry:
    from rules_core.plan.hull_files.dxf.entities import read_drawing

    drawing = read_drawing(content, unit)
    if not drawing.curves:
        raise HullError(_("The drawing's model space shows no lines or curves. Export surfaces and solids as STL."))
    is_flat = np.ptp(np.concatenate([curve.points[:, 2] for curve in drawing.curves])) < TOUCHING_M
    if not is_flat and station_spacing is not None:
        raise HullError(_("The sections lie at their own places in the drawing. Remove this."), "station_spacing_m")
    sections = flat_sections(drawing, station_spacing) if is_flat else _placed_sections(drawing)
    return _lofted(sections, drawing.notes)


def _placed_sections(drawing: Drawing) -> dict[float, Floats]:
    """The curves in planes of constant x, whose centreline is y = 0."""
    stations: dict[float, list[Curve]] = defaultdict(list)
    used, x = [], -np.inf
    for curve in sorted(layers.of_sections(drawing.curves), key=lambda curve: curve.points[0, 0]):
        along, *across = np.ptp(curve.points, axis=0)
        if along < TOUCHING_M:
            x = x if curve.points[0, 0] - x < TOUCHING_M else float(curve.points[0, 0])
            stations[x].append(curve.through(curve.points[:, 1:]))
            used.append(curve)
        elif along < SKEW * max(across):
            cause = _("It is {gap:.3g} m out of a plane of constant x. Flatten it, or freeze its layer.")
            raise curve.refused(cause.format(gap=along))
    if len(stations) < 2:
        message = _(
            "The drawing is not flat, and has no two sections in planes of constant x. "
            "Turn the hull so that x runs along it and z up, or flatten the body plan to z = 0."
        )
        raise HullError(message)
    _check_count(len(stations))
    drawing.note_unused(used)
    return {x: section_of(curves) for x, curves in stations.items()}


def _lofted(sections: dict[float, Floats], notes: list[Text]) -> Geometry:
    _check_count(len(sections))
    halves = [without_deck(sections[x]) for x in sorted(sections)]
    if any(half[-1, 1] < sections[x][-1, 1] - TOUCHING_M for x, half in zip(sorted(sections), halves, strict=True)):
        notes = [*notes, _("The deck's camber was left out.")]
    # Sections with as many points as each other were drawn point for point, as along a chine.
    counts = {len(half) for half in halves if half[:, 0].any()}
    if by_height := len(counts) != 1:
        halves = [_subdivided(half) for half in halves]
    else:
        halves = [half if half[:, 0].any() else np.linspace(half[0], half[-1], max(counts)) for half in halves]
    if sum(map(len, halves)) > MOST_OFFSETS:
        raise HullError(_("The sections have more than {most:,} points. Keep fewer.").format(most=MOST_OFFSETS))
    placed = [np.insert(half, 0, x, axis=1) for x, half in zip(sorted(sections), halves, strict=True)]
    length, half_breadth, depth = np.ptp(np.concatenate(placed), axis=0)
    if not (length / 100 < half_breadth < length and length / 200 < depth < length):
        message = _(
            "The sections span {length:g} m in length, {breadth:g} m in breadth and {depth:g} m in depth, which is no "
            'hull. Check the drawing\'s unit and the stations, and give a distance its unit, as in "X12.5m".'
        )
        raise HullError(message.format(length=length, breadth=2 * half_breadth, depth=depth))
    return Geometry(from_half_sections(placed, by_height=by_height), tuple(notes))


def _check_count(stations: int) -> None:
    if not 2 <= stations <= MOST_STATIONS:
        message = _("A hull needs from 2 to {most} stations, and the drawing has {count}.")
        raise HullError(message.format(most=MOST_STATIONS, count=stations))


def _subdivided(half: Floats) -> Floats:
    """With points along its tall straight parts, for a curved neighbour's points to be joined to."""
    rises = np.abs(np.diff(half[:, 1]))
    counts = np.maximum(np.ceil(LEVELS * rises / (rises.sum() or 1)), 1).astype(int)
    steps = [np.linspace(a, b, count, endpoint=False) for a, b, count in zip(half, half[1:], counts, strict=False)]
    return np.concatenate([*steps, half[-1:]])
