"""Makes the book outside the web application, with no database and no data folder."""

import contextlib
import sys

import django
from django.conf import settings

from reports.words import _
from rules_core.plan import Plan
from rules_core.working.result import Result


class NoTypesetter(RuntimeError):
    message = _(
        "A PDF needs the Pango library, which is not installed. On Debian or Ubuntu: apt install libpango-1.0-0 "
        "libpangoft2-1.0-0 libharfbuzz-subset0. On macOS: brew install pango. On Windows: install MSYS2, then "
        "pacman -S mingw-w64-x86_64-pango."
    )


def render_standalone(plan: Plan, result: Result, language: str) -> bytes:
    if not settings.configured:
        templates = {"BACKEND": "django.template.backends.django.DjangoTemplates", "APP_DIRS": True}
        settings.configure(INSTALLED_APPS=["reports"], TEMPLATES=[templates], TIME_ZONE=None)
        django.setup()
    try:
        with contextlib.redirect_stdout(sys.stderr):  # WeasyPrint complains on standard output, where the result goes.
            from reports.book import render_pdf
    except OSError as error:
        raise NoTypesetter from error
    return render_pdf(plan, result, language)
