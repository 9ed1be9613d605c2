"""The names that a user's program may rely on: commands and flags, routes and parameters, and the files' fields."""

import argparse
from contextlib import suppress
from pathlib import Path
from unittest.mock import patch

import yaml

from keelblock.cli import main

OPENAPI = Path(__file__).parents[2] / "docs" / "openapi.yaml"


def public_names():
    return {*_commands(_parser(), "keelblock"), *_routes(yaml.load(OPENAPI.read_bytes(), yaml.CSafeLoader))}


def _parser():
    stopped = patch.object(argparse.ArgumentParser, "parse_args", autospec=True, side_effect=SystemExit)
    with stopped as parse, suppress(SystemExit):
        main([])
    return parse.call_args.args[0]


def _commands(parser, command):
    yield command
    for action in parser._actions:
        if isinstance(action, argparse._SubParsersAction):
            for name, child in action.choices.items():
                yield from _commands(child, f"{command} {name}")
        else:
            yield from (f"{command} {flag}" for flag in action.option_strings)
            yield from (f"{command} {action.dest}={choice}" for choice in action.choices or ())


def _routes(api):
    """Fields are named by their paths, so that renaming a schema breaks nothing."""
    schemas = api["components"]["schemas"]
    for path, methods in api["paths"].items():
        for method, operation in methods.items():
            route = f"{method.upper()} {path}"
            yield route
            for each in operation.get("parameters", ()):
                parameter = api["components"]["parameters"][each["$ref"].rpartition("/")[2]] if "$ref" in each else each
                yield f"{route} {parameter['in']} {parameter['name']}"
            for part, body in [("body", operation.get("requestBody", {})), *operation["responses"].items()]:
                if part == "body" or part < "300":
                    schema = body.get("content", {}).get("application/json", {}).get("schema", {})
                    yield from _fields(schema, f"{route} {part} ", schemas, ())


def _fields(schema, path, schemas, within):
    if name := schema.get("$ref", "").rpartition("/")[2]:
        if name not in within:
            yield from _fields(schemas[name], path, schemas, (*within, name))
        return
    yield from (f"{path}={value}" for value in schema.get("enum", ()))
    for name, field in schema.get("properties", {}).items():
        yield f"{path}.{name}"
        yield from _fields(field, f"{path}.{name}", schemas, within)
    inner = [schema.get("items"), schema.get("additionalProperties")]
    for each in [*inner, *schema.get("anyOf", ()), *schema.get("oneOf", ()), *schema.get("allOf", ())]:
        if isinstance(each, dict):
            yield from _fields(each, path, schemas, within)
