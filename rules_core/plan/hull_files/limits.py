"""Units, and bounds that lie well beyond real hulls."""

from rules_core.hull.geometry import HullError
from rules_core.limits import MOST_TRIANGLES
from rules_core.text import _

METRES_IN = {"m": 1.0, "cm": 0.01, "mm": 0.001, "ft": 0.3048, "in": 0.0254}

FARTHEST_M = 1e8

SAVE_AS_DXF = _("DWG files are not read. In AutoCAD, choose Save As and then DXF.")


def check_triangle_count(count: int) -> None:
    if count > MOST_TRIANGLES:
        message = _("The mesh has more than {most} triangles. Export it more coarsely: 20,000 are ample.")
        raise HullError(message.format(most=MOST_TRIANGLES))
