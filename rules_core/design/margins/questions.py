"""What can be asked about margins."""

from typing import Annotated, Literal, TypeVar

from pydantic import Field, ValidationError

from rules_core.plan.faults import PlanError
from rules_core.plan.fields import Coordinate, Dimension, Flag, Mass, Name, Part, Share, optional, required
from rules_core.plan.schema_errors import explained
from rules_core.text import _

Zone = Literal["A", "B", "C"]
Rapids = Literal["J1", "J2"] | None

Percent = Annotated[float, Field(strict=True, allow_inf_nan=False, ge=0, le=50)]
Offset = Annotated[float, Field(strict=True, allow_inf_nan=False, ge=0, le=10)]
Size = Annotated[float, Field(strict=True, allow_inf_nan=False, ge=0.5, le=200)]

Question = TypeVar("Question", bound=Part)


class EnvelopeTerms(Part):
    """What an envelope is to assume. The vessel settles what is left out."""

    length_m: Size | None = optional(_("Length of the cargo"))
    height_m: Size | None = optional(_("Least height of the cargo"))
    x_m: Coordinate | None = optional(_("Position of the cargo's centre in x"))
    ballast: dict[Name, Share] = optional(_("Ballast"), {})
    hull_girder: Flag = optional(_("Include the hull girder"), True)


class Consignment(Part):
    """A cargo that is looking for a ship. Its heights are above the deck that carries it."""

    mass_t: Mass = required(_("Mass"))
    centre_height_m: Size = required(_("Height of the centre of gravity above the deck"))
    length_m: Size = required(_("Length of the cargo"))
    breadth_m: Dimension = required(_("Breadth of the cargo"))
    height_m: Size = required(_("Height of the cargo's top above the deck"))
    zone: Zone = required(_("Navigation zone"))
    rapids: Rapids = required(_("Rapids"))
    hull_girder: Flag = optional(_("Include the hull girder"), True)


class Uncertainty(Part):
    """How far each cargo item's mass and centre of gravity may be out, either way."""

    mass_percent: Percent = optional(_("Uncertainty of the mass"), 0.0)
    x_m: Offset = optional(_("Uncertainty of the centre along the ship"), 0.0)
    y_m: Offset = optional(_("Uncertainty of the centre across the ship"), 0.0)
    z_m: Offset = optional(_("Uncertainty of the centre in height"), 0.0)


def read_question(kind: type[Question], data: object) -> Question:
    """Raises PlanError."""
    try:
        return kind.model_validate(data)
    except ValidationError as error:
        raise PlanError(explained(error, kind)) from None
