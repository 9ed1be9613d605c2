"""The kinds of field that plans are made of, and the base of every part of a plan."""

from collections.abc import Iterator
from typing import Annotated, Any, get_args

from pydantic import AfterValidator, BaseModel, ConfigDict, Field, PrivateAttr
from pydantic_core import PydanticCustomError

from rules_core.plan.faults import is_unprintable
from rules_core.text import Text, _
from rules_core.working.values import Known, Unknown, Value

# A field's unit ends its name. Longer endings come first.
UNITS = {
    "_deg_s2": "deg/s2",
    "_knots": "kn",
    "_m3_h": "m3/h",
    "_t_m2": "t/m2",
    "_t_m3": "t/m3",
    "_m_s2": "m/s2",
    "_m_s": "m/s",
    "_m_m": "m/m",
    "_kg_m": "kg/m",
    "_min": "min",
    "_deg_m": "deg/m",
    "_nmi": "n mile",
    "_knm": "kN*m",
    "_mpa": "N/mm2",
    "_cm2": "cm2",
    "_mm": "mm",
    "_kmh": "km/h",
    "_deg": "deg",
    "_m2": "m2",
    "_m3": "m3",
    "_m4": "m4",
    "_kn": "kN",
    "_m": "m",
    "_s": "s",
    "_t": "t",
}


def _printable(text: str) -> str:
    if any(map(is_unprintable, text)):
        raise PydanticCustomError("unprintable", "holds a control character")
    return text


def _printable_lines(text: str) -> str:
    _printable("".join(character for character in text if character not in "\r\n\t"))
    return text


def _not_blank(text: str) -> str:
    if not text.strip():
        raise PydanticCustomError("blank", "is blank")
    return text


def _ascending(extent: tuple[float, float]) -> tuple[float, float]:
    if extent[0] > extent[1]:
        raise PydanticCustomError("descending", "the smaller end must come first")
    return extent


def _not_empty(extent: tuple[float, float]) -> tuple[float, float]:
    if extent[1] - extent[0] < 0.001:
        raise PydanticCustomError("empty_extent", "its ends coincide")
    return extent


def _number(**bounds: Any) -> Any:
    return Field(strict=True, allow_inf_nan=False, **bounds)


# The bounds lie far outside real ships. They catch millimetres and kilograms, and keep the arithmetic finite.
Coordinate = Annotated[float, _number(ge=-1000, le=1000)]
Dimension = Annotated[float, _number(ge=0.1, le=1000)]
Distance = Annotated[float, _number(ge=0, le=1000)]
Area = Annotated[float, _number(gt=0, le=100_000)]
AreaOrZero = Annotated[float, _number(ge=0, le=100_000)]
Mass = Annotated[float, _number(gt=0, le=1_000_000)]
MassOrZero = Annotated[float, _number(ge=0, le=1_000_000)]
Force = Annotated[float, _number(gt=0, le=10_000_000)]
ForceOrZero = Annotated[float, _number(ge=0, le=10_000_000)]
Speed = Annotated[float, _number(gt=0, le=200)]
Acceleration = Annotated[float, _number(gt=0, le=20)]
Density = Annotated[float, _number(ge=0.1, le=20)]
WaterDensity = Annotated[float, _number(ge=0.9, le=1.3)]
Share = Annotated[float, _number(ge=0, le=1)]
Flag = Annotated[bool, Field(strict=True)]

Line = Annotated[str, Field(strict=True, max_length=200), AfterValidator(_printable)]
Name = Annotated[Line, AfterValidator(_not_blank)]
Paragraphs = Annotated[
    str, Field(strict=True, max_length=20_000), AfterValidator(_printable_lines), AfterValidator(_not_blank)
]
Sha256 = Annotated[str, Field(strict=True, pattern="^[0-9a-fA-F]{64}$")]

Point = tuple[Coordinate, Coordinate, Coordinate]
Span = Annotated[tuple[Coordinate, Coordinate], AfterValidator(_ascending)]
Extent = Annotated[Span, AfterValidator(_not_empty)]
Positions = Annotated[list[Coordinate], Field(min_length=1, max_length=100)]


def optional(title: Text, default: object = None) -> Any:
    return Field(default, title=title.en)


def required(title: Text) -> Any:
    return Field(title=title.en)


def unit_of(field: str) -> str:
    return next((unit for ending, unit in UNITS.items() if field.endswith(ending)), "-")


class Part(BaseModel):
    """A part of a plan. It knows its own path, so that each number and each gap can name its field."""

    model_config = ConfigDict(extra="forbid", frozen=True, defer_build=True)

    _path: str = PrivateAttr("")

    @classmethod
    def title_of(cls, field: str) -> Text:
        return _(cls.model_fields[field].title or field)

    def path(self, field: str = "") -> str:
        return ".".join(name for name in (self._path, field) if name)

    def children(self) -> Iterator[tuple[str, "Part"]]:
        """The parts directly inside this one, each with its path from here."""
        for field, content in self:
            if isinstance(content, Part):
                yield field, content
            elif isinstance(content, list):
                yield from ((f"{field}[{i}]", item) for i, item in enumerate(content) if isinstance(item, Part))

    def locate(self, path: str = "") -> None:
        self._path = path
        for field, child in self.children():
            child.locate(self.path(field))

    def lacks(self, *fields: str) -> Unknown | None:
        """Those of the fields that are not given, or None if all are."""
        absent = tuple(self.path(field) for field in fields if getattr(self, field) is None)
        return Unknown(absent) if absent else None

    def value(self, field: str, symbol: str, index: int | None = None) -> Value:
        """A field's number as a traced value; `index` picks one from a point, an extent or a list."""
        content = getattr(self, field)
        if content is None:
            return Unknown((self.path(field),))
        name = getattr(self, "name", None)
        title = self.title_of(field)
        return Known(
            content if index is None else content[index],
            symbol,
            unit_of(field),
            _("{name}: {title}").format(name=name, title=title) if name else title,
            field=self.path(field if index is None else f"{field}[{index}]"),
            note=None if field in self.model_fields_set else _("Not given: the default is used."),
        )

    def values(self, field: str, symbol: str) -> list[Value]:
        """Every number of a point, an extent or a list; one unknown if the field is not given."""
        content = getattr(self, field)
        if content is None:
            return [Unknown((self.path(field),))]
        return [self.value(field, symbol, index) for index in range(len(content))]


class Named(Part):
    """An item of a list. Its name is unique there."""

    name: Name = required(_("Name"))


def parts_in(annotation: Any) -> Iterator[type[Part]]:
    """The kinds of part that a field of this type may hold."""
    if isinstance(annotation, type) and issubclass(annotation, Part):
        yield annotation
    for argument in get_args(annotation):
        yield from parts_in(argument)
