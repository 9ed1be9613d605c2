"""Writes the book outside the web application, with no database and no data folder."""

import django
from django.conf import settings

from reports.book import render_html
from reports.report import Report
from rules_core.plan import AnyPlan
from rules_core.working.result import Result


def standalone_html(plan: AnyPlan, result: Result, language: str, book: str) -> str:
    if not settings.configured:
        templates = {"BACKEND": "django.template.backends.django.DjangoTemplates", "APP_DIRS": True}
        settings.configure(INSTALLED_APPS=["reports"], TEMPLATES=[templates], TIME_ZONE=None)
        django.setup()
    return render_html(Report(plan, result, language), book=book)
