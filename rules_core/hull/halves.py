"""Makes a whole hull from one side of it."""

import numpy as np

from rules_core.hull.geometry import Geometry
from rules_core.hull.mesh import Mesh
from rules_core.hull.seams import GAP
from rules_core.hull.topology import Edges, welded, without_collapsed
from rules_core.text import _

ON_THE_PLANE = 10 * GAP


def centreplane(mesh: Mesh) -> float | None:
    """The y at which a mesh ends as a half hull would: where it is open along its keel, or else at zero."""
    tolerance = ON_THE_PLANE * mesh.size
    sides: list[float] = mesh.bounds[:, 1].tolist()
    free = mesh.vertices[Edges(mesh.faces).free]
    along_keel = free[free[:, :, 2].max(axis=1) < mesh.bounds[:, 2].mean()]
    for y in sides:
        x = along_keel[(np.abs(along_keel[:, :, 1] - y) < tolerance).all(axis=1), :, 0]
        if np.abs(x[:, 1] - x[:, 0]).sum() > np.ptp(mesh.bounds[:, 0]) / 4:
            return y
    return 0.0 if min(map(abs, sides)) < tolerance else None


def mirrored(geometry: Geometry, y: float) -> Geometry:
    half = geometry.mesh
    across = half.vertices[:, 1] - y
    across[np.abs(across) < ON_THE_PLANE * half.size] = 0
    faces = half.faces[across[half.faces].any(axis=1)]
    sides = [np.column_stack([half.vertices[:, 0], y + side * across, half.vertices[:, 2]]) for side in (1, -1)]
    whole = Mesh(np.concatenate(sides), np.concatenate([faces, faces[:, ::-1] + len(half.vertices)]))
    repair = _("Only one side of the hull was given. It was mirrored about y = {y:g} m.").format(y=round(y, 3) + 0.0)
    return geometry.changed(without_collapsed(welded(whole)), repair)
