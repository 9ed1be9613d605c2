from typing import Any

from django.db.models import QuerySet
from django.db.models.functions import Length


def keep_first(rows: QuerySet[Any], column: str, most_bytes: int) -> None:
    """Bound a cache: delete the rows that come after those whose `column` fills it."""
    held = 0
    for key, size in list(rows.values_list("pk", Length(column))):
        if (held := held + size) > most_bytes:
            rows.filter(pk=key).delete()
