"""A finite-element model in three views, with its supports, and its loads in plan."""

import numpy as np
from django.utils.safestring import SafeString

from reports.drawings.canvas import WIDEST_MM, Canvas, bounds, scale_for
from reports.drawings.surface import Point
from rules_core.structure.fe.model import UZ, Floats, LoadCase, Model

HIGHEST_MM = 70
LARGEST_MARK_MM = 3.0
# Smaller shares of the largest force are not marked.
LEAST_MARKED = 0.03
MOST_SUPPORTS_NAMED = 12


def mesh_view(model: Model, axes: tuple[int, int], title: str) -> SafeString:
    """Every edge, seen through the model. A view along the ship shows its middle third, and the others its supports."""
    canvas, points, nodes = _canvas(model, axes), model.nodes[:, axes], model.element_nodes
    is_section = 0 not in axes
    if is_section:
        aft, fore = np.quantile(model.centres[:, 0], [1 / 3, 2 / 3], method="nearest")
        nodes = nodes[(aft <= model.centres[:, 0]) & (model.centres[:, 0] <= fore)]
    canvas.lines(_strokes(points[np.stack([nodes, np.roll(nodes, -1, axis=1)], axis=2).reshape(-1, 2)]), "thin")
    if not is_section:
        _mark_supports(canvas, model, points)
    return canvas.svg("xyz"[axes[0]], "xyz"[axes[1]], title)


def _mark_supports(canvas: Canvas, model: Model, points: Floats) -> None:
    for tie in model.ties:
        canvas.marks(map(tuple, points[tie.nodes].tolist()), "sliding", 0.4)
    canvas.marks((tuple(points[support.node]) for support in model.supports), "pier", 1.8)
    names: dict[Point, list[str]] = {}
    for support in model.supports if len(model.supports) <= MOST_SUPPORTS_NAMED else ():
        names.setdefault(tuple(points[support.node]), []).append(support.name)
    for point, here in names.items():
        canvas.label(point, ", ".join(here), -2.6)


def forces_view(model: Model, case: LoadCase, title: str) -> tuple[SafeString, float]:
    """The vertical nodal forces in plan, summed through the depth, and the largest of them."""
    from scipy.spatial import ConvexHull

    canvas, plan = _canvas(model, (0, 1)), model.nodes[:, :2]
    places, place = np.unique(plan.round(2), axis=0, return_inverse=True)
    canvas.outline([tuple(point) for point in places[ConvexHull(places, qhull_options="QJ").vertices]], "hull")
    forces = np.bincount(place, case.forces[:, UZ])
    largest = float(np.abs(forces).max())
    shares = np.abs(forces) / (largest or 1)
    sizes = (LARGEST_MARK_MM * shares**0.5).round(1) * (shares >= LEAST_MARKED)
    for size in np.unique(sizes[sizes > 0]).tolist():
        for pen, sense in (("pier", forces < 0), ("eye", forces > 0)):
            canvas.marks(map(tuple, places[sense & (sizes == size)].tolist()), pen, size)
    return canvas.svg("x", "y", title), largest


def _canvas(model: Model, axes: tuple[int, int]) -> Canvas:
    across, up = (bounds(model.nodes[:, axis].tolist()) for axis in axes)
    return Canvas(across, up, scale_for((across, WIDEST_MM), (up, HIGHEST_MM)), mirrored=axes[0] == 1)


def _strokes(segments: Floats) -> list[list[Point]]:
    """The segments (n, 2, 2), each once, with those that continue one another in a straight line joined."""
    ends = np.unique(np.sort(np.rint(segments * 1000) @ [1, 1j], axis=1), axis=0)
    runs: dict[tuple[complex, complex], complex] = {}
    for start, end in ends[ends[:, 0] != ends[:, 1]].tolist():
        heading = (end - start) / abs(end - start)
        heading = complex(round(heading.real, 2), round(heading.imag, 2))
        runs.setdefault((end, heading), runs.pop((start, heading), start))
    return [[(p.real / 1000, p.imag / 1000) for p in (start, end)] for (end, _heading), start in runs.items()]
