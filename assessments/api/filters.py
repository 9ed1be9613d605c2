"""The filters that every list in pages has, where its rows have the column."""

import re
from contextlib import suppress
from datetime import UTC, datetime
from typing import Any

import django_filters
from django import forms
from django.db.models import QuerySet
from django_filters.rest_framework import DjangoFilterBackend, FilterSet
from rest_framework.exceptions import ValidationError
from rest_framework.request import Request

from assessments.models import Submission

MOMENT = re.compile(r"\d{4}-\d\d-\d\dT\d\d:\d\d:\d\d(\.\d+)?(Z|[+-]\d\d:[0-5]\d)", re.ASCII | re.IGNORECASE)


class MomentField(forms.DateTimeField):
    """With its zone, as in RFC 3339, so that none is assumed."""

    def to_python(self, value: Any) -> datetime | None:
        if value is None:
            return None
        with suppress(ValueError, OverflowError):
            if MOMENT.fullmatch(value):
                return datetime.fromisoformat(value.upper()).astimezone(UTC)  # PostgreSQL knows fewer zones.
        raise forms.ValidationError(self.error_messages["invalid"])


class Moment(django_filters.IsoDateTimeFilter):  # type: ignore[misc]
    field_class = MomentField


class Reference(django_filters.CharFilter):  # type: ignore[misc]
    """An empty value finds the rows that have none, and not all of them."""

    def filter(self, rows: QuerySet[Any], value: str) -> QuerySet[Any]:
        return rows.filter(**{self.field_name: value}) if "reference" in self.parent.data else rows


class Filters(DjangoFilterBackend):  # type: ignore[misc]
    def get_filterset_class(self, view: Any, queryset: QuerySet[Any] | None = None) -> Any:
        own = super().get_filterset_class(view, queryset)
        is_paged = hasattr(view, "list") and view.paginator is not None
        model: Any = getattr(queryset, "model", None)
        return _with_common_filters(own, model) if is_paged and model else own

    def get_filterset(self, request: Request, queryset: QuerySet[Any], view: Any) -> Any:
        """The library passes over a value that it cannot use, and the caller would take every row for a match."""
        filterset = super().get_filterset(request, queryset, view)
        for name, filter in filterset.filters.items() if filterset else ():
            if not _is_usable(filter, request.query_params.getlist(name)):
                raise ValidationError({name: "invalid"})
        return filterset


def _is_usable(filter: Any, given: list[str]) -> bool:
    if len(given) != 1:
        return not given
    if isinstance(filter, django_filters.BooleanFilter):
        return given[0].lower() in ("true", "false")
    return bool(given[0]) or isinstance(filter, django_filters.CharFilter)


def _with_common_filters(own: Any, model: Any) -> Any:
    columns = {field.name for field in model._meta.fields}
    filters: dict[str, object] = {}
    for column in columns & {"created_at", "updated_at"}:
        name = column.removesuffix("_at")
        filters[f"{name}_after"] = Moment(column, "gt", help_text="A time, such as `2026-03-01T08:00:00Z`.")
        filters[f"{name}_before"] = Moment(column, "lt")
    if "reference" in columns or model is Submission:
        column = "job__reference" if model is Submission else "reference"
        filters["reference"] = Reference(column, strip=False, help_text="Exactly as it was given.")
    if own is None:
        filters["Meta"] = type("Meta", (), {"model": model, "fields": []})
    return type(f"{model.__name__}Filters", (own or FilterSet,), filters)
