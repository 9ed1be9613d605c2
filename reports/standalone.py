"""Lets papers be written outside the web application, with no database and no data folder."""

import django
from django.conf import settings


def set_up_templates(*more_packages: str) -> None:
    """`more_packages` are those whose translations are needed too."""
    if not settings.configured:
        templates = {"BACKEND": "django.template.backends.django.DjangoTemplates", "APP_DIRS": True}
        settings.configure(INSTALLED_APPS=["reports", *more_packages], TEMPLATES=[templates], TIME_ZONE=None)
        django.setup()
