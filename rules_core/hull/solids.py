"""Turns joined faces into solids that face outward and enclose no space twice."""

import numpy as np

from rules_core.hull.geometry import Geometry, HullError, place_of
from rules_core.hull.lofting import lid
from rules_core.hull.mesh import Flags, Floats, Indices, Mesh
from rules_core.hull.seams import GAP
from rules_core.hull.topology import Edges, groups, loops, welded, without_collapsed
from rules_core.text import Text, _

MOST_OPENINGS = 200
MOST_BODIES = 100
PROBES = 100
APPENDAGE = 0.005  # Of the largest body's volume.

OVERLAP = _(
    "Parts of the geometry overlap near {place}, so their buoyancy would count twice. "
    "Unite them into one solid, or export only the outer shell."
)


def hole_under_water(point: Floats) -> HullError:
    message = _("The hull has a hole under water at {place}. Close the surface there and export it again.")
    return HullError(message.format(place=place_of(point)))


def closed(geometry: Geometry) -> tuple[Geometry, Floats]:
    """The solid, and the points on the rims of the openings that had to be closed. None may lie under water."""
    given = geometry.mesh
    edges = Edges(given.faces)
    _refuse_inner_plates(given, edges)
    patch, turned = _patches(given, edges)
    agreeing = Mesh(given.vertices, np.where(turned[:, None], given.faces[:, ::-1], given.faces))
    rims = [given.vertices[loop] for loop in loops(Edges(agreeing.faces).unbalanced)]
    sealed = _with_lids(agreeing, rims)
    body = _bodies(sealed, _patches(sealed, Edges(sealed.faces))[0] if rims else patch)
    inside_out = (np.bincount(body, sealed.moved(-sealed.bounds[0]).cones[:, 0]) < 0)[body]
    outward = Mesh(sealed.vertices, np.where(inside_out[:, None], sealed.faces[:, ::-1], sealed.faces))

    repairs = [_opening_closed(rim) for rim in rims]
    if count := np.count_nonzero(turned != inside_out[: len(turned)]):
        repairs.append(_("Reversed faces were turned outward: {count}.").format(count=count))
    solid = _without_overlaps(geometry.changed(outward, *repairs), body)
    return solid, np.concatenate([np.empty((0, 3)), *rims])


def _refuse_inner_plates(mesh: Mesh, edges: Edges) -> None:
    forks = edges.ends[(edges.face_count > 2) & (edges.face_count % 2 == 1)]
    if len(forks):
        message = _(
            "Three faces meet along an edge at {place}, as where a bulkhead, a bulwark or a keel plate joins the "
            "shell. Export only the outer shell and the deck."
        )
        raise HullError(message.format(place=place_of(mesh.vertices[forks[0]].mean(axis=0))))


def _patches(mesh: Mesh, edges: Edges) -> tuple[Indices, Flags]:
    """For each face its patch of neighbours, and whether it must be turned to agree with most of that patch."""
    count, sides = len(mesh.faces), edges.paired_sides
    first, second = (sides // 3).T
    disagree = edges.sense_of_side[sides].sum(axis=1) != 0
    # Each face appears twice: as it is, and turned. Neighbours are linked in the states in which they agree.
    linked = np.concatenate([second + count * disagree, second + count * ~disagree])
    as_given, as_turned = groups(2 * count, np.concatenate([first, first + count]), linked).reshape(2, -1)
    if (one_sided := as_given == as_turned).any():
        message = _("The surface has no inside and outside near {place}: it passes through itself. Mend it there.")
        raise HullError(message.format(place=place_of(mesh.triangles[one_sided.argmax(), 0])))
    patch, differs = np.minimum(as_given, as_turned), as_given > as_turned
    area = np.linalg.norm(mesh.area_vectors, axis=1)
    return patch, differs != (np.bincount(patch, np.where(differs, area, -area)) > 0)[patch]


def _with_lids(mesh: Mesh, rims: list[Floats]) -> Mesh:
    if not rims:
        return mesh
    if len(rims) > MOST_OPENINGS:
        message = _("The surface is in pieces, with {count} gaps. Join the surfaces before meshing them.")
        raise HullError(message.format(count=len(rims)))
    lids = [lid(rim[::-1], axis=int(np.ptp(rim, axis=0).argmax())) for rim in rims]
    return without_collapsed(welded(Mesh.from_triangles(np.concatenate([mesh.triangles, *lids]))))


def _opening_closed(rim: Floats) -> Text:
    (aft, _starboard, lowest), fore = rim.min(axis=0).round(2) + 0.0, rim[:, 0].max().round(2) + 0.0
    message = _("The hull was open from x = {aft:g} to {fore:g} m, above z = {z:g} m. It was closed flat across.")
    return message.format(aft=aft, fore=fore, z=lowest)


def _bodies(mesh: Mesh, patch: Indices) -> Indices:
    """For each face its body: a patch that is closed by itself, or else all the open patches that touch."""
    net_area = np.linalg.norm([np.bincount(patch, component) for component in mesh.area_vectors.T], axis=0)
    is_open = (net_area > (GAP * mesh.size) ** 2)[patch]
    count = len(mesh.faces)
    touching = groups(count + len(mesh.vertices), np.repeat(patch[is_open], 3), count + mesh.faces[is_open].ravel())
    return np.unique(touching[patch], return_inverse=True)[1]


def _without_overlaps(geometry: Geometry, body: Indices) -> Geometry:
    """Bodies inside another, and small ones that pierce it, are left out. Any other overlap is refused."""
    mesh = geometry.mesh
    if body.max() >= MOST_BODIES:
        message = _("The geometry holds {count} separate bodies. Export only the hull's outer shell.")
        raise HullError(message.format(count=body.max() + 1))
    volumes = np.bincount(body, mesh.moved(-mesh.bounds[0]).cones[:, 0])
    if volumes.max() < 1e-9 * mesh.size**3:
        raise HullError(_("The geometry encloses no volume. Export the whole shell of the hull."))
    largest, *others = np.argsort(-volumes)
    kept, repairs = body == largest, []
    for other in others:
        probes = _probes(Mesh(mesh.vertices, mesh.faces[body == other]))
        inside = _times_enclosed(probes, mesh.triangles[kept]) > 0
        if not inside.any() and volumes[other] > (GAP * mesh.size) ** 3:
            kept |= body == other
        elif inside.all() or volumes[other] < APPENDAGE * volumes[largest]:
            message = _("A body of {volume:.3g} m³ at {place} adds no sure buoyancy to the hull, and was left out.")
            repairs.append(message.format(volume=abs(volumes[other]), place=place_of(probes.mean(axis=0))))
        else:
            raise HullError(OVERLAP.format(place=place_of(probes[inside][0])))
    solid = mesh.with_faces(mesh.faces[kept])
    probes = _probes(solid)
    times = _times_enclosed(probes, solid.triangles)
    if len(tangled := probes[(times < 0) | (times > 1)]) > 0.02 * PROBES:
        raise HullError(OVERLAP.format(place=place_of(tangled[0])))
    return geometry.changed(solid, *repairs)


def _probes(mesh: Mesh) -> Floats:
    """Points just inside the surface, spread evenly over its area."""
    areas = np.linalg.norm(mesh.area_vectors, axis=1)
    faces = np.searchsorted(np.cumsum(areas), (np.arange(PROBES) + 0.5) / PROBES * areas.sum())
    shares = np.random.default_rng(0).dirichlet(np.ones(3), PROBES)
    inward = -mesh.area_vectors[faces] / np.maximum(areas[faces, None], 1e-300)
    probes: Floats = np.einsum("pc,pcx->px", shares, mesh.triangles[faces]) + 5 * GAP * mesh.size * inward
    return probes


def _times_enclosed(points: Floats, triangles: Floats) -> Floats:
    """For each point, how many more times a ray straight up from it leaves the solid than enters it."""
    x = np.ascontiguousarray(triangles[:, :, 0].T)
    aft, fore = x.min(axis=0), x.max(axis=0)
    times = []
    for point in points:
        corners = triangles[(aft <= point[0]) & (point[0] < fore)] - point
        following, last = np.roll(corners, -1, axis=1), np.roll(corners, -2, axis=1)
        weights = following[:, :, 0] * last[:, :, 1] - following[:, :, 1] * last[:, :, 0]
        facing = (weights > 0).all(axis=1).astype(int) - (weights < 0).all(axis=1)
        times.append(facing[facing * (weights * corners[:, :, 2]).sum(axis=1) > 0].sum())
    return np.array(times, dtype=float)
