"""How a plan is kept in rows and comes back unchanged.

A row holds its part's own fields as they were given. Columns would repeat the plan schema, could not tell an absent
field from a null one, and could not hold a value that is not valid yet.
"""

import json
from typing import TYPE_CHECKING, Any, ClassVar
from uuid import uuid4

from django.db import models

Data = dict[str, Any]

if TYPE_CHECKING:
    TextField = models.TextField[Data, Data]
else:
    TextField = models.TextField


class ExactJSONField(TextField):
    """JSON kept as text, because PostgreSQL's jsonb reorders keys and rewrites numbers."""

    def from_db_value(self, value: str, *_context: object) -> Any:
        return json.loads(value)

    def to_python(self, value: Any) -> Any:
        return json.loads(value) if isinstance(value, str) else value

    def get_prep_value(self, value: Any) -> str:
        return json.dumps(value)

    def value_to_string(self, obj: models.Model) -> str:
        return self.get_prep_value(self.value_from_object(obj))


class Stored(models.Model):
    """A JSON object of the plan file.

    Each field in `PARTS` is kept in rows of its own, whose foreign key has the field's name as its `related_name`.
    It leaves an empty list or object in `content`, to mark its place and its shape.
    """

    PARTS: ClassVar[tuple[str, ...]] = ()

    content = ExactJSONField(default=dict)

    class Meta:
        abstract = True

    def to_data(self) -> Data:
        data = dict(self.content)
        for field in self.PARTS:
            if parts := [row.to_data() for row in getattr(self, field).all()]:
                data[field] = parts if isinstance(data[field], list) else parts[0]
        return data

    def store(self, data: Data) -> None:
        """Save `data` in place of what was here. Call this inside a transaction."""
        parts = {field: _objects_in(data.get(field)) for field in self.PARTS}
        self.content = data | {field: [] if isinstance(data[field], list) else {} for field in parts if parts[field]}
        self.save()
        for field in self.PARTS:
            _store_parts(getattr(self, field), parts[field])


class Part(Stored):
    """An object inside another, with its place in their list."""

    id = models.UUIDField(primary_key=True, default=uuid4)
    position = models.PositiveIntegerField()

    class Meta:
        abstract = True
        ordering = ["position"]

    def __str__(self) -> str:
        return str(self.content.get("name", self.position))


def _objects_in(content: object) -> list[Data]:
    """The objects in a field. Anything of another shape has none, and stays with its owner as it was typed."""
    if isinstance(content, dict):
        return [content]
    return content if isinstance(content, list) and all(isinstance(item, dict) for item in content) else []


def _store_parts(rows: Any, parts: list[Data]) -> None:
    """A part keeps its row, and so its id, if it keeps either its name or its position."""
    names = [str(part.get("name")) for part in parts]
    spare = {row.position: row for row in rows.all()}
    positions = {str(row.content.get("name")): position for position, row in spare.items()}
    namesakes = [spare.pop(positions.get(name), None) for name in names]
    for position, (part, namesake) in enumerate(zip(parts, namesakes, strict=True)):
        row = namesake or spare.pop(position, None) or rows.model(**{rows.field.name: rows.instance})
        row.position = position
        row.store(part)
    for row in spare.values():
        row.delete()
