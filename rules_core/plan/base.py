"""What every kind of plan has."""

from typing import Any, Literal, Self

from pydantic import field_validator, model_validator
from pydantic_core import PydanticKnownError

from rules_core.plan.fields import Line, Part, optional, required
from rules_core.plan.hull import Hull
from rules_core.plan.papers import Attachment
from rules_core.text import _


class BasePlan(Part):
    format: Literal[1] = required(_("Format"))
    kind: str = required(_("Kind"))
    title: Line | None = optional(_("Title"))
    attachments: list[Attachment] = optional(_("Attachments"), [])

    @field_validator("format", mode="before")
    @classmethod
    def _true_is_not_one(cls, given: object) -> object:
        if isinstance(given, bool):
            raise PydanticKnownError("literal_error", {"expected": "1"})
        return given

    @model_validator(mode="after")
    def _locate_parts(self) -> Self:
        self.locate()
        return self

    @property
    def vessel_name(self) -> str | None:
        """The name of the ship or dock, for lists and covers."""
        raise NotImplementedError

    @property
    def hull(self) -> Hull | None:
        """The hull, in a kind of plan that can name a hull file."""
        return None

    def to_data(self) -> dict[str, Any]:
        """The plan as JSON data, with just the fields that were given."""
        return self.model_dump(mode="json", exclude_unset=True)
