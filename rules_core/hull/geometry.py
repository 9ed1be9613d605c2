"""A user's hull on its way from a file to a sound mesh."""

from dataclasses import dataclass

from rules_core.hull.mesh import Floats, Mesh
from rules_core.text import Text, _


class HullError(Exception):
    """The hull is refused. The message gives cause and cure; `field` is the hull's field at fault, if any."""

    def __init__(self, message: Text, field: str | None = None) -> None:
        super().__init__(message.en)
        self.message = message
        self.field = field


@dataclass(frozen=True, eq=False)
class Geometry:
    """A mesh that need not be closed yet, with an account of all that was done to it."""

    mesh: Mesh
    repairs: tuple[Text, ...] = ()

    def changed(self, mesh: Mesh, *repairs: Text) -> "Geometry":
        return Geometry(mesh, (*self.repairs, *repairs))


def place_of(point: Floats) -> Text:
    x, y, z = point.round(2) + 0.0
    return _("x = {x:g}, y = {y:g}, z = {z:g} m").format(x=x, y=y, z=z)
