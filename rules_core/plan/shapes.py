"""The shape of each field of the schema, for code that serves every field alike."""

from dataclasses import dataclass
from functools import cache
from types import NoneType, UnionType
from typing import Annotated, Any, Literal, Union, get_args, get_origin

from pydantic.fields import FieldInfo

from rules_core.plan.fields import Part
from rules_core.plan.steelwork import steel_unit_of

Kind = Literal["number", "text", "flag", "choice", "tuple", "list", "map", "group"]
SIMPLE: dict[object, Kind] = {float: "number", int: "number", str: "text", bool: "flag"}


@dataclass(frozen=True, eq=False)
class Shape:
    kind: Kind
    items: tuple["Shape", ...] = ()  # One for a list or a map, and each of a tuple's.
    options: tuple[Any, ...] = ()
    models: tuple[type[Part], ...] = ()  # Several for a union, whose fields are then all listed.
    fields: tuple["Field", ...] = ()

    @property
    def item(self) -> "Shape":
        return self.items[0]

    @property
    def is_single(self) -> bool:
        return self.kind in ("number", "text", "flag", "choice")

    @property
    def is_series(self) -> bool:
        return self.kind == "list" and self.item.is_single

    def field(self, name: str) -> "Field | None":
        return next((field for field in self.fields if field.name == name), None)


@dataclass(frozen=True, eq=False)
class Field:
    model: type[Part]
    name: str
    shape: Shape
    only_with: tuple[str, tuple[Any, ...]] | None = None  # A union's tag, and those of its values that have this.
    namesakes: tuple["Field", ...] = ()  # The same field in the union's other variants.

    @property
    def id(self) -> str:
        return f"{self.model.__name__}.{self.name}"

    @property
    def unit(self) -> str:
        return steel_unit_of(self.name).strip("-")

    @property
    def info(self) -> FieldInfo:
        return self.model.model_fields[self.name]

    @property
    def is_empty_by_default(self) -> bool:
        return self.info.default in ([], {}) or self.info.default_factory is not None


def shape_of(annotation: Any) -> Shape:
    origin, arguments = get_origin(annotation), get_args(annotation)
    if origin is Annotated:
        return shape_of(arguments[0])
    if origin in (Union, UnionType):
        return _either([shape_of(each) for each in arguments if each is not NoneType])
    if origin is Literal:
        return Shape("choice", options=arguments)
    if origin is tuple:
        return Shape("tuple", tuple(map(shape_of, arguments)))
    if origin in (list, dict):
        return Shape("list" if origin is list else "map", (shape_of(arguments[-1]),))
    return Shape(SIMPLE[annotation]) if annotation in SIMPLE else _group(annotation)


@cache
def _group(model: type[Part]) -> Shape:
    fields = tuple(Field(model, name, shape_of(info.annotation)) for name, info in model.model_fields.items())
    return Shape("group", models=(model,), fields=fields)


def _either(shapes: list[Shape]) -> Shape:
    if len(shapes) == 1:
        return shapes[0]
    if all(shape.kind == "choice" for shape in shapes):
        return Shape("choice", options=tuple(dict.fromkeys(each for shape in shapes for each in shape.options)))
    if any(shape.kind != "group" for shape in shapes):
        raise TypeError("A field takes several shapes, which are neither all choices nor all parts.")
    tag = next(field.name for field in shapes[0].fields if len(field.shape.options) == 1)
    alike: dict[tuple[str, Kind], list[tuple[Any, Field]]] = {(tag, "choice"): []}
    for shape in shapes:
        (variant,) = next(field.shape.options for field in shape.fields if field.name == tag)
        for field in shape.fields:
            alike.setdefault((field.name, field.shape.kind), []).append((variant, field))
    fields = []
    for pairs in alike.values():
        variants, (first, *rest) = zip(*pairs, strict=True)
        merged = _either([each.shape for each in (first, *rest)]) if first.shape.kind == "choice" else first.shape
        only_with = (tag, variants) if len(pairs) < len(shapes) else None
        fields.append(Field(first.model, first.name, merged, only_with, tuple(rest)))
    return Shape("group", models=tuple(model for shape in shapes for model in shape.models), fields=tuple(fields))
