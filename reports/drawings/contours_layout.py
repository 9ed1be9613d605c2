"""Lays a group of elements out flat, each plane of it beside the others, so that none hides another."""

from dataclasses import dataclass

import numpy as np

from reports.figures import rounded
from rules_core.structure.fe.family import unit
from rules_core.structure.fe.model import Floats, Ints, Model

# Looking along each axis, the directions of right and up: from aft, from starboard, and from above.
VIEWS = np.array([[(0, -1, 0), (0, 0, 1)], [(1, 0, 0), (0, 0, 1)], [(1, 0, 0), (0, 1, 0)]])
# Members this near in depth along each axis, in m, are in one plane: a rake does not part a bottom's floors.
SAME_PLANE = (0.25, 0.25, 0.9)
WIDEST_LINE = 0.3
# The room for a label, as shares of the whole width.
LABEL_HEIGHT, LABEL_WIDTH = 0.026, 0.12


@dataclass(frozen=True, eq=False)
class Plane:
    """Elements that are seen together along `axis`. `corners` (n, 4, 2) are right and up, in m."""

    axis: int
    depths: tuple[float, float]
    elements: Ints
    corners: Floats

    @property
    def label(self) -> str:
        depths = dict.fromkeys(rounded(depth, "t") for depth in self.depths)
        return f"{'xyz'[self.axis]} = {' … '.join(depths)} m"


@dataclass(frozen=True, eq=False)
class Flat:
    """`polygons` (n, 4, 2) and the labels' places are right and down from the top left corner, in m."""

    elements: Ints
    polygons: Floats
    labels: list[tuple[float, float, str]]
    width: float
    height: float


def planes_of(model: Model, group: int) -> list[Plane]:
    elements = np.flatnonzero(model.element_groups == group)
    axes = _view_axes(model, elements)
    planes = [plane for axis in set(axes.tolist()) for plane in _planes_along(model, elements[axes == axis], axis)]
    # From the top down, from port to starboard, and from aft forward.
    return sorted(planes, key=lambda plane: (-plane.axis, sum(plane.depths) * (-1 if plane.axis else 1)))


def tiled(model: Model, planes: list[Plane], aspect: float) -> Flat:
    """The planes in rows, at one scale, in a rectangle about `aspect` times as wide as it is high, or wider."""
    sizes = np.array([np.ptp(plane.corners, axis=(0, 1)) for plane in planes])
    width = max(sizes[:, 0].max() + 2 * WIDEST_LINE, 1.0)
    while (shelves := _shelves(sizes, width))[1] * aspect > width and width < 100 * sizes.max():
        width *= 1.1
    places, height = shelves
    polygons = np.concatenate(
        [
            (plane.corners - [plane.corners[..., 0].min(), plane.corners[..., 1].max()]) * [1, -1] + place
            for plane, place in zip(planes, places, strict=True)
        ]
    )
    elements = np.concatenate([plane.elements for plane in planes])
    lines = elements >= len(model.shells)
    polygons[lines] = _ribbons(polygons[lines, 0], polygons[lines, 1], min(width / 200, WIDEST_LINE))
    labels = [(x, y - 0.006 * width, plane.label) for plane, (x, y) in zip(planes, places, strict=True)]
    return Flat(elements, polygons, labels, float(width), height)


def _shelves(sizes: Floats, width: float) -> tuple[list[tuple[float, float]], float]:
    """The top left corner of each plane, with the whole centred, and the height of them all."""
    places: list[tuple[float, float]] = []
    x, top, right, bottom = 0.0, LABEL_HEIGHT * width, 0.0, 0.0
    for across, up in sizes.tolist():
        room = max(across, LABEL_WIDTH * width)
        if places and x + room > width - 2 * WIDEST_LINE:
            x, top = 0.0, bottom + LABEL_HEIGHT * width
        places.append((x, top))
        x, right, bottom = x + room + 0.02 * width, max(right, x + room), max(bottom, top + up)
    return [(x + (width - right) / 2, y) for x, y in places], bottom + WIDEST_LINE


def _ribbons(starts: Floats, ends: Floats, breadth: float) -> Floats:
    side = unit((ends - starts)[:, ::-1] * [1, -1]) * breadth / 2
    return np.stack([starts + side, ends + side, ends - side, starts - side], axis=1)


def _view_axes(model: Model, elements: Ints) -> Ints:
    """A plate is seen along its normal, and a beam along its web.

    A rod is seen along the axis that shows the most of its group in one plane.
    """
    facing = [model.shell_areas, model.beams.web, np.zeros((len(model.rods), 3))]
    scores = np.abs(np.concatenate(facing)[elements])
    free = ~scores.any(axis=1)
    if free.any():
        ends = model.nodes[model.element_nodes[elements[free], :2]]
        slopes = np.abs(unit(ends[:, 1] - ends[:, 0]))
        for direction in range(3):
            alike = slopes.argmax(axis=1) == direction
            depths = ends[alike].mean(axis=1).round(1)
            fullest = [np.unique(depth, return_counts=True)[1].max(initial=0) for depth in depths.T]
            scores[np.flatnonzero(free)[alike]] = fullest * (slopes[alike] < slopes[alike].min(1, keepdims=True) + 0.25)
    axes: Ints = scores.argmax(axis=1)
    return axes


def _planes_along(model: Model, elements: Ints, axis: int) -> list[Plane]:
    """Connected pieces share a plane if they lie at one depth and do not cover each other."""
    points = model.nodes[model.element_nodes[elements]]
    seen = np.concatenate([points @ VIEWS[axis].T, points[..., axis, None]], axis=2)
    pieces = _pieces(model, elements, axis)
    lows, highs = (np.array([bound(seen[piece], axis=(0, 1)) for piece in pieces]) for bound in (np.min, np.max))
    # Lines that curve side by side have boxes that overlap, but cover each other only where they coincide.
    are_lines = elements[0] >= len(model.shells)
    middles = [set((seen[piece, :2, :2].sum(axis=1).round(2) @ [1, 1j]).tolist()) for piece in pieces]
    planes: list[list[int]] = []
    for piece in np.argsort(lows[:, 2]).tolist():
        shared = np.minimum(highs, highs[piece]) - np.maximum(lows, lows[piece])
        covered = (shared[:, :2].min(axis=1) > -1e-6) & (shared[:, :2].max(axis=1) > 1e-6)
        for other in np.flatnonzero(covered & are_lines):
            covered[other] = not middles[other].isdisjoint(middles[piece])
        level = shared[:, 2] > -SAME_PLANE[axis]
        home = next((plane for plane in planes if level[plane].any() and not covered[plane].any()), None)
        if home is None:
            planes.append(home := [])
        home.append(piece)
    members = [np.concatenate([pieces[piece] for piece in plane]) for plane in planes]
    return [Plane(axis, (seen[m, :, 2].min(), seen[m, :, 2].max()), elements[m], seen[m, :, :2]) for m in members]


def _pieces(model: Model, elements: Ints, axis: int) -> list[Ints]:
    from scipy.sparse import coo_array
    from scipy.sparse.csgraph import connected_components

    # The two sides of a hull meet at the stem, and would cover each other.
    to_port = (axis == 1) & (model.centres[elements, 1] > 1e-6)
    nodes = 2 * model.element_nodes[elements] + to_port[:, None]
    links = coo_array((np.ones(nodes.size), (nodes[:, 0].repeat(4), nodes.ravel())), (2 * len(model.nodes),) * 2)
    piece = connected_components(links, directed=False)[1][nodes[:, 0]]
    return [np.flatnonzero(piece == each) for each in np.unique(piece)]
