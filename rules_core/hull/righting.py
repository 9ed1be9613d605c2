"""The righting arms of a hull that comes with no plan, and so with no dimensions to hold it against."""

from collections.abc import Sequence

import numpy as np

from rules_core.hull.flotation import float_at_heels
from rules_core.hull.geometry import Geometry, HullError
from rules_core.hull.halves import centreplane, mirrored
from rules_core.hull.mesh import Floats, Mesh
from rules_core.hull.seams import joined
from rules_core.hull.solids import closed, hole_under_water
from rules_core.text import Text, _

LONGEST_SHIP_M = 1000


def righting_arms(
    geometry: Geometry, volume: float, gravity: Sequence[float], heels_deg: Sequence[float]
) -> tuple[list[float], tuple[Text, ...]]:
    """Free to trim, in the geometry's own axes; and the repairs that it needed. Raises HullError."""
    centre = np.array(gravity, dtype=float)
    geometry, rims = closed(_whole(joined(geometry), centre))
    _check_size(geometry.mesh, centre)
    mesh = geometry.mesh.moved(-centre)  # A hull far from its origin would lose digits.
    heels = np.array([0, *heels_deg])
    found = float_at_heels(mesh, min(volume, mesh.volume), np.zeros(3), np.radians(heels))
    if len(rims) and (clearances := found.heights(rims - centre)[:, 0]).min() < 0 and volume < mesh.volume:
        raise hole_under_water(rims[clearances.argmin()])
    if volume > mesh.volume * (1 + 1e-9):
        message = _("She sinks: she must displace {volume:.6g} m³, and the whole hull holds {whole:.6g} m³.")
        raise HullError(message.format(volume=volume, whole=mesh.volume))
    if not found.afloat.all():
        message = _("At a heel of {heel:g}° she goes down by one end. Check the mass and the centre of gravity.")
        raise HullError(message.format(heel=heels[found.afloat.argmin()]))
    return found.righting_arm[1:].tolist(), geometry.repairs


def _whole(geometry: Geometry, gravity: Floats) -> Geometry:
    """A hull is taken for half of one if it ends at a centreplane, and its weight lies by that plane."""
    plane = centreplane(geometry.mesh)
    is_half = plane is not None and abs(gravity[1] - plane) < 0.1 * np.ptp(geometry.mesh.bounds[:, 1])
    return mirrored(geometry, plane) if plane is not None and is_half else geometry


def _check_size(mesh: Mesh, gravity: Floats) -> None:
    (aft, starboard, _keel), (fore, port, _top) = mesh.bounds
    if mesh.size > LONGEST_SHIP_M:
        message = _('The geometry is {size:.6g} m long. If it is in millimetres, give "mm" as its unit.')
        raise HullError(message.format(size=mesh.size))
    if not (aft < gravity[0] < fore and starboard <= gravity[1] <= port):
        message = _(
            "The centre of gravity lies outside the hull, which spans x = {aft:.6g} to {fore:.6g} m and "
            "y = {starboard:.6g} to {port:.6g} m. Give it in the file's own axes, in metres."
        )
        raise HullError(message.format(aft=aft, fore=fore, starboard=starboard, port=port))
