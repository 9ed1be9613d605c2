"""Gives each curve of a body plan the station that is written beside it."""

import numpy as np

from rules_core.hull.geometry import HullError
from rules_core.hull.mesh import Floats
from rules_core.limits import MOST_STATIONS
from rules_core.plan.faults import quoted
from rules_core.plan.hull_files.dxf.curves import TOUCHING_M, Curve, Drawing
from rules_core.plan.hull_files.dxf.halves import are_alike, check_open, distance, from_centreline, joined, sides_of
from rules_core.plan.hull_files.dxf.stations import Mark, mark_in
from rules_core.text import _

REACH = 3  # In heights of its text, how far from its curve a label may stand.
CLEARLY_NEARER = 0.5

Half = tuple[int, Curve]  # The side, as +1 or -1, and the run.


def labelled_sections(curves: list[Curve], drawing: Drawing, origin: Floats) -> list[tuple[Mark, Floats]]:
    halves = [(side, run) for side, each in zip((1, -1), sides_of(curves), strict=True) if each for run in joined(each)]
    halves = [(side, run) for side, run in halves if np.ptp(run.points[:, 1]) > TOUCHING_M]  # The rest are waterlines.
    marked = [(mark, label) for label in drawing.labels if (mark := mark_in(label.text, label))]
    if not halves or max(len(halves), len(marked)) > 2 * MOST_STATIONS:
        message = _("A hull needs from 2 to {most} stations, and the drawing has {count}.")
        raise HullError(message.format(most=MOST_STATIONS, count=len(halves) and max(len(halves), len(marked))))
    found: dict[Curve, Mark] = {}
    for mark, label in marked:
        run = _beside(mark, label.point - origin, REACH * label.height, halves)
        if run and (other := found.setdefault(run, mark)).numbers != mark.numbers:
            cause = _('{text} and {other} label the same curve. Keep one, or write a range such as "8~12".')
            raise label.refused(cause.format(text=quoted(mark.text), other=quoted(other.text)))
    for _side, run in halves:
        if run in found:
            check_open(run)
        elif not (found and _is_spare(run, list(found))):
            cause = _(
                'No station is named for it. Put each section on a layer such as "ST5" or "X12.5m", or write that '
                "beside it. Freeze the layers that hold no sections."
            )
            raise run.refused(cause)
    return [(mark, from_centreline(run)) for run, mark in found.items()]


def _beside(mark: Mark, point: Floats, reach: float, halves: list[Half]) -> Curve | None:
    gaps = sorted(((distance(point * (side, 1), run.points), run) for side, run in halves), key=lambda pair: pair[0])
    least, nearest = gaps[0]
    if not least <= reach:
        return None
    for gap, run in gaps[1:]:
        if least >= CLEARLY_NEARER * gap - TOUCHING_M and not are_alike(run.points, nearest.points):
            cause = _("The label {text} is as near to {one} as to {other}. Move it to where its curve runs alone.")
            raise mark.source.refused(cause.format(text=quoted(mark.text), one=nearest.name, other=run.name))
    return nearest


def _is_spare(run: Curve, sections: list[Curve]) -> bool:
    """The other half of a section, or a buttock of the grid. An upright that carries a section on is neither."""
    if any(are_alike(run.points, section.points) for section in sections):
        return True
    meetings = [section.points[[-1, 0]] - run.points[[0, -1]] for section in sections]
    return bool(np.ptp(run.points[:, 0]) < TOUCHING_M < np.linalg.norm(meetings, axis=2).min())
