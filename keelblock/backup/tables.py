"""Rows as JSON lines that mean the same to SQLite and to PostgreSQL. The first line names the columns.

The models here are those that the migrations describe, so no code of a later version touches an earlier one's rows.
"""

import json
from base64 import b64decode, b64encode
from collections.abc import Iterator
from datetime import timedelta
from typing import Any

from django.core.management.color import no_style
from django.db import connection
from django.db.migrations.loader import MigrationLoader
from django.db.models import Model, TextField
from django.db.models.functions import Cast
from django.utils.duration import duration_iso_string

from keelblock.backup.archive import Refused

# Sessions, failed sign-ins, and tables that Django fills by itself.
LEFT_OUT_APPS = {"auth", "axes", "contenttypes", "sessions"}
# Rows that only save time or count. So does any row whose column `is_spare` is true.
CACHES = {"assessments.allowance", "assessments.book", "assessments.solvedmodel", "assessments.tally"}
TEXTS = ("CharField", "JSONField", "TextField")
BATCH_BYTES = 4_000_000


def models_after(migrations: list[tuple[str, str]]) -> dict[str, type[Model]]:
    """The models that a backup holds, by label, as these migrations leave them."""
    loader = MigrationLoader(None)
    if unknown := [".".join(key) for key in migrations if key not in loader.graph.nodes]:
        raise Refused(f"The data is from a later version of Keelblock: this one lacks the migration {unknown[0]}.")
    models = loader.project_state(migrations).apps.get_models(include_auto_created=True)
    stored = (model for model in models if model._meta.managed and not model._meta.proxy)
    return {model._meta.label_lower: model for model in stored if model._meta.app_label not in LEFT_OUT_APPS}


def dump(model: type[Model]) -> Iterator[bytes]:
    fields = _fields(model)
    yield _line(list(fields))
    # Text is taken as it is stored, so that every hash of it still holds.
    columns = [Cast(name, TextField()) if _is_text(field) else name for name, field in fields.items()]
    rows = model._base_manager.filter(**{"is_spare": False} if "is_spare" in fields else {})
    has_files = any(_is_binary(field) for field in fields.values())
    for row in rows.order_by(model._meta.pk.attname).values_list(*columns).iterator(1 if has_files else 20):
        yield _line(row)


def load(model: type[Model], lines: Iterator[bytes]) -> None:
    """In place of any rows that a migration added. Call it in a transaction, which defers the foreign keys."""
    known, names, quoted = _fields(model), json.loads(next(lines)), connection.ops.quote_name
    if set(names) != set(known):
        raise Refused(f"The backup's columns of {model._meta.label_lower} are not those that its migrations give.")
    fields, table = [known[name] for name in names], quoted(model._meta.db_table)
    columns, marks = ", ".join(quoted(field.column) for field in fields), ", ".join(["%s"] * len(fields))
    with connection.cursor() as cursor:
        cursor.execute(f"DELETE FROM {table}")
        for batch in _batches(lines):
            rows = [[_stored(*cell) for cell in zip(fields, json.loads(line), strict=True)] for line in batch]
            cursor.executemany(f"INSERT INTO {table} ({columns}) VALUES ({marks})", rows)
        for statement in connection.ops.sequence_reset_sql(no_style(), [model]):
            cursor.execute(statement)


def _fields(model: type[Model]) -> dict[str, Any]:
    return {field.attname: field for field in model._meta.local_fields if field.concrete and not field.generated}


def _is_text(field: Any) -> bool:
    return field.get_internal_type() in TEXTS


def _is_binary(field: Any) -> bool:
    return bool(field.get_internal_type() == "BinaryField")


def _line(values: object) -> bytes:
    return json.dumps(values, default=_as_text, separators=(",", ":")).encode() + b"\n"


def _as_text(value: object) -> str:
    if isinstance(value, bytes | memoryview):
        return b64encode(value).decode()
    return duration_iso_string(value) if isinstance(value, timedelta) else str(value)


def _stored(field: Any, value: Any) -> Any:
    if value is None or _is_text(field):
        return value
    return b64decode(value) if _is_binary(field) else field.get_db_prep_save(field.to_python(value), connection)


def _batches(lines: Iterator[bytes]) -> Iterator[list[bytes]]:
    batch, size = [], 0
    for line in lines:
        batch.append(line)
        if (size := size + len(line)) > BATCH_BYTES:
            yield batch
            batch, size = [], 0
    yield batch
