"""Joins a mesh's faces wherever they were meant to meet."""

import numpy as np

from rules_core.hull.geometry import Geometry, HullError
from rules_core.hull.mesh import Indices, Mesh
from rules_core.hull.topology import Edges, groups, same_cell, spanned, welded, without_collapsed
from rules_core.text import _

GAP = 1e-5  # Of the mesh's size: a millimetre in a hundred metres.
MOST_CANDIDATES = 3_000_000  # Of pairs of edge and vertex. More mean a heap of loose faces, which is refused later.

NO_SURFACE = _("The geometry has no surface. Export the hull's shell as faces, not as points or lines.")


def joined(geometry: Geometry) -> Geometry:
    """With duplicate vertices merged, slivers and repeated faces removed, and seams closed."""
    given = geometry.mesh.with_faces(geometry.mesh.faces)
    if not len(given.faces):
        raise HullError(NO_SURFACE)
    merged = _gaps_closed(welded(given))
    solid = without_collapsed(merged)
    single = without_repeats(solid)
    if not len(single.faces):
        raise HullError(NO_SURFACE)
    seamless = _seams_closed(single)
    counts = {
        _("Duplicate vertices were merged: {count}."): len(given.vertices) - len(merged.vertices),
        _("Slivers without area were removed: {count}."): len(merged.faces) - len(solid.faces),
        _("Repeated faces were removed: {count}."): len(solid.faces) - len(single.faces),
        _("Seams were closed where a vertex lay on another face's edge: {count}."): (
            len(seamless.faces) - len(single.faces)
        ),
    }
    return geometry.changed(seamless, *(repair.format(count=count) for repair, count in counts.items() if count))


def _gaps_closed(mesh: Mesh) -> Mesh:
    loose = np.unique(Edges(mesh.faces).free)
    if not len(loose):
        return mesh
    # Two points within a quarter of a cell share a cell in at least one of four shifted grids.
    partners = [same_cell(mesh.vertices[loose], 4 * GAP * mesh.size, shift) for shift in (0, 0.25, 0.5, 0.75)]
    return mesh.with_faces(groups(len(mesh.vertices), np.tile(loose, 4), loose[np.concatenate(partners)])[mesh.faces])


def without_repeats(mesh: Mesh) -> Mesh:
    """One of each face; none of a face that parts two solids, which each have it the other way round."""
    ordered = np.sort(mesh.faces, axis=1)
    order = np.lexsort(ordered.T)
    is_first = np.diff(ordered[order], axis=0, prepend=-1).any(axis=1)
    if is_first.all():
        return mesh
    sense = np.sign(mesh.faces - np.roll(mesh.faces, 1, axis=1)).sum(axis=1)
    faces = mesh.faces[order[is_first]]
    two_sided = np.bincount(np.cumsum(is_first) - 1, sense[order]) == 0
    if len(Edges(faces[~two_sided]).free) > len(Edges(faces).free) or two_sided.all():
        two_sided[:] = False  # They are part of the shell, exported with a front and a back.
    return mesh.with_faces(faces[~two_sided])


def _seams_closed(mesh: Mesh) -> Mesh:
    """Where vertices lie along a free edge, faces without area lead the edge through them."""
    edges = Edges(mesh.faces).free
    edge, vertex = _vertices_on(edges, mesh)
    is_last = np.diff(edge, append=-1) != 0
    following = np.where(is_last, edges[edge, 1], np.roll(vertex, -1))
    return Mesh(mesh.vertices, np.concatenate([mesh.faces, np.column_stack([edges[edge, 0], vertex, following])]))


def _vertices_on(edges: Indices, mesh: Mesh) -> tuple[Indices, Indices]:
    """Pairs of an edge and a vertex of another that lies within it, in order along each edge."""
    gap, x = GAP * mesh.size, mesh.vertices[:, 0]
    loose = np.unique(edges)
    loose = loose[np.argsort(x[loose])]
    lows, highs = x[edges].min(axis=1) - gap, x[edges].max(axis=1) + gap
    if (np.searchsorted(x[loose], highs) - np.searchsorted(x[loose], lows)).sum() > MOST_CANDIDATES:
        return loose[:0], loose[:0]
    edge, candidate = spanned(lows, highs, x[loose])
    vertex = loose[candidate]
    start = mesh.vertices[edges[edge, 0]]
    run, reach = mesh.vertices[edges[edge, 1]] - start, mesh.vertices[vertex] - start
    share = (reach * run).sum(axis=1) / (run * run).sum(axis=1)
    within = (share > 0) & (share < 1) & (np.linalg.norm(reach - share[:, None] * run, axis=1) < gap)
    order = np.lexsort((share[within], edge[within]))
    return edge[within][order], vertex[within][order]
