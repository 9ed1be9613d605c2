"""Readers of the files in which users hold their hulls. Each gives geometry in metres, in the file's own axes."""

from pathlib import PurePosixPath
from typing import Literal

import numpy as np

from rules_core.hull.geometry import Geometry, HullError
from rules_core.hull.mesh import Mesh
from rules_core.limits import LARGEST_HULL_FILE, too_large
from rules_core.plan.hull_files.dxf import read_dxf
from rules_core.plan.hull_files.ghs import read_ghs
from rules_core.plan.hull_files.limits import FARTHEST_M, METRES_IN, SAVE_AS_DXF, check_triangle_count
from rules_core.plan.hull_files.meshes import read_obj, read_stl
from rules_core.plan.hull_files.offsets import read_offsets
from rules_core.plan.hull_files.ply import read_ply
from rules_core.plan.sheets import TABLE_ENDINGS
from rules_core.text import _, listed

__all__ = ["HULL_ENDINGS", "check_size", "form_of", "is_ghs", "read_geometry"]

GHS_ENDINGS = (".gf", ".gf1", ".gft")
MESH_READERS = {".stl": read_stl, ".obj": read_obj, ".ply": read_ply, **dict.fromkeys(GHS_ENDINGS, read_ghs)}
HULL_ENDINGS = (*TABLE_ENDINGS, ".dxf", *MESH_READERS)


def form_of(name: str) -> Literal["offsets", "mesh"]:
    """Raises HullError for a kind of file that is not read."""
    if _ending(name) == ".dwg":
        raise HullError(SAVE_AS_DXF)
    if _ending(name) not in HULL_ENDINGS:
        message = _("This kind of file is not read. Save the hull as one of these: {endings}.")
        raise HullError(message.format(endings=listed(HULL_ENDINGS)))
    return "mesh" if _ending(name) in MESH_READERS else "offsets"


def is_ghs(name: str) -> bool:
    return _ending(name) in GHS_ENDINGS


def check_size(content: bytes) -> None:
    if len(content) > LARGEST_HULL_FILE:
        raise HullError(too_large(LARGEST_HULL_FILE))
    if not content or content.isspace():
        raise HullError(_("The file is empty."))


def read_geometry(name: str, content: bytes, unit: str | None = None, station_spacing: float | None = None) -> Geometry:
    """`unit` is that of the numbers for which the file states none. Raises HullError."""
    check_size(content)
    if _ending(name) == ".dxf":
        return read_dxf(content, unit, station_spacing)
    if form_of(name) == "offsets":
        return read_offsets(content, unit, station_spacing)
    mesh = MESH_READERS[_ending(name)](content)
    check_triangle_count(len(mesh.faces))
    metres = mesh.vertices * METRES_IN[unit or ("ft" if is_ghs(name) else "m")]
    if not (np.abs(metres) < FARTHEST_M).all():
        raise HullError(_("A coordinate is not a finite number, or is absurdly large. Export the file again."))
    return Geometry(Mesh(metres, mesh.faces))


def _ending(name: str) -> str:
    return PurePosixPath(name).suffix.lower()
