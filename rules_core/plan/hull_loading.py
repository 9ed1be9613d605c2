"""Loads the offsets or the mesh that a plan names, mends it, and lays it on the ship's axes."""

import hashlib
from collections.abc import Callable
from functools import lru_cache
from pathlib import Path

import numpy as np

from rules_core.hull import outlines
from rules_core.hull.geometry import Geometry, HullError
from rules_core.hull.halves import centreplane, mirrored
from rules_core.hull.lofting import MIRROR
from rules_core.hull.mesh import Floats, Mesh, clipped
from rules_core.hull.seams import joined
from rules_core.hull.shapes import HullShape, both_sides
from rules_core.hull.solids import closed, hole_under_water
from rules_core.hull.topology import welded, without_collapsed
from rules_core.limits import LARGEST_HULL_FILE
from rules_core.plan import hull_fit
from rules_core.plan.faults import Fault, fault
from rules_core.plan.hull import Hull
from rules_core.plan.hull_files import form_of, is_ghs, read_geometry
from rules_core.plan.hull_files.offsets import lofted
from rules_core.plan.hull_fit import Dimensions
from rules_core.plan.vessel import Vessel
from rules_core.text import _

# Given a hull file's name, and its SHA-256 in lower case if the plan states one: its content, or None.
# A source that has more to say than "not found" raises HullError.
FileSource = Callable[[str, str | None], bytes | None]

UP = np.array([0.0, 0.0, 1.0])


def files_in(folder: Path) -> FileSource:
    """Files named by their path from a folder. Only for plans that may read whatever their user may."""

    def content(name: str, _sha256: str | None) -> bytes | None:
        path = folder / name.replace("\\", "/")
        try:
            if not path.is_file():
                return None
            with path.open("rb") as file:
                return file.read(LARGEST_HULL_FILE + 1)
        except OSError:
            return None

    return content


def load_hull(vessel: Vessel, files: FileSource | None) -> list[Fault]:
    """Give the vessel's hull its shape, or return why it has none."""
    hull = vessel.hull
    if hull is None or not (hull.stations or hull.file):
        return []
    try:
        content = _content(hull, files) if hull.file else b""
        if shape := _shape(hull.model_dump_json(exclude={"tables"}), content, _dimensions(vessel)):
            hull.keep(shape)
    except HullError as error:
        field = error.field or ("stations" if hull.stations else "file")
        given = hull.model_dump(mode="json", include={field})[field]
        path = hull.path(field)
        return [Fault(path, None, error.message) if given is None else fault(path, given, error.message)]
    return []


def _dimensions(vessel: Vessel) -> Dimensions | None:
    if not (vessel.length_m and vessel.breadth_m and vessel.depth_m):
        return None
    draught = min(vessel.design_draught_m or np.inf, 0.9 * vessel.depth_m)
    return Dimensions(vessel.length_m, vessel.breadth_m, vessel.depth_m, draught)


def _content(hull: Hull, files: FileSource | None) -> bytes:
    assert hull.file
    if (form := form_of(hull.file)) != hull.form:
        raise HullError(_('For this kind of file the form is "{form}".').format(form=form), "form")
    expected = hull.sha256 and hull.sha256.lower()
    content = files(hull.file, expected) if files else None
    if content is None:
        raise HullError(_("The hull file was not found. Put it beside the plan file, or upload it with the plan."))
    if expected and expected != (actual := hashlib.sha256(content).hexdigest()):
        message = _("The hull file is another, whose SHA-256 is {actual}. Supply the right file, or correct this.")
        raise HullError(message.format(actual=actual), "sha256")
    return content


@lru_cache(maxsize=2)  # A server reads a plan anew for each edit, job and page, and a fine mesh takes a second or two.
def _shape(hull_as_json: str, content: bytes, stated: Dimensions | None) -> HullShape | None:
    """Without the vessel's dimensions the geometry is read for its faults, but cannot be trusted."""
    hull = Hull.model_validate_json(hull_as_json)
    if hull.file:
        geometry = read_geometry(hull.file, content, hull.unit, hull.station_spacing_m)
    else:
        geometry = lofted(station.points for station in hull.stations or [])
    return _fitted(geometry, hull, stated) if stated else None


def _fitted(geometry: Geometry, hull: Hull, stated: Dimensions) -> HullShape:
    from_ghs = is_ghs(hull.file or "")
    knows_its_bow = from_ghs or hull.forward is not None
    geometry = joined(geometry.changed(_turned(geometry.mesh, hull, "-x" if from_ghs else "+x")))
    hull_fit.check_length(geometry.mesh, stated, hull)
    is_half_as_wide = 0.45 < np.ptp(geometry.mesh.bounds[:, 1]) / stated.breadth < 0.7
    if is_half_as_wide and (plane := centreplane(geometry.mesh)) is not None:
        geometry = mirrored(geometry, plane)
    geometry = hull_fit.placed(geometry, stated, hull, knows_its_bow=knows_its_bow)
    hull_fit.check_breadth(geometry.mesh, stated)
    if hull.top_z_m:
        geometry = _cut_off(geometry, hull.top_z_m, stated)
    geometry, rims = closed(geometry)
    if len(rims) and rims[:, 2].min() < stated.draught:
        raise hole_under_water(rims[rims[:, 2].argmin()])
    if not knows_its_bow:
        hull_fit.check_bow(geometry.mesh, stated)
    return _surveyed(geometry, hull, stated)


def _turned(mesh: Mesh, hull: Hull, usual_forward: str) -> Mesh:
    """From the geometry's own axes, which are right-handed, to the ship's."""
    names = hull.forward or usual_forward, hull.up or "+z"
    forward, up = (int(f"{sign}1") * np.eye(3)["xyz".index(axis)] for sign, axis in map(tuple, names))
    rotation = np.column_stack([forward, np.cross(up, forward), up])
    return Mesh(mesh.vertices @ rotation * (hull.scale or 1) + (hull.origin_m or 0), mesh.faces)


def _cut_off(geometry: Geometry, height: float, stated: Dimensions) -> Geometry:
    lower = clipped(geometry.mesh, UP, height, lid=False)
    if height < stated.depth or not len(lower.faces):
        raise HullError(_("This lies below the deck, at {depth:g} m.").format(depth=stated.depth), "top_z_m")
    repair = _("All above z = {z:g} m was cut off.").format(z=height)
    return geometry.changed(without_collapsed(welded(lower)), repair)


def _surveyed(geometry: Geometry, hull: Hull, stated: Dimensions) -> HullShape:
    mesh = geometry.mesh
    sides = outlines.deck_edges(mesh, above=stated.draught)
    hull_fit.check_depth(sides, stated)
    starboard, port = sides
    hull_fit.check_deck(mesh, port, stated, hull)
    midship = outlines.section_points(mesh, stated.length / 2)
    if not len(midship):
        raise HullError(_("The geometry has no section amidships. Export the whole shell of the hull."))
    return HullShape(
        mesh,
        deck_edge=_given_deck_edge(hull, port, stated) if hull.deck_edge_m else np.concatenate([starboard, port[::-1]]),
        bilge=outlines.bilge_points(midship),
        profile=outlines.silhouette(mesh, 0, 2),
        deck=outlines.silhouette(mesh, 0, 1),
        section=outlines.silhouette(mesh, 1, 2),
        repairs=list(geometry.repairs),
    )


def _given_deck_edge(hull: Hull, found: Floats, stated: Dimensions) -> Floats:
    port = np.array([(x, abs(y), z) for x, y, z in sorted(hull.deck_edge_m or [], key=lambda point: point[0])])
    hull_fit.check_given_deck_edge(port, found, stated)
    return both_sides(port * MIRROR)
