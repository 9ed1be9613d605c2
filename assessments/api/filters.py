"""The filters that every list in pages has, where its rows have the column."""

from functools import cache
from typing import Any

import django_filters
from django import forms
from django.db.models import QuerySet
from django_filters.fields import IsoDateTimeField
from django_filters.rest_framework import DjangoFilterBackend, FilterSet

from assessments.models import Submission


class MomentField(IsoDateTimeField):  # type: ignore[misc]
    def validate(self, value: Any) -> None:
        if value and not 1 < value.year < 9999:  # Nearer the ends, a change of time zone overflows.
            raise forms.ValidationError(self.error_messages["invalid"])


class Moment(django_filters.IsoDateTimeFilter):  # type: ignore[misc]
    field_class = MomentField


class Filters(DjangoFilterBackend):  # type: ignore[misc]
    def get_filterset_class(self, view: Any, queryset: QuerySet[Any] | None = None) -> Any:
        own = super().get_filterset_class(view, queryset)
        is_paged = hasattr(view, "list") and view.paginator is not None
        model: Any = getattr(queryset, "model", None)
        return _with_common_filters(own, model) if is_paged and model else own


@cache
def _with_common_filters(own: Any, model: Any) -> Any:
    columns = {field.name for field in model._meta.fields}
    filters: dict[str, object] = {}
    for column in columns & {"created_at", "updated_at"}:
        name = column.removesuffix("_at")
        filters[f"{name}_after"] = Moment(column, "gt", help_text="A time, such as `2026-03-01T08:00:00Z`.")
        filters[f"{name}_before"] = Moment(column, "lt")
    if "reference" in columns or model is Submission:
        column = "job__reference" if model is Submission else "reference"
        filters["reference"] = django_filters.CharFilter(column, strip=False, help_text="Exactly as it was given.")
    if own is None:
        filters["Meta"] = type("Meta", (), {"model": model, "fields": []})
    return type(f"{model.__name__}Filters", (own or FilterSet,), filters)
