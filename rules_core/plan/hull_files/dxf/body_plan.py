"""Sections drawn flat over one centreline, each known by its layer or by a label beside it."""

import re
from collections import Counter, defaultdict

import numpy as np

from rules_core.hull.geometry import HullError
from rules_core.hull.mesh import Floats
from rules_core.plan.faults import quoted
from rules_core.plan.hull_files.dxf import layers
from rules_core.plan.hull_files.dxf.curves import TOUCHING_M, Curve, Drawing, some_of
from rules_core.plan.hull_files.dxf.halves import are_alike, section_of, sides_of
from rules_core.plan.hull_files.dxf.labels import labelled_sections
from rules_core.plan.hull_files.dxf.stations import Mark, mark_in, positions
from rules_core.text import _

ACROSS, UP = 0, 1


def flat_sections(drawing: Drawing, spacing: float | None) -> dict[float, Floats]:
    drawn = layers.of_sections(drawing.curves)
    marks = _marked_layers(drawn)
    curves = [curve for curve in drawn if curve.layer in marks] if marks else drawn
    if not curves:
        message = _('No layer holds sections, going by these names: {layers}. Move them to a layer "SECTIONS".')
        raise HullError(message.format(layers=some_of(curve.layer for curve in drawing.curves)))
    origin = _origin(drawing, curves)
    by_layer = defaultdict(list)
    for curve in curves:
        by_layer[curve.layer].append(curve.through(curve.points[:, :2] - origin))
    if marks:
        found = [(mark, section_of(by_layer[layer])) for layer, mark in marks.items()]
    else:
        found = labelled_sections([curve for group in by_layer.values() for curve in group], drawing, origin)
    drawing.note_unused([*curves, *_datum(drawing, layers.CENTRELINE, ACROSS), *_datum(drawing, layers.BASELINE, UP)])
    sections: dict[float, Floats] = {}
    places = positions([mark for mark, _section in found], spacing, drawing.metres_per_unit)
    for (mark, section), xs in zip(found, places, strict=True):
        if not all(are_alike(sections.setdefault(x, section), section) for x in xs):
            cause = _("Another section is also at the station {text}. Rename one of them.")
            raise mark.source.refused(cause.format(text=quoted(mark.text)))
    return sections


def _marked_layers(curves: list[Curve]) -> dict[str, Mark]:
    """The layers that are named for stations. Every drawing has a layer 0, which is one only among bare numbers."""
    firsts = {curve.layer: curve for curve in reversed(curves)}
    marks = {layer: mark for layer, curve in reversed(firsts.items()) if (mark := mark_in(layer, curve))}
    if not all(mark.is_bare for mark in marks.values()):
        marks = {layer: mark for layer, mark in marks.items() if not mark.is_bare or mark.unit}
    return marks if sum(len(mark.numbers) for mark in marks.values()) > 1 else {}


def _origin(drawing: Drawing, curves: list[Curve]) -> Floats:
    """Where the centreline meets the baseline."""
    centrelines, baselines = _datum(drawing, layers.CENTRELINE, ACROSS), _datum(drawing, layers.BASELINE, UP)
    centre = _only(centrelines, ACROSS) if centrelines else _evident_centre(_without_grid(curves))
    if baselines:
        return np.array([centre, _only(baselines, UP)])
    heights = np.concatenate([curve.points[:, UP] for curve in _without_grid(curves)])
    lowest = heights.min()
    if not centre and abs(lowest) < np.ptp(heights) / 2:
        return np.zeros(2)
    note = _("The sections' lowest point was taken as the baseline, and X = {x:g} in the drawing as the centreline.")
    drawing.notes.append(note.format(x=round(centre / drawing.metres_per_unit, 3)))
    return np.array([centre, lowest])


def _datum(drawing: Drawing, kind: re.Pattern[str], constant: int) -> list[Curve]:
    named = {layer for layer in {curve.layer for curve in drawing.curves} if layers.is_for(kind, layer)}
    return [c for c in drawing.curves if c.layer in named and np.ptp(c.points[:, constant]) < TOUCHING_M]


def _only(lines: list[Curve], constant: int) -> float:
    at = float(lines[0].points[0, constant])
    if other := next((line for line in lines if abs(line.points[0, constant] - at) > TOUCHING_M), None):
        cause = _("It lies beside {other}, and only one can be the centreline or baseline. Keep that of the body plan.")
        raise other.refused(cause.format(other=lines[0].name))
    return at


def _without_grid(curves: list[Curve]) -> list[Curve]:
    """A layer of nothing but level and upright lines says little about the centreline."""
    shaped = {curve.layer for curve in curves if np.ptp(curve.points[:, :2], axis=0).min() > TOUCHING_M}
    return [curve for curve in curves if curve.layer in shaped] or curves


def _evident_centre(curves: list[Curve]) -> float:
    """The drawing's own X = 0, or else the line from which every section starts."""
    breadths = np.concatenate([curve.points[:, ACROSS] for curve in curves])
    left, right = float(breadths.min()), float(breadths.max())
    keels = Counter(round(float(min(c.points[[0, -1]], key=lambda end: end[UP])[ACROSS]), 4) for c in curves)
    middle = (left + right) / 2
    shared = [x for x, count in keels.most_common() if count > 1 and abs(x - middle) < (right - left) / 10]
    is_at_an_edge = not shared and min(abs(left), abs(right)) < TOUCHING_M
    if abs(middle) < TOUCHING_M or is_at_an_edge or set(keels) == {0}:
        return 0.0
    centre = shared[0] if shared else middle
    by_layer = defaultdict(list)
    for curve in curves:
        by_layer[curve.layer].append(curve.through(curve.points[:, :2] - (centre, 0)))
    for group in by_layer.values():
        sides = [side for side in sides_of(group) if side]
        starts_there = all(min(piece.points[:, 0].min() for piece in side) == 0 for side in sides)
        rises = all(max(np.ptp(piece.points[:, 1]) for piece in side) > TOUCHING_M for side in sides)
        if not (starts_there and rises):
            cause = _('The centreline is not evident. Draw it on a layer "CL", or move the body plan to X = 0.')
            raise group[0].refused(cause)
    return centre
