"""Describes the form of any part of a plan from its schema, so that a new field has one at once.

A node's `type` is a single value (number, text, paragraphs, flag, choice), several in one control (tuple, series,
choices), or a container (group, union, list, map, columns).
"""

from collections.abc import Iterator
from functools import cache
from typing import Any

from django.utils import translation

from accounts.language import current_language
from frontend.editor import hints
from frontend.editor.help import help_for
from frontend.editor.outlines import outlines_for
from frontend.editor.terms import option
from reports.figures import unit_sign
from reports.words import DJANGO_LANGUAGES
from rules_core.plan.booklet import Columns
from rules_core.plan.fields import Part
from rules_core.plan.steelwork import steel_unit_of
from rules_core.text import Language
from rules_core.text import _ as library_text

Node = dict[str, Any]
Schema = dict[str, Any]

LONGEST_LINE = 200


def form_for(model: type[Part]) -> Node:
    """The model's form, in the current language."""
    return _form(model, current_language())


@cache
def _form(model: type[Part], language: Language) -> Node:
    schema = model.model_json_schema()
    with translation.override(DJANGO_LANGUAGES[language]):
        return _Describer(schema.get("$defs", {}), language).node(schema, "")


def fields_in(node: Node) -> Iterator[Node]:
    """Every field at any depth."""
    inner = [*node.get("fields", ()), *node.get("variants", {}).values(), *filter(None, [node.get("item")])]
    for child in inner:
        if "id" in child:
            yield child
        yield from fields_in(child)


class _Describer:
    def __init__(self, definitions: dict[str, Schema], language: Language) -> None:
        self.definitions, self.language = definitions, language

    def node(self, schema: Schema, id: str) -> Node:
        """`id` is the model's name and the field's, such as `Tank.use`."""
        if "$ref" in schema:
            return self.node(self.definitions[schema["$ref"].rpartition("/")[2]], id)
        if "discriminator" in schema:
            return self._union(schema["discriminator"], id)
        if "anyOf" in schema:
            return self._either(schema["anyOf"], id)
        if "enum" in schema or "const" in schema:
            return self._choice(schema.get("enum") or [schema["const"]], id)
        match schema:
            case {"properties": _}:
                return self._group(schema)
            case {"additionalProperties": dict(values)}:
                return {"type": "map", "item": self.node(values, id)}
            case {"prefixItems": items}:
                return {"type": "tuple", "item": self.node(items[0], id), "parts": hints.parts_of(id, len(items))}
            case {"items": items}:
                return self._list(self.node(items, id), id)
            case {"type": "number" | "integer"}:
                return {"type": "number", "is_share": (schema.get("minimum"), schema.get("maximum")) == (0, 1)}
            case {"type": "boolean"}:
                return {"type": "flag"}
            case {"type": "string"}:
                return {"type": "paragraphs" if schema.get("maxLength", 0) > LONGEST_LINE else "text"}
        raise TypeError(f"{id} has a shape for which the editor has no control: {schema}")

    def _either(self, alternatives: list[Schema], id: str) -> Node:
        nodes = [self.node(schema, id) for schema in alternatives if schema.get("type") != "null"]
        if len(nodes) == 1:
            return nodes[0]
        if all(node["type"] == "choice" for node in nodes):
            return self._choice([each["value"] for node in nodes for each in node["options"]], id)
        raise TypeError(f"{id} takes several shapes. Give them a discriminator, so that the editor can offer them.")

    def _choice(self, values: list[Any], id: str) -> Node:
        values = [None, *values] if id in hints.NONE_IS_AN_ANSWER else values
        return {"type": "choice", "options": [option(id, value) for value in values]}

    def _union(self, discriminator: Schema, id: str) -> Node:
        variants = {tag: self.node({"$ref": ref}, id) for tag, ref in discriminator["mapping"].items()}
        tag = discriminator["propertyName"]
        chooser = next(field for field in next(iter(variants.values()))["fields"] if field["key"] == tag)
        chooser = chooser | self._choice(list(variants), id) | {"is_required": False}
        for variant in variants.values():
            variant["fields"] = [chooser, *(field for field in variant["fields"] if field["key"] != tag)]
        return {"type": "union", "tag": tag, "variants": variants, "fields": [chooser]}

    def _list(self, item: Node, id: str) -> Node:
        if item["type"] == "choice" or id in hints.NAMES_FROM:
            return {"type": "choices", "item": item}
        return {"type": "series" if item["type"] in ("number", "text") else "list", "item": item}

    def _group(self, schema: Schema) -> Node:
        name, required = schema["title"], schema.get("required", ())
        fields = [self._field(f"{name}.{key}", each, key in required) for key, each in schema["properties"].items()]
        fields.sort(key=lambda field: hints.rank(field["id"]))
        table = next((model for model in Columns.__subclasses__() if model.__name__ == name), None)
        shape = {"type": "columns", "across": table.across} if table else {"type": "group"}
        return shape | {"model": name, "fields": fields}

    def _field(self, id: str, schema: Schema, is_required: bool) -> Node:
        key = id.partition(".")[2]
        node = self.node(schema, id)
        # An optional list that may be empty tells "none" from "not known yet".
        may_be_empty = any("items" in each and not each.get("minItems") for each in schema.get("anyOf", ()))
        extras = {
            "unit": unit_sign(steel_unit_of(key)),
            "is_required": is_required,
            "may_be_none": (may_be_empty and id not in hints.NAMES_FROM) or id in hints.EMPTY_IS_AN_ANSWER,
            "help": help_for(id),
            "outlines": outlines_for(id),
            **hints.of(id),
        }
        title = schema.get("title") or node["model"]  # Pydantic leaves out a title that repeats the model's name.
        named = {"id": id, "key": key, "title": library_text(title)[self.language]}
        default = {} if schema.get("default") in (None, [], {}) else {"default": schema["default"]}
        return node | named | default | {name: extra for name, extra in extras.items() if extra}
